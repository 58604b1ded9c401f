package java.util.regex;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Runs a program. Choices still open, and register values to restore on the way back to them, are
 * entries of three ints in a heap array: a step's id and two values. Only lookarounds and atomic
 * groups recurse, so the depth of the call stack depends on the pattern and never on the text.
 */
final class Backtracker extends Assertions {
    private static final int ENTRY = 3;
    private static final int[] NO_ENTRIES = {};
    /** Remembering failed rounds costs memory, so it starts once this many have failed. */
    private static final int FORGOTTEN_FAILURES = 200;
    /** In a lazy loop's entry, in place of a count: the round has not been tried yet. */
    private static final int UNTRIED = -1;

    final Program program;
    final int[] registers;
    private int[] stack = NO_ENTRIES;
    /** The first entry that a nested run may use. */
    private int stackBase;
    private boolean mustReachEnd;
    private int lookBehindOrigin;
    private int failures;
    /** Keeps patterns such as (a+)*b from taking exponential time. */
    private BitSet failedRounds;
    private int searchStart;

    Backtracker(Program program) {
        this.program = program;
        registers = new int[program.registerCount];
    }

    private void prepare(int start, boolean wholeRegion) {
        for (int i = 2 * program.groupCount + 1; i >= 0; i--) {
            registers[i] = -1;
        }
        hitEnd = false;
        requireEnd = false;
        mustReachEnd = wholeRegion;
        stackBase = 0;
        failures = 0;
        failedRounds = null;
        searchStart = start;
    }

    boolean matchAt(int start, boolean wholeRegion) {
        prepare(start, wholeRegion);
        return attempt(start);
    }

    boolean search(int start) {
        prepare(start, false);
        if (program.anchored) {
            return attempt(start);
        }
        CharSequence text = this.text;
        CharClass firstSet = program.firstSet;
        int last = to - program.minLength;
        for (int at = start; at <= last; at++) {
            if (firstSet != null) {
                int c = text.charAt(at);
                if (c < 128 && ((c < 64 ? firstSet.low : firstSet.high) >>> c & 1) == 0) {
                    continue;
                }
            }
            if (!(program.wide && at > start && splitsPair(at)) && attempt(at)) {
                return true;
            }
        }
        hitEnd = true;
        return false;
    }

    private boolean attempt(int start) {
        int end = run(program.start, start);
        if (end == FAIL) {
            return false;
        }
        registers[0] = start;
        registers[1] = end;
        return true;
    }

    private boolean splitsPair(int at) {
        return at < text.length()
                && Character.isLowSurrogate(text.charAt(at))
                && Character.isHighSurrogate(text.charAt(at - 1));
    }

