package java.util;

import takt.internal.VM;

/**
 * A search tree over one long bucket of a {@link HashMap}, so that colliding keys do not make it
 * quadratic. It stands first in the bucket, and the real nodes stay chained behind it. The chain
 * is kept in the order that OpenJDK iterates in: the root first, a new node after its parent.
 */
final class BucketTree<K, V> extends HashMap.Node<K, V> {
    /** When the table grows, a bucket of at most this many nodes goes back to a plain chain. */
    private static final int SHORT_BUCKET = 6;

    private final RedBlackTree<HashMap.Node<K, V>, Void> tree = new RedBlackTree<>();
    private Place<K, V> first;

    /** Whether keys of different classes have shared a hash, so that compareTo is no guide. */
    private boolean mixed;

    private BucketTree() {
        super(0, null, null);
    }

    /**
     * Indexes a chain. The map has already changed, so this short or replacing step is critical.
     */
    static <K, V> BucketTree<K, V> over(HashMap.Node<K, V> chain) {
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            BucketTree<K, V> bucket = new BucketTree<>();
            Place<K, V> last = null;
            for (HashMap.Node<K, V> node = chain; node != null;) {
                HashMap.Node<K, V> following = node.next;
                Place<K, V> place = new Place<>(node);
                bucket.attach(place);
                bucket.linkAfter(last, place);
                last = place;
                node = following;
            }
            bucket.leadWithRoot();
            return bucket;
        } finally {
            VM.swapRegion(region);
        }
    }

    /** What heads a bucket that got {@code chain} from this one, which may be all of it. */
    HashMap.Node<K, V> afterSplit(HashMap.Node<K, V> chain, boolean whole) {
        int length = 0;
        for (HashMap.Node<K, V> node = chain; node != null; node = node.next) {
            length++;
        }
        if (length <= SHORT_BUCKET) {
            return chain;
        }
        return whole ? this : over(chain);
    }

    HashMap.Node<K, V> find(int hash, Object key) {
        Place<K, V> place = search(tree.root, hash, key, null);
        return place == null ? null : place.key;
    }

    /** Looks for an equal key, or for exactly {@code target} if that is given. */
    private Place<K, V> search(RedBlackTree.Node<HashMap.Node<K, V>, Void> from, int hash,
            Object key, HashMap.Node<K, V> target) {
        while (from != null) {
            HashMap.Node<K, V> node = from.key;
            if (target != null ? node == target : node.hash == hash
                    && Objects.equals(key, node.key)) {
                return (Place<K, V>) from;
            }
            int side = compare(hash, key, node);
            if (side == 0) {
                Place<K, V> found = search(from.right, hash, key, target);
                if (found != null) {
                    return found;
                }
            }
            from = side > 0 ? from.right : from.left;
        }
        return null;
    }

    /** Which side of a node a key belongs on; 0 if it may be on either. */
    @SuppressWarnings("unchecked")
    private int compare(int hash, Object key, HashMap.Node<K, V> node) {
        if (hash != node.hash) {
            return hash < node.hash ? -1 : 1;
        }
        if (mixed || !(key instanceof Comparable) || !sameClass(key, node.key)) {
            return 0;
        }
        try {
            return ((Comparable<Object>) key).compareTo(node.key);
        } catch (ClassCastException comparesWithOthers) {
            return 0;
        }
    }

    private static boolean sameClass(Object left, Object right) {
        return left != null && right != null && left.getClass() == right.getClass();
    }

    void add(HashMap.Node<K, V> node) {
        Place<K, V> place = new Place<>(node);
        linkAfter(attach(place), place);
        leadWithRoot();
    }

    /** Puts a place into the tree, and returns the parent that it had before rebalancing. */
    private Place<K, V> attach(Place<K, V> place) {
        HashMap.Node<K, V> node = place.key;
        RedBlackTree.Node<HashMap.Node<K, V>, Void> parent = null;
        int side = 0;
        for (var at = tree.root; at != null; at = side > 0 ? at.right : at.left) {
            parent = at;
            mixed |= at.key.hash == node.hash && !sameClass(node.key, at.key.key);
            side = compare(node.hash, node.key, at.key);
        }
        tree.attach(place, parent, side <= 0);
        return (Place<K, V>) parent;
    }

    /** Returns what heads the bucket from now on. */
    HashMap.Node<K, V> remove(HashMap.Node<K, V> node, boolean mayReorder) {
        Place<K, V> place = search(tree.root, node.hash, node.key, node);
        // A key that has changed since it was put may not be where comparisons lead.
        for (Place<K, V> other = first; place == null; other = other.after) {
            if (other.key == node) {
                place = other;
            }
        }
        unlink(place);
        var root = tree.root;
        if (first == null
                || mayReorder
                        && (root.right == null || root.left == null || root.left.left == null)) {
            return next;
        }
        tree.detach(place);
        if (mayReorder) {
            leadWithRoot();
        }
        return this;
    }

    private void leadWithRoot() {
        Place<K, V> root = (Place<K, V>) tree.root;
        if (root != first) {
            unlink(root);
            linkAfter(null, root);
        }
    }

    private void linkAfter(Place<K, V> before, Place<K, V> place) {
        join(place, before == null ? first : before.after);
        join(before, place);
    }

    private void unlink(Place<K, V> place) {
        join(place.before, place.after);
    }

    /** Makes two places neighbours, in their own list and in the chain; null stands for an end. */
    private void join(Place<K, V> before, Place<K, V> after) {
        HashMap.Node<K, V> following = after == null ? null : after.key;
        if (before == null) {
            first = after;
            next = following;
        } else {
            before.after = after;
            before.key.next = following;
        }
        if (after != null) {
            after.before = before;
        }
    }

    /** A node's place in the tree. It also knows its neighbours, as the chain only runs forward. */
    private static final class Place<K, V> extends RedBlackTree.Node<HashMap.Node<K, V>, Void> {
        Place<K, V> before;
        Place<K, V> after;

        Place(HashMap.Node<K, V> node) {
            super(node, null);
        }
    }
}
