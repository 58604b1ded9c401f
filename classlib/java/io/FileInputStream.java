package java.io;

import java.nio.channels.FileChannel;
import takt.internal.FileCalls;
import takt.internal.LocalFileChannel;
import takt.internal.OpenFile;
import takt.internal.VM;

/** Reads a file, without a buffer. */
public class FileInputStream extends InputStream {
    private final FileDescriptor descriptor;
    private final OpenFile file;
    private volatile FileChannel channel;

    public FileInputStream(String name) throws FileNotFoundException {
        this(new File(name));
    }

    public FileInputStream(File path) throws FileNotFoundException {
        this(FileDescriptor.open(path, FileCalls.READ));
    }

    public FileInputStream(FileDescriptor descriptor) {
        this.descriptor = descriptor;
        this.file = descriptor.file;
    }

    @Override
    public int read() throws IOException {
        return file.read();
    }

    @Override
    public int read(byte[] bytes) throws IOException {
        return file.read(bytes, 0, bytes.length, FileCalls.CURRENT);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return file.read(bytes, offset, length, FileCalls.CURRENT);
    }

    @Override
    public byte[] readNBytes(int limit) throws IOException {
        return limit < 0 ? super.readNBytes(limit) : readUpTo(limit, file.available());
    }

    @Override
    public long skip(long count) throws IOException {
        long before = file.seek(0, true);
        return file.seek(count, true) - before;
    }

    @Override
    public int available() throws IOException {
        return file.available();
    }

    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
        file.close();
    }

    public final FileDescriptor getFD() throws IOException {
        return descriptor;
    }

    public synchronized FileChannel getChannel() {
        if (channel == null) {
            int area = VM.enterAreaOf(this);
            try {
                channel = new LocalFileChannel(file, this);
            } finally {
                VM.leaveArea(area);
            }
        }
        return channel;
    }
}
