package java.math;

import java.util.Objects;
import java.util.Random;
import takt.internal.FloatBits;

/** An immutable whole number: a sign and a magnitude. Bit operations act as on two's complement. */
public class BigInteger extends Number implements Comparable<BigInteger> {
    public static final BigInteger ZERO = new BigInteger(Naturals.ZERO, 0);
    public static final BigInteger ONE = new BigInteger(Naturals.ONE, 1);
    public static final BigInteger TWO = new BigInteger(Naturals.of(2), 1);
    public static final BigInteger TEN = new BigInteger(Naturals.of(10), 1);

    /** In the form that Naturals describes. */
    final int[] magnitude;

    private final int signum;

    /** The sign is ignored when the magnitude is zero. */
    private BigInteger(int[] magnitude, int sign) {
        this.magnitude = magnitude;
        signum = magnitude.length == 0 ? 0 : sign;
    }

    private BigInteger(BigInteger original) {
        this(original.magnitude, original.signum);
    }

    public BigInteger(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    public BigInteger(byte[] bytes, int offset, int length) {
        this(fromTwosComplement(limbsOf(nonEmpty(bytes), offset, length, true)));
    }

    public BigInteger(int signum, byte[] magnitude) {
        this(signum, magnitude, 0, magnitude.length);
    }

    public BigInteger(int signum, byte[] bytes, int offset, int length) {
        this(Naturals.trim(limbsOf(bytes, offset, length, false)), signum);
        if (signum < -1 || signum > 1) {
            throw new NumberFormatException("Invalid signum value");
        }
        if (signum == 0 && magnitude.length != 0) {
            throw new NumberFormatException("signum-magnitude mismatch");
        }
    }

    public BigInteger(String text) {
        this(text, 10);
    }

    public BigInteger(String text, int radix) {
        this(parseMagnitude(text, radix), text.charAt(0) == '-' ? -1 : 1);
    }

    public BigInteger(int bitCount, Random random) {
        this(1, randomBytes(bitCount, random));
    }

    public BigInteger(int bitLength, int certainty, Random random) {
        this(Primes.random(bitLength, certainty, random));
    }

    private static byte[] nonEmpty(byte[] bytes) {
        if (bytes.length == 0) {
            throw new NumberFormatException("Zero length BigInteger");
        }
        return bytes;
    }

    /** Big-endian bytes as limbs, which may have leading zeros. */
    private static int[] limbsOf(byte[] bytes, int offset, int length, boolean signed) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int[] limbs = new int[(length + 3) >>> 2];
        int limb = signed && length > 0 && bytes[offset] < 0 ? -1 : 0;
        for (int place = length - 1; place >= 0; place--) {
            limb = limb << 8 | bytes[offset++] & 0xff;
            limbs[place >> 2] = limb;
        }
        return limbs;
    }

