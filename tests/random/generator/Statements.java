import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The statements of one method. Each can complete normally as javac sees it, because every jump
 * stands under an `if`; so no code is unreachable.
 */
final class Statements {
    /** Finally blocks are copied for each way out, and a method may not pass 64 KB. */
    private static final int MOST_NESTED_STATEMENTS = 10;

    private final Dice dice;
    private final Expressions expressions;
    private int nestedLeft = MOST_NESTED_STATEMENTS;
    private int nameCount;

    Statements(Dice dice) {
        this.dice = dice;
        expressions = new Expressions(dice, this);
    }

    String methodBody(Scope scope) {
        return block(scope, 4 + dice.below(6), 3, "return %s;\n", scope.result());
    }

    private String newName(String start) {
        return start + nameCount++;
    }

    private String value(Type type, Scope scope) {
        return expressions.of(type, scope, dice.below(4));
    }

    private String condition(Scope scope) {
        return expressions.condition(scope, dice.below(3));
    }

    private String block(Scope scope, int depth) {
        return "{\n" + block(scope, 1 + dice.below(3), depth, "", null).indent(4) + "}";
    }

    /**
     * Its variables go into the checksum at its end, and later blocks use their slots for other
     * types. `ending` takes a value of type `result`.
     */
    private String block(Scope outer, int length, int depth, String ending, Type result) {
        StringBuilder text = new StringBuilder();
        List<String> declared = new ArrayList<>();
        Scope scope = outer;
        for (int i = 0; i < length; i++) {
            if (dice.oneIn(i < 2 ? 2 : 4)) {
                Scope.Variable variable = new Scope.Variable(newName("v"), dice.anyType(), true);
                text.append("%s %s = %s;\n".formatted(variable.type(), variable.name(),
                        value(variable.type(), scope)));
                scope = scope.with(variable);
                declared.add(variable.name());
            }
            text.append(statement(scope, depth)).append('\n');
        }
        declared.forEach(name -> text.append("Kit.mix(").append(name).append(");\n"));
        return text + (result == null ? "" : ending.formatted(value(result, scope)));
    }

    private String statement(Scope scope, int depth) {
        if (depth <= 0 || nestedLeft <= 0 || dice.oneIn(2))
            return simple(scope);
        nestedLeft--;
        int less = depth - 1;
        // Inside an expression, javac 17 miscompiles handlers.
        return switch (dice.below(scope.result() == null ? 7 : 12)) {
            case 0, 1 -> "if (%s) %s%s".formatted(condition(scope), block(scope, less),
                    dice.oneIn(2) ? " else " + block(scope, less) : "");
            case 2, 3, 4, 5 -> loop(scope, less);
            case 6 -> switchStatement(scope, less);
            case 7 -> dice.oneIn(2) ? lambda(scope, less)
                    : "synchronized (%s) %s".formatted(value(Type.PROGRAM, scope),
                            block(scope, less));
            default -> tryStatement(scope, less);
        };
    }

    private String simple(Scope scope) {
        return switch (dice.below(12)) {
            case 0, 1, 2 -> "Kit.mix(%s);".formatted(value(dice.anyType(), scope));
            case 3 -> "if (%s) %s".formatted(condition(scope), jump(scope));
            case 4 -> scope.callees().isEmpty() ? "Kit.makeGarbage();"
                    : expressions.call(dice.pick(scope.callees()), scope, 2) + ";";
            default -> expressions.assignment(dice.anyType(), scope, dice.below(4)) + ";";
        };
    }

    private String jump(Scope scope) {
        if (!scope.exits().isEmpty() && !dice.oneIn(4))
            return dice.pick(scope.exits());
        if (scope.result() != null && !dice.oneIn(3))
            return "return %s;".formatted(value(scope.result(), scope));
        return "throw new IllegalStateException(%s);".formatted(value(Type.STRING, scope));
    }

    /** The translator copies a test of up to eight instructions to the loop's end. */
    private String loop(Scope outer, int depth) {
        String label = newName("loop");
        Type type = dice.oneIn(2) ? Type.INT : dice.numericType();
        Scope.Variable counter = new Scope.Variable(newName("i"), type, false);
        Scope scope = outer.with(counter);
        String name = counter.name();
        String limit = switch (dice.below(5)) {
            case 0 -> expressions.of(dice.elementType().array(), scope, 0) + ".length";
            case 1 -> "(%s & 3)".formatted(expressions.of(Type.INT, scope, 1));
            case 2 -> "Kit.three";
            default -> String.valueOf(1 + dice.below(Type.ARRAY_LENGTH));
        };
        String test = dice.pick("%1$s < %2$s", "%1$s < %2$s", "%2$s > %1$s", "!(%1$s >= %2$s)")
                .formatted(name, limit);
        if (dice.oneIn(4))
            test = dice.pick("%1$s && %2$s", "%2$s && %1$s").formatted(test, maybe(scope));
        String body = block(scope.withExit("break " + label + ";")
                .withExit("continue " + label + ";"), depth);
        return dice.pick(
                "%1$s: for (%2$s %3$s = 0; %4$s; %3$s++) %5$s",
                "%1$s: for (%2$s %3$s = 0; %4$s; %3$s++) %5$s",
                "%1$s: for (%2$s %3$s = 0; %4$s; %3$s += 2) %5$s",
                "%1$s: for (%2$s %3$s = 3; %3$s > 0; %3$s--) %5$s",
                "%2$s %3$s = 3;\n%1$s: while (%3$s-- > 0) %5$s",
                "%2$s %3$s = 0;\n%1$s: do %5$s while (++%3$s < 3);",
                "%1$s: for (%2$s %3$s : %2$sArrayStatic) %5$s")
                .formatted(label, type, name, test, body);
    }

