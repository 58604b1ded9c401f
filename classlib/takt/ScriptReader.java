package takt;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Splits commands into words, from UTF-8 or UTF-16 with any kind of line end. It reads no further
 * than the end of the command that it returns, as a person may be typing them.
 */
final class ScriptReader {
    private static final char BYTE_ORDER_MARK = '\ufeff';
    private static final char END_OF_FILE_MARK = '\u001a';
    private static final String SPACES = "\u00a0\u2007\u202f";

    /** Each opening quote is followed by its closing one. Editors put in the curly ones. */
    private static final String QUOTES = "\"\"''\u201c\u201d\u2018\u2019";

    private final InputStream in;
    private Charset encoding;
    private boolean followsReturn;
    private int linesRead;
    private int firstLine;

    /** The stream must support mark. */
    ScriptReader(InputStream in) {
        this.in = in;
    }

    /** Where the last command began. */
    int line() {
        return firstLine;
    }

    /** Null at the end. Throws IllegalArgumentException for a line that cannot be split. */
    List<String> nextCommand() throws IOException {
        List<String> words = new ArrayList<>();
        boolean continues = false;
        while (words.isEmpty() || continues) {
            firstLine = words.isEmpty() ? linesRead + 1 : firstLine;
            String line = nextLine();
            if (line == null) {
                return words.isEmpty() ? null : words;
            }
            continues = split(line, words);
        }
        return words;
    }

    /** True if the line ends in a backslash, and so goes on in the next. */
    private static boolean split(String line, List<String> words) {
        int at = 0;
        while (true) {
            while (at < line.length() && isSpace(line.charAt(at))) {
                at++;
            }
            if (at == line.length() || line.charAt(at) == '#') {
                return false;
            }
            if (line.substring(at).strip().equals("\\")) {
                return true;
            }
            StringBuilder word = new StringBuilder();
            while (at < line.length() && !isSpace(line.charAt(at))) {
                at = takePiece(line, at, word);
            }
            words.add(word.toString());
        }
    }

    /** Takes one character, or all that lies between two quotes. Returns where that ends. */
    private static int takePiece(String line, int at, StringBuilder word) {
        int quote = QUOTES.indexOf(line.charAt(at));
        if (quote < 0 || quote % 2 == 1) {
            word.append(line.charAt(at));
            return at + 1;
        }
        int end = line.indexOf(QUOTES.charAt(quote + 1), at + 1);
        if (end < 0) {
            throw new IllegalArgumentException("a quote is not closed: " + line.substring(at));
        }
        word.append(line, at + 1, end);
        return end + 1;
    }

    private static boolean isSpace(char each) {
        return Character.isWhitespace(each)
                || SPACES.indexOf(each) >= 0
                || each == BYTE_ORDER_MARK
                || each == END_OF_FILE_MARK;
    }

    private String nextLine() throws IOException {
        if (encoding == null) {
            encoding = detectEncoding();
        }
        int unit = nextUnit();
        if (unit == '\n' && followsReturn) {
            unit = nextUnit();
        }
        if (unit < 0) {
            return null;
        }
        byte[] bytes = new byte[64];
        int count = 0;
        for (; unit >= 0 && unit != '\n' && unit != '\r'; unit = nextUnit()) {
            bytes = count + 2 > bytes.length ? Arrays.copyOf(bytes, 2 * bytes.length) : bytes;
            if (encoding != StandardCharsets.UTF_8) {
                bytes[count++] = (byte) (unit >> 8);
            }
            bytes[count++] = (byte) unit;
        }
        followsReturn = unit == '\r';
        linesRead++;
        return decode(ByteBuffer.wrap(bytes, 0, count));
    }

    /** A comment may be in any code page. UTF-16 has been put in big-endian order. */
    private String decode(ByteBuffer bytes) {
        Charset charset = encoding == StandardCharsets.UTF_8 ? encoding : StandardCharsets.UTF_16BE;
        String line = new String(bytes.array(), 0, bytes.limit(), charset);
        List<String> words = new ArrayList<>();
        try {
            charset.newDecoder().decode(bytes);
        } catch (CharacterCodingException malformed) {
            split(line, words);
        }
        if (line.indexOf('\0') >= 0 || String.join("", words).indexOf('\ufffd') >= 0) {
            throw new IllegalArgumentException("this is not UTF-8 text: save the file as that");
        }
        return line;
    }

    private int nextUnit() throws IOException {
        int first = in.read();
        if (first < 0 || encoding == StandardCharsets.UTF_8) {
            return first;
        }
        int second = Math.max(in.read(), 0);
        return encoding == StandardCharsets.UTF_16BE ? first << 8 | second : second << 8 | first;
    }

    /** Without a byte-order mark, UTF-16 shows by the zero in its first character. */
    private Charset detectEncoding() throws IOException {
        in.mark(2);
        int first = in.read();
        int second = first < 0 ? first : in.read();
        in.reset();
        if (first == 0xff && second == 0xfe || first > 0 && second == 0) {
            return StandardCharsets.UTF_16LE;
        }
        boolean bigEndian = first == 0xfe && second == 0xff || first == 0;
        return bigEndian ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
