package java.lang.annotation;

/** The stages that an annotation can last until. */
public enum RetentionPolicy {
    SOURCE,
    CLASS,
    RUNTIME
}
