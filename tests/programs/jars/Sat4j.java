// jars: org.ow2.sat4j.core.jar
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.reader.DimacsReader;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IProblem;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;
import org.sat4j.tools.ModelIterator;

/** Debian's Sat4j solves random formulas, counts the queens' solutions and refutes the pigeons. */
public class Sat4j {
    static void randomFormula(long seed, int variables) throws Exception {
        Random random = new Random(seed);
        int clauses = variables * 42 / 10;
        StringBuilder dimacs = new StringBuilder("p cnf " + variables + " " + clauses + "\n");
        for (int clause = 0; clause < clauses; clause++) {
            for (int i = 0; i < 3; i++) {
                dimacs.append(random.nextBoolean() ? "-" : "");
                dimacs.append(1 + random.nextInt(variables)).append(' ');
            }
            dimacs.append("0\n");
        }
        ISolver solver = SolverFactory.newDefault();
        IProblem problem = new DimacsReader(solver).parseInstance(
                new ByteArrayInputStream(dimacs.toString().getBytes(StandardCharsets.US_ASCII)));
        String answer = problem.isSatisfiable() ? Arrays.toString(problem.model()) : "no model";
        System.out.println(solver.getStat().get("conflicts") + " conflicts: " + answer);
    }

    /** The squares of a board on one line; each square is a variable. */
    static VecInt line(int rows, int columns, int row, int column, int down, int across) {
        VecInt squares = new VecInt();
        for (; row < rows && column >= 0 && column < columns; row += down, column += across) {
            squares.push(1 + row * columns + column);
        }
        return squares;
    }

    /** A piece in each row, and at most one in each column. */
    static ISolver board(ISolver solver, int rows, int columns) throws ContradictionException {
        solver.newVar(rows * columns);
        for (int row = 0; row < rows; row++) {
            solver.addClause(line(rows, columns, row, 0, 0, 1));
        }
        for (int column = 0; column < columns; column++) {
            solver.addAtMost(line(rows, columns, 0, column, 1, 0), 1);
        }
        return solver;
    }

    static int queens(int size) throws ContradictionException, TimeoutException {
        ISolver solver = board(new ModelIterator(SolverFactory.newDefault()), size, size);
        for (int i = 0; i < size; i++) {
            solver.addAtMost(line(size, size, 0, i, 1, 1), 1);
            solver.addAtMost(line(size, size, 0, i, 1, -1), 1);
            solver.addAtMost(line(size, size, i, 0, 1, 1), 1);
            solver.addAtMost(line(size, size, i, size - 1, 1, -1), 1);
        }
        int solutions = 0;
        while (solver.isSatisfiable()) {
            solver.model();
            solutions++;
        }
        return solutions;
    }

    public static void main(String[] args) throws Exception {
        for (int seed = 1; seed <= 6; seed++) {
            randomFormula(seed, 90);
        }
        System.out.println("seven queens: " + queens(7));
        ISolver pigeons = board(SolverFactory.instance().createSolverByName("Light"), 7, 6);
        System.out.println("seven pigeons fit in six holes: " + pigeons.isSatisfiable());
    }
}
