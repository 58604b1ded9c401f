package takt.internal;

import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;

/** One of the six charsets that every Java platform has. */
public final class BuiltinCharset extends Charset {
    public static final Charset UTF_8 = new BuiltinCharset(Encodings.UTF_8, "UTF-8");
    public static final Charset ISO_8859_1 = new BuiltinCharset(Encodings.ISO_8859_1, "ISO-8859-1");
    public static final Charset US_ASCII = new BuiltinCharset(Encodings.US_ASCII, "US-ASCII");
    public static final Charset UTF_16BE = new BuiltinCharset(Encodings.UTF_16BE, "UTF-16BE");
    public static final Charset UTF_16LE = new BuiltinCharset(Encodings.UTF_16LE, "UTF-16LE");
    public static final Charset UTF_16 = new BuiltinCharset(Encodings.UTF_16, "UTF-16");

    private final int form;

    private BuiltinCharset(int form, String name) {
        super(name, null);
        this.form = form;
    }

    public static Charset[] all() {
        return new Charset[] {UTF_8, ISO_8859_1, US_ASCII, UTF_16BE, UTF_16LE, UTF_16};
    }

    /** The charset with this name or alias, or null. */
    public static Charset find(String name) {
        if (name.equalsIgnoreCase("UTF-8")) {
            return UTF_8;
        }
        Charset[] all = all();
        for (Charset charset : all) {
            if (name.equalsIgnoreCase(charset.name())) {
                return charset;
            }
        }
        for (Charset charset : all) {
            for (String alias : ((BuiltinCharset) charset).otherNames()) {
                if (name.equalsIgnoreCase(alias)) {
                    return charset;
                }
            }
        }
        return null;
    }

    /** The name that getEncoding reports for readers and writers. */
    public static String historicalName(Charset charset) {
        boolean differs = charset instanceof BuiltinCharset && charset != UTF_16;
        return differs ? ((BuiltinCharset) charset).otherNames()[0] : charset.name();
    }

    /** The aliases, with the historical name first. */
    public String[] otherNames() {
        String names = switch (form) {
            case Encodings.UTF_8 -> "UTF8 unicode-1-1-utf-8";
            case Encodings.ISO_8859_1 ->
                    "ISO8859_1 819 8859_1 IBM-819 IBM819 ISO8859-1 ISO_8859-1 "
                    + "ISO_8859-1:1987 ISO_8859_1 cp819 csISOLatin1 iso-ir-100 l1 latin1";
            case Encodings.US_ASCII -> "ASCII 646 ANSI_X3.4-1968 ANSI_X3.4-1986 IBM367 ISO646-US "
                    + "ISO_646.irv:1991 ascii7 cp367 csASCII default iso-ir-6 iso_646.irv:1983 us";
            case Encodings.UTF_16BE -> "UnicodeBigUnmarked ISO-10646-UCS-2 UTF_16BE X-UTF-16BE";
            case Encodings.UTF_16LE -> "UnicodeLittleUnmarked UTF_16LE X-UTF-16LE";
            default -> "UTF_16 UnicodeBig unicode utf16";
        };
        return names.split(" ");
    }

    static int formOf(Charset charset) {
        return charset instanceof BuiltinCharset ? ((BuiltinCharset) charset).form
                : Encodings.FOREIGN;
    }

    @Override
    public boolean contains(Charset other) {
        if (this == US_ASCII || this == ISO_8859_1) {
            return other == this || other == US_ASCII;
        }
        return other instanceof BuiltinCharset;
    }

    @Override
    public CharsetDecoder newDecoder() {
        return new BuiltinDecoder(this, form);
    }

    @Override
    public CharsetEncoder newEncoder() {
        return new BuiltinEncoder(this, form);
    }
}
