package beambook.kind.beam.working;

import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;

/**
 * An unknown of the elastic curve's equation: a constant of integration, or an initial parameter, which stands there
 * multiplied by the stiffness.
 *
 * @param scale that stiffness, or 1
 * @param dimension that of the letter and its scale together
 */
public record CurveConstant(Letter letter, Real scale, Dimension dimension) {
    /** The constant that integrating to a response brings in, in an equation that is multiplied through by a scale. */
    public static CurveConstant ofIntegration(BeamWork work, String name, Response response, Real scale) {
        Dimension dimension = DisplacementFormula.dimension(scale, response);
        return new CurveConstant(work.notation().letter(name, dimension), Real.ONE, dimension);
    }

    public Expr written() {
        return DisplacementFormula.times(scale, Expr.symbol(letter));
    }

    /** Its value once that is found, and until then its letter. */
    public Expr current(Sheet sheet) {
        return sheet.knows(letter) ? Expr.signed(sheet.value(written()), dimension) : written();
    }
}
