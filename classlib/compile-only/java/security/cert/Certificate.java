package java.security.cert;

/** Declared so that constructors can take null for it; takt checks no signatures. */
public abstract class Certificate {
    private Certificate() {}
}
