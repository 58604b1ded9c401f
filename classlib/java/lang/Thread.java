package java.lang;

import java.io.PrintStream;
import java.util.HashMap;
import java.util.Map;
import takt.internal.Areas;
import takt.internal.ServiceThread;
import takt.internal.ThreadRole;
import takt.internal.Threads;
import takt.internal.Waits;

/** A thread of the program. The VM runs it; this class keeps its life cycle and its settings. */
public class Thread implements Runnable {
    public static final int MIN_PRIORITY = 1;
    public static final int NORM_PRIORITY = 5;
    public static final int MAX_PRIORITY = 10;

    /** The VM reports these by ordinal. */
    public enum State {
        NEW,
        RUNNABLE,
        BLOCKED,
        WAITING,
        TIMED_WAITING,
        TERMINATED
    }

    /** Is told of a throwable that ends a thread. */
    @FunctionalInterface
    public interface UncaughtExceptionHandler {
        void uncaughtException(Thread thread, Throwable thrown);
    }

    private static final int UNSTARTED = 0;
    private static final int ALIVE = 1;
    private static final int ENDED = 2;

    /**
     * Guards the counters and the list of live threads, which runs through all memory areas.
     * Nothing is allocated under it, so that no-heap threads cannot come to wait for the collector.
     */
    private static final Object REGISTRY = new Object();

    private static long lastId;
    private static int unnamedCount;
    private static int liveCount;
    private static Thread firstLive;
    private static Thread lastLive;
    private static volatile UncaughtExceptionHandler defaultHandler;

    /** Not constants, so that they exist before the heap is full. */
    private static String reportStart = "Exception in thread \"";

    private static String fullHeapReport = "java.lang.OutOfMemoryError\n";

    /** Null until a program asks for a thread's group. */
    static volatile ThreadGroup mainGroup;

    // The VM reads these five by name, and it alone writes the first.
    private int vmId;
    volatile boolean interrupted;
    int priority;
    boolean daemon;
    volatile String name;

    // What takt.internal.Scheduling keeps for the VM until the thread starts; 0 for none.
    private long vmDeadline;
    private long vmServer;

    /** Null stands for the main group. */
    private ThreadGroup group;

    private final long id = nextId();
    private volatile int life;
    private Runnable target;
    private long stackSize;
    private Thread previousLive;
    private Thread nextLive;
    private volatile UncaughtExceptionHandler handler;
    private ClassLoader contextLoader;
    private boolean contextLoaderSet;

    ThreadLocalTable locals;

    /** What javax.realtime adds, or null. ThreadRole reaches it by name. */
    private volatile ThreadRole role;

    // LockSupport and ThreadLocalRandom reach these by name.
    private volatile Object parkBlocker;
    private long randomState;

    public Thread() {
        this(null, null, nextName(), 0, true);
    }

    public Thread(Runnable target) {
        this(null, target, nextName(), 0, true);
    }

    public Thread(ThreadGroup group, Runnable target) {
        this(group, target, nextName(), 0, true);
    }

    public Thread(String name) {
        this(null, null, name, 0, true);
    }

    public Thread(ThreadGroup group, String name) {
        this(group, null, name, 0, true);
    }

    public Thread(Runnable target, String name) {
        this(null, target, name, 0, true);
    }

    public Thread(ThreadGroup group, Runnable target, String name) {
        this(group, target, name, 0, true);
    }

    public Thread(ThreadGroup group, Runnable target, String name, long stackSize) {
        this(group, target, name, stackSize, true);
    }

    public Thread(
            ThreadGroup group,
            Runnable target,
            String name,
            long stackSize,
            boolean inheritThreadLocals) {
        Thread parent = currentThread();
        this.name = checkName(name);
        this.target = target;
        this.stackSize = stackSize < 0 ? 0 : stackSize;
        daemon = parent.daemon;
        this.group = group;
        // The parent may be a no-heap thread, and its group and loader on the heap.
        boolean trusted = Areas.swapTrusted(true);
        try {
            if (group == null) {
                this.group = inheritable(parent.group);
            }
            if (this.group != null) {
                this.group.checkNotDestroyed();
            }
            priority = allowedPriority(Math.min(parent.priority, MAX_PRIORITY));
            contextLoader = inheritable(parent.contextLoader);
            contextLoaderSet = parent.contextLoaderSet && contextLoader == parent.contextLoader;
        } finally {
            Areas.swapTrusted(trusted);
        }
        if (inheritThreadLocals && parent.locals != null) {
            locals = parent.locals.inherit();
        }
    }

