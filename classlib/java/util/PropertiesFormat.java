package java.util;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.function.BiConsumer;

/** Reads and writes the text form of Properties. */
final class PropertiesFormat {
    private static final int END = -1;
    private static final String CONTROLS = "\t\n\r\f";
    private static final String CONTROL_NAMES = "tnrf";

    private final Reader in;
    private final char[] buffer = new char[256];
    private int position;
    private int limit;

    PropertiesFormat(Reader in) {
        this.in = in;
    }

    void parse(BiConsumer<String, String> sink) throws IOException {
        StringBuilder line = new StringBuilder();
        while (readLogicalLine(line)) {
            int length = line.length();
            int keyEnd = 0;
            while (keyEnd < length && "=: \t\f".indexOf(line.charAt(keyEnd)) < 0) {
                keyEnd += line.charAt(keyEnd) == '\\' ? 2 : 1;
            }
            int valueStart = skipBlanks(line, keyEnd);
            if (valueStart < length && "=:".indexOf(line.charAt(valueStart)) >= 0) {
                valueStart = skipBlanks(line, valueStart + 1);
            }
            sink.accept(unescape(line, 0, keyEnd), unescape(line, valueStart, length));
        }
    }

    private int peek() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(in.read(buffer), 0);
        }
        return position < limit ? buffer[position] : END;
    }

    /** Joins continued lines and skips comments. The result never ends in a lone backslash. */
    private boolean readLogicalLine(StringBuilder line) throws IOException {
        line.setLength(0);
        while (true) {
            int c = peek();
            while (isBlank(c)) {
                position++;
                c = peek();
            }
            boolean comment = line.length() == 0 && (c == '#' || c == '!');
            boolean continued = false;
            for (; c != END && c != '\n' && c != '\r'; c = peek()) {
                position++;
                if (!comment) {
                    line.append((char) c);
                    continued = c == '\\' && !continued;
                }
            }
            if (continued) {
                line.setLength(line.length() - 1);
            }
            if (c != END) {
                position++;
            }
            if (c == END || peek() == END) {
                return continued || line.length() > 0;
            }
            if (c == '\r' && peek() == '\n') {
                position++;
            }
            if (!continued && line.length() > 0) {
                return true;
            }
        }
    }

    private static boolean isBlank(int c) {
        return c == ' ' || c == '\t' || c == '\f';
    }

    private static int skipBlanks(StringBuilder line, int from) {
        int at = from;
        while (at < line.length() && isBlank(line.charAt(at))) {
            at++;
        }
        return at;
    }

    private static String unescape(StringBuilder line, int from, int to) {
        StringBuilder text = new StringBuilder(to - from);
        int at = from;
        while (at < to) {
            char c = line.charAt(at++);
            if (c == '\\') {
                c = line.charAt(at++);
                if (c == 'u') {
                    c = parseCodeUnit(line, at, to);
                    at += 4;
                } else if (CONTROL_NAMES.indexOf(c) >= 0) {
                    c = CONTROLS.charAt(CONTROL_NAMES.indexOf(c));
                }
            }
            text.append(c);
        }
        return text.toString();
    }

    private static char parseCodeUnit(StringBuilder line, int from, int to) {
        for (int at = from; at < from + 4; at++) {
            if (at >= to || !HexFormat.isHexDigit(line.charAt(at))) {
                throw new IllegalArgumentException("Malformed \\uxxxx encoding.");
            }
        }
        return (char) HexFormat.fromHexDigits(line, from, from + 4);
    }

    static void write(Properties properties, String comments, Writer out, boolean asciiOnly)
            throws IOException {
        if (comments != null) {
            out.write(comment(comments));
        }
        out.write("#" + new Date() + "\n");
        synchronized (properties) {
            for (Map.Entry<Object, Object> entry : properties.entrySet()) {
                String key = escape((String) entry.getKey(), true, asciiOnly);
                out.write(key + "=" + escape((String) entry.getValue(), false, asciiOnly) + "\n");
            }
        }
        out.flush();
    }

    private static String comment(String comments) {
        String lines = comments.replace("\r\n", "\n").replace('\r', '\n');
        StringBuilder text = new StringBuilder("#");
        for (int i = 0; i < lines.length(); i++) {
            char c = lines.charAt(i);
            if (c > 0xff) {
                appendCodeUnit(text, c);
            } else {
                text.append(c);
            }
            if (c == '\n' && !lines.startsWith("#", i + 1) && !lines.startsWith("!", i + 1)) {
                text.append('#');
            }
        }
        return text.append('\n').toString();
    }

    private static String escape(String raw, boolean isKey, boolean asciiOnly) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < raw.length(); i++) {
            char c = raw.charAt(i);
            if (CONTROLS.indexOf(c) >= 0) {
                text.append('\\').append(CONTROL_NAMES.charAt(CONTROLS.indexOf(c)));
            } else if ("\\=:#!".indexOf(c) >= 0 || (c == ' ' && (isKey || i == 0))) {
                text.append('\\').append(c);
            } else if (asciiOnly && (c < ' ' || c > '~')) {
                appendCodeUnit(text, c);
            } else {
                text.append(c);
            }
        }
        return text.toString();
    }

    private static void appendCodeUnit(StringBuilder text, char c) {
        text.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(c));
    }
}