    /** Returns the position at which the steps were completed, or FAIL. */
    private int run(Step first, int start) {
        CharSequence text = this.text;
        int[] registers = this.registers;
        int to = this.to;
        int base = stackBase;
        int top = base;
        Step step = first;
        int at = start;
        while (true) {
            // Forward. A case continues if its step succeeds, and breaks if it fails.
            switch (step.operation) {
                case Step.CHAR:
                    if (at >= to) {
                        hitEnd = true;
                    } else if (text.charAt(at) == step.value) {
                        at++;
                        step = step.next;
                        continue;
                    }
                    break;
                case Step.SET:
                    at = skipMembers(step.set, at, 1, 1);
                    if (at != FAIL) {
                        step = step.next;
                        continue;
                    }
                    break;
                case Step.GREEDY_RUN:
                    int min = step.min;
                    int shortest = min == 0 ? at : skipMembers(step.set, at, min, min);
                    if (shortest == FAIL) {
                        break;
                    }
                    at = skipMembers(step.set, shortest, 0, step.max - min);
                    if (at > shortest) {
                        top = push(top, step, at, shortest);
                    }
                    step = step.next;
                    continue;
                case Step.POSSESSIVE_RUN:
                    at = skipMembers(step.set, at, step.min, step.max);
                    if (at != FAIL) {
                        step = step.next;
                        continue;
                    }
                    break;
                case Step.LAZY_RUN:
                    at = skipMembers(step.set, at, step.min, step.min);
                    if (at != FAIL) {
                        top = push(top, step, at, step.min);
                        step = step.next;
                        continue;
                    }
                    break;
                case Step.FORK:
                    top = push(top, step, at, 0);
                    step = step.next;
                    continue;
                case Step.OPEN:
                    top = push(top, step, registers[step.register], 0);
                    registers[step.register] = at;
                    step = step.next;
                    continue;
                case Step.CLOSE:
                    top = replacePair(top, step, 2 * step.value, registers[step.register], at);
                    step = step.next;
                    continue;
                case Step.ENTER_LOOP:
                    top = replacePair(top, step, step.register, 0, -1);
                    step = step.next;
                    continue;
                case Step.GREEDY_LOOP:
                case Step.LAZY_LOOP:
                    int count = registers[step.register];
                    if (count >= step.max || at == registers[step.register + 1]) {
                        // An empty round ends the loop.
                        step = step.next;
                    } else if (count >= step.min && step.operation == Step.LAZY_LOOP) {
                        top = push(top, step, UNTRIED, at);
                        step = step.next;
                    } else if (count >= step.min && failedRounds != null && hasFailed(step, at)) {
                        step = step.next;
                    } else {
                        top = replacePair(top, step, step.register, count + 1, at);
                        step = step.other;
                    }
                    continue;
                case Step.ACCEPT:
                    if (at == to || !mustReachEnd) {
                        return at;
                    }
                    break;
                case Step.RETURN:
                    return at;
                case Step.ARRIVE:
                    if (at == lookBehindOrigin) {
                        return at;
                    }
                    break;
                default:
                    stackBase = top;
                    at = inspect(step, at);
                    stackBase = base;
                    if (at != FAIL) {
                        step = step.next;
                        continue;
                    }
                    break;
            }
            // Backward: undo entries until one offers another way on.
            Step resume = null;
            while (resume == null) {
                if (top == base) {
                    return FAIL;
                }
                int[] stack = this.stack;
                top -= ENTRY;
                step = program.steps[stack[top]];
                int saved = stack[top + 1];
                int other = stack[top + 2];
                switch (step.operation) {
                    case Step.FORK:
                        at = saved;
                        resume = step.other;
                        break;
                    case Step.GREEDY_RUN:
                        at = giveBack(saved, other, step.next);
                        if (at > other) {
                            stack[top + 1] = at;
                            top += ENTRY;
                        }
                        resume = step.next;
                        break;
                    case Step.LAZY_RUN:
                        at = other < step.max ? skipMembers(step.set, saved, 1, 1) : FAIL;
                        if (at != FAIL) {
                            top = push(top, step, at, other + 1);
                            resume = step.next;
                        }
                        break;
                    case Step.OPEN:
                        registers[step.register] = saved;
                        break;
                    case Step.CLOSE:
                        registers[2 * step.value] = saved;
                        registers[2 * step.value + 1] = other;
                        break;
                    default:
                        int register = step.register;
                        if (saved == UNTRIED) {
                            at = other;
                            top = replacePair(top, step, register, registers[register] + 1, at);
                            resume = step.other;
                            break;
                        }
                        at = registers[register + 1];
                        registers[register] = saved;
                        registers[register + 1] = other;
                        if (step.operation == Step.GREEDY_LOOP && saved >= step.min) {
                            noteFailure(step, at);
                            resume = step.next;
                        }
                        break;
                }
            }
            step = resume;
        }
    }

    private int push(int top, Step step, int saved, int other) {
        if (top == stack.length) {
            int grown = top < Integer.MAX_VALUE / 2 ? 2 * top + 4 * ENTRY : Integer.MAX_VALUE;
            stack = Arrays.copyOf(stack, grown);
        }
        int[] entries = stack;
        entries[top] = step.id;
        entries[top + 1] = saved;
        entries[top + 2] = other;
        return top + ENTRY;
    }

