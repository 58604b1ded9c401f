package java.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.Locale;
import java.util.Objects;
import takt.internal.DigitString;

/** Formats and parses decimal numbers by a pattern. This class holds the settings. */
public class DecimalFormat extends NumberFormat {
    static final String GENERAL_PATTERN = "#,##0.###";
    /** No double has more digits than these. */
    private static final int DOUBLE_INTEGER_PLACES = 309;
    private static final int DOUBLE_FRACTION_PLACES = 340;
    private static final String MINUS = "\0-";

    DecimalFormatSymbols symbols;
    /** Zero unless the notation is scientific. */
    int exponentDigits;
    boolean monetary;
    // These four are templates; see Affix.
    private String positivePrefix;
    private String positiveSuffix;
    private String negativePrefix;
    private String negativeSuffix;
    private int multiplier = 1;
    private int groupingSize = 3;
    private boolean separatorAlwaysShown;
    private boolean parseBigDecimal;
    private RoundingMode roundingMode = RoundingMode.HALF_EVEN;

    public DecimalFormat() {
        this(GENERAL_PATTERN);
    }

    public DecimalFormat(String pattern) {
        this(pattern, new DecimalFormatSymbols());
    }

    public DecimalFormat(String pattern, DecimalFormatSymbols symbols) {
        this.symbols = (DecimalFormatSymbols) symbols.clone();
        apply(pattern, standardSyntax());
    }

    private static DecimalFormatSymbols standardSyntax() {
        return new DecimalFormatSymbols(Locale.ROOT);
    }

    @Override
    public final StringBuffer format(Object number, StringBuffer out, FieldPosition position) {
        if (number instanceof Double || number instanceof Integer) {
            return super.format(number, out, position);
        }
        Object exact = number instanceof BigInteger whole ? new BigDecimal(whole) : number;
        if (!(exact instanceof BigDecimal decimal)) {
            return super.format(number, out, position);
        }
        BigDecimal value = decimal.multiply(BigDecimal.valueOf(multiplier));
        String unscaled = value.unscaledValue().abs().toString();
        return new NumberWriter(this, value.signum() < 0, out, position)
                .write(new DigitString(unscaled, -value.scale()), 0);
    }

    @Override
    public StringBuffer format(double number, StringBuffer out, FieldPosition position) {
        boolean negative = (Double.compare(number, 0) < 0) != (multiplier < 0);
        double magnitude = Math.abs(number * multiplier);
        NumberWriter writer = new NumberWriter(this, negative, out, position);
        if (!Double.isFinite(magnitude)) {
            return writer.writeNonFinite(magnitude);
        }
        writer.limitPlaces(DOUBLE_INTEGER_PLACES, DOUBLE_FRACTION_PLACES);
        return writer.write(DigitString.of(magnitude), magnitude);
    }

    @Override
    public StringBuffer format(long number, StringBuffer out, FieldPosition position) {
        if (multiplier != 1) {
            return format(BigDecimal.valueOf(number), out, position);
        }
        String digits = Long.toString(number).substring(number < 0 ? 1 : 0);
        NumberWriter writer = new NumberWriter(this, number < 0, out, position);
        writer.limitPlaces(DOUBLE_INTEGER_PLACES, DOUBLE_FRACTION_PLACES);
        return writer.write(new DigitString(digits, 0), 0);
    }

    @Override
    public Number parse(String text, ParsePosition position) {
        return new NumberReader(this, text, position).read();
    }

    char decimalSeparator() {
        return monetary ? symbols.getMonetaryDecimalSeparator() : symbols.getDecimalSeparator();
    }

    char groupingSeparator() {
        return monetary ? symbols.getMonetaryGroupingSeparator() : symbols.getGroupingSeparator();
    }

    public DecimalFormatSymbols getDecimalFormatSymbols() {
        return (DecimalFormatSymbols) symbols.clone();
    }

    public void setDecimalFormatSymbols(DecimalFormatSymbols newSymbols) {
        symbols = (DecimalFormatSymbols) newSymbols.clone();
    }

    public String getPositivePrefix() {
        return Affix.expand(positivePrefix, symbols);
    }

    public void setPositivePrefix(String value) {
        positivePrefix = Affix.literal(value);
    }

    public String getNegativePrefix() {
        return Affix.expand(negativePrefix, symbols);
    }

    public void setNegativePrefix(String value) {
        negativePrefix = Affix.literal(value);
    }

    public String getPositiveSuffix() {
        return Affix.expand(positiveSuffix, symbols);
    }

    public void setPositiveSuffix(String value) {
        positiveSuffix = Affix.literal(value);
    }

    public String getNegativeSuffix() {
        return Affix.expand(negativeSuffix, symbols);
    }

    public void setNegativeSuffix(String value) {
        negativeSuffix = Affix.literal(value);
    }

    public int getMultiplier() {
        return multiplier;
    }

    public void setMultiplier(int value) {
        multiplier = value;
    }

    public boolean isDecimalSeparatorAlwaysShown() {
        return separatorAlwaysShown;
    }

    public void setDecimalSeparatorAlwaysShown(boolean value) {
        separatorAlwaysShown = value;
    }

    public boolean isParseBigDecimal() {
        return parseBigDecimal;
    }

    public void setParseBigDecimal(boolean value) {
        parseBigDecimal = value;
    }

    @Override
    public RoundingMode getRoundingMode() {
        return roundingMode;
    }

    @Override
    public void setRoundingMode(RoundingMode value) {
        roundingMode = Objects.requireNonNull(value);
    }

