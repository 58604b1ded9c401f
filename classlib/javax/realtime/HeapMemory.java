package javax.realtime;

import takt.internal.Areas;

/** The application's collected heap. */
public final class HeapMemory extends MemoryArea {
    private static final HeapMemory INSTANCE = new HeapMemory();

    private HeapMemory() {
        super(null, Areas.HEAP);
    }

    public static HeapMemory instance() {
        return INSTANCE;
    }
}
