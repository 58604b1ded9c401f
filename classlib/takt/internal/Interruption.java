package takt.internal;

/** The VM's part in asynchronous interruption. */
public final class Interruption {
    private Interruption() {}

    /**
     * Sets or clears a live thread's flag. While it is set, the VM calls {@link #deliver} on that
     * thread between the statements of any method that declares AsynchronouslyInterruptedException,
     * outside that method's synchronized code and outside static initialisers.
     */
    public static native void post(Thread target, boolean pending);

    /** Throws the calling thread's pending exception, if it still has one. */
    static void deliver() throws InterruptedException {
        ThreadRole role = ThreadRole.current();
        InterruptedException pending = role == null ? null : role.deliver(false);
        if (pending != null) {
            throw pending;
        }
    }
}
