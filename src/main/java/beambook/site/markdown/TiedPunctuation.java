package beambook.site.markdown;

/** Browsers break a line on either side of an image, so the marks that touch a formula must be tied to it. */
public final class TiedPunctuation {
    private static final int LONGEST = 12;

    private TiedPunctuation() {}

    /** How many characters at the start of the text cling to a formula before it: a comma, or the "-axis" of x-axis. */
    public static int leading(String text) {
        int length = 0;
        while (length < Math.min(text.length(), LONGEST) && clings(text.charAt(length))) {
            length++;
        }
        return length;
    }

    /** How many characters at the end of the text cling to a formula after it, such as an opening bracket. */
    public static int trailing(String text) {
        int length = 0;
        while (length < Math.min(text.length(), LONGEST) && clings(text.charAt(text.length() - length - 1))) {
            length++;
        }
        return length;
    }

    private static boolean clings(char c) {
        return !Character.isWhitespace(c) && !Character.isSurrogate(c);
    }
}
