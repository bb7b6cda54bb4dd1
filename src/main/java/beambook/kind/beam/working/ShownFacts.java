package beambook.kind.beam.working;

import java.util.EnumSet;
import java.util.Set;

/** What a page has shown, beside the letters that its sheet knows. */
public final class ShownFacts {
    /** Something that belongs on a page once. */
    public enum Fact {
        UNITS,
        DEGREE,
        CUT_SIGNS,
        MOMENTS_ALONG_AXIS,
        FORCE_DIAGRAMS,
        ELASTIC_CURVE
    }

    private final Set<Fact> shown = EnumSet.noneOf(Fact.class);

    /** Records a fact, and tells whether it is new, so that the caller must show it. */
    public boolean claim(Fact fact) {
        return shown.add(fact);
    }

    public boolean has(Fact fact) {
        return shown.contains(fact);
    }

    ShownFacts copy() {
        ShownFacts copy = new ShownFacts();
        copy.shown.addAll(shown);
        return copy;
    }
}
