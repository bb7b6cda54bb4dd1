package beambook.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;

/** GCD and factors of polynomials, by the Rings library. Each atom counts as a free variable. Rings keeps the random generator of these algorithms for each thread, so they need no lock. */
final class Factoring {

    private static final int MOST_ATTEMPTS = 200;

    /** A polynomial with more terms than this, in more than a few atoms, is left whole: no factor would make it readable. */
    private static final int MOST_TERMS = 24;

    private static final int FEW_ATOMS = 3;

    /** The {@link AlgebraEffort} for each term that goes to Rings. */
    private static final long GCD_EFFORT = 100;

    private static final long FACTORING_EFFORT = 1000;
    private static final long IMAGE_EFFORT = 3;

    /** An irreducible polynomial whose first coefficient is positive, and how often it divides. */
    record Factor(TermSum base, int power) {}

    /** Two polynomials, each divided by their greatest common divisor. */
    record Cancelled(TermSum first, TermSum second, TermSum divisor) {}

    private record Pair(TermSum first, TermSum second) {}

    /** A problem has few denominators, and they meet again and again. */
    private static final Memo<Pair, Cancelled> DIVISORS = new Memo<>(512, pair -> byRings(pair.first, pair.second));

    private static final Memo<TermSum, List<Factor>> FACTORS = new Memo<>(512, Factoring::byRings);

    private Factoring() {}

    /** The second polynomial is primitive with a positive first coefficient, and so are its quotient and the divisor. */
    static Cancelled cancel(TermSum first, TermSum second) {
        if (first.size() <= 1 || second.size() == 1) {
            return new Cancelled(first, second, TermSum.ONE);
        }
        TermSum.Term content = first.content();
        TermSum primitive = first.scale(content.inverse());
        if (primitive.equals(second)) {
            return new Cancelled(content.alone(), TermSum.ONE, second);
        }
        List<Atom> atoms = atoms(primitive, second);
        AlgebraEffort.spend(IMAGE_EFFORT * (first.weight() + second.weight()));
        if (new ModularImage(second, atoms).isCoprimeTo(new ModularImage(primitive, atoms))) {
            return new Cancelled(first, second, TermSum.ONE);
        }
        Cancelled found = DIVISORS.get(new Pair(primitive, second));
        return new Cancelled(found.first.scale(content), found.second, found.divisor);
    }

    private static List<Atom> atoms(TermSum first, TermSum second) {
        SortedSet<Atom> all = first.atoms();
        all.addAll(second.atoms());
        return List.copyOf(all);
    }

    private static Cancelled byRings(TermSum first, TermSum second) {
        AlgebraEffort.spend(GCD_EFFORT * (first.weight() + second.weight()));
        List<Atom> atoms = atoms(first, second);
        MultivariatePolynomial<BigInteger> a = toRings(first, atoms);
        MultivariatePolynomial<BigInteger> b = toRings(second, atoms);
        MultivariatePolynomial<BigInteger> divisor = MultivariateGCD.PolynomialGCD(a, b);
        if (fromRings(divisor, atoms).first().coefficient().signum() < 0) {
            divisor = divisor.clone().negate();
        }
        return new Cancelled(
                fromRings(MultivariateDivision.divideExact(a, divisor), atoms),
                fromRings(MultivariateDivision.divideExact(b, divisor), atoms),
                fromRings(divisor, atoms));
    }

    /** The factors of a primitive polynomial. Their product has the sign of a positive first coefficient. */
    static List<Factor> factors(TermSum primitive) {
        if (isPlainlyIrreducible(primitive)
                || (primitive.size() > MOST_TERMS && primitive.atoms().size() > FEW_ATOMS)) {
            return primitive.size() == 1 && primitive.first().monomial().size() == 0
                    ? List.of()
                    : List.of(new Factor(leadingPositive(primitive), 1));
        }
        return FACTORS.get(primitive);
    }

    private static List<Factor> byRings(TermSum primitive) {
        List<Atom> atoms = List.copyOf(primitive.atoms());
        List<Factor> factors = new ArrayList<>();
        AlgebraEffort.spend(FACTORING_EFFORT * primitive.weight());
        PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> found = factorise(primitive, atoms);
        for (int i = 0; i < found.size(); i++) {
            factors.add(new Factor(leadingPositive(fromRings(found.get(i), atoms)), found.getExponent(i)));
        }
        factors.sort(Comparator.comparing(Factor::base));
        return List.copyOf(factors);
    }

    /**
     * Rings lifts factors from a random point, and at an unlucky one it fails a check or meets a null
     * (https://github.com/PoslavskySV/rings/issues/77). The factors are unique, so another try gives the same result.
     */
    private static PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> factorise(
            TermSum primitive, List<Atom> atoms) {
        for (int attempt = 1; ; attempt++) {
            try {
                return MultivariateFactorization.Factor(toRings(primitive, atoms));
            } catch (NullPointerException | AssertionError | ArithmeticException unlucky) {
                if (attempt == MOST_ATTEMPTS) {
                    throw unlucky;
                }
            }
        }
    }

    /** A primitive polynomial in which some atom stands in one term only, to the first power, has no factors. */
    private static boolean isPlainlyIrreducible(TermSum primitive) {
        return primitive.size() == 1
                || primitive.atoms().stream()
                        .anyMatch(atom -> primitive.degree(atom) == 1
                                && primitive.coefficient(atom, 1).size() == 1
                                && primitive.coefficient(atom, 0).size() > 0);
    }

    private static TermSum leadingPositive(TermSum terms) {
        return terms.first().coefficient().signum() < 0 ? terms.negate() : terms;
    }

    private static MultivariatePolynomial<BigInteger> toRings(TermSum terms, List<Atom> atoms) {
        MultivariatePolynomial<BigInteger> polynomial =
                MultivariatePolynomial.zero(atoms.size(), Rings.Z, MonomialOrder.DEFAULT);
        for (TermSum.Term term : terms.list()) {
            int[] exponents = term.monomial().exponentsOf(atoms);
            polynomial.add(new cc.redberry.rings.poly.multivar.Monomial<>(
                    exponents, new BigInteger(term.coefficient().numerator().toByteArray())));
        }
        return polynomial;
    }

    private static TermSum fromRings(MultivariatePolynomial<BigInteger> polynomial, List<Atom> atoms) {
        List<TermSum.Term> terms = new ArrayList<>();
        for (cc.redberry.rings.poly.multivar.Monomial<BigInteger> term : polynomial) {
            Monomial monomial = Monomial.ONE;
            for (int i = 0; i < atoms.size(); i++) {
                monomial = monomial.times(Monomial.of(atoms.get(i), term.exponents[i]));
            }
            java.math.BigInteger whole = new java.math.BigInteger(term.coefficient.toByteArray());
            terms.add(new TermSum.Term(Rational.of(whole, java.math.BigInteger.ONE), monomial));
        }
        return TermSum.collect(terms);
    }
}
