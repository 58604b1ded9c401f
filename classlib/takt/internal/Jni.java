package takt.internal;

import java.io.File;

/** The parts of JNI that are written in Java: chiefly, finding native libraries. */
public final class Jni {
    private Jni() {}

    /** Loads a library for a class loader, and runs its JNI_OnLoad, unless that has been done. */
    private static synchronized native void open(ClassLoader loader, String path);

    /** A host that calls without any Java frame stands for the application. */
    public static ClassLoader loaderOf(Class<?> caller) {
        ClassLoader loader = caller == null ? null : caller.getClassLoader();
        return loader != null ? loader : ClassLoader.getSystemClassLoader();
    }

    public static void load(ClassLoader loader, String path) {
        File file = new File(path);
        if (!file.isAbsolute()) {
            throw new UnsatisfiedLinkError("Expecting an absolute path of the library: " + path);
        }
        if (!file.exists()) {
            throw new UnsatisfiedLinkError("Can't load library: " + path);
        }
        open(loader, path);
    }

    public static void search(ClassLoader loader, String name) {
        if (name.indexOf(File.separatorChar) >= 0) {
            throw new UnsatisfiedLinkError(
                    "Directory separator should not appear in library name: " + name);
        }
        String path = System.getProperty("java.library.path", "");
        for (String folder : path.split(File.pathSeparator, -1)) {
            File file = new File(folder.isEmpty() ? "." : folder, System.mapLibraryName(name));
            if (!path.isEmpty() && file.exists()) {
                open(loader, file.getAbsolutePath());
                return;
            }
        }
        throw new UnsatisfiedLinkError("no " + name + " in java.library.path: " + path);
    }

    /** ExceptionDescribe calls this. */
    private static void describe(Throwable thrown) {
        System.err.print("Exception in thread \"" + Thread.currentThread().getName() + "\" ");
        thrown.printStackTrace();
    }

    /** For a thread that has attached without a name: takes the next "Thread-N". */
    private static void nameByNumber() {
        Thread.currentThread().setName(new Thread().getName());
    }
}
