import java.util.Arrays;
import java.util.concurrent.CountDownLatch;

/** States, settings and what a new thread inherits. */
public class LifeCycle {
    static volatile boolean proceed;

    static void states() throws Exception {
        Object monitor = new Object();
        Thread thread = new Thread(() -> {
            while (!proceed) {
                Thread.onSpinWait();
            }
            synchronized (monitor) {
                Run.attempt("wait", monitor::wait);
            }
            Run.attempt("sleep", () -> Thread.sleep(1_000_000));
        }, "subject");
        System.out.println(thread.getState() + " " + thread.isAlive() + " " + thread);
        thread.join();
        synchronized (monitor) {
            thread.start();
            Run.awaitState(thread, Thread.State.RUNNABLE);
            Run.attempt("second start", thread::start);
            Run.attempt("late setDaemon", () -> thread.setDaemon(true));
            proceed = true;
            Run.awaitState(thread, Thread.State.BLOCKED);
        }
        Run.awaitState(thread, Thread.State.WAITING);
        thread.setName("renamed");
        thread.setPriority(7); // A lower one would starve under fixed priorities.
        thread.join(5);
        System.out.println(thread.isAlive() + " " + thread);
        synchronized (monitor) {
            monitor.notify();
        }
        Run.awaitState(thread, Thread.State.TIMED_WAITING);
        thread.interrupt();
        thread.join();
        System.out.println(thread.getState() + " " + thread.isAlive() + " " + thread + " "
                + thread.getThreadGroup() + " " + thread.getStackTrace().length);
        Run.attempt("restart", thread::start);
    }

    static void inheritance() throws Exception {
        Thread parent = new Thread(() -> {
            Thread child = new Thread("child");
            System.out.println(child.isDaemon() + " " + child.getPriority() + " "
                    + child.getContextClassLoader());
        });
        System.out.println(parent.getContextClassLoader() == ClassLoader.getSystemClassLoader());
        parent.setDaemon(true);
        parent.setPriority(Thread.MAX_PRIORITY);
        parent.setContextClassLoader(null);
        parent.start();
        parent.join();
    }

    static void waitHere(CountDownLatch latch) throws InterruptedException {
        latch.await();
    }

    static void traces() throws Exception {
        CountDownLatch latch = new CountDownLatch(1);
        Thread thread = Run.until(Thread.State.WAITING, () -> waitHere(latch));
        for (StackTraceElement frame : thread.getStackTrace()) {
            if (frame.getMethodName().equals("waitHere")) {
                System.out.println(frame.getFileName() + ":" + frame.getLineNumber());
            }
        }
        System.out.println("listed " + Thread.getAllStackTraces().containsKey(thread));
        latch.countDown();
        thread.join();
        for (StackTraceElement frame : Thread.currentThread().getStackTrace()) {
            System.out.println(frame.getClassName() + "." + frame.getMethodName());
        }
        Run.start(() -> {
            StackTraceElement[] trace = new Throwable().getStackTrace();
            System.out.println("outermost " + trace[trace.length - 1].getMethodName());
        }).join();
    }

    static void groups() throws Exception {
        ThreadGroup outer = new ThreadGroup("outer");
        ThreadGroup inner = new ThreadGroup(outer, "inner");
        outer.setMaxPriority(4);
        Runnable sleeper = () -> {
            try {
                Thread.sleep(1_000_000);
            } catch (InterruptedException expected) {
                return;
            }
        };
        Thread[] members = {new Thread(inner, sleeper, "b"), new Thread(outer, sleeper, "a")};
        for (Thread member : members) {
            member.start();
        }
        Thread[] listed = new Thread[3];
        System.out.println(outer.enumerate(listed) + " " + Arrays.toString(listed));
        System.out.println(outer.enumerate(listed, false) + " " + outer.activeGroupCount() + " "
                + outer.parentOf(inner) + " " + inner.parentOf(outer) + " " + outer.getParent());
        outer.list();
        outer.interrupt();
        for (Thread member : members) {
            member.join();
        }
        System.out.println("active " + outer.activeCount());
    }

    public static void main(String[] args) throws Exception {
        Thread main = Thread.currentThread();
        System.out.println(main + " " + main.getId() + " " + main.isDaemon() + " " + main.isAlive()
                + " " + main.getState() + " " + Thread.activeCount());
        System.out.println(new Thread().getName() + " " + new Thread().getName());
        Run.attempt("priority 11", () -> main.setPriority(11));
        Run.attempt("null name", () -> main.setName(null));
        Run.attempt("negative sleep", () -> Thread.sleep(-1));
        Run.attempt("negative join", () -> main.join(-1));
        states();
        inheritance();
        traces();
        groups();
        CountDownLatch all = new CountDownLatch(150);
        Run.together(150, index -> {
            all.countDown();
            all.await();
        });
        System.out.println("150 at once, then " + all.getCount());
    }
}
