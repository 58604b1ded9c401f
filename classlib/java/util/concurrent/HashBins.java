package java.util.concurrent;

import java.util.Iterator;
import java.util.NoSuchElementException;
import takt.internal.Atomics;

/**
 * The table of a ConcurrentHashMap, for any number of readers and one writer at a time. It never
 * grows in place: a larger table is built aside, so readers of this one are not disturbed and a
 * denial changes nothing. When a table grows and where a node goes in its bin are chosen to give
 * OpenJDK's iteration order, on which programs have come to rely.
 */
final class HashBins<K, V> {
    static final int LARGEST = 1 << 30;

    /** A bin that outgrows this is crowded; in a small table it makes the table grow instead. */
    private static final int LONG_BIN = 8;

    private static final int SHORT_BIN = 6;
    private static final int SMALL_TABLE = 64;

    /** A key and its value. A node that has been unlinked still leads to the rest of its bin. */
    static final class Node<K, V> {
        final int hash;
        final K key;
        volatile V value;
        volatile Node<K, V> next;

        Node(int hash, K key, V value) {
            this.hash = hash;
            this.key = key;
            this.value = value;
        }

        Node<K, V> copy() {
            return new Node<>(hash, key, value);
        }
    }

    /** Visits the nodes that were in the table at its start, and perhaps later ones. */
    static final class Walk<K, V> implements Iterator<Node<K, V>> {
        private final ConcurrentHashMap<K, V> map;
        private final HashBins<K, V> bins;
        private int index;
        private Node<K, V> position;
        private Node<K, V> upcoming;

        Walk(ConcurrentHashMap<K, V> map) {
            this.map = map;
            bins = map.bins;
            if (bins != null) {
                advance();
            }
        }

        private void advance() {
            do {
                Node<K, V> node = position == null ? null : position.next;
                while (node == null && index < bins.heads.length) {
                    node = bins.head(index++);
                }
                position = node;
                // If the map has moved on to a larger table, that one has the current value.
                HashBins<K, V> current = map.bins;
                upcoming = node == null || current == bins
                        ? node
                        : current.find(node.key, node.hash);
            } while (upcoming == null && position != null);
        }

        @Override
        public boolean hasNext() {
            return upcoming != null;
        }

        @Override
        public Node<K, V> next() {
            Node<K, V> node = upcoming;
            if (node == null) {
                throw new NoSuchElementException();
            }
            advance();
            return node;
        }
    }

    private final Node<K, V>[] heads;

    /** A bit for each crowded bin, which takes new nodes at its front. Null in a small table. */
    private final long[] crowded;

    volatile int count;

    @SuppressWarnings("unchecked")
    HashBins(int length) {
        heads = (Node<K, V>[]) new Node<?, ?>[length];
        crowded = length < SMALL_TABLE ? null : new long[length / Long.SIZE];
    }

    static int hash(Object key) {
        int code = key.hashCode();
        return code ^ (code >>> 16);
    }

    /** The least power of two that is at least this. */
    static int lengthFor(long wanted) {
        if (wanted >= LARGEST) {
            return LARGEST;
        }
        return wanted <= 1 ? 1 : Integer.highestOneBit((int) wanted - 1) << 1;
    }

    /** The length that a table should have room for before it takes this many keys at once. */
    static int roomFor(int keys) {
        return lengthFor(keys + keys / 2 + 1L);
    }

    @SuppressWarnings("unchecked")
    private Node<K, V> head(int index) {
        return (Node<K, V>) Atomics.getReference(heads, Atomics.ARRAY_BASE + 4L * index);
    }

    private void setHead(int index, Node<K, V> node) {
        Atomics.setReference(heads, Atomics.ARRAY_BASE + 4L * index, node);
    }

    @SuppressWarnings("unchecked")
    Node<K, V> find(Object key, int hash) {
        long offset = Atomics.ARRAY_BASE + 4L * (hash & (heads.length - 1));
        Node<K, V> node = (Node<K, V>) Atomics.getReference(heads, offset);
        while (node != null && !(node.hash == hash && (node.key == key || key.equals(node.key)))) {
            node = node.next;
        }
        return node;
    }

    private boolean isCrowded(int index) {
        return crowded != null && (crowded[index / Long.SIZE] & 1L << index) != 0;
    }

    private void setCrowded(int index, boolean on) {
        if (isCrowded(index) != on) {
            crowded[index / Long.SIZE] ^= 1L << index;
        }
    }

    private int binLength(int index) {
        int length = 0;
        for (Node<K, V> node = heads[index]; node != null; node = node.next) {
            length++;
        }
        return length;
    }

