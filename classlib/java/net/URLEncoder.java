package java.net;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Objects;
import takt.internal.Percent;
import takt.internal.Streaming;

/** Encodes text as HTML forms do. */
public class URLEncoder {
    private URLEncoder() {}

    @Deprecated
    public static String encode(String text) {
        return encode(text, Charset.defaultCharset());
    }

    public static String encode(String text, String charsetName)
            throws UnsupportedEncodingException {
        return encode(text, Streaming.charset(charsetName));
    }

    public static String encode(String text, Charset charset) {
        Objects.requireNonNull(charset, "charset");
        StringBuilder out = new StringBuilder(text.length());
        for (int at = 0; at < text.length();) {
            int start = at;
            while (at < text.length() && !isPlain(text.charAt(at))) {
                at++;
            }
            if (at > start) {
                Percent.append(out, text.substring(start, at).getBytes(charset));
            } else {
                char c = text.charAt(at++);
                out.append(c == ' ' ? '+' : c);
            }
        }
        return out.toString();
    }

    private static boolean isPlain(char c) {
        return Percent.isAlphanumeric(c) || " -_.*".indexOf(c) >= 0;
    }
}
