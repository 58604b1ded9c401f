import java.util.List;
import java.util.stream.Stream;

/**
 * A type that the programs use. `word` starts the names of its fields and methods, and `element` is
 * null unless it is an array.
 */
record Type(String name, String word, Type element) {
    static final Type BOOLEAN = plain("boolean");
    static final Type BYTE = plain("byte");
    static final Type CHAR = plain("char");
    static final Type SHORT = plain("short");
    static final Type INT = plain("int");
    static final Type LONG = plain("long");
    static final Type FLOAT = plain("float");
    static final Type DOUBLE = plain("double");
    static final Type STRING = new Type("String", "string", null);
    static final Type PROGRAM = new Type("Program", "program", null);

    /** Every array has this length, so that most indexes can be masked into range. */
    static final int ARRAY_LENGTH = 4;

    static final List<Type> INTEGRAL = List.of(BYTE, CHAR, SHORT, INT, LONG);
    static final List<Type> NUMERIC = List.of(BYTE, CHAR, SHORT, INT, LONG, FLOAT, DOUBLE);
    static final List<Type> ELEMENTS =
            Stream.concat(NUMERIC.stream(), Stream.of(BOOLEAN, STRING, PROGRAM)).toList();
    static final List<Type> ALL =
            Stream.concat(ELEMENTS.stream(), ELEMENTS.stream().map(Type::array)).toList();

    private static Type plain(String name) {
        return new Type(name, name, null);
    }

    Type array() {
        return new Type(name + "[]", word + "Array", this);
    }

    boolean isArray() {
        return element != null;
    }

    boolean isIntegral() {
        return INTEGRAL.contains(this);
    }

    boolean isNumeric() {
        return NUMERIC.contains(this);
    }

    boolean isReference() {
        return !isNumeric() && this != BOOLEAN;
    }

    /** Whether operators give this type, without a cast. */
    boolean isComputational() {
        return this == INT || this == LONG || this == FLOAT || this == DOUBLE;
    }

    @Override
    public String toString() {
        return name;
    }
}
