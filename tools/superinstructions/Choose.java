import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses superinstructions from the step counts of several programs, and prints
 * vm/interp/superinstructions.h.
 *
 * <p>Usage: Choose COUNT PROFILE... It covers the code as the translator does, longest pattern
 * first, adds the join of two neighbours that would save the most dispatches, and repeats. So that
 * no one loop decides, counts are damped, programs weigh the same, and a pattern must help several.
 */
public final class Choose {
    private static final int MOST_STEPS = 4;
    private static final int FEWEST_PROGRAMS = 3;
    private static final double DAMPING = 0.8;
    /** An operand is chained if this share of a pattern's uses allow it. */
    private static final double CHAIN_SHARE = 0.85;

    private record Step(String name, String form, int[] registers, double weight) {
        int units() {
            return 1 + form.chars().map(c -> c == 'K' ? 4 : "kjt".indexOf(c) >= 0 ? 2 : 1).sum();
        }

        boolean endsRun() {
            return name.equals("GOTO") || name.startsWith("RETURN");
        }
    }

    /** Steps that lie one after another in a method. */
    private record Run(int program, List<Step> steps) {
        /** Which earlier step of the pattern at {@code start} computed an operand, from 1; or 0. */
        int source(int start, int part, int operand) {
            Step step = steps.get(start + part);
            if (operand >= step.form.length() || step.form.charAt(operand) != 'r') {
                return 0;
            }
            for (int earlier = part; earlier > 0; earlier--) {
                Step writer = steps.get(start + earlier - 1);
                if (writer.form.startsWith("d") && writer.registers[0] == step.registers[operand]) {
                    return earlier;
                }
            }
            return 0;
        }
    }

    private record Pattern(List<String> names, int[][] sources) {
        boolean matches(Run run, int start) {
            for (int part = 0; part < names.size(); part++) {
                if (start + part == run.steps.size()
                        || !names.get(part).equals(run.steps.get(start + part).name)) {
                    return false;
                }
                for (int operand = 0; operand < 3; operand++) {
                    int wanted = sources[part][operand];
                    if (wanted != 0 && wanted != run.source(start, part, operand)) {
                        return false;
                    }
                }
            }
            return true;
        }
    }

    private static final class Candidate {
        final double[][][] sourceWeights = new double[MOST_STEPS][3][MOST_STEPS];
        final BitSet programs = new BitSet();
        double gain;

        void count(Run run, int start, int length, double weight) {
            gain += weight;
            programs.set(run.program);
            for (int part = 1; part < length; part++) {
                for (int operand = 0; operand < 3; operand++) {
                    sourceWeights[part][operand][run.source(start, part, operand)] += weight;
                }
            }
        }

        Pattern toPattern(List<String> names) {
            int[][] sources = new int[MOST_STEPS][3];
            for (int part = 1; part < names.size(); part++) {
                for (int operand = 0; operand < 3; operand++) {
                    for (int source = 1; source <= part; source++) {
                        if (sourceWeights[part][operand][source] >= CHAIN_SHARE * gain) {
                            sources[part][operand] = source;
                        }
                    }
                }
            }
            return new Pattern(names, sources);
        }
    }

    private final List<Run> runs = new ArrayList<>();
    private final Map<String, List<Pattern>> chosen = new HashMap<>();

    private Choose() {}

    /** Reads lines of the form "[step] ADDRESS COUNT NAME -FORM OPERAND OPERAND OPERAND". */
    private void read(int program, Path file) throws IOException {
        List<String[]> lines = Files.readAllLines(file).stream()
                .filter(line -> line.startsWith("[step] "))
                .map(line -> line.split(" "))
                .toList();
        double total = lines.stream().mapToDouble(Choose::dampedCount).sum();
        long expected = -1;
        for (String[] words : lines) {
            int[] registers = {
                Integer.parseInt(words[5]), Integer.parseInt(words[6]), Integer.parseInt(words[7])
            };
            double share = dampedCount(words) / total;
            Step step = new Step(words[3], words[4].substring(1), registers, share);
            if (step.weight < 2e-5) {
                continue;
            }
            if (Long.parseLong(words[1]) != expected) {
                runs.add(new Run(program, new ArrayList<>()));
            }
            runs.get(runs.size() - 1).steps.add(step);
            expected = step.endsRun() ? -1 : Long.parseLong(words[1]) + step.units();
        }
    }

