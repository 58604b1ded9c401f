package java.text;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The characters of formatted numbers. They start out English in every locale. */
public class DecimalFormatSymbols implements Cloneable, Serializable {
    private char zeroDigit = '0';
    private char groupingSeparator = ',';
    private char decimalSeparator = '.';
    private char monetaryGroupingSeparator = ',';
    private char monetaryDecimalSeparator = '.';
    private char perMill = '\u2030';
    private char percent = '%';
    private char digit = '#';
    private char patternSeparator = ';';
    private char minusSign = '-';
    private String infinity = "\u221e";
    private String notANumber = "NaN";
    private String exponentSeparator = "E";
    private String currencySymbol = "\u00a4";
    private String currencyCode = "XXX";

    public DecimalFormatSymbols() {
        this(Locale.getDefault(Locale.Category.FORMAT));
    }

    public DecimalFormatSymbols(Locale locale) {
        if (!locale.getCountry().isEmpty()) {
            try {
                Currency currency = Currency.getInstance(locale);
                setCurrency(currency == null ? getCurrency() : currency);
            } catch (IllegalArgumentException unknownCountry) {
                // The generic symbol stays.
            }
        }
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    public static final DecimalFormatSymbols getInstance() {
        return new DecimalFormatSymbols();
    }

    public static final DecimalFormatSymbols getInstance(Locale locale) {
        return new DecimalFormatSymbols(locale);
    }

    public char getZeroDigit() {
        return zeroDigit;
    }

    public void setZeroDigit(char value) {
        zeroDigit = value;
    }

    public char getGroupingSeparator() {
        return groupingSeparator;
    }

    public void setGroupingSeparator(char value) {
        groupingSeparator = value;
    }

    public char getDecimalSeparator() {
        return decimalSeparator;
    }

    public void setDecimalSeparator(char value) {
        decimalSeparator = value;
    }

    public char getMonetaryGroupingSeparator() {
        return monetaryGroupingSeparator;
    }

    public void setMonetaryGroupingSeparator(char value) {
        monetaryGroupingSeparator = value;
    }

    public char getMonetaryDecimalSeparator() {
        return monetaryDecimalSeparator;
    }

    public void setMonetaryDecimalSeparator(char value) {
        monetaryDecimalSeparator = value;
    }

    public char getPerMill() {
        return perMill;
    }

    public void setPerMill(char value) {
        perMill = value;
    }

    public char getPercent() {
        return percent;
    }

    public void setPercent(char value) {
        percent = value;
    }

    public char getDigit() {
        return digit;
    }

    public void setDigit(char value) {
        digit = value;
    }

    public char getPatternSeparator() {
        return patternSeparator;
    }

    public void setPatternSeparator(char value) {
        patternSeparator = value;
    }

    public char getMinusSign() {
        return minusSign;
    }

    public void setMinusSign(char value) {
        minusSign = value;
    }

    public String getInfinity() {
        return infinity;
    }

    public void setInfinity(String value) {
        infinity = value;
    }

    public String getNaN() {
        return notANumber;
    }

    public void setNaN(String value) {
        notANumber = value;
    }

    public String getExponentSeparator() {
        return exponentSeparator;
    }

    public void setExponentSeparator(String value) {
        exponentSeparator = Objects.requireNonNull(value);
    }

    public String getCurrencySymbol() {
        return currencySymbol;
    }

    public void setCurrencySymbol(String value) {
        currencySymbol = value;
    }

    public String getInternationalCurrencySymbol() {
        return currencyCode;
    }

    public void setInternationalCurrencySymbol(String value) {
        currencyCode = value;
        Currency currency = getCurrency();
        currencySymbol = currency == null ? currencySymbol : currency.getSymbol();
    }

    public Currency getCurrency() {
        try {
            return currencyCode == null ? null : Currency.getInstance(currencyCode);
        } catch (IllegalArgumentException unknownCode) {
            return null;
        }
    }

    public void setCurrency(Currency currency) {
        String code = currency.getCurrencyCode();
        currencySymbol = currency.getSymbol();
        currencyCode = code;
    }

    @Override
    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    private List<String> state() {
        char[] chars = {
            zeroDigit, groupingSeparator, decimalSeparator, monetaryGroupingSeparator,
            monetaryDecimalSeparator, perMill, percent, digit, patternSeparator, minusSign
        };
        return Arrays.asList(
                new String(chars),
                infinity,
                notANumber,
                exponentSeparator,
                currencySymbol,
                currencyCode);
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof DecimalFormatSymbols other
                && getClass() == other.getClass()
                && state().equals(other.state());
    }

    @Override
    public int hashCode() {
        return state().hashCode();
    }
}
