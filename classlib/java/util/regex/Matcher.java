package java.util.regex;

import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Matches a pattern against one text. The backtracker works on its own copy of the state, so a
 * match that is denied memory leaves the matcher as it was.
 */
public final class Matcher implements MatchResult {
    private Pattern pattern;
    private Backtracker backtracker;
    private Groups groups;
    private CharSequence text;
    private int from;
    private int to;
    private boolean transparent;
    private boolean anchoring = true;
    private boolean hitEnd;
    private boolean requireEnd;
    /** The end of the latest match, which outlives a failure and a change of pattern. */
    private int matchEnd;
    private boolean matchWasEmpty;
    /** Where \G stands, or -1 for the start of the next attempt. */
    private int previousEnd;
    private int appended;
    private int changes;

    Matcher(Pattern pattern, CharSequence text) {
        usePattern(pattern);
        reset(text);
    }

    public Pattern pattern() {
        return pattern;
    }

    public MatchResult toMatchResult() {
        return groups.snapshot();
    }

    public Matcher usePattern(Pattern newPattern) {
        if (newPattern == null) {
            throw new IllegalArgumentException("Pattern cannot be null");
        }
        Backtracker newBacktracker = new Backtracker(newPattern.program);
        int[] bounds = new int[2 * (newPattern.program.groupCount + 1)];
        Arrays.fill(bounds, -1);
        groups = new Groups(bounds, text, 0);
        backtracker = newBacktracker;
        pattern = newPattern;
        changes++;
        return this;
    }

    public Matcher reset() {
        from = 0;
        to = text.length();
        groups.bounds[0] = -1;
        matchEnd = 0;
        matchWasEmpty = false;
        previousEnd = -1;
        appended = 0;
        changes++;
        return this;
    }

    public Matcher reset(CharSequence input) {
        text = Objects.requireNonNull(input);
        groups.text = input;
        return reset();
    }

    @Override
    public int start() {
        return groups.start(0);
    }

    @Override
    public int start(int group) {
        return groups.start(group);
    }

    public int start(String name) {
        return groups.start(numberOf(name));
    }

    @Override
    public int end() {
        return groups.end(0);
    }

    @Override
    public int end(int group) {
        return groups.end(group);
    }

    public int end(String name) {
        return groups.end(numberOf(name));
    }

    @Override
    public String group() {
        return groups.group(0);
    }

    @Override
    public String group(int group) {
        return groups.group(group);
    }

    public String group(String name) {
        return groups.group(numberOf(name));
    }

    @Override
    public int groupCount() {
        return pattern.program.groupCount;
    }

    private int numberOf(String name) {
        Objects.requireNonNull(name, "Group name");
        groups.requireMatch("No match found");
        return numberOf(name, "<", ">");
    }

    private int numberOf(String name, String open, String close) {
        Map<String, Integer> names = pattern.program.groupNames;
        Integer number = names == null ? null : names.get(name);
        if (number == null) {
            throw new IllegalArgumentException("No group with name " + open + name + close);
        }
        return number;
    }

    public boolean matches() {
        return adopt(backtracker(from, to, previousEnd, from).matchAt(from, true));
    }

    public boolean lookingAt() {
        return adopt(backtracker(from, to, previousEnd, from).matchAt(from, false));
    }

    public boolean find() {
        int start = Math.max(matchWasEmpty ? matchEnd + 1 : matchEnd, from);
        if (start > to) {
            groups.bounds[0] = -1;
            return false;
        }
        return adopt(backtracker(from, to, previousEnd, start).search(start));
    }

    public boolean find(int start) {
        if (start < 0 || start > text.length()) {
            throw new IndexOutOfBoundsException("Illegal start index");
        }
        boolean found = backtracker(0, text.length(), -1, start).search(start);
        reset();
        return adopt(found);
    }

    private Backtracker backtracker(int regionStart, int regionEnd, int anchor, int start) {
        Backtracker engine = backtracker;
        engine.text = text;
        engine.from = regionStart;
        engine.to = regionEnd;
        engine.previousEnd = anchor < 0 ? start : anchor;
        engine.transparent = transparent;
        engine.anchoring = anchoring;
        return engine;
    }

    private boolean adopt(boolean found) {
        int[] bounds = groups.bounds;
        System.arraycopy(backtracker.registers, 0, bounds, 0, bounds.length);
        hitEnd = backtracker.hitEnd;
        requireEnd = backtracker.requireEnd;
        if (found) {
            matchEnd = bounds[1];
        }
        matchWasEmpty = found && bounds[0] == matchEnd;
        previousEnd = matchEnd;
        changes++;
        return found;
    }

    public static String quoteReplacement(String literal) {
        return literal.replace("\\", "\\\\").replace("$", "\\$");
    }

    public Matcher appendReplacement(StringBuffer out, String replacement) {
        out.append(replaced(new StringBuilder(), replacement));
        return markAppended();
    }

    public Matcher appendReplacement(StringBuilder out, String replacement) {
        out.append(replaced(new StringBuilder(), replacement));
        return markAppended();
    }

    private Matcher markAppended() {
        appended = matchEnd;
        changes++;
        return this;
    }

