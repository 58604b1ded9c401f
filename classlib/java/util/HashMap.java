package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import takt.internal.VM;

/**
 * A hash table of chained buckets, whose length is a power of two. Programs depend on the order
 * in which OpenJDK's map iterates, so this one grows at the same moments and places nodes alike.
 * A long bucket gets a {@link BucketTree} as its first node.
 */
@SuppressWarnings("unchecked")
public class HashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Cloneable, Serializable {
    static final float DEFAULT_LOAD = 0.75f;
    private static final int DEFAULT_LENGTH = 16;
    private static final int MAX_LENGTH = 1 << 30;

    /** A bucket that outgrows this gets a tree; or makes the table grow, if that is still small. */
    private static final int LONG_BUCKET = 8;
    private static final int SMALL_TABLE = 64;

    private final float loadFactor;

    /** Null until the first insertion. */
    private Node<K, V>[] table;
    private int size;

    /**
     * The size beyond which the table grows. Before there is one, its length; 0 for the default.
     */
    private int threshold;
    private boolean hasTrees;

    /** Whether this is a {@link LinkedHashMap}, which is told of every access and change. */
    boolean linked;
    int modCount;

    public HashMap() {
        loadFactor = DEFAULT_LOAD;
    }

    public HashMap(int capacity) {
        this(capacity, DEFAULT_LOAD);
    }

