/** String concatenation recipes, literals and boxing. */
public class Concatenation {
    static class Other {
        static String literal() {
            return "shared";
        }
    }

    record Text(String text) {
        @Override
        public String toString() {
            if ("throw".equals(text)) {
                throw new IllegalStateException();
            }
            return text;
        }
    }

    static String codes(String text) {
        StringBuilder codes = new StringBuilder();
        for (char c : text.toCharArray()) {
            codes.append(Integer.toHexString(c)).append(' ');
        }
        return codes.toString();
    }

    static void types(boolean z, byte b, char c, short s, int i, long j, float f, double d) {
        System.out.println("" + z + b + c + s + i + j + f + d);
        System.out.println("z=" + z + ", b=" + b + ", c=" + c + ", j=" + j + ", d=" + d + ".");
        System.out.println(b + s + "|" + b + s + "|" + (c + 1) + (char) (c + 1) + (i + j) + f * d);
    }

    static void references(String nothing, Object object) {
        Show.values("null", nothing + nothing, nothing + 1, "" + object, "<" + new Text(null));
        nothing += null;
        object += "!";
        Show.values("compound", nothing, object, "" + (Integer) 5 + (Character) 'c' + (Long) null);
        Show.result("toString throws", () -> "a" + new Text("throw") + "b");
        Show.values("char array", ("" + (Object) new char[] {'a'}).startsWith("[C@"));
    }

    /** U+0001 and U+0002 are the tags of a recipe, so javac passes such text another way. */
    static void awkwardText(String tag, char high) {
        System.out.println(codes("\1" + tag + "\2" + tag + "a\1b\2" + 1));
        System.out.println(codes("\0" + high + "\ude00\u07ff\u0800\uffff" + tag + "\ud83d\ude00"));
        System.out.print("""
            A text block, \
            "joined",\tescaped\s
              and indented: %s
            """.formatted(tag.length()));
    }

    static void identity(String part, String empty) {
        String built = "sha" + part;
        Show.values("interned", "shared" == Other.literal(), "sha" + "red" == Other.literal(),
                built == "shared", built.intern() == "shared", built.equals("shared"));
        String fresh = part + 12345;
        Show.values("first of its text", fresh.intern() == fresh, (part + 12345).intern() == fresh);
        Show.values("empty", (empty + empty).isEmpty(), (part + empty).hashCode());
    }

    static void boxes(int small, Integer absent) {
        Integer a = small;
        Integer b = small;
        Long wide = (long) small;
        Character letter = 'a';
        letter++;
        Show.values("boxes", a == b, a++ == b, a, wide.equals(b), wide == small, letter);
        Show.values("promoted", small > 0 ? a : (Object) 1.0, small > 0 ? a : Double.valueOf(1));
        Show.result("unboxing null", () -> small > 0 ? absent : 0);
    }

    public static void main(String[] args) {
        types(true, (byte) -128, '\u00e9', (short) -32768, Integer.MIN_VALUE, Long.MIN_VALUE, 1e10f,
                1e-5);
        types(false, (byte) 0, '0', (short) 9, 1_000_000_000, Long.MAX_VALUE, -0f, Double.NaN);
        references(null, null);
        awkwardText("\1\2", '\ud83d');
        identity("red", "");
        boxes(127, null);
    }
}
