import java.util.concurrent.Callable;

/** Starts and observes threads without relying on how long anything takes. */
final class Run {
    /** Code that may throw anything. */
    interface Body {
        void run() throws Exception;
    }

    /** The work of one of several threads. */
    interface Part {
        void run(int index) throws Exception;
    }

    private Run() {}

    /** A failure ends the whole program with status 70. */
    static Thread start(Body body) {
        Thread thread = new Thread(() -> {
            try {
                body.run();
            } catch (Throwable thrown) {
                thrown.printStackTrace();
                Runtime.getRuntime().halt(70);
            }
        });
        thread.start();
        return thread;
    }

    /** Starts a thread, and returns once it is in this state. */
    static Thread until(Thread.State state, Body body) {
        Thread thread = start(body);
        awaitState(thread, state);
        return thread;
    }

    static void awaitState(Thread thread, Thread.State state) {
        for (Thread.State seen = thread.getState(); seen != state; seen = thread.getState()) {
            if (seen == Thread.State.TERMINATED) {
                throw new AssertionError("the thread ended before it was " + state);
            }
            Thread.yield();
        }
    }

    static void together(int count, Part part) throws InterruptedException {
        Thread[] threads = new Thread[count];
        for (int i = 0; i < count; i++) {
            int index = i;
            threads[i] = start(() -> part.run(index));
        }
        for (Thread thread : threads) {
            thread.join();
        }
    }

    /** Prints the result, or the class of what was thrown. */
    static void show(String label, Callable<?> body) {
        String outcome;
        try {
            outcome = String.valueOf(body.call());
        } catch (Throwable thrown) {
            outcome = thrown.getClass().getName();
        }
        System.out.println(label + ": " + outcome);
    }

    static void attempt(String label, Body body) {
        show(label, () -> {
            body.run();
            return "returned";
        });
    }
}
