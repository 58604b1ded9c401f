package java.lang;

import java.util.stream.IntStream;

/** A readable sequence of UTF-16 code units. */
public interface CharSequence {
    int length();

    char charAt(int index);

    default boolean isEmpty() {
        return length() == 0;
    }

    CharSequence subSequence(int start, int end);

    @Override
    String toString();

    default IntStream chars() {
        return CharCursor.stream(this, false);
    }

    default IntStream codePoints() {
        return CharCursor.stream(this, true);
    }

    static int compare(CharSequence first, CharSequence second) {
        int common = Math.min(first.length(), second.length());
        for (int i = 0; i < common; i++) {
            int difference = first.charAt(i) - second.charAt(i);
            if (difference != 0) {
                return difference;
            }
        }
        return first.length() - second.length();
    }
}
