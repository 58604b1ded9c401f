package java.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.util.Objects;
import takt.internal.BuiltinCharset;
import takt.internal.Streaming;

/** Decodes a byte stream. A character may be split between any two reads. */
public class InputStreamReader extends Reader {
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(Streaming.bufferSize()).limit(0);
    /** Decoded characters that a one-character read has left over. */
    private final CharBuffer ahead = CharBuffer.allocate(2).limit(0);
    /** Null once closed. */
    private InputStream in;

    public InputStreamReader(InputStream in) {
        this(in, Charset.defaultCharset());
    }

    public InputStreamReader(InputStream in, String charsetName)
            throws UnsupportedEncodingException {
        this(in, Streaming.charset(charsetName));
    }

    public InputStreamReader(InputStream in, Charset charset) {
        this(in, Objects.requireNonNull(charset, "charset").newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE));
    }

    public InputStreamReader(InputStream in, CharsetDecoder decoder) {
        super(in);
        this.in = in;
        this.decoder = Objects.requireNonNull(decoder, "charset decoder");
    }

    private void requireOpen() throws IOException {
        if (in == null) {
            throw new IOException("Stream closed");
        }
    }

    public String getEncoding() {
        return in == null ? null : BuiltinCharset.historicalName(decoder.charset());
    }

    @Override
    public int read() throws IOException {
        synchronized (lock) {
            requireOpen();
            if (!ahead.hasRemaining()) {
                try {
                    decodeInto(ahead.clear());
                } finally {
                    ahead.flip();
                }
            }
            return ahead.hasRemaining() ? ahead.get() : -1;
        }
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        synchronized (lock) {
            requireOpen();
            CharBuffer target = CharBuffer.wrap(chars, offset, length);
            while (target.hasRemaining() && ahead.hasRemaining()) {
                target.put(ahead.get());
            }
            if (target.remaining() >= 2 && (target.position() == offset || ready())) {
                decodeInto(target);
            } else if (length == 1 && target.hasRemaining()) {
                int c = read();
                if (c >= 0) {
                    target.put((char) c);
                }
            }
            return length > 0 && target.position() == offset ? -1 : target.position() - offset;
        }
    }

    /** Waits for more bytes only while the target is empty. It has room for a surrogate pair. */
    private void decodeInto(CharBuffer target) throws IOException {
        int room = target.remaining();
        boolean ended = false;
        while (true) {
            CoderResult result = decoder.decode(bytes, target, ended);
            if (result.isError()) {
                result.throwException();
            }
            if (ended) {
                // The stream may yet grow, as a terminal or a log file does.
                decoder.reset();
                return;
            }
            boolean hasText = target.remaining() < room;
            if (result.isOverflow() || hasText && (!target.hasRemaining() || !canRefill())) {
                return;
            }
            ended = !refill();
            if (ended && !bytes.hasRemaining()) {
                return;
            }
        }
    }

    /** In a region a refill could be denied, which would lose the text decoded before it. */
    private boolean canRefill() {
        return !Streaming.mayBeDenied() && hasInput();
    }

    private boolean hasInput() {
        try {
            return in.available() > 0;
        } catch (IOException leftToTheNextRead) {
            return false;
        }
    }

    private boolean refill() throws IOException {
        bytes.compact();
        try {
            int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
            if (count == 0) {
                throw new IOException("Underlying input stream returned zero bytes");
            }
            bytes.position(bytes.position() + Math.max(count, 0));
            return count > 0;
        } finally {
            bytes.flip();
        }
    }

    @Override
    public boolean ready() throws IOException {
        synchronized (lock) {
            requireOpen();
            return ahead.hasRemaining() || bytes.hasRemaining() || hasInput();
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (lock) {
            InputStream open = in;
            in = null;
            if (open != null) {
                open.close();
            }
        }
    }
}
