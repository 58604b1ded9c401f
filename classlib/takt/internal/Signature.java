package takt.internal;

import java.lang.reflect.Executable;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.GenericSignatureFormatError;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a generic signature (JVMS 4.7.9.1) from left to right. A type that is skipped loads no
 * class, so asking for one part never fails because of another.
 */
public final class Signature {
    private static final Type[] NO_TYPES = {};
    private static final int DEEPEST_NESTING = 256;

    private final String text;
    private final GenericDeclaration scope;
    private int position;
    private int nesting;

    /** {@code scope} is the class or executable whose type variables the text may use. */
    Signature(String text, int position, GenericDeclaration scope) {
        this.text = text;
        this.position = position;
        this.scope = scope;
    }

    /** Null if the place has no signature. */
    public static String text(Class<?> owner, int place) {
        Attribute attribute = Attribute.find(owner, place, "Signature");
        return attribute == null ? null : attribute.readText();
    }

    /** Null if the place has no signature. */
    public static Signature find(Class<?> owner, int place, GenericDeclaration scope) {
        String text = text(owner, place);
        return text == null ? null : new Signature(text, 0, scope);
    }

    /** The shared array, which must not be changed. */
    public static TypeVariable<?>[] typeParameters(Class<?> type) {
        ClassCache cache = ClassCache.of(type);
        TypeVariable<?>[] parameters = cache.typeParameters;
        if (parameters == null) {
            int area = VM.enterAreaOf(type);
            try {
                Signature signature = find(type, Classes.CLASS, type);
                parameters = signature == null ? new TypeVariable<?>[0] : signature.typeParameters();
            } finally {
                VM.leaveArea(area);
            }
            cache.typeParameters = parameters;
        }
        return parameters;
    }

    /** This must be the first thing read. */
    public TypeVariable<?>[] typeParameters() {
        List<TypeVariable<?>> variables = new ArrayList<>();
        if (accept('<')) {
            do {
                String name = identifier();
                variables.add(new GenericTypes.Variable<>(scope, name, text, position));
                while (nextBound()) {
                    skipType();
                }
            } while (!accept('>'));
        }
        return variables.toArray(new TypeVariable<?>[0]);
    }

    /** A variable that has only interfaces as bounds starts with two colons. */
    private boolean nextBound() {
        boolean found = accept(':');
        accept(':');
        return found;
    }

    Type[] bounds() {
        List<Type> bounds = new ArrayList<>();
        while (nextBound()) {
            bounds.add(type());
        }
        return bounds.toArray(NO_TYPES);
    }

    public Type superclass() {
        typeParameters();
        return type();
    }

    public Type[] interfaces() {
        typeParameters();
        skipType();
        List<Type> interfaces = new ArrayList<>();
        while (position < text.length()) {
            interfaces.add(type());
        }
        return interfaces.toArray(NO_TYPES);
    }

    public Type[] parameters() {
        typeParameters();
        expect('(');
        List<Type> parameters = new ArrayList<>();
        while (!accept(')')) {
            parameters.add(type());
        }
        return parameters.toArray(NO_TYPES);
    }

    private void skipToResult() {
        typeParameters();
        expect('(');
        while (!accept(')')) {
            skipType();
        }
    }

    public Type result() {
        skipToResult();
        return type();
    }

    public Type[] exceptions() {
        skipToResult();
        skipType();
        List<Type> exceptions = new ArrayList<>();
        while (accept('^')) {
            exceptions.add(type());
        }
        return exceptions.toArray(NO_TYPES);
    }

    private void skipType() {
        char first = next();
        while (first == '[') {
            first = next();
        }
        if (first != 'L' && first != 'T') {
            return;
        }
        int depth = 0;
        for (char c = next(); c != ';' || depth > 0; c = next()) {
            if (c == '<') {
                depth++;
            } else if (c == '>') {
                depth--;
            }
        }
    }

    public Type type() {
        if (++nesting > DEEPEST_NESTING) {
            throw new GenericSignatureFormatError(
                    "A generic type is nested more than " + DEEPEST_NESTING + " deep");
        }
        Type type = readType();
        nesting--;
        return type;
    }

