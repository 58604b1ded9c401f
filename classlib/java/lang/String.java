package java.lang;

import java.io.Serializable;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.Formatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.internal.Coding;

/** Immutable UTF-16 text. The VM knows both fields, and makes strings without a constructor. */
public final class String implements Serializable, Comparable<String>, CharSequence {
    public static final Comparator<String> CASE_INSENSITIVE_ORDER = new IgnoringCase();

    final char[] value;

    /** Zero until it has been computed. */
    int hash;

    private static final class IgnoringCase implements Comparator<String>, Serializable {
        @Override
        public int compare(String first, String second) {
            return first.compareToIgnoreCase(second);
        }
    }

    /** Takes over an array that nobody will change again. The flag only tells it apart. */
    String(char[] value, boolean owned) {
        this.value = value;
    }

    public String() {
        value = "".value;
    }

    public String(String original) {
        value = original.value;
        hash = original.hash;
    }

    public String(char[] chars) {
        this(chars, 0, chars.length);
    }

    public String(char[] chars, int offset, int count) {
        if ((offset | count) < 0 || count > chars.length - offset) {
            throw badSlice(offset, count, chars.length);
        }
        char[] copy = new char[count];
        System.arraycopy(chars, offset, copy, 0, count);
        value = copy;
    }

    public String(int[] codePoints, int offset, int count) {
        checkSlice(offset, count, codePoints.length);
        StringBuilder text = new StringBuilder(count);
        for (int i = offset; i < offset + count; i++) {
            if (!Character.isValidCodePoint(codePoints[i])) {
                throw new IllegalArgumentException(Integer.toString(codePoints[i]));
            }
            text.appendCodePoint(codePoints[i]);
        }
        value = text.toString().value;
    }

    @Deprecated
    public String(byte[] lowBytes, int highByte, int offset, int count) {
        checkSlice(offset, count, lowBytes.length);
        value = new char[count];
        for (int i = 0; i < count; i++) {
            value[i] = (char) (highByte << 8 | lowBytes[offset + i] & 0xff);
        }
    }

    @Deprecated
    public String(byte[] lowBytes, int highByte) {
        this(lowBytes, highByte, 0, lowBytes.length);
    }

    public String(byte[] bytes, int offset, int length, String charsetName)
            throws UnsupportedEncodingException {
        value = decode(charsetNamed(charsetName), bytes, offset, length);
    }

    public String(byte[] bytes, int offset, int length, Charset charset) {
        value = decode(Objects.requireNonNull(charset), bytes, offset, length);
    }

    public String(byte[] bytes, String charsetName) throws UnsupportedEncodingException {
        this(bytes, 0, bytes.length, charsetName);
    }

    public String(byte[] bytes, Charset charset) {
        this(bytes, 0, bytes.length, charset);
    }

    public String(byte[] bytes, int offset, int length) {
        value = decode(null, bytes, offset, length);
    }

    public String(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    public String(StringBuffer buffer) {
        this(buffer.toString());
    }

    public String(StringBuilder builder) {
        this(builder.chars, 0, builder.count);
    }

    private static char[] decode(Charset charset, byte[] bytes, int offset, int length) {
        checkSlice(offset, length, bytes.length);
        return Coding.decode(charset, bytes, offset, length);
    }

    /** Null stands for UTF-8, which needs no charset class. */
    private static Charset charsetNamed(String name) throws UnsupportedEncodingException {
        if (name.equals("UTF-8")) {
            return null;
        }
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new UnsupportedEncodingException(name);
        }
    }

    private static void checkSlice(int offset, int count, int length) {
        if ((offset | count) < 0 || count > length - offset) {
            throw badSlice(offset, count, length);
        }
    }

    private static StringIndexOutOfBoundsException badSlice(int offset, int count, int length) {
        return new StringIndexOutOfBoundsException(
                "offset " + offset + ", count " + count + ", length " + length);
    }

