package takt.internal;

import java.util.regex.PatternSyntaxException;

/** Translates a pattern such as *.{c,h} into a regular expression. */
final class Glob {
    private final String glob;
    private final StringBuilder regex = new StringBuilder();
    private int at;
    private boolean inGroup;

    private Glob(String glob) {
        this.glob = glob;
    }

    static String toRegex(String glob) {
        Glob translation = new Glob(glob);
        while (translation.at < glob.length()) {
            translation.translateNext();
        }
        if (translation.inGroup) {
            throw translation.fault("Missing '}");
        }
        return translation.regex.toString();
    }

    private PatternSyntaxException fault(String description) {
        return new PatternSyntaxException(description, glob, at - 1);
    }

    private boolean takeIf(char c) {
        boolean found = at < glob.length() && glob.charAt(at) == c;
        at += found ? 1 : 0;
        return found;
    }

    private char take(String faultAtEnd) {
        if (at == glob.length()) {
            throw fault(faultAtEnd);
        }
        return glob.charAt(at++);
    }

    private void literal(char c) {
        regex.append(c < 0x80 && !Character.isLetterOrDigit(c) ? "\\" : "").append(c);
    }

    private void translateNext() {
        char c = glob.charAt(at++);
        if (c == '*') {
            regex.append(takeIf('*') ? ".*" : "[^/]*");
        } else if (c == '?') {
            regex.append("[^/]");
        } else if (c == '[') {
            translateClass();
        } else if (c == '{') {
            if (inGroup) {
                throw fault("Cannot nest groups");
            }
            inGroup = true;
            regex.append("(?:");
        } else if (inGroup && (c == ',' || c == '}')) {
            inGroup = c == ',';
            regex.append(inGroup ? '|' : ')');
        } else {
            literal(c == '\\' ? take("No character to escape") : c);
        }
    }

    private void translateClass() {
        regex.append(takeIf('!') ? "(?!/)[^" : "(?!/)[");
        for (char c; (c = take("Missing ']")) != ']';) {
            if (c == '/') {
                throw fault("Explicit 'name separator' in class");
            }
            literal(c);
            if (!glob.startsWith("-]", at) && takeIf('-')) {
                char last = take("Missing ']");
                if (last < c) {
                    throw fault("Invalid range");
                }
                regex.append('-');
                literal(last);
            }
        }
        regex.append(']');
    }
}