    @Override
    public Currency getCurrency() {
        return symbols.getCurrency();
    }

    @Override
    public void setCurrency(Currency currency) {
        DecimalFormatSymbols changed = getDecimalFormatSymbols();
        changed.setCurrency(currency);
        symbols = changed;
    }

    public int getGroupingSize() {
        return groupingSize;
    }

    public void setGroupingSize(int value) {
        if (value < 0 || value > Byte.MAX_VALUE) {
            throw new IllegalArgumentException("newValue is out of valid range. value: " + value);
        }
        groupingSize = value;
    }

    @Override
    public boolean equals(Object object) {
        return super.equals(object)
                && object instanceof DecimalFormat other
                && getPositivePrefix().equals(other.getPositivePrefix())
                && getPositiveSuffix().equals(other.getPositiveSuffix())
                && getNegativePrefix().equals(other.getNegativePrefix())
                && getNegativeSuffix().equals(other.getNegativeSuffix())
                && multiplier == other.multiplier
                && groupingSize == other.groupingSize
                && separatorAlwaysShown == other.separatorAlwaysShown
                && parseBigDecimal == other.parseBigDecimal
                && exponentDigits == other.exponentDigits
                && roundingMode == other.roundingMode
                && symbols.equals(other.symbols);
    }

    @Override
    public int hashCode() {
        return super.hashCode() * 37 + getPositivePrefix().hashCode();
    }

    public String toPattern() {
        return toPattern(standardSyntax());
    }

    public String toLocalizedPattern() {
        return toPattern(symbols);
    }

    private String toPattern(DecimalFormatSymbols syntax) {
        String number = numberPattern(syntax);
        String pattern =
                Affix.toPattern(positivePrefix, syntax)
                        + number
                        + Affix.toPattern(positiveSuffix, syntax);
        if (getNegativeSuffix().equals(getPositiveSuffix())
                && getNegativePrefix().equals(symbols.getMinusSign() + getPositivePrefix())) {
            return pattern;
        }
        return pattern
                + syntax.getPatternSeparator()
                + Affix.toPattern(negativePrefix, syntax)
                + number
                + Affix.toPattern(negativeSuffix, syntax);
    }

    private String numberPattern(DecimalFormatSymbols syntax) {
        StringBuilder pattern = new StringBuilder();
        int required = getMinimumIntegerDigits();
        int places =
                exponentDigits > 0
                        ? getMaximumIntegerDigits()
                        : Math.max(groupingSize, required) + 1;
        for (int left = places; left > 0; left--) {
            if (left < places && endsGroup(left)) {
                pattern.append(syntax.getGroupingSeparator());
            }
            pattern.append(left <= required ? syntax.getZeroDigit() : syntax.getDigit());
        }
        if (getMaximumFractionDigits() > 0 || separatorAlwaysShown) {
            pattern.append(syntax.getDecimalSeparator());
        }
        for (int i = 0; i < Math.min(getMaximumFractionDigits(), DOUBLE_FRACTION_PLACES); i++) {
            boolean shown = i < getMinimumFractionDigits();
            pattern.append(shown ? syntax.getZeroDigit() : syntax.getDigit());
        }
        if (exponentDigits > 0) {
            pattern.append(syntax.getExponentSeparator());
            pattern.append(String.valueOf(syntax.getZeroDigit()).repeat(exponentDigits));
        }
        return pattern.toString();
    }

    /** Whether a grouping separator stands before the last so many integer digits. */
    boolean endsGroup(int digitsLeft) {
        return isGroupingUsed() && groupingSize > 0 && digitsLeft % groupingSize == 0;
    }

    public void applyPattern(String pattern) {
        apply(pattern, standardSyntax());
    }

    public void applyLocalizedPattern(String pattern) {
        apply(pattern, symbols);
    }

    private void apply(String pattern, DecimalFormatSymbols syntax) {
        NumberPattern positive = new NumberPattern(pattern, 0, syntax);
        String prefix = positive.prefix.toString();
        String suffix = positive.suffix.toString();
        String minusPrefix = MINUS + prefix;
        String minusSuffix = suffix;
        boolean money = positive.monetary;
        if (positive.end < pattern.length()) {
            NumberPattern negative = new NumberPattern(pattern, positive.end, syntax);
            if (!prefix.contentEquals(negative.prefix) || !suffix.contentEquals(negative.suffix)) {
                minusPrefix = negative.prefix.toString();
                minusSuffix = negative.suffix.toString();
            }
            money |= negative.monetary;
        }
        positivePrefix = prefix;
        positiveSuffix = suffix;
        negativePrefix = minusPrefix;
        negativeSuffix = minusSuffix;
        monetary = money;
        exponentDigits = positive.exponentDigits;
        separatorAlwaysShown = positive.point == 0 || positive.point == positive.digits();
        int integerPlaces = positive.point >= 0 ? positive.point : positive.digits();
        int fractionPlaces = positive.digits() - integerPlaces;
        setMinimumIntegerDigits(integerPlaces - positive.leading);
        setMaximumIntegerDigits(exponentDigits > 0 ? integerPlaces : Integer.MAX_VALUE);
        setMaximumFractionDigits(pattern.isEmpty() ? Integer.MAX_VALUE : fractionPlaces);
        setMinimumFractionDigits(fractionPlaces - positive.trailing);
        if (!pattern.isEmpty()) {
            setGroupingUsed(positive.group > 0);
            groupingSize = Math.max(positive.group, 0);
            multiplier = positive.multiplier;
        }
    }
}
