package java.util;

/** Splits a string at any of a set of delimiter code points. */
public class StringTokenizer implements Enumeration<Object> {
    private final String text;
    private final boolean returnDelimiters;
    private String delimiters;
    private int position;

    public StringTokenizer(String text, String delimiters, boolean returnDelimiters) {
        this.text = Objects.requireNonNull(text);
        this.delimiters = delimiters;
        this.returnDelimiters = returnDelimiters;
    }

    public StringTokenizer(String text, String delimiters) {
        this(text, delimiters, false);
    }

    public StringTokenizer(String text) {
        this(text, " \t\n\r\f", false);
    }

    /** The end of the run of delimiters, or of other code points, that starts here. */
    private int skip(int from, String set, boolean members) {
        int at = from;
        int length = text.length();
        while (at < length) {
            int c = text.charAt(at);
            if (c >= Character.MIN_HIGH_SURROGATE) {
                c = text.codePointAt(at);
            }
            if ((set.indexOf(c) >= 0) != members) {
                break;
            }
            at += c > Character.MAX_VALUE ? 2 : 1;
        }
        return at;
    }

    private int tokenStart(int from, String set) {
        return returnDelimiters ? from : skip(from, set, true);
    }

    private int tokenEnd(int start, String set) {
        int end = skip(start, set, false);
        return end > start ? end : text.offsetByCodePoints(start, 1);
    }

    private String take(String set) {
        int start = tokenStart(position, set);
        if (start == text.length()) {
            position = start;
            delimiters = set;
            throw new NoSuchElementException();
        }
        String token = text.substring(start, tokenEnd(start, set));
        position = start + token.length();
        delimiters = set;
        return token;
    }

    public boolean hasMoreTokens() {
        return tokenStart(position, delimiters) < text.length();
    }

    public String nextToken() {
        return take(delimiters);
    }

    public String nextToken(String newDelimiters) {
        return take(newDelimiters);
    }

    @Override
    public boolean hasMoreElements() {
        return hasMoreTokens();
    }

    @Override
    public Object nextElement() {
        return nextToken();
    }

    public int countTokens() {
        int count = 0;
        int start = tokenStart(position, delimiters);
        while (start < text.length()) {
            count++;
            start = tokenStart(tokenEnd(start, delimiters), delimiters);
        }
        return count;
    }
}
