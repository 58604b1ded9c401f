import java.nio.CharBuffer;

/** Random edits of a StringBuilder and a StringBuffer, with indexes that are often out of range. */
public class RandomBuilders {
    private static final String[] PIECES = {
        "a", "bc", "defghijk", "\u00e9", "\ud83d\ude00", "\udc00"
    };

    public static void main(String[] args) {
        RandomCases cases = new RandomCases(9, 12_000, args);
        while (cases.more()) {
            StringBuilder builder = new StringBuilder(cases.nextInt(8));
            StringBuffer buffer = new StringBuffer(cases.text(3, PIECES));
            for (int step = 0; step < 20; step++) {
                String t = cases.text(3, PIECES);
                int i = cases.nextInt(builder.length() + 3) - 1;
                int j = i + cases.nextInt(6) - 1;
                int choice = cases.nextInt(20);
                String on = " " + choice + " " + t + " " + i + " " + j;
                cases.check("builder" + on, () -> edit(builder, choice, t, i, j) + "|" + builder);
                cases.check("buffer" + on, () -> edit(buffer, builder, choice, t, i, j));
            }
        }
        StringBuilder growing = new StringBuilder();
        for (int i = 0; i < 12; i++) {
            Cases.print(growing.append("x".repeat(i * i)).capacity());
        }
        growing.trimToSize();
        Cases.print(growing.capacity(), new StringBuffer("abc").capacity());
    }

    private static Object edit(StringBuilder b, int choice, String t, int i, int j) {
        switch (choice) {
            case 0 -> b.append(t).append((String) null).append('c').append(i < j);
            case 1 -> b.append(i).append(Long.MIN_VALUE >> j).append(i / 4.0).append(j / 8f);
            case 2 -> b.append(t, i % 4, j % 5);
            case 3 -> b.append(t.toCharArray(), i % 4, j % 5);
            case 4 -> b.append(CharBuffer.wrap(t)).appendCodePoint(i * 20_000);
            case 5 -> b.append(b, i, j);
            case 6 -> b.insert(i, t).insert(j, 'c');
            case 7 -> b.insert(i, t, 1, 3);
            case 8 -> b.insert(i, t.toCharArray(), 1, 2);
            case 9 -> b.insert(i, j).insert(i, (Object) null).insert(i, 0.5);
            case 10 -> b.delete(i, j);
            case 11 -> b.deleteCharAt(i);
            case 12 -> b.replace(i, j, t);
            case 13 -> b.reverse();
            case 14 -> b.setLength(j);
            case 15 -> b.setCharAt(i, 'z');
            case 16 -> {
                return b.substring(i, j) + b.charAt(j);
            }
            case 17 -> {
                return b.indexOf(t, i) + " " + b.lastIndexOf(t, j) + " " + b.lastIndexOf(t);
            }
            case 18 -> {
                return b.codePointAt(i) + " " + b.codePointBefore(j) + " " + b.codePointCount(i, j);
            }
            default -> {
                return b.compareTo(new StringBuilder(t));
            }
        }
        return b.length();
    }

    private static Object edit(
            StringBuffer b, StringBuilder other, int choice, String t, int i, int j) {
        return switch (choice % 7) {
            case 0 -> b.append(t).append(i).append('c');
            case 1 -> b.insert(i, t);
            case 2 -> b.delete(i, j + 10);
            case 3 -> b.replace(i, j, t).reverse();
            case 4 -> b.length() < 20 ? b.append(b).append(other) : b.deleteCharAt(j);
            case 5 -> new StringBuilder().append(b).indexOf(t);
            default -> b.substring(i);
        };
    }
}
