package java.nio.charset;

import takt.internal.BuiltinCharset;

/** The charsets that every Java platform has. */
public final class StandardCharsets {
    public static final Charset US_ASCII = BuiltinCharset.US_ASCII;
    public static final Charset ISO_8859_1 = BuiltinCharset.ISO_8859_1;
    public static final Charset UTF_8 = BuiltinCharset.UTF_8;
    public static final Charset UTF_16BE = BuiltinCharset.UTF_16BE;
    public static final Charset UTF_16LE = BuiltinCharset.UTF_16LE;
    public static final Charset UTF_16 = BuiltinCharset.UTF_16;

    private StandardCharsets() {}
}
