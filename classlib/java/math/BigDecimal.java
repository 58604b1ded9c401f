package java.math;

import java.util.Objects;
import takt.internal.FloatBits;

/**
 * An immutable decimal number: unscaled * 10^-scale. The scale is part of the value, and each
 * operation has a preferred one, which an exact result keeps as nearly as it can.
 */
public class BigDecimal extends Number implements Comparable<BigDecimal> {
    public static final BigDecimal ZERO = new BigDecimal(BigInteger.ZERO);
    public static final BigDecimal ONE = new BigDecimal(BigInteger.ONE);
    public static final BigDecimal TEN = new BigDecimal(BigInteger.TEN);

    @Deprecated public static final int ROUND_UP = 0;
    @Deprecated public static final int ROUND_DOWN = 1;
    @Deprecated public static final int ROUND_CEILING = 2;
    @Deprecated public static final int ROUND_FLOOR = 3;
    @Deprecated public static final int ROUND_HALF_UP = 4;
    @Deprecated public static final int ROUND_HALF_DOWN = 5;
    @Deprecated public static final int ROUND_HALF_EVEN = 6;
    @Deprecated public static final int ROUND_UNNECESSARY = 7;

    /** This many decimal digits always fit in a long. */
    static final int LONG_DIGITS = 18;

    private static final int MAX_POWER = 999_999_999;

    /** 2^32 * log10(2), rounded down. */
    private static final long LOG10_OF_TWO = 1292913986L;

    private final BigInteger unscaled;
    private final int scale;

    /** Zero until it has been computed. */
    private int precision;

    public BigDecimal(BigInteger unscaled, int scale) {
        this.unscaled = Objects.requireNonNull(unscaled);
        this.scale = scale;
    }

    private BigDecimal(BigDecimal original) {
        this(original.unscaled, original.scale);
    }

    public BigDecimal(BigInteger unscaled, int scale, MathContext context) {
        this(new BigDecimal(unscaled, scale).round(context));
    }

    public BigDecimal(BigInteger value) {
        this(value, 0);
    }

    public BigDecimal(BigInteger value, MathContext context) {
        this(value, 0, context);
    }

    public BigDecimal(int value) {
        this(BigInteger.valueOf(value), 0);
    }

    public BigDecimal(int value, MathContext context) {
        this(BigInteger.valueOf(value), 0, context);
    }

    public BigDecimal(long value) {
        this(BigInteger.valueOf(value), 0);
    }

    public BigDecimal(long value, MathContext context) {
        this(BigInteger.valueOf(value), 0, context);
    }

    public BigDecimal(double value) {
        this(exactly(value));
    }

    public BigDecimal(double value, MathContext context) {
        this(exactly(value).round(context));
    }

    public BigDecimal(char[] text, int offset, int length) {
        this(DecimalText.parse(text, offset, length));
    }

    public BigDecimal(char[] text, int offset, int length, MathContext context) {
        this(DecimalText.parse(text, offset, length).round(context));
    }

    public BigDecimal(char[] text) {
        this(text, 0, text.length);
    }

    public BigDecimal(char[] text, MathContext context) {
        this(text, 0, text.length, context);
    }

    public BigDecimal(String text) {
        this(text.toCharArray());
    }

    public BigDecimal(String text, MathContext context) {
        this(text.toCharArray(), context);
    }

    public static BigDecimal valueOf(long unscaled, int scale) {
        if (scale == 0 && (unscaled == 0 || unscaled == 1 || unscaled == 10)) {
            return unscaled == 0 ? ZERO : unscaled == 1 ? ONE : TEN;
        }
        return new BigDecimal(BigInteger.valueOf(unscaled), scale);
    }

    public static BigDecimal valueOf(long value) {
        return valueOf(value, 0);
    }

    public static BigDecimal valueOf(double value) {
        return new BigDecimal(Double.toString(value));
    }

    private static BigDecimal exactly(double value) {
        if (!Double.isFinite(value)) {
            throw new NumberFormatException("Infinite or NaN");
        }
        if (value == 0) {
            return ZERO;
        }
        long significand = FloatBits.significand(value);
        int zeros = Long.numberOfTrailingZeros(significand);
        int twos = FloatBits.exponent(value) + zeros;
        BigInteger odd = BigInteger.valueOf((value < 0 ? -significand : significand) >> zeros);
        return twos >= 0
                ? new BigDecimal(odd.shiftLeft(twos))
                : new BigDecimal(odd.multiply(BigInteger.valueOf(5).pow(-twos)), -twos);
    }

