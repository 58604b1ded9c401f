package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.HashBins.Node;
import java.util.concurrent.HashBins.Walk;
import java.util.concurrent.KeyClaims.Claim;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import takt.internal.VM;

/**
 * A hash map whose readers never wait. Writers take one short lock, and the functions of compute
 * and merge run outside it, under a claim on their key alone.
 */
public class ConcurrentHashMap<K, V> extends ScannableMap<K, V>
        implements ConcurrentMap<K, V>, Serializable {
    private static final int DEFAULT_LENGTH = 16;

    /** The keys of a map. Adding is possible if the view has a value to map new keys to. */
    public static class KeySetView<K, V> extends ViewSet<K> implements Set<K>, Serializable {
        private final ConcurrentHashMap<K, V> map;
        private final V value;

        KeySetView(ConcurrentHashMap<K, V> map, V value) {
            this.map = map;
            this.value = value;
        }

        public ConcurrentHashMap<K, V> getMap() {
            return map;
        }

        public V getMappedValue() {
            return value;
        }

        private V valueToAdd() {
            if (value == null) {
                throw new UnsupportedOperationException();
            }
            return value;
        }

        @Override
        public int size() {
            return map.size();
        }

        @Override
        public void clear() {
            map.clear();
        }

        @Override
        public boolean contains(Object key) {
            return map.containsKey(key);
        }

        @Override
        public boolean add(K key) {
            return map.store(key, valueToAdd(), false) == null;
        }

        @Override
        public boolean addAll(Collection<? extends K> keys) {
            V mapped = valueToAdd();
            List<Node<K, V>> nodes = new ArrayList<>();
            for (K key : keys) {
                nodes.add(new Node<>(HashBins.hash(key), key, mapped));
            }
            return map.storeAll(nodes, false);
        }

        @Override
        public boolean remove(Object key) {
            return map.remove(key) != null;
        }

        @Override
        public Iterator<K> iterator() {
            return map.iterate(node -> node.key);
        }

        @Override
        public Spliterator<K> spliterator() {
            return Spliterators.spliterator(this, EntryView.traits(map) | Spliterator.DISTINCT);
        }
    }

    private final class WritingEntry extends AbstractMap.SimpleEntry<K, V> {
        WritingEntry(Node<K, V> node) {
            super(node.key, node.value);
        }

        @Override
        public V setValue(V value) {
            put(getKey(), value);
            return super.setValue(value);
        }
    }

    private final class Entries extends EntryView<K, V> {
        Entries() {
            super(ConcurrentHashMap.this);
        }

        @Override
        public Iterator<Map.Entry<K, V>> iterator() {
            return iterate(WritingEntry::new);
        }

        @Override
        public boolean add(Map.Entry<K, V> entry) {
            return store(entry.getKey(), entry.getValue(), true) == null;
        }

        @Override
        public boolean addAll(Collection<? extends Map.Entry<K, V>> entries) {
            return storeAll(nodesOf(entries), true);
        }
    }

    private final transient KeyClaims lock = new KeyClaims();

    /** Null until the first write. */
    transient volatile HashBins<K, V> bins;

    /** The length of the first table; 0 if none was asked for. */
    private final int firstLength;

    public ConcurrentHashMap() {
        firstLength = 0;
    }

    public ConcurrentHashMap(int initialCapacity) {
        this(initialCapacity, 0.75f, 1);
    }

    public ConcurrentHashMap(int initialCapacity, float loadFactor) {
        this(initialCapacity, loadFactor, 1);
    }

    public ConcurrentHashMap(int initialCapacity, float loadFactor, int concurrencyLevel) {
        if (!(loadFactor > 0) || initialCapacity < 0 || concurrencyLevel <= 0) {
            throw new IllegalArgumentException();
        }
        int keys = Math.max(initialCapacity, concurrencyLevel);
        firstLength = HashBins.lengthFor((long) (1.0 + keys / loadFactor));
    }

    public ConcurrentHashMap(Map<? extends K, ? extends V> entries) {
        firstLength = DEFAULT_LENGTH;
        putAll(entries);
    }

    public static <K> KeySetView<K, Boolean> newKeySet() {
        return new KeySetView<>(new ConcurrentHashMap<>(), Boolean.TRUE);
    }

    public static <K> KeySetView<K, Boolean> newKeySet(int initialCapacity) {
        return new KeySetView<>(new ConcurrentHashMap<>(initialCapacity), Boolean.TRUE);
    }

    @Override
    public int size() {
        HashBins<K, V> current = bins;
        return current == null ? 0 : current.count;
    }

    public long mappingCount() {
        return size();
    }

    @Override
    public V get(Object key) {
        int hash = HashBins.hash(key);
        HashBins<K, V> current = bins;
        Node<K, V> node = current == null ? null : current.find(key, hash);
        return node == null ? null : node.value;
    }

    @Override
    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    @Override
    public boolean containsValue(Object value) {
        Objects.requireNonNull(value);
        for (Walk<K, V> walk = new Walk<>(this); walk.hasNext(); ) {
            if (value.equals(walk.next().value)) {
                return true;
            }
        }
        return false;
    }

    public boolean contains(Object value) {
        return containsValue(value);
    }

    /** The key's node, once no other thread is computing it. The caller holds the lock. */
    private Node<K, V> findToWrite(Object key, int hash) {
        if (lock.first != null) {
            lock.awaitKey(key, hash);
        }
        HashBins<K, V> current = bins;
        return current == null ? null : current.find(key, hash);
    }

    private HashBins<K, V> firstBins() {
        return new HashBins<>(firstLength == 0 ? DEFAULT_LENGTH : firstLength);
    }

    private void add(Node<K, V> node) {
        HashBins<K, V> current = bins;
        HashBins<K, V> result = (current != null ? current : firstBins()).add(node);
        if (result != current) {
            bins = result;
        }
    }

    private V store(K key, V value, boolean overwrite) {
        if (value == null) {
            throw new NullPointerException();
        }
        int hash = HashBins.hash(key);
        synchronized (lock) {
            Node<K, V> node = findToWrite(key, hash);
            if (node == null) {
                add(new Node<>(hash, key, value));
                return null;
            }
            V old = node.value;
            if (overwrite) {
                node.value = value;
            }
            return old;
        }
    }

    @Override
    public V put(K key, V value) {
        return store(key, value, true);
    }

    @Override
    public V putIfAbsent(K key, V value) {
        return store(key, value, false);
    }

    private List<Node<K, V>> nodesOf(
            Collection<? extends Map.Entry<? extends K, ? extends V>> entries) {
        List<Node<K, V>> nodes = new ArrayList<>();
        for (Map.Entry<? extends K, ? extends V> entry : entries) {
            K key = entry.getKey();
            V value = Objects.requireNonNull(entry.getValue());
            nodes.add(new Node<>(HashBins.hash(key), key, value));
        }
        return nodes;
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> entries) {
        List<Node<K, V>> nodes = nodesOf(entries.entrySet());
        int room = HashBins.roomFor(nodes.size());
        synchronized (lock) {
            int absent = awaitKeys(nodes);
            HashBins<K, V> start =
                    bins != null ? bins : new HashBins<>(Math.max(firstLength, room));
            storeInto(start.withRoom(room), nodes, absent, true);
        }
    }

    /** Returns whether any key was new. */
    private boolean storeAll(List<Node<K, V>> nodes, boolean overwrite) {
        synchronized (lock) {
            int absent = awaitKeys(nodes);
            storeInto(bins != null ? bins : firstBins(), nodes, absent, overwrite);
            return absent > 0;
        }
    }

    /** Waits for a moment when none of the keys is being computed; returns how many are absent. */
    private int awaitKeys(List<Node<K, V>> nodes) {
        while (true) {
            int waits = lock.waitCount;
            int absent = 0;
            for (Node<K, V> node : nodes) {
                absent += findToWrite(node.key, node.hash) == null ? 1 : 0;
            }
            if (lock.waitCount == waits) {
                return absent;
            }
        }
    }

    private void storeInto(
            HashBins<K, V> start, List<Node<K, V>> nodes, int absent, boolean overwrite) {
        if (absent > 0 && !start.surelyFits(absent)) {
            bins = fill(start.copy(), nodes, overwrite);
            return;
        }
        // Only the keys' own equals could still allocate, and that must not stop it halfway.
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            bins = start;
            fill(start, nodes, overwrite);
        } finally {
            VM.swapRegion(region);
        }
    }

    private HashBins<K, V> fill(HashBins<K, V> start, List<Node<K, V>> nodes, boolean overwrite) {
        HashBins<K, V> table = start;
        for (int i = 0; i < nodes.size(); i++) {
            Node<K, V> node = nodes.get(i);
            Node<K, V> existing = table.find(node.key, node.hash);
            if (existing == null) {
                table = table.add(node);
            } else if (overwrite) {
                existing.value = node.value;
            }
        }
        return table;
    }

    /** Replaces or, with a null value, removes; if {@code expected} is given, only that value. */
    private V change(Object key, Object expected, V value) {
        int hash = HashBins.hash(key);
        synchronized (lock) {
            Node<K, V> node = findToWrite(key, hash);
            V old = node == null ? null : node.value;
            if (old == null || expected != null && expected != old && !expected.equals(old)) {
                return null;
            }
            if (value == null) {
                bins.unlink(node);
            } else {
                node.value = value;
            }
            return old;
        }
    }

    @Override
    public V remove(Object key) {
        return change(key, null, null);
    }

    @Override
    public boolean remove(Object key, Object value) {
        Objects.requireNonNull(key);
        return value != null && change(key, value, null) != null;
    }

    @Override
    public V replace(K key, V value) {
        return change(key, null, Objects.requireNonNull(value));
    }

    @Override
    public boolean replace(K key, V oldValue, V newValue) {
        Objects.requireNonNull(oldValue);
        return change(key, oldValue, Objects.requireNonNull(newValue)) != null;
    }

    @Override
    public void clear() {
        synchronized (lock) {
            if (bins != null) {
                bins.clear();
            }
            lock.noteClear();
        }
    }

    @Override
    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        V value = get(key);
        return value != null
                ? value
                : update(key, (same, old) -> old != null ? old : function.apply(same));
    }

    @Override
    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        return update(key, (same, old) -> old == null ? null : function.apply(same, old));
    }

    @Override
    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return update(key, Objects.requireNonNull(function));
    }

    @Override
    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        if (value == null || function == null) {
            throw new NullPointerException();
        }
        return update(key, (same, old) -> old == null ? value : function.apply(old, value));
    }

    private V update(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Claim claim = new Claim(key, HashBins.hash(key));
        V old;
        synchronized (lock) {
            Node<K, V> node = findToWrite(key, claim.hash);
            old = node == null ? null : node.value;
            claim.keyWasAbsent = node == null;
            lock.add(claim);
        }
        V value = old;
        try {
            value = function.apply(key, old);
            return value;
        } finally {
            synchronized (lock) {
                lock.release(claim);
                // A clear that came in between counts as having come afterwards.
                if (value != old && !claim.cleared) {
                    settle(key, claim.hash, value);
                }
            }
        }
    }

    private void settle(K key, int hash, V value) {
        Node<K, V> node = bins == null ? null : bins.find(key, hash);
        if (node == null) {
            if (value != null) {
                add(new Node<>(hash, key, value));
            }
        } else if (value == null) {
            bins.unlink(node);
        } else {
            node.value = value;
        }
    }

    @Override
    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        for (Walk<K, V> walk = new Walk<>(this); walk.hasNext(); ) {
            Node<K, V> node = walk.next();
            action.accept(node.key, node.value);
        }
    }

    private <E> Iterator<E> iterate(Function<Node<K, V>, E> view) {
        return new MappedIterator<>(new Walk<>(this), view, node -> change(node.key, null, null));
    }

    @Override
    public KeySetView<K, V> keySet() {
        return new KeySetView<>(this, null);
    }

    public KeySetView<K, V> keySet(V mappedValue) {
        return new KeySetView<>(this, Objects.requireNonNull(mappedValue));
    }

    @Override
    public Collection<V> values() {
        return new ValueView<>(this, () -> iterate(node -> node.value));
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return new Entries();
    }

    public Enumeration<K> keys() {
        return Collections.enumeration(keySet());
    }

    public Enumeration<V> elements() {
        return Collections.enumeration(values());
    }
}
