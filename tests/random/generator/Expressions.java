import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Expressions of exactly the type asked for, safe to use as operands. Many have side effects on
 * variables whose old values are still on the operand stack.
 */
final class Expressions {
    private final Dice dice;
    private final Statements statements;

    Expressions(Dice dice, Statements statements) {
        this.dice = dice;
        this.statements = statements;
    }

    String of(Type type, Scope scope, int depth) {
        if (depth <= 0 || dice.oneIn(6))
            return leaf(type, scope);
        int less = depth - 1;
        return switch (dice.below(20)) {
            case 0, 1, 2 -> place(type, scope, less);
            case 3, 4, 5 -> "(" + assignment(type, scope, less) + ")";
            case 6 -> "(%s ? %s : %s)".formatted(condition(scope, less), of(type, scope, less),
                    of(type, scope, less));
            case 7 -> call(type, scope, less);
            case 8 -> getter(type, scope, less);
            case 9 -> dice.oneIn(2) ? statements.insideExpression(type, scope, less)
                                    : afterGarbage(type, scope, less);
            default -> operation(type, scope, less);
        };
    }

    private String leaf(Type type, Scope scope) {
        List<String> names = scope.names(type, false);
        if (!names.isEmpty() && !dice.oneIn(3))
            return dice.pick(names);
        if (type.isReference() && dice.oneIn(60))
            return "((%s) null)".formatted(type);
        if (type == Type.PROGRAM && scope.hasThis() && dice.oneIn(2))
            return "this";
        if (type == Type.PROGRAM || type.isArray() || dice.oneIn(3))
            return type.word() + (scope.hasThis() && !dice.oneIn(3) ? "Field" : "Static");
        return dice.literal(type);
    }

    /** A primitive value is boxed on its way. */
    private String afterGarbage(Type type, Scope scope, int depth) {
        return "((%s) Kit.afterGarbage(%s))".formatted(type, of(type, scope, depth));
    }

    /** Something that can be assigned to. */
    private String place(Type type, Scope scope, int depth) {
        List<String> names = scope.names(type, true);
        if (!names.isEmpty() && dice.oneIn(2))
            return dice.pick(names);
        return switch (dice.below(type.isArray() ? 3 : 5)) {
            case 0 -> type.word() + "Static";
            case 1, 2 -> of(Type.PROGRAM, scope, depth - 1) + "." + type.word() + "Field";
            default -> "%s[%s]".formatted(of(type.array(), scope, depth - 1), index(scope, depth));
        };
    }

    private String index(Scope scope, int depth) {
        List<Scope.Variable> counters = scope.variables().stream()
                .filter(each -> !each.writable() && each.type() == Type.INT).toList();
        if (!counters.isEmpty() && dice.oneIn(2))
            return dice.pick(counters).name();
        if (dice.oneIn(3))
            return String.valueOf(dice.below(Type.ARRAY_LENGTH));
        return of(Type.INT, scope, depth) + (dice.oneIn(25) ? "" : " & " + (Type.ARRAY_LENGTH - 1));
    }

    /** With each kind of place and width of value, these give every form of dup. */
    String assignment(Type type, Scope scope, int depth) {
        String place = place(type, scope, depth);
        if (type.isReference() || dice.oneIn(3))
            return place + " = " + of(type, scope, depth);
        if (type == Type.BOOLEAN)
            return place + dice.pick(" &= ", " |= ", " ^= ") + of(type, scope, depth);
        if (dice.oneIn(3))
            return dice.pick("%s++", "%s--", "++%s", "--%s").formatted(place);
        Type other = dice.oneIn(4) ? dice.numericType() : type;
        String operator = operator(other.isIntegral() ? type : other);
        return "%s %s= %s".formatted(place, operator, rightOperand(operator, other, scope, depth));
    }

    private String operator(Type type) {
        return type.isIntegral() && dice.oneIn(2) ? dice.pick("&", "|", "^", "<<", ">>", ">>>")
                                                  : dice.pick("+", "+", "-", "-", "*", "/", "%");
    }

    private String rightOperand(String operator, Type type, Scope scope, int depth) {
        if (operator.startsWith("<") || operator.startsWith(">"))
            return of(dice.pick(Type.INTEGRAL), scope, depth);
        boolean divides = type.isIntegral() && "/%".contains(operator);
        String operand = of(type, scope, depth);
        return divides && dice.oneIn(2) ? "(" + operand + " | 1)" : operand;
    }

    private String call(Type type, Scope scope, int depth) {
        List<Scope.Method> callees =
                scope.callees().stream().filter(each -> each.result().equals(type)).toList();
        return callees.isEmpty() ? getter(type, scope, depth)
                                 : call(dice.pick(callees), scope, depth);
    }

    String call(Scope.Method method, Scope scope, int depth) {
        String receiver = method.isStatic() ? "" : of(Type.PROGRAM, scope, depth) + ".";
        return method.parameters().stream().map(each -> of(each.type(), scope, depth - 1))
                .collect(Collectors.joining(", ", receiver + method.name() + "(", ")"));
    }

