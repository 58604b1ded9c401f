package java.security;

/** SHA-256 and its shortened variant (FIPS 180-4). Rotations are written out to save calls. */
final class Sha256 extends BlockDigest {
    private static final long[] FULL_INITIAL = Sha2Constants.initialState(true, 32);
    private static final long[] SHORT_INITIAL = Sha2Constants.initialState(false, 0);
    private static final int[] ROUND_CONSTANTS = new int[64];

    static {
        for (int i = 0; i < ROUND_CONSTANTS.length; i++) {
            ROUND_CONSTANTS[i] = (int) (Sha2Constants.roundConstant(i) >>> 32);
        }
    }

    private int[] schedule;

    Sha256(String name, int length) {
        super(name, length, 4, true, length == 32 ? FULL_INITIAL : SHORT_INITIAL);
        renewScratch();
    }

    @Override
    void renewScratch() {
        schedule = new int[64];
    }

    @Override
    void compress(byte[] bytes, int offset) {
        int[] w = schedule;
        readBigEndian(bytes, offset, w);
        for (int i = 16; i < 64; i++) {
            int x = w[i - 15];
            int y = w[i - 2];
            int sigma0 = (x >>> 7 | x << 25) ^ (x >>> 18 | x << 14) ^ x >>> 3;
            int sigma1 = (y >>> 17 | y << 15) ^ (y >>> 19 | y << 13) ^ y >>> 10;
            w[i] = w[i - 16] + sigma0 + w[i - 7] + sigma1;
        }
        int a = (int) state[0];
        int b = (int) state[1];
        int c = (int) state[2];
        int d = (int) state[3];
        int e = (int) state[4];
        int f = (int) state[5];
        int g = (int) state[6];
        int h = (int) state[7];
        for (int i = 0; i < 64; i++) {
            int sum0 = (a >>> 2 | a << 30) ^ (a >>> 13 | a << 19) ^ (a >>> 22 | a << 10);
            int sum1 = (e >>> 6 | e << 26) ^ (e >>> 11 | e << 21) ^ (e >>> 25 | e << 7);
            int mixed = h + sum1 + (g ^ (e & (f ^ g))) + ROUND_CONSTANTS[i] + w[i];
            int majority = (a & b) | (c & (a | b));
            h = g;
            g = f;
            f = e;
            e = d + mixed;
            d = c;
            c = b;
            b = a;
            a = mixed + sum0 + majority;
        }
        state[0] += a;
        state[1] += b;
        state[2] += c;
        state[3] += d;
        state[4] += e;
        state[5] += f;
        state[6] += g;
        state[7] += h;
    }
}
