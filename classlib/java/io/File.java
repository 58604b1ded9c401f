package java.io;

import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import takt.internal.FileCalls;
import takt.internal.FileStatus;
import takt.internal.PathNames;
import takt.internal.VM;

/** The name of a file or directory. */
public class File implements Serializable, Comparable<File> {
    public static final char separatorChar = "/".charAt(0);
    public static final String separator = String.valueOf(separatorChar);
    public static final char pathSeparatorChar = ":".charAt(0);
    public static final String pathSeparator = String.valueOf(pathSeparatorChar);

    private final String path;

    private static final class DeletedOnExit {
        static final List<String> PATHS = new ArrayList<>();

        static {
            Runtime.getRuntime().addShutdownHook(new Thread(DeletedOnExit::deleteAll, "Deleter"));
        }

        static synchronized void add(String path) {
            if (!PATHS.contains(path)) {
                int area = VM.enterAreaOf(PATHS);
                try {
                    PATHS.add(VM.lasting(path));
                } finally {
                    VM.leaveArea(area);
                }
            }
        }

        static synchronized void deleteAll() {
            for (int i = PATHS.size() - 1; i >= 0; i--) {
                FileCalls.remove(PATHS.get(i));
            }
        }
    }

    public File(String path) {
        this.path = PathNames.tidy(path);
    }

    public File(String parent, String child) {
        String whole = PathNames.tidy(parent == null ? child : parent.concat("/").concat(child));
        // As on OpenJDK 17, a child that is only a slash stays at the end.
        boolean keepsSlash = parent != null && PathNames.tidy(child).equals("/")
                && !whole.equals("/");
        this.path = keepsSlash ? whole.concat("/") : whole;
    }

    public File(File parent, String child) {
        this(parent == null ? null : parent.path, child);
    }

    public File(URI uri) {
        this(PathNames.of(uri));
    }

    /** For the system. A path that holds U+0000 names nothing, like the empty one. */
    private String systemName() {
        return path.indexOf(0) < 0 ? path : "";
    }

    private FileStatus status() {
        return new FileStatus(systemName(), true);
    }

    private void requireValid() throws IOException {
        if (path.indexOf(0) >= 0) {
            throw new IOException("Invalid file path");
        }
    }

    public String getName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public String getParent() {
        return PathNames.parent(path);
    }

    public File getParentFile() {
        String parent = getParent();
        return parent == null ? null : new File(parent);
    }

    public String getPath() {
        return path;
    }

    public boolean isAbsolute() {
        return path.startsWith("/");
    }

    public String getAbsolutePath() {
        return PathNames.absolute(path);
    }

    public File getAbsoluteFile() {
        return new File(getAbsolutePath());
    }

    public String getCanonicalPath() throws IOException {
        requireValid();
        String whole = PathNames.absolute(path);
        String[] real = {"/"};
        // Links are resolved in the longest beginning that exists.
        int end = whole.length();
        while (end > 0 && FileCalls.resolve(whole.substring(0, end), real) < 0) {
            end = whole.lastIndexOf('/', end - 1);
        }
        return PathNames.withoutDots(real[0].concat(whole.substring(end)));
    }

    public File getCanonicalFile() throws IOException {
        return new File(getCanonicalPath());
    }

    private String urlPath() {
        String whole = getAbsolutePath();
        return isDirectory() && !whole.endsWith("/") ? whole.concat("/") : whole;
    }

    @Deprecated
    public URL toURL() throws MalformedURLException {
        return new URL("file", "", urlPath());
    }

    public URI toURI() {
        try {
            return new URI("file", null, urlPath(), null);
        } catch (URISyntaxException despiteQuoting) {
            throw new Error(despiteQuoting);
        }
    }

    public Path toPath() {
        return Path.of(path);
    }

    public boolean canRead() {
        return FileCalls.access(systemName(), FileCalls.MAY_READ) == 0;
    }

    public boolean canWrite() {
        return FileCalls.access(systemName(), FileCalls.MAY_WRITE) == 0;
    }

    public boolean canExecute() {
        return FileCalls.access(systemName(), FileCalls.MAY_EXECUTE) == 0;
    }

    public boolean exists() {
        return FileCalls.access(systemName(), 0) == 0;
    }

    public boolean isDirectory() {
        return status().isFolder();
    }

    public boolean isFile() {
        return status().isFile();
    }

    public boolean isHidden() {
        return getName().startsWith(".");
    }

    public long lastModified() {
        FileStatus status = status();
        return status.seconds(FileStatus.MODIFIED) * 1000
                + status.nanos(FileStatus.MODIFIED) / 1_000_000;
    }

    public long length() {
        return status().size();
    }

    public boolean createNewFile() throws IOException {
        return create(0666);
    }

