package java.util.jar;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Enumeration;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A zip file with a manifest. Signatures are not checked. */
public class JarFile extends ZipFile {
    public static final String MANIFEST_NAME = "META-INF/MANIFEST.MF";
    private static final String VERSIONS = "META-INF/versions/";
    private static final int BASE_RELEASE = 8;

    private Manifest manifest;
    private boolean manifestRead;
    /** The newest release whose entries a multi-release jar shows. */
    private int release = BASE_RELEASE;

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

    public JarFile(File file, boolean verify, int mode, Runtime.Version version)
            throws IOException {
        super(file, mode);
        release = Math.max(version.feature(), BASE_RELEASE);
    }

    private static Runtime.Version version(int feature) {
        return Runtime.Version.parse(Integer.toString(feature));
    }

    public static Runtime.Version baseVersion() {
        return version(BASE_RELEASE);
    }

    public static Runtime.Version runtimeVersion() {
        return version(Runtime.version().feature());
    }

    public final Runtime.Version getVersion() {
        return version(isVersioned() ? release : BASE_RELEASE);
    }

    private boolean isVersioned() {
        return release > BASE_RELEASE && isMultiRelease();
    }

    public synchronized Manifest getManifest() throws IOException {
        ZipEntry entry = manifestRead ? null : manifestEntry();
        if (entry != null) {
            try (InputStream in = super.getInputStream(entry)) {
                manifest = new Manifest(in);
            }
        }
        manifestRead = true;
        return manifest;
    }

    /** Its name may be in any case. */
    private ZipEntry manifestEntry() {
        ZipEntry exact = super.getEntry(MANIFEST_NAME);
        if (exact != null) {
            return exact;
        }
        for (Enumeration<? extends ZipEntry> all = super.entries(); all.hasMoreElements();) {
            ZipEntry entry = all.nextElement();
            if (entry.getName().equalsIgnoreCase(MANIFEST_NAME)) {
                return entry;
            }
        }
        return null;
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

    @Override
    public ZipEntry getEntry(String name) {
        boolean mayBeVersioned = !name.startsWith("META-INF/") && isVersioned();
        for (int each = release; mayBeVersioned && each > BASE_RELEASE; each--) {
            ZipEntry versioned = super.getEntry(VERSIONS + each + "/" + name);
            if (versioned != null) {
                JarEntry entry = adopt(versioned);
                entry.baseName = name;
                return entry;
            }
        }
        ZipEntry plain = super.getEntry(name);
        return plain == null ? null : adopt(plain);
    }

    @Override
    public Enumeration<JarEntry> entries() {
        Enumeration<? extends ZipEntry> plain = super.entries();
        return new Enumeration<>() {
            @Override
            public boolean hasMoreElements() {
                return plain.hasMoreElements();
            }

            @Override
            public JarEntry nextElement() {
                return adopt(plain.nextElement());
            }
        };
    }

    @Override
    public Stream<JarEntry> stream() {
        return super.stream().map(this::adopt);
    }

    public Stream<JarEntry> versionedStream() {
        if (!isMultiRelease()) {
            return stream();
        }
        return stream().map(entry -> withoutVersion(entry.getName())).distinct()
                .map(this::getJarEntry).filter(Objects::nonNull);
    }

    private static String withoutVersion(String name) {
        return name.startsWith(VERSIONS) ? name.substring(
                Math.max(name.indexOf('/', VERSIONS.length()) + 1, VERSIONS.length())) : name;
    }
}
