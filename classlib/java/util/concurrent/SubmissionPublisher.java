package java.util.concurrent;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import takt.internal.Threads;
import takt.internal.VM;
import takt.internal.Waits;

/** Sends submitted items to subscribers, each through a bounded buffer of its own. */
public class SubmissionPublisher<T> implements Flow.Publisher<T>, AutoCloseable {
    /** One subscriber's buffer, guarded by its monitor. At most one task at a time empties it. */
    private final class Feed implements Flow.Subscription, Runnable {
        final Flow.Subscriber<? super T> subscriber;
        final ArrayDeque<T> buffer = new ArrayDeque<>();
        long demand;
        volatile boolean ended;
        private boolean greeted;
        private boolean scheduled;
        private boolean complete;
        private Throwable failure;

        Feed(Flow.Subscriber<? super T> subscriber) {
            this.subscriber = subscriber;
        }

        /** Returns the number of buffered items, or -1 if no room came in time. */
        int add(T item, long nanos) {
            int lag;
            synchronized (this) {
                long start = System.nanoTime();
                boolean interrupted = false;
                long left = nanos;
                while (!ended && buffer.size() >= capacity && left > 0) {
                    interrupted |= !Threads.await(this, left) && Thread.interrupted();
                    left = interrupted && nanos != Threads.FOREVER ? 0 : Waits.left(nanos, start);
                }
                Waits.restoreInterrupt(interrupted);
                if (ended || buffer.size() >= capacity) {
                    return ended ? 0 : -1;
                }
                buffer.add(item);
                lag = buffer.size();
            }
            schedule();
            return lag;
        }

        void finish(Throwable thrown) {
            synchronized (this) {
                complete = true;
                failure = failure != null ? failure : thrown;
            }
            schedule();
        }

        void schedule() {
            synchronized (this) {
                if (scheduled || ended) {
                    return;
                }
                scheduled = true;
            }
            int region = VM.swapRegion(VM.CRITICAL);
            try {
                executor.execute(this);
            } catch (RuntimeException | Error rejected) {
                cancel();
                throw rejected;
            } finally {
                VM.swapRegion(region);
            }
        }

        @Override
        public void request(long count) {
            if (count <= 0) {
                finish(new IllegalArgumentException("non-positive subscription request"));
                return;
            }
            synchronized (this) {
                demand = demand + count < 0 ? Long.MAX_VALUE : demand + count;
            }
            schedule();
        }

        @Override
        public synchronized void cancel() {
            ended = true;
            buffer.clear();
            notifyAll();
        }

        @Override
        public void run() {
            try {
                if (!greeted) {
                    greeted = true;
                    subscriber.onSubscribe(this);
                }
                for (Runnable signal = nextSignal(); signal != null; signal = nextSignal()) {
                    signal.run();
                }
            } catch (Throwable thrown) {
                if (!ended) {
                    cancel();
                    if (handler != null) {
                        handler.accept(subscriber, thrown);
                    }
                    subscriber.onError(thrown);
                }
            }
        }

        /** The next call of the subscriber, which is made outside the monitor; or null. */
        private synchronized Runnable nextSignal() {
            if (!ended && (failure != null || complete && buffer.isEmpty())) {
                cancel();
                return failure == null ? subscriber::onComplete : () -> subscriber.onError(failure);
            }
            if (demand == 0 || buffer.isEmpty()) {
                scheduled = false;
                return null;
            }
            T item = buffer.poll();
            demand--;
            notifyAll();
            return () -> subscriber.onNext(item);
        }
    }

    /** Keeps the items of concurrent submitters in one order for all subscribers. */
    private final Object submitting = new Object();

    private final List<Feed> feeds = new CopyOnWriteArrayList<>();
    private final Executor executor;
    private final int capacity;
    private final BiConsumer<? super Flow.Subscriber<? super T>, ? super Throwable> handler;
    private volatile boolean closed;
    private volatile Throwable closedException;

    public SubmissionPublisher() {
        this(new CompletableFuture<>().defaultExecutor(), Flow.defaultBufferSize(), null);
    }

    public SubmissionPublisher(Executor executor, int maxBufferCapacity) {
        this(executor, maxBufferCapacity, null);
    }

    public SubmissionPublisher(
            Executor executor,
            int maxBufferCapacity,
            BiConsumer<? super Flow.Subscriber<? super T>, ? super Throwable> handler) {
        this.executor = Objects.requireNonNull(executor);
        if (maxBufferCapacity <= 0) {
            throw new IllegalArgumentException("capacity must be positive");
        }
        capacity = HashBins.lengthFor(maxBufferCapacity);
        this.handler = handler;
    }

