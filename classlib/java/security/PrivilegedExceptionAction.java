package java.security;

/** A computation for AccessController to run, which may throw a checked exception. */
@FunctionalInterface
public interface PrivilegedExceptionAction<T> {
    T run() throws Exception;
}
