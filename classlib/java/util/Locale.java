package java.util;

import java.io.Serializable;
import takt.internal.VM;

/** A language and region. Any locale exists as a value, but all of them behave as English does. */
public final class Locale implements Cloneable, Serializable {
    public static final Locale ROOT = constant("", "");
    public static final Locale ENGLISH = constant("en", "");
    public static final Locale FRENCH = constant("fr", "");
    public static final Locale GERMAN = constant("de", "");
    public static final Locale ITALIAN = constant("it", "");
    public static final Locale JAPANESE = constant("ja", "");
    public static final Locale KOREAN = constant("ko", "");
    public static final Locale CHINESE = constant("zh", "");
    public static final Locale SIMPLIFIED_CHINESE = constant("zh", "CN");
    public static final Locale TRADITIONAL_CHINESE = constant("zh", "TW");
    public static final Locale FRANCE = constant("fr", "FR");
    public static final Locale GERMANY = constant("de", "DE");
    public static final Locale ITALY = constant("it", "IT");
    public static final Locale JAPAN = constant("ja", "JP");
    public static final Locale KOREA = constant("ko", "KR");
    public static final Locale UK = constant("en", "GB");
    public static final Locale US = constant("en", "US");
    public static final Locale CANADA = constant("en", "CA");
    public static final Locale CANADA_FRENCH = constant("fr", "CA");
    public static final Locale CHINA = SIMPLIFIED_CHINESE;
    public static final Locale PRC = SIMPLIFIED_CHINESE;
    public static final Locale TAIWAN = TRADITIONAL_CHINESE;
    public static final char PRIVATE_USE_EXTENSION = 'x';
    public static final char UNICODE_LOCALE_EXTENSION = 'u';

    // Null until first asked for, so that using a constant does not load the system properties.
    private static volatile Locale generalDefault;
    // Null while they follow the general default.
    private static volatile Locale displayDefault;
    private static volatile Locale formatDefault;

    private final String language;
    private final String script;
    private final String country;
    private final String variant;
    /** As in a language tag, in canonical order: "u-ca-buddhist-x-lab". */
    private final String extensions;

    Locale(String language, String script, String country, String variant, String extensions) {
        this.language = language;
        this.script = script;
        this.country = country;
        this.variant = variant;
        this.extensions = extensions;
    }

    public Locale(String language, String country, String variant) {
        this(canonicalLanguage(language), "", upperAscii(country), variant.toString(), "");
    }

    public Locale(String language, String country) {
        this(language, country, "");
    }

    public Locale(String language) {
        this(language, "", "");
    }

    private static Locale constant(String language, String country) {
        return new Locale(language, "", country, "", "");
    }

    private static synchronized Locale configuredDefault() {
        if (generalDefault == null) {
            int area = VM.enterAreaOf(null);
            try {
                generalDefault =
                        new Locale(
                                System.getProperty("user.language", "en"),
                                System.getProperty("user.country", ""),
                                System.getProperty("user.variant", ""));
            } finally {
                VM.leaveArea(area);
            }
        }
        return generalDefault;
    }

    static String canonicalLanguage(String language) {
        String code = lowerAscii(language);
        return switch (code) {
            case "iw" -> "he";
            case "ji" -> "yi";
            case "in" -> "id";
            default -> code;
        };
    }

    static String lowerAscii(String text) {
        return shiftLetters(text, 'A', 'a');
    }

    static String upperAscii(String text) {
        return shiftLetters(text, 'a', 'A');
    }