    private StringIndexOutOfBoundsException badRange(int begin, int end) {
        return new StringIndexOutOfBoundsException(
                "begin " + begin + ", end " + end + ", length " + value.length);
    }

    static StringIndexOutOfBoundsException badIndex(int index, int length) {
        return new StringIndexOutOfBoundsException("index " + index + ", length " + length);
    }

    @Override
    public int length() {
        return value.length;
    }

    @Override
    public boolean isEmpty() {
        return value.length == 0;
    }

    @Override
    public char charAt(int index) {
        if (index < 0 || index >= value.length) {
            throw new StringIndexOutOfBoundsException(index);
        }
        return value[index];
    }

    public int codePointAt(int index) {
        if (index < 0 || index >= value.length) {
            throw badIndex(index, value.length);
        }
        char c = value[index];
        return c < Character.MIN_SURROGATE ? c : Character.codePointAt(value, index);
    }

    public int codePointBefore(int index) {
        if (index < 1 || index > value.length) {
            throw new StringIndexOutOfBoundsException(index);
        }
        return Character.codePointBefore(value, index);
    }

    public int codePointCount(int begin, int end) {
        return Character.codePointCount(this, begin, end);
    }

    public int offsetByCodePoints(int index, int codePointOffset) {
        return Character.offsetByCodePoints(this, index, codePointOffset);
    }

    public void getChars(int begin, int end, char[] target, int targetBegin) {
        if (begin < 0 || begin > end || end > value.length) {
            throw badRange(begin, end);
        }
        if (targetBegin < 0 || end - begin > target.length - targetBegin) {
            throw badSlice(targetBegin, end - begin, target.length);
        }
        System.arraycopy(value, begin, target, targetBegin, end - begin);
    }

    @Deprecated
    public void getBytes(int begin, int end, byte[] target, int targetBegin) {
        if (begin < 0 || begin > end || end > value.length) {
            throw badRange(begin, end);
        }
        checkSlice(targetBegin, end - begin, target.length);
        for (int i = begin; i < end; i++) {
            target[targetBegin++] = (byte) value[i];
        }
    }

    public byte[] getBytes(String charsetName) throws UnsupportedEncodingException {
        return Coding.encode(charsetNamed(charsetName), value, 0, value.length);
    }

    public byte[] getBytes(Charset charset) {
        return Coding.encode(Objects.requireNonNull(charset), value, 0, value.length);
    }

    public byte[] getBytes() {
        return Coding.encode(null, value, 0, value.length);
    }

    public char[] toCharArray() {
        char[] copy = new char[value.length];
        System.arraycopy(value, 0, copy, 0, copy.length);
        return copy;
    }

