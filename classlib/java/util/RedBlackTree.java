package java.util;

/**
 * The shape and balance of a red-black tree; its users do the comparing. Nothing here allocates,
 * and a node keeps its key for life, so entries stay valid when others are removed.
 */
final class RedBlackTree<K, V> {
    Node<K, V> root;

    /** The first node, or the last. */
    Node<K, V> end(boolean last) {
        return root == null ? null : root.outermost(last);
    }

    /** Hangs a new node into a free place below {@code parent}, which is null in an empty tree. */
    void attach(Node<K, V> node, Node<K, V> parent, boolean onLeft) {
        node.parent = parent;
        node.red = true;
        if (parent == null) {
            root = node;
        } else if (onLeft) {
            parent.left = node;
        } else {
            parent.right = node;
        }
        while (parent != null && parent.red) {
            Node<K, V> grandparent = parent.parent;
            boolean parentOnLeft = grandparent.left == parent;
            Node<K, V> uncle = parentOnLeft ? grandparent.right : grandparent.left;
            grandparent.red = true;
            if (uncle == null || !uncle.red) {
                if ((parent.left == node) != parentOnLeft) {
                    raise(node);
                    parent = node;
                }
                parent.red = false;
                raise(parent);
                break;
            }
            parent.red = false;
            uncle.red = false;
            node = grandparent;
            parent = node.parent;
        }
        root.red = false;
    }

    void detach(Node<K, V> node) {
        Node<K, V> orphan;
        Node<K, V> orphanParent;
        boolean lostBlack;
        if (node.left == null || node.right == null) {
            orphan = node.left != null ? node.left : node.right;
            orphanParent = node.parent;
            lostBlack = !node.red;
            replace(node, orphan);
        } else {
            // The successor leaves its own place and takes this node's, colour and all.
            Node<K, V> heir = node.right.outermost(false);
            orphan = heir.right;
            orphanParent = heir.parent == node ? heir : heir.parent;
            lostBlack = !heir.red;
            replace(heir, orphan);
            replace(node, heir);
            heir.red = node.red;
            heir.left = node.left;
            heir.left.parent = heir;
            heir.right = node.right;
            if (heir.right != null) {
                heir.right.parent = heir;
            }
        }
        node.left = null;
        node.right = null;
        node.parent = null;
        if (lostBlack) {
            restoreBlack(orphan, orphanParent);
        }
    }

    /** Rebalances when the paths through {@code node}, which may be null, lack one black node. */
    private void restoreBlack(Node<K, V> node, Node<K, V> parent) {
        while (parent != null && !isRed(node)) {
            boolean onLeft = parent.left == node;
            Node<K, V> sibling = onLeft ? parent.right : parent.left;
            if (sibling.red) {
                sibling.red = false;
                parent.red = true;
                raise(sibling);
                sibling = onLeft ? parent.right : parent.left;
            }
            Node<K, V> near = onLeft ? sibling.left : sibling.right;
            Node<K, V> far = onLeft ? sibling.right : sibling.left;
            if (isRed(near) || isRed(far)) {
                if (!isRed(far)) {
                    raise(near);
                    far = sibling;
                    sibling = near;
                }
                sibling.red = parent.red;
                parent.red = false;
                far.red = false;
                raise(sibling);
                return;
            }
            sibling.red = true;
            node = parent;
            parent = node.parent;
        }
        if (node != null) {
            node.red = false;
        }
    }

    private static boolean isRed(Node<?, ?> node) {
        return node != null && node.red;
    }

    /** Rotates a node above its parent. */
    private void raise(Node<K, V> node) {
        Node<K, V> parent = node.parent;
        Node<K, V> inner;
        if (parent.left == node) {
            inner = node.right;
            parent.left = inner;
            node.right = parent;
        } else {
            inner = node.left;
            parent.right = inner;
            node.left = parent;
        }
        if (inner != null) {
            inner.parent = parent;
        }
        replace(parent, node);
        parent.parent = node;
    }

    private void replace(Node<K, V> old, Node<K, V> node) {
        Node<K, V> parent = old.parent;
        if (parent == null) {
            root = node;
        } else if (parent.left == old) {
            parent.left = node;
        } else {
            parent.right = node;
        }
        if (node != null) {
            node.parent = parent;
        }
    }

    static class Node<K, V> extends MapEntry<K, V> {
        Node<K, V> left;
        Node<K, V> right;
        Node<K, V> parent;
        boolean red;

        Node(K key, V value) {
            this.key = key;
            this.value = value;
        }

        final Node<K, V> outermost(boolean rightwards) {
            Node<K, V> node = this;
            for (Node<K, V> child = this; child != null;
            child = rightwards ? child.right : child.left) {
                node = child;
            }
            return node;
        }

        /** The next node in order, or the previous one; null at the end. */
        final Node<K, V> neighbour(boolean forwards) {
            Node<K, V> child = forwards ? right : left;
            if (child != null) {
                return child.outermost(!forwards);
            }
            Node<K, V> node = this;
            while (node.parent != null
                    && node == (forwards ? node.parent.right : node.parent.left)) {
                node = node.parent;
            }
            return node.parent;
        }
    }
}
