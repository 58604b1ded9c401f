package takt.internal;

import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLStreamHandler;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;

/** A folder or a jar in which a loader looks for classes and resources. */
public final class ClassSource implements Closeable {
    private static final String[] PACKAGE_HEADERS = {
        "Specification-Title",
        "Specification-Version",
        "Specification-Vendor",
        "Implementation-Title",
        "Implementation-Version",
        "Implementation-Vendor",
        "Sealed"
    };

    /** Its index in {@link #packageHeaders}. The others are in the order of definePackage. */
    public static final int SEALED = 6;

    private static final int LARGEST_CLASS_FILE = 64 << 20;
    private static final int OLDEST_RELEASE = 9;
    private static final int OWN_RELEASE = 17;

    private final URL location;
    private final File file;
    private final JarFile jar;
    private final URLStreamHandler jarHandler;
    private volatile boolean knownToBePlain;

    /**
     * A null location is that of the file, and costs nothing until it is asked for. A null handler
     * is the usual one for jar URLs.
     */
    public ClassSource(URL location, File file, boolean isFolder, URLStreamHandler jarHandler)
            throws IOException {
        this.jarHandler = jarHandler;
        this.location = location;
        this.file = file;
        jar = isFolder ? null : new JarFile(file);
    }

    public URL location() {
        try {
            return location != null ? location : file.toURI().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * The jar's entry for a name, in the newest version that suits. A manifest can be large, so it
     * is read only once a versioned entry has turned up.
     */
    private ZipEntry entry(String name) {
        boolean mayBeVersioned = !knownToBePlain && !name.startsWith("META-INF/");
        for (int release = OWN_RELEASE; mayBeVersioned && release >= OLDEST_RELEASE; release--) {
            ZipEntry versioned = jar.getEntry("META-INF/versions/" + release + "/" + name);
            if (versioned != null && jar.isMultiRelease()) {
                return versioned;
            }
        }
        return jar.getEntry(name);
    }

    public boolean contains(String name) {
        if (jar != null) {
            return entry(name) != null;
        }
        File entry = new File(file, name);
        try {
            return !name.startsWith("/") && entry.exists()
                    && (!name.contains("..") || holds(entry));
        } catch (IOException unresolvable) {
            return false;
        }
    }

    private boolean holds(File entry) throws IOException {
        return (entry.getCanonicalPath() + '/').startsWith(new File(file.getCanonicalPath()) + "/");
    }

    /** For a name that it contains. */
    public InputStream open(String name) throws IOException {
        return jar != null
                ? jar.getInputStream(entry(name))
                : new FileInputStream(new File(file, name));
    }

    /** For a name that it contains. */
    public byte[] readClass(String name) throws IOException {
        long stated = jar != null ? entry(name).getSize() : new File(file, name).length();
        if (stated > LARGEST_CLASS_FILE) {
            throw new IOException(name + " in " + file + " is larger than "
                    + (LARGEST_CLASS_FILE >> 20) + " MB");
        }
        try (InputStream in = open(name)) {
            byte[] bytes = in.readNBytes((int) stated);
            if (in.read() >= 0) {
                throw new IOException(name + " in " + file + " is longer than its stated size");
            }
            return bytes;
        }
    }

    /** For a name that it contains. */
    public URL urlOf(String name) {
        String stored = jar == null ? name : entry(name).getName();
        String path = stored.startsWith("META-INF/versions/") ? stored : name;
        try {
            String quoted = new URI(null, null, '/' + path, null).toASCIIString().substring(1);
            return jar != null
                    ? new URL(null, "jar:" + location() + "!/" + quoted, jarHandler)
                    : new URL(location(), "./" + quoted);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(name, e);
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Null in a folder, and in a jar that has none. */
    public Manifest manifest() throws IOException {
        if (jar == null) {
            return null;
        }
        Manifest manifest = jar.getManifest();
        knownToBePlain = !jar.isMultiRelease();
        return manifest;
    }

    /** What a manifest, which may be null, says about a package. */
    public static String[] packageHeaders(Manifest manifest, String packageName) {
        String[] values = new String[PACKAGE_HEADERS.length];
        if (manifest != null) {
            Attributes own = manifest.getAttributes(packageName.replace('.', '/') + '/');
            for (int i = 0; i < values.length; i++) {
                String header = PACKAGE_HEADERS[i];
                String value = own == null ? null : own.getValue(header);
                values[i] = value != null ? value : manifest.getMainAttributes().getValue(header);
            }
        }
        return values;
    }

    @Override
    public void close() throws IOException {
        if (jar != null) {
            jar.close();
        }
    }
}