    /** The VM calls this for a thread that is already running: the main thread or a host's. */
    private Thread(String name, int priority, boolean daemon) {
        this.name = name;
        this.priority = priority;
        this.daemon = daemon;
        register();
    }

    /** Null if it lies in a scope that this thread could outlive. */
    private <T> T inheritable(T parents) {
        return Areas.mayStore(Areas.of(this), parents) ? parents : null;
    }

    private static long nextId() {
        synchronized (REGISTRY) {
            return ++lastId;
        }
    }

    private static String nextName() {
        int number;
        synchronized (REGISTRY) {
            number = unnamedCount++;
        }
        return "Thread-" + number;
    }

    private static String checkName(String name) {
        if (name == null) {
            throw new NullPointerException("name cannot be null");
        }
        return name;
    }

    public static native Thread currentThread();

    public synchronized void start() {
        if (life != UNSTARTED) {
            throw new IllegalThreadStateException();
        }
        if (role == null && isScoped()) {
            throw new IllegalThreadStateException("only a RealtimeThread can run from a scope");
        }
        register();
        try {
            Threads.start(this, stackSize);
        } catch (Throwable failure) {
            unregister(UNSTARTED);
            throw failure;
        }
    }

    @Override
    public void run() {
        if (target != null) {
            target.run();
        }
    }

    private boolean isScoped() {
        return Areas.of(this) > Areas.COMMON_HEAP;
    }

    /** Where a started thread enters. The VM calls exitThread afterwards. */
    private void runThread() {
        try {
            if (role != null) {
                role.beforeRun();
            }
            run();
        } catch (Throwable thrown) {
            dispatchUncaught(thrown);
        } finally {
            if (role != null) {
                role.afterRun();
            }
        }
    }

    private void dispatchUncaught(Throwable thrown) {
        try {
            Threads.countUncaught();
            if (role != null) {
                role.beforeReport();
            }
            UncaughtExceptionHandler chosen = handler != null ? handler : group;
            if (chosen != null) {
                chosen.uncaughtException(this, thrown);
            } else {
                handleByDefault(thrown);
            }
        } catch (Throwable failure) {
            reportFailedHandler(failure);
        }
    }

    /** What happens to a throwable that neither the thread's handler nor a group has taken. */
    final void handleByDefault(Throwable thrown) {
        UncaughtExceptionHandler chosen = defaultHandler;
        if (chosen != null) {
            chosen.uncaughtException(this, thrown);
        } else if (!(thrown instanceof ThreadDeath)) {
            PrintStream err = System.err;
            synchronized (err) {
                err.print(reportStart + name + "\" ");
                try {
                    thrown.printStackTrace(err);
                } catch (OutOfMemoryError full) {
                    printWithoutAllocating(fullHeapReport);
                }
            }
        }
    }

    private void reportFailedHandler(Throwable failure) {
        try {
            if (failure instanceof OutOfMemoryError) {
                printWithoutAllocating(reportStart);
                printWithoutAllocating(name);
                System.err.write('"');
                System.err.write(' ');
                printWithoutAllocating(fullHeapReport);
            } else {
                System.err.println("\nException: " + failure.getClass().getName()
                        + " thrown from the UncaughtExceptionHandler in thread \"" + name + "\"");
            }
        } catch (Throwable unreportable) {
            // Standard error itself fails, and the thread must still end.
        }
    }

    private static void printWithoutAllocating(String text) {
        for (char c : text.value) {
            System.err.write(c < 0x80 ? c : '?');
        }
    }

    /** Allocates nothing, so that it works with a full heap. */
    private void exitThread() {
        boolean trusted = Areas.swapTrusted(true);
        target = null;
        locals = null;
        handler = null;
        synchronized (this) {
            unregister(ENDED);
            notifyAll();
            if (role != null) {
                role.ended();
            }
        }
        Areas.swapTrusted(trusted);
    }

