package beambook.site.markdown;

/**
 * A formula or an inserted value, found in running text.
 *
 * @param start where its opening delimiter begins
 * @param from where its content begins
 * @param to where its content ends
 * @param end where its closing delimiter ends
 */
record DelimitedSpan(Form kind, int start, int from, int to, int end) {
    enum Form {
        INLINE,
        DISPLAY,
        VALUE,
        /** A delimiter that can be nothing else, and has no partner. */
        UNCLOSED
    }
}
