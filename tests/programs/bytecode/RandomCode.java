import java.lang.reflect.Method;

/**
 * Runs generated methods and prints a digest of all the values that each computes. With arguments,
 * runs the seeds from the first up to the second; with one, prints that seed's method.
 */
public class RandomCode {
    private static final int RUNS = 3;

    public static void main(String[] args) throws ReflectiveOperationException {
        if (args.length == 1) {
            System.out.println(new CodeGenerator(Integer.parseInt(args[0])).method());
            return;
        }
        int end = args.length == 0 ? 150 : Integer.parseInt(args[1]);
        for (int seed = args.length == 0 ? 0 : Integer.parseInt(args[0]); seed < end; seed++) {
            String code = new CodeGenerator(seed).method();
            Method method = Scenario.of("class public T method public static run ()V " + code, 49)
                    .loadClass("T").getMethod("run");
            Probe.start(seed);
            for (int i = 0; i < RUNS; i++) {
                method.invoke(null);
            }
            System.out.println("seed " + seed + ": " + Long.toHexString(Probe.digest()));
        }
    }
}
