package java.lang;

/** Searching and comparing in char arrays, for strings and builders. Callers check the ranges. */
final class CharArrays {
    /** Up to this length, a loop in Java is cheaper than a native call. */
    static final int SHORT = 4;

    private CharArrays() {}

    /** The number of leading chars, at most {@code length}, in which two ranges agree. */
    static native int commonPrefix(char[] a, int aStart, char[] b, int bStart, int length);

    /** String.hashCode of the whole array. */
    static native int hash(char[] text);

    /** The first index in [from, end) that holds {@code c}, or -1. */
    static native int indexOf(char[] text, int from, int end, int c);

    /** The first index at which all of {@code part}, not empty, lies within [from, end), or -1. */
    static native int search(char[] text, int from, int end, char[] part);

    /** String.indexOf on the first {@code length} chars; {@code from} may be anything. */
    static int indexOfPart(char[] text, int length, char[] part, int from) {
        int start = Math.min(Math.max(from, 0), length);
        return part.length == 0 ? start : search(text, start, length, part);
    }

    /** String.lastIndexOf on the first {@code length} chars; {@code from} may be anything. */
    static int lastIndexOfPart(char[] text, int length, char[] part, int from) {
        int start = Math.min(from, length - part.length);
        if (part.length == 0) {
            return Math.max(start, -1);
        }
        char first = part[0];
        for (int i = start; i >= 0; i--) {
            if (text[i] == first && commonPrefix(text, i, part, 0, part.length) == part.length) {
                return i;
            }
        }
        return -1;
    }

    static int compare(char[] a, int aLength, char[] b, int bLength) {
        int limit = Math.min(aLength, bLength);
        int same = commonPrefix(a, 0, b, 0, limit);
        return same < limit ? a[same] - b[same] : aLength - bLength;
    }

    /** The length of a text that is about to be made, if an array can hold it. */
    static int checkedLength(long length) {
        if (length > Integer.MAX_VALUE) {
            throw new OutOfMemoryError("Required length exceeds implementation limit");
        }
        return (int) length;
    }
}
