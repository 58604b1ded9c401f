package takt.internal;

/**
 * What javax.realtime adds to a thread. Thread calls these methods; most threads have no role. A
 * role lies in the same memory area as its thread.
 */
public abstract class ThreadRole {
    private static final long ROLE = Atomics.fieldOffset(Thread.class, "role");

    public final Thread thread;

    protected ThreadRole(Thread thread) {
        this.thread = thread;
    }

    /** Gives the thread this role, once it is fully constructed. */
    public final void attach() {
        Atomics.setReference(thread, ROLE, this);
    }

    /** The calling thread's role, or null. */
    public static ThreadRole current() {
        return (ThreadRole) Atomics.getReference(Thread.currentThread(), ROLE);
    }

    /** Does the work of Thread.interrupt. */
    public abstract void interrupt();

    /**
     * The asynchronous exception that the calling thread is to throw now, or null. It stays
     * pending. {@code blocking} says that an interrupt has ended a blocking call.
     */
    public abstract InterruptedException deliver(boolean blocking);

    /** The priority that the thread's scheduling parameters give it; 0 if it has none. */
    public int priority() {
        return 0;
    }

    /** False if the thread has no scheduling parameters to take the priority. */
    public boolean setPriority(int priority) {
        return false;
    }

    /** Whether the thread works for the library, so that programs do not see it in lists. */
    public boolean isService() {
        return false;
    }

    public boolean isNoHeap() {
        return false;
    }

    /** On the thread, before its run method. */
    public void beforeRun() {}

    /** On the thread, before an exception that nothing caught is reported. */
    public void beforeReport() {}

    /** On the thread, while it still counts as alive. */
    public void afterRun() {}

    /** The thread's last act. It holds its own monitor, so no joiner has gone on yet. */
    public void ended() {}
}
