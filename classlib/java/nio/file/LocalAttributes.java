package java.nio.file;

import java.io.IOException;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import takt.internal.FileStatus;
import takt.internal.LocalFiles;

/** The basic attributes of a file at one moment. Its creation time is its modification time. */
final class LocalAttributes implements BasicFileAttributes {
    private static final String NAMES =
            "size creationTime lastAccessTime lastModifiedTime fileKey "
            + "isDirectory isRegularFile isSymbolicLink isOther";

    private final FileStatus status;

    LocalAttributes(Path path, boolean followLinks) throws IOException {
        status = LocalFiles.status(path, followLinks);
    }

    private FileTime time(int which) {
        return FileTime.from(Instant.ofEpochSecond(status.seconds(which), status.nanos(which)));
    }

    @Override
    public FileTime lastModifiedTime() {
        return time(FileStatus.MODIFIED);
    }

    @Override
    public FileTime lastAccessTime() {
        return time(FileStatus.ACCESSED);
    }

    @Override
    public FileTime creationTime() {
        return lastModifiedTime();
    }

    @Override
    public boolean isRegularFile() {
        return status.isFile();
    }

    @Override
    public boolean isDirectory() {
        return status.isFolder();
    }

    @Override
    public boolean isSymbolicLink() {
        return status.isLink();
    }

    @Override
    public boolean isOther() {
        return !status.isFile() && !status.isFolder() && !status.isLink();
    }

    @Override
    public long size() {
        return status.size();
    }

    @Override
    public Object fileKey() {
        return status.key();
    }

    /** Strips "basic:", the only view there is. */
    static String withoutView(String attributes) {
        int colon = attributes.indexOf(':');
        if (colon >= 0 && !attributes.startsWith("basic:")) {
            throw new UnsupportedOperationException(
                    "View '" + attributes.substring(0, colon) + "' not available");
        }
        return attributes.substring(colon + 1);
    }

    Map<String, Object> select(String wanted) {
        List<String> names = Arrays.asList(NAMES.split(" "));
        Object[] values = {size(), creationTime(), lastAccessTime(), lastModifiedTime(), fileKey(),
                isDirectory(), isRegularFile(), isSymbolicLink(), isOther()};
        Map<String, Object> selected = new HashMap<>();
        for (String name : wanted.split(",")) {
            if (!name.equals("*") && !names.contains(name)) {
                throw new IllegalArgumentException("'" + name + "' not recognized");
            }
            for (int i = 0; i < values.length; i++) {
                if (name.equals("*") || name.equals(names.get(i))) {
                    selected.put(names.get(i), values[i]);
                }
            }
        }
        return selected;
    }

    static final class View implements BasicFileAttributeView {
        private final Path path;
        private final boolean followLinks;

        View(Path path, boolean followLinks) {
            this.path = path;
            this.followLinks = followLinks;
        }

        @Override
        public String name() {
            return "basic";
        }

        @Override
        public BasicFileAttributes readAttributes() throws IOException {
            return new LocalAttributes(path, followLinks);
        }

        @Override
        public void setTimes(FileTime modified, FileTime accessed, FileTime created)
                throws IOException {
            FileStatus status = LocalFiles.status(path, followLinks);
            set(status, FileStatus.MODIFIED, modified);
            set(status, FileStatus.ACCESSED, accessed);
            LocalFiles.check(status.storeTimes(LocalFiles.name(path), followLinks), path, null);
        }

        private static void set(FileStatus status, int which, FileTime time) {
            if (time != null) {
                status.setTime(which, time.toInstant().getEpochSecond(),
                        time.toInstant().getNano());
            }
        }
    }
}
