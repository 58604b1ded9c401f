package takt.internal;

import java.lang.annotation.Annotation;
import java.lang.annotation.AnnotationFormatError;
import java.lang.annotation.AnnotationTypeMismatchException;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Reads annotations from class files (JVMS 4.7.16). One whose interface is absent is left out. An
 * element whose value no longer fits becomes a {@link Failure}, which throws only when it is read.
 */
public final class AnnotationReader {
    private static final int DEEPEST_NESTING = 256;

    private AnnotationReader() {}

    record Failure(String text, Supplier<RuntimeException> exception) {}

    public static Annotation[] onDeclaration(Class<?> owner, int place) {
        Attribute in = Attribute.find(owner, place, "RuntimeVisibleAnnotations");
        try {
            return in == null ? new Annotation[0] : readList(in);
        } catch (ClassFormatError malformed) {
            throw new AnnotationFormatError(malformed);
        }
    }

    /** One list for each parameter that the compiler counted; null if none has an annotation. */
    public static Annotation[][] onParameters(Class<?> owner, int place) {
        Attribute in = Attribute.find(owner, place, "RuntimeVisibleParameterAnnotations");
        if (in == null) {
            return null;
        }
        try {
            Annotation[][] lists = new Annotation[in.readByte()][];
            for (int i = 0; i < lists.length; i++) {
                lists[i] = readList(in);
            }
            return lists;
        } catch (ClassFormatError malformed) {
            throw new AnnotationFormatError(malformed);
        }
    }

    /** Null if the method has none. */
    public static Object defaultValue(Class<?> owner, int place) {
        Object value = rawDefault(owner, place);
        if (!(value instanceof Failure failure)) {
            return value;
        }
        RuntimeException cause = failure.exception().get();
        if (cause instanceof TypeNotPresentException) {
            throw cause;
        }
        throw new AnnotationFormatError(
                "Invalid default: " + Members.reflect(Method.class, owner, place), cause);
    }

    static Object rawDefault(Class<?> owner, int place) {
        Attribute in = Attribute.find(owner, place, "AnnotationDefault");
        try {
            return in == null ? null : readElement(in, owner, place);
        } catch (ClassFormatError malformed) {
            throw new AnnotationFormatError(malformed);
        }
    }

    private static Annotation[] readList(Attribute in) {
        List<Annotation> annotations = new ArrayList<>();
        for (int left = in.readShort(); left > 0; left--) {
            if (readAnnotation(in) instanceof Annotation annotation) {
                annotations.add(annotation);
            }
        }
        return annotations.toArray(new Annotation[0]);
    }

    /** An Annotation, or else a Failure or null. */
    static Object readAnnotation(Attribute in) {
        Object found = readType(in);
        AnnotationShape shape = null;
        if (found instanceof Class<?> type
                && type.isAnnotation()
                && Annotation.class.isAssignableFrom(type)) {
            shape = AnnotationShape.of(type.asSubclass(Annotation.class));
        }
        Map<String, Object> values = new LinkedHashMap<>(shape == null ? Map.of() : shape.defaults);
        for (int left = in.readShort(); left > 0; left--) {
            String name = in.readText();
            Integer place = shape == null ? null : shape.places.get(name);
            if (place == null) {
                readValue(in, null);
            } else {
                values.put(name, readElement(in, shape.type, place));
            }
        }
        if (shape == null) {
            return found instanceof Failure ? found : null;
        }
        return Proxy.newProxyInstance(
                shape.type.getClassLoader(),
                new Class<?>[] {shape.type},
                new AnnotationHandler(shape, values));
    }

