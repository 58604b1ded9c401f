package java.lang.annotation;

/** An annotation was compiled before one of its elements existed. */
public class IncompleteAnnotationException extends RuntimeException {
    private final Class<? extends Annotation> annotationType;
    private final String elementName;

    public IncompleteAnnotationException(Class<? extends Annotation> type, String elementName) {
        super(type.getName().concat(" missing element ").concat(elementName));
        annotationType = type;
        this.elementName = elementName;
    }

    public Class<? extends Annotation> annotationType() {
        return annotationType;
    }

    public String elementName() {
        return elementName;
    }
}
