package java.lang.reflect;

/** Any type of the language, generic or not. */
public interface Type {
    default String getTypeName() {
        return toString();
    }
}
