package java.security;

/** A computation for AccessController to run. */
@FunctionalInterface
public interface PrivilegedAction<T> {
    T run();
}
