package java.lang;

import java.util.Objects;
import takt.internal.VM;

/** The running VM: its memory, its processors and its end. */
public class Runtime {
    private static final Runtime INSTANCE = new Runtime();

    private Runtime() {}

    public static Runtime getRuntime() {
        return INSTANCE;
    }

    public void exit(int status) {
        Shutdown.exit(status);
    }

    public void halt(int status) {
        VM.halt(status);
    }

    public void addShutdownHook(Thread hook) {
        Shutdown.addHook(hook);
    }

    public boolean removeShutdownHook(Thread hook) {
        return Shutdown.removeHook(hook);
    }

    public int availableProcessors() {
        return VM.availableProcessors();
    }

    public long freeMemory() {
        return VM.freeMemory();
    }

    public long totalMemory() {
        return VM.heapSize();
    }

    public long maxMemory() {
        return VM.heapSize();
    }

    public void gc() {
        VM.collect();
    }

    /** Does nothing, since finalizers never run. */
    public void runFinalization() {}

    public void load(String path) {
        throw new UnsatisfiedLinkError("Can't load library: " + Objects.requireNonNull(path));
    }

    public void loadLibrary(String name) {
        throw new UnsatisfiedLinkError(
                "no " + Objects.requireNonNull(name) + " in java.library.path");
    }
}
