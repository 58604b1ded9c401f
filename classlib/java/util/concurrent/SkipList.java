package java.util.concurrent;

import java.util.Comparator;
import java.util.Objects;
import takt.internal.Atomics;

/**
 * Pugh's skip list, for any number of readers and one writer at a time, who holds its monitor. A
 * removed node loses its value but keeps its links, so a reader that stands on it finds its way on.
 */
final class SkipList<K, V> {
    private static final int MOST_LANES = 15;

    /** A key and its value. One node in four also lies on an express lane, and so on upwards. */
    static final class Node<K, V> {
        final K key;
        volatile V value;
        volatile Node<K, V> next;
        final Node<K, V>[] lanes;

        @SuppressWarnings("unchecked")
        Node(K key, V value, int laneCount) {
            this.key = key;
            this.value = value;
            lanes = laneCount == 0 ? null : (Node<K, V>[]) new Node<?, ?>[laneCount];
        }

        void setLane(int lane, Node<K, V> node) {
            Atomics.setReference(lanes, Atomics.ARRAY_BASE + 4L * lane, node);
        }
    }

    final Comparator<? super K> comparator;
    private final Node<K, V> head = new Node<>(null, null, MOST_LANES);
    private volatile int lanesInUse;
    volatile int size;

    /** A fixed seed makes every run of a program alike. Races on it do no harm. */
    private int random = 0x2545f491;

    SkipList(Comparator<? super K> comparator) {
        this.comparator = comparator;
    }

    @SuppressWarnings("unchecked")
    int compare(Object left, K right) {
        return comparator == null
                ? ((Comparable<Object>) left).compareTo(right)
                : comparator.compare((K) left, right);
    }

    Node<K, V> newNode(K key, V value) {
        int bits = random;
        bits ^= bits << 13;
        bits ^= bits >>> 17;
        bits ^= bits << 5;
        random = bits;
        int laneCount = Math.min(Integer.numberOfTrailingZeros(bits) / 2, MOST_LANES);
        return new Node<>(Objects.requireNonNull(key), Objects.requireNonNull(value), laneCount);
    }

    /** Whether the node comes before the key; a null key lies beyond all others. */
    private boolean precedes(Node<K, V> node, Object key, boolean orEqual) {
        return node != null && (key == null || compare(key, node.key) > (orEqual ? -1 : 0));
    }

    /** The last node on a lane that precedes the key, or the head. */
    private Node<K, V> descend(Object key, boolean orEqual, int lowestLane) {
        Node<K, V> node = head;
        for (int lane = lanesInUse - 1; lane >= lowestLane; lane--) {
            Node<K, V> next = node.lanes[lane];
            while (precedes(next, key, orEqual)) {
                node = next;
                next = node.lanes[lane];
            }
        }
        return node;
    }

    private Node<K, V> predecessor(Object key, boolean orEqual) {
        Node<K, V> node = descend(key, orEqual, 0);
        for (Node<K, V> next = node.next; precedes(next, key, orEqual); next = node.next) {
            node = next;
        }
        return node;
    }

    /** The greatest node below the key, or at it; with a null key, the greatest of all. */
    Node<K, V> below(Object key, boolean inclusive) {
        Node<K, V> node = predecessor(key, inclusive);
        while (node != head && node.value == null) {
            node = predecessor(node.key, false);
        }
        return node == head ? null : node;
    }

    /** The least node above the key, or at it; with a null key, the least of all. */
    Node<K, V> above(Object key, boolean inclusive) {
        Node<K, V> node = key == null ? head.next : descend(key, !inclusive, 0).next;
        while (node != null
                && (node.value == null || key != null && precedes(node, key, !inclusive))) {
            node = node.next;
        }
        return node;
    }

    Node<K, V> find(Object key) {
        Node<K, V> node = above(Objects.requireNonNull(key), true);
        return node != null && compare(key, node.key) == 0 ? node : null;
    }

    /** Adds a node whose key is absent. */
    void link(Node<K, V> node) {
        Node<K, V> previous = predecessor(node.key, false);
        node.next = previous.next;
        previous.next = node;
        size++;
        int laneCount = node.lanes == null ? 0 : node.lanes.length;
        for (int lane = 0; lane < laneCount; lane++) {
            previous = descend(node.key, false, lane);
            node.lanes[lane] = previous.lanes[lane];
            previous.setLane(lane, node);
        }
        if (laneCount > lanesInUse) {
            lanesInUse = laneCount;
        }
    }

    void unlink(Node<K, V> node) {
        Node<K, V> previous = predecessor(node.key, false);
        for (int lane = node.lanes == null ? -1 : node.lanes.length - 1; lane >= 0; lane--) {
            descend(node.key, false, lane).setLane(lane, node.lanes[lane]);
        }
        node.value = null;
        previous.next = node.next;
        size--;
    }

    void clear() {
        for (int lane = MOST_LANES - 1; lane >= 0; lane--) {
            head.setLane(lane, null);
        }
        for (Node<K, V> node = head.next; node != null; node = node.next) {
            node.value = null;
        }
        head.next = null;
        size = 0;
    }
}
