package java.util.jar;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Enumeration;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A zip file with a manifest. Signatures are not checked, and only base entries are used. */
public class JarFile extends ZipFile {
    public static final String MANIFEST_NAME = "META-INF/MANIFEST.MF";

    private Manifest manifest;

    public JarFile(String name) throws IOException {
        super(name);
    }

    public JarFile(String name, boolean verify) throws IOException {
        super(name);
    }

    public JarFile(File file) throws IOException {
        super(file);
    }

    public JarFile(File file, boolean verify) throws IOException {
        super(file);
    }

    public JarFile(File file, boolean verify, int mode) throws IOException {
        super(file, mode);
    }

    public synchronized Manifest getManifest() throws IOException {
        ZipEntry entry = manifest == null ? super.getEntry(MANIFEST_NAME) : null;
        if (entry != null) {
            try (InputStream in = super.getInputStream(entry)) {
                manifest = new Manifest(in);
            }
        }
        return manifest;
    }

    public final boolean isMultiRelease() {
        try {
            return getManifest() != null && Boolean.parseBoolean(
                    manifest.getMainAttributes().getValue(Attributes.Name.MULTI_RELEASE));
        } catch (IOException unreadable) {
            return false;
        }
    }

    private JarEntry adopt(ZipEntry plain) {
        JarEntry entry = new JarEntry(plain);
        entry.file = this;
        return entry;
    }

    public JarEntry getJarEntry(String name) {
        return (JarEntry) getEntry(name);
    }

    public ZipEntry getEntry(String name) {
        ZipEntry plain = super.getEntry(name);
        return plain == null ? null : adopt(plain);
    }

    public Enumeration<JarEntry> entries() {
        Enumeration<? extends ZipEntry> plain = super.entries();
        return new Enumeration<>() {
            public boolean hasMoreElements() {
                return plain.hasMoreElements();
            }

            public JarEntry nextElement() {
                return adopt(plain.nextElement());
            }
        };
    }

    public Stream<JarEntry> stream() {
        return super.stream().map(this::adopt);
    }

    public Stream<JarEntry> versionedStream() {
        return stream();
    }
}