    private boolean create(int permissions) throws IOException {
        requireValid();
        int result = FileCalls.createFile(path, permissions);
        if (result < 0 && FileCalls.kind(result) != FileCalls.EXISTS) {
            throw new IOException(FileCalls.errorText(result));
        }
        return result == 0;
    }

    public boolean delete() {
        return FileCalls.remove(systemName()) == 0;
    }

    public void deleteOnExit() {
        DeletedOnExit.add(systemName());
    }

    public String[] list() {
        return list(null);
    }

    public String[] list(FilenameFilter filter) {
        List<String> names = new ArrayList<>();
        if (FileCalls.list(systemName(), names) < 0) {
            return null;
        }
        if (filter != null) {
            names.removeIf(name -> !filter.accept(this, name));
        }
        return names.toArray(new String[0]);
    }

    public File[] listFiles() {
        return listFiles((FilenameFilter) null);
    }

    public File[] listFiles(FilenameFilter filter) {
        String[] names = list(filter);
        if (names == null) {
            return null;
        }
        File[] files = new File[names.length];
        for (int i = 0; i < names.length; i++) {
            files[i] = new File(this, names[i]);
        }
        return files;
    }

    public File[] listFiles(FileFilter filter) {
        return listFiles((folder, name) -> filter == null || filter.accept(new File(folder, name)));
    }

    public boolean mkdir() {
        return FileCalls.createFolder(systemName(), 0777) == 0;
    }

    public boolean mkdirs() {
        if (exists()) {
            return false;
        }
        if (mkdir()) {
            return true;
        }
        try {
            File real = getCanonicalFile();
            File parent = real.getParentFile();
            return parent != null && (parent.mkdirs() || parent.exists()) && real.mkdir();
        } catch (IOException invalid) {
            return false;
        }
    }

    public boolean renameTo(File target) {
        return FileCalls.rename(systemName(), target.systemName()) == 0;
    }

    public boolean setLastModified(long millis) {
        if (millis < 0) {
            throw new IllegalArgumentException("Negative time");
        }
        FileStatus status = status();
        status.setTime(FileStatus.MODIFIED, millis / 1000, (int) (millis % 1000) * 1_000_000);
        return status.exists() && status.storeTimes(path, true) == 0;
    }

    private boolean permit(int right, boolean granted, boolean ownerOnly) {
        FileStatus status = status();
        int bits = right * (ownerOnly ? 0100 : 0111);
        int permissions = granted ? status.permissions() | bits : status.permissions() & ~bits;
        return status.exists() && FileCalls.setPermissions(path, permissions) == 0;
    }

    public boolean setReadOnly() {
        return permit(FileCalls.MAY_WRITE, false, false);
    }

    public boolean setWritable(boolean writable, boolean ownerOnly) {
        return permit(FileCalls.MAY_WRITE, writable, ownerOnly);
    }

    public boolean setWritable(boolean writable) {
        return setWritable(writable, true);
    }

    public boolean setReadable(boolean readable, boolean ownerOnly) {
        return permit(FileCalls.MAY_READ, readable, ownerOnly);
    }

    public boolean setReadable(boolean readable) {
        return setReadable(readable, true);
    }

    public boolean setExecutable(boolean executable, boolean ownerOnly) {
        return permit(FileCalls.MAY_EXECUTE, executable, ownerOnly);
    }

    public boolean setExecutable(boolean executable) {
        return setExecutable(executable, true);
    }

    public static File[] listRoots() {
        return new File[] {new File("/")};
    }

    private long[] space() {
        long[] sizes = new long[3];
        FileCalls.space(systemName(), sizes);
        return sizes;
    }

    public long getTotalSpace() {
        return space()[0];
    }

    public long getFreeSpace() {
        return space()[1];
    }

    public long getUsableSpace() {
        return space()[2];
    }

    public static File createTempFile(String prefix, String suffix, File directory)
            throws IOException {
        if (prefix.length() < 3) {
            throw new IllegalArgumentException(
                    "Prefix string \"" + prefix + "\" too short: length must be at least 3");
        }
        File folder = directory != null ? directory
                : new File(System.getProperty("java.io.tmpdir"));
        while (true) {
            String name = new File(prefix).getName() + PathNames.randomPart()
                    + (suffix == null ? ".tmp" : suffix);
            if (name.indexOf('/') >= 0) {
                throw new IOException("Unable to create temporary file, " + name);
            }
            File file = new File(folder, name);
            if (file.create(0666)) {
                return file;
            }
        }
    }

    public static File createTempFile(String prefix, String suffix) throws IOException {
        return createTempFile(prefix, suffix, null);
    }

    @Override
    public int compareTo(File other) {
        return path.compareTo(other.path);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof File && path.equals(((File) other).path);
    }

    @Override
    public int hashCode() {
        return path.hashCode() ^ 1234321;
    }

    @Override
    public String toString() {
        return getPath();
    }
}
