package java.util;

import takt.internal.VM;

/** A hash map whose nodes also form a list, from the eldest to the youngest. */
public class LinkedHashMap<K, V> extends HashMap<K, V> implements Map<K, V> {
    private final boolean accessOrder;
    private Link<K, V> eldest;
    private Link<K, V> youngest;

    /** False while a copy is being filled, and where no subclass can want an eviction. */
    private boolean mayEvict = getClass() != LinkedHashMap.class;

    public LinkedHashMap() {
        this(16, DEFAULT_LOAD, false);
    }

    public LinkedHashMap(int capacity) {
        this(capacity, DEFAULT_LOAD, false);
    }

    public LinkedHashMap(int capacity, float loadFactor) {
        this(capacity, loadFactor, false);
    }

    public LinkedHashMap(int capacity, float loadFactor, boolean accessOrder) {
        super(capacity, loadFactor);
        this.accessOrder = accessOrder;
        linked = true;
    }

    public LinkedHashMap(Map<? extends K, ? extends V> source) {
        this();
        refill(source);
    }

    protected boolean removeEldestEntry(Map.Entry<K, V> entry) {
        return false;
    }

    @Override
    public void clear() {
        super.clear();
        eldest = null;
        youngest = null;
    }

    @Override
    final void refill(Map<? extends K, ? extends V> source) {
        boolean evicts = mayEvict;
        mayEvict = false;
        eldest = null;
        youngest = null;
        copyFrom(source);
        mayEvict = evicts;
    }

    @Override
    final Node<K, V> newNode(int hash, K key, V value) {
        return new Link<>(hash, key, value);
    }

    @Override
    final void inserted(Node<K, V> node) {
        append((Link<K, V>) node);
        if (!mayEvict) {
            return;
        }
        // The insertion has happened, so the subclass's decision must not be denied.
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            Link<K, V> candidate = eldest;
            if (removeEldestEntry(candidate)) {
                removeKey(candidate.key);
            }
        } finally {
            VM.swapRegion(region);
        }
    }

    @Override
    final void accessed(Node<K, V> node) {
        if (accessOrder && node != youngest) {
            removed(node);
            append((Link<K, V>) node);
            modCount++;
        }
    }

    private void append(Link<K, V> link) {
        link.older = youngest;
        if (youngest == null) {
            eldest = link;
        } else {
            youngest.younger = link;
        }
        youngest = link;
    }

    @Override
    final void removed(Node<K, V> node) {
        Link<K, V> link = (Link<K, V>) node;
        if (link.older == null) {
            eldest = link.younger;
        } else {
            link.older.younger = link.younger;
        }
        if (link.younger == null) {
            youngest = link.older;
        } else {
            link.younger.older = link.older;
        }
        link.older = null;
        link.younger = null;
    }

    @Override
    final int viewTraits() {
        return Spliterator.ORDERED;
    }

    @Override
    final <T> Iterator<T> cursor(int part) {
        return new Cursor<>(part);
    }

    private static final class Link<K, V> extends Node<K, V> {
        Link<K, V> older;
        Link<K, V> younger;

        Link(int hash, K key, V value) {
            super(hash, key, value);
        }
    }

    private final class Cursor<T> extends EntryCursor<Link<K, V>, T> {
        Cursor(int part) {
            super(part, eldest, modCount);
        }

        @Override
        int modCount() {
            return modCount;
        }

        @Override
        Link<K, V> after(Link<K, V> link) {
            return link.younger;
        }

        @Override
        void delete(Link<K, V> link) {
            unlink(link, false);
        }
    }
}
