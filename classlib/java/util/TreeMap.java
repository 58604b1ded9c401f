package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A sorted map in a red-black tree. Every change compares and allocates before it links. */
@SuppressWarnings("unchecked")
public class TreeMap<K, V>
        extends TreeNavigation<K, V> implements NavigableMap<K, V>, Cloneable, Serializable {
    private final Comparator<? super K> order;
    private RedBlackTree<K, V> tree = new RedBlackTree<>();
    private int size;
    int modCount;

    public TreeMap() {
        order = null;
    }

    public TreeMap(Comparator<? super K> order) {
        this.order = order;
    }

    public TreeMap(Map<? extends K, ? extends V> source) {
        this();
        putAll(source);
    }

    public TreeMap(SortedMap<K, ? extends V> source) {
        this(source.comparator());
        appendAll(source);
    }

    private void appendAll(SortedMap<K, ? extends V> source) {
        RedBlackTree.Node<K, V> last = null;
        for (Entry<K, ? extends V> entry : source.entrySet()) {
            RedBlackTree.Node<K, V> node =
                    new RedBlackTree.Node<>(entry.getKey(), entry.getValue());
            tree.attach(node, last, false);
            last = node;
            size++;
        }
    }

    final int compare(Object left, K right) {
        return order == null ? ((Comparable<K>) left).compareTo(right)
                : order.compare((K) left, right);
    }

    @Override
    public Comparator<? super K> comparator() {
        return order;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    final RedBlackTree.Node<K, V> entryOf(Object key) {
        Comparator<? super K> by = order;
        Comparable<K> natural = by == null ? (Comparable<K>) Objects.requireNonNull(key) : null;
        RedBlackTree.Node<K, V> node = tree.root;
        while (node != null) {
            int side = by == null ? natural.compareTo(node.key) : by.compare((K) key, node.key);
            if (side == 0) {
                break;
            }
            node = side < 0 ? node.left : node.right;
        }
        return node;
    }

    @Override
    final RedBlackTree.Node<K, V> nearest(K key, boolean after, boolean inclusive) {
        RedBlackTree.Node<K, V> best = null;
        RedBlackTree.Node<K, V> node = tree.root;
        while (node != null) {
            int side = compare(key, node.key);
            if (side == 0) {
                return inclusive ? node : node.neighbour(after);
            }
            if ((side < 0) == after) {
                best = node;
            }
            node = side < 0 ? node.left : node.right;
        }
        return best;
    }

    @Override
    final RedBlackTree.Node<K, V> end(boolean last) {
        return tree.end(last);
    }

    @Override
    public V get(Object key) {
        RedBlackTree.Node<K, V> node = entryOf(key);
        return node == null ? null : node.value;
    }

    @Override
    public V put(K key, V value) {
        RedBlackTree.Node<K, V> present = addIfAbsent(key, value);
        return present == null ? null : present.setValue(value);
    }

    @Override
    public V putIfAbsent(K key, V value) {
        RedBlackTree.Node<K, V> present = addIfAbsent(key, value);
        return present == null ? null
                : present.setValue(present.value == null ? value : present.value);
    }

    /** Returns the node that has this key already, or else adds one and returns null. */
    private RedBlackTree.Node<K, V> addIfAbsent(K key, V value) {
        Comparator<? super K> by = order;
        RedBlackTree.Node<K, V> parent = null;
        int side = 0;
        // The first key meets no other, but must be of a kind that can be compared.
        if (size == 0) {
            compare(key, key);
        }
        for (RedBlackTree.Node<K, V> node = tree.root; node != null;) {
            side = by == null ? ((Comparable<K>) key).compareTo(node.key)
                    : by.compare(key, node.key);
            if (side == 0) {
                return node;
            }
            parent = node;
            node = side < 0 ? node.left : node.right;
        }
        tree.attach(new RedBlackTree.Node<>(key, value), parent, side < 0);
        size++;
        modCount++;
        return null;
    }

    @Override
    final void delete(RedBlackTree.Node<K, V> node) {
        tree.detach(node);
        size--;
        modCount++;
    }

    @Override
    public void clear() {
        tree.root = null;
        size = 0;
        modCount++;
    }

    @Override
    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        RedBlackTree.Node<K, V> node = entryOf(key);
        if (node != null && node.value != null) {
            return node.value;
        }
        int expected = modCount;
        V value = function.apply(key);
        return settle(value == null ? null : node, key, value, expected);
    }

    @Override
    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        RedBlackTree.Node<K, V> node = entryOf(key);
        if (node == null || node.value == null) {
            return null;
        }
        int expected = modCount;
        return settle(node, key, function.apply(key, node.value), expected);
    }

    @Override
    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        RedBlackTree.Node<K, V> node = entryOf(key);
        int expected = modCount;
        return settle(node, key, function.apply(key, node == null ? null : node.value), expected);
    }

    @Override
    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        Objects.requireNonNull(value);
        RedBlackTree.Node<K, V> node = entryOf(key);
        int expected = modCount;
        V merged = node == null || node.value == null ? value : function.apply(node.value, value);
        return settle(node, key, merged, expected);
    }

    /** Ends a compute method: stores the result, or drops the key if that is null. */
    private V settle(RedBlackTree.Node<K, V> node, K key, V value, int expectedModCount) {
        if (modCount != expectedModCount) {
            throw new ConcurrentModificationException();
        }
        if (node != null && value != null) {
            node.value = value;
        } else if (node != null) {
            delete(node);
        } else if (value != null) {
            addIfAbsent(key, value);
        }
        return value;
    }

    @Override
    public void forEach(BiConsumer<? super K, ? super V> action) {
        int expected = modCount;
        super.forEach(action);
        if (modCount != expected) {
            throw new ConcurrentModificationException();
        }
    }

    @Override
    public Object clone() {
        TreeMap<K, V> copy = (TreeMap<K, V>) shallowCopy();
        copy.tree = new RedBlackTree<>();
        copy.size = 0;
        copy.appendAll(this);
        return copy;
    }

    @Override
    final TreeRange<K, V> asRange() {
        return new TreeRange<>(this, null, null, false);
    }

    @Override
    final int entryCount() {
        return size;
    }

    @Override
    final Runnable checkpoint(int additions) {
        int saved = modCount;
        return () -> modCount = saved;
    }

    @Override
    final <T> Iterator<T> cursor(int part) {
        return cursor(part, end(false), null, true);
    }

    /** Walks from {@code first} up to and including {@code last}, or to the end if that is null. */
    final <T> Iterator<T> cursor(int part, RedBlackTree.Node<K, V> first,
            RedBlackTree.Node<K, V> last, boolean forwards) {
        return new EntryCursor<RedBlackTree.Node<K, V>, T>(part, first, modCount) {
            @Override
            int modCount() {
                return modCount;
            }

            @Override
            RedBlackTree.Node<K, V> after(RedBlackTree.Node<K, V> node) {
                return node == last ? null : node.neighbour(forwards);
            }

            @Override
            void delete(RedBlackTree.Node<K, V> node) {
                TreeMap.this.delete(node);
            }
        };
    }
}
