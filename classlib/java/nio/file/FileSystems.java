package java.nio.file;

import java.net.URI;
import takt.internal.LocalFileSystem;
import takt.internal.PathNames;

/** Finds file systems. The local one is the only one. */
public final class FileSystems {
    private FileSystems() {}

    public static FileSystem getDefault() {
        return LocalFileSystem.INSTANCE;
    }

    public static FileSystem getFileSystem(URI uri) {
        if (!uri.getScheme().equalsIgnoreCase("file")) {
            throw new ProviderNotFoundException("Provider \"" + uri.getScheme() + "\" not found");
        }
        if (!PathNames.of(uri).equals("/")) {
            throw new IllegalArgumentException("Path component should be '/'");
        }
        return getDefault();
    }
}
