package java.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.util.Objects;
import takt.internal.BuiltinCharset;
import takt.internal.Streaming;
import takt.internal.VM;

/** Encodes text into a byte stream. A surrogate pair may be split between two writes. */
public class OutputStreamWriter extends Writer {
    private static final int FIRST_CAPACITY = 128;

    private final CharsetEncoder encoder;
    /** The buffer grows as it is needed up to this, and beyond only for one write in a region. */
    private final int usualCapacity = Streaming.bufferSize();
    private ByteBuffer bytes = ByteBuffer.allocate(FIRST_CAPACITY);
    /** What the encoder could not use without the next character. */
    private final CharBuffer held = CharBuffer.allocate(2);
    /** Null once closed. */
    private OutputStream out;
    private boolean finished;

    public OutputStreamWriter(OutputStream out) {
        this(out, Charset.defaultCharset());
    }

    public OutputStreamWriter(OutputStream out, String charsetName)
            throws UnsupportedEncodingException {
        this(out, Streaming.charset(charsetName));
    }

    public OutputStreamWriter(OutputStream out, Charset charset) {
        this(out, Objects.requireNonNull(charset, "charset").newEncoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE));
    }

    public OutputStreamWriter(OutputStream out, CharsetEncoder encoder) {
        super(out);
        this.out = out;
        this.encoder = Objects.requireNonNull(encoder, "charset encoder");
    }

    private void requireOpen() throws IOException {
        if (out == null || finished) {
            throw new IOException("Stream closed");
        }
    }

    public String getEncoding() {
        return out == null ? null : BuiltinCharset.historicalName(encoder.charset());
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
        synchronized (lock) {
            requireOpen();
            CharBuffer text = CharBuffer.wrap(chars, offset, length);
            if (Streaming.mayBeDenied()) {
                reserve(length + held.position());
            }
            while (held.position() > 0 && text.hasRemaining()) {
                encodeHeld(held.put(text.get()), false);
            }
            encode(text, false);
            held.put(text);
        }
    }

    /** Makes room for so many characters, so that nothing can be denied while they are encoded. */
    private void reserve(int length) throws IOException {
        long needed = (long) Math.ceil(encoder.maxBytesPerChar()) * length;
        if (needed > bytes.remaining() && needed + bytes.position() > usualCapacity) {
            drain();
        }
        if (needed > bytes.remaining()) {
            enlarge(needed + bytes.position());
        }
    }

    private void enlarge(long needed) {
        int doubled = Math.min(Streaming.grownSize(bytes.capacity(), needed), usualCapacity);
        int area = VM.enterAreaOf(this);
        try {
            bytes = ByteBuffer.allocate((int) Math.max(needed, doubled)).put(bytes.flip());
        } finally {
            VM.leaveArea(area);
        }
    }

    private void encodeHeld(CharBuffer text, boolean last) throws IOException {
        try {
            encode(text.flip(), last);
        } catch (CharacterCodingException reported) {
            text.position(text.limit());
            throw reported;
        } finally {
            text.compact();
        }
    }

    private void encode(CharBuffer text, boolean last) throws IOException {
        CoderResult result;
        while ((result = encoder.encode(text, bytes, last)).isOverflow()) {
            makeRoom();
        }
        if (result.isError()) {
            result.throwException();
        }
    }

    private void makeRoom() throws IOException {
        if (bytes.capacity() < usualCapacity) {
            enlarge(bytes.capacity() + 1);
        } else {
            drain();
        }
    }

    private void drain() throws IOException {
        int count = bytes.position();
        if (count == 0) {
            return;
        }
        boolean shrinks = bytes.capacity() > usualCapacity && VM.allocatesBeside(this);
        ByteBuffer next = shrinks ? ByteBuffer.allocate(usualCapacity) : bytes;
        out.write(bytes.array(), 0, count);
        bytes = next.clear();
    }

    @Override
    public void flush() throws IOException {
        synchronized (lock) {
            requireOpen();
            drain();
            out.flush();
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (lock) {
            if (out == null) {
                return;
            }
            try {
                finish();
            } catch (IOException | RuntimeException | Error failure) {
                if (!VM.isDenial(failure)) {
                    Streaming.closeAfter(failure, out);
                    out = null;
                }
                throw failure;
            }
            Closeable open = out;
            try {
                open.close();
                out = null;
            } catch (IOException failure) {
                out = null;
                throw failure;
            }
        }
    }

    /** If this is denied, a second close carries on where it stopped. */
    private void finish() throws IOException {
        if (!finished) {
            reserve(held.position());
            encodeHeld(held, true);
            finished = true;
        }
        while (encoder.flush(bytes).isOverflow()) {
            makeRoom();
        }
        drain();
        out.flush();
    }
}
