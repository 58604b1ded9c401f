package java.util.regex;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A set of code points, changed only while its pattern is parsed. ASCII members are two bit masks,
 * which the matcher tests inline; the others are described by ranges and predicates.
 */
final class CharClass {
    static final int ASCII_END = 128;

    /** Members 0 to 63, and 64 to 127. */
    long low;
    long high;
    /** Whether there may be members that are surrogates or take two chars. */
    boolean wide;
    private int[] ranges;
    private int rangeEnd;
    private IntPredicate[] tests;
    private boolean inverted;

    /** The set of these pairs of first and last character. */
    static CharClass of(String pairs) {
        CharClass set = new CharClass();
        for (int i = 0; i < pairs.length(); i += 2) {
            set.add(pairs.charAt(i), pairs.charAt(i + 1));
        }
        return set;
    }

    static CharClass where(IntPredicate test) {
        CharClass set = new CharClass();
        for (int c = 0; c < ASCII_END; c++) {
            if (test.test(c)) {
                set.add(c, c);
            }
        }
        set.addBeyondAscii(test);
        set.wide = true;
        return set;
    }

    /** The range, with the other cases of its members if the flags ask for that. */
    static CharClass range(int first, int last, int flags) {
        boolean ignoreCase = (flags & Pattern.CASE_INSENSITIVE) != 0;
        if (ignoreCase && (flags & Pattern.UNICODE_CASE) != 0) {
            if (first == last) {
                int folded = fold(first);
                return where(c -> c == first || fold(c) == folded);
            }
            return where(
                    c ->
                            within(c, first, last)
                                    || within(Character.toUpperCase(c), first, last)
                                    || within(fold(c), first, last));
        }
        CharClass set = new CharClass();
        set.add(first, last);
        if (ignoreCase) {
            // In the high mask, 'A' to 'Z' are bits 1 to 26 and 'a' to 'z' lie 32 above them.
            long letters = (set.high | (set.high >>> 32)) & 0x7fffffeL;
            set.high |= letters | (letters << 32);
        }
        return set;
    }

    static int fold(int c) {
        return Character.toLowerCase(Character.toUpperCase(c));
    }

    static boolean within(int c, int first, int last) {
        return c >= first && c <= last;
    }

    boolean contains(int c) {
        if (c < ASCII_END) {
            return ((c < 64 ? low : high) >>> c & 1) != 0;
        }
        for (int i = 0; i < rangeEnd; i += 2) {
            if (c >= ranges[i] && c <= ranges[i + 1]) {
                return !inverted;
            }
        }
        for (int i = 0; tests != null && i < tests.length; i++) {
            if (tests[i].test(c)) {
                return !inverted;
            }
        }
        return inverted;
    }

    /** Adds to a set that has not been inverted. */
    void add(int first, int last) {
        low |= bits(first, last);
        high |= bits(first - 64, last - 64);
        if (last >= ASCII_END) {
            if (ranges == null || rangeEnd == ranges.length) {
                ranges = ranges == null ? new int[4] : Arrays.copyOf(ranges, 2 * rangeEnd);
            }
            ranges[rangeEnd++] = first;
            ranges[rangeEnd++] = last;
            wide |= last > Character.MAX_VALUE;
            wide |= last >= Character.MIN_SURROGATE && first <= Character.MAX_SURROGATE;
        }
    }

    private static long bits(int first, int last) {
        if (first > 63 || last < 0) {
            return 0;
        }
        return (first > 0 ? -1L << first : -1L) & (last < 63 ? -1L >>> (63 - last) : -1L);
    }

    /** Adds to a set that has not been inverted. */
    CharClass add(CharClass other) {
        low |= other.low;
        high |= other.high;
        wide |= other.wide;
        if (other.inverted || other.tests != null) {
            addBeyondAscii(other::contains);
        } else {
            for (int i = 0; i < other.rangeEnd; i += 2) {
                add(other.ranges[i], other.ranges[i + 1]);
            }
        }
        return this;
    }

    private void addBeyondAscii(IntPredicate test) {
        tests = tests == null ? new IntPredicate[1] : Arrays.copyOf(tests, tests.length + 1);
        tests[tests.length - 1] = test;
    }

    CharClass invert() {
        low = ~low;
        high = ~high;
        inverted = !inverted;
        wide = true;
        return this;
    }

    CharClass intersection(CharClass other) {
        CharClass both = new CharClass();
        both.low = low & other.low;
        both.high = high & other.high;
        both.wide = wide || other.wide;
        both.addBeyondAscii(c -> contains(c) && other.contains(c));
        return both;
    }
}
