package java.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import takt.internal.DigitString;

/** Rounds and lays out one number for a DecimalFormat. */
final class NumberWriter {
    private static final int NO_NUMBER = -1;

    private final DecimalFormat format;
    private final boolean negative;
    private final StringBuffer out;
    private final FieldPosition position;
    private final StringBuilder text = new StringBuilder();
    private int minInteger;
    private int maxInteger;
    private int minFraction;
    private int maxFraction;

    NumberWriter(DecimalFormat format, boolean negative, StringBuffer out, FieldPosition position) {
        this.format = format;
        this.negative = negative;
        this.out = out;
        this.position = position;
        limitPlaces(Integer.MAX_VALUE, Integer.MAX_VALUE);
        position.clear();
    }

    void limitPlaces(int integer, int fraction) {
        minInteger = Math.min(format.getMinimumIntegerDigits(), integer);
        maxInteger = Math.min(format.getMaximumIntegerDigits(), integer);
        minFraction = Math.min(format.getMinimumFractionDigits(), fraction);
        maxFraction = Math.min(format.getMaximumFractionDigits(), fraction);
    }

    StringBuffer writeNonFinite(double magnitude) {
        if (Double.isNaN(magnitude)) {
            field(NumberFormat.INTEGER_FIELD, "integer", format.symbols.getNaN());
        } else {
            affix(negative ? format.getNegativePrefix() : format.getPositivePrefix());
            field(NumberFormat.INTEGER_FIELD, "integer", format.symbols.getInfinity());
            affix(negative ? format.getNegativeSuffix() : format.getPositiveSuffix());
        }
        return out.append(text);
    }

    /** If the digits only identify a double, that double settles ties; if exact, pass 0. */
    StringBuffer write(DigitString digits, double binary) {
        affix(negative ? format.getNegativePrefix() : format.getPositivePrefix());
        if (format.exponentDigits > 0) {
            long significant = (long) maxInteger + maxFraction;
            round(digits, significant == 0 ? digits.count : significant, binary);
            scientific(digits);
        } else {
            round(digits, (long) digits.point + maxFraction, binary);
            fixed(digits);
        }
        affix(negative ? format.getNegativeSuffix() : format.getPositiveSuffix());
        return out.append(text);
    }

    private void round(DigitString digits, long kept, double binary) {
        if (kept < digits.count) {
            // As on OpenJDK, a value below a tenth of the last place is zero in every mode.
            digits.round((int) kept, kept >= 0 && roundsUp(digits, (int) kept, binary));
        }
    }

    private boolean roundsUp(DigitString digits, int kept, double binary) {
        RoundingMode mode = format.getRoundingMode();
        if (mode == RoundingMode.UNNECESSARY) {
            throw new ArithmeticException(
                    "Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY");
        }
        if (mode == RoundingMode.UP || mode == RoundingMode.DOWN) {
            return mode == RoundingMode.UP;
        }
        if (mode == RoundingMode.CEILING || mode == RoundingMode.FLOOR) {
            return negative == (mode == RoundingMode.FLOOR);
        }
        if (digits.digit(kept) != 5 || kept + 1 < digits.count) {
            return digits.digit(kept) >= 5;
        }
        int excess = binary == 0 ? 0 : new BigDecimal(binary).compareTo(BigDecimal.valueOf(binary));
        if (excess != 0) {
            return excess > 0;
        }
        return mode == RoundingMode.HALF_UP
                || (mode == RoundingMode.HALF_EVEN && digits.digit(kept - 1) % 2 == 1);
    }

    private void fixed(DigitString digits) {
        int integerPlaces = Math.min(Math.max(minInteger, digits.point), maxInteger);
        int fractionPlaces = Math.max(minFraction, digits.count - digits.point);
        int start = text.length();
        for (int left = integerPlaces; left > 0; left--) {
            digit(digits.digit(digits.point - left));
            if (left > 1 && format.endsGroup(left - 1)) {
                field(NO_NUMBER, "grouping separator", String.valueOf(format.groupingSeparator()));
            }
        }
        if (integerPlaces == 0 && fractionPlaces == 0) {
            digit(0);
        }
        mark(NumberFormat.INTEGER_FIELD, "integer", start);
        fraction(digits, digits.point, fractionPlaces);
    }

    private void scientific(DigitString digits) {
        int integerPlaces = minInteger;
        if (maxInteger > 1 && maxInteger > minInteger) {
            // Engineering notation: the exponent is a multiple of the maximum.
            integerPlaces = digits.isZero() ? 1 : Math.floorMod(digits.point - 1, maxInteger) + 1;
        }
        int start = text.length();
        for (int place = 0; place < integerPlaces; place++) {
            digit(digits.digit(place));
        }
        mark(NumberFormat.INTEGER_FIELD, "integer", start);
        int places = Math.max(digits.count, minInteger + minFraction);
        fraction(digits, integerPlaces, Math.max(places - integerPlaces, 0));
        field(NO_NUMBER, "exponent symbol", format.symbols.getExponentSeparator());
        int exponent = digits.isZero() ? 0 : digits.point - integerPlaces;
        if (exponent < 0) {
            field(NO_NUMBER, "exponent sign", String.valueOf(format.symbols.getMinusSign()));
        }
        String magnitude = Integer.toString(Math.abs(exponent));
        start = text.length();
        int zeros = Math.max(format.exponentDigits - magnitude.length(), 0);
        for (int i = -zeros; i < magnitude.length(); i++) {
            digit(i < 0 ? 0 : magnitude.charAt(i) - '0');
        }
        mark(NO_NUMBER, "exponent", start);
    }

    private void fraction(DigitString digits, int firstPlace, int places) {
        if (places > 0 || format.isDecimalSeparatorAlwaysShown()) {
            field(NO_NUMBER, "decimal separator", String.valueOf(format.decimalSeparator()));
        }
        int start = text.length();
        for (int i = 0; i < places; i++) {
            digit(digits.digit((long) firstPlace + i));
        }
        mark(NumberFormat.FRACTION_FIELD, "fraction", start);
    }

    private void digit(int value) {
        text.append((char) (format.symbols.getZeroDigit() + value));
    }

    private void affix(String affix) {
        if (position.getFieldAttribute() != null) {
            markWithin(affix, "sign", String.valueOf(format.symbols.getMinusSign()));
            markWithin(affix, "percent", String.valueOf(format.symbols.getPercent()));
            markWithin(affix, "per mille", String.valueOf(format.symbols.getPerMill()));
            markWithin(affix, "currency", format.symbols.getCurrencySymbol());
        }
        text.append(affix);
    }

    private void markWithin(String affix, String name, String symbol) {
        if (affix.contains(symbol)) {
            int start = out.length() + text.length() + affix.indexOf(symbol);
            position.offer(NO_NUMBER, name, start, start + symbol.length());
        }
    }

    private void field(int number, String name, String content) {
        text.append(content);
        mark(number, name, text.length() - content.length());
    }

    private void mark(int number, String name, int start) {
        position.offer(number, name, out.length() + start, out.length() + text.length());
    }
}
