package java.math;

/**
 * The greatest common divisor by Lehmer's method (Knuth, 4.5.2, algorithm L). Euclid's algorithm
 * runs on the leading bits for as long as they decide its quotients, and then all those steps are
 * applied to the whole numbers at once.
 */
final class Gcd {
    /** Few enough that a cofactor times a limb, with a carry, fits in a long. */
    private static final int LEADING_BITS = 30;

    private Gcd() {}

    static int[] of(int[] first, int[] second) {
        boolean inOrder = Naturals.compare(first, second) >= 0;
        int[] a = inOrder ? first : second;
        int[] b = inOrder ? second : first;
        while (b.length != 0) {
            long length = Naturals.bitLength(a);
            if (length < Long.SIZE) {
                return Naturals.of(euclid(Naturals.lowLong(a), Naturals.lowLong(b)));
            }
            int[][] next = advance(a, b, length - LEADING_BITS);
            a = next[0];
            b = next[1];
        }
        return a;
    }

    private static long euclid(long x, long y) {
        while (y != 0) {
            long rest = x % y;
            x = y;
            y = rest;
        }
        return x;
    }

    /** A later pair of Euclid's sequence, (pa + qb, ra + sb). */
    private static int[][] advance(int[] a, int[] b, long shift) {
        int x = bitsFrom(a, shift);
        int y = bitsFrom(b, shift);
        int p = 1;
        int q = 0;
        int r = 0;
        int s = 1;
        while (y + r != 0 && y + s != 0) {
            int quotient = (x + p) / (y + r);
            if (quotient != (x + q) / (y + s)) {
                break;
            }
            int nextR = p - quotient * r;
            int nextS = q - quotient * s;
            int nextY = x - quotient * y;
            p = r;
            q = s;
            x = y;
            r = nextR;
            s = nextS;
            y = nextY;
        }
        if (q == 0) {
            return new int[][] {b, Naturals.divide(a, b)[1]};
        }
        return new int[][] {combine(p, a, q, b), combine(r, a, s, b)};
    }

    private static int bitsFrom(int[] a, long shift) {
        int limb = (int) (shift >>> 5);
        long low = limb < a.length ? a[limb] & Naturals.LIMB : 0;
        long high = limb + 1 < a.length ? (long) a[limb + 1] << 32 : 0;
        return (int) ((high | low) >>> (shift & 31));
    }

    /** The result of pa + qb is known to lie between 0 and b. */
    private static int[] combine(long p, int[] a, long q, int[] b) {
        int[] result = new int[b.length];
        long carry = 0;
        for (int i = 0; i < result.length; i++) {
            carry += p * (a[i] & Naturals.LIMB) + q * (b[i] & Naturals.LIMB);
            result[i] = (int) carry;
            carry >>= 32;
        }
        return Naturals.trim(result);
    }
}
