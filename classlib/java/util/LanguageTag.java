package java.util;

import java.util.function.Predicate;

/** The parts of a BCP 47 language tag, with its grammar. */
final class LanguageTag {
    /** In private use, this introduces variants that the grammar does not allow. */
    private static final String VARIANT_MARK = "lvariant";

    String language = "";
    String script = "";
    String region = "";
    String variant = "";
    /** Every extension but 'u', which is held as attributes and keywords. */
    final Map<Character, String> extensions = new TreeMap<>();
    Set<String> attributes = new TreeSet<>();
    Map<String, String> keywords = new TreeMap<>();

    /** Unless it is strict, parsing ignores the first ill-formed subtag and all after it. */
    static LanguageTag parse(String text, boolean strict) {
        LanguageTag tag = new LanguageTag();
        ArrayDeque<String> rest = new ArrayDeque<>(Arrays.asList(text.split("-", -1)));
        String language = take(rest, LanguageTag::isLanguage, 1);
        if (!language.isEmpty()) {
            String extended = take(rest, subtag -> isLetters(subtag, 3, 3), 3);
            if (!extended.isEmpty()) {
                language = extended.substring(0, 3);
            }
            tag.language = language.equals("und") ? "" : language;
            tag.script = take(rest, LanguageTag::isScript, 1);
            tag.region = take(rest, LanguageTag::isRegion, 1);
            tag.variant = take(rest, LanguageTag::isVariant, rest.size()).replace('-', '_');
        }
        while (!rest.isEmpty() && isSingleton(rest.peek())) {
            String singleton = rest.poll();
            char key = Character.toLowerCase(singleton.charAt(0));
            String value = take(rest, valueRule(key), rest.size());
            if (value.isEmpty() || (language.isEmpty() && key != 'x')) {
                rest.push(singleton);
                break;
            }
            tag.setExtension(key, value);
        }
        if (strict && !rest.isEmpty()) {
            String subtag = rest.peek();
            throw new IllformedLocaleException(
                    subtag.isEmpty() ? "Empty subtag" : "Invalid subtag: " + subtag,
                    text.length() - String.join("-", rest).length());
        }
        return tag;
    }

    private static String take(ArrayDeque<String> rest, Predicate<String> rule, int limit) {
        StringJoiner taken = new StringJoiner("-");
        for (int i = 0; i < limit && !rest.isEmpty() && rule.test(rest.peek()); i++) {
            taken.add(rest.poll());
        }
        return taken.toString();
    }

    private static ArrayDeque<String> subtags(String text) {
        return new ArrayDeque<>(Arrays.asList(text.replace('_', '-').split("-")));
    }

    private static Predicate<String> valueRule(char key) {
        return subtag -> isAlphanumeric(subtag, key == 'x' ? 1 : 2, 8);
    }

    void setExtension(char key, String text) {
        checked(String.valueOf(key), LanguageTag::isSingleton, "extension key");
        char lowerKey = Character.toLowerCase(key);
        String value = checkedList(text, valueRule(lowerKey), "extension value");
        if (lowerKey == 'u') {
            setUnicodeExtension(subtags(Locale.lowerAscii(value)));
        } else if (value.isEmpty()) {
            extensions.remove(lowerKey);
        } else {
            extensions.put(lowerKey, value);
        }
    }

    private void setUnicodeExtension(ArrayDeque<String> rest) {
        Set<String> newAttributes = new TreeSet<>();
        Map<String, String> newKeywords = new TreeMap<>();
        while (!rest.isEmpty()) {
            String subtag = rest.poll();
            if (subtag.length() == 2) {
                newKeywords.putIfAbsent(subtag, take(rest, LanguageTag::isWord, rest.size()));
            } else if (!subtag.isEmpty()) {
                newAttributes.add(subtag);
            }
        }
        attributes = newAttributes;
        keywords = newKeywords;
    }

    void setKeyword(String key, String type) {
        if (!isAlphanumeric(key, 2, 2)) {
            throw new IllformedLocaleException("Ill-formed Unicode locale keyword key: " + key, 0);
        }
        if (type == null) {
            keywords.remove(Locale.lowerAscii(key));
        } else {
            String value = checkedList(type, LanguageTag::isWord, "Unicode locale keyword type");
            keywords.put(Locale.lowerAscii(key), Locale.lowerAscii(value));
        }
    }

