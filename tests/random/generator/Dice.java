import java.util.List;
import java.util.SplittableRandom;

/** Every choice that the generator makes, so that a seed gives one program everywhere. */
final class Dice {
    private static final List<String> INTS = List.of("0", "1", "(-1)", "2", "7", "31", "32", "33",
            "63", "64", "127", "128", "(-128)", "255", "32767", "32768", "(-32769)", "65535",
            "16777217", "Integer.MAX_VALUE", "Integer.MIN_VALUE");
    private static final List<String> LONGS = List.of("0L", "1L", "(-1L)", "3L", "64L",
            "0x7fffffffL", "0x80000000L", "0xffffffffL", "0x100000000L", "(-0x80000000L)",
            "0x20000020000001L", "Long.MAX_VALUE", "Long.MIN_VALUE");
    private static final List<String> REALS = List.of("0.0", "(-0.0)", "1.0", "(-1.0)", "2.0",
            "0.1", "(-2.5)", "2147483648.0", "(-2147483649.0)", "9.223372036854775808e18", "1e-42");
    private static final List<String> LIMITS = List.of("NaN", "NaN", "POSITIVE_INFINITY",
            "NEGATIVE_INFINITY", "MAX_VALUE", "MIN_VALUE");
    private static final List<String> STRINGS =
            List.of("\"takt\"", "\"Aa__\"", "\"BB__\"", "\"caf\\u00e9\"", "\"\\u20ac\\ud800\\0x\"");

    private final SplittableRandom random;
    /** Each program has a type that half its code uses, which makes long runs of like steps. */
    private final Type favourite;

    Dice(long seed) {
        random = new SplittableRandom(seed);
        favourite = pick(List.of(Type.INT, Type.INT, Type.INT, Type.LONG, Type.FLOAT, Type.DOUBLE));
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean oneIn(int count) {
        return below(count) == 0;
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    String pick(String... choices) {
        return pick(List.of(choices));
    }

    String sometimes(int oneIn, String text) {
        return oneIn(oneIn) ? text : "";
    }

    Type numericType() {
        return oneIn(2) ? favourite : pick(Type.NUMERIC);
    }

    Type elementType() {
        return oneIn(2) ? favourite : pick(Type.ELEMENTS);
    }

    Type anyType() {
        return oneIn(6) ? elementType().array() : oneIn(8) ? Type.PROGRAM : elementType();
    }

    /** Most are near an edge of some type's range. `type` is a primitive type or String. */
    String literal(Type type) {
        return switch (type.name()) {
            case "boolean" -> pick("true", "false");
            case "int" -> oneIn(2) ? pick(INTS) : "(" + (random.nextInt() >> below(32)) + ")";
            case "long" -> oneIn(2) ? pick(LONGS) : "(" + (random.nextLong() >> below(64)) + "L)";
            case "float" -> oneIn(6) ? "Float." + pick(LIMITS) : "((float) " + real() + ")";
            case "double" -> oneIn(6) ? "Double." + pick(LIMITS) : real();
            case "String" -> pick(STRINGS);
            default -> "((%s) %s)".formatted(type, literal(Type.INT));
        };
    }

    private String real() {
        return oneIn(2) ? pick(REALS) : "(%de%d)".formatted(below(20001) - 10000, below(9) - 6);
    }
}