    @Override
    public boolean equals(Object other) {
        if (this == other) {
            return true;
        }
        if (!(other instanceof String)) {
            return false;
        }
        char[] mine = value;
        char[] theirs = ((String) other).value;
        int length = mine.length;
        if (length != theirs.length) {
            return false;
        }
        if (length > CharArrays.SHORT) {
            return CharArrays.commonPrefix(mine, 0, theirs, 0, length) == length;
        }
        for (int i = 0; i < length; i++) {
            if (mine[i] != theirs[i]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int code = hash;
        if (code == 0) {
            code = CharArrays.hash(value);
            hash = code;
        }
        return code;
    }

    public boolean contentEquals(StringBuffer buffer) {
        synchronized (buffer) {
            return CharSequence.compare(this, buffer) == 0;
        }
    }

    public boolean contentEquals(CharSequence text) {
        if (text instanceof StringBuffer buffer) {
            return contentEquals(buffer);
        }
        return text.length() == value.length && CharSequence.compare(this, text) == 0;
    }

    public boolean equalsIgnoreCase(String other) {
        return other != null && other.value.length == value.length
                && Casing.compare(value, 0, value.length, other.value, 0, value.length) == 0;
    }

    @Override
    public int compareTo(String other) {
        char[] mine = value;
        char[] theirs = other.value;
        int limit = Math.min(mine.length, theirs.length);
        if (limit > 0 && mine[0] != theirs[0]) {
            return mine[0] - theirs[0];
        }
        int same = CharArrays.commonPrefix(mine, 0, theirs, 0, limit);
        return same < limit ? mine[same] - theirs[same] : mine.length - theirs.length;
    }

    public int compareToIgnoreCase(String other) {
        return Casing.compare(value, 0, value.length, other.value, 0, other.value.length);
    }

    public boolean regionMatches(int offset, String other, int otherOffset, int length) {
        return regionMatches(false, offset, other, otherOffset, length);
    }

    public boolean regionMatches(
            boolean ignoreCase, int offset, String other, int otherOffset, int length) {
        if ((offset | otherOffset) < 0 || length > value.length - offset
                || length > other.value.length - otherOffset) {
            return false;
        }
        if (length <= 0) {
            return true;
        }
        if (ignoreCase) {
            int end = offset + length;
            int otherEnd = otherOffset + length;
            return Casing.compare(value, offset, end, other.value, otherOffset, otherEnd) == 0;
        }
        return CharArrays.commonPrefix(value, offset, other.value, otherOffset, length) == length;
    }

    public boolean startsWith(String prefix, int offset) {
        int length = prefix.value.length;
        return offset >= 0 && offset <= value.length - length
                && CharArrays.commonPrefix(value, offset, prefix.value, 0, length) == length;
    }

    public boolean startsWith(String prefix) {
        return startsWith(prefix, 0);
    }

    public boolean endsWith(String suffix) {
        return startsWith(suffix, value.length - suffix.value.length);
    }

    public int indexOf(int codePoint) {
        if (codePoint > Character.MAX_VALUE) {
            return indexOf(codePoint, 0);
        }
        return CharArrays.indexOf(value, 0, value.length, codePoint);
    }

    public int indexOf(int codePoint, int from) {
        if (codePoint > Character.MAX_VALUE && codePoint <= Character.MAX_CODE_POINT) {
            return CharArrays.indexOfPart(value, value.length, Character.toChars(codePoint), from);
        }
        return CharArrays.indexOf(value, Math.max(from, 0), value.length, codePoint);
    }

    public int lastIndexOf(int codePoint) {
        return lastIndexOf(codePoint, value.length);
    }

    public int lastIndexOf(int codePoint, int from) {
        char[] text = value;
        if (codePoint > Character.MAX_VALUE && codePoint <= Character.MAX_CODE_POINT) {
            char[] pair = Character.toChars(codePoint);
            return CharArrays.lastIndexOfPart(text, text.length, pair, from);
        }
        for (int i = Math.min(from, text.length - 1); i >= 0; i--) {
            if (text[i] == codePoint) {
                return i;
            }
        }
        return -1;
    }

    public int indexOf(String part) {
        return CharArrays.indexOfPart(value, value.length, part.value, 0);
    }

    public int indexOf(String part, int from) {
        return CharArrays.indexOfPart(value, value.length, part.value, from);
    }

    public int lastIndexOf(String part) {
        return lastIndexOf(part, value.length);
    }

    public int lastIndexOf(String part, int from) {
        return CharArrays.lastIndexOfPart(value, value.length, part.value, from);
    }

    public boolean contains(CharSequence part) {
        return CharArrays.indexOfPart(value, value.length, part.toString().value, 0) >= 0;
    }

    public String substring(int begin) {
        return substring(begin, value.length);
    }

    public String substring(int begin, int end) {
        if (begin < 0 || begin > end || end > value.length) {
            throw badRange(begin, end);
        }
        int length = end - begin;
        if (length == value.length) {
            return this;
        }
        if (length == 0) {
            return "";
        }
        char[] part = new char[length];
        System.arraycopy(value, begin, part, 0, length);
        return new String(part, true);
    }

    @Override
    public CharSequence subSequence(int begin, int end) {
        return substring(begin, end);
    }

    public String concat(String suffix) {
        char[] tail = suffix.value;
        if (tail.length == 0) {
            return this;
        }
        char[] both = new char[CharArrays.checkedLength((long) value.length + tail.length)];
        System.arraycopy(value, 0, both, 0, value.length);
        System.arraycopy(tail, 0, both, value.length, tail.length);
        return new String(both, true);
    }

    public String repeat(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("count is negative: " + count);
        }
        if (count == 1) {
            return this;
        }
        int length = CharArrays.checkedLength((long) value.length * count);
        if (length == 0) {
            return "";
        }
        char[] result = new char[length];
        System.arraycopy(value, 0, result, 0, value.length);
        for (int filled = value.length; filled < length; ) {
            int more = Math.min(filled, length - filled);
            System.arraycopy(result, 0, result, filled, more);
            filled += more;
        }
        return new String(result, true);
    }

    public String replace(char oldChar, char newChar) {
        int first = indexOf(oldChar);
        if (first < 0 || oldChar == newChar) {
            return this;
        }
        char[] result = toCharArray();
        for (int i = first; i < result.length; i++) {
            if (result[i] == oldChar) {
                result[i] = newChar;
            }
        }
        return new String(result, true);
    }

    public String replace(CharSequence target, CharSequence replacement) {
        String old = target.toString();
        String fresh = replacement.toString();
        int match = indexOf(old);
        if (match < 0) {
            return this;
        }
        StringBuilder result = new StringBuilder(value.length);
        int copied = 0;
        while (match >= 0) {
            result.append(value, copied, match - copied).append(fresh);
            copied = match + old.length();
            // The empty target matches at every index, so the search must be pushed on.
            match = match < value.length ? indexOf(old, Math.max(copied, match + 1)) : -1;
        }
        return result.append(value, copied, value.length - copied).toString();
    }

    public boolean matches(String regex) {
        return Pattern.matches(regex, this);
    }

    public String replaceFirst(String regex, String replacement) {
        return Pattern.compile(regex).matcher(this).replaceFirst(replacement);
    }

    public String replaceAll(String regex, String replacement) {
        return Pattern.compile(regex).matcher(this).replaceAll(replacement);
    }

    public String[] split(String regex) {
        return split(regex, 0);
    }

    public String[] split(String regex, int limit) {
        int separator = onlyCharMatchedBy(regex);
        return separator >= 0
                ? splitAt(separator, limit)
                : Pattern.compile(regex).split(this, limit);
    }

    /** The char of a pattern that is one plain char or one escaped ASCII sign; otherwise -1. */
    private static int onlyCharMatchedBy(String regex) {
        if (regex.length() == 1) {
            char c = regex.charAt(0);
            return "\\^$.|?*+()[{".indexOf(c) < 0 && !Character.isSurrogate(c) ? c : -1;
        }
        if (regex.length() == 2 && regex.charAt(0) == '\\') {
            char c = regex.charAt(1);
            return c < 0x80 && !Character.isLetterOrDigit(c) ? c : -1;
        }
        return -1;
    }

    private String[] splitAt(int separator, int limit) {
        int end = value.length;
        if (limit == 0 && end > 0) {
            // Trailing separators would only yield the empty parts that are to be dropped.
            while (end > 0 && value[end - 1] == separator) {
                end--;
            }
            if (end == 0) {
                return new String[0];
            }
        }
        int count = 1;
        int at = CharArrays.indexOf(value, 0, end, separator);
        while (at >= 0 && count != limit) {
            count++;
            at = CharArrays.indexOf(value, at + 1, end, separator);
        }
        String[] parts = new String[count];
        int start = 0;
        for (int i = 0; i < count - 1; i++) {
            at = CharArrays.indexOf(value, start, end, separator);
            parts[i] = substring(start, at);
            start = at + 1;
        }
        parts[count - 1] = substring(start, end);
        return parts;
    }

    public static String join(CharSequence delimiter, CharSequence... elements) {
        String between = delimiter.toString();
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < elements.length; i++) {
            result.append(i == 0 ? "" : between).append(valueOf(elements[i]));
        }
        return result.toString();
    }

