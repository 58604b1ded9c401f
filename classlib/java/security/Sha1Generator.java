package java.security;

/** SHA1PRNG: each block of output is the hash of the state, and is then added to the state. */
final class Sha1Generator {
    private final MessageDigest sha1 = new Sha1("SHA-1");
    private byte[] state;
    private byte[] output = {};
    private int used;

    synchronized void addSeed(byte[] seed) {
        sha1.reset();
        if (state != null) {
            sha1.update(state);
        }
        state = sha1.digest(seed);
        used = output.length;
    }

    synchronized void fill(byte[] bytes) {
        if (state == null) {
            addSeed(SecureRandom.getSeed(sha1.getDigestLength()));
        }
        for (int i = 0; i < bytes.length; i++) {
            if (used == output.length) {
                advance();
            }
            bytes[i] = output[used++];
        }
    }

    /** Adds one more than the output, with signed bytes from the lowest up. */
    private void advance() {
        sha1.reset();
        output = sha1.digest(state);
        used = 0;
        int carry = 1;
        for (int i = 0; i < state.length; i++) {
            carry += state[i] + output[i];
            state[i] = (byte) carry;
            carry >>= 8;
        }
    }
}