    private static int[] parseMagnitude(String text, int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new NumberFormatException("Radix out of range");
        }
        if (text.indexOf('-', 1) > 0 || text.indexOf('+', 1) > 0) {
            throw new NumberFormatException("Illegal embedded sign character");
        }
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        if (start == text.length()) {
            throw new NumberFormatException("Zero length BigInteger");
        }
        return Radix.parse(text, start, radix);
    }

    private static byte[] randomBytes(int bitCount, Random random) {
        if (bitCount < 0) {
            throw new IllegalArgumentException("numBits must be non-negative");
        }
        byte[] bytes = new byte[(bitCount + 7) >>> 3];
        if (bitCount > 0) {
            random.nextBytes(bytes);
            bytes[0] = (byte) (bytes[0] & 0xff >> (-bitCount & 7));
        }
        return bytes;
    }

    /** Takes over the array. */
    private static BigInteger fromTwosComplement(int[] limbs) {
        boolean negative = limbs.length > 0 && limbs[limbs.length - 1] < 0;
        if (negative) {
            Naturals.negate(limbs);
        }
        return new BigInteger(Naturals.trim(limbs), negative ? -1 : 1);
    }

    private int[] toTwosComplement(int length) {
        int[] limbs = Naturals.widen(magnitude, length);
        if (signum < 0) {
            Naturals.negate(limbs);
        }
        return limbs;
    }

    private static void checkBitLength(long bits) {
        if (bits > Integer.MAX_VALUE) {
            throw new ArithmeticException("BigInteger would overflow supported range");
        }
    }

    public static BigInteger valueOf(long value) {
        if (value == 0 || value == 1 || value == 2 || value == 10) {
            // Programs compare these by identity, although they should not.
            return value == 0 ? ZERO : value == 1 ? ONE : value == 2 ? TWO : TEN;
        }
        return new BigInteger(Naturals.of(Math.abs(value)), value < 0 ? -1 : 1);
    }

    public static BigInteger probablePrime(int bitLength, Random random) {
        return Primes.random(bitLength, Primes.USUAL_CERTAINTY, random);
    }

    public BigInteger nextProbablePrime() {
        if (signum < 0) {
            throw new ArithmeticException("start < 0: " + this);
        }
        return Primes.after(this);
    }

    public boolean isProbablePrime(int certainty) {
        return certainty <= 0 || Primes.isPrime(abs(), certainty);
    }

    public int signum() {
        return signum;
    }

    public BigInteger abs() {
        return signum < 0 ? negate() : this;
    }

    public BigInteger negate() {
        return new BigInteger(magnitude, -signum);
    }

    public BigInteger add(BigInteger other) {
        return addSigned(other.magnitude, other.signum);
    }

    public BigInteger subtract(BigInteger other) {
        return addSigned(other.magnitude, -other.signum);
    }

    private BigInteger addSigned(int[] other, int sign) {
        if (sign == 0) {
            return this;
        }
        if (sign == signum) {
            return new BigInteger(Naturals.add(magnitude, other), sign);
        }
        return Naturals.compare(magnitude, other) >= 0
                ? new BigInteger(Naturals.subtract(magnitude, other), signum)
                : new BigInteger(Naturals.subtract(other, magnitude), sign);
    }

    public BigInteger multiply(BigInteger other) {
        checkBitLength(32L * (magnitude.length + other.magnitude.length - 2));
        return new BigInteger(Naturals.multiply(magnitude, other.magnitude), signum * other.signum);
    }

    private int[][] divideMagnitudes(BigInteger divisor) {
        if (divisor.signum == 0) {
            throw new ArithmeticException("BigInteger divide by zero");
        }
        return Naturals.divide(magnitude, divisor.magnitude);
    }

    public BigInteger divide(BigInteger divisor) {
        return new BigInteger(divideMagnitudes(divisor)[0], signum * divisor.signum);
    }

    public BigInteger remainder(BigInteger divisor) {
        return new BigInteger(divideMagnitudes(divisor)[1], signum);
    }

    public BigInteger[] divideAndRemainder(BigInteger divisor) {
        int[][] parts = divideMagnitudes(divisor);
        BigInteger quotient = new BigInteger(parts[0], signum * divisor.signum);
        return new BigInteger[] {quotient, new BigInteger(parts[1], signum)};
    }

    BigInteger divideRounded(BigInteger divisor, RoundingMode mode) {
        int[][] parts = divideMagnitudes(divisor);
        int[] quotient = parts[0];
        int sign = signum * divisor.signum;
        if (parts[1].length != 0) {
            int againstHalf = Naturals.compare(Naturals.add(parts[1], parts[1]), divisor.magnitude);
            if (mode.roundsAway(sign, againstHalf, (Naturals.lowLong(quotient) & 1) != 0)) {
                quotient = Naturals.add(quotient, Naturals.ONE);
            }
        }
        return new BigInteger(quotient, sign);
    }

    public BigInteger pow(int exponent) {
        if (exponent < 0) {
            throw new ArithmeticException("Negative exponent");
        }
        if (signum == 0) {
            return exponent == 0 ? ONE : ZERO;
        }
        // Factors of two cost only a shift.
        int twos = getLowestSetBit();
        int[] odd = Naturals.shiftRight(magnitude, twos);
        checkBitLength((Naturals.bitLength(magnitude) - 1) * exponent + 1);
        int[] result = Naturals.ONE;
        for (int bit = Integer.highestOneBit(exponent); bit != 0; bit >>= 1) {
            result = Naturals.multiply(result, result);
            if ((exponent & bit) != 0) {
                result = Naturals.multiply(result, odd);
            }
        }
        return new BigInteger(result, exponent % 2 == 0 ? 1 : signum).shiftLeft(twos * exponent);
    }

    public BigInteger sqrt() {
        if (signum < 0) {
            throw new ArithmeticException("Negative BigInteger");
        }
        if (bitLength() <= FloatBits.FRACTION_BITS) {
            return valueOf((long) Math.sqrt(longValue()));
        }
        // From the root of the upper half, Newton's method descends in two or three steps.
        int shift = bitLength() / 4;
        BigInteger root = shiftRight(2 * shift).sqrt().add(ONE).shiftLeft(shift);
        while (true) {
            BigInteger better = root.add(divide(root)).shiftRight(1);
            if (better.compareTo(root) >= 0) {
                return root;
            }
            root = better;
        }
    }

    public BigInteger[] sqrtAndRemainder() {
        BigInteger root = sqrt();
        return new BigInteger[] {root, subtract(root.multiply(root))};
    }

    public BigInteger gcd(BigInteger other) {
        return new BigInteger(Gcd.of(magnitude, other.magnitude), 1);
    }

    public BigInteger mod(BigInteger modulus) {
        if (modulus.signum <= 0) {
            throw new ArithmeticException("BigInteger: modulus not positive");
        }
        BigInteger rest = remainder(modulus);
        return rest.signum < 0 ? rest.add(modulus) : rest;
    }

    public BigInteger modPow(BigInteger exponent, BigInteger modulus) {
        BigInteger base = exponent.signum < 0 ? modInverse(modulus) : mod(modulus);
        return new BigInteger(Residues.power(base.magnitude, exponent.abs(), modulus.magnitude), 1);
    }

    public BigInteger modInverse(BigInteger modulus) {
        // Euclid's algorithm. Modulo the modulus, each value is its factor times this number.
        BigInteger value = modulus;
        BigInteger factor = ZERO;
        BigInteger nextValue = mod(modulus);
        BigInteger nextFactor = ONE;
        while (nextValue.signum != 0) {
            BigInteger[] parts = value.divideAndRemainder(nextValue);
            BigInteger following = factor.subtract(parts[0].multiply(nextFactor));
            value = nextValue;
            factor = nextFactor;
            nextValue = parts[1];
            nextFactor = following;
        }
        if (!value.equals(ONE)) {
            throw new ArithmeticException("BigInteger not invertible.");
        }
        return factor.mod(modulus);
    }

    public BigInteger shiftLeft(int distance) {
        return shift(distance);
    }

    public BigInteger shiftRight(int distance) {
        return shift(-(long) distance);
    }

    private BigInteger shift(long leftward) {
        if (leftward == 0 || signum == 0) {
            return this;
        }
        if (leftward > 0) {
            checkBitLength(Naturals.bitLength(magnitude) + leftward);
            return new BigInteger(Naturals.shiftLeft(magnitude, (int) leftward), signum);
        }
        int[] kept = Naturals.shiftRight(magnitude, (int) -leftward);
        boolean roundsDown = signum < 0 && getLowestSetBit() < -leftward;
        return new BigInteger(roundsDown ? Naturals.add(kept, Naturals.ONE) : kept, signum);
    }

    /** Each mask selects one term of (a and b) xor a xor b, which covers all four operations. */
    private BigInteger combine(BigInteger other, int both, int first, int second) {
        int length = Math.max(magnitude.length, other.magnitude.length) + 1;
        int[] a = toTwosComplement(length);
        int[] b = other.toTwosComplement(length);
        for (int i = 0; i < length; i++) {
            a[i] = a[i] & b[i] & both ^ a[i] & first ^ b[i] & second;
        }
        return fromTwosComplement(a);
    }

    public BigInteger and(BigInteger other) {
        return combine(other, -1, 0, 0);
    }

    public BigInteger or(BigInteger other) {
        return combine(other, -1, -1, -1);
    }

    public BigInteger xor(BigInteger other) {
        return combine(other, 0, -1, -1);
    }

    public BigInteger andNot(BigInteger other) {
        return combine(other, -1, -1, 0);
    }

    public BigInteger not() {
        return negate().subtract(ONE);
    }

    public boolean testBit(int index) {
        if (index < 0) {
            throw new ArithmeticException("Negative bit address");
        }
        boolean set = index >>> 5 < magnitude.length && (magnitude[index >>> 5] >>> index & 1) != 0;
        // Negation inverts every bit above the lowest one that is set.
        return signum < 0 && index > getLowestSetBit() ? !set : set;
    }

    public BigInteger setBit(int index) {
        return testBit(index) ? this : flipBit(index);
    }

    public BigInteger clearBit(int index) {
        return testBit(index) ? flipBit(index) : this;
    }

    public BigInteger flipBit(int index) {
        return testBit(index) ? subtract(ONE.shiftLeft(index)) : add(ONE.shiftLeft(index));
    }

    public int getLowestSetBit() {
        for (int i = 0; i < magnitude.length; i++) {
            if (magnitude[i] != 0) {
                return Integer.SIZE * i + Integer.numberOfTrailingZeros(magnitude[i]);
            }
        }
        return -1;
    }

    public int bitLength() {
        int length = (int) Naturals.bitLength(magnitude);
        return signum < 0 && getLowestSetBit() == length - 1 ? length - 1 : length;
    }

    public int bitCount() {
        int count = 0;
        for (int limb : magnitude) {
            count += Integer.bitCount(limb);
        }
        return signum < 0 ? count + getLowestSetBit() - 1 : count;
    }

    @Override
    public int compareTo(BigInteger other) {
        if (signum != other.signum) {
            return signum < other.signum ? -1 : 1;
        }
        return signum * Naturals.compare(magnitude, other.magnitude);
    }

    public BigInteger min(BigInteger other) {
        return compareTo(other) < 0 ? this : other;
    }

    public BigInteger max(BigInteger other) {
        return compareTo(other) > 0 ? this : other;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BigInteger number && compareTo(number) == 0;
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = magnitude.length - 1; i >= 0; i--) {
            hash = 31 * hash + magnitude[i];
        }
        return signum * hash;
    }

    @Override
    public String toString() {
        return toString(10);
    }

    public String toString(int radix) {
        if (magnitude.length < 2 || magnitude.length == 2 && magnitude[1] > 0) {
            return Long.toString(longValue(), radix);
        }
        boolean valid = radix >= Character.MIN_RADIX && radix <= Character.MAX_RADIX;
        return Radix.format(magnitude, valid ? radix : 10, signum < 0);
    }

    public byte[] toByteArray() {
        int[] limbs = toTwosComplement(magnitude.length + 1);
        byte[] bytes = new byte[bitLength() / 8 + 1];
        for (int place = 0; place < bytes.length; place++) {
            bytes[bytes.length - 1 - place] = (byte) (limbs[place >> 2] >>> 8 * place);
        }
        return bytes;
    }

    @Override
    public int intValue() {
        return signum == 0 ? 0 : signum * magnitude[0];
    }

    @Override
    public long longValue() {
        return signum * Naturals.lowLong(magnitude);
    }

    @Override
    public float floatValue() {
        return signum * (float) FloatBits.fromBinary(abs(), 0, true);
    }

    @Override
    public double doubleValue() {
        return magnitude.length < 2 ? longValue() : signum * FloatBits.fromBinary(abs(), 0, false);
    }

    private long exactValue(int size, String type) {
        if (bitLength() >= size) {
            throw new ArithmeticException("BigInteger out of " + type + " range");
        }
        return longValue();
    }

    public long longValueExact() {
        return exactValue(Long.SIZE, "long");
    }

    public int intValueExact() {
        return (int) exactValue(Integer.SIZE, "int");
    }

    public short shortValueExact() {
        return (short) exactValue(Short.SIZE, "short");
    }

    public byte byteValueExact() {
        return (byte) exactValue(Byte.SIZE, "byte");
    }
}
