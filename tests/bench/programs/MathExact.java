// jars: commons-math3.jar
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.fraction.BigFractionField;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.primes.Primes;

/** Commons Math inverts Hilbert matrices and sums a series in fractions, and factors integers. */
public class MathExact {
    static BigFraction traceOfInverse(int size) {
        FieldMatrix<BigFraction> hilbert =
                MatrixUtils.createFieldMatrix(BigFractionField.getInstance(), size, size);
        for (int i = 0; i < size * size; i++) {
            hilbert.setEntry(i / size, i % size, new BigFraction(1, 1 + i / size + i % size));
        }
        return new FieldLUDecomposition<>(hilbert).getSolver().getInverse().getTrace();
    }

    static long run() {
        long sum = 0;
        for (int size = 4; size <= 16; size++) {
            sum += traceOfInverse(size).toString().hashCode();
        }
        BigFraction harmonic = BigFraction.ZERO;
        for (int i = 1; i <= 400; i++) {
            harmonic = harmonic.add(new BigFraction(1, i));
        }
        for (int i = 0; i < 2000; i++) {
            sum += Primes.primeFactors(1_000_000_000 + i).hashCode();
        }
        return sum + harmonic.toString().hashCode();
    }

    public static void main(String[] args) throws Exception {
        Bench.time(MathExact::run);
    }
}
