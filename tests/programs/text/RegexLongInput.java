// oracle: none
// takt: -Xss64k
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Loops that overflow OpenJDK's stack keep their state on the heap, and can still go back. */
public class RegexLongInput {
    public static void main(String[] args) {
        String text = "ab".repeat(30000);
        expect(text, "(a|b)*", 59999);
        expect(text, "(a|b)*?$", 59999);
        expect(text, "(?:(?=.)(a|b))+", 59999);
        expect("c" + text, "(a|b|c)*(?<=c).*", 0);
    }

    private static void expect(String text, String regex, int lastRound) {
        Matcher matcher = Pattern.compile(regex).matcher(text);
        if (!matcher.matches() || matcher.start(1) != lastRound) {
            throw new AssertionError(regex);
        }
    }
}
