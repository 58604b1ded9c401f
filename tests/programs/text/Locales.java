import java.util.Currency;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.TreeSet;

/** Locales as values, language tags and ranges, currencies, and the search for bundles. */
public class Locales {
    public static void main(String[] args) {
        Locale.setDefault(Locale.US);
        Locale[] made = {
            Locale.ROOT, Locale.UK, Locale.TAIWAN, new Locale("DE", "de", "POSIX"),
            new Locale("iw"), new Locale("", "fr"), new Locale("en", "", "a_b"),
            new Locale("", "", "lone")
        };
        for (Locale locale : made) {
            Cases.print(locale, locale.toLanguageTag(), locale.hashCode(), locale.getISO3Country());
        }
        Cases.print(Locale.UK.getDisplayName(), Locale.FRENCH.getDisplayLanguage());
        Cases.show("long code", new Locale("qq")::getISO3Language);
        String tags =
                "en-latn-us sl-rozaj-1994 und-DE x-mine en-u-nu-thai-ca-buddhist-a-bb-x-Lab"
                        + " zh-yue-HK en-US-x-lvariant-Mac en--US 12 de-a es-419 en-u-attr-co";
        for (String tag : tags.split(" ")) {
            Locale locale = Locale.forLanguageTag(tag);
            Cases.print(locale, locale.toLanguageTag(), locale.getExtensionKeys());
            Cases.print(locale.getUnicodeLocaleType("nu"), locale.getExtension('u'));
            Cases.showType(tag, () -> new Locale.Builder().setLanguageTag(tag).build());
        }
        Locale.Builder builder = new Locale.Builder().setLocale(Locale.CANADA).setScript("cyrl");
        Cases.print(
                builder.setUnicodeLocaleKeyword("CO", "Phonebk").setExtension('t', "ab").build());
        Cases.show("region", () -> builder.setRegion("Canada"));
        Cases.print(Currency.getInstance(Locale.JAPAN).getDefaultFractionDigits());
        Cases.print(Currency.getInstance("EUR").getNumericCode(), Currency.getInstance(Locale.UK));
        Cases.showType("currency", () -> Currency.getInstance("ABC"));
        ranges();
        bundles();
    }

    private static void ranges() {
        List<Locale.LanguageRange> wishes =
                Locale.LanguageRange.parse("en;q=0.5, pt-BR, en-GB;q=0");
        List<String> offered = List.of("en-GB", "en-Latn-US", "pt", "pt-BR", "es");
        Cases.print(wishes, Locale.filterTags(wishes, offered), Locale.lookupTag(wishes, offered));
        Cases.print(Locale.filterTags(Locale.LanguageRange.parse("*-US"), offered));
        Cases.print(Locale.LanguageRange.parse("pt-BR", Map.of("pt", List.of("pt", "gl"))));
    }

    private static void bundles() {
        for (Locale locale : List.of(Locale.ROOT, Locale.GERMANY, Locale.FRENCH, Locale.UK)) {
            ResourceBundle bundle = ResourceBundle.getBundle("Locales$Texts", locale);
            Cases.print(
                    bundle.getLocale(), bundle.getString("hello"), new TreeSet<>(bundle.keySet()));
            Cases.print(bundle == ResourceBundle.getBundle("Locales$Texts", locale));
            Cases.show("key", () -> bundle.getObject("none"));
        }
        Cases.show("bundle", () -> ResourceBundle.getBundle("Nowhere"));
        ResourceBundle.Control strict =
                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_CLASS);
        Cases.print(ResourceBundle.getBundle("Locales$Texts", Locale.FRENCH, strict).getLocale());
        Locale detailed = Locale.forLanguageTag("sr-Latn-RS-1994");
        for (Locale each : strict.getCandidateLocales("b", detailed)) {
            Cases.print(strict.toBundleName("a.b", each));
        }
    }

    public static class Texts extends ListResourceBundle {
        @Override
        protected Object[][] getContents() {
            return new Object[][] {{"hello", "root"}, {"shared", 1}};
        }
    }

    public static class Texts_de extends ListResourceBundle {
        @Override
        protected Object[][] getContents() {
            return new Object[][] {{"hello", "Hallo"}, {"extra", 2}};
        }
    }

    public static class Texts_en_US extends ListResourceBundle {
        @Override
        protected Object[][] getContents() {
            return new Object[][] {{"hello", "Hi"}};
        }
    }
}
