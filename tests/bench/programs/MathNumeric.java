// jars: commons-math3.jar
import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Commons Math decomposes matrices, integrates an oscillator and transforms a signal. */
public class MathNumeric {
    static class VanDerPol implements FirstOrderDifferentialEquations {
        @Override
        public int getDimension() {
            return 2;
        }

        @Override
        public void computeDerivatives(double time, double[] state, double[] rate) {
            rate[0] = state[1];
            rate[1] = (1 - state[0] * state[0]) * state[1] - state[0];
        }
    }

    static long run(int rounds) {
        MersenneTwister random = new MersenneTwister(1);
        long sum = 0;
        for (int round = 0; round < rounds; round++) {
            RealMatrix matrix = MatrixUtils.createRealMatrix(40, 40);
            for (int i = 0; i < 40 * 40; i++) {
                matrix.setEntry(i / 40, i % 40, random.nextDouble());
            }
            RealMatrix inverse = new LUDecomposition(matrix).getSolver().getInverse();
            RealMatrix symmetric = inverse.multiply(inverse.transpose());
            sum += Arrays.hashCode(new EigenDecomposition(symmetric).getRealEigenvalues());

            double[] state = {1 + round, 0};
            new ClassicalRungeKuttaIntegrator(0.01).integrate(new VanDerPol(), 0, state, 20, state);
            sum += Arrays.hashCode(state);

            double[] signal = new double[4096];
            Arrays.setAll(signal, i -> random.nextDouble());
            sum += Arrays.hashCode(new FastFourierTransformer(DftNormalization.STANDARD)
                    .transform(signal, TransformType.FORWARD));
        }
        return sum;
    }

    public static void main(String[] args) throws Exception {
        Bench.time(() -> run(7));
    }
}
