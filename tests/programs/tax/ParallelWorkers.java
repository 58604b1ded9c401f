// oracle: none
// takt: --clock=virtual --gc-schedule=tax-and-spend -Xmx8m --cpus=4 --gc-threads=4
// takt: --clock=virtual --gc-schedule=tax-and-spend -Xmx8m --cpus=4 --gc-threads=4 --gc=treadmill
import takt.Memory;

/** Four background threads finish a cycle sooner than the one that three hogs leave room for. */
public class ParallelWorkers {
    private static final int DEPTH = 15;

    private record Node(Node left, Node right, int number) {}

    public static void main(String[] args) throws InterruptedException {
        Node tree = grow(DEPTH, 1);
        timeCycle();
        long together = timeCycle();
        Hog[] hogs = {new Hog(9), new Hog(9), new Hog(9)};
        long alone = timeCycle();
        for (Hog hog : hogs) {
            hog.release();
        }
        Expect.between("the speed-up", 2, 4.4, (double) alone / together);
        Expect.count("nodes in their places", (2 << DEPTH) - 1, countIntact(tree, 1));
        Expect.count("panics", 0, Memory.panics());
    }

    /** Allocates until a cycle starts, and leaves that to the background threads. */
    private static long timeCycle() {
        Garbage garbage = new Garbage(1);
        long work = Memory.workNanos();
        long cycles = Memory.cycles();
        while (Memory.workNanos() == work) {
            garbage.make(10);
        }
        long start = System.nanoTime();
        while (Memory.cycles() == cycles) {
            Time.sleep(100 * Time.US);
        }
        return System.nanoTime() - start;
    }

    private static Node grow(int depth, int number) {
        return depth < 0
                ? null
                : new Node(grow(depth - 1, 2 * number), grow(depth - 1, 2 * number + 1), number);
    }

    private static int countIntact(Node node, int number) {
        if (node == null || node.number != number) {
            return 0;
        }
        return 1 + countIntact(node.left, 2 * number) + countIntact(node.right, 2 * number + 1);
    }
}
