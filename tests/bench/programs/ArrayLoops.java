/** Loops over arrays: a sieve, a heap sort and a product of matrices. */
public class ArrayLoops {
    static int countPrimes(int limit) {
        boolean[] composite = new boolean[limit];
        int count = 0;
        for (int i = 2; i < limit; i++) {
            if (!composite[i]) {
                count++;
                for (int multiple = 2 * i; multiple < limit; multiple += i) {
                    composite[multiple] = true;
                }
            }
        }
        return count;
    }

    static void siftDown(int[] heap, int parent, int size) {
        int value = heap[parent];
        for (int child = 2 * parent + 1; child < size; child = 2 * parent + 1) {
            if (child + 1 < size && heap[child + 1] > heap[child]) {
                child++;
            }
            if (heap[child] <= value) {
                break;
            }
            heap[parent] = heap[child];
            parent = child;
        }
        heap[parent] = value;
    }

    static int median(int count) {
        int[] values = new int[count];
        for (int i = 1; i < count; i++) {
            values[i] = values[i - 1] * 1_103_515_245 + 12_345;
        }
        for (int i = count / 2; i >= 0; i--) {
            siftDown(values, i, count);
        }
        for (int size = count - 1; size > 0; size--) {
            int largest = values[0];
            values[0] = values[size];
            values[size] = largest;
            siftDown(values, 0, size);
        }
        return values[count / 2];
    }

    static long traceOfSquare(int size) {
        int[][] matrix = new int[size][size];
        int[][] square = new int[size][size];
        for (int i = 0; i < size * size; i++) {
            matrix[i / size][i % size] = i % 23 - 11;
        }
        long trace = 0;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                for (int k = 0; k < size; k++) {
                    square[row][column] += matrix[row][k] * matrix[k][column];
                }
            }
            trace += square[row][row];
        }
        return trace;
    }

    static long run() {
        long sum = 0;
        for (int round = 0; round < 5; round++) {
            sum += countPrimes(1_000_000 + round) + median(80_000 + round);
            sum += traceOfSquare(120 + round);
        }
        return sum;
    }

    public static void main(String[] args) throws Exception {
        Bench.time(ArrayLoops::run);
    }
}
