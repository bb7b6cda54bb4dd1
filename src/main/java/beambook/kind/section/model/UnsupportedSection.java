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
        SKEW_LEVEL(
                "the vertical is not a principal axis of this section, so its stress varies along each level",
                "name a point under `points` and ask for the stress there, or ask for `max tensile stress`"),
        BIMODULAR_PLACE(
                "a stress at a place needs materials of one modulus each",
                "ask for `max tensile stress`, `max compressive stress` or `max shear stress`"),
        LEVEL_OUTSIDE("that level lies outside the section", "y runs up, in the axes that the section is stated in"),
        NO_MATERIAL_THERE("that material does not reach this place", "check the place, and the material's name"),
        SEVERAL_MATERIALS_THERE(
                "several materials meet there, each with its own stress",
                "name one, as in `normal stress at y = 12 mm in steel`"),
        SIDE_BY_SIDE(
                "several materials share that level, each with its own shear stress", "ask for the `shear flow` there"),
        COMPOSITE_FIRST_MOMENT(
                "in a section of several materials it depends on which one the section is transformed to",
                "ask for the `shear flow`, whose solution shows the first moment"),
        NO_FLOW(
                "no shear passes there, so any spacing will do",
                "name the level of the joint, or the part that is fastened"),
        NO_CHANNEL(
                "the shear centre is worked out only for a channel with its web upright",
                "state it by its walls, as in `{shape: channel, height: 200 mm, width: 80 mm, thickness: 4 mm}`"),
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

    public UnsupportedSection(Reason reason) {
        super(reason.words, reason.hint);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
