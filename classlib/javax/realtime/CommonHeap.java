package javax.realtime;

import takt.internal.Areas;

/** The collected memory that all applications share. Its objects refer only to common memory. */
public final class CommonHeap extends MemorySpace {
    private static final CommonHeap INSTANCE = new CommonHeap();

    private CommonHeap() {
        super(Areas.COMMON_HEAP);
    }

    public static CommonHeap instance() {
        return INSTANCE;
    }

    /** Waits until all that no application can reach has been freed, cycles too. */
    public void collect() {
        Areas.collectCommon(true);
    }
}
