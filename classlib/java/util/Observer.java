package java.util;

/** Hears of changes to an Observable. */
@Deprecated(since = "9")
public interface Observer {
    void update(Observable source, Object detail);
}
