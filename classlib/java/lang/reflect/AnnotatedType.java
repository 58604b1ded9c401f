package java.lang.reflect;

/** A use of a type, with the annotations written on it. */
public interface AnnotatedType extends AnnotatedElement {
    Type getType();

    default AnnotatedType getAnnotatedOwnerType() {
        return null;
    }
}
