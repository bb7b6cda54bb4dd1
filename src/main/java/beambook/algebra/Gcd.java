package beambook.algebra;

import java.math.BigInteger;

/**
 * Greatest common divisors. Nearly all the time of a long beam goes into these, and Lehmer's algorithm is several times
 * quicker than {@link BigInteger#gcd} on numbers of a few hundred digits.
 */
final class Gcd {
    private static final int LEADING_BITS = 62;

    private Gcd() {}

    static long of(long first, long second) {
        long a = Math.abs(first);
        long b = Math.abs(second);
        while (b > 1 && (a | b) > Integer.MAX_VALUE) {
            long rest = a % b;
            a = b;
            b = rest;
        }
        return b <= 1 ? (b == 0 ? a : 1) : of((int) a, (int) b);
    }

    /** Dividing ints is several times quicker than dividing longs. */
    private static int of(int first, int second) {
        int a = first;
        int b = second;
        while (b != 0) {
            int rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }

    static BigInteger of(BigInteger first, BigInteger second) {
        if (isPowerOfTwo(first) || isPowerOfTwo(second)) {
            int twos = first.signum() == 0 || second.signum() == 0
                    ? Math.max(first.getLowestSetBit(), second.getLowestSetBit())
                    : Math.min(first.getLowestSetBit(), second.getLowestSetBit());
            return BigInteger.ONE.shiftLeft(twos);
        }
        Cancellation.checkpoint();
        BigInteger a = first.abs().max(second.abs());
        BigInteger b = first.abs().min(second.abs());
        while (b.bitLength() > LEADING_BITS) {
            int shift = a.bitLength() - LEADING_BITS;
            long[] steps = euclidOnLeadingBits(
                    a.shiftRight(shift).longValue(), b.shiftRight(shift).longValue());
            BigInteger next = steps[1] == 0 ? a.mod(b) : combine(a, steps[2], b, steps[3]);
            a = steps[1] == 0 ? b : combine(a, steps[0], b, steps[1]);
            b = next;
        }
        return b.signum() == 0
                ? a
                : BigInteger.valueOf(of(b.longValue(), a.mod(b).longValue()));
    }

    /** Approximations have such denominators. */
    static boolean isPowerOfTwo(BigInteger number) {
        return number.signum() > 0 && number.getLowestSetBit() == number.bitLength() - 1;
    }

    /** The 2 × 2 matrix of as many of Euclid's steps as the leading bits are sure of. */
    private static long[] euclidOnLeadingBits(long first, long second) {
        long x = first;
        long y = second;
        long a = 1;
        long b = 0;
        long c = 0;
        long d = 1;
        while (y + c != 0 && y + d != 0 && (x + a) / (y + c) == (x + b) / (y + d)) {
            long quotient = (x + a) / (y + c);
            long nextC = a - quotient * c;
            long nextD = b - quotient * d;
            long nextY = x - quotient * y;
            a = c;
            b = d;
            x = y;
            c = nextC;
            d = nextD;
            y = nextY;
        }
        return new long[] {a, b, c, d};
    }

    private static BigInteger combine(BigInteger a, long timesA, BigInteger b, long timesB) {
        return a.multiply(BigInteger.valueOf(timesA)).add(b.multiply(BigInteger.valueOf(timesB)));
    }
}
