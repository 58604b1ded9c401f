package java.util.concurrent;

/** A barrier broke before all its parties had arrived. */
public class BrokenBarrierException extends Exception {
    public BrokenBarrierException() {}

    public BrokenBarrierException(String message) {
        super(message);
    }
}
