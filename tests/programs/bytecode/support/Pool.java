import java.util.HashMap;
import java.util.Map;

/**
 * A constant pool. Constants are spelt utf8:x, int:1, float:1, long:1, double:1, class:A, string:x,
 * type:()V, nat:name:I, field:A.name:I, method:A.name:()V, imethod:A.name:()V, handle:KIND:MEMBER,
 * condy:BOOTSTRAP:name:I and indy:BOOTSTRAP:name:()V. #7 is index 7, whatever it holds.
 */
final class Pool {
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Bytes entries = new Bytes();
    private int count = 1;

    /** A constant that does not say its kind is of the usual one. */
    int index(String usualKind, String word) {
        int colon = word.indexOf(':');
        boolean saysKind = word.startsWith("#") || colon > 0 && word.lastIndexOf('.', colon) < 0;
        return index(saysKind ? word : usualKind + ":" + word);
    }

    int index(String constant) {
        if (constant.startsWith("#")) {
            return Integer.parseInt(constant.substring(1));
        }
        Integer index = indexes.get(constant);
        if (index == null) {
            index = add(encode(before(':', constant), after(':', constant)));
            indexes.put(constant, index);
            if (constant.startsWith("long:") || constant.startsWith("double:")) {
                count++;
            }
        }
        return index;
    }

    int add(Bytes entry) {
        entries.add(entry);
        return count++;
    }

    /** Reads { ITEM... }. An item is b:N, N or i:N for 1, 2 or 4 bytes, or a constant's index. */
    Bytes readItems(Words words) {
        Bytes out = new Bytes();
        words.expect("{");
        while (!words.accept("}")) {
            String item = words.next();
            if (item.startsWith("b:")) {
                out.u1(Integer.decode(item.substring(2)));
            } else if (item.startsWith("i:")) {
                out.u4(Integer.decode(item.substring(2)));
            } else {
                out.u2(item.charAt(0) <= '9' ? Integer.decode(item) : index(item));
            }
        }
        return out;
    }

    void addAttribute(Bytes.Table table, String name, Bytes body) {
        table.newEntry().u2(index("utf8:" + name)).u4(body.length()).add(body);
    }

    Bytes toBytes() {
        return new Bytes().u2(count).add(entries);
    }

    private Bytes encode(String kind, String value) {
        Bytes out = new Bytes();
        return switch (kind) {
            case "utf8" -> ascii(out.u1(1), value);
            case "int" -> out.u1(3).u4(Integer.parseInt(value));
            case "float" -> out.u1(4).u4(Float.floatToIntBits(Float.parseFloat(value)));
            case "long" -> out.u1(5).u8(Long.parseLong(value));
            case "double" -> out.u1(6).u8(Double.doubleToLongBits(Double.parseDouble(value)));
            case "class" -> out.u1(7).u2(index("utf8:" + value));
            case "string" -> out.u1(8).u2(index("utf8:" + value));
            case "field" -> member(out.u1(9), value);
            case "method" -> member(out.u1(10), value);
            case "imethod" -> member(out.u1(11), value);
            case "nat" -> out.u1(12).u2(index("utf8:" + before(':', value)))
                    .u2(index("utf8:" + after(':', value)));
            case "handle" -> out.u1(15).u1(Integer.parseInt(before(':', value)))
                    .u2(index(after(':', value)));
            case "type" -> out.u1(16).u2(index("utf8:" + value));
            case "condy" -> dynamic(out.u1(17), value);
            case "indy" -> dynamic(out.u1(18), value);
            default -> throw new IllegalArgumentException("no kind of constant is called " + kind);
        };
    }

    private Bytes member(Bytes out, String value) {
        return out.u2(index("class:" + before('.', value))).u2(index("nat:" + after('.', value)));
    }

    private Bytes dynamic(Bytes out, String value) {
        return out.u2(Integer.parseInt(before(':', value))).u2(index("nat:" + after(':', value)));
    }

    private static Bytes ascii(Bytes out, String text) {
        out.u2(text.length());
        for (char letter : text.toCharArray()) {
            out.u1(letter);
        }
        return out;
    }

    private static String before(char mark, String text) {
        return text.substring(0, text.indexOf(mark));
    }

    private static String after(char mark, String text) {
        return text.substring(text.indexOf(mark) + 1);
    }
}
