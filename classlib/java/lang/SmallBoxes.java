package java.lang;

import takt.internal.VM;

/**
 * Fills the caches that give each value from -128 to 127 one box. A box is made at its first use,
 * since full caches would take a large share of a small heap. Like a constant, it is never denied,
 * and lies in no scope.
 */
final class SmallBoxes {
    static final int MIN = -128;
    static final int MAX = 127;
    static final int COUNT = MAX - MIN + 1;

    private SmallBoxes() {}

    /** The box in {@code cache[index]}, made if need be for the type with this descriptor. */
    @SuppressWarnings("deprecation")
    static Object fill(Object[] cache, int index, char descriptor, int value) {
        int region = VM.swapRegion(VM.CRITICAL);
        int area = VM.enterAreaOf(cache);
        try {
            synchronized (cache) {
                if (cache[index] == null) {
                    cache[index] = switch (descriptor) {
                        case 'B' -> (Object) new Byte((byte) value);
                        case 'C' -> (Object) new Character((char) value);
                        case 'S' -> (Object) new Short((short) value);
                        case 'I' -> (Object) new Integer(value);
                        default -> (Object) new Long(value);
                    };
                }
                return cache[index];
            }
        } finally {
            VM.leaveArea(area);
            VM.swapRegion(region);
        }
    }
}
