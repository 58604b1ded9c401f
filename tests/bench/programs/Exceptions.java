/** Throwing through several frames and finally blocks, and exceptions that the VM raises. */
public class Exceptions {
    static class Rejected extends Exception {
        final int code;

        Rejected(int code, boolean withTrace) {
            super(null, null, false, withTrace);
            this.code = code;
        }
    }

    static int cleanups;

    static int descend(int depth, int value) throws Rejected {
        if (depth == 0) {
            if (value % 3 != 0) {
                throw new Rejected(value, value % 8 == 0);
            }
            return value;
        }
        try {
            return descend(depth - 1, value) + 1;
        } finally {
            cleanups++;
        }
    }

    static long run() {
        int[] divisors = {3, 0, 5};
        long sum = 0;
        for (int i = 0; i < 380_000; i++) {
            try {
                sum += descend(i % 6, i);
                sum += i / divisors[i & 3];
            } catch (Rejected rejected) {
                sum -= rejected.code;
            } catch (ArithmeticException | ArrayIndexOutOfBoundsException raised) {
                sum++;
            }
        }
        return sum + cleanups;
    }

    public static void main(String[] args) throws Exception {
        Bench.time(Exceptions::run);
    }
}