    private String getter(Type type, Scope scope, int depth) {
        return dice.pick("%s.%sGetter()", "((Getters) %s).%sGetter()", "%s.%sFinal()")
                .formatted(of(Type.PROGRAM, scope, depth), type.word());
    }

    private String operation(Type type, Scope scope, int depth) {
        if (type == Type.BOOLEAN)
            return condition(scope, depth);
        if (type.isReference())
            return object(type, scope, depth);
        if (!type.isComputational() || dice.oneIn(5))
            return "((%s) %s)".formatted(type, of(dice.numericType(), scope, depth));
        if (dice.oneIn(6))
            return intrinsic(type, scope, depth);
        if (dice.oneIn(10))
            return "(%s%s)".formatted(type.isIntegral() && dice.oneIn(2) ? "~" : "-",
                    of(type, scope, depth));
        String operator = operator(type);
        return "(%s %s %s)".formatted(of(type, scope, depth), operator,
                rightOperand(operator, type, scope, depth));
    }

    /** Raw bits are never taken from a NaN, since Java leaves those open. */
    private String intrinsic(Type type, Scope scope, int depth) {
        if (dice.oneIn(2)) {
            String first = of(type, scope, depth);
            return dice.oneIn(3) ? "Math.abs(" + first + ")"
                    : "Math.%s(%s, %s)".formatted(dice.pick("min", "max"), first,
                            of(type, scope, depth));
        }
        return switch (type.name()) {
            case "long" -> "Double.doubleToRawLongBits(Kit.withoutNaN(%s))"
                    .formatted(of(Type.DOUBLE, scope, depth));
            case "float" -> "Float.intBitsToFloat(%s)".formatted(of(Type.INT, scope, depth));
            case "double" -> dice.oneIn(2) ? "Math.sqrt(%s)".formatted(of(type, scope, depth))
                    : "Double.longBitsToDouble(%s)".formatted(of(Type.LONG, scope, depth));
            default -> intIntrinsic(scope, depth);
        };
    }

    private String intIntrinsic(Scope scope, int depth) {
        return switch (dice.below(5)) {
            case 0 -> of(Type.STRING, scope, depth) + ".length()";
            case 1 -> "((int) %s.charAt(%s))".formatted(of(Type.STRING, scope, depth),
                    index(scope, depth));
            case 2 -> "Float.floatToRawIntBits(Kit.withoutNaN(%s))"
                    .formatted(of(Type.FLOAT, scope, depth));
            default -> of(dice.elementType().array(), scope, depth) + ".length";
        };
    }

    String condition(Scope scope, int depth) {
        if (depth < 0)
            return leaf(Type.BOOLEAN, scope);
        return switch (dice.below(12)) {
            case 0, 1 -> "(%s %s %s)".formatted(condition(scope, depth - 1),
                    dice.pick("&&", "&&", "||", "||", "^", "&", "=="), condition(scope, depth - 1));
            case 2 -> "(!" + condition(scope, depth) + ")";
            case 3 -> "(%s %s %s)".formatted(of(Type.PROGRAM, scope, depth), dice.pick("==", "!="),
                    dice.oneIn(2) ? "null" : of(Type.PROGRAM, scope, depth));
            case 4 -> "(%s instanceof %s)".formatted(of(Type.PROGRAM, scope, depth),
                    dice.pick("Child", "Grandchild", "Getters", "Cloneable"));
            case 5 -> of(Type.BOOLEAN, scope, depth);
            default -> comparison(dice.numericType(), scope, depth);
        };
    }

    private String comparison(Type type, Scope scope, int depth) {
        return "(%s %s %s)".formatted(of(type, scope, depth),
                dice.pick("<", "<=", ">", ">=", "==", "!="),
                dice.oneIn(6) ? "0" : of(type, scope, depth));
    }

    /** Mostly a new one, which nothing but the frame keeps alive. */
    private String object(Type type, Scope scope, int depth) {
        if (type == Type.STRING) {
            return "Kit.clip(%s + %s + %s)".formatted(of(type, scope, depth),
                    of(dice.pick(Type.INTEGRAL), scope, depth), of(type, scope, depth - 1));
        }
        if (type == Type.PROGRAM) {
            return dice.oneIn(20) ? "((Program) (Child) %s)".formatted(of(type, scope, depth))
                    : "((Program) new %s(%s))".formatted(
                            dice.pick("Program", "Child", "Grandchild"),
                            of(Type.INT, scope, depth));
        }
        if (!type.element().isReference() && dice.oneIn(4)) {
            return "(new %s[%s & 1 | 2][%d])[1]".formatted(type.element(),
                    of(Type.INT, scope, depth), Type.ARRAY_LENGTH);
        }
        if (dice.oneIn(3))
            return of(type, scope, depth) + ".clone()";
        return IntStream.range(0, Type.ARRAY_LENGTH)
                .mapToObj(i -> of(type.element(), scope, depth - i))
                .collect(Collectors.joining(", ", "(new " + type + " {", "})"));
    }
}
