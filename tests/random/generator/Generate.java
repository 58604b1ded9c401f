import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes and compiles random programs that are valid, end soon, and have one right output.
 *
 * <pre>java Generate FOLDER FIRST_SEED COUNT</pre>
 *
 * Seed 7 becomes FOLDER/seed7/Program.java. It has a field and two getters of every type, two
 * subclasses that override some methods, and a main that prints a checksum after each call.
 */
public final class Generate {
    private static final int METHOD_COUNT = 8;

    private final long seed;
    private final Dice dice;
    private final List<Scope.Method> methods = new ArrayList<>();

    private Generate(long seed) {
        this.seed = seed;
        dice = new Dice(seed);
        for (int i = 0; i < METHOD_COUNT; i++) {
            List<Scope.Variable> parameters = IntStream.range(0, dice.below(8))
                    .mapToObj(k -> new Scope.Variable("p" + k, dice.anyType(), true)).toList();
            methods.add(new Scope.Method("method" + i, dice.anyType(), parameters, dice.oneIn(3)));
        }
    }

    public static void main(String[] args) throws IOException {
        long first = Long.parseLong(args[1]);
        List<String> javac = new ArrayList<>(
                List.of("-nowarn", "-proc:none", "-d", Path.of(args[0], "classes").toString()));
        for (long seed = first; seed < first + Long.parseLong(args[2]); seed++) {
            Path folder = Files.createDirectories(Path.of(args[0], "seed" + seed));
            Path source = folder.resolve("Program.java");
            javac.add(Files.writeString(source, new Generate(seed).program()).toString());
        }
        System.exit(ToolProvider.findFirst("javac").orElseThrow()
                .run(System.out, System.err, javac.toArray(String[]::new)));
    }

    private static <T> String lines(List<T> items, Function<T, String> text) {
        return items.stream().map(text).filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n", "", "\n")).indent(4);
    }

    private String program() {
        return """
                package seed%d;

                import support.Kit;

                interface Getters {
                %s}

                public class Program implements Getters {
                %s
                    Program(int value) { intField = value; }
                    public int hashCode() { return intField * 31 + (int) longField; }

                %s
                %s}

                class Child extends Program {
                %s}

                final class Grandchild extends Child implements Cloneable {
                %s}
                """.formatted(seed, lines(Type.ALL, t -> t + " " + t.word() + "Getter();"),
                lines(Type.ALL, this::members), lines(methods, this::method),
                mainMethod().indent(4), subclass("Child"), subclass("Grandchild"));
    }

    /** Were it programStatic, the objects would form a chain that fills a small heap. */
    private String initialValue(Type type) {
        if (type == Type.PROGRAM)
            return "this";
        return type.isArray() ? type.word() + "Static" : dice.literal(type);
    }

    private String members(Type type) {
        return """
                static %3$s%1$s %2$sStatic;
                %4$s%1$s %2$sField = %5$s;
                public %6$s%1$s %2$sGetter() { return %2$sField; }
                final %1$s %2$sFinal() { return %2$sField; }"""
                .formatted(type, type.word(), dice.sometimes(8, "volatile "),
                        dice.sometimes(8, "volatile "), initialValue(type),
                        dice.sometimes(10, "synchronized "));
    }

    private String subclass(String name) {
        return "    %s(int value) { super(value); }\n".formatted(name)
                + lines(Type.ALL, type -> dice.oneIn(3) ? overridingGetter(name, type) : "")
                + lines(methods, each -> !each.isStatic() && dice.oneIn(6) ? method(each) : "");
    }

    /** It is as plain as the one it overrides, but reads another field. */
    private String overridingGetter(String owner, Type type) {
        return """
                %1$s %2$sOf%3$s = %4$s;
                public %1$s %2$sGetter() { return %2$sOf%3$s; }"""
                .formatted(type, type.word(), owner, initialValue(type));
    }

    /** Any method may call any other; the fuel ends the recursion. */
    private String method(Scope.Method method) {
        Scope scope = new Scope(method.parameters(), methods, List.of(), method.result(),
                !method.isStatic());
        String parameters = method.parameters().stream()
                .map(each -> each.type() + " " + each.name()).collect(Collectors.joining(", "));
        return "%s%s%s %s(%s) {\n    if (--Kit.fuel < 0) return %sStatic;\n%s}\n".formatted(
                method.isStatic() ? "static " : "", dice.sometimes(8, "synchronized "),
                method.result(), method.name(), parameters, method.result().word(),
                new Statements(dice).methodBody(scope).indent(4));
    }

    private String fresh(Type type) {
        if (type == Type.PROGRAM)
            return "programStatic";
        if (!type.isArray())
            return dice.literal(type);
        return IntStream.range(0, Type.ARRAY_LENGTH).mapToObj(i -> fresh(type.element()))
                .collect(Collectors.joining(", ", "new " + type + " {", "}"));
    }

    /** The arguments come from statics that change, so each round takes other paths. */
    private String mainMethod() {
        return """
                static void reset(int round) {
                    programStatic = round %% 2 == 0 ? new Program(round) : new Child(round);
                %s    programStatic = round %% 3 == 0 ? new Grandchild(round) : new Program(round);
                }

                static void mixAll() {
                %s}

                public static void main(String[] args) {
                    reset(0);
                    for (int round = 0; round < 6; round++) {
                        reset(round);
                %s    }
                }
                """.formatted(
                lines(Type.ALL, type -> type.word() + "Static = "
                        + (type.isArray() ? fresh(type) : type.word() + "ForRound(round)") + ";"),
                lines(Type.ALL, type -> "Kit.mix(%sStatic);".formatted(type.word())),
                lines(methods, this::trial).indent(4))
                + lines(Type.ELEMENTS, this::valueForRound).stripIndent();
    }

    private String valueForRound(Type type) {
        return "static %1$s %2$sForRound(int round) { return (%3$s)[round %% %4$d]; }"
                .formatted(type, type.word(), fresh(type.array()), Type.ARRAY_LENGTH);
    }

    private String trial(Scope.Method method) {
        Scope scope = new Scope(List.of(), List.of(), List.of(), null, false);
        String call = new Expressions(dice, new Statements(dice)).call(method, scope, 0);
        return """
                try { Kit.mix(%s); } catch (RuntimeException e) { Kit.escaped(e); }
                mixAll();
                Kit.report("seed %d %s, round " + round);""".formatted(call, seed, method.name());
    }
}
