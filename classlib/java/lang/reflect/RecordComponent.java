package java.lang.reflect;

import java.lang.annotation.Annotation;
import takt.internal.AnnotationReader;
import takt.internal.Annotations;
import takt.internal.Classes;
import takt.internal.Signature;
import takt.internal.TypeAnnotations;
import takt.internal.VM;

/** A component of a record. */
public final class RecordComponent implements AnnotatedElement {
    private final Class<?> record;
    private final int place;
    private volatile Method accessor;

    /** Members.reflect calls this. */
    private RecordComponent(Class<?> record, int place) {
        this.record = record;
        this.place = place;
    }

    public Class<?> getDeclaringRecord() {
        return record;
    }

    public String getName() {
        return Classes.memberName(record, place);
    }

    public Class<?> getType() {
        return Classes.memberTypes(record, place)[0];
    }

    public String getGenericSignature() {
        return Signature.text(record, place);
    }

    public Type getGenericType() {
        String signature = getGenericSignature();
        return signature == null ? getType() : Signature.find(record, place, record).type();
    }

    public AnnotatedType getAnnotatedType() {
        return new TypeAnnotations(record, place).on(TypeAnnotations.FIELD, 0, getGenericType());
    }

    /** The same object each time, so that making it accessible lasts. */
    public Method getAccessor() {
        int area = VM.enterAreaOf(this);
        try {
            if (accessor == null) {
                accessor = record.getDeclaredMethod(getName());
            }
            return accessor;
        } catch (NoSuchMethodException absent) {
            return null;
        } finally {
            VM.leaveArea(area);
        }
    }

    @Override
    public Annotation[] getDeclaredAnnotations() {
        return AnnotationReader.onDeclaration(record, place);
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
    public String toString() {
        return getType().getTypeName() + ' ' + getName();
    }
}
