// jars: commons-math3.jar
import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.math3.complex.ComplexFormat;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.filter.DefaultMeasurementModel;
import org.apache.commons.math3.filter.DefaultProcessModel;
import org.apache.commons.math3.filter.KalmanFilter;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Commons Math tracks a vehicle with a Kalman filter and decomposes matrices, to the last bit. */
public class CommonsMath {
    private static final RandomGenerator RANDOM = new Well19937c(1);

    public static void main(String[] args) {
        Locale.setDefault(Locale.US);
        track();
        decompose();
        double[] signal = {1, 2, 0, -1, 3, 0.5, 0, 4};
        FastFourierTransformer fourier = new FastFourierTransformer(DftNormalization.STANDARD);
        System.out.println(
                new ComplexFormat().format(fourier.transform(signal, TransformType.FORWARD)[3]));
        print("quantile", new NormalDistribution(RANDOM, 1, 2).inverseCumulativeProbability(0.975));
        System.out.println(new BigFraction(0.1).pow(2).add(BigFraction.ONE_THIRD));
        try {
            new CholeskyDecomposition(MatrixUtils.createRealMatrix(2, 3));
        } catch (MathIllegalArgumentException refused) {
            System.out.println(refused);
        }
    }

    private static void print(String label, double... values) {
        System.out.println(
                label + " " + Arrays.stream(values).mapToObj(Double::toHexString).toList());
    }

    private static void track() {
        double step = 0.1;
        KalmanFilter filter =
                new KalmanFilter(
                        new DefaultProcessModel(
                                new double[][] {{1, step}, {0, 1}},
                                new double[][] {{step * step / 2}, {step}},
                                new double[][] {{1e-6, 2e-5}, {2e-5, 4e-4}}),
                        new DefaultMeasurementModel(new double[][] {{1, 0}}, new double[][] {{4}}));
        DescriptiveStatistics errors = new DescriptiveStatistics();
        for (int i = 1; i <= 200; i++) {
            double position = 0.3 * (i * step) * (i * step) / 2;
            filter.predict(new double[] {0.3});
            filter.correct(new double[] {position + 2 * RANDOM.nextGaussian()});
            errors.addValue(filter.getStateEstimation()[0] - position);
        }
        print("state", filter.getStateEstimation());
        print("errors", errors.getMean(), errors.getStandardDeviation(), errors.getPercentile(90));
        System.out.println(filter.getErrorCovarianceMatrix());
    }

    private static void decompose() {
        RealMatrix matrix = MatrixUtils.createRealMatrix(8, 8);
        for (int i = 0; i < 64; i++) {
            matrix.setEntry(i / 8, i % 8, RANDOM.nextDouble() - 0.5);
        }
        RealMatrix symmetric = matrix.multiply(matrix.transpose());
        print("determinant", new LUDecomposition(matrix).getDeterminant());
        print("inverse", new QRDecomposition(matrix).getSolver().getInverse().getRow(0));
        print("singular", new SingularValueDecomposition(matrix).getSingularValues());
        print("eigen", new EigenDecomposition(symmetric).getRealEigenvalues());
        print("complex eigen", new EigenDecomposition(matrix).getImagEigenvalues());
        print("cholesky", new CholeskyDecomposition(symmetric).getL().getRow(7));
    }
}
