package java.util.zip;

import java.nio.file.attribute.FileTime;
import java.util.Objects;

/** Describes one file of a zip archive. Numbers that are not known are -1. */
public class ZipEntry implements Cloneable {
    public static final int STORED = 0;
    public static final int DEFLATED = 8;

    final String name;
    int method = -1;
    long dosTime = -1;
    long crc = -1;
    long size = -1;
    long compressedSize = -1;
    /** Set by the program, and so binding; one that was read from an archive is only a hint. */
    boolean compressedSizeSet;
    byte[] extra;
    String comment;
    /** The exact times of modification, access and creation. The array is never changed. */
    FileTime[] times = new FileTime[3];
    /** What the DOS time is too coarse to hold. */
    private int extraMillis;

    public ZipEntry(String name) {
        if (Objects.requireNonNull(name, "name").length() > ZipFormat.MAX_16) {
            throw new IllegalArgumentException("entry name too long");
        }
        this.name = name;
    }

    public ZipEntry(ZipEntry other) {
        name = Objects.requireNonNull(other, "entry").name;
        method = other.method;
        dosTime = other.dosTime;
        extraMillis = other.extraMillis;
        crc = other.crc;
        size = other.size;
        compressedSize = other.compressedSize;
        compressedSizeSet = other.compressedSizeSet;
        extra = other.extra;
        comment = other.comment;
        times = other.times;
    }

    public String getName() {
        return name;
    }

    private ZipEntry setExact(int which, FileTime time) {
        FileTime[] changed = times.clone();
        changed[which] = time;
        times = changed;
        return this;
    }

    public void setTime(long millis) {
        boolean fits = millis >= DosTime.EARLIEST_MILLIS && millis <= DosTime.LATEST_MILLIS;
        setExact(0, fits ? null : FileTime.fromMillis(millis));
        dosTime = DosTime.fromMillis(millis);
        extraMillis = (int) (millis % 2000);
    }

    public long getTime() {
        return times[0] != null ? times[0].toMillis() : dosTime == -1 ? -1
                : DosTime.toMillis(dosTime) + extraMillis;
    }

    public ZipEntry setLastModifiedTime(FileTime time) {
        setExact(0, Objects.requireNonNull(time, "lastModifiedTime"));
        dosTime = DosTime.fromMillis(time.toMillis());
        return this;
    }

    public FileTime getLastModifiedTime() {
        return times[0] != null || dosTime == -1 ? times[0] : FileTime.fromMillis(getTime());
    }

    public ZipEntry setLastAccessTime(FileTime time) {
        return setExact(1, Objects.requireNonNull(time, "lastAccessTime"));
    }

    public FileTime getLastAccessTime() {
        return times[1];
    }

    public ZipEntry setCreationTime(FileTime time) {
        return setExact(2, Objects.requireNonNull(time, "creationTime"));
    }

    public FileTime getCreationTime() {
        return times[2];
    }

    public void setSize(long newSize) {
        if (newSize < 0) {
            throw new IllegalArgumentException("invalid entry size");
        }
        size = newSize;
    }

    public long getSize() {
        return size;
    }

    public long getCompressedSize() {
        return compressedSize;
    }

    public void setCompressedSize(long newSize) {
        compressedSize = newSize;
        compressedSizeSet = true;
    }

    public void setCrc(long newCrc) {
        if (newCrc < 0 || newCrc > ZipFormat.MAX_32) {
            throw new IllegalArgumentException("invalid entry crc-32");
        }
        crc = newCrc;
    }

    public long getCrc() {
        return crc;
    }

    public void setMethod(int newMethod) {
        if (newMethod != STORED && newMethod != DEFLATED) {
            throw new IllegalArgumentException("invalid compression method");
        }
        method = newMethod;
    }

    public int getMethod() {
        return method;
    }

    public void setExtra(byte[] fields) {
        if (fields != null && fields.length > ZipFormat.MAX_16) {
            throw new IllegalArgumentException("invalid extra field length");
        }
        int start = ZipFormat.findExtra(fields, ZipFormat.TIMES_EXTRA);
        int end = start < 0 ? start : start + ZipFormat.get16(fields, start - 2);
        // A byte of flags says which of the three times follow.
        for (int which = 0, at = start + 1; which < times.length && at + 4 <= end; which++) {
            if ((fields[start] >> which & 1) != 0) {
                setExact(which, FileTime.fromMillis(1000L * (int) ZipFormat.get32(fields, at)));
                at += 4;
            }
        }
        extra = fields;
    }

    public byte[] getExtra() {
        return extra;
    }

    public void setComment(String newComment) {
        comment = newComment;
    }

    public String getComment() {
        return comment;
    }

    public boolean isDirectory() {
        return name.endsWith("/");
    }

    @Override
    public String toString() {
        return getName();
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public Object clone() {
        try {
            ZipEntry copy = (ZipEntry) super.clone();
            copy.extra = extra == null ? null : extra.clone();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }
}
