package java.util;

/** Joins pieces of text with a delimiter, between a prefix and a suffix. */
public final class StringJoiner {
    private final String delimiter;
    private final String prefix;
    private final String suffix;
    private final ArrayList<String> pieces = new ArrayList<>();
    private String whenEmpty;

    public StringJoiner(CharSequence delimiter) {
        this(delimiter, "", "");
    }

    public StringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
        this.prefix = text(prefix, "prefix");
        this.delimiter = text(delimiter, "delimiter");
        this.suffix = text(suffix, "suffix");
    }

    private static String text(CharSequence part, String role) {
        if (part == null) {
            throw new NullPointerException("The " + role + " must not be null");
        }
        return part.toString();
    }

    public StringJoiner setEmptyValue(CharSequence value) {
        whenEmpty = text(value, "empty value");
        return this;
    }

    public StringJoiner add(CharSequence piece) {
        pieces.add(String.valueOf(piece));
        return this;
    }

    public StringJoiner merge(StringJoiner other) {
        return other.pieces.isEmpty() ? this : add(other.join("", ""));
    }

    public int length() {
        if (pieces.isEmpty() && whenEmpty != null) {
            return whenEmpty.length();
        }
        int length = prefix.length() + suffix.length();
        for (int i = 0; i < pieces.size(); i++) {
            length += pieces.get(i).length() + (i > 0 ? delimiter.length() : 0);
        }
        return length;
    }

    @Override
    public String toString() {
        return pieces.isEmpty() && whenEmpty != null ? whenEmpty : join(prefix, suffix);
    }

    private String join(String before, String after) {
        StringBuilder text = new StringBuilder(length()).append(before);
        for (int i = 0; i < pieces.size(); i++) {
            if (i > 0) {
                text.append(delimiter);
            }
            text.append(pieces.get(i));
        }
        return text.append(after).toString();
    }
}
