package java.util;

import java.util.regex.Pattern;
import takt.internal.VM;

/** The number syntax of Scanner: Java's own, with commas allowed between groups of digits. */
final class ScannerNumbers {
    private static final String WHOLE = "(\\p{Nd}++|[\\p{Nd}&&[^0]]\\p{Nd}{0,2}(,\\p{Nd}{3})+)";
    private static final String DECIMAL =
            "[-+]?(" + WHOLE + "(\\.\\p{Nd}*+)?|\\.\\p{Nd}++)([eE][-+]?\\p{Nd}+)?";
    private static final String HEXADECIMAL = "[-+]?0[xX]\\p{XDigit}*\\.\\p{XDigit}+[pP][-+]?\\d+";

    private static volatile Pattern floating;

    private ScannerNumbers() {}

    /** The token without its commas; or null if it is no integer. */
    static String integer(String token, int radix) {
        int first = token.startsWith("-") || token.startsWith("+") ? 1 : 0;
        int length = token.length();
        boolean grouped = token.indexOf(',') >= 0;
        if (length == first) {
            return null;
        }
        if (grouped && Character.digit(token.charAt(first), 10) < 1) {
            return null;
        }
        for (int i = first; i < length; i++) {
            char c = token.charAt(i);
            if (grouped && (length - i) % 4 == 0) {
                if (c != ',') {
                    return null;
                }
            } else if ((c < '0' || c > '9') && Character.digit(c, Math.max(radix, 10)) < 0) {
                return null;
            }
        }
        return grouped ? token.replace(",", "") : token;
    }

    /** The token as Double.parseDouble wants it; or null if it is no number. */
    static String floating(String token) {
        if (floating == null) {
            int area = VM.enterAreaOf(null);
            try {
                floating = Pattern.compile(DECIMAL + "|" + HEXADECIMAL + "|[-+]?(NaN|Infinity|\u221e)");
            } finally {
                VM.leaveArea(area);
            }
        }
        if (!floating.matcher(token).matches()) {
            return null;
        }
        char[] chars = token.replace(",", "").replace("\u221e", "Infinity").toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] > 127) {
                chars[i] = Character.forDigit(Character.digit(chars[i], 10), 10);
            }
        }
        return new String(chars);
    }

    static String decimal(String token) {
        boolean special = token.matches(".*[xXN\u221eI].*");
        return special ? null : floating(token);
    }
}
