package javax.realtime;

import takt.internal.Areas;

/**
 * One application's own memory, to which nothing outside it may refer. Its size is that of the heap
 * and the immortal area together. As a place of allocation it stands for the heap.
 */
public final class ProtectedMemory extends MemorySpace {
    /** Like every static, one for each application. */
    private static final ProtectedMemory CURRENT = new ProtectedMemory();

    private ProtectedMemory() {
        super(Areas.HEAP);
    }

    /** The calling application's. */
    public static ProtectedMemory current() {
        return CURRENT;
    }

    public HeapMemory heap() {
        return HeapMemory.instance();
    }

    public ImmortalMemory immortal() {
        return ImmortalMemory.instance();
    }

    /** True for the objects of the application's scopes too. */
    @Override
    public boolean contains(Object object) {
        return !Areas.isCommon(Areas.of(Arguments.required(object, "object")));
    }

    @Override
    public long size() {
        return heap().size() + immortal().size();
    }

    @Override
    public long memoryConsumed() {
        return heap().memoryConsumed() + immortal().memoryConsumed();
    }
}
