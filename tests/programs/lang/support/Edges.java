/** The values at which arithmetic tends to go wrong. */
final class Edges {
    static final int[] INTS = {
        0, 1, -1, 2, -2, 3, 5, -7, 31, 32, 33, 63, 64, 127, 128, -128, -129, 255, 256, 32767, 32768,
        -32768, -32769, 65535, 65536, 16777217, 0x12345678, 0x7FFFFFC0, Integer.MAX_VALUE,
        Integer.MIN_VALUE, Integer.MIN_VALUE + 1,
    };

    /** 0x1000001000000001L rounds up to float, but down if it goes through double first. */
    static final long[] LONGS = {
        0, 1, -1, 2, -3, 7, 31, 32, 63, 64, 65, 32767, -32769, Integer.MAX_VALUE, Integer.MIN_VALUE,
        0x80000000L, 0xFFFFFFFFL, 0x100000000L, -0x100000001L, (1L << 53) + 1, 0x1000001000000001L,
        -0x1000001000000001L, 0x123456789ABCDEF0L, Long.MAX_VALUE, Long.MIN_VALUE,
        Long.MIN_VALUE + 1,
    };

    static final float[] FLOATS = {
        0f, -0f, 1f, -1f, 2f, 0.1f, 0.5f, -0.99f, 1.5f, -2.5f, 3f, 200.7f, 70000.5f, 0x1p24f,
        0x1.fffffep30f, 0x1p31f, -0x1p31f, -0x1.000002p31f, 0x1p63f, -0x1p63f, 1e30f,
        Float.MIN_VALUE, Float.MIN_NORMAL, Float.MAX_VALUE, -Float.MAX_VALUE, Float.NaN,
        Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY,
    };

    static final double[] DOUBLES = {
        0d, -0d, 1d, -1d, 2d, 0.1, 0.5, -0.99, 1.5, -2.5, 3d, 1 + 0x1p-30, 1 + 0x1p-24,
        2147483647.5, 0x1p31, -2147483648.5, -2147483649d, 0x1p53, 0x1.fffffffffffffp62, 0x1p63,
        -0x1p63, 1e39, 1e-46, 1e300, Double.MIN_VALUE, Double.MIN_NORMAL, Double.MAX_VALUE,
        Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY,
    };

    private Edges() {}
}