    public HashMap(int capacity, float loadFactor) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal initial capacity: " + capacity);
        }
        if (!(loadFactor > 0)) {
            throw new IllegalArgumentException("Illegal load factor: " + loadFactor);
        }
        this.loadFactor = loadFactor;
        threshold = lengthFor(capacity);
    }

    public HashMap(Map<? extends K, ? extends V> source) {
        this();
        copyFrom(source);
    }

    static int lengthFor(int capacity) {
        int length = 1;
        while (length < capacity && length < MAX_LENGTH) {
            length <<= 1;
        }
        return length;
    }

    private static int spread(Object key) {
        int hash = key == null ? 0 : key.hashCode();
        return hash ^ (hash >>> 16);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    private Node<K, V> find(int hash, Object key) {
        Node<K, V>[] buckets = table;
        if (buckets == null) {
            return null;
        }
        Node<K, V> node = buckets[hash & (buckets.length - 1)];
        if (hasTrees && node instanceof BucketTree<K, V> tree) {
            return tree.find(hash, key);
        }
        while (node != null
                && (node.hash != hash
                        || node.key != key && (key == null || !key.equals(node.key)))) {
            node = node.next;
        }
        return node;
    }

    @Override
    final Node<K, V> entryOf(Object key) {
        return find(spread(key), key);
    }

    @Override
    public V get(Object key) {
        int hash = key == null ? 0 : key.hashCode();
        Node<K, V> node = find(hash ^ (hash >>> 16), key);
        if (node == null) {
            return null;
        }
        if (linked) {
            accessed(node);
        }
        return node.value;
    }

    @Override
    public V getOrDefault(Object key, V fallback) {
        Node<K, V> node = find(spread(key), key);
        if (node == null) {
            return fallback;
        }
        if (linked) {
            accessed(node);
        }
        return node.value;
    }

    @Override
    public boolean containsKey(Object key) {
        int hash = key == null ? 0 : key.hashCode();
        return find(hash ^ (hash >>> 16), key) != null;
    }

    @Override
    public V put(K key, V value) {
        int hash = key == null ? 0 : key.hashCode();
        hash ^= hash >>> 16;
        if (!linked && table != null && size < threshold
                && table[hash & (table.length - 1)] == null) {
            // The commonest insertion needs no search and no further call.
            table[hash & (table.length - 1)] = new Node<>(hash, key, value);
            size++;
            modCount++;
            return null;
        }
        return store(hash, key, value);
    }

    private V store(int hash, K key, V value) {
        Node<K, V> node = find(hash, key);
        if (node == null) {
            insert(newNode(hash, key, value), false, null);
            return null;
        }
        return update(node, value);
    }

    private V update(Node<K, V> node, V value) {
        V old = node.value;
        node.value = value;
        if (linked) {
            accessed(node);
        }
        return old;
    }

    @Override
    public V putIfAbsent(K key, V value) {
        int hash = spread(key);
        Node<K, V> node = find(hash, key);
        if (node == null) {
            insert(newNode(hash, key, value), false, null);
            return null;
        }
        return update(node, node.value == null ? value : node.value);
    }

    /**
     * Adds a node whose key is new. The compute methods add at the front of a bucket, and leave
     * growth by size to the next operation.
     */
    private void insert(Node<K, V> node, boolean computed, Node<?, ?>[][] spareTables) {
        if (table == null) {
            moveTo(nextTable(spareTables));
        }
        int index = node.hash & (table.length - 1);
        Node<K, V> first = table[index];
        BucketTree<K, V> tree = hasTrees && first instanceof BucketTree<K, V> head ? head : null;
        Node<K, V> last = null;
        int length = computed ? 1 : 0;
        for (Node<K, V> present = first; tree == null && present != null; present = present.next) {
            last = present;
            length++;
        }
        boolean crowded = length >= LONG_BUCKET;
        boolean small = table.length < SMALL_TABLE;
        Node<K, V>[] larger =
                crowded && small || !computed && size >= threshold ? nextTable(spareTables) : null;
        if (tree != null) {
            tree.add(node);
        } else if (computed || last == null) {
            node.next = first;
            table[index] = node;
        } else {
            last.next = node;
        }
        size++;
        modCount++;
        if (crowded && !small) {
            hasTrees = true;
            table[index] = BucketTree.over(table[index]);
        }
        if (larger != null) {
            moveTo(larger);
        }
        if (linked) {
            inserted(node);
        }
    }

    /** The table that the next growth needs: a spare one if there is one, or else a new one. */
    private Node<K, V>[] nextTable(Node<?, ?>[][] spareTables) {
        int length = table != null ? 2 * table.length : threshold > 0 ? threshold : DEFAULT_LENGTH;
        Node<?, ?>[] spare =
                spareTables == null ? null : spareTables[Integer.numberOfTrailingZeros(length)];
        return (Node<K, V>[]) (spare != null ? spare : new Node<?, ?>[length]);
    }

    /** Splits each bucket over two of a table twice as long, keeping the order. Never denied. */
    private void moveTo(Node<K, V>[] larger) {
        int half = table == null ? 0 : table.length;
        for (int index = 0; index < half; index++) {
            Node<K, V> node = table[index];
            BucketTree<K, V> tree = hasTrees && node instanceof BucketTree<K, V> head ? head : null;
            if (tree != null) {
                node = tree.next;
            }
            Node<K, V> low = null;
            Node<K, V> high = null;
            while (node != null) {
                Node<K, V> next = node.next;
                node.next = null;
                if ((node.hash & half) == 0) {
                    if (low == null) {
                        larger[index] = node;
                    } else {
                        low.next = node;
                    }
                    low = node;
                } else {
                    if (high == null) {
                        larger[index + half] = node;
                    } else {
                        high.next = node;
                    }
                    high = node;
                }
                node = next;
            }
            if (tree != null) {
                larger[index] = tree.afterSplit(larger[index], high == null);
                larger[index + half] = tree.afterSplit(larger[index + half], low == null);
            }
        }
        threshold = thresholdAfter(larger.length, half, threshold);
        table = larger;
    }

    private int thresholdAfter(int length, int oldLength, int oldThreshold) {
        if (length == MAX_LENGTH) {
            return Integer.MAX_VALUE;
        }
        return oldLength >= DEFAULT_LENGTH && oldThreshold > 0 && oldThreshold < MAX_LENGTH
                ? 2 * oldThreshold
                : (int) (length * loadFactor);
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> other) {
        if (!Bulk.isDeniable()) {
            copyFrom(other);
            return;
        }
        ArrayList<Node<K, V>> batch = new ArrayList<>(other.size());
        for (Entry<? extends K, ? extends V> entry : other.entrySet()) {
            batch.add(newNode(spread(entry.getKey()), entry.getKey(), entry.getValue()));
        }
        putBatch(batch, batch.size());
    }

    final void copyFrom(Map<? extends K, ? extends V> source) {
        presize(source.size(), null);
        for (Entry<? extends K, ? extends V> entry : source.entrySet()) {
            K key = entry.getKey();
            store(spread(key), key, entry.getValue());
        }
    }

    /** Maps all these keys to one value, or none of them if an allocation is denied. */
    final boolean putKeys(Collection<? extends K> keys, V value) {
        ArrayList<Node<K, V>> batch = new ArrayList<>(keys.size());
        for (K key : keys) {
            batch.add(newNode(spread(key), key, value));
        }
        return putBatch(batch, 0) > 0;
    }

    /** Allocates every table that the nodes will need, then puts them; returns how many are new. */
    private int putBatch(ArrayList<Node<K, V>> batch, int announced) {
        HashSet<K> newKeys = new HashSet<>();
        for (Node<K, V> node : batch) {
            if (find(node.hash, node.key) == null) {
                newKeys.add(node.key);
            }
        }
        Node<?, ?>[][] spareTables =
                tablesFor(Math.max(size + newKeys.size(), announced), announced);
        Bulk.complete(() -> {
            presize(announced, spareTables);
            for (Node<K, V> node : batch) {
                Node<K, V> present = find(node.hash, node.key);
                if (present == null) {
                    insert(node, false, spareTables);
                } else {
                    update(present, node.value);
                }
            }
        });
        return newKeys.size();
    }

    /** The tables that growth to a size goes through, by the logarithm of their length. */
    private Node<?, ?>[][] tablesFor(int finalSize, int announced) {
        if (finalSize == 0 || table != null && finalSize <= threshold) {
            return null;
        }
        Node<?, ?>[][] tables = new Node<?, ?>[Integer.SIZE][];
        int length = table == null ? 0 : table.length;
        int limit = table == null ? 0 : threshold;
        while (limit < finalSize) {
            int first = firstLength(announced);
            int next = length > 0 ? 2 * length : first > 0 ? first : DEFAULT_LENGTH;
            tables[Integer.numberOfTrailingZeros(next)] = new Node<?, ?>[next];
            limit = thresholdAfter(next, length, limit);
            length = next;
        }
        return tables;
    }

    private int firstLength(int announced) {
        return announced == 0 ? threshold
                : Math.max(threshold, lengthFor((int) (announced / loadFactor + 1)));
    }

    private void presize(int announced, Node<?, ?>[][] spareTables) {
        if (table == null) {
            threshold = firstLength(announced);
        } else {
            while (announced > threshold) {
                moveTo(nextTable(spareTables));
            }
        }
    }

    @Override
    public V remove(Object key) {
        Node<K, V> node = find(spread(key), key);
        if (node == null) {
            return null;
        }
        unlink(node, true);
        return node.value;
    }

    @Override
    final boolean removeKey(Object key) {
        Node<K, V> node = find(spread(key), key);
        if (node != null) {
            unlink(node, true);
        }
        return node != null;
    }

    @Override
    public boolean remove(Object key, Object value) {
        Node<K, V> node = find(spread(key), key);
        if (node == null || !sameValue(value, node.value)) {
            return false;
        }
        unlink(node, true);
        return true;
    }

    /** Takes a node out. Under an iterator the rest of its bucket must keep its order. */
    final void unlink(Node<K, V> node, boolean mayReorder) {
        int index = node.hash & (table.length - 1);
        Node<K, V> before = table[index];
        if (before == node) {
            table[index] = node.next;
        } else if (hasTrees && before instanceof BucketTree<K, V> tree) {
            table[index] = tree.remove(node, mayReorder);
        } else {
            while (before.next != node) {
                before = before.next;
            }
            before.next = node.next;
        }
        size--;
        modCount++;
        if (linked) {
            removed(node);
        }
    }

    @Override
    public void clear() {
        modCount++;
        if (size > 0) {
            Slots.clear(table, 0, table.length);
            size = 0;
        }
    }

    @Override
    public boolean replace(K key, V expected, V value) {
        Node<K, V> node = entryOf(key);
        if (node == null || !sameValue(node.value, expected)) {
            return false;
        }
        update(node, value);
        return true;
    }

    @Override
    public V replace(K key, V value) {
        Node<K, V> node = entryOf(key);
        return node == null ? null : update(node, value);
    }

    @Override
    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        int hash = spread(key);
        Node<K, V> node = find(hash, key);
        int expected = modCount;
        V value = node != null && node.value != null ? node.value : function.apply(key);
        return settle(value == null ? null : node, hash, key, value, expected);
    }

    @Override
    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        Node<K, V> node = entryOf(key);
        if (node == null || node.value == null) {
            return null;
        }
        int expected = modCount;
        V value = function.apply(key, node.value);
        checkUnchanged(expected);
        apply(node, null, value);
        return value;
    }

    @Override
    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        int hash = spread(key);
        Node<K, V> node = find(hash, key);
        int expected = modCount;
        return settle(
                node, hash, key, function.apply(key, node == null ? null : node.value), expected);
    }

    @Override
    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        if (value == null || function == null) {
            throw new NullPointerException();
        }
        int hash = spread(key);
        Node<K, V> node = find(hash, key);
        int expected = modCount;
        V merged = node == null || node.value == null ? value : function.apply(node.value, value);
        return settle(node, hash, key, merged, expected);
    }

    /** Ends a compute method: catches up on growth, then stores the result or drops the key. */
    private V settle(Node<K, V> node, int hash, K key, V value, int expectedModCount) {
        if (modCount != expectedModCount) {
            throw new ConcurrentModificationException();
        }
        Node<K, V> fresh = node == null && value != null ? newNode(hash, key, value) : null;
        if (table != null && size <= threshold) {
            apply(node, fresh, value);
            return value;
        }
        Node<K, V>[] larger = nextTable(null);
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            moveTo(larger);
            apply(node, fresh, value);
        } finally {
            VM.swapRegion(region);
        }
        return value;
    }

    private void apply(Node<K, V> node, Node<K, V> fresh, V value) {
        if (fresh != null) {
            insert(fresh, true, null);
        } else if (value != null) {
            update(node, value);
        } else if (node != null) {
            unlink(node, true);
        }
    }

    @Override
    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        int expected = modCount;
        for (Iterator<Node<K, V>> nodes = cursor(ENTRIES); nodes.hasNext();) {
            Node<K, V> node = nodes.next();
            action.accept(node.key, node.value);
        }
        checkUnchanged(expected);
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return entryView();
    }

    @Override
    public Object clone() {
        HashMap<K, V> copy = (HashMap<K, V>) shallowCopy();
        copy.table = null;
        copy.size = 0;
        copy.threshold = 0;
        copy.refill(this);
        return copy;
    }

    /** Fills a map that is being made. */
    void refill(Map<? extends K, ? extends V> source) {
        copyFrom(source);
    }

    /** Growth cannot be worked backwards, so the order is noted if the additions may cause it. */
    @Override
    final Runnable checkpoint(int additions) {
        Node<K, V>[] savedTable = table;
        int savedThreshold = threshold;
        int savedSize = size;
        int savedModCount = modCount;
        boolean mayGrow =
                table == null || table.length < SMALL_TABLE || additions > threshold - size;
        Object[] nodes = mayGrow ? entryView().toArray() : null;
        return () -> {
            if (size != savedSize) {
                return;
            }
            if (table != savedTable && nodes != null) {
                relink(savedTable, nodes);
                threshold = savedThreshold;
            }
            if (table == savedTable) {
                modCount = savedModCount;
            }
        };
    }

    private void relink(Node<K, V>[] buckets, Object[] nodes) {
        table = buckets;
        if (buckets != null) {
            Slots.clear(buckets, 0, buckets.length);
        }
        for (int i = nodes.length - 1; i >= 0; i--) {
            Node<K, V> node = (Node<K, V>) nodes[i];
            int index = node.hash & (buckets.length - 1);
            node.next = buckets[index];
            buckets[index] = node;
        }
    }

    final void checkUnchanged(int expectedModCount) {
        if (modCount != expectedModCount) {
            throw new ConcurrentModificationException();
        }
    }

    @Override
    final int entryCount() {
        return size;
    }

    @Override
    <T> Iterator<T> cursor(int part) {
        return new Cursor<>(this, part);
    }

    Node<K, V> newNode(int hash, K key, V value) {
        return new Node<>(hash, key, value);
    }

    void inserted(Node<K, V> node) {}

    void accessed(Node<K, V> node) {}

    void removed(Node<K, V> node) {}

    static class Node<K, V> extends MapEntry<K, V> {
        final int hash;
        Node<K, V> next;

        Node(int hash, K key, V value) {
            this.hash = hash;
            this.key = key;
            this.value = value;
        }
    }

    private static final class Cursor<K, V, T> implements Iterator<T> {
        private final HashMap<K, V> map;
        private final int part;
        private int expectedModCount;
        private int nextBucket;
        private Node<K, V> next;
        private Node<K, V> last;

        Cursor(HashMap<K, V> map, int part) {
            this.map = map;
            this.part = part;
            expectedModCount = map.modCount;
            if (map.size > 0) {
                next = enterBucket();
            }
        }

        private Node<K, V> enterBucket() {
            Node<K, V>[] buckets = map.table;
            int index = nextBucket;
            Node<K, V> node = null;
            while (node == null && index < buckets.length) {
                node = buckets[index++];
            }
            nextBucket = index;
            return map.hasTrees && node instanceof BucketTree ? node.next : node;
        }

        @Override
        public boolean hasNext() {
            return next != null;
        }

        @Override
        public T next() {
            Node<K, V> node = next;
            if (map.modCount != expectedModCount) {
                throw new ConcurrentModificationException();
            }
            if (node == null) {
                throw new NoSuchElementException();
            }
            last = node;
            next = node.next != null ? node.next : enterBucket();
            return (T) (part == KEYS ? node.key : part == VALUES ? node.value : node);
        }

        @Override
        public void remove() {
            if (last == null) {
                throw new IllegalStateException();
            }
            map.checkUnchanged(expectedModCount);
            map.unlink(last, false);
            last = null;
            expectedModCount = map.modCount;
        }
    }
}
