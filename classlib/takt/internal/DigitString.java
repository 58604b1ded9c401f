package takt.internal;

/** The decimal digits of a magnitude, to be rounded and laid out: 0.digits * 10^point. */
public final class DigitString {
    private final char[] digits;
    /** The digits in use. Neither the first nor the last is zero, so zero has none. */
    public int count;
    /** How many places precede the decimal point; negative for small magnitudes. */
    public int point;

    /** The value integer * 10^exponent, where the integer has no sign and no leading zero. */
    public DigitString(String integer, int exponent) {
        digits = integer.toCharArray();
        point = digits.length + exponent;
        truncate(digits.length);
    }

    /** The shortest digits that identify a finite magnitude. */
    public static DigitString of(double magnitude) {
        if (magnitude == 0) {
            return new DigitString("", 0);
        }
        Decimal decimal = Decimal.of(magnitude);
        return new DigitString(Long.toString(decimal.digits), decimal.exponent);
    }

    public boolean isZero() {
        return count == 0;
    }

    /** The digit in this place, counted from the first significant one; zero beyond both ends. */
    public int digit(long place) {
        return place >= 0 && place < count ? digits[(int) place] - '0' : 0;
    }

    public void roundHalfUp(long kept) {
        if (kept < count) {
            round((int) kept, digit(kept) >= 5);
        }
    }

    /** Drops the places from {@code kept} on, and if asked adds one to the last that remains. */
    public void round(int kept, boolean up) {
        if (!up) {
            truncate(kept);
            return;
        }
        int last = kept - 1;
        while (last >= 0 && digits[last] == '9') {
            last--;
        }
        if (last >= 0) {
            digits[last]++;
            count = last + 1;
        } else {
            digits[0] = '1';
            count = 1;
            point += kept < 0 ? 1 - kept : 1;
        }
    }

    private void truncate(int kept) {
        while (kept > 0 && digits[kept - 1] == '0') {
            kept--;
        }
        count = kept > 0 ? kept : 0;
        if (count == 0) {
            point = 0;
        }
    }

    /** Appends a range of places, with zeros beyond both ends. */
    public void appendTo(StringBuilder out, long from, long to) {
        long place = from;
        for (; place < 0 && place < to; place++) {
            out.append('0');
        }
        long stored = to < count ? to : count;
        if (place < stored) {
            out.append(digits, (int) place, (int) (stored - place));
            place = stored;
        }
        for (; place < to; place++) {
            out.append('0');
        }
    }
}