    Map<Character, String> allExtensions() {
        Map<Character, String> all = new TreeMap<>(extensions);
        String unicode = String.join("-", attributes);
        for (Map.Entry<String, String> keyword : keywords.entrySet()) {
            unicode = Locale.joinPresent("-", unicode, keyword.getKey(), keyword.getValue());
        }
        if (!unicode.isEmpty()) {
            all.put('u', unicode);
        }
        return all;
    }

    private String formatExtensions(String privateUse) {
        String text = "";
        for (Map.Entry<Character, String> entry : allExtensions().entrySet()) {
            if (entry.getKey() != 'x') {
                text = Locale.joinPresent("-", text, entry.getKey() + "-" + entry.getValue());
            }
        }
        return privateUse.isEmpty() ? text : Locale.joinPresent("-", text, "x", privateUse);
    }

    Locale toLocale() {
        ArrayDeque<String> rest = subtags(extensions.getOrDefault('x', ""));
        String privateUse = take(rest, subtag -> !subtag.equals(VARIANT_MARK), rest.size());
        rest.poll();
        String titled = script;
        if (!script.isEmpty()) {
            titled = Locale.upperAscii(script).charAt(0) + Locale.lowerAscii(script.substring(1));
        }
        return new Locale(
                Locale.canonicalLanguage(language),
                titled,
                Locale.upperAscii(region),
                Locale.joinPresent("_", variant, String.join("_", rest)),
                Locale.lowerAscii(formatExtensions(privateUse)));
    }

    String format() {
        ArrayDeque<String> rest = subtags(variant);
        String regular = take(rest, LanguageTag::isVariant, rest.size());
        String irregular = take(rest, valueRule('x'), rest.size());
        String privateUse = extensions.getOrDefault('x', "");
        if (!irregular.isEmpty()) {
            privateUse = Locale.joinPresent("-", privateUse, VARIANT_MARK, irregular);
        }
        String tail =
                Locale.joinPresent(
                        "-",
                        script,
                        isRegion(region) ? region : "",
                        regular,
                        formatExtensions(privateUse));
        if (!isLanguage(language) && tail.startsWith("x-")) {
            return tail;
        }
        return Locale.joinPresent("-", isLanguage(language) ? language : "und", tail);
    }

    static String checked(String subtag, Predicate<String> rule, String what) {
        if (subtag == null || subtag.isEmpty()) {
            return "";
        }
        if (!rule.test(subtag)) {
            throw new IllformedLocaleException("Ill-formed " + what + ": " + subtag, 0);
        }
        return subtag;
    }

    static String checkedList(String text, Predicate<String> rule, String what) {
        if (text == null || text.isEmpty()) {
            return "";
        }
        String list = text.replace('_', '-');
        int index = 0;
        for (String subtag : list.split("-", -1)) {
            if (!rule.test(subtag)) {
                throw new IllformedLocaleException("Ill-formed " + what + ": " + text, index);
            }
            index += subtag.length() + 1;
        }
        return list;
    }

    static String checkedAttribute(String attribute) {
        if (!isWord(attribute)) {
            throw new IllformedLocaleException(
                    "Ill-formed Unicode locale attribute: " + attribute, 0);
        }
        return Locale.lowerAscii(attribute);
    }

    static boolean isLanguage(String subtag) {
        return isLetters(subtag, 2, 8);
    }

    static boolean isScript(String subtag) {
        return isLetters(subtag, 4, 4);
    }

    static boolean isRegion(String subtag) {
        return isLetters(subtag, 2, 2) || consistsOf(subtag, 3, 3, false, true);
    }

    static boolean isVariant(String subtag) {
        return isAlphanumeric(subtag, 4, 8) && (subtag.length() > 4 || subtag.charAt(0) <= '9');
    }

    static boolean isSingleton(String subtag) {
        return isAlphanumeric(subtag, 1, 1);
    }

    private static boolean isWord(String subtag) {
        return isAlphanumeric(subtag, 3, 8);
    }

    private static boolean isLetters(String subtag, int min, int max) {
        return consistsOf(subtag, min, max, true, false);
    }

    static boolean isAlphanumeric(String subtag, int min, int max) {
        return consistsOf(subtag, min, max, true, true);
    }

    private static boolean consistsOf(
            String subtag, int min, int max, boolean letters, boolean digits) {
        for (int i = 0; i < subtag.length(); i++) {
            char c = subtag.charAt(i);
            boolean isLetter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
            if (!(letters && isLetter) && !(digits && c >= '0' && c <= '9')) {
                return false;
            }
        }
        return subtag.length() >= min && subtag.length() <= max;
    }
}
