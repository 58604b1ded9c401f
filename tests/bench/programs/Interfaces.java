import java.util.Random;

/** Interface calls with many receiver types at each site: an expression tree is evaluated. */
public class Interfaces {
    interface Node {
        int evaluate(int x);

        default int size() {
            return 1;
        }
    }

    interface Pair extends Node {
        Node left();

        Node right();

        @Override
        default int size() {
            return 1 + left().size() + right().size();
        }
    }

    record Constant(int value) implements Node {
        @Override
        public int evaluate(int x) {
            return value;
        }
    }

    record Variable() implements Node {
        @Override
        public int evaluate(int x) {
            return x;
        }
    }

    record Sum(Node left, Node right) implements Pair {
        @Override
        public int evaluate(int x) {
            return left.evaluate(x) + right.evaluate(x);
        }
    }

    record Product(Node left, Node right) implements Pair {
        @Override
        public int evaluate(int x) {
            return left.evaluate(x) * right.evaluate(x);
        }
    }

    record Larger(Node left, Node right) implements Pair {
        @Override
        public int evaluate(int x) {
            return Math.max(left.evaluate(x), right.evaluate(x));
        }
    }

    static Node grow(Random random, int depth) {
        if (depth == 0) {
            return random.nextBoolean() ? new Variable() : new Constant(random.nextInt(100));
        }
        Node left = grow(random, depth - 1);
        Node right = grow(random, depth - 1);
        return switch (random.nextInt(3)) {
            case 0 -> new Sum(left, right);
            case 1 -> new Product(left, right);
            default -> new Larger(left, right);
        };
    }

    static long run() {
        Node tree = grow(new Random(1), 9);
        long sum = 0;
        for (int x = 0; x < 7_000; x++) {
            sum = sum * 31 + tree.evaluate(x);
            if (x % 4 == 0) {
                sum += tree.size();
            }
        }
        return sum;
    }

    public static void main(String[] args) throws Exception {
        Bench.time(Interfaces::run);
    }
}
