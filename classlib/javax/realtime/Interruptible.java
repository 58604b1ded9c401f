package javax.realtime;

/** Work that {@link AsynchronouslyInterruptedException#doInterruptible} can cut short. */
public interface Interruptible {
    void run(AsynchronouslyInterruptedException exception)
            throws AsynchronouslyInterruptedException;

    void interruptAction(AsynchronouslyInterruptedException exception);
}
