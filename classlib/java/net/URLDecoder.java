package java.net;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Objects;
import takt.internal.Percent;
import takt.internal.Streaming;

/** Decodes the text of HTML forms. */
public class URLDecoder {
    @Deprecated
    public URLDecoder() {}

    @Deprecated
    public static String decode(String text) {
        return decode(text, Charset.defaultCharset());
    }

    public static String decode(String text, String charsetName)
            throws UnsupportedEncodingException {
        return decode(text, Streaming.charset(charsetName));
    }

    public static String decode(String text, Charset charset) {
        Objects.requireNonNull(charset, "Charset");
        for (int at = text.indexOf('%'); at >= 0; at = text.indexOf('%', at + 1)) {
            if (at + 3 > text.length()) {
                throw new IllegalArgumentException(
                        "URLDecoder: Incomplete trailing escape (%) pattern");
            }
            if (Percent.valueAt(text, at) < 0) {
                throw new IllegalArgumentException(
                        "URLDecoder: Illegal hex characters in escape (%) pattern - "
                                + text.substring(at, at + 3));
            }
        }
        return Percent.unescape(text.replace('+', ' '), charset);
    }
}
