package takt.internal;

import java.util.List;

/**
 * The system's file operations. A negative result is an error, which {@link #kind} classifies. The
 * numbers mirror vm/port/files.h. Handles 0, 1 and 2 are the standard streams.
 */
public final class FileCalls {
    public static final int NOT_FOUND = 2;
    public static final int EXISTS = 3;
    public static final int DENIED = 4;
    public static final int NOT_FOLDER = 5;
    public static final int NOT_EMPTY = 6;
    public static final int OTHER_DEVICE = 7;
    public static final int INVALID = 8;
    public static final int WOULD_BLOCK = 10;
    public static final int REFUSED = 11;
    public static final int NO_ROUTE = 12;
    public static final int BAD_ADDRESS = 13;
    public static final int RESET = 14;

    public static final int READ = 1;
    public static final int WRITE = 2;
    public static final int APPEND = 4;
    public static final int CREATE = 8;
    public static final int EXCLUSIVE = 16;
    public static final int TRUNCATE = 32;
    public static final int SYNC = 64;
    public static final int NO_FOLLOW = 128;
    public static final int NO_FOLDER = 256;

    public static final int MAY_READ = 4;
    public static final int MAY_WRITE = 2;
    public static final int MAY_EXECUTE = 1;

    /** In place of a position: the file's own, which then advances. */
    public static final long CURRENT = -1;

    private FileCalls() {}

    /** The kind of an error, or 0 if the result is none. */
    public static int kind(long result) {
        return result < 0 ? (int) -result & 0xFF : 0;
    }

    /** For calls that return a handle, which is an address and may have its top bit set. */
    public static boolean isError(long handle) {
        return handle < 0 && handle >= Integer.MIN_VALUE;
    }

    public static native String errorText(int error);

    public static native boolean isLittleEndian();

    public static native boolean hasTerminal();

    /** Returns 1 if the terminal showed what was typed until now, 0 if not, or an error. */
    public static native int setEcho(boolean on);

    static native long open(String path, int flags, int permissions);

    static native long duplicate(long file);

    static native int close(long file);

    /** Returns 0 at the end of the file. */
    static native int read(long file, byte[] bytes, int offset, int length, long position);

    static native int write(long file, byte[] bytes, int offset, int length, long position);

    static native int writeByte(long file, int value);

    static native int print(long file, String text, boolean endLine);

    static native long seek(long file, long offset, boolean relative);

    static native long size(long file);

    static native long available(long file);

    static native int resize(long file, long size);

    static native int sync(long file);

    static native int lock(long file, long position, long size, int mode);

    static native int status(String path, boolean follow, long[] fields);

    static native int setTimes(String path, boolean follow, long[] fields);

    /** Fills in the total, free and usable bytes of the path's volume. */
    public static native int space(String path, long[] threeSizes);

    public static native int access(String path, int rights);

    public static native int setPermissions(String path, int permissions);

    /** A user or group of -1 stays as it is. */
    public static native int setOwner(String path, boolean follow, int user, int group);

    public static native int remove(String path);

    public static native int rename(String from, String to);

    public static native int link(String target, String path, boolean symbolic);

    public static native int readLink(String path, String[] result);

    public static native int resolve(String path, String[] result);

    public static native int createFolder(String path, int permissions);

    private static native long openFolder(String path);

    private static native int nextName(long folder, String[] result);

    private static native void closeFolder(long folder);

    /** Adds the names in a folder to a list. */
    public static int list(String path, List<String> names) {
        String[] name = new String[1];
        long folder = openFolder(path);
        if (isError(folder)) {
            return (int) folder;
        }
        try {
            int result;
            while ((result = nextName(folder, name)) == 0 && name[0] != null) {
                names.add(name[0]);
            }
            return result;
        } finally {
            closeFolder(folder);
        }
    }

    /** Makes an empty file, which must not exist yet. */
    public static int createFile(String path, int permissions) {
        long file = open(path, WRITE | CREATE | EXCLUSIVE, permissions);
        return isError(file) ? (int) file : close(file);
    }
}
