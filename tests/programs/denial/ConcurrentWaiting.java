// oracle: none
import static java.util.concurrent.TimeUnit.DAYS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.*;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.*;
import java.util.function.Supplier;
import takt.Denials;
import takt.NoNonCriticalMemoryException;

/** Locking and waiting are never denied, and a denial loses no task, wake-up or interrupt. */
public class ConcurrentWaiting {
    interface Body {
        void run() throws Exception;
    }

    static void check(boolean holds, String what) {
        if (!holds) {
            throw new AssertionError(what);
        }
    }

    static boolean isDenied(int nth, Body body) throws Exception {
        Denials.denyNth(nth);
        try {
            body.run();
            return false;
        } catch (NoNonCriticalMemoryException denial) {
            return true;
        } catch (InterruptedException | TimeoutException ordinaryEnd) {
            return false;
        } finally {
            Denials.denyNth(0);
        }
    }

    static void neverDenied(String name, Body body) throws Exception {
        check(!isDenied(1, body), name + " was denied");
    }

    static Future<Boolean> waiting(Callable<Boolean> body) {
        FutureTask<Boolean> task = new FutureTask<>(body);
        Thread thread = new Thread(task);
        thread.start();
        while (thread.getState() != Thread.State.WAITING && !task.isDone()) {
            Thread.yield();
        }
        return task;
    }

    static void waits() throws Exception {
        ReentrantLock lock = new ReentrantLock();
        Condition condition = lock.newCondition();
        neverDenied("lock", lock::lock);
        neverDenied("condition", () -> condition.await(1, MILLISECONDS));
        Future<Boolean> contender = waiting(() -> isDenied(1, lock::lock));
        neverDenied("unlock", lock::unlock);
        check(!contender.get(), "a contended lock was denied");
        Lock read = new ReentrantReadWriteLock().readLock();
        for (int i = 0; i < 5; i++) {
            check(!waiting(() -> isDenied(1, read::lock)).get(), "a reader was denied");
        }
        Semaphore semaphore = new Semaphore(0);
        neverDenied("semaphore", () -> semaphore.tryAcquire(1, MILLISECONDS));
        CyclicBarrier barrier = new CyclicBarrier(1);
        neverDenied("barrier", barrier::await);
        Exchanger<String> exchanger = new Exchanger<>();
        neverDenied("exchanger", () -> exchanger.exchange("x", 1, MILLISECONDS));
        Future<String> future = new CompletableFuture<>();
        neverDenied("future", () -> future.get(1, MILLISECONDS));
        BlockingQueue<String> direct = new SynchronousQueue<>();
        neverDenied("hand-off", () -> direct.offer("x", 1, MILLISECONDS));
        BlockingQueue<String> ring = new ArrayBlockingQueue<>(8, true);
        neverDenied("array queue", () -> {
            for (int i = 0; i < 9; i++) {
                ring.offer("x", 1, MILLISECONDS);
            }
            ring.take();
        });
        Thread.currentThread().interrupt();
        neverDenied("interruption", () -> Thread.sleep(1000));
    }

    /** The first putter is woken and then denied; the room must go to the second. */
    static void wakeUpIsPassedOn() throws Exception {
        BlockingQueue<String> queue = new LinkedBlockingQueue<>(1);
        queue.add("first");
        Future<Boolean> denied = waiting(() -> isDenied(1, () -> queue.put("denied")));
        Future<Boolean> granted = waiting(() -> isDenied(0, () -> queue.put("granted")));
        queue.take();
        check(!granted.get() && queue.take().equals("granted"), "the second putter is stuck");
        check(denied.get() && queue.isEmpty(), "the first putter was not denied");
    }

    static void deniedTasksDoNotRun(Supplier<ExecutorService> make) throws Exception {
        boolean denied = true;
        for (int nth = 1; denied; nth++) {
            ExecutorService pool = make.get();
            AtomicInteger runs = new AtomicInteger();
            Callable<Integer> task = runs::incrementAndGet;
            denied = isDenied(nth, () -> pool.submit(task));
            check(denied || nth > 1, "submit allocated nothing");
            pool.submit(task);
            pool.shutdown();
            check(pool.awaitTermination(1, DAYS), "the pool does not end");
            check(runs.get() == (denied ? 1 : 2), pool + " ran " + runs + " at denial " + nth);
        }
    }

    static void stages() throws Exception {
        CompletableFuture<Integer> source = new CompletableFuture<>();
        CompletableFuture<String> text = source.thenApply(Object::toString);
        neverDenied("dependents", () -> source.complete(7));
        check(text.join().equals("7"), "a dependent failed");
        List<Future<String>> results = new ArrayList<>(1);
        int nth = 1;
        while (isDenied(nth, () -> results.add(source.thenApply(value -> "n" + value)))) {
            nth++;
        }
        check(results.get(0).get().equals("n7"), "a denial became the outcome of a stage");
        FutureTask<Object> task = new FutureTask<>(Object::new);
        check(isDenied(1, task::run) && !task.isDone(), "a denial became the outcome of a task");
        task.run();
        check(task.get() != null, "the task cannot be run again");
    }

    static void threadLocals() {
        List<ThreadLocal<String>> earlier = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            Sweep.each("ThreadLocal.set", () -> {
                earlier.add(new ThreadLocal<>());
                return earlier.get(earlier.size() - 1);
            }, local -> local.set("set"), local -> {
                String value = local.get();
                if (value == null) {
                    local.remove();
                }
                return String.valueOf(value);
            });
        }
        check(earlier.stream().allMatch(local -> "set".equals(local.get())), "a value was lost");
    }

    /** Every thread may be thrown the same denial, so none can leave anything in it. */
    static void denialIsImmutable() {
        Denials.denyNth(1);
        try {
            throw new AssertionError("not denied");
        } catch (NoNonCriticalMemoryException denial) {
            Error other = new Error();
            denial.addSuppressed(denial);
            denial.addSuppressed(other);
            denial.initCause(other);
            denial.setStackTrace(other.getStackTrace());
            denial.fillInStackTrace();
            check(denial.getCause() == null && denial.getSuppressed().length == 0
                    && denial.getStackTrace().length == 0, "the denial has changed");
        }
    }

    public static void main(String[] args) throws Exception {
        waits();
        wakeUpIsPassedOn();
        deniedTasksDoNotRun(() -> Executors.newFixedThreadPool(1));
        deniedTasksDoNotRun(Executors::newCachedThreadPool);
        deniedTasksDoNotRun(
                () -> new ThreadPoolExecutor(0, 1, 1, DAYS, new LinkedBlockingQueue<>()));
        deniedTasksDoNotRun(() -> Executors.newScheduledThreadPool(1));
        deniedTasksDoNotRun(() -> new ForkJoinPool(1));
        stages();
        threadLocals();
        denialIsImmutable();
    }
}
