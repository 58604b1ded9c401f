package javax.realtime;

import takt.internal.Areas;

/** Memory that all applications share, no-heap threads too. Its objects last as long as the VM. */
public final class CommonImmortal extends MemorySpace {
    private static final CommonImmortal INSTANCE = new CommonImmortal();

    private CommonImmortal() {
        super(Areas.COMMON_IMMORTAL);
    }

    public static CommonImmortal instance() {
        return INSTANCE;
    }
}
