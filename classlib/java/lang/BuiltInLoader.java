package java.lang;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.Enumeration;
import takt.internal.ClassSource;
import takt.internal.Classes;
import takt.internal.Loaders;
import takt.internal.SearchPath;
import takt.internal.VM;

/** The face of a loader inside the VM, which loads classes without asking it. */
final class BuiltInLoader extends ClassLoader {
    /** Holds the library's packages. Programs see null in its place. */
    static final BuiltInLoader LIBRARY = new BuiltInLoader("library", null);

    static final BuiltInLoader PLATFORM = new BuiltInLoader("platform", null);
    static final BuiltInLoader APPLICATION = new BuiltInLoader("app", PLATFORM);

    static {
        Loaders.bindApplication(APPLICATION);
    }

    private SearchPath resources;
    private volatile int classesSeen;

    private BuiltInLoader(String name, ClassLoader parent) {
        super(name, parent);
    }

    private static final class ClassPath extends SearchPath {
        private final boolean isEmpty;
        private int next;

        ClassPath(boolean isEmpty) {
            this.isEmpty = isEmpty;
        }

        static SearchPath of(BuiltInLoader loader) {
            return new ClassPath(loader != APPLICATION);
        }

        @Override
        protected boolean openNext() {
            String entry = isEmpty ? null : Loaders.classPathEntry(next);
            if (entry == null) {
                return false;
            }
            next++;
            try {
                File file = new File(entry).getCanonicalFile();
                opened.add(new ClassSource(null, file, file.isDirectory(), null));
            } catch (IOException unreadable) {
                // It has gone since the VM started, and is skipped like one that never existed.
            }
            return true;
        }
    }

    private synchronized SearchPath resources() {
        if (resources == null) {
            int area = VM.enterAreaOf(this);
            try {
                resources = ClassPath.of(this);
            } finally {
                VM.leaveArea(area);
            }
        }
        return resources;
    }

    /** Null if there is no such class. */
    static Class<?> load(ClassLoader loader, String name) {
        Class<?> type = isLoadableName(name) ? Loaders.load(loader, name) : null;
        return type == null || Classes.isInternal(type) ? null : type;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Class<?> type = load(this == APPLICATION ? this : null, name);
        if (type == null) {
            throw new ClassNotFoundException(name);
        }
        return type;
    }

    @Override
    protected URL findResource(String name) {
        return resources().find(name);
    }

    @Override
    protected Enumeration<URL> findResources(String name) {
        return resources().findAll(name);
    }

    @Override
    public InputStream getResourceAsStream(String name) {
        return resources().open(name);
    }

    private ClassSource sourceOf(String className) {
        return resources().sourceOf(className.replace('.', '/') + ".class");
    }

    @Override
    ProtectionDomain defaultDomain(String className) {
        ClassSource source = sourceOf(className);
        CodeSource origin =
                source == null ? null : new CodeSource(source.location(), (CodeSigner[]) null);
        return new ProtectionDomain(origin, null, this == LIBRARY ? null : this, null);
    }

    @Override
    Package defaultPackage(String className) {
        String packageName = Class.packageNameOf(className);
        ClassSource source = packageName.isEmpty() ? null : sourceOf(className);
        if (source == null) {
            return super.defaultPackage(className);
        }
        try {
            String[] headers = ClassSource.packageHeaders(source.manifest(), packageName);
            boolean sealed = "true".equalsIgnoreCase(headers[ClassSource.SEALED]);
            return new Package(packageName, this, headers, sealed ? source.location() : null);
        } catch (IOException unreadableManifest) {
            return super.defaultPackage(className);
        }
    }

    @Override
    void catchUpOnPackages() {
        if (this == PLATFORM) {
            return;
        }
        int id = classesSeen;
        String name;
        for (; (name = Loaders.builtInClassName(this == APPLICATION, id)) != null; id++) {
            if (!name.isEmpty() && !name.startsWith("takt/internal/")) {
                packageOf(name.replace('/', '.'));
            }
        }
        classesSeen = id;
    }
}
