package java.io;

import java.util.Objects;

/** Splits text into words, numbers, quoted strings and single characters. */
public class StreamTokenizer {
    public static final int TT_EOF = -1;
    public static final int TT_EOL = '\n';
    public static final int TT_NUMBER = -2;
    public static final int TT_WORD = -3;
    private static final int NO_TOKEN = -4;
    private static final int NOT_READ = -2;

    private static final int ORDINARY = 0;
    private static final int SPACE = 1;
    private static final int NUMERIC = 2;
    private static final int LETTER = 4;
    private static final int QUOTE = 8;
    private static final int COMMENT = 16;

    public int ttype = NO_TOKEN;
    public String sval;
    public double nval;

    private final Reader reader;
    private final InputStream stream;
    private final byte[] roles = new byte[256];
    private int ahead = NOT_READ;
    private boolean afterReturn;
    private boolean repeat;
    private int line = 1;
    private boolean reportsLineEnds;
    private boolean lineComments;
    private boolean blockComments;
    private boolean lowerCase;

    @Deprecated
    public StreamTokenizer(InputStream in) {
        this(null, Objects.requireNonNull(in));
    }

    public StreamTokenizer(Reader in) {
        this(Objects.requireNonNull(in), null);
    }

    private StreamTokenizer(Reader reader, InputStream stream) {
        this.reader = reader;
        this.stream = stream;
        wordChars('a', 'z');
        wordChars('A', 'Z');
        wordChars(0xA0, 0xFF);
        whitespaceChars(0, ' ');
        commentChar('/');
        quoteChar('"');
        quoteChar('\'');
        parseNumbers();
    }

    private void assign(int low, int high, int role) {
        boolean adds = role == LETTER || role == NUMERIC;
        for (int c = Math.max(low, 0); c <= high && c < roles.length; c++) {
            roles[c] = (byte) (adds ? roles[c] | role : role);
        }
    }

    public void resetSyntax() {
        assign(0, roles.length, ORDINARY);
    }

    public void wordChars(int low, int high) {
        assign(low, high, LETTER);
    }

    public void whitespaceChars(int low, int high) {
        assign(low, high, SPACE);
    }

    public void ordinaryChars(int low, int high) {
        assign(low, high, ORDINARY);
    }

    public void ordinaryChar(int c) {
        assign(c, c, ORDINARY);
    }

    public void commentChar(int c) {
        assign(c, c, COMMENT);
    }

    public void quoteChar(int c) {
        assign(c, c, QUOTE);
    }

    public void parseNumbers() {
        assign('0', '9', NUMERIC);
        assign('-', '.', NUMERIC);
    }

    public void eolIsSignificant(boolean on) {
        reportsLineEnds = on;
    }

    public void slashStarComments(boolean on) {
        blockComments = on;
    }

    public void slashSlashComments(boolean on) {
        lineComments = on;
    }

    public void lowerCaseMode(boolean on) {
        lowerCase = on;
    }

    public void pushBack() {
        repeat = ttype != NO_TOKEN;
    }

    public int lineno() {
        return line;
    }

    private int peek() throws IOException {
        if (ahead == NOT_READ) {
            ahead = reader != null ? reader.read() : stream.read();
        }
        return ahead;
    }

    private int take() throws IOException {
        int c = peek();
        ahead = NOT_READ;
        return c;
    }

    private boolean takeIf(int c) throws IOException {
        return peek() == c && take() == c;
    }

    private boolean is(int c, int role) {
        return c >= 0 && ((c < roles.length ? roles[c] : LETTER) & role) != 0;
    }

    private boolean atLineEnd() throws IOException {
        return peek() < 0 || peek() == '\n' || peek() == '\r';
    }

    public int nextToken() throws IOException {
        if (!repeat) {
            sval = null;
            do {
                ttype = scan();
            } while (ttype == NO_TOKEN);
        }
        repeat = false;
        return ttype;
    }

    /** Returns NO_TOKEN for white space and comments. */
    private int scan() throws IOException {
        if (afterReturn) {
            afterReturn = false;
            takeIf('\n');
        }
        int c = take();
        if (is(c, SPACE)) {
            if (c != '\n' && c != '\r') {
                return NO_TOKEN;
            }
            line++;
            afterReturn = c == '\r';
            return reportsLineEnds ? TT_EOL : NO_TOKEN;
        }
        if (is(c, NUMERIC)) {
            return scanNumber(c);
        }
        if (is(c, LETTER)) {
            return scanWord(c);
        }
        if (is(c, QUOTE)) {
            return scanQuoted(c);
        }
        if (c == '/' && blockComments && takeIf('*')) {
            return skipBlockComment();
        }
        boolean doubled = c == '/' && lineComments && takeIf('/');
        if (doubled || is(c, COMMENT)) {
            if (!doubled && c == '/' && (lineComments || blockComments)) {
                // As on OpenJDK, what follows a single slash belongs to it, even a line end.
                take();
            }
            while (!atLineEnd()) {
                take();
            }
            return NO_TOKEN;
        }
        return c;
    }

    private int scanNumber(int first) throws IOException {
        boolean negative = first == '-';
        if (!negative) {
            ahead = first;
        } else if (peek() != '.' && (peek() < '0' || peek() > '9')) {
            return first;
        }
        double digits = 0;
        double scale = 1;
        for (boolean inFraction = false;;) {
            if (!inFraction && takeIf('.')) {
                inFraction = true;
            } else if (peek() >= '0' && peek() <= '9') {
                digits = digits * 10 + (take() - '0');
                scale *= inFraction ? 10 : 1;
            } else {
                nval = (negative ? -digits : digits) / scale;
                return TT_NUMBER;
            }
        }
    }

    private int scanWord(int first) throws IOException {
        StringBuilder word = new StringBuilder().append((char) first);
        while (is(peek(), LETTER | NUMERIC)) {
            word.append((char) take());
        }
        sval = lowerCase ? word.toString().toLowerCase() : word.toString();
        return TT_WORD;
    }

    private int scanQuoted(int quote) throws IOException {
        StringBuilder text = new StringBuilder();
        while (!takeIf(quote) && !atLineEnd()) {
            text.append((char) (takeIf('\\') ? scanEscape() : take()));
        }
        sval = text.toString();
        return quote;
    }

    private int scanEscape() throws IOException {
        int c = take();
        if (c < '0' || c > '7') {
            int named = "abfnrtv".indexOf(c);
            return named < 0 ? c : "\007\b\f\n\r\t\013".charAt(named);
        }
        int value = c - '0';
        for (int more = c <= '3' ? 2 : 1; more > 0 && peek() >= '0' && peek() <= '7'; more--) {
            value = value * 8 + take() - '0';
        }
        return value;
    }

    private int skipBlockComment() throws IOException {
        for (int c; (c = take()) >= 0;) {
            if (c == '*' && takeIf('/')) {
                return NO_TOKEN;
            }
            if (c == '\n' || c == '\r' && peek() != '\n') {
                line++;
            }
        }
        return TT_EOF;
    }

    @Override
    public String toString() {
        String token = switch (ttype) {
            case TT_EOF -> "EOF";
            case TT_EOL -> "EOL";
            case TT_WORD -> sval;
            case TT_NUMBER -> "n=" + nval;
            case NO_TOKEN -> "NOTHING";
            default -> is(ttype, QUOTE) ? sval : "'" + (char) ttype + "'";
        };
        return "Token[" + token + "], line " + line;
    }
}
