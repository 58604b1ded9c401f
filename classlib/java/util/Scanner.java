package java.util;

import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import takt.internal.VM;

/**
 * Splits text into tokens and lines, reading no further than it must. Lines, integers and tokens
 * between white space need no regular expression. Input is consumed only once the result exists.
 */
public final class Scanner implements Iterator<String>, Closeable {
    private static final int CHUNK = 512;
    private static final String WHITE_SPACE = "\\p{javaWhitespace}+";
    private static final String ANYTHING = "(?s).*";
    private static final String LINE_ENDS = "\n\r\u2028\u2029\205";
    private static final String LINE = ".*(\r\n|[" + LINE_ENDS + "])|.+$";

    private final StringBuilder buffer;
    private final Readable source;
    private char[] chunk;
    private int position;
    private boolean exhausted;
    private boolean closed;
    private IOException lastFailure;
    /** Null stands for white space. */
    private Pattern delimiter;
    private Locale locale = Locale.formatDefault();
    private int radix = 10;
    private Matcher matcher;

    /** The bounds of the token that findToken found, or of the line that findLine found. */
    private int tokenStart;
    private int tokenEnd;
    /** The latest match is in the matcher, or else is made on demand from this and the token. */
    private String pendingMatch;
    private boolean hasMatch;

    public Scanner(Readable source) {
        this.source = Objects.requireNonNull(source, "source");
        buffer = new StringBuilder();
    }

    public Scanner(String source) {
        this.source = null;
        buffer = new StringBuilder(source);
        exhausted = true;
    }

    public Scanner(InputStream source) {
        this(source, Charset.defaultCharset());
    }

    public Scanner(InputStream source, String charsetName) {
        this(source, Charset.forName(charsetName));
    }

    public Scanner(InputStream source, Charset charset) {
        this(new InputStreamReader(Objects.requireNonNull(source, "source"), charset));
    }

    public Scanner(File source) throws FileNotFoundException {
        this(new FileInputStream(source));
    }

    public Scanner(File source, String charsetName) throws FileNotFoundException {
        this(Charset.forName(charsetName), new FileInputStream(source));
    }

    public Scanner(File source, Charset charset) throws IOException {
        this(Objects.requireNonNull(charset, "charset"), new FileInputStream(source));
    }

    public Scanner(Path source) throws IOException {
        this(Files.newInputStream(source));
    }

    public Scanner(Path source, String charsetName) throws IOException {
        this(source, Charset.forName(charsetName));
    }

    public Scanner(Path source, Charset charset) throws IOException {
        this(Objects.requireNonNull(charset, "charset"), Files.newInputStream(source));
    }

    public Scanner(ReadableByteChannel source) {
        this(source, Charset.defaultCharset());
    }

    public Scanner(ReadableByteChannel source, String charsetName) {
        this(source, Charset.forName(charsetName));
    }

    public Scanner(ReadableByteChannel source, Charset charset) {
        this(Channels.newInputStream(source), charset);
    }

    /** The charset comes first, so that a bad one leaves no file open. */
    private Scanner(Charset charset, InputStream source) {
        this(source, charset);
    }

    @Override
    public void close() {
        if (!closed && source instanceof Closeable closeable) {
            try {
                closeable.close();
            } catch (IOException failure) {
                lastFailure = failure;
            }
        }
        closed = true;
    }

    public IOException ioException() {
        return lastFailure;
    }

    public Pattern delimiter() {
        return delimiter == null ? Pattern.compile(WHITE_SPACE) : delimiter;
    }

    public Scanner useDelimiter(Pattern pattern) {
        delimiter = pattern;
        return this;
    }

    public Scanner useDelimiter(String pattern) {
        return useDelimiter(Pattern.compile(pattern));
    }

    public Locale locale() {
        return locale;
    }

    public Scanner useLocale(Locale newLocale) {
        locale = Objects.requireNonNull(newLocale);
        return this;
    }

    public int radix() {
        return radix;
    }

    public Scanner useRadix(int newRadix) {
        radix = checkRadix(newRadix);
        return this;
    }