    private Type readType() {
        char first = next();
        if (first == 'L') {
            return classType();
        } else if (first == 'T') {
            return variable();
        } else if (first == '[') {
            Type element = type();
            if (element == void.class) {
                throw malformed();
            }
            return element instanceof Class<?> plain
                    ? plain.arrayType()
                    : new GenericTypes.Array(element);
        }
        Class<?> primitive = Primitives.type(first);
        if (primitive == null) {
            throw malformed();
        }
        return primitive;
    }

    private Type classType() {
        String name = null;
        Type generic = null; // Stays null until some part has type arguments.
        do {
            name = name == null ? identifier() : name + '$' + identifier();
            Type[] arguments = typeArguments();
            if (generic != null || arguments.length > 0) {
                generic = parameterize(load(name), arguments, generic);
            }
        } while (accept('.'));
        expect(';');
        return generic != null ? generic : load(name);
    }

    private static Type parameterize(Class<?> raw, Type[] arguments, Type owner) {
        int expected = typeParameters(raw).length;
        if (expected != arguments.length) {
            throw new MalformedParameterizedTypeException(
                    raw.getName() + " takes " + expected + " type arguments, not "
                    + arguments.length);
        }
        return new GenericTypes.Parameterized(
                raw, arguments, owner != null ? owner : raw.getDeclaringClass());
    }

    private Type[] typeArguments() {
        if (!accept('<')) {
            return NO_TYPES;
        }
        List<Type> arguments = new ArrayList<>();
        do {
            if (accept('*')) {
                arguments.add(new GenericTypes.Wildcard(Object.class, null));
            } else if (accept('+')) {
                arguments.add(new GenericTypes.Wildcard(type(), null));
            } else if (accept('-')) {
                arguments.add(new GenericTypes.Wildcard(Object.class, type()));
            } else {
                arguments.add(type());
            }
        } while (!accept('>'));
        return arguments.toArray(NO_TYPES);
    }

    private Type variable() {
        String name = identifier();
        expect(';');
        List<GenericDeclaration> searched = new ArrayList<>();
        GenericDeclaration next = scope;
        // Class files can claim to enclose one another in a ring.
        for (; next != null && !searched.contains(next); next = enclosing(next)) {
            searched.add(next);
            for (TypeVariable<?> variable : next.getTypeParameters()) {
                if (name.equals(variable.getName())) {
                    return variable;
                }
            }
        }
        throw new TypeNotPresentException(name, null);
    }

    private static GenericDeclaration enclosing(GenericDeclaration declaration) {
        if (declaration instanceof Class<?> type) {
            Executable executable = Nesting.enclosingExecutable(type);
            return executable != null ? executable : type.getEnclosingClass();
        }
        return ((Member) declaration).getDeclaringClass();
    }

    private Class<?> load(String name) {
        Class<?> context =
                scope instanceof Class<?> type ? type : ((Member) scope).getDeclaringClass();
        try {
            return Loaders.resolve(context, name);
        } catch (ClassNotFoundException absent) {
            throw new TypeNotPresentException(name.replace('/', '.'), absent);
        }
    }

    private String identifier() {
        int start = position;
        char c;
        do {
            c = next();
        } while (c != ';' && c != '<' && c != '>' && c != '.' && c != ':' && c != '[');
        position--;
        if (position == start) {
            throw malformed();
        }
        return text.substring(start, position);
    }

    private char next() {
        if (position == text.length()) {
            throw malformed();
        }
        return text.charAt(position++);
    }

    private boolean accept(char c) {
        boolean found = position < text.length() && text.charAt(position) == c;
        if (found) {
            position++;
        }
        return found;
    }

    private void expect(char c) {
        if (!accept(c)) {
            throw malformed();
        }
    }

    private GenericSignatureFormatError malformed() {
        return new GenericSignatureFormatError(
                "Malformed signature " + text + " near position " + position);
    }
}
