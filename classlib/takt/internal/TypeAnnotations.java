package takt.internal;

import java.lang.annotation.Annotation;
import java.lang.annotation.AnnotationFormatError;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The annotations on the types in one declaration (JVMS 4.7.20). Each is filed under a path: a char
 * for the kind of target, a char for its index, and a char for each step into the type.
 */
public final class TypeAnnotations {
    public static final char SUPERTYPE = 0x10;
    public static final char FIELD = 0x13;
    public static final char RESULT = 0x14;
    public static final char RECEIVER = 0x15;
    public static final char PARAMETER = 0x16;
    public static final char THROWS = 0x17;

    /** The index of the SUPERTYPE that is the superclass. */
    public static final int SUPERCLASS = 0xffff;

    private static final char CLASS_VARIABLE = 0x00;
    private static final char METHOD_VARIABLE = 0x01;
    private static final char CLASS_BOUND = 0x11;
    private static final char METHOD_BOUND = 0x12;

    private final Map<String, List<Annotation>> byPath = new HashMap<>();
    private final boolean ofClass;

    public TypeAnnotations(Class<?> owner, int place) {
        ofClass = place == Classes.CLASS;
        Attribute in = Attribute.find(owner, place, "RuntimeVisibleTypeAnnotations");
        try {
            for (int left = in == null ? 0 : in.readShort(); left > 0; left--) {
                String path = readPath(in);
                if (AnnotationReader.readAnnotation(in) instanceof Annotation annotation) {
                    byPath.computeIfAbsent(path, unused -> new ArrayList<>()).add(annotation);
                }
            }
        } catch (ClassFormatError malformed) {
            throw new AnnotationFormatError(malformed);
        }
    }

    static TypeAnnotations of(GenericDeclaration declaration) {
        if (declaration instanceof Class<?> type) {
            return new TypeAnnotations(type, Classes.CLASS);
        }
        Executable executable = (Executable) declaration;
        int place = Atomics.getInt(executable, Atomics.fieldOffset(Executable.class, "place"));
        return new TypeAnnotations(executable.getDeclaringClass(), place);
    }

    private static String readPath(Attribute in) {
        char target = (char) in.readByte();
        int index =
                switch (target) {
                    case CLASS_VARIABLE, METHOD_VARIABLE, PARAMETER -> in.readByte();
                    case SUPERTYPE, CLASS_BOUND, METHOD_BOUND, THROWS -> in.readShort();
                    case FIELD, RESULT, RECEIVER -> 0;
                    default -> throw new AnnotationFormatError("Bad target in " + in.owner);
                };
        StringBuilder path = new StringBuilder(start(target, index));
        for (int steps = in.readByte(); steps > 0; steps--) {
            path.append((char) in.readShort());
        }
        return path.toString();
    }

    private static String start(char target, int index) {
        return new String(new char[] {target, (char) index});
    }

    Annotation[] at(String path) {
        return byPath.getOrDefault(path, List.of()).toArray(new Annotation[0]);
    }

    /** Null for a null type. */
    public AnnotatedType on(char target, int index, Type type) {
        return type == null ? null : AnnotatedTypes.of(type, this, start(target, index));
    }

    public AnnotatedType[] onEach(char target, int firstIndex, Type[] types) {
        AnnotatedType[] annotated = new AnnotatedType[types.length];
        for (int i = 0; i < types.length; i++) {
            annotated[i] = on(target, firstIndex + i, types[i]);
        }
        return annotated;
    }

    Annotation[] onTypeParameter(int variable) {
        return at(start(ofClass ? CLASS_VARIABLE : METHOD_VARIABLE, variable));
    }

    AnnotatedType[] onBounds(int variable, int firstBound, Type[] bounds) {
        return onEach(ofClass ? CLASS_BOUND : METHOD_BOUND, variable << 8 | firstBound, bounds);
    }
}
