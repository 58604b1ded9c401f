package java.text;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** Turns numbers into text and back. Every locale gets the English formats. */
public abstract class NumberFormat extends Format {
    public static final int INTEGER_FIELD = 0;
    public static final int FRACTION_FIELD = 1;

    private boolean groupingUsed = true;
    private boolean parseIntegerOnly;
    private int maxIntegerDigits = 40;
    private int minIntegerDigits = 1;
    private int maxFractionDigits = 3;
    private int minFractionDigits;

    protected NumberFormat() {}

    @Override
    public StringBuffer format(Object number, StringBuffer out, FieldPosition position) {
        if (!(number instanceof Number value)) {
            throw new IllegalArgumentException("Cannot format given Object as a Number");
        }
        if (!(value instanceof Double) && isLong(value)) {
            return format(value.longValue(), out, position);
        }
        return format(value.doubleValue(), out, position);
    }

    private static boolean isLong(Number value) {
        return value instanceof Integer
                || value instanceof Long
                || value instanceof Short
                || value instanceof Byte
                || value instanceof AtomicInteger
                || value instanceof AtomicLong
                || (value instanceof BigInteger big && big.bitLength() < 64);
    }

    @Override
    public final Object parseObject(String source, ParsePosition position) {
        return parse(source, position);
    }

    public final String format(double number) {
        return format(number, new StringBuffer(), new FieldPosition(0)).toString();
    }

    public final String format(long number) {
        return format(number, new StringBuffer(), new FieldPosition(0)).toString();
    }

    public abstract StringBuffer format(double number, StringBuffer out, FieldPosition position);

    public abstract StringBuffer format(long number, StringBuffer out, FieldPosition position);

    public abstract Number parse(String source, ParsePosition position);

    public Number parse(String source) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        Number result = parse(source, position);
        requireProgress(position, "Unparseable number: \"" + source + "\"");
        return result;
    }

    public static final NumberFormat getInstance() {
        return getNumberInstance();
    }

    public static NumberFormat getInstance(Locale locale) {
        return getNumberInstance(locale);
    }

    public static final NumberFormat getNumberInstance() {
        return getNumberInstance(Locale.getDefault(Locale.Category.FORMAT));
    }

    public static NumberFormat getNumberInstance(Locale locale) {
        return withPattern(DecimalFormat.GENERAL_PATTERN, locale);
    }

    public static final NumberFormat getIntegerInstance() {
        return getIntegerInstance(Locale.getDefault(Locale.Category.FORMAT));
    }

    public static NumberFormat getIntegerInstance(Locale locale) {
        NumberFormat format = withPattern("#,##0", locale);
        format.setParseIntegerOnly(true);
        return format;
    }

    public static final NumberFormat getCurrencyInstance() {
        return getCurrencyInstance(Locale.getDefault(Locale.Category.FORMAT));
    }

    public static NumberFormat getCurrencyInstance(Locale locale) {
        return withPattern("\u00a4#,##0.00", locale);
    }

    public static final NumberFormat getPercentInstance() {
        return getPercentInstance(Locale.getDefault(Locale.Category.FORMAT));
    }

    public static NumberFormat getPercentInstance(Locale locale) {
        return withPattern("#,##0%", locale);
    }

    private static NumberFormat withPattern(String pattern, Locale locale) {
        return new DecimalFormat(pattern, new DecimalFormatSymbols(locale));
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    @Override
    public int hashCode() {
        return maxIntegerDigits * 37 + maxFractionDigits;
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof NumberFormat other
                && getClass() == other.getClass()
                && groupingUsed == other.groupingUsed
                && parseIntegerOnly == other.parseIntegerOnly
                && maxIntegerDigits == other.maxIntegerDigits
                && minIntegerDigits == other.minIntegerDigits
                && maxFractionDigits == other.maxFractionDigits
                && minFractionDigits == other.minFractionDigits;
    }

    public boolean isParseIntegerOnly() {
        return parseIntegerOnly;
    }

    public void setParseIntegerOnly(boolean value) {
        parseIntegerOnly = value;
    }

    public boolean isGroupingUsed() {
        return groupingUsed;
    }

    public void setGroupingUsed(boolean value) {
        groupingUsed = value;
    }

    public int getMaximumIntegerDigits() {
        return maxIntegerDigits;
    }

    public void setMaximumIntegerDigits(int value) {
        maxIntegerDigits = Math.max(0, value);
        minIntegerDigits = Math.min(minIntegerDigits, maxIntegerDigits);
    }

    public int getMinimumIntegerDigits() {
        return minIntegerDigits;
    }

    public void setMinimumIntegerDigits(int value) {
        minIntegerDigits = Math.max(0, value);
        maxIntegerDigits = Math.max(minIntegerDigits, maxIntegerDigits);
    }

    public int getMaximumFractionDigits() {
        return maxFractionDigits;
    }

    public void setMaximumFractionDigits(int value) {
        maxFractionDigits = Math.max(0, value);
        minFractionDigits = Math.min(minFractionDigits, maxFractionDigits);
    }

    public int getMinimumFractionDigits() {
        return minFractionDigits;
    }

    public void setMinimumFractionDigits(int value) {
        minFractionDigits = Math.max(0, value);
        maxFractionDigits = Math.max(minFractionDigits, maxFractionDigits);
    }

    public Currency getCurrency() {
        throw new UnsupportedOperationException();
    }

    public void setCurrency(Currency currency) {
        throw new UnsupportedOperationException();
    }

    public RoundingMode getRoundingMode() {
        throw new UnsupportedOperationException();
    }

    public void setRoundingMode(RoundingMode mode) {
        throw new UnsupportedOperationException();
    }

    /** The parts of a formatted number. */
    public static class Field extends Format.Field {
        public static final Field INTEGER = new Field("integer");
        public static final Field FRACTION = new Field("fraction");
        public static final Field EXPONENT = new Field("exponent");
        public static final Field DECIMAL_SEPARATOR = new Field("decimal separator");
        public static final Field SIGN = new Field("sign");
        public static final Field GROUPING_SEPARATOR = new Field("grouping separator");
        public static final Field EXPONENT_SYMBOL = new Field("exponent symbol");
        public static final Field PERCENT = new Field("percent");
        public static final Field PERMILLE = new Field("per mille");
        public static final Field CURRENCY = new Field("currency");
        public static final Field EXPONENT_SIGN = new Field("exponent sign");
        public static final Field PREFIX = new Field("prefix");
        public static final Field SUFFIX = new Field("suffix");

        protected Field(String name) {
            super(name);
        }
    }
}
