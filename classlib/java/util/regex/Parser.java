package java.util.regex;

import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static java.util.regex.Pattern.DOTALL;
import static java.util.regex.Pattern.MULTILINE;
import static java.util.regex.Pattern.UNICODE_CASE;
import static java.util.regex.Pattern.UNICODE_CHARACTER_CLASS;
import static java.util.regex.Pattern.UNIX_LINES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns a regular expression into a tree of terms, by recursive descent. */
final class Parser extends ClassParser {
    /** Letter n sets bit n of the flags; LITERAL has no letter. */
    private static final String FLAG_LETTERS = "dixm\0sucU";

    int groupCount;
    Map<String, Integer> groupNames;
    boolean hasBackReferences;
    /** Whether a match may start only at a code point, and not between two surrogates. */
    boolean wide;

    Parser(String pattern, int flags) {
        super(pattern, flags);
    }

    Term parse() {
        if (has(Pattern.LITERAL)) {
            List<Term> letters = new ArrayList<>();
            while (position < length) {
                letters.add(literal(source[position++]));
            }
            return Term.sequence(letters);
        }
        Term term = alternatives();
        if (position < length) {
            throw error("Unmatched closing ')'", position - 1);
        }
        return term;
    }

    private Term alternatives() {
        List<Term> choices = new ArrayList<>();
        do {
            choices.add(sequence());
        } while (accept('|'));
        return Term.choice(choices);
    }

    private Term sequence() {
        List<Term> parts = new ArrayList<>();
        for (int c = peek(); c != END && c != '|' && c != ')'; c = peek()) {
            Term atom = atom(c);
            if (atom != null) {
                parts.add(quantified(atom));
            }
        }
        return Term.sequence(parts);
    }

    /** Returns null for a group that only sets flags. */
    private Term atom(int c) {
        if (has(Pattern.CANON_EQ)) {
            throw error("Canonical equivalence is not supported", position);
        }
        if (c == '{') {
            // A count with nothing before it repeats the empty string.
            return Term.sequence(new ArrayList<>());
        }
        position++;
        return switch (c) {
            case '(' -> group();
            case '[' -> member(bracketed());
            case '\\' -> escape();
            case '^' -> assertion(has(MULTILINE) ? Step.LINE_START : Step.INPUT_START, flags);
            case '$' -> assertion(Step.LINE_END, flags);
            case '.' -> dot();
            case '*', '+', '?' -> {
                peek();
                throw error("Dangling meta character '" + (char) c + "'", position - 1);
            }
            default -> literal(c);
        };
    }

    private Term dot() {
        String excluded = has(UNIX_LINES) ? "\n\n" : "\n\n\r\r\205\205\u2028\u2029";
        CharClass set = CharClass.of(has(DOTALL) ? "" : excluded).invert();
        set.wide = false;
        return member(set);
    }

    private Term literal(int c) {
        if (c < Character.MIN_SURROGATE && !has(CASE_INSENSITIVE)) {
            Step step = new Step(Step.CHAR);
            step.value = c;
            return Term.leaf(step, 1, 1);
        }
        CharClass set = CharClass.range(c, c, flags);
        set.wide = c > Character.MAX_VALUE || Character.isSurrogate((char) c);
        return member(set);
    }

    private Term member(CharClass set) {
        Step step = new Step(Step.SET);
        step.set = set;
        wide |= set.wide;
        return Term.leaf(step, 1, 1);
    }

    private static Term assertion(int operation, int flags) {
        Step step = new Step(operation);
        step.flags = flags;
        return Term.leaf(step, 0, 0);
    }

    private Term quantified(Term atom) {
        int c = peek();
        if (c != '?' && c != '*' && c != '+' && c != '{') {
            return atom;
        }
        position++;
        int min = c == '+' ? 1 : 0;
        int max = c == '?' ? 1 : Term.UNBOUNDED;
        if (c == '{') {
            if (!isDigit(at(position))) {
                throw error("Illegal repetition", position);
            }
            min = count();
            max = min;
            if (accept(',')) {
                max = peek() == '}' ? Term.UNBOUNDED : count();
            }
            if (max < min && isDigit(source[position - 1])) {
                throw error("Illegal repetition range", position);
            }
            expect('}', "Unclosed counted closure");
        }
        int mode = accept('?') ? '?' : accept('+') ? '+' : 0;
        return Term.repeat(atom, min, max, mode);
    }

    private int count() {
        long count = 0;
        while (isDigit(peek())) {
            count = count * 10 + (source[position] - '0');
            if (count > Integer.MAX_VALUE) {
                throw error("Illegal repetition range", position);
            }
            position++;
        }
        return (int) count;
    }

