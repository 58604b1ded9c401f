import java.util.List;
import java.util.Locale;

/** The methods of String on random short texts, with indexes that are often out of range. */
public class RandomStrings {
    private static final String[] PIECES = {
        "a", "a", "A", "b", "ab", ",", ",", ".", " ", "\0", "\u00e9", "\u00df", "\u0130", "I",
        "\u2003", "\ud801\udc00", "\ud801\udc28", "\ud83d"
    };
    private static final String[] LINES = {
        "a", "b ", " ", "  ", "\t", "\n", "\n", "\r", "\r\n", "\\", "\\", "1", "47", "s", "'"
    };

    public static void main(String[] args) {
        RandomCases cases = new RandomCases(8, 40_000, args);
        while (cases.more()) {
            String s = cases.text(8, PIECES);
            int i = cases.nextInt(s.length() + 3) - 1;
            int j = cases.nextInt(s.length() + 3) - 1;
            search(cases, s, cases.text(2, PIECES), i, j);
            transform(cases, s, cases.text(2, PIECES), i, j);
            lines(cases, cases.text(10, LINES), i - 3);
        }
    }

    private static void search(RandomCases cases, String s, String t, int i, int j) {
        String on = " " + s + "|" + t + "|" + i + " " + j;
        int c = t.isEmpty() ? -1 : t.codePointAt(0);
        cases.check("indexOf" + on,
                () -> s.indexOf(t) + " " + s.indexOf(t, i) + " " + s.contains(t));
        cases.check("lastIndexOf" + on, () -> s.lastIndexOf(t) + " " + s.lastIndexOf(t, i));
        cases.check("indexOf" + on, () -> s.indexOf(c) + " " + s.indexOf(c, i));
        cases.check("lastIndexOf" + on, () -> s.lastIndexOf(c) + " " + s.lastIndexOf(c, i));
        cases.check("startsWith" + on,
                () -> s.startsWith(t) + " " + s.startsWith(t, i) + " " + s.endsWith(t));
        cases.check("compareTo" + on,
                () -> s.compareTo(t) + " " + s.equals(t) + " " + s.hashCode());
        cases.check("signum" + on, () -> Integer.signum(s.compareToIgnoreCase(t)));
        cases.check("equalsIgnoreCase" + on, () -> s.equalsIgnoreCase(s.toUpperCase()));
        cases.check("regionMatches" + on,
                () -> s.regionMatches(i, t, 0, j) + " " + s.regionMatches(true, i, t, 0, j));
        cases.check("contentEquals" + on,
                () -> s.contentEquals(new StringBuffer(t)) + " " + CharSequence.compare(s, t));
        cases.check("codePointAt" + on, () -> s.codePointAt(i));
        cases.check("codePointBefore" + on, () -> s.codePointBefore(i));
        cases.check("codePointCount" + on, () -> s.codePointCount(i, j));
        cases.check("offsetByCodePoints" + on, () -> s.offsetByCodePoints(i, j - 3));
        cases.check("codePointAt" + on,
                () -> Character.codePointAt(s.toCharArray(), Math.max(i, 0), j));
        cases.check("offsetByCodePoints" + on,
                () -> Character.offsetByCodePoints(s.toCharArray(), 1, j, i, i % 3 - 1));
    }

    private static void transform(RandomCases cases, String s, String t, int i, int j) {
        String on = " " + s + "|" + t + "|" + i + " " + j;
        cases.check("substring" + on, () -> s.substring(i, j));
        cases.check("String" + on, () -> new String(s.toCharArray(), i, j));
        cases.check("concat" + on, () -> s.concat(t) + t.repeat(i));
        cases.check("replace" + on, () -> s.replace(t, "<>") + s.replace('a', ','));
        cases.check("split" + on, () -> s.split(",", i));
        cases.check("split" + on, () -> s.split("\\."));
        cases.check("split" + on, () -> s.split("a+", i));
        cases.check("join" + on, () -> String.join(t, s, null, s) + String.join(s, List.of(t, t)));
        cases.check("toLowerCase" + on, () -> s.toLowerCase() + s.toUpperCase(Locale.ROOT));
        cases.check("toLowerCase" + on,
                () -> s.toLowerCase(new Locale("tr")) + s.toUpperCase(new Locale("tr")));
        cases.check("trim" + on,
                () -> s.trim() + s.strip() + s.stripLeading() + s.stripTrailing() + s.isBlank());
        cases.check("chars" + on, () -> s.chars().sum());
        cases.check("String" + on,
                () -> new String(s.codePoints().toArray(), 0, s.codePointCount(0, s.length())));
        cases.check("String" + on,
                () -> new String(s.getBytes()) + new String(s.getBytes("ISO-8859-1"), "UTF-8"));
    }

    private static void lines(RandomCases cases, String s, int change) {
        String on = " " + s + "|" + change;
        cases.check("lines" + on, () -> s.lines().toArray());
        cases.check("indent" + on, () -> s.indent(change));
        cases.check("stripIndent" + on, () -> s.stripIndent());
        cases.check("translateEscapes" + on, () -> s.translateEscapes());
    }
}
