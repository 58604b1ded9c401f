package java.security;

/** Declared so that constructors can take null for it; takt checks no signatures. */
public final class CodeSigner {
    private CodeSigner() {}
}
