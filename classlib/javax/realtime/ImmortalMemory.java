package javax.realtime;

import takt.internal.Areas;

/** Memory whose objects last as long as the application. */
public final class ImmortalMemory extends MemoryArea {
    private static final ImmortalMemory INSTANCE = new ImmortalMemory();

    private ImmortalMemory() {
        super(null, Areas.IMMORTAL);
    }

    public static ImmortalMemory instance() {
        return INSTANCE;
    }
}