    public static String join(CharSequence delimiter, Iterable<? extends CharSequence> elements) {
        String between = delimiter.toString();
        StringBuilder result = new StringBuilder();
        String before = "";
        for (CharSequence element : elements) {
            result.append(before).append(valueOf(element));
            before = between;
        }
        return result.toString();
    }

    public String toLowerCase(Locale locale) {
        return Casing.toLowerCase(this, Casing.isTurkic(locale));
    }

    public String toLowerCase() {
        return Casing.toLowerCase(this, false);
    }

    public String toUpperCase(Locale locale) {
        return Casing.toUpperCase(this, Casing.isTurkic(locale));
    }

    public String toUpperCase() {
        return Casing.toUpperCase(this, false);
    }

    public String trim() {
        int begin = 0;
        int end = value.length;
        while (begin < end && value[begin] <= ' ') {
            begin++;
        }
        while (begin < end && value[end - 1] <= ' ') {
            end--;
        }
        return substring(begin, end);
    }

    /** The length of the leading white space, all of which lies in the basic plane. */
    int indentation() {
        int begin = 0;
        while (begin < value.length && Character.isWhitespace(value[begin])) {
            begin++;
        }
        return begin;
    }

    private String stripTrailingFrom(int begin) {
        int end = value.length;
        while (begin < end && Character.isWhitespace(value[end - 1])) {
            end--;
        }
        return substring(begin, end);
    }

