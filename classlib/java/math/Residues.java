package java.math;

/**
 * Powers modulo a number. With an odd modulus of n limbs, each x is held as x * 2^(32 n), which
 * lets a product be reduced without dividing (Montgomery). Residues have exactly n limbs.
 */
final class Residues {
    private final int[] modulus;
    private final boolean odd;

    /** -1 / modulus, in 32 bits. */
    private final int negatedInverse;

    private Residues(int[] modulus) {
        this.modulus = modulus;
        odd = (modulus[0] & 1) != 0;
        // An odd number is its own inverse to three bits, and each of Newton's steps doubles that.
        int inverse = modulus[0];
        for (int bits = 3; bits < Integer.SIZE; bits *= 2) {
            inverse *= 2 - modulus[0] * inverse;
        }
        negatedInverse = -inverse;
    }

    static int[] power(int[] base, BigInteger exponent, int[] modulus) {
        Residues ring = new Residues(modulus);
        int bits = exponent.bitLength();
        int window = bits > 64 ? 4 : 1;
        int[][] powers = new int[1 << window][];
        powers[0] = ring.enter(Naturals.ONE);
        powers[1] = ring.enter(base);
        for (int i = 2; i < powers.length; i++) {
            powers[i] = ring.multiply(powers[i - 1], powers[1]);
        }
        int[] result = powers[0];
        for (int at = (bits - 1) / window * window; at >= 0; at -= window) {
            for (int i = 0; i < window; i++) {
                result = ring.multiply(result, result);
            }
            int digit = bits == 0 ? 0 : exponent.magnitude[at >>> 5] >>> at & powers.length - 1;
            if (digit != 0) {
                result = ring.multiply(result, powers[digit]);
            }
        }
        return Naturals.trim(ring.multiply(result, Naturals.widen(Naturals.ONE, modulus.length)));
    }

    private int[] enter(int[] x) {
        return remainder(odd ? Naturals.shiftLeft(x, Integer.SIZE * modulus.length) : x);
    }

    private int[] remainder(int[] x) {
        return Naturals.widen(Naturals.divide(x, modulus)[1], modulus.length);
    }

    private int[] multiply(int[] a, int[] b) {
        if (!odd) {
            return remainder(Naturals.multiply(Naturals.trim(a), Naturals.trim(b)));
        }
        int length = modulus.length;
        int[] sum = new int[2 * length];
        long carry = 0;
        for (int i = 0; i < length; i++) {
            carry += Naturals.addProductInto(sum, i, a, b[i]) & Naturals.LIMB;
            // Adding this multiple of the modulus clears one more low limb.
            int multiple = sum[i] * negatedInverse;
            carry += Naturals.addProductInto(sum, i, modulus, multiple) & Naturals.LIMB;
            sum[length + i] = (int) carry;
            carry >>>= 32;
        }
        int[] result = new int[length];
        System.arraycopy(sum, length, result, 0, length);
        if (carry != 0 || Naturals.compare(result, modulus) >= 0) {
            Naturals.subtractFrom(result, modulus);
        }
        return result;
    }
}