    private Term group() {
        int outerFlags = flags;
        Term term;
        if (!accept('?')) {
            term = Term.capture(++groupCount, alternatives());
        } else {
            int kind = at(position++);
            if (kind == '=' || kind == '!') {
                term = Term.lookaround(Step.LOOK_AHEAD, kind == '!', alternatives());
            } else if (kind == '>') {
                term = Term.atomic(alternatives());
            } else if (kind == '<') {
                term = peek() == '=' || peek() == '!' ? lookBehind() : namedGroup();
            } else if (kind == '$' || kind == '@') {
                throw error("Unknown group type", position - 1);
            } else {
                position--;
                inlineFlags();
                if (accept(')')) {
                    return null;
                }
                expect(':', "Unknown inline modifier");
                term = Term.capture(0, alternatives());
            }
        }
        expect(')', "Unclosed group");
        flags = outerFlags;
        return term;
    }

    private Term lookBehind() {
        boolean negated = next() == '!';
        int start = position;
        Term body = alternatives();
        if (!body.measurable) {
            throw error("Look-behind group does not have an obvious maximum length", position - 1);
        }
        Term term = Term.lookaround(Step.LOOK_BEHIND, negated, body);
        // As on OpenJDK, lengths count chars unless a supplementary character is spelled out.
        for (int i = start; i < length; i++) {
            if (source[i] > Character.MAX_VALUE || Character.isSurrogate((char) source[i])) {
                term.step.value = Step.COUNTS_CODE_POINTS;
            }
        }
        return term;
    }

    private Term namedGroup() {
        String name = groupName();
        if (groupNames == null) {
            groupNames = new HashMap<>();
        }
        if (groupNames.put(name, ++groupCount) != null) {
            throw error("Named capturing group <" + name + "> is already defined", position - 1);
        }
        return Term.capture(groupCount, alternatives());
    }

    private String groupName() {
        if (!isLetter(peek())) {
            throw error("capturing group name does not start with a Latin letter", position);
        }
        StringBuilder name = new StringBuilder();
        while (isLetter(peek()) || isDigit(peek())) {
            name.append((char) next());
        }
        expect('>', "named capturing group is missing trailing '>'");
        return name.toString();
    }

    private void inlineFlags() {
        boolean enable = true;
        for (int c = peek(); c > 0; c = peek()) {
            int bit = FLAG_LETTERS.indexOf(c);
            if (bit >= 0) {
                int mask = c == 'U' ? UNICODE_CHARACTER_CLASS | UNICODE_CASE : 1 << bit;
                flags = enable ? flags | mask : flags & ~mask;
            } else if (c == '-' && enable) {
                enable = false;
            } else {
                return;
            }
            position++;
        }
    }

    private Term escape() {
        int c = at(position++);
        return switch (c) {
            case 'A' -> assertion(Step.INPUT_START, flags);
            case 'G' -> assertion(Step.PREVIOUS_END, flags);
            case 'Z' -> assertion(Step.LINE_END, flags & ~MULTILINE);
            case 'z' -> assertion(Step.INPUT_END, flags);
            case 'b', 'B' -> boundary(c == 'B');
            case 'R' -> lineBreak();
            case 'X' -> irregular(Term.leaf(new Step(Step.GRAPHEME), 1, 1));
            case 'k' -> namedReference();
            case '1', '2', '3', '4', '5', '6', '7', '8', '9' -> numberedReference(c - '0');
            default -> {
                CharClass set = classEscape(c);
                yield set != null ? member(set) : literal(characterEscape(c));
            }
        };
    }

    private static Term irregular(Term term) {
        term.rigid = false;
        return term;
    }

    private Term boundary(boolean negated) {
        if (!negated && peek() == '{' && at(position + 1) == 'g') {
            position += 2;
            expect('}', "Illegal/unsupported escape sequence");
            return assertion(Step.GRAPHEME_BOUNDARY, flags);
        }
        Term term = assertion(Step.WORD_BOUNDARY, flags);
        term.step.negated = negated;
        return term;
    }

    private Term lineBreak() {
        Term pair = Term.sequence(List.of(literal('\r'), literal('\n')));
        Term term = Term.choice(List.of(pair, member(classEscape('v'))));
        // A repeated \R never gives back the second half of a pair.
        term.rigid = true;
        return term;
    }

    private Term numberedReference(int firstDigit) {
        int group = firstDigit;
        while (isDigit(peek()) && group * 10 + (peek() - '0') <= groupCount) {
            group = group * 10 + (next() - '0');
        }
        return reference(group);
    }

    private Term namedReference() {
        expect('<', "\\k is not followed by '<' for named capturing group");
        String name = groupName();
        if (groupNames == null || !groupNames.containsKey(name)) {
            throw error("named capturing group <" + name + "> does not exist", position - 1);
        }
        return reference(groupNames.get(name));
    }

    private Term reference(int group) {
        Term term = assertion(Step.BACK_REFERENCE, flags);
        term.step.value = group;
        term.maxLength = Term.UNBOUNDED;
        term.measurable = false;
        hasBackReferences = true;
        return term;
    }
}
