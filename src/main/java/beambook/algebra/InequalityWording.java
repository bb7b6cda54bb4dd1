package beambook.algebra;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Words an open sign as an inequality that an author can add to the assumptions. */
public final class InequalityWording {
    private InequalityWording() {}

    /**
     * Such as {@code 2*b < l}: it fixes the sign of the simplest factor that leaves the value's sign open. Its numbers
     * carry the units that make its two sides alike, as in {@code a < 2 m}.
     */
    public static Optional<String> settling(
            Real open, Assumptions known, Map<Letter, Dimension> dimensions, UnitSystem units) {
        return Factoring.factors(
                        withoutRadicals(known.withNumbers(open).numerator().primitive()))
                .stream()
                .map(Factoring.Factor::base)
                .filter(factor -> known.sign(Real.of(factor)) == Sign.OPEN)
                .min(Comparator.comparingInt(TermSum::size))
                .map(factor -> {
                    Function<Real, Dimension> ofLetters = term -> Dimension.NONE.over(
                            Dimension.NONE.leftByLetters(term, dimensions).orElse(Dimension.NONE));
                    Dimension whole = ofLetters.apply(Real.of(factor.first().alone()));
                    UnaryOperator<Dimension> left = own -> units.named() ? whole.over(own) : Dimension.NONE;
                    Function<Real, String> spelt = term -> spell(term, units.unit(left.apply(ofLetters.apply(term))));
                    String gains = side(factor, 1, spelt);
                    String losses = side(factor, -1, spelt);
                    return PositivityProof.of(Real.of(factor).substitute(ones(factor))) == Sign.POSITIVE
                            ? losses + " < " + gains
                            : gains + " < " + losses;
                });
    }

    private static TermSum withoutRadicals(TermSum surd) {
        TermSum terms = surd;
        while (terms.outerRadical().isPresent()) {
            Atom.Radical radical = terms.outerRadical().orElseThrow();
            TermSum rational = terms.coefficient(radical, 0);
            TermSum rest = terms.coefficient(radical, 1);
            terms = (rational.size() == 0
                            ? rest
                            : terms.times(rational.plus(rational).plus(terms.negate())))
                    .primitive();
        }
        return terms;
    }

    private static String side(TermSum factor, int sign, Function<Real, String> spelt) {
        return factor.list().stream()
                .filter(term -> term.coefficient().signum() == sign)
                .map(term -> spelt.apply(Real.of(term.alone()).times(sign)))
                .collect(Collectors.joining(" + "));
    }

    private static String spell(Real term, Unit unit) {
        if (unit.dimension().equals(Dimension.NONE)) {
            return term.toString();
        }
        Real number = Real.of(term.numerator().first().coefficient());
        return number + " " + unit.symbol() + (term.equals(number) ? "" : "*" + term.over(number));
    }

    private static Map<Letter, Real> ones(TermSum terms) {
        return Real.of(terms).letters().stream().collect(Collectors.toMap(letter -> letter, letter -> Real.ONE));
    }
}