    /** Sets two neighbouring registers, and saves their old values on the stack. */
    private int replacePair(int top, Step step, int register, int first, int second) {
        int newTop = push(top, step, registers[register], registers[register + 1]);
        registers[register] = first;
        registers[register + 1] = second;
        return newTop;
    }

    /** The position after as many members as possible, from min to max; or FAIL. */
    private int skipMembers(CharClass set, int start, int min, int max) {
        CharSequence text = this.text;
        int to = this.to;
        int at = start;
        int count = 0;
        for (; count < max; count++) {
            if (at >= to) {
                hitEnd = true;
                break;
            }
            int c = text.charAt(at);
            if (c < 128) {
                if (((c < 64 ? set.low : set.high) >>> c & 1) == 0) {
                    break;
                }
                at++;
            } else {
                c = Character.codePointAt(text, at);
                int end = at + Character.charCount(c);
                hitEnd |= end > to;
                if (end > to || !set.contains(c)) {
                    break;
                }
                at = end;
            }
        }
        return count >= min ? at : FAIL;
    }

    /** Shortens a run by one code point, or by more if the next step is known to fail there. */
    private int giveBack(int end, int shortest, Step next) {
        int at = end - 1;
        if (next.operation == Step.CHAR) {
            while (at > shortest && text.charAt(at) != next.value) {
                at--;
            }
        } else if (at > shortest && text.charAt(at) >= Character.MIN_LOW_SURROGATE) {
            at -= splitsPair(at) ? 1 : 0;
        }
        return at;
    }

    private boolean hasFailed(Step loop, int at) {
        int bit = failureBit(loop, at);
        return bit >= 0 && failedRounds.get(bit);
    }

    private void noteFailure(Step loop, int at) {
        if (++failures > FORGOTTEN_FAILURES && failureBit(loop, at) >= 0) {
            if (failedRounds == null) {
                failedRounds = new BitSet();
            }
            failedRounds.set(failureBit(loop, at));
        }
    }

    private int failureBit(Step loop, int at) {
        long bit = (long) (at - searchStart) * program.rememberingLoops + loop.value;
        return loop.value < 0 || bit > Integer.MAX_VALUE ? -1 : (int) bit;
    }

    /** Runs a step that leaves no choice open. Returns the position after it, or FAIL. */
    private int inspect(Step step, int at) {
        switch (step.operation) {
            case Step.ATOMIC:
                return run(step.other, at);
            case Step.LOOK_AHEAD:
                return looksAhead(step, at) != step.negated ? at : FAIL;
            case Step.LOOK_BEHIND:
                return looksBehind(step, at) != step.negated ? at : FAIL;
            case Step.GRAPHEME:
                return skipGrapheme(at);
            case Step.BACK_REFERENCE:
                int pair = 2 * step.value;
                if (step.value > program.groupCount || registers[pair] < 0) {
                    return FAIL;
                }
                return skipCopy(registers[pair], registers[pair + 1], at, step.flags);
            default:
                return holds(step, at) ? at : FAIL;
        }
    }

    private boolean looksAhead(Step step, int at) {
        int regionEnd = to;
        if (transparent) {
            to = text.length();
        }
        requireEnd |= step.negated && at >= to;
        boolean found = run(step.other, at) != FAIL;
        to = regionEnd;
        return found;
    }

    private boolean looksBehind(Step step, int at) {
        int regionStart = from;
        int outerOrigin = lookBehindOrigin;
        if (transparent) {
            from = 0;
        }
        lookBehindOrigin = at;
        boolean found = false;
        int start = at;
        for (int length = 0; !found && start >= from && length <= step.max; length++) {
            found = length >= step.min && run(step.other, start) != FAIL;
            start--;
            if (step.value == Step.COUNTS_CODE_POINTS && start > from && splitsPair(start)) {
                start--;
            }
        }
        from = regionStart;
        lookBehindOrigin = outerOrigin;
        return found;
    }
}
