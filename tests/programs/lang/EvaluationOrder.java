/** A value on the operand stack is a copy: it must not change when its variable does. */
public class EvaluationOrder {
    static int shared;
    static long sharedLong;
    static final StringBuilder order = new StringBuilder();

    int own;
    long ownLong;
    EvaluationOrder next;

    static int bump() {
        sharedLong += 1L << 32;
        return shared += 10;
    }

    int bumpOwn() {
        ownLong--;
        return own += 10;
    }

    static <T> T note(String step, T value) {
        order.append(step);
        return value;
    }

    static int digits(int a, int b, int c) {
        return a * 10_000 + b * 100 + c;
    }

    static void ints(int x, int y) {
        Show.values("assigned later", x + (x = 5), x, (x = 7) + x, x * (x = 2) + x);
        Show.values("incremented", x++ + x++, x-- - --x, x + x++ + x, x + ++x, x - (x += 300));
        x = x++;
        y += y++;
        Show.values("to itself", x, y);
        x += x += x += 3;
        y -= (y = 4) * y;
        Show.values("compound", x, y);
        x = y + 0 * (y = x);
        Show.values("swapped", x, y);
        x ^= y ^= x ^= y;
        Show.values("xor", x, y);
        x = y = x + y;
        Show.values("arguments", digits(x, x = 3, x), digits(y, y++, y), digits(x--, x, --x));
        Show.values("compared", x < (x = 100), x == x++, x++ == x, y > (y -= 1), (y = 1) < y + 1);
        int copy = x;
        x++;
        int second = copy;
        copy = x * 2;
        Show.values("copies", x, copy, second);
    }

    static void wideValues(long a, double d, float f) {
        Show.values("long", a + (a = 5), a++ + a, a - (a <<= 33), a, a * a--, a);
        Show.values("double", d / (d = 4), d++ * d, d - (d *= 3), d < (d = 99), d);
        Show.values("float", f - (f = 0.25f), f-- / f, f + (f += f), f);
        Show.values("mixed", a + (d = a = 3) + d, d + (a = (long) (d = 7.5)) + a);
    }

    static void branches(int x, boolean flag) {
        Show.values("assigned on one path", x + (flag ? x = 50 : 1), x);
        Show.values("assigned on the other", x + (flag ? 1 : x++) + x, x);
        Show.values("assigned in the test", x + ((x = x - 3) > 0 ? x : -x), x);
        Show.values("short circuit", x + (flag && (x *= 2) > 0 || x-- > 0 ? 1 : 2), x);
        int y = 9;
        Show.values("either variable", (flag ? x : y) + (x = 0) + (y = 1), x, y);
        y = flag ? y : y + 1;
        x = (flag ? x + 1 : y + 2) * (y = 3);
        Show.values("stored after a join", x, y, digits(x, flag ? y++ : x++, y));
        int sum = x + switch (y) {
            case 3 -> {
                for (int i = 0; i < 4; i++) {
                    x += i;
                }
                yield x;
            }
            default -> x = -1;
        } + x;
        Show.values("across a loop", sum, x);
        int caught = x + switch (y) {
            default -> {
                try {
                    yield (x = 8) / (y - 3);
                } catch (ArithmeticException zero) {
                    yield x++;
                }
            }
        };
        Show.values("across a handler", caught, x);
    }

    static void arrays(int i) {
        int[] a = new int[8];
        a[i++] = i;
        a[i] = i = 4;
        a[i] = i++ + i;
        a[i++] += i++;
        a[--i] = a[i - 1]++ + a[i - 1];
        a[a[0]] = a[0] = 3;
        Show.values("indexes", a, i, a[0] + (a[0] = 9) + a[0], a[1] - a[1]++);
        int[] first = a;
        int[] other = {7, 6, 5, 4, 3, 2, 1, 0};
        a[(a = other)[7]] = -1;
        Show.values("array replaced", first, other, a[(a = first)[2]]);
        long[] longs = {1, 2};
        double[][] grid = {{1, 2}, {3, 4}};
        i = 0;
        Show.values("wide elements", longs[i++]++ + (longs[i] += longs[--i]), longs.clone());
        Show.values("grid", grid[i++][i--] *= grid[++i][i]--, grid);
    }

    static void fields() {
        shared = 1;
        Show.values("static", shared + bump() + shared, sharedLong - bump() + sharedLong);
        shared += bump();
        sharedLong -= bump();
        Show.values("static compound", shared, sharedLong++, shared + (shared = 2));
        EvaluationOrder p = new EvaluationOrder();
        EvaluationOrder q = p;
        Show.values("instance", p.own + q.bumpOwn() + p.own, p.own - (q.own = 4));
        p.own += q.bumpOwn();
        Show.values("wide instance", p.own, p.ownLong++ + (q.ownLong *= 5) + p.ownLong);
        p.next = p = new EvaluationOrder();
        Show.values("linked", q.next == p, p.next == null, p == (p = q), p == q);
        p.own = (p = p.next).own + 1;
        Show.values("receiver replaced", q.own, p.own, p.plus((p = q).own));
    }

    int plus(int amount) {
        return own * 1000 + amount;
    }

    static void step(String label, Show.Action action) {
        order.setLength(0);
        Show.outcome(label, action);
        System.out.println("  after " + order);
    }

    static void failures() {
        int[] none = null;
        int[] one = {0};
        EvaluationOrder nobody = null;
        step("store to null", () -> note("a", none)[note("i", 0)] = note("v", 1));
        step("store outside", () -> note("a", one)[note("i", 1)] = note("v", 1));
        step("add outside", () -> note("a", one)[note("i", 1)] += note("v", 1));
        step("field of null", () -> note("o", nobody).own = note("v", 1));
        step("add to field of null", () -> note("o", nobody).own += note("v", 1));
        step("call on null", () -> note("o", nobody).plus(note("v", 1)));
        step("load before call", () -> digits(one[2], note("b", 1), 0));
        step("divide before call", () -> digits(1 / one[0], note("b", 1), none[0]));
        step("field before division", () -> digits(nobody.own, 1 / one[0], 0));
        step("dimensions", () -> note("x", new int[note("a", -1)][note("b", 2)]));
    }

    public static void main(String[] args) {
        ints(1, 2);
        ints(Integer.MAX_VALUE, -6);
        wideValues(1L << 40, 1.5, 8f);
        branches(2, true);
        branches(7, false);
        arrays(0);
        fields();
        failures();
        String text = "a";
        text += text += text = "b";
        Show.values("strings", text, text + (text = "c") + text);
    }
}