    /** A condition that javac cannot take for a constant. */
    private String maybe(Scope scope) {
        Type type = dice.numericType();
        return "(%sStatic %s %s)".formatted(type.word(), dice.pick("<", ">=", "!=", "!="),
                expressions.of(type, scope, 1));
    }

    /** A switch's key, and the labels that it may meet. */
    private record Selector(String key, Set<String> labels) {}

    private Selector selector(Scope scope) {
        Set<String> labels = new LinkedHashSet<>();
        if (dice.oneIn(6)) {
            for (int i = 0; i < 3; i++)
                labels.add(dice.literal(Type.STRING));
            return new Selector(value(Type.STRING, scope), labels);
        }
        int first = dice.pick(List.of(0, 0, -2, 1000, Integer.MIN_VALUE, Integer.MAX_VALUE - 3));
        int step = dice.pick(List.of(1, 1, 1000, 1 << 30));
        for (int i = 0; i < 4; i++)
            labels.add(String.valueOf(first + dice.below(4) * step));
        return new Selector("%s %% 5 * %d + %d".formatted(value(Type.INT, scope), step, first),
                labels);
    }

    private String switchStatement(Scope scope, int depth) {
        Selector selector = selector(scope);
        List<String> cases = new ArrayList<>();
        selector.labels().forEach(label -> cases.add("case " + label));
        if (!dice.oneIn(3))
            cases.add(dice.below(cases.size() + 1), "default");
        StringBuilder text = new StringBuilder();
        for (String each : cases) {
            text.append("%s: %s%s\n".formatted(each, block(scope.withExit("break;"), depth - 1),
                    dice.oneIn(3) ? "" : " break;"));
        }
        return "switch (%s) {\n%s}".formatted(selector.key(), text);
    }

    /** Loops that run while an outer expression's operands wait. */
    String insideExpression(Type type, Scope outer, int depth) {
        if (nestedLeft <= 0)
            return expressions.of(type, outer, depth);
        nestedLeft--;
        Scope scope = outer.insideExpression();
        Selector selector = selector(scope);
        StringBuilder text = new StringBuilder();
        for (String label : selector.labels())
            text.append("case %s -> %s;\n".formatted(label, expressions.of(type, scope, depth)));
        String block = block(scope, 1, 1, "yield (" + type + ") %s;\n", type).indent(4);
        return "(switch (%s) {\n%sdefault -> {\n%s}})".formatted(selector.key(), text, block);
    }

    private String tryStatement(Scope scope, int depth) {
        StringBuilder text = new StringBuilder("try " + block(scope, depth));
        boolean hasFinally = dice.oneIn(3);
        if (dice.oneIn(3)) {
            text.append(handler(dice.pick("ArithmeticException", "IllegalStateException",
                    "NullPointerException | IndexOutOfBoundsException"), scope));
        }
        if (!hasFinally || dice.oneIn(2))
            text.append(handler("RuntimeException", scope));
        return text + (hasFinally ? " finally {\n" + simple(scope).indent(4) + "}" : "");
    }

    /** It reads the variables, which must be as they were when the exception was thrown. */
    private String handler(String caught, Scope scope) {
        String name = newName("e");
        StringBuilder body = new StringBuilder("Kit.mix(" + name + ");\n");
        for (Scope.Variable variable : scope.variables()) {
            if (dice.oneIn(2))
                body.append("Kit.mix(").append(variable.name()).append(");\n");
        }
        return " catch (%s %s) {\n%s}".formatted(caught, name, (body + simple(scope)).indent(4));
    }

    private String lambda(Scope scope, int depth) {
        StringBuilder text = new StringBuilder();
        List<Scope.Variable> captured = new ArrayList<>();
        for (int i = dice.below(4); i > 0; i--) {
            Scope.Variable copy = new Scope.Variable(newName("c"), dice.anyType(), false);
            text.append("%s %s = %s;\n".formatted(copy.type(), copy.name(),
                    value(copy.type(), scope)));
            captured.add(copy);
        }
        return text + "Kit.twice(() -> " + block(scope.insideLambda(captured), depth) + ");";
    }
}
