package java.util.concurrent.atomic;


/** A reference and an int that change together. A monitor joins them, so nothing is allocated. */
public class AtomicStampedReference<V> {
    final Object lock = new Object();
    private V reference;
    private int stamp;

    public AtomicStampedReference(V reference, int stamp) {
        this.reference = reference;
        this.stamp = stamp;
    }

    public V getReference() {
        synchronized (lock) {
            return reference;
        }
    }

    public int getStamp() {
        synchronized (lock) {
            return stamp;
        }
    }

    public V get(int[] stampHolder) {
        synchronized (lock) {
            stampHolder[0] = stamp;
            return reference;
        }
    }

    public void set(V newReference, int newStamp) {
        synchronized (lock) {
            reference = newReference;
            stamp = newStamp;
        }
    }

    public boolean compareAndSet(V expected, V newReference, int expectedStamp, int newStamp) {
        synchronized (lock) {
            boolean matches = reference == expected && stamp == expectedStamp;
            if (matches) {
                reference = newReference;
                stamp = newStamp;
            }
            return matches;
        }
    }

    public boolean attemptStamp(V expected, int newStamp) {
        synchronized (lock) {
            return compareAndSet(expected, expected, stamp, newStamp);
        }
    }

    public boolean weakCompareAndSet(V expected, V newReference, int expectedStamp, int newStamp) {
        return compareAndSet(expected, newReference, expectedStamp, newStamp);
    }
}
