/** Every comparison and its negation, which differ from their opposites when NaN takes part. */
public class Comparisons {
    static final Digest digest = new Digest();

    static void ints() {
        for (int a : Edges.INTS) {
            for (int b : Edges.INTS) {
                digest.add(a == b).add(a != b).add(a < b).add(a <= b).add(a > b).add(a >= b);
                digest.add(!(a == b)).add(!(a != b)).add(!(a < b)).add(!(a <= b)).add(!(a > b));
                digest.add(!(a >= b)).add(a == a).add(a < b || b < a).add(a <= b && b != 0);
            }
        }
        digest.print("int variables");
        for (int a : Edges.INTS) {
            digest.add(a == 0).add(0 == a).add(a != 0).add(0 != a).add(a < 0).add(0 < a);
            digest.add(a <= 0).add(0 <= a).add(a > 0).add(0 > a).add(a >= 0).add(0 >= a);
            digest.add(a == -1).add(-1 == a).add(a != -1).add(-1 != a).add(a < -1).add(-1 < a);
            digest.add(a <= -1).add(-1 <= a).add(a > -1).add(-1 > a).add(a >= -1).add(-1 >= a);
            digest.add(a == 32768).add(32768 == a).add(a != 32768).add(32768 != a).add(a < 32768);
            digest.add(32768 < a).add(a <= 32768).add(32768 <= a).add(a > 32768).add(32768 > a);
            digest.add(a >= 32768).add(32768 >= a).add(a == 0x80000000).add(0x80000000 == a);
            digest.add(a != 0x80000000).add(0x80000000 != a).add(a < 0x80000000);
            digest.add(0x80000000 < a).add(a <= 0x80000000).add(0x80000000 <= a);
            digest.add(a > 0x80000000).add(0x80000000 > a).add(a >= 0x80000000);
            digest.add(0x80000000 >= a);
        }
        digest.print("int constants");
        for (int a : Edges.INTS) {
            digest.add(!(a < 0)).add(!(0 < a)).add(!(a <= 0)).add(!(0 <= a)).add(!(a > 0));
            digest.add(!(0 > a)).add(!(a >= 0)).add(!(0 >= a));
        }
        digest.print("int negated");
    }

    static void longs() {
        for (long a : Edges.LONGS) {
            for (long b : Edges.LONGS) {
                digest.add(a == b).add(a != b).add(a < b).add(a <= b).add(a > b).add(a >= b);
                digest.add(!(a == b)).add(!(a != b)).add(!(a < b)).add(!(a <= b)).add(!(a > b));
                digest.add(!(a >= b)).add(a == a).add(a < b || b < a).add(a <= b && b != 0);
            }
        }
        digest.print("long variables");
        for (long a : Edges.LONGS) {
            digest.add(a == 0L).add(0L == a).add(a != 0L).add(0L != a).add(a < 0L).add(0L < a);
            digest.add(a <= 0L).add(0L <= a).add(a > 0L).add(0L > a).add(a >= 0L).add(0L >= a);
            digest.add(a == -1L).add(-1L == a).add(a != -1L).add(-1L != a).add(a < -1L);
            digest.add(-1L < a).add(a <= -1L).add(-1L <= a).add(a > -1L).add(-1L > a).add(a >= -1L);
            digest.add(-1L >= a).add(a == 0x80000000L).add(0x80000000L == a).add(a != 0x80000000L);
            digest.add(0x80000000L != a).add(a < 0x80000000L).add(0x80000000L < a);
            digest.add(a <= 0x80000000L).add(0x80000000L <= a).add(a > 0x80000000L);
            digest.add(0x80000000L > a).add(a >= 0x80000000L).add(0x80000000L >= a);
        }
        digest.print("long constants");
        for (long a : Edges.LONGS) {
            digest.add(!(a < 0L)).add(!(0L < a)).add(!(a <= 0L)).add(!(0L <= a)).add(!(a > 0L));
            digest.add(!(0L > a)).add(!(a >= 0L)).add(!(0L >= a));
        }
        digest.print("long negated");
    }

