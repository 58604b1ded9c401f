package java.math;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.util.Random;

/**
 * Finds primes with the test of Baillie, Pomerance, Selfridge and Wagstaff. It is exact up to 64
 * bits, and no composite is known to pass it. Larger numbers also face random Miller-Rabin rounds.
 */
final class Primes {
    /** The certainty of the methods that take none. */
    static final int USUAL_CERTAINTY = 100;

    private static final int TRIAL_LIMIT = 256;

    /** Rounds times bits: the longer a composite, the less likely it is to survive a round. */
    private static final int ROUND_BUDGET = 2048;

    private Primes() {}

    static BigInteger random(int bitLength, int certainty, Random random) {
        if (bitLength < 2) {
            throw new ArithmeticException("bitLength < 2");
        }
        while (true) {
            BigInteger candidate = new BigInteger(bitLength, random).setBit(bitLength - 1);
            if (isPrime(candidate, certainty)) {
                return candidate;
            }
        }
    }

    static BigInteger after(BigInteger start) {
        BigInteger candidate = start.add(ONE);
        while (!isPrime(candidate, USUAL_CERTAINTY)) {
            candidate = candidate.add(ONE);
        }
        return candidate;
    }

    /** For a number that is not negative. */
    static boolean isPrime(BigInteger n, int certainty) {
        int bits = n.bitLength();
        if (bits < 2) {
            return false;
        }
        for (int divisor = 2; divisor < TRIAL_LIMIT; divisor += divisor == 2 ? 1 : 2) {
            if (bits < Integer.SIZE && divisor * divisor > n.intValue()) {
                return true;
            }
            if (remainder(n, divisor) == 0) {
                return false;
            }
        }
        if (!passesMillerRabin(n, TWO) || !passesLucas(n)) {
            return false;
        }
        int rounds = bits <= Long.SIZE ? 0 : Math.min(certainty / 2, ROUND_BUDGET / bits) + 1;
        Random random = rounds > 0 ? new Random() : null;
        for (int i = 0; i < rounds; i++) {
            if (!passesMillerRabin(n, new BigInteger(bits - 2, random).add(TWO))) {
                return false;
            }
        }
        return true;
    }

    private static int remainder(BigInteger n, int divisor) {
        long rest = 0;
        for (int i = n.magnitude.length - 1; i >= 0; i--) {
            rest = (rest << 32 | n.magnitude[i] & Naturals.LIMB) % divisor;
        }
        return (int) rest;
    }

    private static boolean passesMillerRabin(BigInteger n, BigInteger base) {
        BigInteger minusOne = n.subtract(ONE);
        int twos = minusOne.getLowestSetBit();
        BigInteger x = base.modPow(minusOne.shiftRight(twos), n);
        if (x.equals(ONE)) {
            return true;
        }
        for (int i = 1; i < twos && !x.equals(minusOne); i++) {
            x = x.multiply(x).mod(n);
        }
        return x.equals(minusOne);
    }

    /** The Jacobi symbol (a / n), for an odd positive n. */
    private static int jacobi(int a, int n) {
        int sign = 1;
        while (a != 0) {
            for (; a % 2 == 0; a /= 2) {
                sign = n % 8 == 3 || n % 8 == 5 ? -sign : sign;
            }
            sign = a % 4 == 3 && n % 4 == 3 ? -sign : sign;
            int rest = n % a;
            n = a;
            a = rest;
        }
        return n == 1 ? sign : 0;
    }

    /** The strong Lucas test with P = 1, and the first D of 5, -7, 9... that is no residue. */
    private static boolean passesLucas(BigInteger n) {
        if (n.sqrtAndRemainder()[1].signum() == 0) {
            return false; // A square has no such D.
        }
        int size = 5;
        while (jacobi(remainder(n, size), size) != -1) {
            size += 2; // Each D is 1 modulo 4, so (D / n) = (n / |D|).
        }
        int d = size % 4 == 1 ? size : -size;
        BigInteger q = BigInteger.valueOf((1 - d) / 4);
        int twos = n.add(ONE).getLowestSetBit();
        BigInteger index = n.add(ONE).shiftRight(twos);

        // V(k), V(k + 1) and Q^k, as k takes on the bits of the index.
        BigInteger v = TWO;
        BigInteger next = ONE;
        BigInteger qPower = ONE;
        for (int bit = index.bitLength() - 1; bit >= 0; bit--) {
            boolean set = index.testBit(bit);
            BigInteger between = v.multiply(next).subtract(qPower).mod(n);
            BigInteger factor = set ? qPower.multiply(q) : qPower;
            BigInteger doubled = doubleIndex(set ? next : v, factor, n);
            v = set ? between : doubled;
            next = set ? doubled : between;
            qPower = qPower.multiply(factor).mod(n);
        }
        if (next.shiftLeft(1).mod(n).equals(v)) {
            return true; // D U(k) = 2 V(k + 1) - V(k) is zero.
        }
        for (int i = 1; i < twos && v.signum() != 0; i++) {
            v = doubleIndex(v, qPower, n);
            qPower = qPower.multiply(qPower).mod(n);
        }
        return v.signum() == 0;
    }

    /** V(2k), from V(k) and Q^k. */
    private static BigInteger doubleIndex(BigInteger v, BigInteger qPower, BigInteger n) {
        return v.multiply(v).subtract(qPower.shiftLeft(1)).mod(n);
    }
}