    private static double dampedCount(String[] words) {
        return Math.pow(Double.parseDouble(words[2]), DAMPING);
    }

    private int lengthAt(Run run, int start) {
        for (Pattern pattern : chosen.getOrDefault(run.steps.get(start).name, List.of())) {
            if (pattern.matches(run, start)) {
                return pattern.names.size();
            }
        }
        return 1;
    }

    /** Follows the weight that enters a run at each step to where it is dispatched again. */
    private void collect(Run run, Map<List<String>, Candidate> candidates) {
        List<Step> steps = run.steps;
        double[] dispatched = new double[steps.size() + 1];
        for (int start = 0; start < steps.size(); start++) {
            double before = start == 0 ? 0 : steps.get(start - 1).weight;
            dispatched[start] += Math.max(0, steps.get(start).weight - before);
            int next = start + lengthAt(run, start);
            if (dispatched[start] == 0 || next == steps.size()) {
                continue;
            }
            double through = dispatched[start];
            for (int i = start + 1; i <= next; i++) {
                through *= Math.min(1, steps.get(i).weight / steps.get(i - 1).weight);
            }
            dispatched[next] += through;
            int length = next + lengthAt(run, next) - start;
            if (length <= MOST_STEPS) {
                List<String> names =
                        steps.subList(start, start + length).stream().map(Step::name).toList();
                candidates.computeIfAbsent(names, key -> new Candidate())
                        .count(run, start, length, through);
            }
        }
    }

    private void addBest() {
        Map<List<String>, Candidate> candidates = new HashMap<>();
        runs.forEach(run -> collect(run, candidates));
        Map.Entry<List<String>, Candidate> best = candidates.entrySet().stream()
                .filter(entry -> entry.getValue().programs.cardinality() >= FEWEST_PROGRAMS)
                // A longer handler must earn the room that it takes.
                .max(Comparator.comparingDouble(
                        entry -> entry.getValue().gain / entry.getKey().size()))
                .orElseThrow();
        List<Pattern> siblings =
                chosen.computeIfAbsent(best.getKey().get(0), key -> new ArrayList<>());
        siblings.add(best.getValue().toPattern(best.getKey()));
        siblings.sort(Comparator.comparingInt(pattern -> -pattern.names.size()));
    }

    private static String row(int number, Pattern pattern) {
        StringBuilder row = new StringBuilder("    X(" + number);
        for (int part = 0; part < MOST_STEPS; part++) {
            int[] from = pattern.sources[part];
            String chain = "" + from[0] + from[1] + from[2];
            row.append(", ").append(part < pattern.names.size() ? pattern.names.get(part) : "NONE");
            row.append(chain.equals("000") ? ", 0" : ", 0x" + chain);
        }
        return String.format("%-99s\\", row + ")");
    }

    private void print() {
        System.out.println("""
                /* Generated by `make superinstructions` from measured counts; do not edit.
                 *
                 * Each row is a number and four steps, each with its chain (see chained_from). Rows that
                 * start with the same step are together, the longest first. */
                #ifndef VM_INTERP_SUPERINSTRUCTIONS_H
                #define VM_INTERP_SUPERINSTRUCTIONS_H

                /* clang-format off */""");
        System.out.printf("%-99s\\%n", "#define SUPERINSTRUCTIONS(X)");
        int number = 0;
        for (String first : chosen.keySet().stream().sorted().toList()) {
            for (Pattern pattern : chosen.get(first)) {
                System.out.println(row(number++, pattern));
            }
        }
        System.out.println("\n/* clang-format on */\n\n#endif");
    }

    public static void main(String[] args) throws IOException {
        Choose choose = new Choose();
        for (int i = 1; i < args.length; i++) {
            choose.read(i, Path.of(args[i]));
        }
        for (int i = Integer.parseInt(args[0]); i > 0; i--) {
            choose.addBest();
        }
        choose.print();
    }
}
