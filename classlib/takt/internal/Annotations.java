package takt.internal;

import java.lang.annotation.Annotation;
import java.lang.annotation.AnnotationFormatError;
import java.lang.annotation.Inherited;
import java.lang.annotation.Repeatable;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Questions about the annotations of declarations: inherited ones, and repeated ones. */
public final class Annotations {
    private Annotations() {}

    /** The shared array, which must not be changed. */
    public static Annotation[] declaredOn(Class<?> type) {
        ClassCache cache = ClassCache.of(type);
        Annotation[] annotations = cache.annotations;
        if (annotations == null) {
            int area = VM.enterAreaOf(type);
            try {
                annotations = AnnotationReader.onDeclaration(type, Classes.CLASS);
            } finally {
                VM.leaveArea(area);
            }
            cache.annotations = annotations;
        }
        return annotations;
    }

    public static <A extends Annotation> A find(Annotation[] annotations, Class<A> type) {
        Objects.requireNonNull(type);
        for (Annotation annotation : annotations) {
            if (type.isInstance(annotation) && annotation.annotationType() == type) {
                return type.cast(annotation);
            }
        }
        return null;
    }

    public static boolean isInherited(Class<? extends Annotation> type) {
        return find(declaredOn(type), Inherited.class) != null;
    }

    public static <A extends Annotation> A findInherited(Class<?> start, Class<A> type) {
        for (Class<?> owner = start; owner != null; owner = owner.getSuperclass()) {
            A found = find(declaredOn(owner), type);
            if (found != null) {
                return owner == start || isInherited(type) ? found : null;
            }
        }
        return null;
    }

    public static Annotation[] withInherited(Class<?> type) {
        Map<Class<?>, Annotation> byType = new LinkedHashMap<>();
        if (type.getSuperclass() != null) {
            for (Annotation annotation : withInherited(type.getSuperclass())) {
                if (isInherited(annotation.annotationType())) {
                    byType.put(annotation.annotationType(), annotation);
                }
            }
        }
        for (Annotation annotation : declaredOn(type)) {
            byType.put(annotation.annotationType(), annotation);
        }
        return byType.values().toArray(new Annotation[0]);
    }

    /** Looks inside the container of a repeatable annotation too. */
    @SuppressWarnings("unchecked")
    public static <A extends Annotation> A[] findAll(Annotation[] annotations, Class<A> type) {
        Repeatable repeatable = find(declaredOn(Objects.requireNonNull(type)), Repeatable.class);
        List<Object> found = new ArrayList<>();
        for (Annotation annotation : annotations) {
            if (annotation.annotationType() == type) {
                found.add(annotation);
            } else if (repeatable != null && annotation.annotationType() == repeatable.value()) {
                found.addAll(List.of(contents(annotation, type)));
            }
        }
        return found.toArray((A[]) Array.newInstance(type, found.size()));
    }

    private static Object[] contents(Annotation container, Class<?> type) {
        AnnotationShape shape = AnnotationShape.of(container.annotationType());
        if (shape.typeOf("value") != type.arrayType()) {
            throw new AnnotationFormatError(container + " is no container for " + type);
        }
        return (Object[]) shape.valueIn(container, "value");
    }
}
