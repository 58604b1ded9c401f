package javax.realtime;

/** A handler has more arrivals outstanding than can be counted. */
public class ArrivalTimeQueueOverflowException extends RuntimeException {
    public ArrivalTimeQueueOverflowException() {}

    public ArrivalTimeQueueOverflowException(String message) {
        super(message);
    }
}