    private static String shiftLetters(String text, char from, char to) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] >= from && chars[i] < from + 26) {
                chars[i] = (char) (chars[i] - from + to);
            }
        }
        return new String(chars);
    }

    public static Locale getDefault() {
        Locale locale = generalDefault;
        return locale != null ? locale : configuredDefault();
    }

    public static Locale getDefault(Category category) {
        boolean forFormats = Objects.requireNonNull(category) == Category.FORMAT;
        return orDefault(forFormats ? formatDefault : displayDefault);
    }

    /** Spares a formatter from loading Category. */
    static Locale formatDefault() {
        return orDefault(formatDefault);
    }

    private static Locale orDefault(Locale locale) {
        return locale != null ? locale : getDefault();
    }

    public static synchronized void setDefault(Locale locale) {
        generalDefault = Objects.requireNonNull(locale, "Can't set default locale to NULL");
        displayDefault = null;
        formatDefault = null;
    }

    public static synchronized void setDefault(Category category, Locale locale) {
        Objects.requireNonNull(category, "Category cannot be NULL");
        Objects.requireNonNull(locale, "Can't set default locale to NULL");
        if (category == Category.FORMAT) {
            formatDefault = locale;
        } else {
            displayDefault = locale;
        }
    }

    public static Locale[] getAvailableLocales() {
        return new Locale[] {ROOT, ENGLISH, US};
    }

    public static String[] getISOCountries() {
        return LocaleCodes.countries(IsoCountryCode.PART1_ALPHA2);
    }

    public static Set<String> getISOCountries(IsoCountryCode type) {
        return Set.of(LocaleCodes.countries(type));
    }

    public static String[] getISOLanguages() {
        return LocaleCodes.languages();
    }

    public String getLanguage() {
        return language;
    }

    public String getScript() {
        return script;
    }

    public String getCountry() {
        return country;
    }

    public String getVariant() {
        return variant;
    }

    public boolean hasExtensions() {
        return !extensions.isEmpty();
    }

    public Locale stripExtensions() {
        return hasExtensions() ? new Locale(language, script, country, variant, "") : this;
    }

    public String getExtension(char key) {
        if (!LanguageTag.isSingleton(String.valueOf(key))) {
            throw new IllegalArgumentException("Ill-formed extension key: " + key);
        }
        return tag().allExtensions().get(Character.toLowerCase(key));
    }

    public Set<Character> getExtensionKeys() {
        return Collections.unmodifiableSet(tag().allExtensions().keySet());
    }

    public Set<String> getUnicodeLocaleAttributes() {
        return Collections.unmodifiableSet(tag().attributes);
    }

    public String getUnicodeLocaleType(String key) {
        if (!LanguageTag.isAlphanumeric(key, 2, 2)) {
            throw new IllegalArgumentException("Ill-formed Unicode locale key: " + key);
        }
        return tag().keywords.get(lowerAscii(key));
    }

    public Set<String> getUnicodeLocaleKeys() {
        return Collections.unmodifiableSet(tag().keywords.keySet());
    }

    private LanguageTag tag() {
        LanguageTag tag = LanguageTag.parse("und-" + extensions, false);
        tag.language = language;
        tag.script = script;
        tag.region = country;
        tag.variant = variant;
        return tag;
    }

    @Override
    public final String toString() {
        StringBuilder text = new StringBuilder(language);
        String suffix = joinPresent("_", script, extensions);
        boolean hasTail = !variant.isEmpty() || !suffix.isEmpty();
        if (!country.isEmpty() || (!language.isEmpty() && hasTail)) {
            text.append('_').append(country);
            if (!variant.isEmpty()) {
                text.append('_').append(variant);
            }
            if (!suffix.isEmpty()) {
                text.append("_#").append(suffix);
            }
        }
        return text.toString();
    }

    static String joinPresent(String separator, String... parts) {
        StringBuilder text = new StringBuilder();
        for (String part : parts) {
            if (!part.isEmpty()) {
                text.append(text.length() == 0 ? "" : separator).append(part);
            }
        }
        return text.toString();
    }

    public String toLanguageTag() {
        return tag().format();
    }

    public static Locale forLanguageTag(String languageTag) {
        return LanguageTag.parse(languageTag, false).toLocale();
    }

    public String getISO3Language() throws MissingResourceException {
        String code = language.length() == 3 ? language : LocaleCodes.longLanguage(language);
        return requireCode(code, "language code for " + language, "ShortLanguage");
    }

    public String getISO3Country() throws MissingResourceException {
        String code = LocaleCodes.longCountry(country);
        return requireCode(code, "country code for " + country, "ShortCountry");
    }

    private String requireCode(String code, String what, String key) {
        if (code == null) {
            throw new MissingResourceException(
                    "Couldn't find 3-letter " + what, "FormatData_" + this, key);
        }
        return code;
    }

    public final String getDisplayLanguage() {
        return getDisplayLanguage(orDefault(displayDefault));
    }

    public String getDisplayLanguage(Locale inLocale) {
        Objects.requireNonNull(inLocale);
        return LocaleCodes.name(language);
    }

    public String getDisplayScript() {
        return getDisplayScript(orDefault(displayDefault));
    }

    public String getDisplayScript(Locale inLocale) {
        Objects.requireNonNull(inLocale);
        return LocaleCodes.name(script);
    }

    public final String getDisplayCountry() {
        return getDisplayCountry(orDefault(displayDefault));
    }

    public String getDisplayCountry(Locale inLocale) {
        Objects.requireNonNull(inLocale);
        return LocaleCodes.name(country);
    }

    public final String getDisplayVariant() {
        return getDisplayVariant(orDefault(displayDefault));
    }

    public String getDisplayVariant(Locale inLocale) {
        Objects.requireNonNull(inLocale);
        return variant.replace("_", ", ");
    }

    public final String getDisplayName() {
        return getDisplayName(orDefault(displayDefault));
    }

    public String getDisplayName(Locale inLocale) {
        String name =
                joinPresent(
                        ", ",
                        getDisplayLanguage(inLocale),
                        getDisplayScript(inLocale),
                        getDisplayCountry(inLocale),
                        getDisplayVariant(inLocale));
        int comma = name.indexOf(", ");
        return comma < 0 ? name : name.substring(0, comma) + " (" + name.substring(comma + 2) + ")";
    }

    @Override
    public Object clone() {
        return new Locale(language, script, country, variant, extensions);
    }

    @Override
    public int hashCode() {
        int hash = language.hashCode();
        hash = 31 * hash + script.hashCode();
        hash = 31 * hash + country.hashCode();
        hash = 31 * hash + variant.hashCode();
        return hash ^ extensions.hashCode();
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof Locale other
                && language.equals(other.language)
                && script.equals(other.script)
                && country.equals(other.country)
                && variant.equals(other.variant)
                && extensions.equals(other.extensions);
    }

    public static List<Locale> filter(
            List<LanguageRange> priorityList, Collection<Locale> locales, FilteringMode mode) {
        List<Locale> matches = new ArrayList<>();
        for (String tag : filterTags(priorityList, tagsOf(locales), mode)) {
            matches.add(forLanguageTag(tag));
        }
        return matches;
    }

    public static List<Locale> filter(
            List<LanguageRange> priorityList, Collection<Locale> locales) {
        return filter(priorityList, locales, FilteringMode.AUTOSELECT_FILTERING);
    }

    public static List<String> filterTags(
            List<LanguageRange> priorityList, Collection<String> tags, FilteringMode mode) {
        return LanguageMatching.filter(priorityList, tags, mode);
    }

    public static List<String> filterTags(
            List<LanguageRange> priorityList, Collection<String> tags) {
        return filterTags(priorityList, tags, FilteringMode.AUTOSELECT_FILTERING);
    }

    public static Locale lookup(List<LanguageRange> priorityList, Collection<Locale> locales) {
        String tag = lookupTag(priorityList, tagsOf(locales));
        return tag == null ? null : forLanguageTag(tag);
    }

    public static String lookupTag(List<LanguageRange> priorityList, Collection<String> tags) {
        return LanguageMatching.lookup(priorityList, tags);
    }

    private static List<String> tagsOf(Collection<Locale> locales) {
        List<String> tags = new ArrayList<>();
        for (Locale locale : locales) {
            tags.add(locale.toLanguageTag());
        }
        return tags;
    }

    /** The uses that have a default locale of their own. */
    public enum Category {
        DISPLAY,
        FORMAT
    }

    /** The parts of ISO 3166. */
    public enum IsoCountryCode {
        PART1_ALPHA2,
        PART1_ALPHA3,
        PART3
    }

    /** How filtering treats ranges with a wildcard among their subtags. */
    public enum FilteringMode {
        AUTOSELECT_FILTERING,
        EXTENDED_FILTERING,
        IGNORE_EXTENDED_RANGES,
        MAP_EXTENDED_RANGES,
        REJECT_EXTENDED_RANGES
    }

    /** A weighted pattern for language tags (RFC 4647). */
    public static final class LanguageRange {
        public static final double MAX_WEIGHT = 1.0;
        public static final double MIN_WEIGHT = 0.0;

        private final String range;
        private final double weight;

        public LanguageRange(String range) {
            this(range, MAX_WEIGHT);
        }

        public LanguageRange(String range, double weight) {
            this.range = lowerAscii(range);
            this.weight = weight;
            if (weight < MIN_WEIGHT || weight > MAX_WEIGHT) {
                throw new IllegalArgumentException("weight=" + weight);
            }
            if (!this.range.matches("([a-z]{1,8}|\\*)(-([a-z0-9]{1,8}|\\*))*")) {
                throw new IllegalArgumentException("range=" + this.range);
            }
        }

        public String getRange() {
            return range;
        }

        public double getWeight() {
            return weight;
        }

        public static List<LanguageRange> parse(String ranges) {
            return LanguageMatching.parse(ranges);
        }

        public static List<LanguageRange> parse(String ranges, Map<String, List<String>> map) {
            return mapEquivalents(parse(ranges), map);
        }

        public static List<LanguageRange> mapEquivalents(
                List<LanguageRange> priorityList, Map<String, List<String>> map) {
            return LanguageMatching.mapEquivalents(priorityList, map);
        }

        @Override
        public int hashCode() {
            return 37 * (37 * 17 + range.hashCode()) + Double.hashCode(weight);
        }

        @Override
        public boolean equals(Object object) {
            return object instanceof LanguageRange other
                    && range.equals(other.range)
                    && weight == other.weight;
        }

        @Override
        public String toString() {
            return weight == MAX_WEIGHT ? range : range + ";q=" + weight;
        }
    }

    /** Builds a locale from parts that are checked against BCP 47. */
    public static final class Builder {
        private LanguageTag tag = new LanguageTag();

        public Builder() {}

        public Builder setLocale(Locale locale) {
            Builder checked = new Builder();
            checked.tag = locale.tag();
            checked.setLanguage(locale.language).setScript(locale.script);
            checked.setRegion(locale.country).setVariant(locale.variant);
            tag = checked.tag;
            return this;
        }

        public Builder setLanguageTag(String languageTag) {
            tag = LanguageTag.parse(languageTag, true);
            return this;
        }

        public Builder setLanguage(String language) {
            tag.language = LanguageTag.checked(language, LanguageTag::isLanguage, "language");
            return this;
        }

        public Builder setScript(String script) {
            tag.script = LanguageTag.checked(script, LanguageTag::isScript, "script");
            return this;
        }

        public Builder setRegion(String region) {
            tag.region = LanguageTag.checked(region, LanguageTag::isRegion, "region");
            return this;
        }

        public Builder setVariant(String variant) {
            tag.variant =
                    LanguageTag.checkedList(variant, LanguageTag::isVariant, "variant")
                            .replace('-', '_');
            return this;
        }

        public Builder setExtension(char key, String value) {
            tag.setExtension(key, value);
            return this;
        }

        public Builder setUnicodeLocaleKeyword(String key, String type) {
            tag.setKeyword(key, type);
            return this;
        }

        public Builder addUnicodeLocaleAttribute(String attribute) {
            tag.attributes.add(LanguageTag.checkedAttribute(attribute));
            return this;
        }

        public Builder removeUnicodeLocaleAttribute(String attribute) {
            tag.attributes.remove(LanguageTag.checkedAttribute(attribute));
            return this;
        }

        public Builder clear() {
            tag = new LanguageTag();
            return this;
        }

        public Builder clearExtensions() {
            tag.extensions.clear();
            tag.attributes.clear();
            tag.keywords.clear();
            return this;
        }

        public Locale build() {
            return tag.toLocale();
        }
    }
}
