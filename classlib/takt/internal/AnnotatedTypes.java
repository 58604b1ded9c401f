package takt.internal;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedTypeVariable;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** Uses of types, each of which knows its path among the {@link TypeAnnotations}. */
final class AnnotatedTypes {
    // The steps of a path, as the class file has them.
    private static final char INTO_ELEMENT = 0x000;
    private static final char INTO_INNER_CLASS = 0x100;
    private static final char INTO_BOUND = 0x200;
    private static final char INTO_FIRST_ARGUMENT = 0x300;

    private static final int MAX_STEPS = 255;

    private AnnotatedTypes() {}

    /** {@code start} is the path of the outermost class that the type is an inner class of. */
    static AnnotatedType of(Type type, TypeAnnotations source, String start) {
        if (type instanceof ParameterizedType) {
            return new Parameterized(type, source, start);
        } else if (type instanceof TypeVariable<?>) {
            return new Variable(type, source, start);
        } else if (type instanceof WildcardType) {
            return new Wildcard(type, source, start);
        } else if (type instanceof Class<?> plain && !plain.isArray()) {
            return new Use(type, source, start);
        }
        return new Array(type, source, start);
    }

    private static Type ownerOf(Type type) {
        if (type instanceof ParameterizedType generic) {
            return generic.getOwnerType();
        }
        return type instanceof Class<?> plain ? plain.getDeclaringClass() : null;
    }

    private static String pathOf(Type type, String start) {
        Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
        StringBuilder path = new StringBuilder(start);
        while (raw instanceof Class<?> inner
                && !Modifier.isStatic(inner.getModifiers())
                && inner.getEnclosingClass() != null
                && path.length() < start.length() + MAX_STEPS) {
            path.append(INTO_INNER_CLASS);
            raw = inner.getEnclosingClass();
        }
        return path.toString();
    }

    private static String join(Object[] parts, String separator, String prefix, String suffix) {
        StringJoiner text = new StringJoiner(separator, prefix, suffix).setEmptyValue("");
        for (Object part : parts) {
            text.add(part.toString());
        }
        return text.toString();
    }

    private static class Use implements AnnotatedType {
        final Type type;
        final TypeAnnotations source;
        final String start;
        final String path;

        Use(Type type, TypeAnnotations source, String start) {
            this.type = type;
            this.source = source;
            this.start = start;
            path = pathOf(type, start);
        }

        /** The uses inside this one, which take part in equality. */
        List<AnnotatedType> parts() {
            return List.of();
        }

        String prefixed(String text) {
            return join(getDeclaredAnnotations(), " ", "", " ") + text;
        }

        @Override
        public Type getType() {
            return type;
        }

        @Override
        public AnnotatedType getAnnotatedOwnerType() {
            Type owner = ownerOf(type);
            if (owner == null) {
                return null;
            }
            // The owner of a static member class cannot be annotated: no path is empty.
            return of(owner, source, path.equals(start) ? "" : start);
        }

        @Override
        public <T extends Annotation> T getAnnotation(Class<T> wanted) {
            return Annotations.find(getDeclaredAnnotations(), wanted);
        }

        @Override
        public Annotation[] getAnnotations() {
            return getDeclaredAnnotations();
        }

        @Override
        public Annotation[] getDeclaredAnnotations() {
            return source.at(path);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Use that
                    && type.equals(that.type)
                    && Arrays.equals(getAnnotations(), that.getAnnotations())
                    && Objects.equals(getAnnotatedOwnerType(), that.getAnnotatedOwnerType())
                    && parts().equals(that.parts());
        }

        @Override
        public int hashCode() {
            return type.hashCode() ^ Arrays.hashCode(getAnnotations());
        }

        @Override
        public String toString() {
            return prefixed(type.getTypeName());
        }
    }

    private static final class Array extends Use implements AnnotatedArrayType {
        Array(Type type, TypeAnnotations source, String start) {
            super(type, source, start);
        }

        @Override
        public AnnotatedType getAnnotatedGenericComponentType() {
            Type element =
                    type instanceof Class<?> plain
                            ? plain.getComponentType()
                            : ((GenericArrayType) type).getGenericComponentType();
            return of(element, source, path + INTO_ELEMENT);
        }

        @Override
        List<AnnotatedType> parts() {
            return List.of(getAnnotatedGenericComponentType());
        }

        @Override
        public String toString() {
            StringBuilder brackets = new StringBuilder();
            AnnotatedType use = this;
            while (use instanceof Array array) {
                brackets.append(join(array.getAnnotations(), " ", " ", "")).append("[]");
                use = array.getAnnotatedGenericComponentType();
            }
            return use.toString() + brackets;
        }
    }

    private static final class Parameterized extends Use implements AnnotatedParameterizedType {
        Parameterized(Type type, TypeAnnotations source, String start) {
            super(type, source, start);
        }

        @Override
        public AnnotatedType[] getAnnotatedActualTypeArguments() {
            Type[] arguments = ((ParameterizedType) type).getActualTypeArguments();
            AnnotatedType[] uses = new AnnotatedType[arguments.length];
            for (int i = 0; i < uses.length; i++) {
                uses[i] = of(arguments[i], source, path + (char) (INTO_FIRST_ARGUMENT + i));
            }
            return uses;
        }

        @Override
        List<AnnotatedType> parts() {
            return List.of(getAnnotatedActualTypeArguments());
        }

        @Override
        public String toString() {
            return prefixed(((ParameterizedType) type).getRawType().getTypeName())
                    + join(getAnnotatedActualTypeArguments(), ", ", "<", ">");
        }
    }

    private static final class Variable extends Use implements AnnotatedTypeVariable {
        Variable(Type type, TypeAnnotations source, String start) {
            super(type, source, start);
        }

        @Override
        public AnnotatedType[] getAnnotatedBounds() {
            return ((TypeVariable<?>) type).getAnnotatedBounds();
        }
    }

    private static final class Wildcard extends Use implements AnnotatedWildcardType {
        Wildcard(Type type, TypeAnnotations source, String start) {
            super(type, source, start);
        }

        private boolean hasLowerBound() {
            return ((WildcardType) type).getLowerBounds().length > 0;
        }

        /** The one bound that was written, or else Object. */
        private AnnotatedType bound() {
            WildcardType wildcard = (WildcardType) type;
            Type[] bounds = hasLowerBound() ? wildcard.getLowerBounds() : wildcard.getUpperBounds();
            return of(bounds[0], source, path + INTO_BOUND);
        }

        @Override
        public AnnotatedType[] getAnnotatedLowerBounds() {
            return hasLowerBound() ? new AnnotatedType[] {bound()} : new AnnotatedType[0];
        }

        @Override
        public AnnotatedType[] getAnnotatedUpperBounds() {
            return new AnnotatedType[] {hasLowerBound() ? of(Object.class, source, "") : bound()};
        }

        @Override
        List<AnnotatedType> parts() {
            return List.of(bound());
        }

        @Override
        public String toString() {
            AnnotatedType bound = bound();
            if (hasLowerBound()) {
                return prefixed("? super " + bound);
            }
            boolean implied = bound.getType() == Object.class && bound.getAnnotations().length == 0;
            return prefixed(implied ? "?" : "? extends " + bound);
        }
    }
}
