import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Random patterns against random texts: matches, groups, regions, hitEnd and requireEnd. */
public class RandomRegex {
    private static final String[] LETTERS = {
        "a", "a", "a", "b", "b", "c", "A", "1", " ", "\n", "\r", "\u00e9", "\ud83d\ude00"
    };

    private static RandomCases random;

    public static void main(String[] args) {
        random = new RandomCases(2, 2000, args);
        while (random.more()) {
            String flags =
                    random.oneIn(3) ? "(?" + random.text(3, "i", "m", "s", "d", "u") + ")" : "";
            String regex = flags + alternatives(2);
            String text = random.text(9, LETTERS);
            int from = random.oneIn(4) ? text.offsetByCodePoints(0, text.isEmpty() ? 0 : 1) : 0;
            boolean cut = from > 0 && from < text.length() && text.endsWith("a");
            int to = text.length() - (cut ? 1 : 0);
            int bounds = random.nextInt(4);
            random.check(
                    regex + " on " + text + " " + from + "-" + to + " " + bounds,
                    () -> {
                        Matcher matcher = Pattern.compile(regex).matcher(text);
                        matcher.useAnchoringBounds(bounds < 2).useTransparentBounds(bounds % 2 > 0);
                        return describeAll(matcher, from, to);
                    });
        }
    }

    private static String describeAll(Matcher matcher, int from, int to) {
        StringBuilder out = new StringBuilder();
        describe(out, matcher, matcher.region(from, to).matches());
        describe(out, matcher, matcher.region(from, to).lookingAt());
        matcher.region(from, to);
        while (describe(out, matcher, matcher.find())) {
            out.append('+');
        }
        return out.toString();
    }

    private static boolean describe(StringBuilder out, Matcher matcher, boolean found) {
        out.append('[').append(matcher.hitEnd() ? "E" : "");
        out.append(found && matcher.requireEnd() ? "R" : "");
        for (int group = 0; found && group <= matcher.groupCount(); group++) {
            out.append(' ').append(matcher.start(group)).append(':').append(matcher.end(group));
        }
        out.append(']');
        return found;
    }

    private static String alternatives(int depth) {
        StringBuilder regex = new StringBuilder();
        for (int i = random.nextInt(3); i >= 0; i--) {
            regex.append(term(depth));
        }
        return random.oneIn(4) ? regex + "|" + random.pick("", alternatives(depth)) : "" + regex;
    }

    private static String term(int depth) {
        return switch (random.nextInt(depth > 0 ? 12 : 8)) {
            case 0 -> random.pick("^", "$", "\\b", "\\B", "\\A", "\\z", "\\Z", "\\G", "\\1", "\\2");
            case 1, 2, 3, 4 -> letter() + quantifier();
            case 5, 6, 7 -> characterClass() + quantifier();
            case 8, 9 ->
                    random.pick("(", "(", "(?:") + alternatives(depth - 1) + ")" + quantifier();
            case 10 -> random.pick("(?=", "(?!", "(?>", "(?i:") + alternatives(depth - 1) + ")";
            default ->
                    random.pick("(?<=", "(?<!")
                            + random.text(2, "a", "b?", "(.)", "\\w{1,2}", "(?:ab|c)", "[^a]")
                            + ")";
        };
    }

    private static String letter() {
        return random.pick(LETTERS).replace("\ud83d\ude00", "\\x{1f600}");
    }

    private static String characterClass() {
        if (random.nextBoolean()) {
            return random.pick(
                    ".", ".", "\\w", "\\W", "\\s", "\\S", "\\d", "\\p{L}", "\\p{Lu}", "\\R");
        }
        String members = letter() + random.text(2, "a-c", "\\d", "[^a]", "\\s", "B");
        return random.pick("[", "[^") + members + random.pick("", "", "&&[^b]", "&&\\w") + "]";
    }

    private static String quantifier() {
        if (random.nextBoolean()) {
            return "";
        }
        return random.pick("*", "*", "+", "+", "?", "{2}", "{1,2}", "{0,3}", "{2,}")
                + random.pick("", "", "", "?", "+");
    }
}
