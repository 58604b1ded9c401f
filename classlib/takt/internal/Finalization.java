package takt.internal;

/** The way to the finaliser thread, which exists only once some object has a finaliser. */
public final class Finalization {
    /** Returns when every finaliser that is due has run. Null while there is no thread. */
    public static volatile Runnable drain;

    private Finalization() {}
}