    /** Appends the text since the previous replacement, and then this one. */
    private StringBuilder replaced(StringBuilder out, String replacement) {
        out.append(text, appended, start());
        int length = replacement.length();
        int at = 0;
        while (at < length) {
            char c = replacement.charAt(at++);
            if (c == '$') {
                at = appendGroup(out, replacement, at);
            } else if (c != '\\') {
                out.append(c);
            } else if (at < length) {
                out.append(replacement.charAt(at++));
            } else {
                throw new IllegalArgumentException("character to be escaped is missing");
            }
        }
        return out;
    }

    /** Expands the reference that follows a '$', and returns its end. */
    private int appendGroup(StringBuilder out, String replacement, int start) {
        if (start == replacement.length()) {
            throw new IllegalArgumentException("Illegal group reference: group index is missing");
        }
        int group = replacement.charAt(start) - '0';
        int end = start + 1;
        if (replacement.charAt(start) == '{') {
            String name = referencedName(replacement, end);
            group = numberOf(name, "{", "}");
            end += name.length() + 1;
        } else if (group < 0 || group > 9) {
            throw new IllegalArgumentException("Illegal group reference");
        } else {
            for (; end < replacement.length() && Parser.isDigit(replacement.charAt(end)); end++) {
                int longer = group * 10 + (replacement.charAt(end) - '0');
                if (longer > groupCount()) {
                    break;
                }
                group = longer;
            }
        }
        if (start(group) >= 0) {
            out.append(text, start(group), end(group));
        }
        return end;
    }

    private static String referencedName(String replacement, int start) {
        int end = start;
        while (end < replacement.length()
                && (Parser.isLetter(replacement.charAt(end))
                        || Parser.isDigit(replacement.charAt(end)))) {
            end++;
        }
        String name = replacement.substring(start, end);
        if (name.isEmpty()) {
            throw new IllegalArgumentException("named capturing group has 0 length name");
        }
        if (!replacement.startsWith("}", end)) {
            throw new IllegalArgumentException("named capturing group is missing trailing '}'");
        }
        if (Parser.isDigit(name.charAt(0))) {
            throw new IllegalArgumentException(
                    "capturing group name {" + name + "} starts with digit character");
        }
        return name;
    }

    public StringBuffer appendTail(StringBuffer out) {
        return out.append(text, appended, text.length());
    }

    public StringBuilder appendTail(StringBuilder out) {
        return out.append(text, appended, text.length());
    }

    public String replaceAll(String replacement) {
        return replace(replacement, null, true);
    }

    public String replaceAll(Function<MatchResult, String> replacer) {
        return replace(null, Objects.requireNonNull(replacer), true);
    }

    public String replaceFirst(String replacement) {
        return replace(Objects.requireNonNull(replacement, "replacement"), null, false);
    }

    public String replaceFirst(Function<MatchResult, String> replacer) {
        return replace(null, Objects.requireNonNull(replacer), false);
    }

    private String replace(String fixed, Function<MatchResult, String> replacer, boolean all) {
        if (!reset().find()) {
            return text.toString();
        }
        StringBuilder out = new StringBuilder();
        do {
            int expected = changes;
            String replacement = replacer == null ? fixed : replacer.apply(this);
            requireUnchanged(expected);
            replaced(out, replacement);
            markAppended();
        } while (all && find());
        return appendTail(out).toString();
    }

    private void requireUnchanged(int expected) {
        if (changes != expected) {
            throw new ConcurrentModificationException();
        }
    }

    public Stream<MatchResult> results() {
        return StreamSupport.stream(new Results(), false);
    }

    public Matcher region(int start, int end) {
        if (start < 0 || start > text.length()) {
            throw new IndexOutOfBoundsException("start");
        }
        if (end < 0 || end > text.length()) {
            throw new IndexOutOfBoundsException("end");
        }
        if (start > end) {
            throw new IndexOutOfBoundsException("start > end");
        }
        reset();
        from = start;
        to = end;
        return this;
    }

    public int regionStart() {
        return from;
    }

    public int regionEnd() {
        return to;
    }

    public boolean hasTransparentBounds() {
        return transparent;
    }

    public Matcher useTransparentBounds(boolean enable) {
        transparent = enable;
        return this;
    }

    public boolean hasAnchoringBounds() {
        return anchoring;
    }

    public Matcher useAnchoringBounds(boolean enable) {
        anchoring = enable;
        return this;
    }

    public boolean hitEnd() {
        return hitEnd;
    }

    public boolean requireEnd() {
        return requireEnd;
    }

    @Override
    public String toString() {
        return "java.util.regex.Matcher[pattern="
                + pattern
                + " region="
                + from
                + ","
                + to
                + " lastmatch="
                + (groups.bounds[0] < 0 ? "" : group())
                + "]";
    }

    /** The remaining matches, each found when it is asked for. */
    private final class Results extends Spliterators.AbstractSpliterator<MatchResult> {
        private boolean exhausted;

        Results() {
            super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
        }

        @Override
        public boolean tryAdvance(Consumer<? super MatchResult> action) {
            exhausted = exhausted || !find();
            if (!exhausted) {
                int expected = changes;
                action.accept(toMatchResult());
                requireUnchanged(expected);
            }
            return !exhausted;
        }
    }
}
