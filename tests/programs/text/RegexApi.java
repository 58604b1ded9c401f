import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replacement, splitting, named groups, Unicode classes, and inputs that are long or hostile. */
public class RegexApi {
    public static void main(String[] args) {
        replacing();
        splitting();
        matcherState();
        classes();
        for (String regex : new String[] {"(a", "a{2,1}", "[z-a]", "(?<1>a)", "(?<=(a|bc)*)x"}) {
            Cases.show(regex, () -> Pattern.compile(regex));
        }
        Cases.print(("a".repeat(200) + "!").matches("(a+)*b"));
        Cases.print("x".repeat(50000).matches(".*?y?"), "ab".repeat(20000).matches("(?:ab)*"));
    }

    private static void replacing() {
        Pattern date = Pattern.compile("(?<year>\\d{4})-(\\d\\d)(x)?");
        String text = "from 1999-12 to 2024-03.";
        String replacements = "$2/${year} $3| $20 \\$1 $4 ${no} ${year ${} $ $x \\";
        for (String replacement : replacements.split(" ")) {
            Cases.show(replacement, () -> date.matcher(text).replaceAll(replacement));
        }
        Cases.print(date.matcher(text).replaceFirst(match -> "[" + match.end(1) + "$1]"));
        Cases.print(date.matcher(text).results().map(MatchResult::group).toList());
        Cases.print(
                Matcher.quoteReplacement("$\\"), Pattern.quote("a\\Eb"), "ab".replaceAll("", "-"));
        Matcher matcher = date.matcher(text);
        StringBuffer out = new StringBuffer();
        while (matcher.find()) {
            matcher.appendReplacement(out, matcher.start("year") + matcher.group("year"));
        }
        Cases.print(matcher.appendTail(out));
        Cases.show("changed", () -> matcher.replaceAll(match -> "" + matcher.find()));
    }

    private static void splitting() {
        for (String regex : new String[] {",", "", "\\s*,\\s*", "(?=b)", ",*", "x"}) {
            for (String text : new String[] {"", ",", ",a, b,,c,,", "bab"}) {
                Pattern pattern = Pattern.compile(regex);
                Cases.print(regex, text, pattern.split(text), pattern.split(text, -1));
                Cases.print(pattern.split(text, 2), pattern.splitAsStream(text).toList());
            }
        }
    }

    private static void matcherState() {
        StringBuilder text = new StringBuilder("one two three");
        Matcher matcher = Pattern.compile("(\\w)(\\w+)").matcher(text);
        Cases.show("early", matcher::group);
        Cases.show("early", matcher::start);
        Cases.print(matcher.find(2), matcher);
        MatchResult kept = matcher.toMatchResult();
        Cases.show("group", () -> matcher.group(3));
        Cases.show("name", () -> matcher.group("none"));
        Cases.print(matcher.usePattern(Pattern.compile("\\G ")).find(), matcher.end());
        text.setLength(2);
        Cases.print(kept.group(2), kept.start(), kept.groupCount(), matcher.reset().regionEnd());
        Cases.show("region", () -> matcher.region(2, 1));
        Cases.print(Pattern.compile("(?i)a", Pattern.DOTALL).flags());
        Cases.print(Pattern.compile("A.", Pattern.LITERAL | 2).asPredicate().test("ba."));
        Cases.print("ab c".matches("(?x) a b # comment\n \\ c"), "aA".matches("(?i)(a)\\1"));
    }

    private static void classes() {
        String text =
                "aZ5_ \t-\u00e9\u00df\u00a0\u0391\u03c3\u0416\u0663\u4e2d\u3042\u20ac\u212a"
                        + "e\u0301\r\n\ud835\udc00\ud83c\udde9\ud83c\uddea\u1100\u1161";
        String all =
                "\\p{Lower} (?U)\\p{Lower} (?i)\\p{Lu} \\p{IsAlphabetic} \\p{Punct} \\p{IsPunct}"
                        + " \\p{Sc} \\p{gc=Nd} \\P{L} \\p{IsGreek} \\p{sc=Han} \\p{InCyrillic}"
                        + " \\p{blk=Hiragana} \\p{InCombiningDiacriticalMarks} \\p{javaLowerCase}"
                        + " (?U)\\w+ (?U)\\s (?U)\\d (?U)\\p{Graph}+ (?U)\\p{Print}+ \\h \\v"
                        + " \\X \\b (?iu)k (?iu)[\u03a0-\u03a9] (?<=\ud835\udc00)."
                        + " [\\p{L}&&[^\\p{ASCII}]]";
        for (String regex : all.split(" ")) {
            Cases.show(regex, () -> text.replaceAll(regex, "[$0]"));
        }
    }
}
