package beambook.site.page;

import java.util.Locale;

/** The kinds of page. Each has a template of its own name. */
public enum PageKind {
    CONTENTS,
    CHAPTER,
    PROBLEM,
    /** One variant of a problem. */
    VARIANT,
    /** The answers to the variants of a problem. */
    KEY,
    PLAIN,
    SEARCH,
    /** The topics, or the methods. */
    INDEX,
    /** The pages on one topic or by one method, or more of a long chapter's. */
    LIST,
    /** A kind's table of reference, in the appendix. */
    REFERENCE;

    /** Its name in templates. Books have their own copies of those, so a released name never changes. */
    @Override
    public String toString() {
        return this == REFERENCE ? "cases" : name().toLowerCase(Locale.ROOT);
    }
}
