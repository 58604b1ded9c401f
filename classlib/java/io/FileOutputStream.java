package java.io;

import java.nio.channels.FileChannel;
import takt.internal.FileCalls;
import takt.internal.LocalFileChannel;
import takt.internal.OpenFile;
import takt.internal.VM;

/** Writes a file, without a buffer. */
public class FileOutputStream extends OutputStream {
    private final FileDescriptor descriptor;
    private final OpenFile file;
    private volatile FileChannel channel;

    public FileOutputStream(String name) throws FileNotFoundException {
        this(new File(name), false);
    }

    public FileOutputStream(String name, boolean append) throws FileNotFoundException {
        this(new File(name), append);
    }

    public FileOutputStream(File path) throws FileNotFoundException {
        this(path, false);
    }

    public FileOutputStream(File path, boolean append) throws FileNotFoundException {
        this(FileDescriptor.open(path, FileCalls.WRITE | FileCalls.CREATE
                | (append ? FileCalls.APPEND : FileCalls.TRUNCATE)));
    }

    public FileOutputStream(FileDescriptor descriptor) {
        this.descriptor = descriptor;
        this.file = descriptor.file;
    }

    @Override
    public void write(int value) throws IOException {
        file.write(value);
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        file.write(bytes, 0, bytes.length, FileCalls.CURRENT);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        file.write(bytes, offset, length, FileCalls.CURRENT);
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
