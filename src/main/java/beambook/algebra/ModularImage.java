package beambook.algebra;

import java.math.BigInteger;
import java.util.List;

/**
 * A polynomial modulo a prime, as a polynomial in each of its atoms in turn while the others have fixed values. A common
 * factor of two polynomials stays one of their images, so coprime images prove at little cost that nothing cancels.
 */
final class ModularImage {
    private static final long PRIME = Integer.MAX_VALUE;
    private static final BigInteger BIG_PRIME = BigInteger.valueOf(PRIME);

    /** For each atom, the coefficients from its lowest power up. */
    private final long[][] images;

    /** The polynomial is primitive, and the atoms, in order, include its own. */
    ModularImage(TermSum terms, List<Atom> atoms) {
        int[][] exponents = new int[terms.size()][];
        int[] degrees = new int[atoms.size()];
        for (int term = 0; term < exponents.length; term++) {
            exponents[term] = terms.get(term).monomial().exponentsOf(atoms);
            for (int atom = 0; atom < degrees.length; atom++) {
                degrees[atom] = Math.max(degrees[atom], exponents[term][atom]);
            }
        }
        images = new long[degrees.length][];
        long[][] powers = new long[degrees.length][];
        for (int atom = 0; atom < degrees.length; atom++) {
            images[atom] = new long[degrees[atom] + 1];
            powers[atom] = powers(atom, degrees[atom]);
        }
        for (int term = 0; term < exponents.length; term++) {
            BigInteger whole = terms.get(term).coefficient().numerator();
            long value = whole.bitLength() < Long.SIZE
                    ? Math.floorMod(whole.longValue(), PRIME)
                    : whole.mod(BIG_PRIME).longValue();
            for (int atom = 0; atom < degrees.length; atom++) {
                value = value * powers[atom][exponents[term][atom]] % PRIME;
            }
            for (int atom = 0; atom < degrees.length; atom++) {
                images[atom][exponents[term][atom]] = (images[atom][exponents[term][atom]] + value) % PRIME;
            }
        }
    }

    /** Any values are sound; unrelated ones seldom give the images a factor by chance. */
    private static long[] powers(int atom, int degree) {
        long value = Math.floorMod((atom + 1L) * (atom + 7L) * 0x9E3779B97F4A7C15L, PRIME);
        long[] powers = new long[degree + 1];
        powers[0] = 1;
        for (int power = 1; power <= degree; power++) {
            powers[power] = powers[power - 1] * value % PRIME;
        }
        return powers;
    }

    /** True only if the polynomials have no common factor. */
    boolean isCoprimeTo(ModularImage other) {
        for (int atom = 0; atom < images.length; atom++) {
            long[] mine = images[atom];
            long[] theirs = other.images[atom];
            // With its first coefficient gone, an image may have lost the very factor.
            if (mine.length > 1
                    && theirs.length > 1
                    && (mine[mine.length - 1] == 0 || !areCoprime(mine.clone(), theirs.clone()))) {
                return false;
            }
        }
        return true;
    }

    /** Euclid's algorithm, in place and without inverses. */
    private static boolean areCoprime(long[] first, long[] second) {
        long[] high = first;
        long[] low = second;
        while (degree(high) >= 0 && degree(low) >= 0) {
            if (degree(high) < degree(low)) {
                long[] swapped = high;
                high = low;
                low = swapped;
            }
            int top = degree(high);
            int shift = top - degree(low);
            long lead = high[top];
            for (int power = 0; power <= top; power++) {
                long taken = power < shift ? 0 : low[power - shift] * lead;
                high[power] = Math.floorMod(high[power] * low[top - shift] - taken, PRIME);
            }
        }
        return Math.max(degree(high), degree(low)) == 0;
    }

    private static int degree(long[] coefficients) {
        int degree = coefficients.length - 1;
        while (degree >= 0 && coefficients[degree] == 0) {
            degree--;
        }
        return degree;
    }
}
