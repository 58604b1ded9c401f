/** Formatting, parsing and bit operations of the whole-number boxes. */
public class Integers {
    private static final String[] PIECES = {
        "-", "+", "0", "0x", "#", "1", "7", "9", "f", "Z", "127", "32768", "2147483647",
        "4294967295", "922337203685477580", "1844674407370955161", "\u0663", " "
    };

    public static void main(String[] args) {
        identities();
        RandomCases cases = new RandomCases(2, 20_000, args);
        while (cases.more()) {
            int radix = cases.nextBoolean() ? 10 : cases.nextInt(38);
            operations(cases, Samples.whole(cases), Samples.whole(cases), radix);
            parse(cases, cases.text(3, PIECES), radix);
        }
    }

    private static void identities() {
        for (int i : new int[] {-129, -128, 0, 127, 128}) {
            Cases.print(Integer.valueOf(i) == Integer.valueOf(i),
                    Long.valueOf(i) == Long.valueOf(i),
                    Short.valueOf((short) i) == Short.valueOf((short) i),
                    Byte.valueOf((byte) i) == Byte.valueOf((byte) i),
                    Character.valueOf((char) i) == Character.valueOf((char) i));
        }
        System.setProperty("size", "0x10");
        System.setProperty("flag", "TRUE");
        Cases.print(Integer.getInteger("size"), Long.getLong("flag", 3), Integer.getInteger(""),
                Boolean.getBoolean("flag"), Boolean.getBoolean("size"), Boolean.TRUE.hashCode());
        Cases.print(int.class, long.class, void.class, Integer.valueOf(1).equals(1L));
        Cases.show("null", () -> Integer.parseInt(null));
        Cases.show("range", () -> Long.parseLong("12", 1, 3, 10));
    }

    private static void operations(RandomCases cases, long x, long y, int radix) {
        String on = " " + x + " " + y + " " + radix;
        int i = (int) x;
        int j = (int) y;
        cases.check("toString" + on, () -> Long.toString(x, radix) + Integer.toString(i, radix));
        cases.check("toUnsignedString" + on,
                () -> Long.toUnsignedString(x, radix) + Integer.toUnsignedString(i, radix));
        cases.check("toHexString" + on, () -> Long.toHexString(x) + Integer.toHexString(i));
        cases.check("toOctalString" + on, () -> Long.toOctalString(x) + Integer.toOctalString(i));
        cases.check("toBinaryString" + on,
                () -> Long.toBinaryString(x) + Integer.toBinaryString(i));
        cases.check("bitCount" + on, () -> Long.bitCount(x) * 99 + Integer.bitCount(i));
        cases.check("numberOfLeadingZeros" + on,
                () -> Long.numberOfLeadingZeros(x) * 99 + Integer.numberOfLeadingZeros(i));
        cases.check("numberOfTrailingZeros" + on,
                () -> Long.numberOfTrailingZeros(x) * 99 + Integer.numberOfTrailingZeros(i));
        cases.check("highestOneBit" + on,
                () -> Long.highestOneBit(x) * 99 + Integer.highestOneBit(i));
        cases.check("lowestOneBit" + on, () -> Long.lowestOneBit(x) * 99 + Integer.lowestOneBit(i));
        cases.check("reverse" + on, () -> Long.reverse(x) * 99 + Integer.reverse(i));
        cases.check("reverseBytes" + on, () -> Long.reverseBytes(x) * 99 + Integer.reverseBytes(i));
        cases.check("signum" + on, () -> Long.signum(x) * 99 + Integer.signum(i));
        cases.check("hashCode" + on, () -> Long.hashCode(x) * 99 + Integer.hashCode(i));
        cases.check("compare" + on, () -> Long.compare(x, y) * 99 + Integer.compare(i, j));
        cases.check("compareUnsigned" + on,
                () -> Long.compareUnsigned(x, y) * 99 + Integer.compareUnsigned(i, j));
        cases.check("divideUnsigned" + on,
                () -> Long.divideUnsigned(x, y) * 99 + Integer.divideUnsigned(i, j));
        cases.check("remainderUnsigned" + on,
                () -> Long.remainderUnsigned(x, y) * 99 + Integer.remainderUnsigned(i, j));
        cases.check("rotateLeft" + on, () -> Long.rotateLeft(x, j) + Integer.rotateRight(i, j));
        cases.check("reverseBytes" + on,
                () -> Short.reverseBytes((short) i) + Byte.compareUnsigned((byte) i, (byte) j));
        cases.check("parseLong" + on, () -> Long.parseLong(Long.toString(x, radix), radix));
        cases.check("parseUnsignedLong" + on,
                () -> Long.parseUnsignedLong(Long.toUnsignedString(x, radix), radix));
    }

    private static void parse(RandomCases cases, String text, int radix) {
        String on = " " + text + " " + radix;
        cases.check("parseByte" + on, () -> Byte.parseByte(text, radix));
        cases.check("parseShort" + on, () -> Short.parseShort(text, radix));
        cases.check("parseInt" + on, () -> Integer.parseInt(text, radix));
        cases.check("parseLong" + on, () -> Long.parseLong(text, radix));
        cases.check("parseInt" + on,
                () -> Integer.parseInt("<" + text + ">", 1, text.length() + 1, 10));
        cases.check("parseUnsignedInt" + on, () -> Integer.parseUnsignedInt(text, radix));
        cases.check("parseUnsignedLong" + on, () -> Long.parseUnsignedLong(text));
        cases.check("decode" + on, () -> Short.decode(text));
        cases.check("decode" + on, () -> Integer.decode(text));
        cases.check("decode" + on, () -> Long.decode(text));
    }
}
