package java.util.concurrent;

/** The interfaces of reactive streams, in which a subscriber says how much it can take. */
public final class Flow {
    /** Sends items to its subscribers. */
    @FunctionalInterface
    public interface Publisher<T> {
        void subscribe(Subscriber<? super T> subscriber);
    }

    /** Receives the items that it has asked for. */
    public interface Subscriber<T> {
        void onSubscribe(Subscription subscription);

        void onNext(T item);

        void onError(Throwable failure);

        void onComplete();
    }

    /** The link between one publisher and one subscriber. */
    public interface Subscription {
        void request(long count);

        void cancel();
    }

    /** A stage between a publisher and subscribers. */
    public interface Processor<T, R> extends Subscriber<T>, Publisher<R> {}

    private Flow() {}

    public static int defaultBufferSize() {
        return 256;
    }
}
