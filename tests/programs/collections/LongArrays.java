// takt: -Xmx8m
// takt: -Xmx8m --gc-stress
import java.util.Arrays;
import java.util.Random;

/** Arrays.fill and mismatch on every kind of element, around the pieces that the VM works in. */
public class LongArrays {
    static final int[] LENGTHS = {0, 1, 7, 9, 1023, 1024, 1025, 2048, 4097, 8191, 8192, 16385};

    static String compare(int length, int from, int to, long value) {
        boolean[] flags = new boolean[length];
        byte[] bytes = new byte[length];
        char[] chars = new char[length];
        short[] shorts = new short[length];
        int[] ints = new int[length];
        long[] longs = new long[length];
        Arrays.fill(flags, from, to, true);
        Arrays.fill(bytes, from, to, (byte) value);
        Arrays.fill(chars, from, to, (char) value);
        Arrays.fill(shorts, from, to, (short) value);
        Arrays.fill(ints, from, to, (int) value);
        Arrays.fill(longs, from, to, value);
        int half = from / 2;
        return Arrays.toString(new int[] {
            Arrays.hashCode(flags), Arrays.mismatch(flags, new boolean[length]),
            Arrays.hashCode(bytes), Arrays.mismatch(bytes, new byte[length + 1]),
            Arrays.hashCode(chars), Arrays.mismatch(chars, from, length, chars, half, length),
            Arrays.hashCode(shorts), Arrays.mismatch(shorts, half, to, shorts, 0, to - half),
            Arrays.hashCode(ints), Arrays.mismatch(ints, ints.clone()),
            Arrays.hashCode(longs), Arrays.mismatch(new long[length], longs),
        });
    }

    public static void main(String[] args) {
        Random random = new Random(1);
        for (int length : LENGTHS) {
            int from = random.nextInt(length + 1);
            int to = from + random.nextInt(length - from + 1);
            System.out.println(compare(length, 0, length, random.nextLong()));
            System.out.println(compare(length, from, to, random.nextLong()));
            System.out.println(compare(length, Math.max(0, length - 1), length, Long.MIN_VALUE));
            float[] floats = new float[length];
            double[] doubles = new double[length];
            Arrays.fill(floats, -0f);
            Arrays.fill(doubles, from, to, -1.5);
            System.out.println(Arrays.hashCode(floats) + " " + Arrays.hashCode(doubles));
        }
    }
}
