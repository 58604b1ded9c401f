package takt.internal;

/** A daemon that works for the library. Programs do not see it when they list threads. */
public abstract class ServiceThread extends Thread {
    private static final long STACK_SIZE = 64 * 1024;

    protected ServiceThread(String name) {
        super(null, null, name, STACK_SIZE, false);
        setDaemon(true);
        setContextClassLoader(null);
    }
}
