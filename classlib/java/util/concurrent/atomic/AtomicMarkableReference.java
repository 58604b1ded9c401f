package java.util.concurrent.atomic;


/** A reference and a boolean that change together. */
public class AtomicMarkableReference<V> {
    private final AtomicStampedReference<V> pair;

    public AtomicMarkableReference(V reference, boolean mark) {
        pair = new AtomicStampedReference<>(reference, mark ? 1 : 0);
    }

    public V getReference() {
        return pair.getReference();
    }

    public boolean isMarked() {
        return pair.getStamp() != 0;
    }

    public V get(boolean[] markHolder) {
        synchronized (pair.lock) {
            markHolder[0] = pair.getStamp() != 0;
            return pair.getReference();
        }
    }

    public void set(V reference, boolean mark) {
        pair.set(reference, mark ? 1 : 0);
    }

    public boolean compareAndSet(V expected, V reference, boolean expectedMark, boolean mark) {
        return pair.compareAndSet(expected, reference, expectedMark ? 1 : 0, mark ? 1 : 0);
    }

    public boolean weakCompareAndSet(V expected, V reference, boolean expectedMark, boolean mark) {
        return compareAndSet(expected, reference, expectedMark, mark);
    }

    public boolean attemptMark(V expected, boolean mark) {
        return pair.attemptStamp(expected, mark ? 1 : 0);
    }
}
