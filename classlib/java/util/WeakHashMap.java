package java.util;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;

/** A hash map that drops an entry once nothing else refers to its key. */
public class WeakHashMap<K, V> extends ChainedMap<K, V> implements Map<K, V> {
    private final ReferenceQueue<K> collected = new ReferenceQueue<>();

    public WeakHashMap() {
        this(16);
    }

    public WeakHashMap(int capacity) {
        this(capacity, HashMap.DEFAULT_LOAD);
    }

    public WeakHashMap(int capacity, float loadFactor) {
        super(checkedLength(capacity, loadFactor), loadFactor);
    }

    public WeakHashMap(Map<? extends K, ? extends V> source) {
        this(HashSet.capacityFor(source.keySet()));
        putAll(source);
    }

    private static int checkedLength(int capacity, float loadFactor) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Initial Capacity: " + capacity);
        }
        if (!(loadFactor > 0)) {
            throw new IllegalArgumentException("Illegal Load factor: " + loadFactor);
        }
        return HashMap.lengthFor(capacity);
    }

    @Override
    public int size() {
        return entryCount();
    }

    @Override
    final int entryCount() {
        dropCollected();
        return super.size();
    }

    /** Every search starts here, so this is where stale entries go. */
    @Override
    final int hash(Object key) {
        dropCollected();
        int hash = key == null ? 0 : key.hashCode();
        hash ^= (hash >>> 20) ^ (hash >>> 12);
        return (hash ^ (hash >>> 7) ^ (hash >>> 4)) & Integer.MAX_VALUE;
    }

    @SuppressWarnings("unchecked")
    private void dropCollected() {
        for (Object stale = collected.poll(); stale != null; stale = collected.poll()) {
            // Threads that only read may get here together.
            synchronized (collected) {
                Node<K, V> node = ((KeyReference<K, V>) stale).node;
                unlink(node);
                node.value = null;
            }
        }
    }

    @Override
    final Node<K, V> newNode(K key) {
        return key == null ? new Node<>() : new WeakNode<>(key, collected);
    }

    private static final class WeakNode<K, V> extends Node<K, V> {
        private final KeyReference<K, V> reference;

        WeakNode(K key, ReferenceQueue<K> queue) {
            reference = new KeyReference<>(key, queue, this);
        }

        @Override
        public K getKey() {
            return reference.get();
        }

        @Override
        boolean holds(Object candidate) {
            return candidate != null && reference.get() == candidate;
        }
    }

    private static final class KeyReference<K, V> extends WeakReference<K> {
        final Node<K, V> node;

        KeyReference(K key, ReferenceQueue<K> queue, Node<K, V> node) {
            super(key, queue);
            this.node = node;
        }
    }
}
