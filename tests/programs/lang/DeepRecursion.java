// takt: -Xss256k
// java: -Xss512k
// stress: no
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/** Running out of stack is an ordinary error, on any thread and through the VM's own frames. */
public class DeepRecursion {
    static final Object lock = new Object();
    static int entered;
    static int left;

    static long plain(long a, double b) {
        return plain(a + 1, b) + 1;
    }

    static synchronized void guarded() {
        synchronized (lock) {
            entered++;
            try {
                guarded();
            } finally {
                left++;
            }
        }
    }

    static class Chain {
        final Chain next = new Chain();
    }

    record Loop(Object[] self) {
        static Loop make() {
            Object[] self = new Object[1];
            self[0] = new Loop(self);
            return (Loop) self[0];
        }

        @Override
        public String toString() {
            return "in " + self[0];
        }
    }

    static class Bottomless {
        static long value = plain(0, 0);
    }

    static Runnable again;

    static void reflect(Method self) throws Throwable {
        try {
            self.invoke(null, self);
        } catch (InvocationTargetException wrapped) {
            throw wrapped.getCause();
        }
    }

    /** Each frame near the top catches the error, and tries once more. */
    static int recover(int retries) {
        try {
            return recover(retries);
        } catch (StackOverflowError overflow) {
            if (left++ < retries) {
                return recover(retries);
            }
            return retries;
        }
    }

    static int depth(int remaining) {
        return remaining == 0 ? 0 : 1 + depth(remaining - 1);
    }

    static void overflowEveryWay() {
        Show.result("plain", () -> plain(0, 0));
        entered = 0;
        left = 0;
        Show.outcome("guarded", DeepRecursion::guarded);
        Show.values("unwound", entered == left, entered > 500, Thread.holdsLock(lock),
                Thread.holdsLock(DeepRecursion.class));
        Show.result("constructor", Chain::new);
        Show.result("concatenation", () -> Loop.make().toString());
        again = () -> again.run();
        Show.outcome("lambda", again::run);
        Show.outcome("reflection",
                () -> reflect(DeepRecursion.class.getDeclaredMethod("reflect", Method.class)));
        left = 0;
        Show.values("afterwards", recover(20), depth(1000));
    }

    public static void main(String[] args) throws InterruptedException {
        overflowEveryWay();
        Thread thread = new Thread(DeepRecursion::overflowEveryWay);
        thread.start();
        thread.join();
        Show.result("initialiser", () -> Bottomless.value);
        Show.result("initialiser again", () -> Bottomless.value);
    }
}
