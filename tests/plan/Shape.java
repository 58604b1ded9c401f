/** How a number of bytes, headers and handles included, is cut into objects. */
enum Shape {
    /** The most objects. */
    TINY(16),
    /** Several size classes. */
    MIXED(40, 104, 232, 72),
    /** Just over half a page, and just over a page: the most waste in a buffer. */
    AWKWARD(272, 528),
    /** One array, which needs adjacent pages. */
    WHOLE(Integer.MAX_VALUE);

    /** An array's header and length, and its handle. */
    private static final int ARRAY_OVERHEAD = 16;

    private final int[] sizes;

    Shape(int... sizes) {
        this.sizes = sizes;
    }

    /** Allocates at most this much, and nearly that, all reachable from the result. */
    Object allocate(int bytes) {
        Object chain = null;
        if (this == TINY) {
            for (int left = bytes; left >= Node.BYTES; left -= Node.BYTES) {
                chain = new Node(chain);
            }
            return chain;
        }
        for (int left = bytes & ~7, i = 0; left >= ARRAY_OVERHEAD + 8; i++) {
            int size = Math.min(left, sizes[i % sizes.length]);
            Object[] array = new Object[(size - ARRAY_OVERHEAD) / 4];
            array[0] = chain;
            chain = array;
            left -= size;
        }
        return chain;
    }
}
