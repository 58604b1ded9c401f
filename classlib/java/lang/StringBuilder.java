package java.lang;

import java.io.Serializable;

/**
 * Changeable text. Every operation gets all the memory it needs before it changes anything, so one
 * that is denied leaves both the text and the capacity as they were.
 */
public final class StringBuilder
        implements Serializable, Comparable<StringBuilder>, Appendable, CharSequence {
    private static final int SPARE = 16;
    private static final int MAX_GROWTH = Integer.MAX_VALUE - 8;

    char[] chars;
    int count;

    public StringBuilder() {
        chars = new char[SPARE];
    }

    public StringBuilder(int capacity) {
        chars = new char[capacity];
    }

    public StringBuilder(String text) {
        chars = new char[text.length() + SPARE];
        append(text);
    }

    public StringBuilder(CharSequence text) {
        chars = new char[text.length() + SPARE];
        append(text);
    }

    /** A larger copy of the storage, with room for {@code extra} more chars. */
    private char[] enlarged(int extra) {
        int needed = CharArrays.checkedLength((long) count + extra);
        int doubled = (int) Math.min(2L * chars.length + 2, MAX_GROWTH);
        char[] larger = new char[Math.max(needed, doubled)];
        System.arraycopy(chars, 0, larger, 0, count);
        return larger;
    }

    /** Turns [start, end) into a gap of {@code length} chars, for the caller to fill. */
    private void openGap(int start, int end, int length) {
        int growth = length - (end - start);
        if (growth > chars.length - count) {
            chars = enlarged(growth);
        }
        System.arraycopy(chars, end, chars, start + length, count - end);
        count += growth;
    }

    private static String describeRange(int start, int end, int length) {
        return "start " + start + ", end " + end + ", length " + length;
    }

    private static void checkRange(int start, int end, int length) {
        if (start < 0 || start > end || end > length) {
            throw new IndexOutOfBoundsException(describeRange(start, end, length));
        }
    }

    private static void checkTextRange(int start, int end, int length) {
        if (start < 0 || start > end || end > length) {
            throw new StringIndexOutOfBoundsException(describeRange(start, end, length));
        }
    }

    private void checkOffset(int offset) {
        if (offset < 0 || offset > count) {
            throw new StringIndexOutOfBoundsException("offset " + offset + ", length " + count);
        }
    }

    @Override
    public int length() {
        return count;
    }

    public int capacity() {
        return chars.length;
    }

    public void ensureCapacity(int capacity) {
        if (capacity > chars.length) {
            chars = enlarged(capacity - count);
        }
    }

    public void trimToSize() {
        if (count < chars.length) {
            char[] exact = new char[count];
            System.arraycopy(chars, 0, exact, 0, count);
            chars = exact;
        }
    }

    public void setLength(int length) {
        if (length < 0) {
            throw new StringIndexOutOfBoundsException(length);
        }
        if (length > chars.length) {
            chars = enlarged(length - count);
        } else {
            for (int i = count; i < length; i++) {
                chars[i] = '\0';
            }
        }
        count = length;
    }

    @Override
    public char charAt(int index) {
        if (index < 0 || index >= count) {
            throw String.badIndex(index, count);
        }
        return chars[index];
    }

    public void setCharAt(int index, char c) {
        if (index < 0 || index >= count) {
            throw String.badIndex(index, count);
        }
        chars[index] = c;
    }

    public int codePointAt(int index) {
        return Character.codePointAt(this, index);
    }

    public int codePointBefore(int index) {
        if (index < 1 || index > count) {
            throw new StringIndexOutOfBoundsException(index);
        }
        return Character.codePointBefore(chars, index);
    }

    public int codePointCount(int begin, int end) {
        return Character.codePointCount(this, begin, end);
    }

    public int offsetByCodePoints(int index, int codePointOffset) {
        return Character.offsetByCodePoints(this, index, codePointOffset);
    }

    public void getChars(int begin, int end, char[] target, int targetBegin) {
        checkTextRange(begin, end, count);
        checkRange(targetBegin, targetBegin + end - begin, target.length);
        System.arraycopy(chars, begin, target, targetBegin, end - begin);
    }

    @Override
    public StringBuilder append(char c) {
        int end = count;
        if (end == chars.length) {
            chars = enlarged(1);
        }
        chars[end] = c;
        count = end + 1;
        return this;
    }

    public StringBuilder append(String text) {
        char[] source = (text == null ? "null" : text).value;
        int end = count;
        if (source.length > chars.length - end) {
            chars = enlarged(source.length);
        }
        System.arraycopy(source, 0, chars, end, source.length);
        count = end + source.length;
        return this;
    }

    public StringBuilder append(Object object) {
        return append(String.valueOf(object));
    }

    public StringBuilder append(StringBuffer buffer) {
        return append((CharSequence) buffer);
    }

    @Override
    public StringBuilder append(CharSequence text) {
        if (text == null || text instanceof String) {
            return append((String) text);
        }
        if (text instanceof StringBuffer buffer) {
            buffer.appendTo(this);
            return this;
        }
        return append(text, 0, text.length());
    }

    @Override
    public StringBuilder append(CharSequence text, int start, int end) {
        CharSequence source = text == null ? "null" : text;
        checkRange(start, end, source.length());
        int length = end - start;
        // Another class's charAt may allocate or throw, so the storage is replaced last.
        char[] target = length > chars.length - count ? enlarged(length) : chars;
        if (source instanceof String string) {
            System.arraycopy(string.value, start, target, count, length);
        } else if (source instanceof StringBuilder builder) {
            System.arraycopy(builder.chars, start, target, count, length);
        } else {
            for (int i = 0; i < length; i++) {
                target[count + i] = source.charAt(start + i);
            }
        }
        chars = target;
        count += length;
        return this;
    }

    public StringBuilder append(char[] source) {
        return append(source, 0, source.length);
    }

    public StringBuilder append(char[] source, int offset, int length) {
        checkRange(offset, offset + length, source.length);
        if (length > chars.length - count) {
            chars = enlarged(length);
        }
        System.arraycopy(source, offset, chars, count, length);
        count += length;
        return this;
    }

    public StringBuilder append(boolean value) {
        return append(value ? "true" : "false");
    }

    public StringBuilder append(int value) {
        return append((long) value);
    }

    public StringBuilder append(long value) {
        int length = IntegerText.decimalLength(value);
        if (length > chars.length - count) {
            chars = enlarged(length);
        }
        IntegerText.writeDecimal(value, chars, count + length);
        count += length;
        return this;
    }

    public StringBuilder append(float value) {
        return append(FloatText.decimal(value, true));
    }

    public StringBuilder append(double value) {
        return append(FloatText.decimal(value, false));
    }

    public StringBuilder appendCodePoint(int codePoint) {
        return codePoint >>> 16 == 0
                ? append((char) codePoint)
                : append(Character.toChars(codePoint));
    }

    public StringBuilder delete(int start, int end) {
        return replace(start, end, "");
    }

    public StringBuilder deleteCharAt(int index) {
        if (index < 0 || index >= count) {
            throw String.badIndex(index, count);
        }
        openGap(index, index + 1, 0);
        return this;
    }

    public StringBuilder replace(int start, int end, String text) {
        int limit = Math.min(end, count);
        checkTextRange(start, limit, count);
        openGap(start, limit, text.length());
        System.arraycopy(text.value, 0, chars, start, text.length());
        return this;
    }

    public StringBuilder insert(int offset, char[] source, int start, int length) {
        checkOffset(offset);
        checkTextRange(start, start + length, source.length);
        openGap(offset, offset, length);
        System.arraycopy(source, start, chars, offset, length);
        return this;
    }

    public StringBuilder insert(int offset, char[] source) {
        checkOffset(offset);
        return insert(offset, source, 0, source.length);
    }

    public StringBuilder insert(int offset, String text) {
        return insert(offset, (text == null ? "null" : text).value);
    }

    public StringBuilder insert(int offset, Object object) {
        return insert(offset, String.valueOf(object));
    }

    public StringBuilder insert(int offset, CharSequence text) {
        if (text == null || text instanceof String) {
            return insert(offset, (String) text);
        }
        return insert(offset, text, 0, text.length());
    }

    public StringBuilder insert(int offset, CharSequence text, int start, int end) {
        checkOffset(offset);
        StringBuilder part = new StringBuilder(0).append(text, start, end);
        return insert(offset, part.chars, 0, part.count);
    }

    public StringBuilder insert(int offset, char c) {
        checkOffset(offset);
        openGap(offset, offset, 1);
        chars[offset] = c;
        return this;
    }

    public StringBuilder insert(int offset, boolean value) {
        return insert(offset, String.valueOf(value));
    }

    public StringBuilder insert(int offset, int value) {
        return insert(offset, String.valueOf(value));
    }

    public StringBuilder insert(int offset, long value) {
        return insert(offset, String.valueOf(value));
    }

    public StringBuilder insert(int offset, float value) {
        return insert(offset, String.valueOf(value));
    }

    public StringBuilder insert(int offset, double value) {
        return insert(offset, String.valueOf(value));
    }

    public StringBuilder reverse() {
        char[] text = chars;
        int allBits = 0;
        for (int left = 0, right = count - 1; left < right; left++, right--) {
            char first = text[left];
            char last = text[right];
            text[left] = last;
            text[right] = first;
            allBits |= first | last;
        }
        if (allBits >= Character.MIN_SURROGATE) {
            restoreSurrogateOrder();
        }
        return this;
    }

    private void restoreSurrogateOrder() {
        for (int i = 1; i < count; i++) {
            char high = chars[i];
            if (Character.isSurrogatePair(high, chars[i - 1])) {
                chars[i] = chars[i - 1];
                chars[i - 1] = high;
                i++;
            }
        }
    }

    public int indexOf(String part) {
        return indexOf(part, 0);
    }

    public int indexOf(String part, int from) {
        return CharArrays.indexOfPart(chars, count, part.value, from);
    }

    public int lastIndexOf(String part) {
        return lastIndexOf(part, count);
    }

    public int lastIndexOf(String part, int from) {
        return CharArrays.lastIndexOfPart(chars, count, part.value, from);
    }

    public String substring(int start) {
        return substring(start, count);
    }

    public String substring(int start, int end) {
        checkTextRange(start, end, count);
        return new String(chars, start, end - start);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return substring(start, end);
    }

    @Override
    public int compareTo(StringBuilder other) {
        return CharArrays.compare(chars, count, other.chars, other.count);
    }

    @Override
    public String toString() {
        char[] copy = new char[count];
        System.arraycopy(chars, 0, copy, 0, copy.length);
        return new String(copy, true);
    }
}
