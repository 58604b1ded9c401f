import java.text.DateFormatSymbols;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.Currency;
import java.util.Locale;

/** A program that names no locale gets American English, with its currency. */
public class DefaultLocale {
    public static void main(String[] args) {
        System.out.println(Locale.getDefault() + " " + Currency.getInstance(Locale.getDefault()));
        System.out.println(NumberFormat.getCurrencyInstance().format(1234.5));
        for (String[] zone : DateFormatSymbols.getInstance().getZoneStrings()) {
            if (zone[0].equals("UTC")) {
                System.out.println(Arrays.asList(zone).subList(0, 5));
            }
        }
    }
}
