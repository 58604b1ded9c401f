/** The exactly specified parts of Math, and the comparisons of floating-point boxes. */
public class ExactMath {
    public static void main(String[] args) {
        RandomCases cases = new RandomCases(1, 30_000, args);
        while (cases.more()) {
            integers(cases, Samples.whole(cases), Samples.whole(cases));
            int twos = (int) Samples.whole(cases) % 2200;
            reals(cases, Samples.real(cases), Samples.real(cases), twos);
        }
    }

    private static void integers(RandomCases cases, long x, long y) {
        String on = " " + x + " " + y;
        int i = (int) x;
        int j = (int) y;
        cases.check("addExact" + on, () -> Math.addExact(x, y));
        cases.check("addExact" + on, () -> Math.addExact(i, j));
        cases.check("subtractExact" + on, () -> Math.subtractExact(x, y));
        cases.check("subtractExact" + on, () -> Math.subtractExact(i, j));
        cases.check("multiplyExact" + on, () -> Math.multiplyExact(x, y));
        cases.check("multiplyExact" + on, () -> Math.multiplyExact(i, j));
        cases.check("floorDiv" + on, () -> Math.floorDiv(x, y));
        cases.check("floorDiv" + on, () -> Math.floorDiv(i, j));
        cases.check("floorMod" + on, () -> Math.floorMod(x, y));
        cases.check("floorMod" + on, () -> Math.floorMod(i, j));
        cases.check("incrementExact" + on, () -> Math.incrementExact(x));
        cases.check("incrementExact" + on, () -> Math.incrementExact(i));
        cases.check("decrementExact" + on, () -> Math.decrementExact(x));
        cases.check("decrementExact" + on, () -> Math.decrementExact(i));
        cases.check("negateExact" + on, () -> Math.negateExact(x));
        cases.check("negateExact" + on, () -> Math.negateExact(i));
        cases.check("absExact" + on, () -> Math.absExact(x));
        cases.check("absExact" + on, () -> Math.absExact(i));
        cases.check("toIntExact" + on, () -> Math.toIntExact(x));
        cases.check("multiplyHigh" + on, () -> Math.multiplyHigh(x, y) ^ Math.multiplyFull(i, j));
        cases.check("floorMod" + on, () -> Math.floorMod(x, j) + Math.floorDiv(x, j));
    }

    private static void reals(RandomCases cases, double x, double y, int twos) {
        String on = " " + Samples.bits(x) + " " + Samples.bits(y) + " " + twos;
        float f = (float) x;
        float g = (float) y;
        cases.check("abs" + on, () -> digest(Math.abs(x), Math.abs(f)));
        cases.check("signum" + on, () -> digest(Math.signum(x), Math.signum(f)));
        cases.check("ulp" + on, () -> digest(Math.ulp(x), Math.ulp(f)));
        cases.check("nextUp" + on, () -> digest(Math.nextUp(x), Math.nextUp(f)));
        cases.check("nextDown" + on, () -> digest(Math.nextDown(x), Math.nextDown(f)));
        cases.check("getExponent" + on, () -> digest(Math.getExponent(x), Math.getExponent(f)));
        cases.check("min" + on, () -> digest(Math.min(x, y), Math.min(f, g)));
        cases.check("max" + on, () -> digest(Math.max(x, y), Math.max(f, g)));
        cases.check("nextAfter" + on, () -> digest(Math.nextAfter(x, y), Math.nextAfter(f, g)));
        cases.check("round" + on, () -> Math.round(x) + " " + Math.round(f));
        cases.check("digest" + on,
                () -> digest(StrictMath.copySign(x, y), StrictMath.copySign(f, g)));
        cases.check("scalb" + on, () -> digest(Math.scalb(x, twos), Math.scalb(f, twos / 8)));
        cases.check("fma" + on, () -> digest(Math.fma(x, y, -x * y), Math.fma(f, g, -f * g)));
        cases.check("toDegrees" + on, () -> digest(Math.toRadians(x), Math.toDegrees(x)));
        cases.check("compare" + on, () -> Double.compare(x, y) + " " + Float.compare(f, g));
        cases.check("hashCode" + on, () -> Double.hashCode(x) + " " + Float.hashCode(f));
        cases.check("valueOf" + on,
                () -> Double.valueOf(x).equals(y) + " " + Float.valueOf(f).equals(g));
        cases.check("isFinite" + on, () -> Double.isFinite(x) + " " + Float.isInfinite(f));
    }

    private static long digest(double first, double second) {
        return Double.doubleToLongBits(first) * 31 + Double.doubleToLongBits(second);
    }
}