    private void register() {
        boolean trusted = Areas.swapTrusted(true);
        try {
            synchronized (REGISTRY) {
                previousLive = lastLive;
                if (lastLive == null) {
                    firstLive = this;
                } else {
                    lastLive.nextLive = this;
                }
                lastLive = this;
                liveCount++;
                life = ALIVE;
            }
        } finally {
            Areas.swapTrusted(trusted);
        }
    }

    private void unregister(int newLife) {
        boolean trusted = Areas.swapTrusted(true);
        try {
            synchronized (REGISTRY) {
                if (previousLive == null) {
                    firstLive = nextLive;
                } else {
                    previousLive.nextLive = nextLive;
                }
                if (nextLive == null) {
                    lastLive = previousLive;
                } else {
                    nextLive.previousLive = previousLive;
                }
                previousLive = null;
                nextLive = null;
                liveCount--;
                life = newLife;
            }
        } finally {
            Areas.swapTrusted(trusted);
        }
    }

    /** The program's live threads, oldest first, without those that the caller may not hold. */
    static Thread[] liveThreads() {
        while (true) {
            Thread[] room = new Thread[liveCount];
            int count = listLive(room);
            if (count >= 0) {
                Thread[] threads = new Thread[count];
                System.arraycopy(room, 0, threads, 0, count);
                return threads;
            }
        }
    }

    /** Returns how many there are, or -1 if they may not fit. */
    private static int listLive(Thread[] room) {
        ThreadRole caller = currentThread().role;
        boolean noHeap = caller != null && caller.isNoHeap();
        boolean trusted = Areas.swapTrusted(true);
        try {
            synchronized (REGISTRY) {
                if (liveCount > room.length) {
                    return -1;
                }
                int count = 0;
                for (Thread thread = firstLive; thread != null; thread = thread.nextLive) {
                    if (thread.isListed() && !(noHeap && Areas.of(thread) == Areas.HEAP)) {
                        room[count++] = thread;
                    }
                }
                return count;
            }
        } finally {
            Areas.swapTrusted(trusted);
        }
    }

    private boolean isListed() {
        boolean service = this instanceof ServiceThread || (role != null && role.isService());
        return !service && !isScoped();
    }

    public final boolean isAlive() {
        return life == ALIVE;
    }

    final boolean isUnstarted() {
        return life == UNSTARTED;
    }

    public State getState() {
        if (life == UNSTARTED) {
            return State.NEW;
        }
        State state = life == ALIVE ? State.values()[Threads.state(this)] : State.TERMINATED;
        if (life == ENDED) {
            return State.TERMINATED;
        }
        // While start() is under way, the VM does not know the thread yet.
        return state == State.NEW || state == State.TERMINATED ? State.RUNNABLE : state;
    }

    public final void join() throws InterruptedException {
        join(0, 0);
    }

    public final void join(long millis) throws InterruptedException {
        join(millis, 0);
    }

    public final synchronized void join(long millis, int nanos) throws InterruptedException {
        long left = Waits.toNanos(millis, nanos);
        if (left == 0) {
            left = Threads.FOREVER;
        }
        while (life == ALIVE && left > 0) {
            left = Waits.await(this, left);
        }
    }

    public static void sleep(long millis) throws InterruptedException {
        sleep(millis, 0);
    }

    public static void sleep(long millis, int nanos) throws InterruptedException {
        long limit = Waits.toNanos(millis, nanos);
        if (currentThread().interrupted || !Threads.sleep(limit)) {
            throw Waits.interruption("sleep interrupted");
        }
    }

    public static void yield() {
        Threads.yieldNow();
    }

    public static void onSpinWait() {}

    public void interrupt() {
        if (role != null) {
            role.interrupt();
            return;
        }
        interrupted = true;
        if (life == ALIVE) {
            Threads.wake(this);
        }
    }

    public static boolean interrupted() {
        Thread current = currentThread();
        if (!current.interrupted) {
            return false;
        }
        current.interrupted = false;
        return true;
    }

    public boolean isInterrupted() {
        return interrupted;
    }

    public static boolean holdsLock(Object monitor) {
        if (monitor == null) {
            throw new NullPointerException();
        }
        return Threads.holdsLock(monitor);
    }

