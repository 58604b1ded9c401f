// takt: -ea
// java: -ea
/** The checks that the VM makes as it runs, also where the result is unused, and their messages. */
public class RuntimeChecks {
    interface Sensor {
        void poll();
    }

    static class Cell implements Cloneable {
        boolean flag;
        int number = 3;
        long wide = -1;
        volatile double shared = 0.5;
        Object link = "link";

        final int constant() {
            return 1;
        }

        private void nothing() {}

        int number() {
            return number;
        }

        Cell copy() throws CloneNotSupportedException {
            return (Cell) clone();
        }
    }

    static class Unique {
        Object copy() throws CloneNotSupportedException {
            return clone();
        }
    }

    static native void unbound();

    static void nulls(Cell cell, Sensor sensor, long[] longs, Object[] objects, String text) {
        Show.Computation[] uses = {
            () -> cell.flag, () -> cell.number, () -> cell.wide, () -> cell.shared, () -> cell.link,
            () -> cell.flag = true, () -> cell.number = 1, () -> cell.wide = 1,
            () -> cell.shared = 1, () -> cell.link = null, () -> cell.constant(),
            () -> cell.number(), () -> cell.getClass(), () -> cell.hashCode(), () -> longs.length,
            () -> longs[-1], () -> longs[0] = 1, () -> longs.clone(), () -> objects[0],
            () -> objects[0] = null, () -> text.length(), () -> text.charAt(0),
        };
        for (int i = 0; i < uses.length; i++) {
            Show.result("null " + i, uses[i]);
        }
        Show.outcome("empty method", () -> cell.nothing());
        Show.outcome("interface", () -> sensor.poll());
        Show.outcome("unused field", () -> {
            int unused = cell.number;
        });
        Show.outcome("monitor", () -> {
            synchronized (cell) {
                System.out.println("locked null");
            }
        });
    }

    static void bounds(int i) {
        Show.Computation[] uses = {
            () -> (new boolean[2])[i], () -> (new boolean[2])[i] = true,
            () -> (new byte[2])[i], () -> (new byte[2])[i] = 1,
            () -> (new char[2])[i], () -> (new char[2])[i] = 1,
            () -> (new short[2])[i], () -> (new short[2])[i] = 1,
            () -> (new int[2])[i], () -> (new int[2])[i] = 1, () -> (new int[2])[i]++,
            () -> (new long[2])[i], () -> (new long[2])[i] = 1,
            () -> (new float[2])[i], () -> (new float[2])[i] = 1,
            () -> (new double[2])[i], () -> (new double[2])[i] = 1,
            () -> (new String[2])[i], () -> ((Object[]) new String[2])[i] = 1,
            () -> (new int[2])[i + 1], () -> (new int[2])[i - 1], () -> (new int[0])[0],
            () -> (new int[2])[-1], () -> (new int[2][3])[1][i],
        };
        for (int use = 0; use < uses.length; use++) {
            Show.message("index " + i + " use " + use, uses[use]::get);
        }
        Show.result("text", () -> "ab".charAt(i));
    }

    static void casts(Object text, Object numbers) {
        Show.message("to a class", () -> ((Cell) text).nothing());
        Show.message("to an interface", () -> ((Sensor) text).poll());
        Show.message("to an array", () -> ((long[]) numbers).clone());
        Show.message("to references", () -> ((Object[]) numbers).clone());
        Show.message("unused", () -> {
            Integer unused = (Integer) text;
        });
        Show.message("store", () -> ((Object[]) new Integer[1])[0] = text);
        Show.message("store an array", () -> ((Object[]) new long[1][])[0] = numbers);
    }

    public static void main(String[] args) throws CloneNotSupportedException {
        nulls(null, null, null, null, null);
        for (int index : new int[] {-1, 2, 1 << 30, Integer.MAX_VALUE, Integer.MIN_VALUE}) {
            bounds(index);
        }
        casts("text", new int[1]);

        Cell original = new Cell();
        Cell copy = original.copy();
        original.number++;
        Show.values("clone", copy.flag, copy.number, copy.wide, copy.shared, copy.link);
        Show.message("not cloneable", () -> new Unique().copy());
        Show.outcome("native", RuntimeChecks::unbound);
        Show.outcome("notify without the lock", () -> copy.notify());
        Show.message("assertion", () -> {
            assert args.length > 0 : 42;
        });
    }
}
