/** Static, recursive and virtual calls. */
public class Calls {
    static class Counter {
        int count;

        int step(int amount) {
            count += amount;
            return count;
        }
    }

    static class Doubler extends Counter {
        @Override
        int step(int amount) {
            return super.step(2 * amount) ^ amount;
        }
    }

    static int fibonacci(int n) {
        return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
    }

    static int takeuchi(int x, int y, int z) {
        if (y >= x) {
            return z;
        }
        return takeuchi(takeuchi(x - 1, y, z), takeuchi(y - 1, z, x), takeuchi(z - 1, x, y));
    }

    static long hanoi(int discs, int from, int to, int spare, Counter moves) {
        if (discs == 0) {
            return 0;
        }
        long before = hanoi(discs - 1, from, spare, to, moves);
        return before + moves.step(from * 3 + to) + hanoi(discs - 1, spare, to, from, moves);
    }

    static long run() {
        long sum = fibonacci(31) + takeuchi(26, 18, 9);
        return sum + hanoi(18, 0, 1, 2, new Counter()) + hanoi(19, 0, 1, 2, new Doubler());
    }

    public static void main(String[] args) throws Exception {
        Bench.time(Calls::run);
    }
}
