// takt: -Xss128k
// stress: no

/** Marking neither recurses nor runs out of work list. */
public class DeepAndWideGraphs {
    static final int COUNT = 1_000_000;

    record Node(Node next, int value) {}

    public static void main(String[] args) {
        System.out.println("a long list: " + longList());
        System.out.println("a wide array: " + wideArray());
    }

    static long longList() {
        Node list = null;
        for (int i = 0; i < COUNT; i++) {
            list = new Node(list, i);
        }
        collectAndOverwrite();
        return sum(list);
    }

    static long wideArray() {
        Node[] all = new Node[COUNT / 4];
        for (int i = 0; i < all.length; i++) {
            all[i] = new Node(new Node(null, i), 1);
        }
        collectAndOverwrite();
        long sum = 0;
        for (Node node : all) {
            sum += sum(node);
        }
        return sum;
    }

    static void collectAndOverwrite() {
        System.gc();
        Heap.churn(16 << 20);
    }

    static long sum(Node list) {
        long sum = 0;
        for (Node node = list; node != null; node = node.next()) {
            sum += node.value();
        }
        return sum;
    }
}