    static void floats() {
        for (float a : Edges.FLOATS) {
            for (float b : Edges.FLOATS) {
                digest.add(a == b).add(a != b).add(a < b).add(a <= b).add(a > b).add(a >= b);
                digest.add(!(a == b)).add(!(a != b)).add(!(a < b)).add(!(a <= b)).add(!(a > b));
                digest.add(!(a >= b)).add(a == a).add(a < b || b < a).add(a <= b && b != 0);
            }
        }
        digest.print("float variables");
        for (float a : Edges.FLOATS) {
            digest.add(a == 0f).add(0f == a).add(a != 0f).add(0f != a).add(a < 0f).add(0f < a);
            digest.add(a <= 0f).add(0f <= a).add(a > 0f).add(0f > a).add(a >= 0f).add(0f >= a);
            digest.add(a == 1.5f).add(1.5f == a).add(a != 1.5f).add(1.5f != a).add(a < 1.5f);
            digest.add(1.5f < a).add(a <= 1.5f).add(1.5f <= a).add(a > 1.5f).add(1.5f > a);
            digest.add(a >= 1.5f).add(1.5f >= a).add(a == Float.NaN).add(Float.NaN == a);
            digest.add(a != Float.NaN).add(Float.NaN != a).add(a < Float.NaN).add(Float.NaN < a);
            digest.add(a <= Float.NaN).add(Float.NaN <= a).add(a > Float.NaN).add(Float.NaN > a);
            digest.add(a >= Float.NaN).add(Float.NaN >= a);
        }
        digest.print("float constants");
        for (float a : Edges.FLOATS) {
            digest.add(!(a < 0f)).add(!(0f < a)).add(!(a <= 0f)).add(!(0f <= a)).add(!(a > 0f));
            digest.add(!(0f > a)).add(!(a >= 0f)).add(!(0f >= a));
        }
        digest.print("float negated");
    }

    static void doubles() {
        for (double a : Edges.DOUBLES) {
            for (double b : Edges.DOUBLES) {
                digest.add(a == b).add(a != b).add(a < b).add(a <= b).add(a > b).add(a >= b);
                digest.add(!(a == b)).add(!(a != b)).add(!(a < b)).add(!(a <= b)).add(!(a > b));
                digest.add(!(a >= b)).add(a == a).add(a < b || b < a).add(a <= b && b != 0);
            }
        }
        digest.print("double variables");
        for (double a : Edges.DOUBLES) {
            digest.add(a == 0d).add(0d == a).add(a != 0d).add(0d != a).add(a < 0d).add(0d < a);
            digest.add(a <= 0d).add(0d <= a).add(a > 0d).add(0d > a).add(a >= 0d).add(0d >= a);
            digest.add(a == 1.5).add(1.5 == a).add(a != 1.5).add(1.5 != a).add(a < 1.5);
            digest.add(1.5 < a).add(a <= 1.5).add(1.5 <= a).add(a > 1.5).add(1.5 > a).add(a >= 1.5);
            digest.add(1.5 >= a).add(a == Double.NaN).add(Double.NaN == a).add(a != Double.NaN);
            digest.add(Double.NaN != a).add(a < Double.NaN).add(Double.NaN < a);
            digest.add(a <= Double.NaN).add(Double.NaN <= a).add(a > Double.NaN);
            digest.add(Double.NaN > a).add(a >= Double.NaN).add(Double.NaN >= a);
        }
        digest.print("double constants");
        for (double a : Edges.DOUBLES) {
            digest.add(!(a < 0d)).add(!(0d < a)).add(!(a <= 0d)).add(!(0d <= a)).add(!(a > 0d));
            digest.add(!(0d > a)).add(!(a >= 0d)).add(!(0d >= a));
        }
        digest.print("double negated");
    }

    static void loopConditions() {
        int turns = 0;
        for (int i = Integer.MAX_VALUE - 2; i > 0; i++) {
            turns++;
        }
        for (byte b = 120; b >= 0; b += 3) {
            turns += 10;
        }
        for (long i = Long.MIN_VALUE + 2; i < 0; i--) {
            turns += 100;
        }
        double x = 1;
        do {
            x = x * 1e200 - x;
            turns += 1000;
        } while (x >= 1);
        int limit = 10;
        for (int i = 0; i < limit; i++) {
            limit--;
        }
        Show.values("loop conditions", turns, x, limit);
    }

    public static void main(String[] args) {
        ints();
        longs();
        floats();
        doubles();
        loopConditions();
    }
}
