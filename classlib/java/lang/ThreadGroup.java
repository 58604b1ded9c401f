package java.lang;

import java.util.ArrayList;
import java.util.List;

/** A named set of threads. A group knows its subgroups, and finds its threads among the live. */
public class ThreadGroup implements Thread.UncaughtExceptionHandler {
    /** Guards the tree of groups. */
    private static final Object TREE = new Object();

    static final ThreadGroup MAIN = new ThreadGroup(new ThreadGroup(), "main");

    static {
        Thread.mainGroup = MAIN;
    }

    private final ThreadGroup parent;
    private final String name;
    private final List<ThreadGroup> children = new ArrayList<>();
    private volatile int maxPriority;
    private volatile boolean daemon;
    private volatile boolean destroyed;

    private ThreadGroup() {
        parent = null;
        name = "system";
        maxPriority = Thread.MAX_PRIORITY;
    }

    public ThreadGroup(String name) {
        this(Thread.currentThread().getThreadGroup(), name);
    }

    public ThreadGroup(ThreadGroup parent, String name) {
        this.parent = parent;
        this.name = name;
        synchronized (TREE) {
            parent.checkNotDestroyed();
            maxPriority = parent.maxPriority;
            daemon = parent.daemon;
            parent.children.add(this);
        }
    }

    final void checkNotDestroyed() {
        if (destroyed) {
            throw new IllegalThreadStateException();
        }
    }

    public final String getName() {
        return name;
    }

    public final ThreadGroup getParent() {
        return parent;
    }

    public final int getMaxPriority() {
        return maxPriority;
    }

    public final void setMaxPriority(int priority) {
        if (priority < Thread.MIN_PRIORITY || priority > Thread.MAX_PRIORITY) {
            return;
        }
        synchronized (TREE) {
            maxPriority = parent == null ? priority : Math.min(priority, parent.maxPriority);
            for (int i = 0; i < children.size(); i++) {
                children.get(i).setMaxPriority(priority);
            }
        }
    }

    public final boolean parentOf(ThreadGroup group) {
        for (ThreadGroup ancestor = group; ancestor != null; ancestor = ancestor.parent) {
            if (ancestor == this) {
                return true;
            }
        }
        return false;
    }

    private List<Thread> threads(boolean recurse) {
        List<Thread> threads = new ArrayList<>();
        Thread[] live = Thread.liveThreads();
        List<ThreadGroup> groups = recurse ? groups(true) : new ArrayList<>();
        groups.add(0, this);
        for (ThreadGroup group : groups) {
            for (Thread thread : live) {
                if (thread.getThreadGroup() == group) {
                    threads.add(thread);
                }
            }
        }
        return threads;
    }

    private List<ThreadGroup> groups(boolean recurse) {
        synchronized (TREE) {
            List<ThreadGroup> groups = new ArrayList<>(children);
            for (int i = 0; recurse && i < children.size(); i++) {
                groups.addAll(children.get(i).groups(true));
            }
            return groups;
        }
    }

    private static <T> int copy(List<T> source, T[] target) {
        int count = Math.min(source.size(), target.length);
        for (int i = 0; i < count; i++) {
            target[i] = source.get(i);
        }
        return count;
    }

    public int activeCount() {
        return threads(true).size();
    }

    public int activeGroupCount() {
        return groups(true).size();
    }

    public int enumerate(Thread[] list) {
        return copy(threads(true), list);
    }

    public int enumerate(Thread[] list, boolean recurse) {
        return copy(threads(recurse), list);
    }

    public int enumerate(ThreadGroup[] list) {
        return copy(groups(true), list);
    }

    public int enumerate(ThreadGroup[] list, boolean recurse) {
        return copy(groups(recurse), list);
    }

    public final void interrupt() {
        threads(true).forEach(Thread::interrupt);
    }

    public void list() {
        list("");
    }

    private void list(String indent) {
        System.out.println(indent + this);
        for (Thread thread : threads(false)) {
            System.out.println(indent + "    " + thread);
        }
        for (ThreadGroup child : groups(false)) {
            child.list(indent + "    ");
        }
    }

    @Override
    public void uncaughtException(Thread thread, Throwable thrown) {
        if (parent != null) {
            parent.uncaughtException(thread, thrown);
        } else {
            thread.handleByDefault(thrown);
        }
    }

    @Deprecated(since = "16")
    public final boolean isDaemon() {
        return daemon;
    }

    @Deprecated(since = "16")
    public final void setDaemon(boolean daemon) {
        this.daemon = daemon;
    }

    @Deprecated(since = "16")
    public boolean isDestroyed() {
        return destroyed;
    }

    @Deprecated(since = "16")
    public final void destroy() {
        synchronized (TREE) {
            if (destroyed || !threads(true).isEmpty()) {
                throw new IllegalThreadStateException();
            }
            for (ThreadGroup group : groups(true)) {
                group.destroyed = true;
            }
            destroyed = true;
            children.clear();
            parent.children.remove(this);
        }
    }

    /** There is no security manager, so every access is allowed. */
    @Deprecated(since = "17")
    public final void checkAccess() {}

    @Deprecated(since = "1.2")
    public final void stop() {
        threads(true).forEach(Thread::stop);
    }

    @Deprecated(since = "1.2")
    public final void suspend() {
        threads(true).forEach(Thread::suspend);
    }

    /** Does nothing, since no thread is ever suspended. */
    @Deprecated(since = "1.2")
    public final void resume() {}

    @Deprecated(since = "1.2")
    public boolean allowThreadSuspension(boolean allow) {
        return true;
    }

    @Override
    public String toString() {
        return getClass().getName() + "[name=" + name + ",maxpri=" + maxPriority + "]";
    }
}
