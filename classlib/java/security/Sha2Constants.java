package java.security;

import java.util.HexFormat;

/** The first 64 bits of the fractions of roots of primes, which all of SHA-2 is built on. */
final class Sha2Constants {
    private static final String SQUARE_ROOTS =
            "6a09e667f3bcc908bb67ae8584caa73b3c6ef372fe94f82ba54ff53a5f1d36f1"
                    + "510e527fade682d19b05688c2b3e6c1f1f83d9abfb41bd6b5be0cd19137e2179"
                    + "cbbb9d5dc1059ed8629a292a367cd5079159015a3070dd17152fecd8f70e5939"
                    + "67332667ffc00b318eb44a8768581511db0c2e0d64f98fa747b5481dbefa4fa4";
    private static final String CUBE_ROOTS =
            "428a2f98d728ae227137449123ef65cdb5c0fbcfec4d3b2fe9b5dba58189dbbc"
                    + "3956c25bf348b53859f111f1b605d019923f82a4af194f9bab1c5ed5da6d8118"
                    + "d807aa98a303024212835b0145706fbe243185be4ee4b28c550c7dc3d5ffb4e2"
                    + "72be5d74f27b896f80deb1fe3b1696b19bdc06a725c71235c19bf174cf692694"
                    + "e49b69c19ef14ad2efbe4786384f25e30fc19dc68b8cd5b5240ca1cc77ac9c65"
                    + "2de92c6f592b02754a7484aa6ea6e4835cb0a9dcbd41fbd476f988da831153b5"
                    + "983e5152ee66dfaba831c66d2db43210b00327c898fb213fbf597fc7beef0ee4"
                    + "c6e00bf33da88fc2d5a79147930aa72506ca6351e003826f142929670a0e6e70"
                    + "27b70a8546d22ffc2e1b21385c26c9264d2c6dfc5ac42aed53380d139d95b3df"
                    + "650a73548baf63de766a0abb3c77b2a881c2c92e47edaee692722c851482353b"
                    + "a2bfe8a14cf10364a81a664bbc423001c24b8b70d0f89791c76c51a30654be30"
                    + "d192e819d6ef5218d69906245565a910f40e35855771202a106aa07032bbd1b8"
                    + "19a4c116b8d2d0c81e376c085141ab532748774cdf8eeb9934b0bcb5e19b48a8"
                    + "391c0cb3c5c95a634ed8aa4ae3418acb5b9cca4f7763e373682e6ff3d6b2b8a3"
                    + "748f82ee5defb2fc78a5636f43172f6084c87814a1f0ab728cc702081a6439ec"
                    + "90befffa23631e28a4506cebde82bde9bef9a3f7b2c67915c67178f2e372532b"
                    + "ca273eceea26619cd186b8c721c0c207eada7dd6cde0eb1ef57d4f7fee6ed178"
                    + "06f067aa72176fba0a637dc5a2c898a6113f9804bef90dae1b710b35131c471b"
                    + "28db77f523047d8432caab7b40c724933c9ebe0a15c9bebc431d67c49c100d4c"
                    + "4cc5d4becb3e42b6597f299cfc657e2a5fcb6fab3ad6faec6c44198c4a475817";

    private Sha2Constants() {}

    /** The full-length variants start from the first eight primes, the others from the next. */
    static long[] initialState(boolean fullLength, int shift) {
        long[] state = new long[8];
        for (int i = 0; i < state.length; i++) {
            state[i] = word(SQUARE_ROOTS, fullLength ? i : i + 8) >>> shift;
        }
        return state;
    }

    static long roundConstant(int round) {
        return word(CUBE_ROOTS, round);
    }

    private static long word(String table, int index) {
        return HexFormat.fromHexDigitsToLong(table, 16 * index, 16 * index + 16);
    }
}
