package java.security;

/** Someone who has a name. */
public interface Principal {
    String getName();

    @Override
    boolean equals(Object other);

    @Override
    int hashCode();

    @Override
    String toString();
}
