package java.util.concurrent;

/** Something that is due at some time. */
public interface Delayed extends Comparable<Delayed> {
    long getDelay(TimeUnit unit);
}
