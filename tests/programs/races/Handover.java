// oracle: none
// takt: -Xmx2m
import java.util.concurrent.atomic.AtomicReferenceArray;

/** Threads pass trees to each other through the heap while several workers mark it. */
public class Handover {
    private static final int DEPTH = 4;
    private static final int SLOTS = 128;

    private record Node(Node left, Node right, int value) {}

    public static void main(String[] args) throws InterruptedException {
        AtomicReferenceArray<Node> shelf = new AtomicReferenceArray<>(SLOTS);
        for (int i = 0; i < SLOTS; i++) {
            shelf.set(i, tree(DEPTH, i));
        }
        int[] rounds = new int[Race.THREADS];
        Race.repeat(thread -> {
            int round = ++rounds[thread];
            Node held = tree(DEPTH, round);
            for (int i = 0; i < 4; i++) {
                held = shelf.getAndSet((round * 31 + i * 17 + thread) % SLOTS, held);
            }
            Race.check(count(held, held.value) == 31, "a tree held only by a stack is whole");
        });
        for (int i = 0; i < SLOTS; i++) {
            Race.check(count(shelf.get(i), shelf.get(i).value) == 31, "a stored tree is whole");
        }
    }

    private static Node tree(int depth, int value) {
        return depth < 0 ? null : new Node(tree(depth - 1, value), tree(depth - 1, value), value);
    }

    private static int count(Node node, int value) {
        return node == null || node.value != value
                ? 0
                : 1 + count(node.left, value) + count(node.right, value);
    }
}
