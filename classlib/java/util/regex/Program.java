package java.util.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A compiled pattern. Each term is compiled after its successor, so no jump needs patching. */
final class Program {
    final Step start;
    /** The steps that leave entries on the backtracking stack, by id. */
    final Step[] steps;
    /** As the inline modifiers outside all groups left them. */
    final int flags;
    final int groupCount;
    final Map<String, Integer> groupNames;
    final int minLength;
    final boolean wide;
    /** Whether a search need only try its first position. */
    final boolean anchored;
    /** Holds the first code point of every match; null if that is not known. */
    final CharClass firstSet;
    /** Start and end of each group come first, then the registers of groups and loops. */
    int registerCount;
    /** The loops that may remember where a round failed. Their {@code value} numbers them. */
    int rememberingLoops;

    private final boolean hasBackReferences;
    private List<Step> numbered = new ArrayList<>();
    /** How many repetitions and nested matches enclose the term being compiled. */
    private int depth;

    Program(String pattern, int flags) {
        Parser parser = new Parser(pattern, flags);
        Term root = parser.parse();
        this.flags = parser.flags;
        groupCount = parser.groupCount;
        groupNames = parser.groupNames;
        hasBackReferences = parser.hasBackReferences;
        wide = parser.wide;
        minLength = root.minLength;
        registerCount = 2 * (groupCount + 1);
        firstSet = firstSet(root);
        Term head = root.kind == Term.SEQUENCE && !root.parts.isEmpty() ? root.parts.get(0) : root;
        anchored = head.kind == Term.LEAF && head.step.operation == Step.INPUT_START;
        start = compile(root, new Step(Step.ACCEPT));
        steps = numbered.toArray(new Step[numbered.size()]);
        numbered = null;
    }

    private Step compile(Term term, Step next) {
        switch (term.kind) {
            case Term.LEAF -> {
                term.step.next = next;
                return term.step;
            }
            case Term.SEQUENCE -> {
                Step first = next;
                for (int i = term.parts.size() - 1; i >= 0; i--) {
                    first = compile(term.parts.get(i), first);
                }
                return first;
            }
            case Term.CHOICE -> {
                Step rest = compile(term.parts.get(term.parts.size() - 1), next);
                for (int i = term.parts.size() - 2; i >= 0; i--) {
                    rest = fork(compile(term.parts.get(i), next), rest);
                }
                return rest;
            }
            case Term.CAPTURE -> {
                return term.group == 0 ? compile(term.part, next) : capture(term, next);
            }
            case Term.NESTED -> {
                boolean behind = term.step.operation == Step.LOOK_BEHIND;
                Step end = new Step(behind ? Step.ARRIVE : Step.RETURN);
                term.step.other = enclosed(term.part, end);
                term.step.next = next;
                return term.step;
            }
            default -> {
                return repeat(term, next);
            }
        }
    }

    private Step enclosed(Term term, Step next) {
        depth++;
        Step first = compile(term, next);
        depth--;
        return first;
    }

    private Step undoable(int operation, Step next) {
        Step step = new Step(operation);
        step.next = next;
        step.id = numbered.size();
        numbered.add(step);
        return step;
    }

    private Step fork(Step preferred, Step other) {
        Step fork = undoable(Step.FORK, preferred);
        fork.other = other;
        return fork;
    }

    private Step capture(Term term, Step next) {
        Step close = undoable(Step.CLOSE, next);
        close.value = term.group;
        close.register = registerCount++;
        Step open = undoable(Step.OPEN, compile(term.part, close));
        open.register = close.register;
        return open;
    }

    private Step repeat(Term term, Step next) {
        Term part = term.part;
        CharClass set = singleSet(part);
        boolean lazy = term.mode == '?';
        if (set != null) {
            int greedy = term.mode == '+' ? Step.POSSESSIVE_RUN : Step.GREEDY_RUN;
            Step run = undoable(lazy ? Step.LAZY_RUN : greedy, next);
            run.set = set;
            run.min = term.minCount;
            run.max = term.maxCount;
            return run;
        }
        if (term.mode == '+') {
            Term rounds = Term.repeat(Term.atomic(part), term.minCount, term.maxCount, 0);
            return compile(Term.atomic(rounds), next);
        }
        if (part.kind == Term.CHOICE) {
            // Only \R is a choice without a group around it.
            part = Term.atomic(part);
        }
        if (term.minCount == 0 && term.maxCount == 1) {
            Step once = enclosed(part, next);
            return lazy ? fork(next, once) : fork(once, next);
        }
        if (part.kind == Term.CAPTURE && part.rigid && part.maxLength == 0 && term.minCount == 0) {
            // OpenJDK leaves a group unset if all it could capture is an optional empty round.
            part = part.part;
        }
        return loop(term, part, next);
    }

    private Step loop(Term term, Term part, Step next) {
        Step loop = undoable(term.mode == '?' ? Step.LAZY_LOOP : Step.GREEDY_LOOP, next);
        loop.min = term.minCount;
        loop.max = term.maxCount;
        loop.register = registerCount;
        registerCount += 2;
        // The fate of a round depends on its position alone, unless a count or a group decides.
        boolean remembers = depth == 0 && !hasBackReferences && loop.max == Term.UNBOUNDED;
        loop.value = remembers ? rememberingLoops++ : -1;
        loop.other = enclosed(part, loop);
        Step enter = undoable(Step.ENTER_LOOP, loop);
        enter.register = loop.register;
        return enter;
    }

    /** The set, if the term matches exactly one code point and captures nothing; or null. */
    private static CharClass singleSet(Term term) {
        if (term.kind == Term.CAPTURE && term.group == 0) {
            return singleSet(term.part);
        }
        if (term.kind == Term.LEAF && term.step.operation == Step.CHAR) {
            return CharClass.range(term.step.value, term.step.value, 0);
        }
        return term.kind == Term.LEAF ? term.step.set : null;
    }

    private static CharClass firstSet(Term term) {
        if (term.minLength == 0) {
            return null;
        }
        if (term.kind == Term.CHOICE) {
            CharClass union = new CharClass();
            for (Term part : term.parts) {
                CharClass set = firstSet(part);
                if (set == null) {
                    return null;
                }
                union.add(set);
            }
            return union;
        }
        return switch (term.kind) {
            case Term.LEAF -> singleSet(term);
            case Term.SEQUENCE -> firstSet(term.parts.get(0));
            default -> firstSet(term.part);
        };
    }
}
