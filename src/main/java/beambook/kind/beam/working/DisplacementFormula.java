package beambook.kind.beam.working;

import static beambook.algebra.Expr.product;
import static beambook.algebra.Expr.symbol;

import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTrees;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.explain.Notation;
import beambook.explain.Sheet;
import beambook.kind.beam.model.Response;
import java.util.Map;
import java.util.Optional;

/**
 * A method's formula for a slope or a deflection at one section.
 *
 * @param scale what the displacement is multiplied by on the left: the stiffness, as in EIy = …, or else 1
 * @param where what the letters of a quoted formula stand for
 */
public record DisplacementFormula(Real scale, Expr formula, Map<Letter, Real> where) {
    public static DisplacementFormula of(Expr formula) {
        return scaled(Real.ONE, formula);
    }

    public static DisplacementFormula scaled(Real stiffness, Expr formula) {
        return new DisplacementFormula(stiffness, formula, Map.of());
    }

    /** A quantity times a stiffness, or alone if that is 1. */
    public static Expr times(Real scale, Expr quantity) {
        return scale.equals(Real.ONE) ? quantity : product(Expr.of(scale, Dimension.STIFFNESS), quantity);
    }

    /** The dimension of a response times such a scale. */
    public static Dimension dimension(Real scale, Response response) {
        return scale.equals(Real.ONE)
                ? response.dimension()
                : response.dimension().times(Dimension.STIFFNESS);
    }

    /**
     * Works the formula out.
     *
     * @param own the section's own letter
     * @param result the letter that the last line is about: the same, or that of the largest value
     */
    Real conclude(BeamWork work, Response response, Letter own, Letter result) {
        Sheet sheet = work.sheet();
        return sheet.where(where, () -> {
            Real value = sheet.value(formula);
            Expr last = formula;
            if (!scale.equals(Real.ONE)) {
                Dimension dimension = dimension(scale, response);
                Chain chain = sheet.working(times(scale, symbol(own)), formula);
                sheet.show(value.isNumber() ? sheet.inNumbers(chain, dimension, Optional.empty(), false) : chain);
                last = Expr.signed(value, dimension).over(Expr.of(scale, Dimension.STIFFNESS));
            }
            sheet.bind(own, value.over(scale));
            if (!where.isEmpty() && work.notation().known().withNumbers(value).isNumber()) {
                return quote(work, response, own, result);
            }
            return own.equals(result)
                    ? work.response(result, response, last)
                    : work.response(result, response, symbol(own), last);
        });
    }

    /** A quoted formula takes all its numbers at once, the stiffness among them. */
    private Real quote(BeamWork work, Response response, Letter own, Letter result) {
        Sheet sheet = work.sheet();
        Notation notation = work.notation();
        Real value = sheet.resolve(own.real());
        sheet.bind(result, value);
        Chain chain = (own.equals(result)
                        ? Chain.of(symbol(own), formula)
                        : Chain.of(symbol(result), symbol(own), formula))
                .then(
                        Chain.Relation.WITH_NUMBERS,
                        ExprTrees.substitute(
                                sheet.substituted(formula), notation.known().given(), notation.style()));
        sheet.conclude(
                result,
                sheet.inNumbers(chain, response.dimension(), work.beamNotation().unit(response), true),
                work.directions().of(response, value));
        return value;
    }

    /** Finds a displacement on the way to another: with its unit, but with the stiffness left as a letter. */
    public void define(BeamWork work, Response response, Letter letter) {
        Sheet sheet = work.sheet();
        sheet.where(where, () -> {
            Chain chain = sheet.derivation(letter, formula.over(Expr.of(scale)));
            Real value = sheet.resolve(letter.real());
            sheet.show(
                    sheet.isOpen(value) ? chain : chain.equalTo(work.notation().withUnit(value, response.dimension())));
            return letter;
        });
    }
}
