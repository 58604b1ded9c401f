package java.math;

/**
 * Arithmetic on unsigned numbers held as arrays of 32-bit limbs, the least significant first.
 * Unless a method says otherwise, arguments and results have no leading zero limb, are never
 * changed, and may be shared.
 */
final class Naturals {
    static final long LIMB = 0xffffffffL;
    static final int[] ZERO = {};
    static final int[] ONE = {1};

    /** From this many limbs, three half-size products beat the schoolbook method. */
    private static final int KARATSUBA_LIMBS = 32;

    private Naturals() {}

    /** The value is taken as unsigned. */
    static int[] of(long value) {
        if (value >>> 32 != 0) {
            return new int[] {(int) value, (int) (value >>> 32)};
        }
        return value == 0 ? ZERO : new int[] {(int) value};
    }

    static long lowLong(int[] a) {
        return a.length == 0 ? 0 : a.length == 1 ? a[0] & LIMB : (long) a[1] << 32 | a[0] & LIMB;
    }

    /** Limbs [from, to) of any array, without leading zeros. */
    static int[] slice(int[] a, int from, int to) {
        int end = Math.min(to, a.length);
        while (end > from && a[end - 1] == 0) {
            end--;
        }
        if (end <= from) {
            return ZERO;
        }
        int[] part = new int[end - from];
        System.arraycopy(a, from, part, 0, part.length);
        return part;
    }

    static int[] trim(int[] a) {
        return a.length == 0 || a[a.length - 1] != 0 ? a : slice(a, 0, a.length);
    }

    /** A fresh copy with leading zeros. */
    static int[] widen(int[] a, int length) {
        int[] wide = new int[length];
        System.arraycopy(a, 0, wide, 0, a.length);
        return wide;
    }

    static long bitLength(int[] a) {
        return a.length == 0 ? 0 : 32L * a.length - Integer.numberOfLeadingZeros(a[a.length - 1]);
    }

    /** Also orders arrays of equal length that have leading zeros. */
    static int compare(int[] a, int[] b) {
        if (a.length != b.length) {
            return a.length < b.length ? -1 : 1;
        }
        for (int i = a.length - 1; i >= 0; i--) {
            if (a[i] != b[i]) {
                return (a[i] & LIMB) < (b[i] & LIMB) ? -1 : 1;
            }
        }
        return 0;
    }

    /** Adds b to the limbs of target from an offset on. Returns the carry out of target. */
    static int addInto(int[] target, int offset, int[] b) {
        long carry = 0;
        int at = offset;
        for (int i = 0; i < b.length; i++, at++) {
            carry += (target[at] & LIMB) + (b[i] & LIMB);
            target[at] = (int) carry;
            carry >>>= 32;
        }
        for (; carry != 0 && at < target.length; at++) {
            carry = ++target[at] == 0 ? 1 : 0;
        }
        return (int) carry;
    }

    /** Takes b from target, in place. A borrow out of target is dropped. */
    static void subtractFrom(int[] target, int[] b) {
        long borrow = 0;
        int at = 0;
        for (; at < b.length; at++) {
            borrow += (target[at] & LIMB) - (b[at] & LIMB);
            target[at] = (int) borrow;
            borrow >>= 32;
        }
        for (; borrow != 0 && at < target.length; at++) {
            borrow = target[at]-- == 0 ? -1 : 0;
        }
    }

    static int[] add(int[] a, int[] b) {
        if (a.length < b.length) {
            return add(b, a);
        }
        if (a.length <= 1) {
            return of(lowLong(a) + lowLong(b));
        }
        int[] sum = widen(a, a.length);
        if (addInto(sum, 0, b) != 0) {
            sum = widen(sum, a.length + 1);
            sum[a.length] = 1;
        }
        return sum;
    }

    /** For a >= b. */
    static int[] subtract(int[] a, int[] b) {
        if (a.length <= 2) {
            return of(lowLong(a) - lowLong(b));
        }
        int[] difference = widen(a, a.length);
        subtractFrom(difference, b);
        return trim(difference);
    }

    /** Adds a * factor to as many limbs of target as a has, and returns the limb carried out. */
    static int addProductInto(int[] target, int offset, int[] a, int factor) {
        long multiplier = factor & LIMB;
        long carry = 0;
        for (int i = 0, at = offset, length = a.length; i < length; i++, at++) {
            carry += (a[i] & LIMB) * multiplier + (target[at] & LIMB);
            target[at] = (int) carry;
            carry >>>= 32;
        }
        return (int) carry;
    }

    static int[] multiply(int[] a, int[] b) {
        if (a.length < b.length) {
            return multiply(b, a);
        }
        if (a.length <= 1) {
            return of(lowLong(a) * lowLong(b));
        }
        int[] product = new int[a.length + b.length];
        if (b.length < KARATSUBA_LIMBS) {
            for (int i = 0; i < b.length; i++) {
                product[a.length + i] = addProductInto(product, i, a, b[i]);
            }
        } else {
            addKaratsubaProduct(product, a, b);
        }
        return trim(product);
    }

