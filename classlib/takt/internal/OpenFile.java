package takt.internal;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;

/** An open file, shared by the streams and the channel that work on it. */
public final class OpenFile {
    public static final int UNLOCK = 0;
    public static final int SHARED_LOCK = 1;
    public static final int EXCLUSIVE_LOCK = 2;

    private final Handle handle = new FileHandle();
    private final byte[] oneByte = new byte[1];
    private int flags;
    private String path;
    private OpenFile duplicate;

    private static final class FileHandle extends Handle {
        @Override
        int free(long resource) {
            return FileCalls.close(resource);
        }
    }

    /** A file that is not open yet. */
    public OpenFile() {}

    public OpenFile(int standardStream) {
        flags = standardStream == 0 ? FileCalls.READ : FileCalls.WRITE;
        handle.adopt(standardStream);
    }

    /** Returns 0 or an error. */
    public int open(String name, int openFlags, int permissions) {
        handle.closeWith(this);
        long result = FileCalls.open(name, openFlags, permissions);
        if (FileCalls.isError(result)) {
            handle.close();
            return (int) result;
        }
        path = name;
        flags = openFlags;
        handle.adopt(result);
        return 0;
    }

    /** Opens a file as the classes of java.io do. */
    public void open(File file, int openFlags) throws FileNotFoundException {
        String name = file.getPath();
        if (name.indexOf(0) >= 0) {
            throw new FileNotFoundException("Invalid file path");
        }
        int error = open(name, openFlags | FileCalls.NO_FOLDER, 0666);
        if (error < 0) {
            throw new FileNotFoundException(name + " (" + FileCalls.errorText(error) + ")");
        }
    }

    /**
     * A second hold on this file, which stays open until it is collected. Closing it would drop the
     * file's locks, so it is kept for as long as this one.
     */
    synchronized OpenFile duplicate() throws IOException {
        if (duplicate != null) {
            return duplicate;
        }
        OpenFile copy = new OpenFile();
        copy.handle.closeWith(copy);
        long file = enter();
        try {
            long result = FileCalls.duplicate(file);
            check(FileCalls.isError(result) ? result : 0);
            copy.handle.adopt(result);
            duplicate = copy;
            return copy;
        } finally {
            handle.leave();
        }
    }

    public boolean isOpen() {
        return handle.isOpen();
    }

    public boolean has(int flag) {
        return (flags & flag) != 0;
    }

    /** The name it was opened by; null for a standard stream. */
    String path() {
        return path;
    }

    public void close() throws IOException {
        check(handle.close());
    }

    public int read() throws IOException {
        synchronized (oneByte) {
            return read(oneByte, 0, 1, FileCalls.CURRENT) < 0 ? -1 : oneByte[0] & 0xFF;
        }
    }

    /** Returns -1 at the end of the file. */
    public int read(byte[] bytes, int offset, int length, long position) throws IOException {
        Streaming.checkRange(offset, length, bytes.length);
        if (length == 0) {
            return 0;
        }
        long file = enter();
        try {
            int count = (int) check(FileCalls.read(file, bytes, offset, length, position));
            return count == 0 ? -1 : count;
        } finally {
            handle.leave();
        }
    }

    public void write(int value) throws IOException {
        long file = enter();
        try {
            check(FileCalls.writeByte(file, value));
        } finally {
            handle.leave();
        }
    }

    public void write(byte[] bytes, int offset, int length, long position) throws IOException {
        Streaming.checkRange(offset, length, bytes.length);
        if (length == 0) {
            return;
        }
        long file = enter();
        try {
            check(FileCalls.write(file, bytes, offset, length, position));
        } finally {
            handle.leave();
        }
    }

    /** Returns the new position. */
    public long seek(long offset, boolean relative) throws IOException {
        long file = enter();
        try {
            return check(FileCalls.seek(file, offset, relative));
        } finally {
            handle.leave();
        }
    }

    public long size() throws IOException {
        long file = enter();
        try {
            return check(FileCalls.size(file));
        } finally {
            handle.leave();
        }
    }

    public int available() throws IOException {
        long file = enter();
        try {
            return (int) Math.min(check(FileCalls.available(file)), Integer.MAX_VALUE);
        } finally {
            handle.leave();
        }
    }

    /** Also moves the position back to the new end, if it lies beyond. */
    public void resize(long size) throws IOException {
        long file = enter();
        try {
            check(FileCalls.resize(file, size));
            if (seek(0, true) > size) {
                seek(size, false);
            }
        } finally {
            handle.leave();
        }
    }

    public void sync() throws IOException {
        long file = enter();
        try {
            check(FileCalls.sync(file));
        } finally {
            handle.leave();
        }
    }

    /** Returns false if another process holds a lock that is in the way. */
    boolean lock(long position, long size, int mode) throws IOException {
        long file = enter();
        try {
            int result = FileCalls.lock(file, position, size == Long.MAX_VALUE ? 0 : size, mode);
            return FileCalls.kind(result) != FileCalls.WOULD_BLOCK && check(result) == 0;
        } finally {
            handle.leave();
        }
    }

    private long enter() throws IOException {
        if (!handle.enter()) {
            throw new IOException("Stream Closed");
        }
        return handle.address();
    }

    private static long check(long result) throws IOException {
        if (result < 0) {
            throw new IOException(FileCalls.errorText((int) result));
        }
        return result;
    }
}
