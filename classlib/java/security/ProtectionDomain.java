package java.security;

/** Tells a program where a class came from. takt checks no permissions. */
public class ProtectionDomain {
    private final CodeSource source;

    public ProtectionDomain(CodeSource source, PermissionCollection permissions) {
        this.source = source;
    }

    public final CodeSource getCodeSource() {
        return source;
    }

    public final PermissionCollection getPermissions() {
        return null;
    }

    @Override
    public String toString() {
        return "ProtectionDomain " + source;
    }
}
