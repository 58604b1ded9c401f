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

    private final URL location;
    private final File file;
    private final JarFile jar;
    private final URLStreamHandler jarHandler;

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

    public boolean contains(String name) {
        if (jar != null) {
            return jar.getEntry(name) != null;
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
                ? jar.getInputStream(jar.getEntry(name))
                : new FileInputStream(new File(file, name));
    }

    /** For a name that it contains. */
    public URL urlOf(String name) {
        try {
            String quoted = new URI(null, null, '/' + name, null).toASCIIString().substring(1);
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
        return jar == null ? null : jar.getManifest();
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
