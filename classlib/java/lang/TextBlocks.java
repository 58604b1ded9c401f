package java.lang;

import java.util.stream.Stream;

/** The operations of String that treat it as lines of source text. */
final class TextBlocks {
    private TextBlocks() {}

    private static int lineEnd(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    /** Where the next line starts; beyond the text if this line has no terminator. */
    private static int nextLine(String text, int start) {
        int end = lineEnd(text, start);
        return end + (text.startsWith("\r\n", end) ? 2 : 1);
    }

    private static String lineAt(String text, int start) {
        return text.substring(start, lineEnd(text, start));
    }

    static Stream<String> lines(String text) {
        return Stream.iterate(0, start -> start < text.length(), start -> nextLine(text, start))
                .map(start -> lineAt(text, start));
    }

    static String indent(String text, int change) {
        StringBuilder result = new StringBuilder();
        for (int start = 0; start < text.length(); start = nextLine(text, start)) {
            String line = lineAt(text, start);
            if (change >= 0) {
                result.append(" ".repeat(change)).append(line);
            } else {
                result.append(line, -Math.max(change, -line.indentation()), line.length());
            }
            result.append('\n');
        }
        return result.toString();
    }

    static String stripIndent(String text) {
        // Unlike in lines(), a final terminator starts one more, empty line. The last line counts
        // even when it is blank, because it holds the closing quotes of a text block.
        int margin = Integer.MAX_VALUE;
        for (int start = 0; start <= text.length(); start = nextLine(text, start)) {
            String line = lineAt(text, start);
            if (!line.isBlank() || start + line.length() == text.length()) {
                margin = Math.min(margin, line.indentation());
            }
        }
        StringBuilder result = new StringBuilder();
        for (int start = 0; start <= text.length(); start = nextLine(text, start)) {
            String line = lineAt(text, start).stripTrailing();
            result.append(start == 0 ? "" : "\n");
            result.append(line, Math.min(margin, line.length()), line.length());
        }
        return result.toString();
    }

    static String translateEscapes(String text) {
        StringBuilder result = new StringBuilder(text.length());
        int i = 0;
        while (i < text.length()) {
            char c = text.charAt(i++);
            if (c == '\\') {
                i = translateEscape(text, i, result);
            } else {
                result.append(c);
            }
        }
        return result.toString();
    }

    /** Translates what follows a backslash, and returns the index after it. */
    private static int translateEscape(String text, int start, StringBuilder result) {
        char c = start < text.length() ? text.charAt(start) : '\0';
        int named = "bfnrst'\"\\".indexOf(c);
        if (named >= 0) {
            result.append("\b\f\n\r \t'\"\\".charAt(named));
            return start + 1;
        }
        if (c == '\n' || c == '\r') {
            return nextLine(text, start);
        }
        if (c < '0' || c > '7') {
            throw new IllegalArgumentException(
                    String.format("Invalid escape sequence: \\%c \\\\u%04X", c, (int) c));
        }
        int limit = Math.min(start + (c <= '3' ? 3 : 2), text.length());
        int code = 0;
        int end = start;
        while (end < limit && text.charAt(end) >= '0' && text.charAt(end) <= '7') {
            code = code * 8 + text.charAt(end++) - '0';
        }
        result.append((char) code);
        return end;
    }
}
