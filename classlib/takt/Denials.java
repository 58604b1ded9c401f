package takt;

/** Lets a test choose which non-critical allocation is denied, to exercise its handlers. */
public final class Denials {
    private Denials() {}

    /**
     * Denies the calling thread's {@code n}-th non-critical allocation from now, once, on top of
     * normal admission. 1 is the next one; 0 or less cancels an earlier call.
     */
    public static native void denyNth(int n);
}
