package java.text;

import java.util.Arrays;
import java.util.Objects;

/** Unicode's four normal forms. tools/unicode/GenerateNormalization.java describes the tables. */
public final class Normalizer {
    // Hangul syllables are numbered by their leading, vowel and optional trailing letter.
    private static final int FIRST_SYLLABLE = 0xac00;
    private static final int FIRST_LEAD = 0x1100;
    private static final int FIRST_VOWEL = 0x1161;
    private static final int NO_TRAIL = 0x11a7;
    private static final int LEADS = 19;
    private static final int VOWELS = 21;
    private static final int TRAILS = 28;

    /** Nothing below this decomposes or combines with what comes before. */
    private static final int FIRST_UNSTABLE = 0xa0;

    public enum Form {
        NFD, NFC, NFKD, NFKC
    }

    private Normalizer() {}

    public static boolean isNormalized(CharSequence text, Form form) {
        return normalize(text, form).contentEquals(text);
    }

    public static String normalize(CharSequence source, Form form) {
        String text = source.toString();
        Objects.requireNonNull(form);
        if (text.chars().allMatch(c -> c < FIRST_UNSTABLE)) {
            return text;
        }
        boolean compatible = form == Form.NFKD || form == Form.NFKC;
        StringBuilder decomposed = new StringBuilder(text.length());
        text.codePoints().forEach(c -> decompose(c, compatible, decomposed));
        int[] codes = decomposed.codePoints().toArray();
        int[] ranks = Arrays.stream(codes).map(Normalizer::rank).toArray();
        orderMarks(codes, ranks);
        int length = form == Form.NFC || form == Form.NFKC ? compose(codes, ranks) : codes.length;
        return new String(codes, 0, length);
    }

    /** The value of a code point in its page, or null. */
    private static String entry(String page, int code) {
        int wanted = code & ((1 << NormalizationData.PAGE_BITS) - 1);
        for (int i = 0; i < page.length() && page.charAt(i) <= wanted;) {
            int end = i + 2 + page.charAt(i + 1);
            if (page.charAt(i) == wanted) {
                return page.substring(i + 2, end);
            }
            i = end;
        }
        return null;
    }

    private static int pageOf(int code) {
        return code >> NormalizationData.PAGE_BITS;
    }

    private static int rank(int code) {
        String rank = entry(NormalizationData.rank(pageOf(code)), code);
        return rank == null ? 0 : rank.charAt(0);
    }

    private static boolean within(int code, int first, int count) {
        return code >= first && code < first + count;
    }

    private static void decompose(int code, boolean compatible, StringBuilder out) {
        if (within(code, FIRST_SYLLABLE, LEADS * VOWELS * TRAILS)) {
            int number = code - FIRST_SYLLABLE;
            out.append((char) (FIRST_LEAD + number / TRAILS / VOWELS));
            out.append((char) (FIRST_VOWEL + number / TRAILS % VOWELS));
            if (number % TRAILS != 0) {
                out.append((char) (NO_TRAIL + number % TRAILS));
            }
            return;
        }
        String parts = compatible ? entry(NormalizationData.compatible(pageOf(code)), code) : null;
        if (parts == null) {
            parts = entry(NormalizationData.canonical(pageOf(code)), code);
        }
        if (parts == null) {
            out.appendCodePoint(code);
        } else {
            out.append(parts);
        }
    }

    /** A stable sort of each run of marks by rank. */
    private static void orderMarks(int[] codes, int[] ranks) {
        for (int i = 1; i < codes.length; i++) {
            int code = codes[i];
            int rank = ranks[i];
            int place = i;
            for (; rank != 0 && place > 0 && ranks[place - 1] > rank; place--) {
                codes[place] = codes[place - 1];
                ranks[place] = ranks[place - 1];
            }
            codes[place] = code;
            ranks[place] = rank;
        }
    }

    /** Joins each code point to its base where it can, in place, and returns the new length. */
    private static int compose(int[] codes, int[] ranks) {
        int length = 0;
        int base = -1;
        for (int i = 0; i < codes.length; i++) {
            boolean reachesBase = base >= 0 && (base == length - 1 || ranks[length - 1] < ranks[i]);
            int joined = reachesBase ? composite(codes[base], codes[i]) : -1;
            if (joined >= 0) {
                codes[base] = joined;
            } else {
                base = ranks[i] == 0 ? length : base;
                codes[length] = codes[i];
                ranks[length++] = ranks[i];
            }
        }
        return length;
    }

    private static int composite(int base, int next) {
        if (within(base, FIRST_LEAD, LEADS) && within(next, FIRST_VOWEL, VOWELS)) {
            return FIRST_SYLLABLE + ((base - FIRST_LEAD) * VOWELS + next - FIRST_VOWEL) * TRAILS;
        }
        if (within(base, FIRST_SYLLABLE, LEADS * VOWELS * TRAILS)) {
            boolean open = (base - FIRST_SYLLABLE) % TRAILS == 0;
            return open && within(next, NO_TRAIL + 1, TRAILS - 1) ? base + next - NO_TRAIL : -1;
        }
        String pairs = entry(NormalizationData.composites(pageOf(next)), next);
        for (int i = 0; pairs != null && i < pairs.length(); i = pairs.offsetByCodePoints(i, 2)) {
            if (pairs.codePointAt(i) == base) {
                return pairs.codePointAt(i + Character.charCount(base));
            }
        }
        return -1;
    }
}
