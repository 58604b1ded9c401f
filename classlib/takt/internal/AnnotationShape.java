package takt.internal;

import java.lang.annotation.Annotation;
import java.lang.annotation.AnnotationFormatError;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;

/** The elements of an annotation interface, and their defaults. */
final class AnnotationShape {
    final Class<? extends Annotation> type;
    final Map<String, Integer> places = new HashMap<>();
    final Map<String, Object> defaults = new HashMap<>(0);

    private AnnotationShape(Class<? extends Annotation> type) {
        this.type = type;
        int end = Classes.METHODS + Classes.memberCount(type, Classes.METHODS);
        for (int place = Classes.METHODS; place < end; place++) {
            if ((Classes.memberFlags(type, place) & Modifier.ABSTRACT) != 0
                    && Classes.memberDescriptor(type, place).startsWith("()")) {
                String name = Classes.memberName(type, place);
                places.put(name, place);
                Object value = AnnotationReader.rawDefault(type, place);
                if (value != null) {
                    defaults.put(name, value);
                }
            }
        }
    }

    static AnnotationShape of(Class<? extends Annotation> type) {
        ClassCache cache = ClassCache.of(type);
        AnnotationShape shape = cache.annotationShape;
        if (shape == null) {
            int area = VM.enterAreaOf(type);
            try {
                shape = new AnnotationShape(type);
            } finally {
                VM.leaveArea(area);
            }
            cache.annotationShape = shape;
        }
        return shape;
    }

    /** Null if there is no such element. */
    Class<?> typeOf(String name) {
        Integer place = places.get(name);
        return place == null ? null : Classes.memberTypes(type, place)[0];
    }

    /** An element of an instance of this interface, which the program may have implemented. */
    Object valueIn(Object annotation, String name) {
        if (Proxy.isProxyClass(annotation.getClass())
                && Proxy.getInvocationHandler(annotation) instanceof AnnotationHandler handler) {
            return handler.get(name);
        }
        int place = places.get(name);
        Class<?>[] types = Classes.memberTypes(type, place);
        try {
            return Members.call(type, place, Members.VIRTUAL, type.cast(annotation), types, null);
        } catch (InvocationTargetException failure) {
            throw new AnnotationFormatError("Cannot read " + name + " of " + type, failure);
        }
    }
}