    private static Object readElement(Attribute in, Class<?> annotation, int place) {
        Class<?>[] types = Classes.memberTypes(annotation, place);
        Class<?> wanted = types[types.length - 1];
        Object value = readValue(in, wanted);
        if (value instanceof Failure || fits(value, wanted)) {
            return value;
        }
        String found =
                value == null ? "unsuitable value" : value.getClass().getName() + "[" + value + "]";
        Method element = Members.reflect(Method.class, annotation, place);
        return new Failure(
                "/* Warning type mismatch! \"" + found + "\" */",
                () -> new AnnotationTypeMismatchException(element, found));
    }

    private static boolean fits(Object value, Class<?> wanted) {
        return wanted.isPrimitive()
                ? Classes.primitiveKind(wanted) == Primitives.kindOf(value)
                : wanted.isInstance(value);
    }

    /** {@code wanted} is null for a value that is only skipped. Null if it plainly does not fit. */
    private static Object readValue(Attribute in, Class<?> wanted) {
        char tag = (char) in.readByte();
        return switch (tag) {
            case 'B', 'C', 'I', 'S', 'Z' -> readNumber(in, tag, Attribute.INTEGER);
            case 'J' -> readNumber(in, tag, Attribute.LONG);
            case 'F' -> readNumber(in, tag, Attribute.FLOAT);
            case 'D' -> readNumber(in, tag, Attribute.DOUBLE);
            case 's' -> in.readText();
            case 'c' -> readType(in);
            case 'e' -> readConstant(in, wanted);
            case '@', '[' -> readNested(in, tag, wanted);
            default -> throw new AnnotationFormatError("Unknown kind of value in " + in.owner);
        };
    }

    private static Object readNested(Attribute in, char tag, Class<?> wanted) {
        if (++in.depth >= DEEPEST_NESTING) {
            throw new AnnotationFormatError("An annotation in " + in.owner + " is nested more than "
                    + DEEPEST_NESTING + " deep");
        }
        Object value = tag == '@'
                ? readAnnotation(in)
                : readArray(in, wanted == null ? null : wanted.getComponentType());
        in.depth--;
        return value;
    }

    private static Object readNumber(Attribute in, char kind, int tag) {
        return Primitives.box(kind, Attribute.bitsAt(in.owner, in.readShort(), tag));
    }

    /** A Class or a Failure. */
    private static Object readType(Attribute in) {
        String descriptor = in.readText();
        Class<?> primitive =
                descriptor.length() == 1 ? Primitives.type(descriptor.charAt(0)) : null;
        if (primitive != null) {
            return primitive;
        }
        boolean isClass = descriptor.startsWith("L") && descriptor.endsWith(";");
        String name =
                (isClass ? descriptor.substring(1, descriptor.length() - 1) : descriptor)
                        .replace('/', '.');
        try {
            return Loaders.resolve(in.owner, name);
        } catch (ClassNotFoundException | NoClassDefFoundError absent) {
            return new Failure(
                    name + ".class /* Warning: type not present! */",
                    () -> new TypeNotPresentException(name, absent));
        }
    }

    private static Object readConstant(Attribute in, Class<?> wanted) {
        String descriptor = in.readText();
        String name = in.readText();
        if (wanted == null || !wanted.isEnum() || !descriptor.equals(wanted.descriptorString())) {
            return null;
        }
        Object[] constants = Enums.constants(wanted);
        for (int i = 0; constants != null && i < constants.length; i++) {
            if (name.equals(((Enum<?>) constants[i]).name())) {
                return constants[i];
            }
        }
        return new Failure(
                name + " /* Warning: constant not present! */",
                () -> new EnumConstantNotPresentException(wanted.asSubclass(Enum.class), name));
    }

    private static Object readArray(Attribute in, Class<?> elementType) {
        int length = in.readShort();
        Object array = elementType == null ? null : Array.newInstance(elementType, length);
        Object result = array;
        for (int i = 0; i < length; i++) {
            Object value = readValue(in, elementType);
            if (array != null && fits(value, elementType)) {
                Array.set(array, i, value);
            } else if (array != null && result == array) {
                result = value instanceof Failure ? value : null;
            }
        }
        return result;
    }
}
