package java.util;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The basic, URL-safe and MIME forms of Base64 (RFC 4648 and RFC 2045). */
public class Base64 {
    private static final String COMMON =
            "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    private static final String BASIC = COMMON + "+/";
    private static final String URL_SAFE = COMMON + "-_";
    private static final Encoder BASIC_ENCODER = new Encoder(BASIC, 0, new byte[0], true);

    private Base64() {}

    public static Encoder getEncoder() {
        return BASIC_ENCODER;
    }

    public static Encoder getUrlEncoder() {
        return new Encoder(URL_SAFE, 0, new byte[0], true);
    }

    public static Encoder getMimeEncoder() {
        return getMimeEncoder(76, new byte[] {'\r', '\n'});
    }

    public static Encoder getMimeEncoder(int lineLength, byte[] lineSeparator) {
        for (byte b : lineSeparator) {
            if (b == '=' || BASIC.indexOf(b) >= 0) {
                throw new IllegalArgumentException(
                        "Illegal base64 line separator character 0x" + Integer.toString(b, 16));
            }
        }
        return new Encoder(BASIC, Math.max(lineLength, 0) / 4, lineSeparator.clone(), true);
    }

    public static Decoder getDecoder() {
        return new Decoder(BASIC, false);
    }

    public static Decoder getUrlDecoder() {
        return new Decoder(URL_SAFE, false);
    }

    public static Decoder getMimeDecoder() {
        return new Decoder(BASIC, true);
    }

    private static byte[] remaining(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(buffer.position(), bytes);
        return bytes;
    }

    private static int copy(byte[] result, byte[] destination, String doing) {
        if (destination.length < result.length) {
            throw new IllegalArgumentException(
                    "Output byte array is too small for " + doing + " all input bytes");
        }
        System.arraycopy(result, 0, destination, 0, result.length);
        return result.length;
    }

    /** Turns each group of three bytes into four characters. */
    public static class Encoder {
        private final String alphabet;
        /** Zero for a single endless line. */
        private final int groupsPerLine;
        private final byte[] separator;
        private final boolean pads;

        private Encoder(String alphabet, int groupsPerLine, byte[] separator, boolean pads) {
            this.alphabet = alphabet;
            this.groupsPerLine = groupsPerLine;
            this.separator = separator;
            this.pads = pads;
        }

        public byte[] encode(byte[] source) {
            return encode(source, source.length, 0);
        }

        /** Encodes the bytes as the continuation of an output that has this many groups. */
        private byte[] encode(byte[] source, int length, long groupsBefore) {
            long groups = (length + 2L) / 3;
            long size = pads ? 4 * groups : (4L * length + 2) / 3;
            if (groupsPerLine > 0 && groups > 0) {
                long earlierBreaks = Math.max(groupsBefore - 1, 0) / groupsPerLine;
                long breaks = (groupsBefore + groups - 1) / groupsPerLine - earlierBreaks;
                size += breaks * separator.length;
            }
            if (size > Integer.MAX_VALUE) {
                throw new OutOfMemoryError("Encoded size is too large");
            }
            byte[] out = new byte[(int) size];
            int at = 0;
            long group = groupsBefore;
            for (int i = 0; i < length; i += 3, group++) {
                if (groupsPerLine > 0 && group > 0 && group % groupsPerLine == 0) {
                    System.arraycopy(separator, 0, out, at, separator.length);
                    at += separator.length;
                }
                int present = length - i;
                int bits = (source[i] & 0xff) << 16;
                bits |= present > 1 ? (source[i + 1] & 0xff) << 8 : 0;
                bits |= present > 2 ? source[i + 2] & 0xff : 0;
                for (int k = 0; k < 4 && at < out.length; k++) {
                    out[at++] = (byte) (k > present ? '=' : alphabet.charAt(bits >> 18 & 63));
                    bits <<= 6;
                }
            }
            return out;
        }

        public int encode(byte[] source, byte[] destination) {
            return copy(encode(source), destination, "encoding");
        }

        public String encodeToString(byte[] source) {
            return new String(encode(source), StandardCharsets.ISO_8859_1);
        }

        public ByteBuffer encode(ByteBuffer buffer) {
            ByteBuffer result = ByteBuffer.wrap(encode(remaining(buffer)));
            buffer.position(buffer.limit());
            return result;
        }

        public OutputStream wrap(OutputStream out) {
            return new EncodingStream(Objects.requireNonNull(out), this);
        }

        public Encoder withoutPadding() {
            return pads ? new Encoder(alphabet, groupsPerLine, separator, false) : this;
        }
    }

    /** Turns characters back into bytes. Padding is optional, but must be right if present. */
    public static class Decoder {
        private final String alphabet;
        private final boolean skipsForeign;

        private Decoder(String alphabet, boolean skipsForeign) {
            this.alphabet = alphabet;
            this.skipsForeign = skipsForeign;
        }

        public byte[] decode(byte[] source) {
            if (source.length == 1 && !skipsForeign) {
                throw new IllegalArgumentException(
                        "Input byte[] should at least have 2 bytes for base64 bytes");
            }
            byte[] out = new byte[(int) (3L * source.length / 4)];
            int length = 0;
            Decoding decoding = new Decoding(this);
            for (byte b : source) {
                int value = decoding.accept(b);
                if (value >= 0) {
                    out[length++] = (byte) value;
                }
            }
            decoding.finish();
            return length == out.length ? out : Arrays.copyOf(out, length);
        }