    private static void addKaratsubaProduct(int[] product, int[] a, int[] b) {
        int half = (a.length + 1) / 2;
        int[] aLow = slice(a, 0, half);
        int[] aHigh = slice(a, half, a.length);
        if (b.length <= half) {
            addInto(product, 0, multiply(aLow, b));
            addInto(product, half, multiply(aHigh, b));
            return;
        }
        int[] bLow = slice(b, 0, half);
        int[] bHigh = slice(b, half, b.length);
        int[] low = multiply(aLow, bLow);
        int[] high = multiply(aHigh, bHigh);
        int[] all = multiply(add(aLow, aHigh), add(bLow, bHigh));
        System.arraycopy(low, 0, product, 0, low.length);
        System.arraycopy(high, 0, product, 2 * half, high.length);
        addInto(product, half, subtract(all, add(low, high)));
    }

    /** A fresh array of the given length, which must hold the result. */
    private static int[] shiftedLeft(int[] a, int limbs, int bits, int length) {
        int[] result = new int[length];
        long carry = 0;
        for (int i = 0; i < a.length; i++) {
            carry |= (a[i] & LIMB) << bits;
            result[limbs + i] = (int) carry;
            carry >>>= 32;
        }
        if (carry != 0) {
            result[limbs + a.length] = (int) carry;
        }
        return result;
    }

    static int[] shiftLeft(int[] a, int distance) {
        int length = (int) ((bitLength(a) + distance + 31) >> 5);
        return a.length == 0 ? a : shiftedLeft(a, distance >>> 5, distance & 31, length);
    }

    /** The distance is taken as unsigned. */
    static int[] shiftRight(int[] a, int distance) {
        long remaining = bitLength(a) - (distance & LIMB);
        if (remaining <= 0) {
            return ZERO;
        }
        int[] result = new int[(int) ((remaining + 31) >> 5)];
        int bits = distance & 31;
        for (int i = 0, from = distance >>> 5; i < result.length; i++, from++) {
            long above = from + 1 < a.length ? (long) a[from + 1] << 32 : 0;
            result[i] = (int) ((above | a[from] & LIMB) >>> bits);
        }
        return result;
    }

    /** Divides the lowest limbs of a by a positive divisor, in place, and returns the rest. */
    static int divideInPlace(int[] a, int length, int divisor) {
        long rest = 0;
        for (int i = length - 1; i >= 0; i--) {
            long part = rest << 32 | a[i] & LIMB;
            long quotient = part / divisor;
            a[i] = (int) quotient;
            rest = part - quotient * divisor;
        }
        return (int) rest;
    }

    /** The quotient and the remainder. */
    static int[][] divide(int[] a, int[] b) {
        if (compare(a, b) < 0) {
            return new int[][] {ZERO, a};
        }
        if (a.length == 1 || a.length == 2 && a[1] > 0) {
            long dividend = lowLong(a);
            long divisor = lowLong(b);
            return new int[][] {of(dividend / divisor), of(dividend % divisor)};
        }
        if (b.length == 1 && b[0] > 0) {
            int[] quotient = widen(a, a.length);
            int rest = divideInPlace(quotient, a.length, b[0]);
            return new int[][] {trim(quotient), of(rest)};
        }
        // Knuth's algorithm D: with the divisor's top bit set, each guess is nearly right.
        int shift = Integer.numberOfLeadingZeros(b[b.length - 1]);
        int[] divisor = shiftedLeft(b, 0, shift, b.length);
        int[] rest = shiftedLeft(a, 0, shift, a.length + 1);
        int[] quotient = new int[a.length - b.length + 1];
        for (int place = quotient.length - 1; place >= 0; place--) {
            quotient[place] = takeMultiple(rest, place, divisor);
        }
        return new int[][] {trim(quotient), shiftRight(trim(rest), shift)};
    }

    /** Subtracts the divisor, moved up to a place, as often as it fits; and says how often. */
    private static int takeMultiple(int[] rest, int place, int[] divisor) {
        int top = place + divisor.length;
        long guess = guessMultiple(rest, top, divisor);
        long carry = 0;
        for (int i = 0, at = place; at < top; i++, at++) {
            carry += (divisor[i] & LIMB) * guess;
            long difference = (rest[at] & LIMB) - (carry & LIMB);
            rest[at] = (int) difference;
            carry = (carry >>> 32) + (difference >>> 63);
        }
        if (carry > (rest[top] & LIMB)) {
            // One too many, about twice in 2^32 times.
            addProductInto(rest, place, divisor, 1);
            guess--;
        }
        rest[top] = 0;
        return (int) guess;
    }

    /** Divides three limbs by two. The result is right, or one too large. */
    private static long guessMultiple(int[] rest, int top, int[] divisor) {
        long leading = divisor[divisor.length - 1] & LIMB;
        long window = (long) rest[top] << 32 | rest[top - 1] & LIMB;
        long guess = Math.min(Long.divideUnsigned(window, leading), LIMB);
        if (divisor.length > 1) {
            long second = divisor[divisor.length - 2] & LIMB;
            long spare = window - guess * leading;
            while (spare <= LIMB && (guess * second ^ Long.MIN_VALUE)
                    > ((spare << 32 | rest[top - 2] & LIMB) ^ Long.MIN_VALUE)) {
                guess--;
                spare += leading;
            }
        }
        return guess;
    }

    /** Turns any array into its two's complement, in place. */
    static void negate(int[] a) {
        int i = 0;
        while (i < a.length && a[i] == 0) {
            i++;
        }
        if (i < a.length) {
            a[i]--;
        }
        for (; i < a.length; i++) {
            a[i] = ~a[i];
        }
    }
}
