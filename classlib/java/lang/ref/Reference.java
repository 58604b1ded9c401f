package java.lang.ref;

/** A reference that does not keep its object alive. The collector knows the first four fields. */
public abstract class Reference<T> {
    /** Java code may only write this; reading it takes {@link #referent()}. */
    private T referent;

    /** The collector's alone. */
    private int discovered;

    Reference<?> nextPending;

    /** Where the reference is to go; null once it has gone there. */
    volatile ReferenceQueue<? super T> queue;

    /** Not null while the reference is in its queue; the last one points to itself. */
    volatile Reference<?> nextQueued;

    Reference(T referent, ReferenceQueue<? super T> queue) {
        this.queue = queue;
        this.referent = referent;
    }

    private native T referent();

    private native boolean holds(Object candidate);

    /** The chain, through nextPending, of cleared references that have a queue; or null. */
    static native Reference<?> takePending();

    /** Blocks until {@link #takePending} has something to give. */
    static native void awaitPending();

    public T get() {
        return referent();
    }

    public final boolean refersTo(T candidate) {
        return holds(candidate);
    }

    public void clear() {
        referent = null;
    }

    public boolean enqueue() {
        referent = null;
        return queue != null && ReferenceQueue.deliver(this);
    }

    @Deprecated(since = "16")
    public boolean isEnqueued() {
        if (queue != null) {
            ReferenceQueue.deliverPending();
        }
        return nextQueued != null;
    }

    @Override
    protected Object clone() throws CloneNotSupportedException {
        throw new CloneNotSupportedException();
    }

    /** The monitor is a use of the object that no translation of the caller can leave out. */
    public static void reachabilityFence(Object object) {
        if (object != null) {
            Thread.holdsLock(object);
        }
    }
}
