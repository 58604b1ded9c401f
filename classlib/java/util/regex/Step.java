package java.util.regex;

/** One instruction of a compiled pattern. When it succeeds, matching goes on at {@code next}. */
final class Step {
    /** The char {@code value}. */
    static final int CHAR = 0;
    /** One code point of {@code set}. */
    static final int SET = 1;
    /** From {@code min} to {@code max} code points of {@code set}. */
    static final int GREEDY_RUN = 2;
    static final int POSSESSIVE_RUN = 3;
    static final int LAZY_RUN = 4;
    /** Tries {@code next}, and {@code other} if that fails. */
    static final int FORK = 5;
    /** Notes in {@code register} where a group starts. */
    static final int OPEN = 6;
    /** Makes group {@code value} reach from the noted start to here. */
    static final int CLOSE = 7;
    /** Resets a loop's two registers: its count, and where its latest round began. */
    static final int ENTER_LOOP = 8;
    /** Decides between one more round of {@code other}, which leads back here, and leaving. */
    static final int GREEDY_LOOP = 9;
    static final int LAZY_LOOP = 10;
    /** The end of the pattern. */
    static final int ACCEPT = 11;
    /** The end of {@code other} of the following three. */
    static final int RETURN = 12;
    static final int ATOMIC = 13;
    static final int LOOK_AHEAD = 14;
    static final int LOOK_BEHIND = 15;
    /** The end of a lookbehind, which must be where the lookbehind stands. */
    static final int ARRIVE = 16;
    /** The text of group {@code value}. This and the assertions below depend on {@code flags}. */
    static final int BACK_REFERENCE = 17;
    static final int GRAPHEME = 18;
    static final int INPUT_START = 19;
    static final int INPUT_END = 20;
    static final int LINE_START = 21;
    static final int LINE_END = 22;
    static final int WORD_BOUNDARY = 23;
    static final int GRAPHEME_BOUNDARY = 24;
    static final int PREVIOUS_END = 25;

    /** The {@code value} of a lookbehind whose lengths are not in chars. */
    static final int COUNTS_CODE_POINTS = 1;

    int operation;
    /** The index in the program, by which the backtracking stack refers to this step. */
    int id;
    Step next;
    Step other;
    CharClass set;
    int value;
    int register;
    int min;
    int max;
    int flags;
    boolean negated;

    Step(int operation) {
        this.operation = operation;
    }
}
