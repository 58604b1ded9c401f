import java.util.Arrays;

/** Corners that random texts do not reach: context in case mapping, enums and bad arguments. */
public class TextCorners {
    enum Sign {
        PLUS,
        MINUS {
            @Override
            public String toString() {
                return "-";
            }
        }
    }

    public static void main(String[] args) {
        String[] sigmas = {"S", "AS", "ASA", "AS A", "A S", "AS.", "A.S", "AS'A", "SS"};
        for (String text : sigmas) {
            Cases.print(text.replace('S', '\u03a3').toLowerCase());
        }
        String[] words = {"b", "A", "\u00c9", "a", "B", "\u00e9a", "_"};
        Arrays.sort(words, String.CASE_INSENSITIVE_ORDER);
        Cases.print((Object) words);

        String text = "unchanged";
        Cases.print(text.substring(0) == text, text.trim() == text, text.toLowerCase() == text,
                text.replace('x', 'y') == text, text.concat("") == text);
        Cases.print(Sign.MINUS, Sign.MINUS.name(), Sign.MINUS.getDeclaringClass(),
                Sign.MINUS.compareTo(Sign.PLUS));
        Cases.show("valueOf", () -> Sign.valueOf("MINUS"));
        Cases.show("valueOf", () -> Sign.valueOf("-"));
        Cases.show("valueOf", () -> Sign.valueOf(null));
        Cases.show("charAt", () -> text.charAt(9));
        Cases.show("String", () -> new String(new byte[2], 1, 2));
        Cases.show("String", () -> new String(new byte[2], "no such charset"));
        Cases.show("String", () -> new String(new int[] {0x110000}, 0, 1));
        Cases.show("toString", () -> Character.toString(-1));
        Cases.show("forDigit", () -> Character.forDigit(11, 12) + "" + Character.forDigit(12, 12));
        Cases.show("StringBuilder", () -> new StringBuilder(-1));
        Cases.show("formatted", () -> "%s=%03d".formatted("n", 7).transform(String::length));
        try {
            System.out.println(text.repeat(Integer.MAX_VALUE).length());
        } catch (OutOfMemoryError e) {
            System.out.println(e.getMessage());
        }
    }
}
