/** Every thread gets StackOverflowError, runs its finally blocks and lets go of its monitors. */
public class Overflows {
    static final Object SHARED = new Object();

    static final class Diver {
        int entered;
        int left;

        void plain() {
            entered++;
            try {
                plain();
            } finally {
                left++;
            }
        }

        synchronized void locked() {
            synchronized (SHARED) {
                locked();
            }
        }

        @Override
        public String toString() {
            return "deeper " + this;
        }

        String overflow(Runnable dive) {
            try {
                dive.run();
                return "returned";
            } catch (StackOverflowError expected) {
                return "caught";
            }
        }

        String all() {
            return overflow(this::plain) + " " + overflow(this::locked) + " "
                    + overflow(this::toString) + " " + overflow(this::plain)
                    + ", balanced " + (entered == left && entered > 100)
                    + ", holds " + (Thread.holdsLock(this) || Thread.holdsLock(SHARED));
        }
    }

    static int depthWithStack(long size) throws InterruptedException {
        Diver diver = new Diver();
        Thread thread = new Thread(null, () -> diver.overflow(diver::plain), "sized", size);
        thread.start();
        thread.join();
        return diver.entered;
    }

    public static void main(String[] args) throws Exception {
        System.out.println("main: " + new Diver().all());
        String[] results = new String[3];
        Run.together(3, index -> results[index] = new Diver().all());
        for (String result : results) {
            System.out.println("thread: " + result);
        }
        Thread dying = new Thread(new Diver()::locked);
        dying.setUncaughtExceptionHandler(
                (thread, thrown) -> System.out.println("uncaught " + thrown));
        dying.start();
        dying.join();
        synchronized (SHARED) {
            System.out.println("the monitor is free");
        }
        System.out.println("size matters " + (depthWithStack(4 << 20) > depthWithStack(256 << 10)));
        System.out.println("a tiny size still runs " + (depthWithStack(1) > 0));
    }
}
