/** Every long operator at the edges, between variables and with a constant on either side. */
public class LongArithmetic {
    static final Digest digest = new Digest();

    static void variables() {
        for (long a : Edges.LONGS) {
            for (long b : Edges.LONGS) {
                digest.add(a + b).add(a - b).add(a * b).add(a & b).add(a | b).add(a ^ b);
                digest.add(a << b).add(a >> b).add(a >>> b).add(b == 0 ? 0 : a / b);
                digest.add(b == 0 ? 0 : a % b).add(-a).add(~b).add(a - a).add(a * a).add(a ^ a);
                digest.add(a - -b).add(a * b + a).add(b - a * b);
            }
        }
        digest.print("long variables");
    }

    static void sums() {
        for (long a : Edges.LONGS) {
            digest.add(a + 0L).add(0L + a).add(a - 0L).add(0L - a).add(a + 1L).add(1L + a);
            digest.add(a - 1L).add(1L - a).add(a + -1L).add(-1L + a).add(a - -1L).add(-1L - a);
            digest.add(a + 2L).add(2L + a).add(a - 2L).add(2L - a).add(a + 32768L).add(32768L + a);
            digest.add(a - 32768L).add(32768L - a).add(a + -0x80000000L).add(-0x80000000L + a);
            digest.add(a - -0x80000000L).add(-0x80000000L - a).add(a + 0x80000000L);
            digest.add(0x80000000L + a).add(a - 0x80000000L).add(0x80000000L - a);
            digest.add(a + 0xFFFFFFFFL).add(0xFFFFFFFFL + a).add(a - 0xFFFFFFFFL);
            digest.add(0xFFFFFFFFL - a).add(a + (1L << 32)).add((1L << 32) + a).add(a - (1L << 32));
            digest.add((1L << 32) - a).add(a + Long.MIN_VALUE).add(Long.MIN_VALUE + a);
            digest.add(a - Long.MIN_VALUE).add(Long.MIN_VALUE - a);
        }
        digest.print("long sums");
    }

    static void products() {
        for (long a : Edges.LONGS) {
            digest.add(a * 0L).add(0L * a).add(a * 1L).add(1L * a).add(a * -1L).add(-1L * a);
            digest.add(a * 2L).add(2L * a).add(a * 32768L).add(32768L * a).add(a * -0x80000000L);
            digest.add(-0x80000000L * a).add(a * 0x80000000L).add(0x80000000L * a);
            digest.add(a * 0xFFFFFFFFL).add(0xFFFFFFFFL * a).add(a * (1L << 32));
            digest.add((1L << 32) * a).add(a * Long.MIN_VALUE).add(Long.MIN_VALUE * a);
        }
        digest.print("long products");
    }

    static void bits() {
        for (long a : Edges.LONGS) {
            digest.add(a & 0L).add(0L & a).add(a | 0L).add(0L | a).add(a ^ 0L).add(0L ^ a);
            digest.add(a & 1L).add(1L & a).add(a | 1L).add(1L | a).add(a ^ 1L).add(1L ^ a);
            digest.add(a & -1L).add(-1L & a).add(a | -1L).add(-1L | a).add(a ^ -1L).add(-1L ^ a);
            digest.add(a & 0xFFFFFFFFL).add(0xFFFFFFFFL & a).add(a | 0xFFFFFFFFL);
            digest.add(0xFFFFFFFFL | a).add(a ^ 0xFFFFFFFFL).add(0xFFFFFFFFL ^ a);
            digest.add(a & (1L << 32)).add((1L << 32) & a).add(a | (1L << 32)).add((1L << 32) | a);
            digest.add(a ^ (1L << 32)).add((1L << 32) ^ a).add(a & Long.MIN_VALUE);
            digest.add(Long.MIN_VALUE & a).add(a | Long.MIN_VALUE).add(Long.MIN_VALUE | a);
            digest.add(a ^ Long.MIN_VALUE).add(Long.MIN_VALUE ^ a);
        }
        digest.print("long bits");
    }

    static void quotients() {
        for (long a : Edges.LONGS) {
            digest.add(a / 1L).add(a % 1L).add(a / -1L).add(a % -1L).add(a / 2L).add(a % 2L);
            digest.add(a / -2L).add(a % -2L).add(a / 3L).add(a % 3L).add(a / 8L).add(a % 8L);
            digest.add(a / 10L).add(a % 10L).add(a / (1L << 32)).add(a % (1L << 32));
            digest.add(a / Long.MAX_VALUE).add(a % Long.MAX_VALUE).add(a / Long.MIN_VALUE);
            digest.add(a % Long.MIN_VALUE);
        }
        digest.print("long by constants");
        for (long a : Edges.LONGS) {
            digest.add(0 / (a | 1)).add(0 % (a | 1)).add(7 / (a | 1)).add(7 % (a | 1));
            digest.add(Long.MIN_VALUE / (a | 1)).add(Long.MIN_VALUE % (a | 1));
        }
        digest.print("long into constants");
    }

    static void shifts() {
        for (long a : Edges.LONGS) {
            digest.add(a << 0).add(a >> 0).add(a >>> 0).add(a << 1).add(a >> 1).add(a >>> 1);
            digest.add(a << 31).add(a >> 31).add(a >>> 31).add(a << 32).add(a >> 32).add(a >>> 32);
            digest.add(a << 33).add(a >> 33).add(a >>> 33).add(a << 63).add(a >> 63).add(a >>> 63);
            digest.add(a << 64).add(a >> 64).add(a >>> 64).add(a << -1).add(a >> -1).add(a >>> -1);
        }
        digest.print("long shifted");
        for (long a : Edges.LONGS) {
            digest.add(1 << a).add(1 >> a).add(1 >>> a).add(-5 << a).add(-5 >> a).add(-5 >>> a);
            digest.add(1L << a).add(1L >> a).add(1L >>> a).add(-5L << a).add(-5L >> a);
            digest.add(-5L >>> a);
        }
        digest.print("long as distance");
    }

    @SuppressWarnings("divzero")
    static void zeroDivisors(long value, long zero) {
        Show.message("by a variable", () -> digest.add(value / zero));
        Show.message("remainder by a variable", () -> digest.add(value % zero));
        Show.message("by a constant", () -> digest.add(value / 0));
        Show.message("remainder by a constant", () -> digest.add(value % 0));
        Show.message("of zero", () -> digest.add(0 / zero));
        Show.message("by itself", () -> digest.add(zero / zero));
        Show.message("result unused", () -> {
            long unused = value / zero;
        });
        Show.message("result times zero", () -> digest.add(value / zero * 0));
    }

    public static void main(String[] args) {
        variables();
        sums();
        products();
        bits();
        quotients();
        shifts();
        zeroDivisors(7, 0);
    }
}
