import java.lang.Character.UnicodeBlock;
import java.lang.Character.UnicodeScript;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Blocks and scripts, by code point, by name and in patterns. */
public class UnicodeSets {
    static void named(Function<String, Object> lookUp, String... names) {
        for (String name : names) {
            try {
                System.out.println(name + ": " + lookUp.apply(name));
            } catch (IllegalArgumentException unknown) {
                System.out.println(name + ": " + unknown);
            }
        }
    }

    public static void main(String[] args) {
        UnicodeBlock previous = null;
        int scripts = 0;
        for (int c = 0; c <= Character.MAX_CODE_POINT; c += c < 0x20000 ? 1 : 16) {
            scripts = scripts * 31 + UnicodeScript.of(c).ordinal();
            UnicodeBlock block = c % 16 == 0 ? UnicodeBlock.of(c) : previous;
            if (block != previous) {
                System.out.printf("%x %s %x%n", c, block, scripts);
                previous = block;
            }
        }
        System.out.println(Arrays.toString(UnicodeScript.values()));
        System.out.println(UnicodeBlock.of('\u3042') == UnicodeBlock.HIRAGANA);
        named(UnicodeBlock::forName, "Basic Latin", "latin-1supplement", "CJK_COMPATIBILITY",
                "Greek and Coptic", "Cyrillic Supplement", "SURROGATES_AREA", "Klingon", "");
        named(UnicodeScript::forName, "latin", "Cyrl", "zyyy", "Thai", "Modi", "Old_Italic", "Yi",
                "Hant", "    ");
        named(code -> UnicodeBlock.of(Integer.parseInt(code)), "-1", "1114112");
        named(code -> UnicodeScript.of(Integer.parseInt(code)), "-1");
        String text = "a\u03b2\u1200\u0c05\ud83d\ude00\ud800\udf00";
        for (String name : List.of("IsEthiopic", "sc=Telu", "InOldItalic", "IsCommon")) {
            Pattern pattern = Pattern.compile("\\p{" + name + "}");
            System.out.println(name.toLowerCase(Locale.ROOT) + " "
                    + pattern.matcher(text).results().map(match -> match.start()).toList());
        }
    }
}
