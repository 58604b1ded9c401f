package java.security;

/** SHA-1 (FIPS 180-4). */
final class Sha1 extends BlockDigest {
    private static final long[] INITIAL = {
        0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0
    };

    private int[] schedule;

    Sha1(String name) {
        super(name, 20, 4, true, INITIAL);
        renewScratch();
    }

    @Override
    void renewScratch() {
        schedule = new int[80];
    }

    @Override
    void compress(byte[] bytes, int offset) {
        int[] w = schedule;
        readBigEndian(bytes, offset, w);
        for (int i = 16; i < 80; i++) {
            int mixed = w[i - 3] ^ w[i - 8] ^ w[i - 14] ^ w[i - 16];
            w[i] = mixed << 1 | mixed >>> 31;
        }
        int a = (int) state[0];
        int b = (int) state[1];
        int c = (int) state[2];
        int d = (int) state[3];
        int e = (int) state[4];
        for (int i = 0; i < 80; i++) {
            int sum =
                    switch (i / 20) {
                        case 0 -> (d ^ (b & (c ^ d))) + 0x5a827999;
                        case 1 -> (b ^ c ^ d) + 0x6ed9eba1;
                        case 2 -> ((b & c) | (d & (b | c))) + 0x8f1bbcdc;
                        default -> (b ^ c ^ d) + 0xca62c1d6;
                    };
            sum += (a << 5 | a >>> 27) + e + w[i];
            e = d;
            d = c;
            c = b << 30 | b >>> 2;
            b = a;
            a = sum;
        }
        state[0] += a;
        state[1] += b;
        state[2] += c;
        state[3] += d;
        state[4] += e;
    }
}
