package javax.realtime;

import takt.internal.Areas;

/** The two areas that all applications share, as {@link MemoryArea#getMemoryArea} gives them. */
final class CommonArea extends MemoryArea {
    static final CommonArea IMMORTAL = new CommonArea(Areas.COMMON_IMMORTAL);
    static final CommonArea HEAP = new CommonArea(Areas.COMMON_HEAP);

    private CommonArea(int id) {
        super(null, id);
    }
}
