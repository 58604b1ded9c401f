package java.lang;

import takt.internal.Threads;
import takt.internal.Waits;

/** The root of all classes. It has no fields: hash and monitor are the VM's business. */
public class Object {
    public Object() {}

    public final native Class<?> getClass();

    public native int hashCode();

    public boolean equals(Object other) {
        return this == other;
    }

    protected native Object clone() throws CloneNotSupportedException;

    public String toString() {
        return getClass().getName() + "@" + Integer.toHexString(hashCode());
    }

    public final native void notify();

    public final native void notifyAll();

    public final void wait() throws InterruptedException {
        wait(0, 0);
    }

    public final void wait(long millis) throws InterruptedException {
        wait(millis, 0);
    }

    public final void wait(long millis, int nanos) throws InterruptedException {
        long limit = Waits.toNanos(millis, nanos);
        if (!Threads.await(this, limit == 0 ? Threads.FOREVER : limit)) {
            throw Waits.interruption(null);
        }
    }

    /** Never called by the VM. */
    @Deprecated(since = "9")
    protected void finalize() throws Throwable {}
}
