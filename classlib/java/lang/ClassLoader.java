package java.lang;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import takt.internal.ClassCache;
import takt.internal.Classes;
import takt.internal.Loaders;
import takt.internal.VM;

/** Turns names into classes and resources. Loaders that have loaded a class are never collected. */
public abstract class ClassLoader {
    private static final Map<Class<?>, Boolean> PARALLEL_CAPABLE = new HashMap<>();

    private int vmId; // The VM's.
    private final String name;
    private final ClassLoader parent;

    /** Null unless this loader is parallel capable. */
    private final Map<String, Object> loadingLocks;

    /** Also the lock for the fields below; a program may hold the loader's own monitor for long. */
    private final Map<String, Package> packages = new HashMap<>();

    private boolean assertsByDefault = Classes.assertionsEnabled();
    private Map<String, Boolean> classAssertions;
    private Map<String, Boolean> packageAssertions;

    protected ClassLoader(String name, ClassLoader parent) {
        if (name != null && name.isEmpty()) {
            throw new IllegalArgumentException("name must be non-empty or null");
        }
        this.name = name;
        this.parent = parent;
        loadingLocks = isRegistered(getClass()) ? new HashMap<>() : null;
    }

    protected ClassLoader(ClassLoader parent) {
        this(null, parent);
    }

    protected ClassLoader() {
        this(null, getSystemClassLoader());
    }

    public static ClassLoader getSystemClassLoader() {
        return BuiltInLoader.APPLICATION;
    }

    public static ClassLoader getPlatformClassLoader() {
        return BuiltInLoader.PLATFORM;
    }

    public String getName() {
        return name;
    }

    public final ClassLoader getParent() {
        return parent;
    }

    // Classes