    public String strip() {
        return stripTrailingFrom(indentation());
    }

    public String stripLeading() {
        return substring(indentation());
    }

    public String stripTrailing() {
        return stripTrailingFrom(0);
    }

    public boolean isBlank() {
        return indentation() == value.length;
    }

    public Stream<String> lines() {
        return TextBlocks.lines(this);
    }

    public String indent(int change) {
        return TextBlocks.indent(this, change);
    }

    public String stripIndent() {
        return TextBlocks.stripIndent(this);
    }

    public String translateEscapes() {
        return TextBlocks.translateEscapes(this);
    }

    public <R> R transform(Function<? super String, ? extends R> function) {
        return function.apply(this);
    }

    @Override
    public String toString() {
        return this;
    }

    @Override
    public IntStream chars() {
        return CharSequence.super.chars();
    }

    @Override
    public IntStream codePoints() {
        return CharSequence.super.codePoints();
    }

    public static String format(String format, Object... arguments) {
        return new Formatter().format(format, arguments).toString();
    }

    public static String format(Locale locale, String format, Object... arguments) {
        return new Formatter(locale).format(format, arguments).toString();
    }

    public String formatted(Object... arguments) {
        return format(this, arguments);
    }

    public static String valueOf(Object object) {
        return object == null ? "null" : object.toString();
    }

    public static String valueOf(char[] chars) {
        return new String(chars);
    }

    public static String valueOf(char[] chars, int offset, int count) {
        return new String(chars, offset, count);
    }

    public static String copyValueOf(char[] chars) {
        return new String(chars);
    }

    public static String copyValueOf(char[] chars, int offset, int count) {
        return new String(chars, offset, count);
    }

    public static String valueOf(boolean value) {
        return value ? "true" : "false";
    }

    public static String valueOf(char c) {
        return new String(new char[] {c}, true);
    }

    public static String valueOf(int value) {
        return IntegerText.decimal(value);
    }

    public static String valueOf(long value) {
        return IntegerText.decimal(value);
    }

    public static String valueOf(float value) {
        return FloatText.decimal(value, true);
    }

    public static String valueOf(double value) {
        return FloatText.decimal(value, false);
    }

    public String intern() {
        return InternTable.intern(this);
    }

    public Optional<String> describeConstable() {
        return Optional.of(this);
    }
}
