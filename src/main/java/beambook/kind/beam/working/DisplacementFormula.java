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
        Notation notation = work.notation();
        return sheet.where(where, () -> {
            Real value = sheet.value(formula);
            Expr last = formula;
            if (!scale.equals(Real.ONE)) {
                Dimension dimension = dimension(scale, response);
                showScaled(work, response, own);
                last = Expr.signed(value, dimension).over(Expr.of(scale, Dimension.STIFFNESS));
            }
            Real found = sheet.resolve(value.over(scale));
            sheet.bind(own, found);
            sheet.bind(result, found);
            Chain head = own.equals(result) ? Chain.of(symbol(own)) : Chain.of(symbol(result), symbol(own));
            Optional<Expr> decimal = new SurdRounding(notation).of(found);
            Chain chain;
            if (!where.isEmpty() && notation.known().withNumbers(value).isNumber()) {
                // A quoted formula takes all its numbers at once, the stiffness among them.
                chain = withNumbers(notation, head.equalTo(last), sheet.substituted(last));
            } else if (decimal.isPresent()) {
                chain = scale.equals(Real.ONE) ? worked(sheet, head.equalTo(last)) : head.equalTo(decimal.get());
                chain = notation.known().withNumbers(found).equals(found)
                        ? chain
                        : withNumbers(notation, chain, chain.last());
            } else {
                return own.equals(result)
                        ? work.response(result, response, last)
                        : work.response(result, response, symbol(own), last);
            }
            boolean inNumbers = notation.known().withNumbers(found).isNumber();
            sheet.conclude(
                    result,
                    inNumbers
                            ? sheet.inNumbers(
                                    chain,
                                    response.dimension(),
                                    work.beamNotation().unit(response),
                                    true)
                            : chain,
                    work.directions().of(response, found));
            return found;
        });
    }

    /** Works out the displacement times the scale, which is enough to tell its sign. */
    void showScaled(BeamWork work, Response response, Letter letter) {
        Sheet sheet = work.sheet();
        Real value = sheet.value(formula);
        Chain chain = worked(sheet, Chain.of(times(scale, symbol(letter)), formula));
        sheet.show(
                value.isNumber() ? sheet.inNumbers(chain, dimension(scale, response), Optional.empty(), false) : chain);
        sheet.bind(letter, value.over(scale));
    }

    static Chain withNumbers(Notation notation, Chain chain, Expr formula) {
        return chain.then(
                Chain.Relation.WITH_NUMBERS,
                ExprTrees.substitute(formula, notation.known().given(), notation.style()));
    }

    /** Continues a chain with the substitution and the value of its last member. */
    private static Chain worked(Sheet sheet, Chain chain) {
        Expr formula = chain.last();
        return chain.equalTo(new SurdRounding(sheet.notation()).throughout(sheet.substituted(formula)))
                .equalTo(new SurdRounding(sheet.notation()).throughout(Expr.of(sheet.value(formula))));
    }

    /** Finds a displacement on the way to another: with its unit, but with the stiffness left as a letter. */
    public void define(BeamWork work, Response response, Letter letter) {
        Sheet sheet = work.sheet();
        sheet.where(where, () -> {
            Chain chain = worked(sheet, Chain.of(symbol(letter), formula.over(Expr.of(scale))));
            Real value = sheet.value(chain.last());
            sheet.bind(letter, value);
            boolean bare = sheet.isOpen(value)
                    || new SurdRounding(work.notation()).of(value).isPresent();
            sheet.show(bare ? chain : chain.equalTo(work.notation().withUnit(value, response.dimension())));
            return letter;
        });
    }
}
