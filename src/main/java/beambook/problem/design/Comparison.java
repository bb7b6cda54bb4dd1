package beambook.problem.design;

import beambook.algebra.Assumptions;
import beambook.algebra.Chain;
import beambook.algebra.Dimension;
import beambook.algebra.Expr;
import beambook.algebra.ExprTidier;
import beambook.algebra.Letter;
import beambook.algebra.NumberStyle;
import beambook.algebra.PlainText;
import beambook.algebra.Real;
import beambook.algebra.Sign;
import beambook.algebra.Unit;
import beambook.explain.CheckedChain;
import beambook.explain.Sheet;
import beambook.text.Text;
import java.util.Optional;

/**
 * A demand that the page has found, beside what is allowed.
 *
 * @param check its name in a verdict, such as "shear"
 * @param tolerance the share of what is allowed by which the demand may exceed it
 */
public record Comparison(
        Text check,
        Letter demand,
        Real size,
        Letter limit,
        Real allowed,
        Dimension dimension,
        Optional<Unit> unit,
        Real tolerance) {
    private static final int MOST_DIGITS = 9;

    public Comparison(
            Text check,
            Letter demand,
            Real size,
            Letter limit,
            Real allowed,
            Dimension dimension,
            Optional<Unit> unit) {
        this(check, demand, size, limit, allowed, dimension, unit, Real.ZERO);
    }

    /** Whether the demand is known to exceed what is allowed by more than the tolerance. */
    public boolean fails(Assumptions known) {
        return excess(known) == Sign.POSITIVE
                && known.compare(ratio(), Real.ONE.plus(tolerance)) != Sign.NEGATIVE
                && !known.withNumbers(ratio()).agrees(Real.ONE.plus(tolerance));
    }

    public Real ratio() {
        return size.over(allowed);
    }

    /** Positive if the demand exceeds what is allowed. */
    public Sign excess(Assumptions known) {
        return known.withNumbers(size).agrees(known.withNumbers(allowed)) ? Sign.ZERO : known.compare(size, allowed);
    }

    /** "σ = 150 MPa < σ_allow = 160 MPa", with the digits that it takes to tell the two apart. The order must be decided. */
    public CheckedChain line(Sheet sheet, MeasuredLines lines) {
        Assumptions known = sheet.notation().known();
        Sign excess = excess(known);
        Expr left = lines.amount(known.withNumbers(size), dimension, unit);
        Expr right = lines.amount(known.withNumbers(allowed), dimension, unit);
        NumberStyle style = sheet.notation().style();
        style = known.withNumbers(size).isNumber() ? style.inDecimals() : style;
        while (excess != Sign.ZERO
                && style.digits() < MOST_DIGITS
                && PlainText.of(ExprTidier.of(left, style)).equals(PlainText.of(ExprTidier.of(right, style)))) {
            style = style.withDigits(style.digits() + 1);
        }
        Chain chain = Chain.of(lines.bind(demand, size, dimension))
                .then(Chain.Relation.WITH_NUMBERS, ExprTidier.of(left, style));
        Expr bound = lines.bind(limit, allowed, dimension);
        return sheet.verbatim(
                excess == Sign.ZERO
                        ? chain.then(Chain.Relation.WITH_NUMBERS, bound)
                        : chain.then(excess == Sign.POSITIVE ? Chain.Relation.GREATER : Chain.Relation.LESS, bound)
                                .then(Chain.Relation.WITH_NUMBERS, ExprTidier.of(right, style)));
    }
}
