package takt.internal;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.FileStoreAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A mounted file system, as a line of /proc/mounts describes it. */
public final class Volume extends FileStore {
    private static final int TOTAL = 0;
    private static final int FREE = 1;
    private static final int USABLE = 2;

    private final String name;
    private final Path root;
    private final String type;
    private final boolean readOnly;

    private Volume(String line) {
        String[] words = line.split(" ");
        // Spaces within a word are written as octal escapes.
        name = words[0].translateEscapes();
        root = Path.of(words[1].translateEscapes());
        type = words[2];
        readOnly = Arrays.asList(words[3].split(",")).contains("ro");
    }

    static List<Volume> all() throws IOException {
        List<Volume> volumes = new ArrayList<>();
        for (String line : Accounts.lines("/proc/mounts")) {
            volumes.add(new Volume(line));
        }
        return volumes;
    }

    public static FileStore holding(Path path) throws IOException {
        Path real = path.toRealPath();
        Volume found = null;
        for (Volume volume : all()) {
            // The deepest root wins, and of two at one place the later.
            if (real.startsWith(volume.root)
                    && (found == null || volume.root.startsWith(found.root))) {
                found = volume;
            }
        }
        if (found == null) {
            throw new IOException("Mount point not found");
        }
        return found;
    }

    private long space(int which) throws IOException {
        long[] sizes = new long[3];
        LocalFiles.check(FileCalls.space(LocalFiles.name(root), sizes), root, null);
        return sizes[which];
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String type() {
        return type;
    }

    @Override
    public boolean isReadOnly() {
        return readOnly;
    }

    @Override
    public long getTotalSpace() throws IOException {
        return space(TOTAL);
    }

    @Override
    public long getUsableSpace() throws IOException {
        return space(USABLE);
    }

    @Override
    public long getUnallocatedSpace() throws IOException {
        return space(FREE);
    }

    @Override
    public boolean supportsFileAttributeView(Class<? extends FileAttributeView> view) {
        return view.isAssignableFrom(PosixFileAttributeView.class);
    }

    @Override
    public boolean supportsFileAttributeView(String view) {
        return LocalFileSystem.INSTANCE.supportedFileAttributeViews().contains(view);
    }

    @Override
    public <V extends FileStoreAttributeView> V getFileStoreAttributeView(Class<V> view) {
        Objects.requireNonNull(view);
        return null;
    }

    @Override
    public Object getAttribute(String attribute) throws IOException {
        return switch (attribute) {
            case "totalSpace" -> space(TOTAL);
            case "usableSpace" -> space(USABLE);
            case "unallocatedSpace" -> space(FREE);
            default -> throw new UnsupportedOperationException(
                    "'" + attribute + "' not recognized");
        };
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof Volume other && root.equals(other.root);
    }

    @Override
    public int hashCode() {
        return root.hashCode();
    }

    @Override
    public String toString() {
        return root + " (" + name + ")";
    }
}
