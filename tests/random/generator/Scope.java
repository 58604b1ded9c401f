import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the code at one place may name and where it may jump. `exits` holds whole statements, such
 * as "break loop3;", and `result` is null where a return is not allowed.
 */
record Scope(List<Variable> variables, List<Method> callees, List<String> exits, Type result,
        boolean hasThis) {
    /** A loop's counter is not writable, so that every loop ends. */
    record Variable(String name, Type type, boolean writable) {}

    record Method(String name, Type result, List<Variable> parameters, boolean isStatic) {}

    private static <T> List<T> append(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }

    Scope with(Variable variable) {
        return new Scope(append(variables, variable), callees, exits, result, hasThis);
    }

    Scope withExit(String statement) {
        return new Scope(variables, callees, append(exits, statement), result, hasThis);
    }

    /** No jump may leave a switch expression. */
    Scope insideExpression() {
        return new Scope(variables, callees, List.of(), null, hasThis);
    }

    /** A lambda's body, which sees only the given variables. */
    Scope insideLambda(List<Variable> visible) {
        return new Scope(visible, callees, List.of(), null, hasThis);
    }

    List<String> names(Type type, boolean forWriting) {
        List<String> names = new ArrayList<>();
        for (Variable variable : variables) {
            if (variable.type().equals(type) && (variable.writable() || !forWriting))
                names.add(variable.name());
        }
        return names;
    }
}
