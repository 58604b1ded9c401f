/** Short-lived trees and arrays, beside a tree that stays alive. */
public class Allocation {
    static final class Tree {
        final Tree left;
        final Tree right;

        Tree(Tree left, Tree right) {
            this.left = left;
            this.right = right;
        }

        int count() {
            return left == null ? 1 : 1 + left.count() + right.count();
        }
    }

    static Tree grow(int depth) {
        return depth == 0 ? new Tree(null, null) : new Tree(grow(depth - 1), grow(depth - 1));
    }

    static long run() {
        Tree lasting = grow(15);
        long sum = 0;
        for (int depth = 4; depth <= 12; depth += 4) {
            for (int round = 0; round < 3 << 17 - depth; round++) {
                sum += grow(depth).count();
            }
        }
        int[][] recent = new int[256][];
        for (int i = 0; i < 1_300_000; i++) {
            recent[i & 255] = new int[i % 29];
            sum += recent[i & 255].length;
        }
        return sum + lasting.count();
    }

    public static void main(String[] args) throws Exception {
        Bench.time(Allocation::run);
    }
}
