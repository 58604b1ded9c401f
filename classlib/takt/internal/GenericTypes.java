package takt.internal;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Objects;

/**
 * The types that signatures describe. Libraries bring their own versions of these and mix them with
 * ours in hash tables, so equality goes by interface and the hash codes are the customary ones.
 */
public final class GenericTypes {
    private GenericTypes() {}

    public static String join(Type[] types, String separator) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < types.length; i++) {
            text.append(i == 0 ? "" : separator).append(types[i].getTypeName());
        }
        return text.toString();
    }

    /** Type parameters as they are declared, with their bounds; empty if there are none. */
    public static String declare(TypeVariable<?>[] variables) {
        StringBuilder text = new StringBuilder();
        for (TypeVariable<?> variable : variables) {
            text.append(text.length() == 0 ? '<' : ',').append(variable.getName());
            Type[] bounds = variable.getBounds();
            if (bounds.length != 1 || bounds[0] != Object.class) {
                text.append(" extends ").append(join(bounds, " & "));
            }
        }
        return variables.length == 0 ? "" : text.append('>').toString();
    }

    /** A class as its own body sees it: with its type parameters as its arguments. */
    public static Type asDeclared(Class<?> type) {
        Class<?> outer = type.getDeclaringClass();
        boolean isInner = outer != null && !Modifier.isStatic(type.getModifiers());
        Type owner = isInner ? asDeclared(outer) : outer;
        Type[] variables = type.getTypeParameters();
        if (variables.length == 0 && !(owner instanceof ParameterizedType)) {
            return type;
        }
        Type[] arguments = Arrays.copyOf(variables, variables.length, Type[].class);
        return new Parameterized(type, arguments, owner);
    }

    static final class Parameterized implements ParameterizedType {
        private final Class<?> raw;
        private final Type[] arguments;
        private final Type owner;

        Parameterized(Class<?> raw, Type[] arguments, Type owner) {
            this.raw = raw;
            this.arguments = arguments;
            this.owner = owner;
        }

        @Override
        public Type[] getActualTypeArguments() {
            return arguments.clone();
        }

        @Override
        public Type getRawType() {
            return raw;
        }

        @Override
        public Type getOwnerType() {
            return owner;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof ParameterizedType that
                    && raw.equals(that.getRawType())
                    && Objects.equals(owner, that.getOwnerType())
                    && Arrays.equals(arguments, that.getActualTypeArguments());
        }

        @Override
        public int hashCode() {
            return raw.hashCode() ^ Objects.hashCode(owner) ^ Arrays.hashCode(arguments);
        }

        @Override
        public String toString() {
            String name =
                    owner instanceof ParameterizedType
                            ? owner.getTypeName() + '$' + raw.getSimpleName()
                            : raw.getName();
            return arguments.length == 0 ? name : name + '<' + join(arguments, ", ") + '>';
        }
    }

    static final class Array implements GenericArrayType {
        private final Type element;

        Array(Type element) {
            this.element = element;
        }

        @Override
        public Type getGenericComponentType() {
            return element;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof GenericArrayType that
                    && element.equals(that.getGenericComponentType());
        }

        @Override
        public int hashCode() {
            return element.hashCode();
        }

        @Override
        public String toString() {
            return element.getTypeName() + "[]";
        }
    }

    static final class Wildcard implements WildcardType {
        private final Type upper;
        private final Type lower;

        Wildcard(Type upper, Type lower) {
            this.upper = upper;
            this.lower = lower;
        }

        @Override
        public Type[] getUpperBounds() {
            return new Type[] {upper};
        }

        @Override
        public Type[] getLowerBounds() {
            return lower == null ? new Type[0] : new Type[] {lower};
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof WildcardType that
                    && Arrays.equals(getUpperBounds(), that.getUpperBounds())
                    && Arrays.equals(getLowerBounds(), that.getLowerBounds());
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(getUpperBounds()) ^ Arrays.hashCode(getLowerBounds());
        }

        @Override
        public String toString() {
            if (lower != null) {
                return "? super " + lower.getTypeName();
            }
            return upper == Object.class ? "?" : "? extends " + upper.getTypeName();
        }
    }

    /** Its bounds may mention the variable itself, so they are read only when asked for. */
    static final class Variable<D extends GenericDeclaration> implements TypeVariable<D> {
        private final D declaration;
        private final String name;
        private final String signature;
        private final int boundsStart;
        private volatile Type[] bounds;

        Variable(D declaration, String name, String signature, int boundsStart) {
            this.declaration = declaration;
            this.name = name;
            this.signature = signature;
            this.boundsStart = boundsStart;
        }

        @Override
        public D getGenericDeclaration() {
            return declaration;
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public Type[] getBounds() {
            if (bounds == null) {
                int area = VM.enterAreaOf(this);
                try {
                    bounds = new Signature(signature, boundsStart, declaration).bounds();
                } finally {
                    VM.leaveArea(area);
                }
            }
            return bounds.clone();
        }

        private int index() {
            return Arrays.asList(declaration.getTypeParameters()).indexOf(this);
        }

        @Override
        public AnnotatedType[] getAnnotatedBounds() {
            int firstBound = signature.startsWith("::", boundsStart) ? 1 : 0;
            return TypeAnnotations.of(declaration).onBounds(index(), firstBound, getBounds());
        }

        @Override
        public <T extends Annotation> T getAnnotation(Class<T> type) {
            return Annotations.find(getDeclaredAnnotations(), type);
        }

        @Override
        public Annotation[] getAnnotations() {
            return getDeclaredAnnotations();
        }

        @Override
        public Annotation[] getDeclaredAnnotations() {
            return TypeAnnotations.of(declaration).onTypeParameter(index());
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Variable<?> that
                    && name.equals(that.name)
                    && declaration.equals(that.declaration);
        }

        @Override
        public int hashCode() {
            return declaration.hashCode() ^ name.hashCode();
        }

        @Override
        public String toString() {
            return name;
        }
    }
}