    private List<Feed> liveFeeds() {
        feeds.removeIf(feed -> feed.ended);
        return new ArrayList<>(feeds);
    }

    @Override
    public void subscribe(Flow.Subscriber<? super T> subscriber) {
        Objects.requireNonNull(subscriber);
        for (Feed feed : liveFeeds()) {
            if (subscriber.equals(feed.subscriber)) {
                feed.finish(new IllegalStateException("Duplicate subscribe"));
                return;
            }
        }
        Feed feed = new Feed(subscriber);
        feeds.add(feed);
        if (closed) {
            feed.finish(closedException);
        } else {
            feed.schedule();
        }
    }

    public int submit(T item) {
        return publish(item, Threads.FOREVER, null);
    }

    public int offer(T item, BiPredicate<Flow.Subscriber<? super T>, ? super T> onDrop) {
        return publish(item, 0, onDrop);
    }

    public int offer(
            T item,
            long timeout,
            TimeUnit unit,
            BiPredicate<Flow.Subscriber<? super T>, ? super T> onDrop) {
        return publish(item, Waits.limit(timeout, unit), onDrop);
    }

    private int publish(
            T item, long nanos, BiPredicate<Flow.Subscriber<? super T>, ? super T> onDrop) {
        Objects.requireNonNull(item);
        synchronized (submitting) {
            if (closed) {
                throw new IllegalStateException("Closed");
            }
            List<Feed> targets = liveFeeds();
            int drops = 0;
            int longest = 0;
            // An item that one subscriber has been given must reach all; their buffers are bounded.
            int region = VM.swapRegion(VM.CRITICAL);
            ForkJoinWorkerThread.setBlocked(true);
            try {
                for (Feed feed : targets) {
                    int lag = feed.add(item, nanos);
                    if (lag < 0 && onDrop != null && onDrop.test(feed.subscriber, item)) {
                        lag = feed.add(item, 0);
                    }
                    drops += lag < 0 ? 1 : 0;
                    longest = Math.max(longest, lag);
                }
            } finally {
                ForkJoinWorkerThread.setBlocked(false);
                VM.swapRegion(region);
            }
            return drops > 0 ? -drops : longest;
        }
    }

    @Override
    public void close() {
        closeWith(null);
    }

    public void closeExceptionally(Throwable thrown) {
        closeWith(Objects.requireNonNull(thrown));
    }

    private void closeWith(Throwable thrown) {
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            synchronized (submitting) {
                if (!closed) {
                    closedException = thrown;
                    closed = true;
                    feeds.forEach(feed -> feed.finish(thrown));
                    feeds.clear();
                }
            }
        } finally {
            VM.swapRegion(region);
        }
    }

    public boolean isClosed() {
        return closed;
    }

    public Throwable getClosedException() {
        return closedException;
    }

    public Executor getExecutor() {
        return executor;
    }

    public int getMaxBufferCapacity() {
        return capacity;
    }

    public List<Flow.Subscriber<? super T>> getSubscribers() {
        List<Flow.Subscriber<? super T>> subscribers = new ArrayList<>();
        liveFeeds().forEach(feed -> subscribers.add(feed.subscriber));
        return subscribers;
    }

    public boolean hasSubscribers() {
        return getNumberOfSubscribers() > 0;
    }

    public int getNumberOfSubscribers() {
        return liveFeeds().size();
    }

    public boolean isSubscribed(Flow.Subscriber<? super T> subscriber) {
        return getSubscribers().contains(Objects.requireNonNull(subscriber));
    }

    public long estimateMinimumDemand() {
        List<Feed> live = liveFeeds();
        long least = live.isEmpty() ? 0 : Long.MAX_VALUE;
        for (Feed feed : live) {
            synchronized (feed) {
                least = Math.min(least, feed.demand - feed.buffer.size());
            }
        }
        return least;
    }

    public int estimateMaximumLag() {
        int longest = 0;
        for (Feed feed : liveFeeds()) {
            synchronized (feed) {
                longest = Math.max(longest, feed.buffer.size());
            }
        }
        return longest;
    }

    public CompletableFuture<Void> consume(Consumer<? super T> consumer) {
        Objects.requireNonNull(consumer);
        CompletableFuture<Void> end = new CompletableFuture<>();
        subscribe(new Flow.Subscriber<T>() {
            @Override
            public void onSubscribe(Flow.Subscription subscription) {
                end.whenComplete((none, thrown) -> subscription.cancel());
                subscription.request(Long.MAX_VALUE);
            }

            @Override
            public void onNext(T item) {
                consumer.accept(item);
            }

            @Override
            public void onError(Throwable thrown) {
                end.completeExceptionally(thrown);
            }

            @Override
            public void onComplete() {
                end.complete(null);
            }
        });
        return end;
    }
}
