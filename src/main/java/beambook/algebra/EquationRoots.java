package beambook.algebra;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Solves "value = 0" for a letter, which is positive as all of the author's letters are. */
public final class EquationRoots {
    /** A numerator may hold negative powers of a letter, down to this one. */
    private static final int MOST_BELOW = 12;

    private EquationRoots() {}

    /** The value cleared of its denominator, as a polynomial with no root at zero; empty if the letter is under a root. */
    public static Optional<Polynomial> cleared(Real value, Letter letter) {
        Real top = Real.of(value.numerator());
        for (int power = 0; power < MOST_BELOW && !top.isPolynomialIn(letter); power++) {
            top = top.times(letter.real());
        }
        if (!top.isPolynomialIn(letter)) {
            return Optional.empty();
        }
        return Optional.of(new Polynomial(
                Polynomial.in(letter, value.isApproximate() ? top.approximated() : top).coefficients().stream()
                        .dropWhile(Real::isZero)
                        .toList()));
    }

    /**
     * The roots that are not known to be negative, in closed form where there is one.
     *
     * @param scales what a root may be a multiple of, such as a span
     * @throws Undecided if the letters leave them open
     */
    public static List<Real> positive(Polynomial polynomial, List<Real> scales, Assumptions known) {
        int degree = polynomial.degree();
        if (degree < 1) {
            return List.of();
        }
        Polynomial monic = monic(polynomial);
        if (degree == 1) {
            return mayBePositive(Stream.of(monic.coefficient(0).negate()), known);
        }
        for (Real scale : scales) {
            Polynomial scaled = monic(monic.shifted(Real.ZERO, scale));
            if (scaled.all(Real::isNumber)) {
                return inNumbers(scaled).stream().map(scale::times).toList();
            }
        }
        Real middle = monic.coefficient(1).over(-2);
        Real square = middle.pow(2).minus(monic.coefficient(0));
        Sign sign = degree == 2 ? known.sign(square) : Sign.OPEN;
        return switch (sign) {
            case OPEN -> throw new Undecided(degree == 2 ? square : null);
            case NEGATIVE -> List.of();
            case ZERO -> mayBePositive(Stream.of(middle), known);
            case POSITIVE -> mayBePositive(Stream.of(middle.minus(square.sqrt()), middle.plus(square.sqrt())), known);
        };
    }

    public static Polynomial monic(Polynomial polynomial) {
        Real lead = polynomial.coefficient(polynomial.degree());
        return polynomial.map(coefficient -> coefficient.over(lead));
    }

    /** No root is farther from zero than twice the largest of the coefficients' roots (Fujiwara's bound). */
    private static List<Real> inNumbers(Polynomial monic) {
        double reach = IntStream.range(0, monic.degree())
                .mapToDouble(power ->
                        Math.pow(Math.abs(monic.coefficient(power).toDouble()), 1.0 / (monic.degree() - power)))
                .max()
                .orElseThrow();
        return PolynomialRoots.between(monic, Real.ZERO, Real.of(2).pow(Math.getExponent(reach) + 3), Assumptions.NONE);
    }

    private static List<Real> mayBePositive(Stream<Real> roots, Assumptions known) {
        return roots.filter(root -> known.sign(root) == Sign.POSITIVE || known.sign(root) == Sign.OPEN)
                .toList();
    }

    /** The polynomial in whole coefficients, the first of them positive, if it can be. */
    public static Polynomial primitive(Polynomial polynomial) {
        Letter variable = Letter.coordinate("root");
        Polynomial whole = Polynomial.in(
                variable, Real.of(polynomial.at(variable).numerator().primitive()));
        Real lead = whole.coefficient(whole.degree());
        return lead.isNumber() ? whole.times(Real.of(lead.signum())) : polynomial;
    }
}
