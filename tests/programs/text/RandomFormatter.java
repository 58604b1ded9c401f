import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;

/** Random specifiers, well formed or not, applied to random arguments. */
public class RandomFormatter {
    private static final double[] SPECIAL = {
        0, -0.0, Double.NaN, 1 / 0.0, -1 / 0.0, Double.MAX_VALUE, Double.MIN_NORMAL,
        0x0.00123p-1022, 0.5, 9.5, 0.05, 99.995, 999999.5, 0.0001, 0.00009999995, 1e100, 1e-100
    };

    private static RandomCases random;

    public static void main(String[] args) {
        random = new RandomCases(1, 4000, args);
        while (random.more()) {
            String conversion =
                    random.pick(
                            "d", "d", "x", "X", "o", "f", "f", "f", "e", "E", "g", "G", "a", "A",
                            "s", "S", "b", "B", "c", "C", "h", "%", "n", "D", "q", "t", "");
            String format = "[%" + modifiers(conversion) + conversion + "]";
            Object[] values = {argument(conversion), argument(conversion)};
            random.check(
                    format + Arrays.toString(values),
                    () -> String.format(Locale.ROOT, "%b" + format, values));
        }
    }

    private static String modifiers(String conversion) {
        if (conversion.equalsIgnoreCase("a")) {
            // With a sign or padded digits, OpenJDK 17 miscounts the zeros that fill the width.
            return random.pick("", "+", "#", " ", "(", "-30", "25") + random.pick("", precision());
        }
        String index = random.oneIn(8) ? random.pick("1$", "2$", "3$", "0$", "9999999999$") : "";
        String flags = random.text(random.nextInt(4), "-", "#", "+", " ", "0", ",", "(", "<");
        String width = random.oneIn(4) ? "" : String.valueOf(1 + random.nextInt(24));
        boolean precise = random.oneIn("dxXocC".contains(conversion) ? 20 : 2);
        return index + flags + width + (precise ? precision() : "");
    }

    private static String precision() {
        return random.oneIn(40) ? random.pick(".", ".99999999999") : "." + random.nextInt(16);
    }

    private static Object argument(String conversion) {
        boolean floating = "feEgGaA".contains(conversion);
        long bits = random.nextLong() >> random.nextInt(64);
        long digits = bits % 1000000000000L;
        int kind = random.oneIn(6) ? random.nextInt(13) : random.nextInt(5) + (floating ? 5 : 0);
        return switch (kind) {
            case 0 -> (byte) bits;
            case 1 -> (short) bits;
            case 2 -> (int) bits;
            case 3 -> bits;
            case 4 -> BigInteger.valueOf(bits).pow(1 + random.nextInt(3));
            case 5 -> SPECIAL[random.nextInt(SPECIAL.length)];
            case 6 -> (bits % 100000) / 64f;
            case 7, 8 -> Double.parseDouble(digits + "e" + (random.nextInt(24) - 20));
            case 9 -> BigDecimal.valueOf(digits == 0 ? 7 : digits, random.nextInt(24) - 6);
            case 10 -> random.pick("", "text", "stra\u00dfe", "a longer piece of text");
            case 11 -> random.nextBoolean() ? (Object) 'x' : (Object) false;
            default -> null;
        };
    }
}
