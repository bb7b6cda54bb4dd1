package beambook.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Proves the sign of a value for all positive letters. Isolated zeros, as of a square, do not count. */
final class PositivityProof {
    private static final int POLYA_ROUNDS = 6;
    private static final int POLYA_TERMS = 3000;

    private PositivityProof() {}

    static Sign of(Real value) {
        return of(value.numerator()).times(of(value.denominator()));
    }

    private static Sign of(TermSum terms) {
        if (!terms.mentions(letter -> true)) {
            return Sign.of(Real.of(terms).signum());
        }
        if (terms.evidentSign() != 0) {
            return Sign.of(terms.evidentSign());
        }
        TermSum primitive = terms.primitive();
        if (!primitive.mentions(letter -> true)) {
            return of(primitive);
        }
        Optional<Atom.Radical> radical = primitive.outerRadical();
        if (radical.isPresent()) {
            return ofSurd(primitive, radical.get());
        }
        Sign sign = Sign.of(primitive.first().coefficient().signum());
        for (Factoring.Factor factor : Factoring.factors(primitive)) {
            if (factor.power() % 2 == 1 && sign != Sign.OPEN) {
                sign = sign.times(ofIrreducible(factor.base()));
            }
        }
        return sign;
    }

    /** The sign of a + b√r: that of the larger of a and b√r, found by comparing squares. */
    private static Sign ofSurd(TermSum terms, Atom.Radical radical) {
        TermSum a = terms.coefficient(radical, 0);
        TermSum b = terms.coefficient(radical, 1);
        Sign first = of(a);
        Sign second = of(b);
        if (first == Sign.ZERO || (first == second && first != Sign.OPEN)) {
            return second;
        }
        return switch (of(a.times(a).plus(b.times(b).times(radical.radicand()).negate()))) {
            case POSITIVE -> first;
            case NEGATIVE -> second;
            case ZERO -> first == Sign.OPEN || second == Sign.OPEN ? Sign.OPEN : Sign.ZERO;
            case OPEN -> Sign.OPEN;
        };
    }

    private static Sign ofIrreducible(TermSum terms) {
        TermSum folded = terms.atoms().contains(Atom.PI) ? LongDecimals.rounded(terms) : terms;
        if (folded.evidentSign() != 0) {
            return Sign.of(folded.evidentSign());
        }
        List<Atom> atoms = List.copyOf(folded.atoms());
        if (atoms.size() == 1 || (atoms.size() == 2 && isHomogeneous(folded))) {
            Rational[] coefficients = new Rational[folded.degree(atoms.get(0)) + 1];
            Arrays.fill(coefficients, Rational.ZERO);
            folded.list().forEach(term -> coefficients[term.monomial().exponentOf(atoms.get(0))] = term.coefficient());
            return new SturmSequence(List.of(coefficients)).hasPositiveRoot()
                    ? Sign.OPEN
                    : Sign.of(folded.first().coefficient().signum());
        }
        // Pólya: multiplying a positive form by the sum of its letters often enough leaves only positive terms.
        TermSum letterSum = atoms.stream()
                .map(TermSum::of)
                .reduce(isHomogeneous(folded) ? TermSum.ZERO : TermSum.ONE, TermSum::plus);
        for (int round = 0; round < POLYA_ROUNDS && folded.size() < POLYA_TERMS; round++) {
            folded = folded.times(letterSum);
            if (folded.evidentSign() != 0) {
                return Sign.of(folded.evidentSign());
            }
        }
        return Sign.OPEN;
    }

    private static boolean isHomogeneous(TermSum terms) {
        return terms.list().stream()
                        .mapToInt(term -> IntStream.range(0, term.monomial().size())
                                .map(term.monomial()::exponent)
                                .sum())
                        .distinct()
                        .count()
                == 1;
    }
}
