package beambook.kind.beam.working;

import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.kind.beam.model.Response;
import beambook.kind.beam.model.Restraint;
import beambook.text.Text;

/** Says in words which way a value acts. */
public record DirectionWords(Notation notation) {
    /** Of a value that has the book's sign. */
    public Text of(Response response, Real value) {
        return response == Response.SHEAR
                ? Text.EMPTY
                : words(kind(response), value, response.sign(notation.conventions()));
    }

    public Text of(Restraint restraint, Real reaction) {
        return words(restraint.isCouple() ? "turn" : "move", reaction, 1);
    }

    /** The direction that the book counts as positive. */
    public Text positive(Response response) {
        return word(kind(response), response.sign(notation.conventions()));
    }

    private static String kind(Response response) {
        return response == Response.MOMENT ? "bend" : response == Response.SLOPE ? "turn" : "move";
    }

    private Text words(String kind, Real value, int convention) {
        return switch (notation.known().sign(value)) {
            case ZERO -> Text.EMPTY;
            case POSITIVE -> word(kind, convention);
            case NEGATIVE -> word(kind, -convention);
            case OPEN -> notation.text("common.if-positive", word(kind, convention));
        };
    }

    private Text word(String kind, int sign) {
        return notation.text("common." + kind + (sign > 0 ? ".positive" : ".negative"));
    }
}
