package beambook.kind.section.model;

import beambook.statement.Unanswerable;

/** Beam theory has no answer for this section, and the reason why. */
public final class UnsupportedSection extends Unanswerable {
    public enum Reason {
        UNSYMMETRIC_BIMODULAR(
                "a bimodular section must be symmetric about a vertical line, and this one is not",
                "without that symmetry its neutral axis tilts; turn or mirror the section, or give the material one `E`"),
        SKEW_SHEAR(
                "the vertical is not a principal axis of this section, and Zhuravsky's formula needs it to be",
                "use `rotate` to stand the section on a principal axis, or leave the shear out"),
        SKEW_DEPTH(
                "the vertical is not a principal axis of this section, so its neutral axis is tilted",
                "ask for `max tensile stress` and `max compressive stress`, whose solution shows the tilted axis"),
        NO_OUTLINE(
                "the catalogue lists only the properties of this profile, and this needs its outline",
                "add the columns `h`, `b`, `tw` and `tf` to the catalogue"),
        NO_FIGURE(
                "the catalogue has neither the figure that this needs nor the profile's outline",
                "add its column (`A`, `Iy` or `Sx`), or the columns `h`, `b`, `tw` and `tf`"),
        DISJOINT(
                "at some level nothing joins the upper parts of the section to the lower ones",
                "close the gap, or add the web that carries the shear");

        private final String words;
        private final String hint;

        Reason(String words, String hint) {
            this.words = words;
            this.hint = hint;
        }
    }

    private final Reason reason;

    UnsupportedSection(Reason reason) {
        super(reason.words, reason.hint);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
