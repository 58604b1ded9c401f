package java.util.zip;

import java.io.Closeable;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.Enumeration;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.internal.FileCalls;
import takt.internal.OpenFile;
import takt.internal.Streaming;

/** Reads the entries of a zip file in any order, from any number of threads. */
public class ZipFile implements Closeable {
    public static final int OPEN_READ = 1;
    public static final int OPEN_DELETE = 4;

    private final String name;
    private final OpenFile file;
    private final ZipDirectory directory;

    /** The bytes of one entry as they lie in the file. */
    private final class Stored extends InputStream {
        private long position;
        private long left;

        Stored(long position, long length) {
            this.position = position;
            left = length;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            Streaming.checkRange(offset, length, bytes.length);
            if (!file.isOpen()) {
                throw new IOException("Stream closed");
            }
            int count = left <= 0 ? -1
                    : file.read(bytes, offset, (int) Math.min(length, left), position);
            if (count < 0 && left > 0) {
                throw new EOFException("Unexpected end of zip file");
            }
            skip(count);
            return count;
        }

        @Override
        public long skip(long count) {
            long skipped = Math.max(0, Math.min(count, left));
            position += skipped;
            left -= skipped;
            return skipped;
        }

        @Override
        public int available() {
            return (int) Math.max(0, Math.min(left, Integer.MAX_VALUE));
        }

        @Override
        public void close() {
            left = 0;
        }
    }

    private static final class Deflated extends InflaterInputStream {
        private long left;

        Deflated(InputStream stored, ZipEntry entry) {
            super(stored, new Inflater(true),
                    (int) Math.max(1, Math.min(entry.compressedSize, Streaming.bufferSize())));
            ownsInflater = true;
            left = entry.size;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = super.read(bytes, offset, length);
            left -= Math.max(count, 0);
            return count;
        }

        @Override
        public int available() {
            return (int) Math.max(0, Math.min(left, Integer.MAX_VALUE));
        }

        @Override
        public void close() throws IOException {
            left = 0;
            super.close();
        }
    }

    public ZipFile(String name) throws IOException {
        this(new File(name));
    }

    public ZipFile(File path) throws IOException {
        this(path, OPEN_READ);
    }

    public ZipFile(File path, int mode) throws IOException {
        this(path, mode, StandardCharsets.UTF_8);
    }

    public ZipFile(String name, Charset charset) throws IOException {
        this(new File(name), charset);
    }

    public ZipFile(File path, Charset charset) throws IOException {
        this(path, OPEN_READ, charset);
    }

    public ZipFile(File path, int mode, Charset charset) throws IOException {
        if ((mode & ~OPEN_DELETE) != OPEN_READ) {
            throw new IllegalArgumentException("Illegal mode: 0x" + Integer.toHexString(mode));
        }
        Objects.requireNonNull(charset, "charset");
        name = path.getPath();
        if (!path.exists()) {
            throw new NoSuchFileException(name);
        }
        file = new OpenFile();
        file.open(path, FileCalls.READ);
        try {
            directory = new ZipDirectory(file, charset);
        } catch (IOException | RuntimeException failure) {
            file.close();
            throw failure;
        }
        if ((mode & OPEN_DELETE) != 0) {
            path.delete();
        }
    }

    private ZipDirectory directory() {
        if (!file.isOpen()) {
            throw new IllegalStateException("zip file closed");
        }
        return directory;
    }

    private ZipEntry entry(int number) {
        ZipEntry entry = new ZipEntry(directory().name(number));
        directory.describe(number, entry);
        return entry;
    }

    public String getName() {
        return name;
    }

    public String getComment() {
        return directory().comment;
    }

    public int size() {
        return directory().size();
    }

    public ZipEntry getEntry(String entryName) {
        int number = directory().find(Objects.requireNonNull(entryName, "name"));
        number = number >= 0 ? number : directory.find(entryName.concat("/"));
        return number < 0 ? null : entry(number);
    }

    public InputStream getInputStream(ZipEntry wanted) throws IOException {
        int number = directory().find(Objects.requireNonNull(wanted, "entry").name);
        if (number < 0) {
            return null;
        }
        ZipEntry entry = new ZipEntry(wanted.name);
        long position = directory.describe(number, entry);
        byte[] header = directory.read(position, ZipFormat.LOCAL_SIZE);
        if (ZipFormat.get32(header, 0) != ZipFormat.LOCAL_HEADER) {
            throw new ZipException("ZipFile invalid LOC header (bad signature)");
        }
        position += header.length + ZipFormat.get16(header, ZipFormat.LOCAL_SHARED
                + ZipFormat.NAME_LENGTH)
                + ZipFormat.get16(header, ZipFormat.LOCAL_SHARED + ZipFormat.EXTRA_LENGTH);
        InputStream stored = new Stored(position, entry.compressedSize);
        return entry.method == ZipEntry.STORED ? stored : new Deflated(stored, entry);
    }

    public Enumeration<? extends ZipEntry> entries() {
        int count = size();
        return new Enumeration<ZipEntry>() {
            private int next;

            @Override
            public boolean hasMoreElements() {
                return next < count;
            }

            @Override
            public ZipEntry nextElement() {
                if (next == count) {
                    throw new NoSuchElementException();
                }
                ZipEntry entry = entry(next);
                next++;
                return entry;
            }
        };
    }

    public Stream<? extends ZipEntry> stream() {
        return IntStream.range(0, size()).mapToObj(this::entry);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
