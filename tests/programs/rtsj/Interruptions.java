// oracle: none
// takt: --clock=virtual
import javax.realtime.AsynchronouslyInterruptedException;
import javax.realtime.Interruptible;
import javax.realtime.Timed;
import javax.realtime.WaitFreeWriteQueue;

/** Asynchronous interruption. */
public class Interruptions {
    private static volatile int progress;

    private interface Body {
        void run(AsynchronouslyInterruptedException exception) throws InterruptedException;
    }

    private static final class SlowToInitialise {
        static {
            try {
                compute(5);
            } catch (AsynchronouslyInterruptedException impossible) {
                throw new AssertionError("interrupted in an initialiser");
            }
            Log.at("initialised");
        }

        static void touch() {}
    }

    /** Can be interrupted throughout. */
    private static void compute(int millis) throws AsynchronouslyInterruptedException {
        long end = System.nanoTime() + millis * 1_000_000L;
        while (System.nanoTime() < end) {
            progress++;
        }
    }

    private static void computeLocked(int millis) throws AsynchronouslyInterruptedException {
        long end = System.nanoTime() + millis * 1_000_000L;
        synchronized (Interruptions.class) {
            while (System.nanoTime() < end) {
                progress++;
            }
            Log.at("unlocking");
        }
        while (true) {
            progress++;
        }
    }

    private static synchronized void computeSynchronized(int millis)
            throws AsynchronouslyInterruptedException {
        long end = System.nanoTime() + millis * 1_000_000L;
        while (System.nanoTime() < end) {
            progress++;
        }
    }

    /** The body itself is not interruptible, as it does not name the exception. */
    private static boolean run(AsynchronouslyInterruptedException exception, Body body) {
        return exception.doInterruptible(new Interruptible() {
            @Override
            public void run(AsynchronouslyInterruptedException own)
                    throws AsynchronouslyInterruptedException {
                perform(own);
            }

            private void perform(AsynchronouslyInterruptedException own) {
                try {
                    body.run(own);
                } catch (InterruptedException thrown) {
                    Interruptions.<RuntimeException>rethrow(thrown);
                }
            }

            @Override
            public void interruptAction(AsynchronouslyInterruptedException thrown) {
                Log.at(thrown == exception ? "action" : "foreign");
            }
        });
    }

    @SuppressWarnings("unchecked")
    private static <E extends Throwable> void rethrow(Throwable thrown) throws E {
        throw (E) thrown;
    }

    private static Timed after(int millis) {
        return new Timed(Tasks.ms(millis));
    }

    public static void main(String[] arguments) {
        delivery();
        control();
    }

    private static void delivery() {
        Check.realtimeRule("it is delivered in a method that names it, and absorbed", () -> {
            AsynchronouslyInterruptedException exception = new AsynchronouslyInterruptedException();
            Check.that("nothing to interrupt", !exception.fire());
            Thread target = Tasks.start(Tasks.LOW, () -> {
                Check.that("ran", run(exception, own -> compute(50)));
                compute(2);
                Tasks.sleep(1);
                Log.at("on");
            });
            Tasks.sleep(4);
            Check.that("in use", !run(exception, own -> Log.add("twice")));
            Check.that("fired once", exception.fire() && !exception.fire());
            target.join();
            Log.expect("action@4 on@7");
        });
        Check.rule("on a plain thread too; elsewhere it stays pending", () -> {
            run(after(2), own -> {
                Tasks.work(5);
                Log.at("worked");
                compute(50);
            });
            Log.expect("worked@5 action@5");
            Check.that("no interrupt is left", !Thread.interrupted());
        });
        Check.rule("not in synchronized code", () -> {
            run(after(2), own -> computeLocked(5));
            run(after(2), own -> {
                computeSynchronized(5);
                Log.at("returned");
                compute(50);
            });
            Log.expect("unlocking@5 action@5 returned@10 action@10");
        });
        Check.rule("not in a static initialiser", () -> {
            run(after(2), own -> {
                SlowToInitialise.touch();
                compute(50);
            });
            Log.expect("initialised@5 action@5");
        });
        Check.rule("in blocking calls; and catching it does not clear it", () -> {
            run(after(2), own -> {
                Check.thrown(Timed.class, () -> Thread.sleep(50));
                Check.thrown(Timed.class, () -> compute(50));
                Check.thrown(Timed.class, () -> Thread.currentThread().join());
                Check.thrown(Timed.class, () -> new WaitFreeWriteQueue(1).read());
                Check.that("cleared", own.clear() && !own.clear());
                compute(1);
                Thread.sleep(1);
                Log.at("on");
            });
            Log.expect("on@4");
        });
    }

    private static void control() {
        Check.rule("a disabled one waits until it is enabled", () -> {
            run(after(2), own -> {
                Check.that("disabled", own.isEnabled() && own.disable() && !own.disable());
                compute(5);
                Check.that("enabled", !own.isEnabled() && own.enable());
                compute(50);
            });
            Log.expect("action@5");
        });
        Check.rule("an outer one passes through an inner one", () -> {
            run(after(4), outer -> {
                run(after(1), inner -> compute(50));
                run(after(20), inner -> compute(50));
                compute(50);
            });
            Log.expect("action@1 foreign@4 action@4");
        });
        Check.rule("a time limit that is not reached leaves nothing behind", () -> {
            Timed timed = after(5);
            run(timed, own -> compute(1));
            compute(9);
            timed.resetTime(Tasks.fromNow(2));
            run(timed, own -> compute(50));
            Log.expect("action@12");
        });
        Check.rule("an ordinary interrupt outlasts it", () -> {
            run(after(1), own -> {
                Tasks.work(2);
                Thread.currentThread().interrupt();
                compute(50);
            });
            Check.that("still interrupted", Thread.interrupted());
        });
        Check.realtimeRule("interrupt makes the generic one pending", () -> {
            Thread target = Tasks.start(Tasks.LOW, () -> {
                try {
                    compute(50);
                } catch (AsynchronouslyInterruptedException thrown) {
                    Log.at(thrown == AsynchronouslyInterruptedException.getGeneric());
                    Check.thrown(thrown.getClass(), () -> compute(50));
                    Check.that("cleared", thrown.clear());
                }
                compute(1);
                Check.thrown(AsynchronouslyInterruptedException.class, () -> Thread.sleep(50));
                Thread.sleep(1);
                Log.at("on");
            });
            Tasks.sleep(3);
            target.interrupt();
            Tasks.sleep(3);
            target.interrupt();
            target.join();
            Log.expect("true@3 on@7");
        });
    }
}
