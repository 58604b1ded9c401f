/** Every int operator at the edges, between variables and with a constant on either side. */
public class IntArithmetic {
    static final Digest digest = new Digest();

    static void variables() {
        for (int a : Edges.INTS) {
            for (int b : Edges.INTS) {
                digest.add(a + b).add(a - b).add(a * b).add(a & b).add(a | b).add(a ^ b);
                digest.add(a << b).add(a >> b).add(a >>> b).add(b == 0 ? 0 : a / b);
                digest.add(b == 0 ? 0 : a % b).add(-a).add(~b).add(a - a).add(a * a).add(a ^ a);
                digest.add(a - -b).add(a * b + a).add(b - a * b);
            }
        }
        digest.print("int variables");
    }

    static void sums() {
        for (int a : Edges.INTS) {
            digest.add(a + 0).add(0 + a).add(a - 0).add(0 - a).add(a + 1).add(1 + a).add(a - 1);
            digest.add(1 - a).add(a + -1).add(-1 + a).add(a - -1).add(-1 - a).add(a + 2).add(2 + a);
            digest.add(a - 2).add(2 - a).add(a + 128).add(128 + a).add(a - 128).add(128 - a);
            digest.add(a + 32767).add(32767 + a).add(a - 32767).add(32767 - a).add(a + -32768);
            digest.add(-32768 + a).add(a - -32768).add(-32768 - a).add(a + 32768).add(32768 + a);
            digest.add(a - 32768).add(32768 - a).add(a + 0x7FFFFFFF).add(0x7FFFFFFF + a);
            digest.add(a - 0x7FFFFFFF).add(0x7FFFFFFF - a).add(a + 0x80000000).add(0x80000000 + a);
            digest.add(a - 0x80000000).add(0x80000000 - a);
        }
        digest.print("int sums");
    }

    static void products() {
        for (int a : Edges.INTS) {
            digest.add(a * 0).add(0 * a).add(a * 1).add(1 * a).add(a * -1).add(-1 * a).add(a * 2);
            digest.add(2 * a).add(a * 128).add(128 * a).add(a * 32767).add(32767 * a);
            digest.add(a * -32768).add(-32768 * a).add(a * 32768).add(32768 * a);
            digest.add(a * 0x7FFFFFFF).add(0x7FFFFFFF * a).add(a * 0x80000000).add(0x80000000 * a);
        }
        digest.print("int products");
    }

    static void bits() {
        for (int a : Edges.INTS) {
            digest.add(a & 0).add(0 & a).add(a | 0).add(0 | a).add(a ^ 0).add(0 ^ a).add(a & 1);
            digest.add(1 & a).add(a | 1).add(1 | a).add(a ^ 1).add(1 ^ a).add(a & -1).add(-1 & a);
            digest.add(a | -1).add(-1 | a).add(a ^ -1).add(-1 ^ a).add(a & 32768).add(32768 & a);
            digest.add(a | 32768).add(32768 | a).add(a ^ 32768).add(32768 ^ a).add(a & 0x7FFFFFFF);
            digest.add(0x7FFFFFFF & a).add(a | 0x7FFFFFFF).add(0x7FFFFFFF | a).add(a ^ 0x7FFFFFFF);
            digest.add(0x7FFFFFFF ^ a).add(a & 0x80000000).add(0x80000000 & a).add(a | 0x80000000);
            digest.add(0x80000000 | a).add(a ^ 0x80000000).add(0x80000000 ^ a);
        }
        digest.print("int bits");
    }

    static void quotients() {
        for (int a : Edges.INTS) {
            digest.add(a / 1).add(a % 1).add(a / -1).add(a % -1).add(a / 2).add(a % 2).add(a / -2);
            digest.add(a % -2).add(a / 3).add(a % 3).add(a / 8).add(a % 8).add(a / 10).add(a % 10);
            digest.add(a / 65536).add(a % 65536).add(a / 0x7FFFFFFF).add(a % 0x7FFFFFFF);
            digest.add(a / 0x80000000).add(a % 0x80000000);
        }
        digest.print("int by constants");
        for (int a : Edges.INTS) {
            digest.add(0 / (a | 1)).add(0 % (a | 1)).add(7 / (a | 1)).add(7 % (a | 1));
            digest.add(0x80000000 / (a | 1)).add(0x80000000 % (a | 1));
        }
        digest.print("int into constants");
    }

    static void shifts() {
        for (int a : Edges.INTS) {
            digest.add(a << 0).add(a >> 0).add(a >>> 0).add(a << 1).add(a >> 1).add(a >>> 1);
            digest.add(a << 31).add(a >> 31).add(a >>> 31).add(a << 32).add(a >> 32).add(a >>> 32);
            digest.add(a << 33).add(a >> 33).add(a >>> 33).add(a << 63).add(a >> 63).add(a >>> 63);
            digest.add(a << 64).add(a >> 64).add(a >>> 64).add(a << -1).add(a >> -1).add(a >>> -1);
        }
        digest.print("int shifted");
        for (int a : Edges.INTS) {
            digest.add(1 << a).add(1 >> a).add(1 >>> a).add(-5 << a).add(-5 >> a).add(-5 >>> a);
            digest.add(1L << a).add(1L >> a).add(1L >>> a).add(-5L << a).add(-5L >> a);
            digest.add(-5L >>> a);
        }
        digest.print("int as distance");
    }

    @SuppressWarnings("divzero")
    static void zeroDivisors(int value, int zero) {
        Show.message("by a variable", () -> digest.add(value / zero));
        Show.message("remainder by a variable", () -> digest.add(value % zero));
        Show.message("by a constant", () -> digest.add(value / 0));
        Show.message("remainder by a constant", () -> digest.add(value % 0));
        Show.message("of zero", () -> digest.add(0 / zero));
        Show.message("by itself", () -> digest.add(zero / zero));
        Show.message("result unused", () -> {
            int unused = value / zero;
        });
        Show.message("result times zero", () -> digest.add(value / zero * 0));
    }

    static void increments(int a) {
        a += 127;
        a -= 128;
        a += 128;
        digest.add(a);
        a += 32767;
        a -= 32768;
        a += 32768;
        a -= Integer.MIN_VALUE;
        digest.add(a).add(a++).add(++a).add(a--).add(--a).print("increments");
    }

    public static void main(String[] args) {
        variables();
        sums();
        products();
        bits();
        quotients();
        shifts();
        zeroDivisors(7, 0);
        increments(0);
        increments(Integer.MAX_VALUE);
    }
}
