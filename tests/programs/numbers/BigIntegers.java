import java.math.BigInteger;
import java.util.Random;

/** BigInteger on random operands of both signs. */
public class BigIntegers {
    public static void main(String[] args) {
        edges();
        RandomCases cases = new RandomCases(6, 10_000, args);
        while (cases.more()) {
            int n = cases.nextInt(200) - 10;
            operations(cases, Samples.big(cases, 6), Samples.big(cases, 4), n);
            if (cases.oneIn(10)) {
                BigInteger a = Samples.big(cases, 150);
                BigInteger b = Samples.big(cases, 90);
                cases.check("long product", () -> a.multiply(b).hashCode());
                cases.check("long division",
                        () -> a.divide(b).hashCode() + a.remainder(b).hashCode());
                BigInteger factor = Samples.big(cases, 8);
                cases.check("long gcd", () -> a.multiply(factor).gcd(b.multiply(factor)));
                cases.check("long text", () -> new BigInteger(a.toString()).equals(a));
            }
        }
    }

    private static void operations(RandomCases cases, BigInteger a, BigInteger b, int n) {
        String on = " " + a + " " + b + " " + n;
        cases.check("add" + on, () -> a.add(b));
        cases.check("subtract" + on, () -> a.subtract(b));
        cases.check("multiply" + on, () -> a.multiply(b));
        cases.check("divideAndRemainder" + on, () -> a.divideAndRemainder(b));
        cases.check("mod" + on, () -> a.mod(b));
        cases.check("gcd" + on, () -> a.gcd(b));
        cases.check("modInverse" + on, () -> a.modInverse(b));
        cases.check("and" + on, () -> a.and(b));
        cases.check("or" + on, () -> a.or(b));
        cases.check("xor" + on, () -> a.xor(b));
        cases.check("andNot" + on, () -> a.andNot(b));
        cases.check("compareTo" + on, () -> a.compareTo(b));
        cases.check("min" + on, () -> a.min(b));
        cases.check("shiftLeft" + on, () -> a.shiftLeft(n));
        cases.check("shiftRight" + on, () -> a.shiftRight(n));
        cases.check("testBit" + on, () -> a.testBit(n));
        cases.check("setBit" + on, () -> a.setBit(n));
        cases.check("clearBit" + on, () -> a.clearBit(n));
        cases.check("flipBit" + on, () -> a.flipBit(n));
        cases.check("not" + on, () -> a.not());
        cases.check("bitLength" + on, () -> a.bitLength());
        cases.check("bitCount" + on, () -> a.bitCount());
        cases.check("getLowestSetBit" + on, () -> a.getLowestSetBit());
        cases.check("hashCode" + on, () -> a.hashCode());
        cases.check("toByteArray" + on, () -> a.toByteArray());
        cases.check("intValue" + on, () -> a.intValue());
        cases.check("longValue" + on, () -> a.longValue());
        cases.check("sqrtAndRemainder" + on, () -> a.sqrtAndRemainder());
        cases.check("pow" + on, () -> a.pow(n % 6));
        cases.check("modPow" + on, () -> a.modPow(a.shiftRight(n), b));
        cases.check("toString" + on, () -> a.toString(n % 40));
        cases.check("BigInteger" + on, () -> new BigInteger(a.toString(n % 40), n % 40));
        cases.check("BigInteger" + on, () -> new BigInteger(a.toByteArray()));
        cases.check("longValueExact" + on, () -> b.longValueExact());
        cases.check("intValueExact" + on, () -> b.intValueExact());
        cases.check("bits" + on,
                () -> Samples.bits(a.shiftLeft(5 * n).doubleValue())
                        + Samples.bits(a.floatValue()));
        cases.check("BigInteger" + on, () -> new BigInteger(n, new Random(n)));
    }

    private static void edges() {
        for (String text : new String[] {"", "-", "+7", "-000", "1-2", "12x", "\u0661\u0662"}) {
            Cases.show(text, () -> new BigInteger(text));
        }
        Cases.show("BigInteger", () -> new BigInteger(new byte[0]));
        Cases.show("BigInteger", () -> new BigInteger(0, new byte[] {1}));
        Cases.show("BigInteger", () -> new BigInteger(2, new byte[] {1}));
        Cases.show("BigInteger", () -> new BigInteger(new byte[] {1, -2, 3}, 1, 2));
        Cases.show("BigInteger", () -> new BigInteger(-1, new byte[] {1, -2, 3}, 1, 3));
        Cases.show("pow", () -> BigInteger.TEN.pow(Integer.MAX_VALUE));
        Cases.show("negate", () -> BigInteger.ONE.negate().pow(Integer.MAX_VALUE));
        Cases.show("shiftRight", () -> BigInteger.TEN.shiftRight(Integer.MIN_VALUE));
        Cases.show("valueOf", () -> BigInteger.valueOf(-10).shiftLeft(Integer.MIN_VALUE));
        Cases.show("valueOf", () -> BigInteger.valueOf(Long.MIN_VALUE).negate());
        Cases.show("probablePrime", () -> BigInteger.probablePrime(1, new Random(1)));
        Cases.show("probablePrime", () -> BigInteger.probablePrime(90, new Random(1)).bitLength());
        Cases.show("pow", () -> BigInteger.TEN.pow(30).nextProbablePrime());
        // Strong pseudoprimes to base 2 and to Lucas's test, a square, and Mersenne numbers.
        for (String text : new String[] {
            "1373653", "25326001", "3825123056546413051", "318665857834031151167461", "1194649",
            "161027", "176399", "2305843009213693951", "147573952589676412927", "-7",
            "170141183460469231731687303715884105727"
        }) {
            Cases.show(text, () -> new BigInteger(text).isProbablePrime(100));
        }
        for (long start : new long[] {0, 65_000, 1L << 32}) {
            StringBuilder primes = new StringBuilder();
            for (int i = 0; i < 600; i++) {
                primes.append(BigInteger.valueOf(start + i).isProbablePrime(100) ? i + " " : "");
            }
            System.out.println(primes);
        }
    }
}
