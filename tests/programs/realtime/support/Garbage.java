/** Allocates objects of one size and keeps the latest few, so that some die while marked. */
final class Garbage {
    /** What one object takes of the heap: its elements, its header and its handle. */
    static final int OBJECT_BYTES = 128;

    private static final int ELEMENTS = OBJECT_BYTES - 16;

    private final byte[][] kept;
    private int next;

    Garbage(int keptObjects) {
        kept = new byte[keptObjects][];
    }

    void make(int objects) {
        for (int i = 0; i < objects; i++) {
            kept[next] = new byte[ELEMENTS];
            next = (next + 1) % kept.length;
        }
    }
}