    private static int checkRadix(int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new IllegalArgumentException("radix:" + radix);
        }
        return radix;
    }

    public Scanner reset() {
        return useDelimiter((Pattern) null).useLocale(Locale.formatDefault()).useRadix(10);
    }

    public MatchResult match() {
        if (!hasMatch) {
            throw new IllegalStateException("No match result available");
        }
        if (pendingMatch != null) {
            matcher(Pattern.compile(pendingMatch), tokenStart, tokenEnd).matches();
            pendingMatch = null;
        }
        return matcher.toMatchResult();
    }

    @Override
    public String toString() {
        return String.format(
                "java.util.Scanner[delimiters=%s][position=%d][match valid=%b]"
                        + "[source closed=%b]",
                delimiter(), position, hasMatch, exhausted || closed);
    }

    /** Starts an operation. Only here is consumed input dropped, so positions hold within one. */
    private void begin() {
        if (closed) {
            throw new IllegalStateException("Scanner closed");
        }
        hasMatch = false;
        if (position > 2 * CHUNK && position > buffer.length() / 2) {
            buffer.delete(0, position);
            position = 0;
        }
    }

    /** Returns false at the end of the input. */
    private boolean readMore() {
        if (exhausted) {
            return false;
        }
        if (chunk == null) {
            int area = VM.enterAreaOf(this);
            try {
                chunk = new char[CHUNK];
            } finally {
                VM.leaveArea(area);
            }
        }
        buffer.ensureCapacity(buffer.length() + CHUNK);
        int count = -1;
        try {
            boolean isReader = source instanceof Reader;
            count = isReader ? ((Reader) source).read(chunk) : source.read(CharBuffer.wrap(chunk));
        } catch (IOException failure) {
            lastFailure = failure;
        }
        exhausted = count < 0;
        buffer.append(chunk, 0, Math.max(count, 0));
        return !exhausted;
    }

    private boolean reaches(int index) {
        while (index >= buffer.length()) {
            if (!readMore()) {
                return false;
            }
        }
        return true;
    }

    private Matcher matcher(Pattern pattern, int from, int to) {
        if (matcher == null || matcher.pattern() != pattern) {
            matcher = pattern.matcher(buffer).useTransparentBounds(true).useAnchoringBounds(false);
        }
        return matcher.region(from, to);
    }

    /** Matches at a position, reading on while more input could change the result. */
    private boolean lookingAt(Pattern pattern, int from) {
        boolean found;
        do {
            found = matcher(pattern, from, buffer.length()).lookingAt();
        } while (matcher.hitEnd() && readMore());
        return found;
    }

    private int skipWhile(int from, boolean whiteSpace) {
        int at = from;
        while (reaches(at) && Character.isWhitespace(buffer.charAt(at)) == whiteSpace) {
            at++;
        }
        return at;
    }

    private boolean findToken() {
        begin();
        if (delimiter == null) {
            tokenStart = skipWhile(position, true);
            tokenEnd = skipWhile(tokenStart, false);
            return tokenEnd > tokenStart;
        }
        tokenStart = position;
        if (!reaches(position)) {
            return false;
        }
        boolean skips;
        do {
            skips = matcher(delimiter, position, buffer.length()).lookingAt();
        } while (skips && matcher.hitEnd() && readMore());
        tokenStart = skips ? matcher.end() : position;
        if (!reaches(tokenStart)) {
            return false;
        }
        boolean found;
        do {
            found = matcher(delimiter, tokenStart, buffer.length()).find();
            if (found && matcher.end() == tokenStart) {
                found = matcher.find();
            }
        } while ((!found || (matcher.requireEnd() && matcher.end() == buffer.length()))
                && readMore());
        tokenEnd = found ? matcher.start() : buffer.length();
        return true;
    }

    private void noteMatch(String pending) {
        pendingMatch = pending;
        hasMatch = true;
    }

    /**
     * Converts the next token. The syntax gives the text to convert, or null to refuse the token.
     * Unless it is to be consumed, a token that is missing or refused makes the result null.
     */
    private <T> T token(UnaryOperator<String> syntax, Function<String, T> parser, boolean consume) {
        boolean found = findToken();
        pendingMatch = ANYTHING;
        String complaint = null;
        T value = null;
        try {
            String text = found ? syntax.apply(buffer.substring(tokenStart, tokenEnd)) : null;
            value = text == null ? null : parser.apply(text);
        } catch (NumberFormatException outOfRange) {
            complaint = outOfRange.getMessage();
        }
        hasMatch = value != null;
        if (consume) {
            position = hasMatch ? tokenEnd : tokenStart;
            if (!hasMatch) {
                throw found ? new InputMismatchException(complaint) : new NoSuchElementException();
            }
        }
        return value;
    }

    @Override
    public boolean hasNext() {
        boolean found = findToken();
        pendingMatch = ANYTHING;
        hasMatch = found;
        return found;
    }

    @Override
    public String next() {
        return token(text -> text, text -> text, true);
    }

    @Override
    public void remove() {
        throw new UnsupportedOperationException();
    }

    public boolean hasNext(String pattern) {
        return hasNext(Pattern.compile(pattern));
    }

    public String next(String pattern) {
        return next(Pattern.compile(pattern));
    }

    public boolean hasNext(Pattern pattern) {
        return matchingToken(Objects.requireNonNull(pattern), false) != null;
    }

    public String next(Pattern pattern) {
        return matchingToken(Objects.requireNonNull(pattern), true);
    }

    private String matchingToken(Pattern pattern, boolean consume) {
        UnaryOperator<String> syntax =
                text -> matcher(pattern, tokenStart, tokenEnd).matches() ? text : null;
        String token = token(syntax, text -> text, consume);
        pendingMatch = null;
        return token;
    }

    private int lineEnd() {
        int at = position;
        while (reaches(at)) {
            char c = buffer.charAt(at);
            if ((c <= '\r' || c > '~') && LINE_ENDS.indexOf(c) >= 0) {
                break;
            }
            at++;
        }
        return at;
    }

    /** Returns the end of the line's text; the token includes its terminator. */
    private int findLine() {
        begin();
        int end = lineEnd();
        tokenStart = position;
        tokenEnd = Math.min(end + 1, buffer.length());
        if (tokenEnd > end && buffer.charAt(end) == '\r' && reaches(tokenEnd)) {
            tokenEnd += buffer.charAt(tokenEnd) == '\n' ? 1 : 0;
        }
        if (tokenEnd > tokenStart) {
            noteMatch(LINE);
        }
        return end;
    }

    public boolean hasNextLine() {
        findLine();
        return hasMatch;
    }

    public String nextLine() {
        int end = findLine();
        if (!hasMatch) {
            throw new NoSuchElementException("No line found");
        }
        String line = buffer.substring(tokenStart, end);
        position = tokenEnd;
        return line;
    }

    public String findInLine(String pattern) {
        return findInLine(Pattern.compile(pattern));
    }

    public String findInLine(Pattern pattern) {
        Objects.requireNonNull(pattern);
        begin();
        int end = lineEnd();
        return end == position ? null : find(pattern, position, end);
    }

    public String findWithinHorizon(String pattern, int horizon) {
        return findWithinHorizon(Pattern.compile(pattern), horizon);
    }

    public String findWithinHorizon(Pattern pattern, int horizon) {
        Objects.requireNonNull(pattern);
        begin();
        if (horizon < 0) {
            throw new IllegalArgumentException("horizon < 0");
        }
        return find(pattern, position, horizon == 0 ? Long.MAX_VALUE : (long) position + horizon);
    }

    private String find(Pattern pattern, int from, long limit) {
        boolean found;
        boolean undecided;
        do {
            int to = (int) Math.min(limit, buffer.length());
            found = matcher(pattern, from, to).find();
            boolean atEdge = found && to == buffer.length() && matcher.requireEnd();
            undecided = (to < limit && (!found || matcher.hitEnd())) || atEdge;
        } while (undecided && readMore());
        if (!found) {
            return null;
        }
        String text = matcher.group();
        position = matcher.end();
        noteMatch(null);
        return text;
    }

    public Scanner skip(Pattern pattern) {
        Objects.requireNonNull(pattern);
        begin();
        if (!lookingAt(pattern, position)) {
            throw new NoSuchElementException();
        }
        position = matcher.end();
        noteMatch(null);
        return this;
    }

    public Scanner skip(String pattern) {
        return skip(Pattern.compile(pattern));
    }

    private Boolean truth(boolean consume) {
        UnaryOperator<String> syntax =
                text -> Boolean.parseBoolean(text) || "false".equalsIgnoreCase(text) ? text : null;
        return token(syntax, Boolean::valueOf, consume);
    }

    public boolean hasNextBoolean() {
        return truth(false) != null;
    }

    public boolean nextBoolean() {
        return truth(true);
    }

    private <T> T integer(int base, Function<String, T> parser, boolean consume) {
        checkRadix(base);
        return token(text -> ScannerNumbers.integer(text, base), parser, consume);
    }

    public boolean hasNextByte() {
        return hasNextByte(radix);
    }

    public boolean hasNextByte(int base) {
        return integer(base, text -> Byte.valueOf(text, base), false) != null;
    }

    public byte nextByte() {
        return nextByte(radix);
    }

    public byte nextByte(int base) {
        return integer(base, text -> Byte.valueOf(text, base), true);
    }

    public boolean hasNextShort() {
        return hasNextShort(radix);
    }

    public boolean hasNextShort(int base) {
        return integer(base, text -> Short.valueOf(text, base), false) != null;
    }

    public short nextShort() {
        return nextShort(radix);
    }

    public short nextShort(int base) {
        return integer(base, text -> Short.valueOf(text, base), true);
    }

    public boolean hasNextInt() {
        return hasNextInt(radix);
    }

    public boolean hasNextInt(int base) {
        return integer(base, text -> Integer.valueOf(text, base), false) != null;
    }

    public int nextInt() {
        return nextInt(radix);
    }

    public int nextInt(int base) {
        return integer(base, text -> Integer.valueOf(text, base), true);
    }

    public boolean hasNextLong() {
        return hasNextLong(radix);
    }

    public boolean hasNextLong(int base) {
        return integer(base, text -> Long.valueOf(text, base), false) != null;
    }

    public long nextLong() {
        return nextLong(radix);
    }

    public long nextLong(int base) {
        return integer(base, text -> Long.valueOf(text, base), true);
    }

    public boolean hasNextBigInteger() {
        return hasNextBigInteger(radix);
    }

    public boolean hasNextBigInteger(int base) {
        return integer(base, text -> new BigInteger(text, base), false) != null;
    }

    public BigInteger nextBigInteger() {
        return nextBigInteger(radix);
    }

    public BigInteger nextBigInteger(int base) {
        return integer(base, text -> new BigInteger(text, base), true);
    }

    public boolean hasNextFloat() {
        return token(ScannerNumbers::floating, Float::valueOf, false) != null;
    }

    public float nextFloat() {
        return token(ScannerNumbers::floating, Float::valueOf, true);
    }

    public boolean hasNextDouble() {
        return token(ScannerNumbers::floating, Double::valueOf, false) != null;
    }

    public double nextDouble() {
        return token(ScannerNumbers::floating, Double::valueOf, true);
    }

    public boolean hasNextBigDecimal() {
        return token(ScannerNumbers::decimal, BigDecimal::new, false) != null;
    }

    public BigDecimal nextBigDecimal() {
        return token(ScannerNumbers::decimal, BigDecimal::new, true);
    }

    public Stream<String> tokens() {
        begin();
        return stream(() -> hasNext() ? next() : null);
    }

    public Stream<MatchResult> findAll(Pattern pattern) {
        Objects.requireNonNull(pattern);
        begin();
        boolean[] wasEmpty = {false};
        return stream(
                () -> {
                    begin();
                    int from = wasEmpty[0] ? position + 1 : position;
                    boolean inRange = from == position || reaches(position);
                    String text = inRange ? find(pattern, from, Long.MAX_VALUE) : null;
                    if (text == null) {
                        return null;
                    }
                    wasEmpty[0] = text.isEmpty();
                    return match();
                });
    }

    public Stream<MatchResult> findAll(String pattern) {
        return findAll(Pattern.compile(pattern));
    }

    /** The values of a supplier, up to its first null. */
    private <T> Stream<T> stream(Supplier<T> values) {
        int characteristics = Spliterator.ORDERED | Spliterator.NONNULL;
        Spliterator<T> spliterator =
                new Spliterators.AbstractSpliterator<T>(Long.MAX_VALUE, characteristics) {
                    @Override
                    public boolean tryAdvance(Consumer<? super T> action) {
                        T value = values.get();
                        if (value != null) {
                            action.accept(value);
                        }
                        return value != null;
                    }
                };
        return StreamSupport.stream(spliterator, false).onClose(this::close);
    }
}
