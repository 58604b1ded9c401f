package java.lang.annotation;

/** Marks an annotation as part of the documented interface. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.ANNOTATION_TYPE)
public @interface Documented {}
