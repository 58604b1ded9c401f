package takt.internal;

/** Class-loading services of the VM. A null loader is the library's. Names must not be null. */
public final class Loaders {
    private Loaders() {}

    /** Null if a built-in loader has no such class, or if no class could have that name. */
    public static native Class<?> load(ClassLoader loader, String name);

    /** The same, through the loader of another class. */
    public static native Class<?> loadBeside(Class<?> context, String name);

    public static native Class<?> findLoaded(ClassLoader loader, String name);

    /** The name may be null here. */
    public static native Class<?> define(
            ClassLoader loader, String name, byte[] file, int offset, int length);

    /** Makes this object stand for the loader of the class path. */
    public static native void bindApplication(ClassLoader loader);

    /** The folders and jars of the class path in search order; null past the last. */
    public static native String classPathEntry(int index);

    /**
     * The internal name of the class with this number, if it came from the class path or the
     * library, as asked; or else empty. Null past the last class.
     */
    public static native String builtInClassName(boolean application, int id);

    /** Loads a class that another one mentions, without initialising it. */
    public static Class<?> resolve(Class<?> context, String name) throws ClassNotFoundException {
        Class<?> found = loadBeside(context, name);
        if (found == null) {
            throw new ClassNotFoundException(name.replace('/', '.'));
        }
        return found;
    }
}
