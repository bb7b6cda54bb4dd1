package beambook.kind.section.steps.stress;

import beambook.algebra.Assumptions;
import beambook.algebra.DecidedOrder;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.kind.section.steps.page.SectionSheet;

/** A bending moment or a shear force with its sign, and the letter that the page has for it. */
public record InternalLoad(Letter letter, Real value) {
    /** Its size, between bars if it is negative. */
    public InternalLoad size(Assumptions known) {
        boolean negative = DecidedOrder.sign(value, known) == Sign.NEGATIVE;
        return negative ? new InternalLoad(Letter.working("|" + letter.name() + "|"), value.negate()) : this;
    }

    /** For a formula of a section's steps, whose units it must be in. */
    Expr on(SectionSheet page, Dimension dimension) {
        return page.datum(page.passing(letter), value, dimension);
    }

    /** The letter of the load itself, where this is its size. */
    public Letter withoutBars() {
        return letter.name().matches("\\|.+\\|") ? Letter.working(letter.name().replace("|", "")) : letter;
    }
}
