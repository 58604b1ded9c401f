package takt.internal;

import java.lang.annotation.Annotation;
import java.lang.reflect.TypeVariable;
import java.security.ProtectionDomain;

/**
 * What reflection remembers about one class. Each field is set in one step, to a finished value, so
 * a denial cannot leave it half made. Fields and methods are not kept: finding one costs no more
 * than copying it would.
 */
public final class ClassCache {
    private static final int OFFSET = Atomics.fieldOffset(Class.class, "cache");

    volatile Object[] enumConstants;
    volatile TypeVariable<?>[] typeParameters;
    volatile Annotation[] annotations;
    volatile AnnotationShape annotationShape;
    public volatile ProtectionDomain domain;
    public volatile Object[] signers;

    private ClassCache() {}

    public static ClassCache of(Class<?> type) {
        Object cache = Atomics.getReference(type, OFFSET);
        if (cache == null) {
            int area = VM.enterAreaOf(type);
            try {
                Atomics.compareAndSetReference(type, OFFSET, null, new ClassCache());
            } finally {
                VM.leaveArea(area);
            }
            cache = Atomics.getReference(type, OFFSET);
        }
        return (ClassCache) cache;
    }
}