    private static int clampScale(long scale) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(scale, Integer.MAX_VALUE));
    }

    /** A scale beyond the range of int is an error, except in zero. */
    private static BigDecimal of(BigInteger unscaled, long scale) {
        if (scale != (int) scale && unscaled.signum() != 0) {
            throw new ArithmeticException(scale > 0 ? "Underflow" : "Overflow");
        }
        return new BigDecimal(unscaled, scale == (int) scale ? (int) scale : clampScale(scale));
    }

    private static BigInteger tenToThe(long exponent) {
        if (exponent > LONG_DIGITS) {
            return BigInteger.TEN.pow(clampScale(exponent));
        }
        long power = 1;
        for (int i = 0; i < exponent; i++) {
            power *= 10;
        }
        return BigInteger.valueOf(power);
    }

    /** The unscaled value with this many zeros appended; none if the count is negative. */
    private BigInteger padded(long zeros) {
        if (zeros <= 0 || unscaled.signum() == 0) {
            return unscaled;
        }
        if (zeros > Integer.MAX_VALUE) {
            throw new ArithmeticException("Underflow");
        }
        return unscaled.multiply(tenToThe(zeros));
    }

    /** How many digits stand before the point; negative if zeros follow the point. */
    private long wholeDigits() {
        return (long) precision() - scale;
    }

    public int signum() {
        return unscaled.signum();
    }

    public int scale() {
        return scale;
    }

    public BigInteger unscaledValue() {
        return unscaled;
    }

    public int precision() {
        if (precision == 0) {
            int[] size = unscaled.magnitude;
            int digits = (int) (Math.max(Naturals.bitLength(size) - 1, 0) * LOG10_OF_TWO >> 32) + 1;
            while (Naturals.compare(size, tenToThe(digits).magnitude) >= 0) {
                digits++;
            }
            precision = digits;
        }
        return precision;
    }

    public BigDecimal ulp() {
        return valueOf(1, scale);
    }

    public BigDecimal add(BigDecimal other) {
        long difference = (long) other.scale - scale;
        BigInteger sum = padded(difference).add(other.padded(-difference));
        return new BigDecimal(sum, Math.max(scale, other.scale));
    }

    public BigDecimal add(BigDecimal other, MathContext context) {
        if (context.precision == 0) {
            return add(other);
        }
        return condensedBeside(other, context).add(other.condensedBeside(this, context))
                .round(context);
    }

    /** If this is too small to do more than tip the rounding of a sum, a one-digit stand-in. */
    private BigDecimal condensedBeside(BigDecimal other, MathContext context) {
        long lastPlace = Math.max(other.scale, context.precision - other.wholeDigits()) + 2;
        if (other.signum() == 0 || scale <= lastPlace
                || signum() != 0 && -wholeDigits() < lastPlace) {
            return this;
        }
        return valueOf(signum(), (int) lastPlace + 1);
    }

    public BigDecimal subtract(BigDecimal other) {
        long difference = (long) other.scale - scale;
        BigInteger rest = padded(difference).subtract(other.padded(-difference));
        return new BigDecimal(rest, Math.max(scale, other.scale));
    }

    public BigDecimal subtract(BigDecimal other, MathContext context) {
        return add(other.negate(), context);
    }

    public BigDecimal multiply(BigDecimal other) {
        return of(unscaled.multiply(other.unscaled), (long) scale + other.scale);
    }

    public BigDecimal multiply(BigDecimal other, MathContext context) {
        return multiply(other).round(context);
    }

    private static RoundingMode modeOf(int constant) {
        if (constant < ROUND_UP || constant > ROUND_UNNECESSARY) {
            throw new IllegalArgumentException("Invalid rounding mode");
        }
        return RoundingMode.valueOf(constant);
    }

    private void checkDivisor(BigDecimal divisor) {
        if (divisor.signum() == 0) {
            throw new ArithmeticException(
                    signum() == 0 ? "Division undefined" : "Division by zero");
        }
    }

    public BigDecimal divide(BigDecimal divisor, int resultScale, RoundingMode mode) {
        Objects.requireNonNull(mode);
        long zeros = (long) resultScale + divisor.scale - scale;
        BigInteger dividend = padded(zeros);
        if (divisor.signum() == 0 && Math.abs(zeros) <= LONG_DIGITS
                && dividend.abs().bitLength() < Long.SIZE) {
            // OpenJDK words it as for longs when the numbers are small.
            throw new ArithmeticException("/ by zero");
        }
        return new BigDecimal(dividend.divideRounded(divisor.padded(-zeros), mode), resultScale);
    }

    public BigDecimal divide(BigDecimal divisor, RoundingMode mode) {
        return divide(divisor, scale, mode);
    }

    @Deprecated
    public BigDecimal divide(BigDecimal divisor, int resultScale, int mode) {
        return divide(divisor, resultScale, modeOf(mode));
    }

    @Deprecated
    public BigDecimal divide(BigDecimal divisor, int mode) {
        return divide(divisor, scale, modeOf(mode));
    }

    public BigDecimal divide(BigDecimal divisor) {
        checkDivisor(divisor);
        // If the quotient ends at all, it has no more places than the divisor has bits.
        int places = divisor.unscaled.bitLength();
        BigInteger[] parts = padded(places).divideAndRemainder(divisor.unscaled);
        if (parts[1].signum() != 0) {
            throw new ArithmeticException(
                    "Non-terminating decimal expansion; no exact representable decimal result.");
        }
        long preferred = (long) scale - divisor.scale;
        return stripped(parts[0], preferred + places, preferred);
    }

    public BigDecimal divide(BigDecimal divisor, MathContext context) {
        if (context.precision == 0 || signum() == 0) {
            return divide(divisor);
        }
        checkDivisor(divisor);
        // The quotient gets at least one digit more than is wanted.
        long places = context.precision + 1L + divisor.precision() - precision();
        BigInteger[] parts = padded(places).divideAndRemainder(divisor.padded(-places));
        long preferred = (long) scale - divisor.scale;
        return rounded(parts, preferred + places, preferred, context);
    }

    /** Rounds a value and its remainder. An exact result goes toward the preferred scale. */
    private static BigDecimal rounded(
            BigInteger[] parts, long scale, long preferred, MathContext context) {
        if (parts[1].signum() == 0) {
            return stripped(parts[0], scale, preferred).round(context);
        }
        // One more digit stands for the remainder, and keeps the value off any tie.
        BigInteger marked =
                parts[0].multiply(BigInteger.TEN).add(BigInteger.valueOf(parts[0].signum()));
        BigDecimal digits = new BigDecimal(marked).round(context);
        return of(digits.unscaled, digits.scale + scale + 1);
    }

    /** Drops trailing zeros, but does not go below the preferred scale. */
    private static BigDecimal stripped(BigInteger unscaled, long scale, long preferred) {
        if (unscaled.signum() == 0) {
            return of(unscaled, preferred);
        }
        for (int step = 8; step > 0; step /= 8) {
            while (scale - step >= preferred && unscaled.getLowestSetBit() >= step) {
                BigInteger[] parts = unscaled.divideAndRemainder(tenToThe(step));
                if (parts[1].signum() != 0) {
                    break;
                }
                unscaled = parts[0];
                scale -= step;
            }
        }
        return of(unscaled, scale);
    }

    public BigDecimal divideToIntegralValue(BigDecimal divisor) {
        checkDivisor(divisor);
        long preferred = (long) scale - divisor.scale;
        if (compareMagnitude(divisor) < 0) {
            return of(BigInteger.ZERO, preferred);
        }
        BigDecimal whole = divide(divisor, 0, RoundingMode.DOWN);
        return preferred < 0
                ? stripped(whole.unscaled, 0, preferred)
                : whole.setScale(clampScale(preferred));
    }

    public BigDecimal divideToIntegralValue(BigDecimal divisor, MathContext context) {
        BigDecimal whole = divideToIntegralValue(divisor);
        BigDecimal result = whole.round(new MathContext(context.precision, RoundingMode.DOWN));
        if (result.compareTo(whole) != 0) {
            throw new ArithmeticException("Division impossible");
        }
        return result;
    }

    public BigDecimal[] divideAndRemainder(BigDecimal divisor) {
        return divideAndRemainder(divisor, MathContext.UNLIMITED);
    }

    public BigDecimal[] divideAndRemainder(BigDecimal divisor, MathContext context) {
        BigDecimal whole = divideToIntegralValue(divisor, context);
        return new BigDecimal[] {whole, subtract(whole.multiply(divisor))};
    }

    public BigDecimal remainder(BigDecimal divisor) {
        return divideAndRemainder(divisor)[1];
    }

    public BigDecimal remainder(BigDecimal divisor, MathContext context) {
        return divideAndRemainder(divisor, context)[1];
    }

    public BigDecimal sqrt(MathContext context) {
        if (signum() < 0) {
            throw new ArithmeticException("Attempted square root of negative BigDecimal");
        }
        BigDecimal preferredZero = valueOf(0, scale / 2);
        if (signum() == 0) {
            return preferredZero;
        }
        // The root gets at least one digit more than is wanted, from a square of even scale.
        long zeros = Math.max(2L * context.precision + 2 - precision(), 0);
        zeros += (scale + zeros) & 1;
        BigInteger[] parts = padded(zeros).sqrtAndRemainder();
        boolean mustBeExact = context.precision == 0 || context.mode == RoundingMode.UNNECESSARY;
        MathContext rounding =
                mustBeExact ? new MathContext(context.precision, RoundingMode.DOWN) : context;
        BigDecimal root = rounded(parts, (scale + zeros) / 2, scale / 2, rounding);
        if (mustBeExact && root.multiply(root).compareTo(this) != 0) {
            throw new ArithmeticException("Computed square root not exact.");
        }
        return root.stripTrailingZeros().add(preferredZero, context);
    }

    public BigDecimal pow(int exponent) {
        if (exponent < 0 || exponent > MAX_POWER) {
            throw new ArithmeticException("Invalid operation");
        }
        int resultScale = of(unscaled, (long) scale * exponent).scale;
        return new BigDecimal(unscaled.pow(exponent), resultScale);
    }

    /** The method of ANSI X3.274, whose roundings along the way are part of the result. */
    public BigDecimal pow(int exponent, MathContext context) {
        if (context.precision == 0) {
            return pow(exponent);
        }
        int exponentDigits = valueOf(exponent).precision();
        if (exponent < -MAX_POWER || exponent > MAX_POWER || exponentDigits > context.precision) {
            throw new ArithmeticException("Invalid operation");
        }
        MathContext working = new MathContext(context.precision + exponentDigits + 1, context.mode);
        BigDecimal result = ONE;
        for (int bit = Integer.highestOneBit(Math.abs(exponent)); bit != 0; bit >>= 1) {
            result = result.multiply(result, working);
            if ((Math.abs(exponent) & bit) != 0) {
                result = result.multiply(this, working);
            }
        }
        return (exponent < 0 ? ONE.divide(result, working) : result).round(context);
    }

    public BigDecimal negate() {
        return new BigDecimal(unscaled.negate(), scale);
    }

    public BigDecimal negate(MathContext context) {
        return negate().round(context);
    }

    public BigDecimal abs() {
        return signum() < 0 ? negate() : this;
    }

    public BigDecimal abs(MathContext context) {
        return abs().round(context);
    }

    public BigDecimal plus() {
        return this;
    }

    public BigDecimal plus(MathContext context) {
        return round(context);
    }

    public BigDecimal round(MathContext context) {
        if (context.precision == 0 || precision() <= context.precision) {
            return this;
        }
        int excess = precision() - context.precision;
        BigInteger kept = unscaled.divideRounded(tenToThe(excess), context.mode);
        // Rounding 99 up gives a digit too many, which a second round removes.
        return of(kept, (long) scale - excess).round(context);
    }

    public BigDecimal setScale(int newScale, RoundingMode mode) {
        Objects.requireNonNull(mode);
        long dropped = (long) scale - newScale;
        if (dropped <= 0) {
            return dropped == 0 ? this : new BigDecimal(padded(-dropped), newScale);
        }
        // Once every digit is gone, dropping further places changes nothing.
        BigInteger unit = tenToThe(Math.min(dropped, unscaled.bitLength() + 1L));
        return new BigDecimal(unscaled.divideRounded(unit, mode), newScale);
    }

    @Deprecated
    public BigDecimal setScale(int newScale, int mode) {
        return setScale(newScale, modeOf(mode));
    }

    public BigDecimal setScale(int newScale) {
        return setScale(newScale, RoundingMode.UNNECESSARY);
    }

    public BigDecimal movePointLeft(int places) {
        return movePoint(places);
    }

    public BigDecimal movePointRight(int places) {
        return movePoint(-(long) places);
    }

    private BigDecimal movePoint(long leftward) {
        if (leftward == 0) {
            return this;
        }
        BigDecimal moved = of(unscaled, scale + leftward);
        return moved.scale < 0 ? moved.setScale(0) : moved;
    }

    public BigDecimal scaleByPowerOfTen(int exponent) {
        return of(unscaled, (long) scale - exponent);
    }

    public BigDecimal stripTrailingZeros() {
        return signum() == 0 ? ZERO : stripped(unscaled, scale, Long.MIN_VALUE);
    }

    private int compareMagnitude(BigDecimal other) {
        long difference = (long) other.scale - scale;
        // Scales that are far apart would be costly to align.
        if (Math.abs(difference) > LONG_DIGITS && signum() != 0 && other.signum() != 0
                && wholeDigits() != other.wholeDigits()) {
            return Long.compare(wholeDigits(), other.wholeDigits());
        }
        if (signum() == 0 || other.signum() == 0) {
            return Math.abs(signum()) - Math.abs(other.signum());
        }
        return Naturals.compare(padded(difference).magnitude, other.padded(-difference).magnitude);
    }

    @Override
    public int compareTo(BigDecimal other) {
        if (scale == other.scale || signum() != other.signum()) {
            return unscaled.compareTo(other.unscaled);
        }
        return signum() * compareMagnitude(other);
    }

    public BigDecimal min(BigDecimal other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public BigDecimal max(BigDecimal other) {
        return compareTo(other) >= 0 ? this : other;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BigDecimal number && scale == number.scale
                && unscaled.equals(number.unscaled);
    }

    @Override
    public int hashCode() {
        return 31 * unscaled.hashCode() + scale;
    }

    @Override
    public String toString() {
        return DecimalText.scientific(unscaled, scale, false);
    }

    public String toEngineeringString() {
        return DecimalText.scientific(unscaled, scale, true);
    }

    public String toPlainString() {
        return DecimalText.plain(unscaled, scale);
    }

    public BigInteger toBigInteger() {
        return setScale(0, RoundingMode.DOWN).unscaled;
    }

    public BigInteger toBigIntegerExact() {
        return setScale(0).unscaled;
    }

    @Override
    public long longValue() {
        // A multiple of 10^64 is one of 2^64 too.
        return scale <= -Long.SIZE ? 0 : toBigInteger().longValue();
    }

    @Override
    public int intValue() {
        return (int) longValue();
    }

    private long exactValue(int size) {
        boolean huge = signum() != 0 && wholeDigits() > LONG_DIGITS + 1;
        BigInteger whole = huge ? null : toBigIntegerExact();
        if (whole == null || whole.bitLength() >= size) {
            throw new ArithmeticException("Overflow");
        }
        return whole.longValue();
    }

    public long longValueExact() {
        return exactValue(Long.SIZE);
    }

    public int intValueExact() {
        return (int) exactValue(Integer.SIZE);
    }

    public short shortValueExact() {
        return (short) exactValue(Short.SIZE);
    }

    public byte byteValueExact() {
        return (byte) exactValue(Byte.SIZE);
    }

    private double toBinary(boolean single) {
        BigInteger size = unscaled.abs();
        return signum() * (size.bitLength() < Long.SIZE
                ? FloatBits.fromDecimal(size.longValue(), -(long) scale, single)
                : FloatBits.fromDecimal(size, -(long) scale, single));
    }

    @Override
    public float floatValue() {
        return (float) toBinary(true);
    }

    @Override
    public double doubleValue() {
        return toBinary(false);
    }
}
