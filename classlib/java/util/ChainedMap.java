package java.util;

/**
 * The table behind {@link Hashtable}, {@link WeakHashMap} and {@link IdentityHashMap}. It has any
 * length, adds at the front of a bucket and iterates from the last bucket down, which is the
 * order of OpenJDK's Hashtable.
 */
@SuppressWarnings("unchecked")
abstract class ChainedMap<K, V> extends AbstractMap<K, V> {
    final float loadFactor;
    private int size;
    private int threshold;
    Node<K, V>[] table;
    int modCount;

    ChainedMap(int length, float loadFactor) {
        this.loadFactor = loadFactor;
        adopt((Node<K, V>[]) new Node<?, ?>[length]);
    }

    /** A hash that is not negative. */
    abstract int hash(Object key);

    boolean sameKey(Object wanted, Object present) {
        return wanted != null && wanted.equals(present);
    }

    Node<K, V> newNode(K key) {
        Node<K, V> node = new Node<>();
        node.key = key;
        return node;
    }

    void grow() {
        rehash(2 * table.length);
    }

    private void adopt(Node<K, V>[] buckets) {
        table = buckets;
        threshold = (int) (buckets.length * loadFactor);
    }

    final void rehash(int length) {
        Node<K, V>[] old = table;
        adopt((Node<K, V>[]) new Node<?, ?>[length]);
        modCount++;
        for (int index = old.length - 1; index >= 0; index--) {
            for (Node<K, V> node = old[index]; node != null;) {
                Node<K, V> next = node.next;
                link(node);
                node = next;
            }
        }
    }

    private void link(Node<K, V> node) {
        int index = node.hash % table.length;
        node.next = table[index];
        table[index] = node;
    }

    /** Takes a node out if it is still in. It keeps its successor, for cursors that stand on it. */
    final void unlink(Node<K, V> node) {
        int index = node.hash % table.length;
        Node<K, V> before = null;
        for (Node<K, V> present = table[index]; present != node; present = present.next) {
            if (present == null) {
                return;
            }
            before = present;
        }
        if (before == null) {
            table[index] = node.next;
        } else {
            before.next = node.next;
        }
        size--;
    }

    private Node<K, V> find(int hash, Object key) {
        Node<K, V> node = table[hash % table.length];
        while (node != null
                && (node.hash != hash || !node.holds(key) && !sameKey(key, node.getKey()))) {
            node = node.next;
        }
        return node;
    }

    @Override
    final Node<K, V> entryOf(Object key) {
        return find(hash(key), key);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public V get(Object key) {
        Node<K, V> node = find(hash(key), key);
        return node == null ? null : node.value;
    }

    @Override
    public V put(K key, V value) {
        int hash = hash(key);
        Node<K, V> node = find(hash, key);
        if (node != null) {
            return node.setValue(value);
        }
        node = newNode(key);
        node.hash = hash;
        node.value = value;
        if (size >= threshold) {
            grow();
        }
        link(node);
        size++;
        modCount++;
        return null;
    }

    @Override
    public V remove(Object key) {
        Node<K, V> node = take(key);
        return node == null ? null : node.value;
    }

    @Override
    final boolean removeKey(Object key) {
        return take(key) != null;
    }

    private Node<K, V> take(Object key) {
        Node<K, V> node = entryOf(key);
        if (node != null) {
            unlink(node);
            modCount++;
        }
        return node;
    }

    @Override
    public void clear() {
        Slots.clear(table, 0, table.length);
        size = 0;
        modCount++;
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return entryView();
    }

    @Override
    final <T> Iterator<T> cursor(int part) {
        return new Cursor<>(part);
    }

    final <T> Enumeration<T> enumeration(int part) {
        return new Cursor<>(part);
    }

    /** Growth shuffles the buckets, so their order is noted if the additions may cause it. */
    @Override
    final Runnable checkpoint(int additions) {
        int savedModCount = modCount;
        Node<K, V>[] savedTable = table;
        ArrayList<Node<K, V>> nodes = new ArrayList<>();
        if (additions > threshold - size) {
            nodes.ensureCapacity(size);
            for (Node<K, V> first : table) {
                for (Node<K, V> node = first; node != null; node = node.next) {
                    nodes.add(node);
                }
            }
        }
        boolean noted = nodes.size() == size;
        return () -> {
            if (table != savedTable && noted) {
                Slots.clear(savedTable, 0, savedTable.length);
                adopt(savedTable);
                // A weak key may have been collected meanwhile.
                nodes.removeIf(node -> !node.holds(node.getKey()));
                size = nodes.size();
                for (int i = size - 1; i >= 0; i--) {
                    link(nodes.get(i));
                }
            }
            if (table == savedTable) {
                modCount = savedModCount;
            }
        };
    }

    /** Gives this map, which is being made, new nodes in the layout of another's. */
    final void copyLayout(ChainedMap<K, V> source) {
        size = source.size;
        adopt(source.table.clone());
        for (int index = 0; index < table.length; index++) {
            Node<K, V> last = null;
            for (Node<K, V> node = table[index]; node != null; node = node.next) {
                Node<K, V> copy = newNode(node.key);
                copy.hash = node.hash;
                copy.value = node.value;
                if (last == null) {
                    table[index] = copy;
                } else {
                    last.next = copy;
                }
                last = copy;
            }
        }
    }

    static class Node<K, V> extends MapEntry<K, V> {
        int hash;
        Node<K, V> next;

        /** Whether the key is this very object. */
        boolean holds(Object candidate) {
            return key == candidate;
        }
    }

    /** Fails fast as an iterator, but not as an enumeration. */
    private final class Cursor<T> implements Iterator<T>, Enumeration<T> {
        private final int part;
        private final Node<K, V>[] buckets = table;
        private int bucket = buckets.length;
        private int expectedModCount = modCount;
        private Node<K, V> next;
        private Node<K, V> last;

        /** These keep weak keys alive from {@code hasNext} until the program is done with them. */
        private K nextKey;
        private K lastKey;

        Cursor(int part) {
            this.part = part;
        }

        @Override
        public boolean hasNext() {
            while (true) {
                while (next == null && bucket > 0) {
                    next = buckets[--bucket];
                }
                if (next == null) {
                    return false;
                }
                nextKey = next.getKey();
                if (next.holds(nextKey)) {
                    return true;
                }
                next = next.next;
            }
        }

        @Override
        public T next() {
            checkUnchanged();
            return nextElement();
        }

        @Override
        public boolean hasMoreElements() {
            return hasNext();
        }

        @Override
        public T nextElement() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            last = next;
            lastKey = nextKey;
            next = next.next;
            return (T) (part == KEYS ? lastKey : part == VALUES ? last.value : last);
        }

        @Override
        public void remove() {
            if (last == null) {
                throw new IllegalStateException();
            }
            checkUnchanged();
            unlink(last);
            last = null;
            expectedModCount = ++modCount;
        }

        private void checkUnchanged() {
            if (modCount != expectedModCount) {
                throw new ConcurrentModificationException();
            }
        }
    }
}
