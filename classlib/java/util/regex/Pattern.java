package java.util.regex;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** A compiled regular expression. CANON_EQ is refused, for there are no normalisation tables. */
public final class Pattern implements Serializable {
    public static final int UNIX_LINES = 0x01;
    public static final int CASE_INSENSITIVE = 0x02;
    public static final int COMMENTS = 0x04;
    public static final int MULTILINE = 0x08;
    public static final int LITERAL = 0x10;
    public static final int DOTALL = 0x20;
    public static final int UNICODE_CASE = 0x40;
    public static final int CANON_EQ = 0x80;
    public static final int UNICODE_CHARACTER_CLASS = 0x100;
    private static final int ALL_FLAGS = 0x1ff;

    final Program program;
    private final String source;

    private Pattern(String source, int flags) {
        if ((flags & ~ALL_FLAGS) != 0) {
            throw new IllegalArgumentException("Unknown flag 0x" + Integer.toHexString(flags));
        }
        this.source = source;
        try {
            int implied = (flags & UNICODE_CHARACTER_CLASS) != 0 ? UNICODE_CASE : 0;
            program = new Program(source, flags | implied);
        } catch (StackOverflowError tooDeep) {
            throw new PatternSyntaxException(
                    "Stack overflow during pattern compilation", source, -1);
        }
    }

    public static Pattern compile(String regex) {
        return new Pattern(regex, 0);
    }

    public static Pattern compile(String regex, int flags) {
        return new Pattern(regex, flags);
    }

    public String pattern() {
        return source;
    }

    @Override
    public String toString() {
        return source;
    }

    public Matcher matcher(CharSequence input) {
        return new Matcher(this, input);
    }

    public int flags() {
        return program.flags;
    }

    public static boolean matches(String regex, CharSequence input) {
        return compile(regex).matcher(input).matches();
    }

    public String[] split(CharSequence input, int limit) {
        List<String> pieces = new ArrayList<>();
        Matcher matcher = matcher(input);
        int start = 0;
        while ((limit <= 0 || pieces.size() < limit - 1) && matcher.find()) {
            // An empty match at the very beginning separates nothing.
            if (matcher.end() > 0) {
                pieces.add(input.subSequence(start, matcher.start()).toString());
                start = matcher.end();
            }
        }
        pieces.add(input.subSequence(start, input.length()).toString());
        int count = pieces.size();
        while (limit == 0 && start > 0 && count > 0 && pieces.get(count - 1).isEmpty()) {
            pieces.remove(--count);
        }
        return pieces.toArray(new String[count]);
    }

    public String[] split(CharSequence input) {
        return split(input, 0);
    }

    public static String quote(String literal) {
        return "\\Q" + literal.replace("\\E", "\\E\\\\E\\Q") + "\\E";
    }

    public Predicate<String> asPredicate() {
        return text -> matcher(text).find();
    }

    public Predicate<String> asMatchPredicate() {
        return text -> matcher(text).matches();
    }

    public Stream<String> splitAsStream(CharSequence input) {
        int sized = Spliterator.SIZED | Spliterator.SUBSIZED;
        int characteristics = sized | Spliterator.ORDERED | Spliterator.IMMUTABLE;
        return StreamSupport.stream(() -> Arrays.spliterator(split(input)), characteristics, false);
    }
}
