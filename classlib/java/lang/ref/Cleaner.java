package java.lang.ref;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs an action, on a daemon thread of its own, once an object has become unreachable. */
public final class Cleaner {
    /** A registered action, which runs at most once. */
    public interface Cleanable {
        void clean();
    }

    private static final AtomicInteger THREAD_NUMBERS = new AtomicInteger();

    /** What the thread works on. It must not reach the cleaner, whose own death ends it. */
    private static final class Registry implements Runnable {
        final ReferenceQueue<Object> queue = new ReferenceQueue<>();
        final Set<Registration> open = new HashSet<>();

        synchronized Cleanable add(Object object, Runnable action) {
            Registration registration = new Registration(object, this, action);
            open.add(registration);
            return registration;
        }

        synchronized boolean remove(Registration registration) {
            return open.remove(registration);
        }

        synchronized boolean isEmpty() {
            return open.isEmpty();
        }

        @Override
        public void run() {
            while (!isEmpty()) {
                try {
                    ((Cleanable) queue.remove()).clean();
                } catch (Throwable ignored) {
                    // As specified, neither a failed action nor an interrupt stops the cleaner.
                }
            }
        }
    }

    private static final class Registration extends PhantomReference<Object> implements Cleanable {
        private final Registry registry;
        private final Runnable action;

        Registration(Object object, Registry registry, Runnable action) {
            super(object, registry.queue);
            this.registry = registry;
            this.action = action;
        }

        @Override
        public void clean() {
            if (registry.remove(this)) {
                // Passing through the queue lets the thread see that this was the last one.
                enqueue();
                action.run();
            }
        }
    }

    private final Registry registry = new Registry();

    private Cleaner(ThreadFactory factory) {
        registry.add(this, () -> {});
        Thread thread = factory.newThread(registry);
        thread.setDaemon(true);
        thread.start();
    }

    public static Cleaner create() {
        return create(task -> new Thread(task, "Cleaner-" + THREAD_NUMBERS.getAndIncrement()));
    }

    public static Cleaner create(ThreadFactory factory) {
        return new Cleaner(Objects.requireNonNull(factory, "threadFactory"));
    }

    public Cleanable register(Object object, Runnable action) {
        Objects.requireNonNull(object, "obj");
        Cleanable cleanable = registry.add(object, Objects.requireNonNull(action, "action"));
        Reference.reachabilityFence(object);
        Reference.reachabilityFence(this);
        return cleanable;
    }
}