    public Class<?> loadClass(String name) throws ClassNotFoundException {
        return loadClass(name, false);
    }

    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        // A denial in a loader could leave it with a class that is defined but not recorded.
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            synchronized (getClassLoadingLock(name)) {
                Class<?> type = findLoadedClass(name);
                if (type == null) {
                    type = askParent(name);
                }
                return type != null ? type : findClass(name);
            }
        } finally {
            VM.swapRegion(region);
        }
    }

    private Class<?> askParent(String name) {
        if (parent == null) {
            return BuiltInLoader.load(null, name);
        }
        try {
            return parent.loadClass(name, false);
        } catch (ClassNotFoundException absent) {
            return null;
        }
    }

    protected Class<?> findClass(String name) throws ClassNotFoundException {
        throw new ClassNotFoundException(name);
    }

    protected Class<?> findClass(String moduleName, String name) {
        try {
            return moduleName == null ? findClass(name) : null;
        } catch (ClassNotFoundException absent) {
            return null;
        }
    }

    protected final Class<?> findSystemClass(String name) throws ClassNotFoundException {
        return getSystemClassLoader().loadClass(name);
    }

    static boolean isLoadableName(String name) {
        return name.indexOf('/') < 0 && !name.startsWith("[");
    }

    protected final Class<?> findLoadedClass(String name) {
        return name != null && isLoadableName(name) ? Loaders.findLoaded(this, name) : null;
    }

    /** Classes are linked when they are first used, so there is nothing to do. */
    protected final void resolveClass(Class<?> type) {
        Objects.requireNonNull(type);
    }

    @Deprecated(since = "1.1")
    protected final Class<?> defineClass(byte[] file, int offset, int length) {
        return defineClass(null, file, offset, length, null);
    }

    protected final Class<?> defineClass(String name, byte[] file, int offset, int length) {
        return defineClass(name, file, offset, length, null);
    }

    protected final Class<?> defineClass(String name, ByteBuffer file, ProtectionDomain domain) {
        byte[] bytes = new byte[file.remaining()];
        file.duplicate().get(bytes);
        return defineClass(name, bytes, 0, bytes.length, domain);
    }

    protected final Class<?> defineClass(
            String name, byte[] file, int offset, int length, ProtectionDomain domain) {
        if (name != null && !isLoadableName(name)) {
            throw new NoClassDefFoundError("IllegalName: " + name);
        }
        if (name != null && name.startsWith("java.")) {
            throw new SecurityException("Prohibited package name: " + Class.packageNameOf(name));
        }
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            Class<?> type = Loaders.define(this, name, file, offset, length);
            packageOf(type.getName());
            if (domain != null) {
                ClassCache.of(type).domain = domain;
            }
            return type;
        } finally {
            VM.swapRegion(region);
        }
    }

    ProtectionDomain defaultDomain(String className) {
        return new ProtectionDomain(new CodeSource(null, (CodeSigner[]) null), null, this, null);
    }

    protected final void setSigners(Class<?> type, Object[] signers) {
        // A loader speaks only for its own classes.
        if (type.getClassLoader() == this) {
            ClassCache.of(type).signers = signers;
        }
    }

    protected String findLibrary(String name) {
        return null;
    }

    // Locks

    private static boolean isRegistered(Class<?> type) {
        synchronized (PARALLEL_CAPABLE) {
            return type == ClassLoader.class || PARALLEL_CAPABLE.containsKey(type);
        }
    }

    protected static boolean registerAsParallelCapable() {
        Class<?> caller = VM.callerClass(1);
        if (caller == null || !isRegistered(caller.getSuperclass())) {
            return false;
        }
        synchronized (PARALLEL_CAPABLE) {
            PARALLEL_CAPABLE.put(caller, true);
        }
        return true;
    }

    public final boolean isRegisteredAsParallelCapable() {
        return loadingLocks != null;
    }

    protected Object getClassLoadingLock(String className) {
        if (loadingLocks == null) {
            return this;
        }
        synchronized (loadingLocks) {
            return loadingLocks.computeIfAbsent(
                    Objects.requireNonNull(className), unused -> new Object());
        }
    }

    // Resources. The library has none, so a null parent finds nothing.

    public URL getResource(String name) {
        Objects.requireNonNull(name);
        URL inherited = parent == null ? null : parent.getResource(name);
        return inherited != null ? inherited : findResource(name);
    }

    public Enumeration<URL> getResources(String name) throws IOException {
        Objects.requireNonNull(name);
        List<URL> urls =
                parent == null ? new ArrayList<>() : Collections.list(parent.getResources(name));
        Enumeration<URL> own = findResources(name);
        if (own != null) {
            urls.addAll(Collections.list(own));
        }
        return Collections.enumeration(urls);
    }

    public Stream<URL> resources(String name) {
        try {
            return Collections.list(getResources(name)).stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public InputStream getResourceAsStream(String name) {
        URL url = getResource(Objects.requireNonNull(name));
        try {
            return url == null ? null : url.openStream();
        } catch (IOException unreadable) {
            return null;
        }
    }

    protected URL findResource(String name) {
        return null;
    }

    protected URL findResource(String moduleName, String name) throws IOException {
        return moduleName == null ? findResource(name) : null;
    }

    protected Enumeration<URL> findResources(String name) throws IOException {
        return Collections.emptyEnumeration();
    }

    public static URL getSystemResource(String name) {
        return getSystemClassLoader().getResource(name);
    }

    public static Enumeration<URL> getSystemResources(String name) throws IOException {
        return getSystemClassLoader().getResources(name);
    }

    public static InputStream getSystemResourceAsStream(String name) {
        return getSystemClassLoader().getResourceAsStream(name);
    }

    // Packages

    protected Package definePackage(
            String name,
            String specTitle,
            String specVersion,
            String specVendor,
            String implTitle,
            String implVersion,
            String implVendor,
            URL sealBase) {
        String[] headers = {specTitle, specVersion, specVendor, implTitle, implVersion, implVendor};
        Package defined = new Package(Objects.requireNonNull(name), this, headers, sealBase);
        if (record(defined) != defined) {
            throw new IllegalArgumentException(name);
        }
        return defined;
    }

    /** Returns the package of that name that was there first. */
    private Package record(Package candidate) {
        synchronized (packages) {
            Package earlier = packages.putIfAbsent(candidate.getName(), candidate);
            return earlier != null ? earlier : candidate;
        }
    }

    /** The package of a class that this loader has defined. */
    final Package packageOf(String className) {
        Package known;
        synchronized (packages) {
            known = packages.get(Class.packageNameOf(className));
        }
        int area = VM.enterAreaOf(this);
        try {
            return known != null ? known : record(defaultPackage(className));
        } finally {
            VM.leaveArea(area);
        }
    }

    Package defaultPackage(String className) {
        return new Package(Class.packageNameOf(className), this, null, null);
    }

    /** Records the packages of classes that the VM has defined by itself. */
    void catchUpOnPackages() {}

    public final Package getDefinedPackage(String name) {
        Objects.requireNonNull(name, "name cannot be null");
        catchUpOnPackages();
        synchronized (packages) {
            return packages.get(name);
        }
    }

    public final Package[] getDefinedPackages() {
        catchUpOnPackages();
        synchronized (packages) {
            return packages.values().toArray(new Package[0]);
        }
    }

    /** Null after the library. */
    private ClassLoader nextForPackages() {
        return parent != null || this == BuiltInLoader.LIBRARY ? parent : BuiltInLoader.LIBRARY;
    }

    @Deprecated(since = "9")
    protected Package getPackage(String name) {
        Package own = getDefinedPackage(name);
        ClassLoader next = nextForPackages();
        return own != null || next == null ? own : next.getPackage(name);
    }

    protected Package[] getPackages() {
        List<Package> all = new ArrayList<>();
        for (ClassLoader loader = this; loader != null; loader = loader.nextForPackages()) {
            Collections.addAll(all, loader.getDefinedPackages());
        }
        return all.toArray(new Package[0]);
    }

    // Assertions

    public void setDefaultAssertionStatus(boolean enabled) {
        synchronized (packages) {
            assertsByDefault = enabled;
        }
    }

    public void setPackageAssertionStatus(String packageName, boolean enabled) {
        synchronized (packages) {
            packageAssertions = with(packageAssertions, packageName, enabled);
        }
    }

    public void setClassAssertionStatus(String className, boolean enabled) {
        synchronized (packages) {
            classAssertions = with(classAssertions, className, enabled);
        }
    }

    private static Map<String, Boolean> with(Map<String, Boolean> rules, String key, boolean on) {
        Map<String, Boolean> result = rules != null ? rules : new HashMap<>();
        result.put(key, on);
        return result;
    }

    public void clearAssertionStatus() {
        synchronized (packages) {
            assertsByDefault = false;
            classAssertions = null;
            packageAssertions = null;
        }
    }

    final boolean wantsAssertions(String className) {
        synchronized (packages) {
            Boolean rule = classAssertions == null ? null : classAssertions.get(className);
            if (rule == null && packageAssertions != null) {
                rule = packageRule(Class.packageNameOf(className));
            }
            return rule != null ? rule : assertsByDefault;
        }
    }

    /** The rule of the innermost package that has one. The unnamed package is filed under null. */
    private Boolean packageRule(String packageName) {
        Boolean rule = packageAssertions.get(packageName.isEmpty() ? null : packageName);
        String outer = Class.packageNameOf(packageName);
        return rule != null || outer.isEmpty() ? rule : packageRule(outer);
    }
}
