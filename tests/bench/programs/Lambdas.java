import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** Capturing and composed lambdas, method references, comparators and a stream. */
public class Lambdas {
    static int fold(int count, IntUnaryOperator map, IntBinaryOperator combine) {
        int result = 0;
        for (int i = 0; i < count; i++) {
            result = combine.applyAsInt(result, map.applyAsInt(i));
        }
        return result;
    }

    static long compose(int rounds) {
        long sum = 0;
        for (int round = 0; round < rounds; round++) {
            int factor = round;
            IntUnaryOperator scale = x -> x * factor;
            sum += fold(8, scale.andThen(x -> x ^ factor), Integer::sum);
            sum += fold(8, scale, Math::max);
        }
        return sum;
    }

    static long query(int rounds) {
        long sum = 0;
        for (int round = 0; round < rounds; round++) {
            List<Integer> numbers = new ArrayList<>();
            for (int i = 0; i < 1000; i++) {
                numbers.add((i + round) * 7919 % 1009);
            }
            numbers.sort(Comparator.comparingInt(n -> n % 100));
            sum += numbers.stream().filter(n -> n % 3 != 0).map(n -> n * n).limit(500)
                    .mapToLong(Integer::longValue).sum();
        }
        return sum;
    }

    public static void main(String[] args) throws Exception {
        Bench.time(() -> compose(50_000) + query(50));
    }
}
