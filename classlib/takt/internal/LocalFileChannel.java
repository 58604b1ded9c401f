package takt.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.FileLockInterruptionException;
import java.nio.channels.NonReadableChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.Objects;

/** The channel of a file of the local file system. */
public final class LocalFileChannel extends FileChannel {
    private final OpenFile file;
    /** The stream that this channel came from, or null. Closing either closes both. */
    private final Closeable owner;
    private volatile boolean hasLocked;

    public LocalFileChannel(OpenFile file, Closeable owner) {
        this.file = file;
        this.owner = owner;
    }

    @Override
    protected void implCloseChannel() throws IOException {
        if (hasLocked) {
            LocalFileLock.forgetAll(this);
        }
        file.close();
        if (owner != null) {
            owner.close();
        }
    }

    /** Starts each operation: 0 asks for no particular access. */
    private void require(int access) throws IOException {
        if (!isOpen() || !file.isOpen()) {
            throw new ClosedChannelException();
        }
        if (access != 0 && !file.has(access)) {
            throw access == FileCalls.READ ? new NonReadableChannelException()
                    : new NonWritableChannelException();
        }
        end(true);
    }

    private static long notNegative(long value, String name) {
        if (value < 0) {
            throw new IllegalArgumentException(name == null ? null : "Negative " + name);
        }
        return value;
    }

    private int readAt(ByteBuffer target, long position) throws IOException {
        require(FileCalls.READ);
        return BufferTransfer.fill(target,
                (bytes, offset, length) -> file.read(bytes, offset, length, position));
    }

    private int writeAt(ByteBuffer source, long position) throws IOException {
        require(FileCalls.WRITE);
        return BufferTransfer.drain(source,
                (bytes, offset, length) -> file.write(bytes, offset, length, position));
    }

    @Override
    public synchronized int read(ByteBuffer target) throws IOException {
        return readAt(target, FileCalls.CURRENT);
    }

    @Override
    public int read(ByteBuffer target, long position) throws IOException {
        return readAt(target, notNegative(position, "position"));
    }

    @Override
    public synchronized long read(ByteBuffer[] targets, int offset, int length) throws IOException {
        Streaming.checkRange(offset, length, targets.length);
        long total = 0;
        for (int i = offset; i < offset + length; i++) {
            int count = read(targets[i]);
            if (count < 0 && total == 0) {
                return -1;
            }
            total += Math.max(count, 0);
            if (targets[i].hasRemaining()) {
                break;
            }
        }
        return total;
    }

    @Override
    public synchronized int write(ByteBuffer source) throws IOException {
        return writeAt(source, FileCalls.CURRENT);
    }

    @Override
    public int write(ByteBuffer source, long position) throws IOException {
        return writeAt(source, notNegative(position, "position"));
    }

    @Override
    public synchronized long write(ByteBuffer[] sources, int offset, int length)
            throws IOException {
        Streaming.checkRange(offset, length, sources.length);
        long total = 0;
        for (int i = offset; i < offset + length; i++) {
            total += write(sources[i]);
        }
        return total;
    }

    @Override
    public long position() throws IOException {
        require(0);
        return file.has(FileCalls.APPEND) ? file.size() : file.seek(0, true);
    }

    @Override
    public synchronized FileChannel position(long newPosition) throws IOException {
        require(0);
        file.seek(notNegative(newPosition, null), false);
        return this;
    }

    @Override
    public long size() throws IOException {
        require(0);
        return file.size();
    }

    @Override
    public synchronized FileChannel truncate(long size) throws IOException {
        notNegative(size, "size");
        require(FileCalls.WRITE);
        if (size < file.size()) {
            file.resize(size);
        } else if (file.seek(0, true) > size) {
            file.seek(size, false);
        }
        return this;
    }

    @Override
    public void force(boolean metaData) throws IOException {
        require(0);
        file.sync();
    }

    private static ByteBuffer relay(long position, long count) {
        notNegative(position | count, null);
        return ByteBuffer.allocate((int) Math.min(count, Streaming.bufferSize()));
    }

    @Override
    public long transferTo(long position, long count, WritableByteChannel target)
            throws IOException {
        require(FileCalls.READ);
        ByteBuffer relay = relay(position, count);
        long done = 0;
        while (done < count && read(relay.clear()
                .limit((int) Math.min(count - done, relay.capacity())), position + done) > 0) {
            done += target.write(relay.flip());
            if (relay.hasRemaining()) {
                break;
            }
        }
        return done;
    }

    @Override
    public long transferFrom(ReadableByteChannel source, long position, long count)
            throws IOException {
        require(FileCalls.WRITE);
        ByteBuffer relay = relay(position, count);
        if (position > file.size()) {
            return 0;
        }
        long done = 0;
        while (done < count && source.read(
                relay.clear().limit((int) Math.min(count - done, relay.capacity()))) > 0) {
            done += write(relay.flip(), position + done);
        }
        return done;
    }

    /** Copies the region into the heap, so a mapping does not see later changes to the file. */
    @Override
    public MappedByteBuffer map(MapMode mode, long position, long size) throws IOException {
        Objects.requireNonNull(mode, "Mode is null");
        notNegative(position, "position");
        if (notNegative(size, "size") > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("Size exceeds Integer.MAX_VALUE");
        }
        require(mode == MapMode.READ_ONLY ? 0 : FileCalls.WRITE);
        require(FileCalls.READ);
        if (file.size() - position < size) {
            if (!file.has(FileCalls.WRITE)) {
                throw new IOException(
                        "Channel not open for writing - cannot extend file to required size");
            }
            file.resize(position + size);
        }
        ByteBuffer copy = ByteBuffer.allocateDirect((int) size);
        byte[] chunk = new byte[Streaming.bufferSize()];
        for (int count; (count = file.read(chunk, 0, Math.min(chunk.length, copy.remaining()),
                position + copy.position())) > 0;) {
            copy.put(chunk, 0, count);
        }
        copy.clear();
        if (mode == MapMode.READ_WRITE) {
            Mapping.attacher.accept(copy, new Mapping(file, position));
        }
        return (MappedByteBuffer) (mode == MapMode.READ_ONLY ? copy.asReadOnlyBuffer() : copy);
    }

    @Override
    public FileLock tryLock(long position, long size, boolean shared) throws IOException {
        require(shared ? FileCalls.READ : FileCalls.WRITE);
        hasLocked = true;
        LocalFileLock lock = new LocalFileLock(this, file, position, size, shared);
        return lock.tryAcquire() ? lock : null;
    }

    /** Asks again and again, since a wait inside the system could not be interrupted. */
    @Override
    public FileLock lock(long position, long size, boolean shared) throws IOException {
        final long retryNanos = 10_000_000;
        FileLock lock;
        while ((lock = tryLock(position, size, shared)) == null) {
            if (!Threads.sleep(retryNanos)) {
                close();
                throw new FileLockInterruptionException();
            }
        }
        return lock;
    }
}