    public long getId() {
        return id;
    }

    public final String getName() {
        return name;
    }

    public final void setName(String name) {
        this.name = checkName(name);
        if (life == ALIVE) {
            Threads.update(this);
        }
    }

    public final int getPriority() {
        int scheduled = role == null ? 0 : role.priority();
        return scheduled != 0 ? scheduled : priority;
    }

    public final void setPriority(int newPriority) {
        if (role != null && role.setPriority(newPriority)) {
            return;
        }
        if (newPriority < MIN_PRIORITY || newPriority > MAX_PRIORITY) {
            throw new IllegalArgumentException();
        }
        if (life != ENDED) {
            priority = allowedPriority(newPriority);
        }
        if (life == ALIVE) {
            Threads.update(this);
        }
    }

    private int allowedPriority(int wanted) {
        ThreadGroup limiting = group != null ? group : mainGroup;
        return limiting == null ? wanted : Math.min(wanted, limiting.getMaxPriority());
    }

    public final boolean isDaemon() {
        return daemon;
    }

    public final void setDaemon(boolean on) {
        if (life == ALIVE) {
            throw new IllegalThreadStateException();
        }
        daemon = on;
    }

    public final ThreadGroup getThreadGroup() {
        return life == ENDED ? null : group != null ? group : ThreadGroup.MAIN;
    }

    public static int activeCount() {
        return currentThread().getThreadGroup().activeCount();
    }

    public static int enumerate(Thread[] threads) {
        return currentThread().getThreadGroup().enumerate(threads);
    }

    public ClassLoader getContextClassLoader() {
        return contextLoaderSet ? contextLoader : ClassLoader.getSystemClassLoader();
    }

    public void setContextClassLoader(ClassLoader loader) {
        contextLoader = loader;
        contextLoaderSet = true;
    }

    public static UncaughtExceptionHandler getDefaultUncaughtExceptionHandler() {
        return defaultHandler;
    }

    public static void setDefaultUncaughtExceptionHandler(UncaughtExceptionHandler handler) {
        defaultHandler = handler;
    }

    public UncaughtExceptionHandler getUncaughtExceptionHandler() {
        UncaughtExceptionHandler own = handler;
        return own != null ? own : getThreadGroup();
    }

    public void setUncaughtExceptionHandler(UncaughtExceptionHandler handler) {
        this.handler = handler;
    }

    public StackTraceElement[] getStackTrace() {
        if (this == currentThread()) {
            return new Throwable().decodedTrace();
        }
        return StackTraceElement.decode(life == ALIVE ? Threads.trace(this) : null);
    }

    public static Map<Thread, StackTraceElement[]> getAllStackTraces() {
        Map<Thread, StackTraceElement[]> traces = new HashMap<>();
        for (Thread thread : liveThreads()) {
            traces.put(thread, thread.getStackTrace());
        }
        return traces;
    }

    public static void dumpStack() {
        new Exception("Stack trace").printStackTrace();
    }

    /** There is no security manager, so every access is allowed. */
    @Deprecated(since = "17")
    public final void checkAccess() {}

    @Deprecated(since = "1.2")
    public final void stop() {
        if (this == currentThread()) {
            throw new ThreadDeath();
        }
        refuseIfAlive("stop");
    }

    @Deprecated(since = "1.2")
    public final void suspend() {
        refuseIfAlive("suspend");
    }

    /** Does nothing, since no thread is ever suspended. */
    @Deprecated(since = "1.2")
    public final void resume() {}

    private void refuseIfAlive(String operation) {
        if (life == ALIVE) {
            throw new UnsupportedOperationException(
                    "takt cannot " + operation + " a running thread; interrupt it instead");
        }
    }

    @Deprecated(since = "1.2")
    public int countStackFrames() {
        throw new UnsupportedOperationException();
    }

    @Override
    protected Object clone() throws CloneNotSupportedException {
        throw new CloneNotSupportedException();
    }

    @Override
    public String toString() {
        ThreadGroup own = getThreadGroup();
        String groupName = own == null ? "" : own.getName();
        return "Thread[" + name + "," + getPriority() + "," + groupName + "]";
    }
}
