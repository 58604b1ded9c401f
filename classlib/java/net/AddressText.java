package java.net;

import java.util.Arrays;
import java.util.StringJoiner;
import takt.internal.Bytes;

/** IP addresses as text. The parsers return null for what is not an address. */
final class AddressText {
    private AddressText() {}

    /** Returns -1 unless the text is one to {@code mostDigits} ASCII digits. */
    static int number(String text, int radix, int mostDigits) {
        int value = text.isEmpty() || text.length() > mostDigits ? -1 : 0;
        for (int i = 0; i < text.length() && value >= 0; i++) {
            int digit = text.charAt(i) < 0x80 ? Character.digit(text.charAt(i), radix) : -1;
            value = digit < 0 ? -1 : value * radix + digit;
        }
        return value;
    }

    /** In the short forms, such as 127.1, the last number fills all the bytes that remain. */
    static byte[] ipv4(String text, boolean allowsShortForms) {
        String[] parts = text.split("\\.", -1);
        if (parts.length > InetAddress.IPV4_BYTES
                || parts.length < InetAddress.IPV4_BYTES && !allowsShortForms) {
            return null;
        }
        byte[] bytes = new byte[InetAddress.IPV4_BYTES];
        for (int i = 0; i < parts.length; i++) {
            int width = i == parts.length - 1 ? bytes.length - i : 1;
            if (!isDecimal(parts[i]) || parts[i].length() > 15
                    || Long.parseLong(parts[i]) >> 8 * width != 0) {
                return null;
            }
            Bytes.put(bytes, i, width, false, Long.parseLong(parts[i]));
        }
        return bytes;
    }

    static boolean isDecimal(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    static byte[] ipv6(String text) {
        int gap = text.indexOf("::");
        byte[] head = groups(gap < 0 ? text : text.substring(0, gap), gap < 0);
        byte[] tail = groups(gap < 0 ? "" : text.substring(gap + 2), true);
        if (head == null || tail == null) {
            return null;
        }
        int missing = InetAddress.IPV6_BYTES - head.length - tail.length;
        if (gap < 0 ? missing != 0 : missing <= 0) {
            return null;
        }
        byte[] bytes = Arrays.copyOf(head, InetAddress.IPV6_BYTES);
        System.arraycopy(tail, 0, bytes, head.length + missing, tail.length);
        return bytes;
    }

    private static byte[] groups(String text, boolean mayEndInIpv4) {
        String[] parts = text.isEmpty() ? new String[0] : text.split(":", -1);
        byte[] bytes = new byte[2 * parts.length];
        for (int i = 0; i < parts.length; i++) {
            byte[] ipv4 = mayEndInIpv4 && i == parts.length - 1 ? ipv4(parts[i], false) : null;
            int group = number(parts[i], 16, 4);
            if (ipv4 != null) {
                bytes = Arrays.copyOf(bytes, bytes.length + 2);
                System.arraycopy(ipv4, 0, bytes, 2 * i, ipv4.length);
            } else if (group >= 0) {
                Bytes.put(bytes, 2 * i, 2, false, group);
            } else {
                return null;
            }
        }
        return bytes;
    }

    static String format(byte[] bytes) {
        boolean ipv4 = bytes.length == InetAddress.IPV4_BYTES;
        int width = ipv4 ? 1 : 2;
        StringJoiner text = new StringJoiner(ipv4 ? "." : ":");
        for (int at = 0; at < bytes.length; at += width) {
            text.add(Long.toString(Bytes.get(bytes, at, width, false), ipv4 ? 10 : 16));
        }
        return text.toString();
    }
}
