package java.util.regex;

import java.util.List;

/** A node of the syntax tree, with what is known about the length of the text it matches. */
final class Term {
    static final int UNBOUNDED = Integer.MAX_VALUE;

    /** A finished step that only lacks its successor. */
    static final int LEAF = 0;
    static final int SEQUENCE = 1;
    static final int CHOICE = 2;
    static final int CAPTURE = 3;
    /** A lookaround or atomic group: a step that runs its part as a match of its own. */
    static final int NESTED = 4;
    static final int REPEAT = 5;

    final int kind;
    List<Term> parts;
    Term part;
    Step step;
    int group;
    int minCount;
    int maxCount;
    /** '?' for a lazy repetition, '+' for a possessive one, 0 for a greedy one. */
    int mode;

    /** In code points. */
    int minLength;
    int maxLength;
    /** Whether Java accepts this inside a lookbehind. */
    boolean measurable = true;
    /** Whether it can match in only one way at a given position. */
    boolean rigid = true;

    private Term(int kind) {
        this.kind = kind;
    }

    static Term leaf(Step step, int minLength, int maxLength) {
        Term term = new Term(LEAF);
        term.step = step;
        term.minLength = minLength;
        term.maxLength = maxLength;
        return term;
    }

    static Term sequence(List<Term> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Term term = new Term(SEQUENCE);
        term.parts = parts;
        for (Term part : parts) {
            term.minLength = saturate((long) term.minLength + part.minLength);
            term.maxLength = saturate((long) term.maxLength + part.maxLength);
            term.measurable &= part.measurable;
            term.rigid &= part.rigid;
        }
        return term;
    }

    static Term choice(List<Term> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Term term = new Term(CHOICE);
        term.parts = parts;
        term.minLength = UNBOUNDED;
        term.rigid = false;
        for (Term part : parts) {
            term.minLength = Math.min(term.minLength, part.minLength);
            term.maxLength = Math.max(term.maxLength, part.maxLength);
            term.measurable &= part.measurable;
        }
        return term;
    }

    /** A group; number 0 captures nothing. */
    static Term capture(int group, Term part) {
        Term term = around(CAPTURE, part);
        term.group = group;
        return term;
    }

    static Term atomic(Term part) {
        Term term = around(NESTED, part);
        term.step = new Step(Step.ATOMIC);
        return term;
    }

    static Term lookaround(int operation, boolean negated, Term part) {
        Term term = new Term(NESTED);
        term.part = part;
        term.step = new Step(operation);
        term.step.negated = negated;
        term.step.min = part.minLength;
        term.step.max = part.maxLength;
        return term;
    }

    static Term repeat(Term part, int minCount, int maxCount, int mode) {
        Term term = around(REPEAT, part);
        term.minCount = minCount;
        term.maxCount = maxCount;
        term.mode = mode;
        term.minLength = saturate((long) part.minLength * minCount);
        term.maxLength = saturate((long) part.maxLength * maxCount);
        term.rigid &= minCount == maxCount;
        boolean optional = minCount == 0 && maxCount == 1;
        if (part.kind == CAPTURE && !part.rigid && !optional && mode != '+') {
            term.measurable = false;
        }
        if (term.maxLength == UNBOUNDED && part.maxLength > 1 && maxCount > 1) {
            term.measurable = false;
        }
        return term;
    }

    private static Term around(int kind, Term part) {
        Term term = new Term(kind);
        term.part = part;
        term.minLength = part.minLength;
        term.maxLength = part.maxLength;
        term.measurable = part.measurable;
        term.rigid = part.rigid;
        return term;
    }

    private static int saturate(long length) {
        return length > UNBOUNDED ? UNBOUNDED : (int) length;
    }
}
