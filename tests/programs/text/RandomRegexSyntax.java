import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Jumbles of regex syntax: which are refused and why, and what the others match. */
public class RandomRegexSyntax {
    private static final String[] PIECES =
            ("a b z 1 , - ^ $ . * + ? | ( ( ) ) [ [ ] ] [^ { } {2} {1, \\d \\W \\Q \\E \\x41"
                            + " \\x{62} \\0141 \\u0061 \\cJ \\t \\y \\- \\] \\1 (?: (?i) (?x)"
                            + " (?<n> \\k<n> (?= (?<= (?-i: \\p{Alpha} \\pL \\P{IsLatin} \\p{Nope}"
                            + " # & \\h")
                    .split(" ");
    private static final String SUBJECT = "ab z1,-^]aaAB\t{}&#\\.b2\nzz";

    public static void main(String[] args) {
        RandomCases random = new RandomCases(3, 3000, args);
        while (random.more()) {
            String regex = random.text(6, PIECES);
            random.check(regex, () -> apply(regex));
        }
    }

    private static String apply(String regex) {
        try {
            return Pattern.compile(regex).matcher(SUBJECT).replaceAll("<$0>");
        } catch (PatternSyntaxException refused) {
            return refused.getDescription() + " at " + refused.getIndex();
        }
    }
}
