package beambook.draw.pen;

/** The kinds of line and fill, from the lowest layer to the highest. {@code figure.css} says how each looks. */
public enum Ink {
    GUIDE("guide"),
    CUT("cut"),
    MEDIUM_CUT("cut medium"),
    DARK_CUT("cut dark"),
    SEAM("seam"),
    CENTRAL("central"),
    NEUTRAL("neutral"),
    AREA("area"),
    HATCH("hatch"),
    THIN("thin"),
    DASHED("thin dashed"),
    AXIS("axis"),
    SUPPORT("support"),
    BODY("body"),
    /** A member drawn as one heavy line. */
    MEMBER("solid"),
    OUTLINE("outline"),
    BENT("bent"),
    CURVE("curve"),
    ELASTIC("elastic"),
    TANGENT("tangent"),
    SPREAD("spread"),
    LOAD("load"),
    LOAD_HEAD("load solid"),
    REACTION("reaction"),
    REACTION_HEAD("reaction solid"),
    DOT("solid"),
    JOINT("joint"),
    SIGN("sign"),
    SOLID("solid"),
    LEADER("leader");

    private final String classes;

    Ink(String classes) {
        this.classes = classes;
    }

    public String classes() {
        return classes;
    }

    public static Ink ofLoad(boolean reaction) {
        return reaction ? REACTION : LOAD;
    }

    /** The ink of this line's arrowheads. */
    public Ink head() {
        return switch (this) {
            case LOAD, SPREAD -> LOAD_HEAD;
            case REACTION -> REACTION_HEAD;
            default -> SOLID;
        };
    }

    /** The class that colours the label of something in this ink; empty for the text's own colour. */
    public String tint() {
        return this == LOAD || this == REACTION ? classes : "";
    }
}
