import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;

/** Sorts of every kind of array: results, stability, and the cost on hostile input. */
public class Sorting {
    private static final Random RANDOM = new Random(7);
    private static final double[] SPECIAL = {
        Double.NaN, -0.0, 0.0, Double.NEGATIVE_INFINITY, 1e-320, -1};

    public static void main(String[] args) {
        for (int length : new int[] {0, 1, 2, 5, 16, 17, 31, 32, 33, 100, 700}) {
            for (int shape = 0; shape < 6; shape++) {
                System.out.println(length + "/" + shape + sortAll(shaped(length, shape)));
            }
        }
        hostile();
        failingComparator();
    }

    private static int[] shaped(int length, int shape) {
        int[] values = new int[length];
        for (int i = 0; i < length; i++) {
            int[] shapes = {
                RANDOM.nextInt(), RANDOM.nextInt(4), i, -i, Math.min(i, length - i), i % 9};
            values[i] = shapes[shape];
        }
        return values;
    }

    private static String sortAll(int[] ints) {
        int length = ints.length;
        byte[] bytes = new byte[length];
        char[] chars = new char[length];
        short[] shorts = new short[length];
        long[] longs = new long[length];
        float[] floats = new float[length];
        double[] doubles = new double[length];
        Integer[] boxes = new Integer[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) ints[i];
            chars[i] = (char) ints[i];
            shorts[i] = (short) ints[i];
            longs[i] = ints[i] * 0x123456789L;
            doubles[i] = RANDOM.nextInt(5) == 0 ? SPECIAL[RANDOM.nextInt(6)] : ints[i] / 3.0;
            floats[i] = (float) doubles[i];
            boxes[i] = ints[i];
        }
        int from = length / 7;
        int to = length - length / 9;
        Arrays.sort(bytes, from, to);
        Arrays.sort(chars, from, to);
        Arrays.sort(shorts, from, to);
        Arrays.sort(longs, from, to);
        Arrays.sort(floats, from, to);
        Arrays.sort(doubles, from, to);
        Arrays.parallelSort(ints);
        Arrays.sort(boxes, from, to, Comparator.comparingInt(value -> value & 6));
        return " "
                + Arrays.deepHashCode(
                        new Object[] {bytes, chars, shorts, ints, longs, floats, doubles})
                + " " + Arrays.hashCode(boxes) + " " + Arrays.binarySearch(ints, 3) + " "
                + Arrays.binarySearch(doubles, from, to, -0.0) + " "
                + Arrays.binarySearch(chars, from, to, 'a');
    }

    /** Builds an input on which a median-of-three pivot at the quarters is always second least. */
    private static void hostile() {
        int length = 3000;
        int[] origin = new int[length];
        Arrays.setAll(origin, i -> i);
        int[] values = new int[length];
        Arrays.fill(values, -1);
        int next = 0;
        for (int low = 0; low < length - 20; low += 2) {
            int quarter = (length - 1 - low) / 4;
            int first = low + quarter;
            int second = low + 2 * quarter;
            values[origin[first]] = next++;
            values[origin[second]] = next++;
            swap(origin, low, second);
            swap(origin, low + 1, first);
        }
        for (int i = 0; i < length; i++) {
            values[i] = values[i] < 0 ? next++ : values[i];
        }
        System.out.println("hostile" + sortAll(values));
        int[] comparisons = {0};
        List<Integer> list = new ArrayList<>();
        for (int value : shaped(length, 4)) {
            list.add(value);
        }
        list.sort((left, right) -> {
            comparisons[0]++;
            return left - right;
        });
        System.out.println(list.hashCode() + " within n log n: " + (comparisons[0] < 13 * length));
    }

    private static void swap(int[] values, int i, int j) {
        int held = values[i];
        values[i] = values[j];
        values[j] = held;
    }

    private static void failingComparator() {
        List<Integer> list = new ArrayList<>();
        for (int value : shaped(200, 0)) {
            list.add(value);
        }
        list.set(150, null);
        try {
            Collections.sort(list);
        } catch (NullPointerException expected) {
            System.out.println("nothing lost: " + new HashSet<>(list).hashCode());
        }
    }
}