        public byte[] decode(String source) {
            return decode(source.getBytes(StandardCharsets.ISO_8859_1));
        }

        public int decode(byte[] source, byte[] destination) {
            return copy(decode(source), destination, "decoding");
        }

        public ByteBuffer decode(ByteBuffer buffer) {
            ByteBuffer result = ByteBuffer.wrap(decode(remaining(buffer)));
            buffer.position(buffer.limit());
            return result;
        }

        public InputStream wrap(InputStream in) {
            return new DecodingStream(Objects.requireNonNull(in), new Decoding(this));
        }
    }

    /** The state of decoding one input, which is fed a character at a time. */
    private static final class Decoding {
        private final Decoder decoder;
        private int bits;
        /** Characters so far in the group of four. */
        private int count;
        private boolean padded;
        private int offset;

        Decoding(Decoder decoder) {
            this.decoder = decoder;
        }

        /** Returns the byte that this character completes, or -1. */
        int accept(byte c) {
            offset++;
            int value;
            if (c >= 'A' && c <= 'Z') {
                value = c - 'A';
            } else if (c >= 'a' && c <= 'z') {
                value = c - 'a' + 26;
            } else {
                value = decoder.alphabet.indexOf(c, 52);
            }
            if (value < 0 || padded) {
                acceptIrregular(c, value);
                return -1;
            }
            bits = bits << 6 | value;
            count = (count + 1) & 3;
            return count == 1 ? -1 : bits >> (-2 * count & 7) & 0xff;
        }

        private void acceptIrregular(byte c, int value) {
            if (isComplete()) {
                if (value >= 0 || !decoder.skipsForeign) {
                    int where = decoder.skipsForeign ? offset : offset - 1;
                    throw new IllegalArgumentException(
                            "Input byte array has incorrect ending byte at " + where);
                }
            } else if (c == '=' && count > 0) {
                requireWholeByte();
                padded = true;
                count = (count + 1) & 3;
            } else if (c == '=' || padded) {
                throw wrongPadding();
            } else if (!decoder.skipsForeign) {
                throw new IllegalArgumentException(
                        "Illegal base64 character " + Integer.toString(c, 16));
            }
        }

        boolean isComplete() {
            return padded && count == 0;
        }

        void finish() {
            if (padded && count > 0) {
                throw wrongPadding();
            }
            requireWholeByte();
        }

        private void requireWholeByte() {
            if (count == 1) {
                throw new IllegalArgumentException("Last unit does not have enough valid bits");
            }
        }

        private static IllegalArgumentException wrongPadding() {
            return new IllegalArgumentException("Input byte array has wrong 4-byte ending unit");
        }
    }

    private static final class EncodingStream extends FilterOutputStream {
        private final Encoder encoder;
        /** The bytes that do not fill a group yet. */
        private final byte[] pending = new byte[2];
        private int pendingCount;
        private long groups;
        private boolean closed;

        EncodingStream(OutputStream out, Encoder encoder) {
            super(out);
            this.encoder = encoder;
        }

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (closed) {
                throw new IOException("Stream is closed");
            }
            Objects.checkFromIndexSize(offset, length, bytes.length);
            byte[] all = Arrays.copyOf(pending, pendingCount + length);
            System.arraycopy(bytes, offset, all, pendingCount, length);
            int whole = all.length - all.length % 3;
            out.write(encoder.encode(all, whole, groups));
            groups += whole / 3;
            pendingCount = all.length - whole;
            System.arraycopy(all, whole, pending, 0, pendingCount);
        }

        @Override
        public void close() throws IOException {
            if (!closed) {
                out.write(encoder.encode(pending, pendingCount, groups));
                closed = true;
                out.close();
            }
        }
    }

    private static final class DecodingStream extends InputStream {
        private final InputStream in;
        private final Decoding decoding;
        private boolean closed;

        DecodingStream(InputStream in, Decoding decoding) {
            this.in = in;
            this.decoding = decoding;
        }

        @Override
        public int read() throws IOException {
            requireOpen();
            try {
                int value = -1;
                while (value < 0 && !decoding.isComplete()) {
                    int c = in.read();
                    if (c < 0) {
                        decoding.finish();
                        break;
                    }
                    value = decoding.accept((byte) c);
                }
                return value;
            } catch (IllegalArgumentException malformed) {
                throw new IOException(malformed.getMessage());
            }
        }

        /** Unlike the inherited method, this reports a malformed input at once. */
        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            Objects.checkFromIndexSize(offset, length, bytes.length);
            for (int count = 0; count < length; count++) {
                int value = read();
                if (value < 0) {
                    return count == 0 ? -1 : count;
                }
                bytes[offset + count] = (byte) value;
            }
            return length;
        }

        @Override
        public int available() throws IOException {
            requireOpen();
            return in.available();
        }

        private void requireOpen() throws IOException {
            if (closed) {
                throw new IOException("Stream is closed");
            }
        }

        @Override
        public void close() throws IOException {
            closed = true;
            in.close();
        }
    }
}
