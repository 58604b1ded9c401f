package java.security;

/** SHA-512 and its shortened variant (FIPS 180-4). Rotations are written out to save calls. */
final class Sha512 extends BlockDigest {
    private static final long[] FULL_INITIAL = Sha2Constants.initialState(true, 0);
    private static final long[] SHORT_INITIAL = Sha2Constants.initialState(false, 0);
    private static final long[] ROUND_CONSTANTS = new long[80];

    static {
        for (int i = 0; i < ROUND_CONSTANTS.length; i++) {
            ROUND_CONSTANTS[i] = Sha2Constants.roundConstant(i);
        }
    }

    private long[] schedule;

    Sha512(String name, int length) {
        super(name, length, 8, true, length == 64 ? FULL_INITIAL : SHORT_INITIAL);
        renewScratch();
    }

    @Override
    void renewScratch() {
        schedule = new long[80];
    }

    @Override
    void compress(byte[] bytes, int offset) {
        long[] w = schedule;
        for (int i = 0; i < 128; i++) {
            w[i >> 3] = w[i >> 3] << 8 | (bytes[offset + i] & 0xff);
        }
        for (int i = 16; i < 80; i++) {
            long x = w[i - 15];
            long y = w[i - 2];
            long sigma0 = (x >>> 1 | x << 63) ^ (x >>> 8 | x << 56) ^ x >>> 7;
            long sigma1 = (y >>> 19 | y << 45) ^ (y >>> 61 | y << 3) ^ y >>> 6;
            w[i] = w[i - 16] + sigma0 + w[i - 7] + sigma1;
        }
        long a = state[0];
        long b = state[1];
        long c = state[2];
        long d = state[3];
        long e = state[4];
        long f = state[5];
        long g = state[6];
        long h = state[7];
        for (int i = 0; i < 80; i++) {
            long sum0 = (a >>> 28 | a << 36) ^ (a >>> 34 | a << 30) ^ (a >>> 39 | a << 25);
            long sum1 = (e >>> 14 | e << 50) ^ (e >>> 18 | e << 46) ^ (e >>> 41 | e << 23);
            long mixed = h + sum1 + (g ^ (e & (f ^ g))) + ROUND_CONSTANTS[i] + w[i];
            long majority = (a & b) | (c & (a | b));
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
