package java.security;

/** MD5 (RFC 1321). */
final class Md5 extends BlockDigest {
    private static final long[] INITIAL = {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476};
    private static final int[] SHIFTS = {7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21};
    private static final int[] SINES = new int[64];

    static {
        for (int i = 0; i < SINES.length; i++) {
            SINES[i] = (int) (long) (Math.abs(Math.sin(i + 1)) * 0x1p32);
        }
    }

    private int[] words;

    Md5(String name) {
        super(name, 16, 4, false, INITIAL);
        renewScratch();
    }

    @Override
    void renewScratch() {
        words = new int[16];
    }

    @Override
    void compress(byte[] bytes, int offset) {
        int[] w = words;
        for (int i = 0, at = offset; i < 16; i++, at += 4) {
            w[i] =
                    (bytes[at] & 0xff)
                            | (bytes[at + 1] & 0xff) << 8
                            | (bytes[at + 2] & 0xff) << 16
                            | bytes[at + 3] << 24;
        }
        int a = (int) state[0];
        int b = (int) state[1];
        int c = (int) state[2];
        int d = (int) state[3];
        for (int i = 0; i < 64; i++) {
            int sum =
                    switch (i >> 4) {
                        case 0 -> (d ^ (b & (c ^ d))) + w[i];
                        case 1 -> (c ^ (d & (b ^ c))) + w[(5 * i + 1) & 15];
                        case 2 -> (b ^ c ^ d) + w[(3 * i + 5) & 15];
                        default -> (c ^ (b | ~d)) + w[(7 * i) & 15];
                    };
            sum += a + SINES[i];
            int shift = SHIFTS[(i >> 2 & 12) | (i & 3)];
            a = d;
            d = c;
            c = b;
            b += sum << shift | sum >>> -shift;
        }
        state[0] += a;
        state[1] += b;
        state[2] += c;
        state[3] += d;
    }
}
