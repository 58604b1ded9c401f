// jars: org.ow2.sat4j.core.jar
import java.util.Arrays;
import java.util.Random;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** Sat4j's default solver decides random formulas at the ratio where they are hardest. */
public class Sat4j {
    static long solve(Random random, int variables)
            throws ContradictionException, TimeoutException {
        ISolver solver = SolverFactory.newDefault();
        solver.newVar(variables);
        for (int clause = 0; clause < variables * 426 / 100; clause++) {
            VecInt literals = new VecInt();
            for (int i = 0; i < 3; i++) {
                literals.push((1 + random.nextInt(variables)) * (random.nextBoolean() ? 1 : -1));
            }
            solver.addClause(literals);
        }
        long model = solver.isSatisfiable() ? Arrays.hashCode(solver.model()) : 0;
        return model + solver.getStat().get("conflicts").longValue();
    }

    static long run() throws ContradictionException, TimeoutException {
        Random random = new Random(1);
        long sum = 0;
        for (int round = 0; round < 3; round++) {
            sum += solve(random, 120);
        }
        return sum;
    }

    public static void main(String[] args) throws Exception {
        Bench.time(Sat4j::run);
    }
}
