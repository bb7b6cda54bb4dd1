package beambook.document;

import beambook.read.yaml.KeywordSet;
import java.util.Locale;

/** How much of a solution the student's edition shows: the value of {@code solution}. */
public enum Disclosure {
    SHOWN,
    FOLDED,
    ANSWER_ONLY,
    HIDDEN;

    static final KeywordSet<Disclosure> WORDS = KeywordSet.<Disclosure>named("a choice for `solution`")
            .with(SHOWN, "shown show open visible")
            .with(FOLDED, "folded fold collapsed")
            .with(ANSWER_ONLY, "answer-only answers-only answer answers")
            .with(HIDDEN, "hidden hide none");

    /** Whether the working is there to read, and the author's remarks with it. */
    public boolean hasSteps() {
        return this == SHOWN || this == FOLDED;
    }

    /** As the author writes it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
