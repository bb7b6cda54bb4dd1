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

    /** The {@link Effort} for each term that goes to Rings. */
    private static final long GCD_EFFORT = 100;

    private static final long FACTORING_EFFORT = 1000;

    /** An irreducible polynomial whose first coefficient is positive, and how often it divides. */
    record Factor(Terms base, int power) {}

    record Cancelled(Terms first, Terms second) {}

    private Factoring() {}

    /** Divides two primitive polynomials by their greatest common divisor. */
    static Cancelled cancel(Terms first, Terms second) {
        if (first.equals(second)) {
            return new Cancelled(Terms.ONE, Terms.ONE);
        }
        if (first.size() == 1 || second.size() == 1) {
            return new Cancelled(first, second);
        }
        SortedSet<Atom> all = first.atoms();
        all.addAll(second.atoms());
        List<Atom> atoms = List.copyOf(all);
        Effort.spend(GCD_EFFORT * (first.size() + second.size()));
        MultivariatePolynomial<BigInteger> a = toRings(first, atoms);
        MultivariatePolynomial<BigInteger> b = toRings(second, atoms);
        MultivariatePolynomial<BigInteger> divisor = MultivariateGCD.PolynomialGCD(a, b);
        return divisor.isConstant()
                ? new Cancelled(first, second)
                : new Cancelled(
                        fromRings(MultivariateDivision.divideExact(a, divisor), atoms),
                        fromRings(MultivariateDivision.divideExact(b, divisor), atoms));
    }

    /** The factors of a primitive polynomial. Their product has the sign of a positive first coefficient. */
    static List<Factor> factors(Terms primitive) {
        if (isPlainlyIrreducible(primitive)) {
            return primitive.size() == 1 && primitive.first().monomial().size() == 0
                    ? List.of()
                    : List.of(new Factor(leadingPositive(primitive), 1));
        }
        List<Atom> atoms = List.copyOf(primitive.atoms());
        List<Factor> factors = new ArrayList<>();
        Effort.spend(FACTORING_EFFORT * primitive.size());
        PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> found = factorise(primitive, atoms);
        for (int i = 0; i < found.size(); i++) {
            factors.add(new Factor(leadingPositive(fromRings(found.get(i), atoms)), found.getExponent(i)));
        }
        factors.sort(Comparator.comparing(Factor::base));
        return factors;
    }

    /**
     * Rings lifts factors from a random point, and at an unlucky one it fails a check or meets a null
     * (https://github.com/PoslavskySV/rings/issues/77). The factors are unique, so another try gives the same result.
     */
    private static PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> factorise(
            Terms primitive, List<Atom> atoms) {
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
    private static boolean isPlainlyIrreducible(Terms primitive) {
        return primitive.size() == 1
                || primitive.atoms().stream()
                        .anyMatch(atom -> primitive.degree(atom) == 1
                                && primitive.coefficient(atom, 1).size() == 1
                                && primitive.coefficient(atom, 0).size() > 0);
    }

    private static Terms leadingPositive(Terms terms) {
        return terms.first().coefficient().signum() < 0 ? terms.negate() : terms;
    }

    private static MultivariatePolynomial<BigInteger> toRings(Terms terms, List<Atom> atoms) {
        MultivariatePolynomial<BigInteger> polynomial =
                MultivariatePolynomial.zero(atoms.size(), Rings.Z, MonomialOrder.DEFAULT);
        for (Terms.Term term : terms.list()) {
            int[] exponents =
                    atoms.stream().mapToInt(term.monomial()::exponentOf).toArray();
            polynomial.add(new cc.redberry.rings.poly.multivar.Monomial<>(
                    exponents, new BigInteger(term.coefficient().numerator().toByteArray())));
        }
        return polynomial;
    }

    private static Terms fromRings(MultivariatePolynomial<BigInteger> polynomial, List<Atom> atoms) {
        List<Terms.Term> terms = new ArrayList<>();
        for (cc.redberry.rings.poly.multivar.Monomial<BigInteger> term : polynomial) {
            Monomial monomial = Monomial.ONE;
            for (int i = 0; i < atoms.size(); i++) {
                monomial = monomial.times(Monomial.of(atoms.get(i), term.exponents[i]));
            }
            java.math.BigInteger whole = new java.math.BigInteger(term.coefficient.toByteArray());
            terms.add(new Terms.Term(Rational.of(whole, java.math.BigInteger.ONE), monomial));
        }
        return Terms.collect(terms);
    }
}
