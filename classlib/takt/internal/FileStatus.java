package takt.internal;

/** What the system knows about a file. The fields mirror struct port_file_status. */
public final class FileStatus {
    private static final int TYPE = 0;
    private static final int PERMISSIONS = 1;
    private static final int SIZE = 2;
    private static final int DEVICE = 3;
    private static final int IDENTITY = 4;
    private static final int USER = 9;
    private static final int GROUP = 10;
    private static final int FIELD_COUNT = 11;

    /** The two times. Each takes two fields: seconds since 1970, and nanoseconds. */
    public static final int MODIFIED = 5;
    public static final int ACCESSED = 7;

    /** Negative if the file could not be examined; then it has no type, and all else is 0. */
    public final int error;
    private final long[] fields = new long[FIELD_COUNT];

    public FileStatus(String path, boolean followLinks) {
        error = FileCalls.status(path, followLinks, fields);
    }

    public boolean exists() {
        return error == 0;
    }

    public boolean isFile() {
        return fields[TYPE] == 1;
    }

    public boolean isFolder() {
        return fields[TYPE] == 2;
    }

    public boolean isLink() {
        return fields[TYPE] == 3;
    }

    public int permissions() {
        return (int) fields[PERMISSIONS];
    }

    public int user() {
        return (int) fields[USER];
    }

    public int group() {
        return (int) fields[GROUP];
    }

    public long size() {
        return fields[SIZE];
    }

    /** Equal for two names of one file. */
    public String key() {
        return "(dev=" + Long.toHexString(fields[DEVICE]) + ",ino=" + fields[IDENTITY] + ")";
    }

    public long seconds(int time) {
        return fields[time];
    }

    public int nanos(int time) {
        return (int) fields[time + 1];
    }

    public void setTime(int time, long seconds, int nanos) {
        fields[time] = seconds;
        fields[time + 1] = nanos;
    }

    /** Gives a file this status's times, and returns 0 or an error. */
    public int storeTimes(String path, boolean followLinks) {
        return FileCalls.setTimes(path, followLinks, fields);
    }
}
