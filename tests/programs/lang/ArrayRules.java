import java.io.Serializable;

/** Making, typing, cloning and copying arrays. */
public class ArrayRules {
    static Object[] oneOfEach() {
        return new Object[] {
            new boolean[] {true, false, true, true, false}, new byte[] {-1, 2, -3, 4, -128},
            new char[] {'a', 'b', '\u20ac', 'd', 'e'}, new short[] {-1, 2, -3, 4, -32768},
            new int[] {-1, 2, -3, 4, 1 << 31}, new long[] {-1, 2, -3, 4, 1L << 63},
            new float[] {-1, 2, -0f, 4, Float.NaN}, new double[] {-1, 2, -0d, 4, 1e300},
            new String[] {"a", null, "c", "d", "e"},
        };
    }

    static void creation(int zero, int negative) {
        Show.values("defaults", new boolean[2], new byte[2], (int) (new char[2])[1], new short[2],
                new int[2], new long[2], new float[2], new double[2], new Object[2], new int[zero]);
        Show.values("dimensions", new int[2][3], new byte[2][1][], new long[2][zero][5],
                new String[zero][4], new double[1][1][1][2]);
        int[][] grid = new int[2][2];
        grid[0][1] = 5;
        int[][] copy = grid.clone();
        copy[1][0] = 6;
        copy[0] = null;
        Show.values("clone is shallow", grid, copy, copy.getClass() == grid.getClass());
        Show.message("negative", () -> Show.values("", new long[negative]));
        Show.message("negative references", () -> Show.values("", (Object) new String[negative]));
        Show.message("negative inside", () -> Show.values("", (Object) new int[2][negative]));
        Show.message("negative unused", () -> Show.values("", (Object) new int[zero][negative]));
    }

    static void types() {
        Object[] samples = {
            new int[0], new int[0][], new String[0], new Integer[0][], new Runnable[0],
            new Object[0], new Object[0][], new byte[0], "text", null,
        };
        for (Object sample : samples) {
            Show.values(sample == null ? "null" : sample.getClass().getName(),
                    sample instanceof int[], sample instanceof boolean[],
                    sample instanceof Object[], sample instanceof Object[][],
                    sample instanceof Comparable<?>[],
                    sample instanceof Number[][], sample instanceof Cloneable,
                    sample instanceof Serializable, sample instanceof Cloneable[]);
            StringBuilder stores = new StringBuilder("  fits");
            for (Object[] target : new Object[][] {
                new Object[1], new String[1], new Serializable[1], new int[1][], new Object[1][],
                new Comparable<?>[1][], new Number[1][][],
            }) {
                try {
                    target[0] = sample;
                    stores.append(' ').append(target.getClass().getSimpleName());
                } catch (ArrayStoreException refused) {
                    stores.append(target[0] == null ? " -" : " stored anyway");
                }
            }
            System.out.println(stores);
        }
    }

    static void overlaps() {
        for (Object array : oneOfEach()) {
            System.arraycopy(array, 0, array, 1, 3);
            Show.values("up", array);
            System.arraycopy(array, 2, array, 0, 3);
            System.arraycopy(array, 5, array, 5, 0);
            Show.values("down", array);
        }
        int[] numbers = new int[40_000];
        Object[] references = new Object[numbers.length];
        Integer[] boxes = {1, 2, 3, 4, 5, 6, 7};
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = i;
            references[i] = boxes[i % boxes.length];
        }
        for (Object array : new Object[] {numbers, references}) {
            System.arraycopy(array, 0, array, 3, 39_000);
            System.arraycopy(array, 5000, array, 4999, 35_000);
        }
        Digest digest = new Digest();
        int[] numbersClone = numbers.clone();
        Object[] referencesClone = references.clone();
        for (int i = 0; i < numbers.length; i++) {
            digest.add(numbersClone[i]).add((int) referencesClone[i]);
        }
        digest.print("long overlaps");
    }

    static void copy(Object from, int fromIndex, Object to, int toIndex, int count) {
        Show.outcome("copy " + fromIndex + " " + toIndex + " " + count,
                () -> System.arraycopy(from, fromIndex, to, toIndex, count));
        Show.values("  leaves", to);
    }

    static void badCopies() {
        int[] three = {1, 2, 3};
        int[][] ranges = {
            {-1, 0, 1}, {0, -1, 1}, {0, 0, -1}, {1, 0, 3}, {0, 1, 3}, {4, 0, 0}, {3, 3, 0},
            {1, 1, Integer.MAX_VALUE}, {Integer.MAX_VALUE, 0, 1}, {0, Integer.MIN_VALUE, 0},
        };
        for (int[] range : ranges) {
            copy(three, range[0], new int[3], range[1], range[2]);
        }
        copy(null, 0, three, 0, 0);
        copy("text", 0, null, 0, 0);
        copy("text", 0, three, 0, 0);
        copy(three, 0, "text", 0, 0);
        copy(three, -1, new float[3], 0, 0);
        copy(new byte[1], 0, new boolean[1], 0, 1);
        copy(three, 0, new Object[3], 0, 1);
        copy(new Object[] {1}, 0, three, 0, 1);
        copy(new Object[] {"a", null, 3, "d"}, 0, new String[] {"w", "x", "y", "z"}, 0, 4);
        copy(new Integer[] {null, null}, 0, new String[] {"x", "y"}, 0, 2);
        copy(new int[][] {three}, 0, new long[1][], 0, 1);
        copy(new int[][] {three}, 0, new Cloneable[1], 0, 1);
    }

    public static void main(String[] args) {
        creation(0, -3);
        types();
        overlaps();
        badCopies();
    }
}
