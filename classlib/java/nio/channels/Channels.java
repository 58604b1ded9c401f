package java.nio.channels;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.spi.AbstractInterruptibleChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.util.Objects;
import takt.internal.BufferTransfer;

/** Adapters between channels and streams. */
public final class Channels {
    private Channels() {}

    public static InputStream newInputStream(ReadableByteChannel channel) {
        return new ChannelInput(Objects.requireNonNull(channel, "ch"));
    }

    public static OutputStream newOutputStream(WritableByteChannel channel) {
        return new ChannelOutput(Objects.requireNonNull(channel, "ch"));
    }

    public static ReadableByteChannel newChannel(InputStream in) {
        Objects.requireNonNull(in, "in");
        return in.getClass() == FileInputStream.class ? ((FileInputStream) in).getChannel()
                : new StreamSource(in);
    }

    public static WritableByteChannel newChannel(OutputStream out) {
        Objects.requireNonNull(out, "out");
        return out.getClass() == FileOutputStream.class ? ((FileOutputStream) out).getChannel()
                : new StreamSink(out);
    }

    public static Reader newReader(ReadableByteChannel channel, CharsetDecoder decoder,
            int bufferHint) {
        return new InputStreamReader(newInputStream(channel), decoder.reset());
    }

    public static Reader newReader(ReadableByteChannel channel, String charsetName) {
        return newReader(channel, Charset.forName(Objects.requireNonNull(charsetName, "csName")));
    }

    public static Reader newReader(ReadableByteChannel channel, Charset charset) {
        return newReader(channel, charset.newDecoder(), -1);
    }

    public static Writer newWriter(WritableByteChannel channel, CharsetEncoder encoder,
            int bufferHint) {
        return new OutputStreamWriter(newOutputStream(channel), encoder.reset());
    }

    public static Writer newWriter(WritableByteChannel channel, String charsetName) {
        return newWriter(channel, Charset.forName(Objects.requireNonNull(charsetName, "csName")));
    }

    public static Writer newWriter(WritableByteChannel channel, Charset charset) {
        return newWriter(channel, charset.newEncoder(), -1);
    }

    private static final class ChannelInput extends InputStream {
        private final ReadableByteChannel channel;
        private final byte[] one = new byte[1];

        ChannelInput(ReadableByteChannel channel) {
            this.channel = channel;
        }

        @Override
        public synchronized int read() throws IOException {
            return read(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
        }

        @Override
        public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
            ByteBuffer target = ByteBuffer.wrap(bytes, offset, length);
            return length == 0 ? 0 : channel.read(target);
        }

        @Override
        public int available() throws IOException {
            if (channel instanceof SeekableByteChannel file) {
                return (int) Math.min(Math.max(file.size() - file.position(), 0),
                        Integer.MAX_VALUE);
            }
            return 0;
        }

        @Override
        public synchronized long skip(long count) throws IOException {
            if (channel instanceof SeekableByteChannel file) {
                long start = file.position();
                long step = count > 0 ? Math.min(count, file.size() - start)
                        : Math.max(count, -start);
                file.position(start + step);
                return step;
            }
            return super.skip(count);
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }
    }

    private static final class ChannelOutput extends OutputStream {
        private final WritableByteChannel channel;

        ChannelOutput(WritableByteChannel channel) {
            this.channel = channel;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
            ByteBuffer source = ByteBuffer.wrap(bytes, offset, length);
            while (source.hasRemaining()) {
                if (channel.write(source) <= 0) {
                    throw new RuntimeException("no bytes written");
                }
            }
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }
    }

    private static final class StreamSource
            extends AbstractInterruptibleChannel
            implements ReadableByteChannel {
        private final InputStream in;

        StreamSource(InputStream in) {
            this.in = in;
        }

        @Override
        public synchronized int read(ByteBuffer target) throws IOException {
            if (!isOpen()) {
                throw new ClosedChannelException();
            }
            return BufferTransfer.fill(target, in::read);
        }

        @Override
        protected void implCloseChannel() throws IOException {
            in.close();
        }
    }

    private static final class StreamSink
            extends AbstractInterruptibleChannel
            implements WritableByteChannel {
        private final OutputStream out;

        StreamSink(OutputStream out) {
            this.out = out;
        }

        @Override
        public synchronized int write(ByteBuffer source) throws IOException {
            if (!isOpen()) {
                throw new ClosedChannelException();
            }
            return BufferTransfer.drain(source, out::write);
        }

        @Override
        protected void implCloseChannel() throws IOException {
            out.close();
        }
    }
}