    private int threshold() {
        return heads.length == LARGEST ? Integer.MAX_VALUE : heads.length - heads.length / 4;
    }

    /** Whether this many new keys, wherever they fall, can be added without allocating. */
    boolean surelyFits(int keys) {
        return (long) count + keys < threshold() && (crowded != null || count + keys <= LONG_BIN);
    }

    /** Adds a node with a new key. Returns this table, or else its larger successor. */
    HashBins<K, V> add(Node<K, V> node) {
        int index = node.hash & (heads.length - 1);
        boolean tooSmall = crowded == null && count >= LONG_BIN && binLength(index) >= LONG_BIN;
        if (!tooSmall && count + 1 < threshold()) {
            link(node, index);
            return this;
        }
        HashBins<K, V> draft = copy(index, index + 1);
        draft.link(node, index);
        return draft.withRoom(tooSmall ? roomFor(2 * heads.length) : draft.count + 1);
    }

    private void link(Node<K, V> node, int index) {
        Node<K, V> last = heads[index];
        if (last == null || isCrowded(index)) {
            node.next = last;
            setHead(index, node);
        } else {
            int length = 1;
            for (; last.next != null; last = last.next) {
                length++;
            }
            last.next = node;
            if (length >= LONG_BIN && crowded != null) {
                setCrowded(index, true);
            }
        }
        count++;
    }

    void unlink(Node<K, V> node) {
        int index = node.hash & (heads.length - 1);
        Node<K, V> previous = heads[index];
        if (previous == node) {
            setHead(index, node.next);
        } else {
            while (previous.next != node) {
                previous = previous.next;
            }
            previous.next = node.next;
        }
        count--;
        if (isCrowded(index) && binLength(index) < SHORT_BIN) {
            setCrowded(index, false);
        }
    }

    void clear() {
        for (int i = 0; i < heads.length; i++) {
            if (heads[i] != null) {
                setHead(i, null);
                setCrowded(i, false);
            }
        }
        count = 0;
    }

    /** A copy in which any bin may be changed. */
    HashBins<K, V> copy() {
        return copy(0, heads.length);
    }

    /** A copy that has its own nodes in a range of bins, and shares the others. */
    private HashBins<K, V> copy(int from, int to) {
        HashBins<K, V> copy = new HashBins<>(heads.length);
        System.arraycopy(heads, 0, copy.heads, 0, heads.length);
        if (crowded != null) {
            System.arraycopy(crowded, 0, copy.crowded, 0, crowded.length);
        }
        for (int i = from; i < to; i++) {
            copy.heads[i] = copyChain(heads[i], 0, 0);
        }
        copy.count = count;
        return copy;
    }

    /** Copies, in order, the nodes whose hash has these bits under the mask. */
    private static <K, V> Node<K, V> copyChain(Node<K, V> chain, int mask, int bits) {
        Node<K, V> first = null;
        Node<K, V> last = null;
        for (Node<K, V> node = chain; node != null; node = node.next) {
            if ((node.hash & mask) == bits) {
                Node<K, V> copy = node.copy();
                if (last == null) {
                    first = copy;
                } else {
                    last.next = copy;
                }
                last = copy;
            }
        }
        return first;
    }

    /** This table, or one doubled until its threshold is at least {@code room}. */
    HashBins<K, V> withRoom(int room) {
        HashBins<K, V> bins = this;
        while (bins.threshold() < room) {
            HashBins<K, V> larger = new HashBins<>(2 * bins.heads.length);
            for (int i = 0; i < bins.heads.length; i++) {
                if (bins.heads[i] != null) {
                    bins.split(i, larger);
                }
            }
            larger.count = count;
            bins = larger;
        }
        return bins;
    }

    private void split(int index, HashBins<K, V> larger) {
        int bit = heads.length;
        Node<K, V> first = heads[index];
        if (first.next != null && isCrowded(index)) {
            for (int half = 0; half <= bit; half += bit) {
                larger.heads[index + half] = copyChain(first, bit, half);
                larger.setCrowded(index + half, larger.binLength(index + half) > SHORT_BIN);
            }
            return;
        }
        // The end of the chain that goes to one bin is shared; the nodes before it are copied.
        Node<K, V> shared = first;
        for (Node<K, V> node = first.next; node != null; node = node.next) {
            if (((node.hash ^ shared.hash) & bit) != 0) {
                shared = node;
            }
        }
        larger.heads[index + (shared.hash & bit)] = shared;
        for (Node<K, V> node = first; node != shared; node = node.next) {
            Node<K, V> copy = node.copy();
            copy.next = larger.heads[index + (node.hash & bit)];
            larger.heads[index + (node.hash & bit)] = copy;
        }
    }
}
