package java.security;

/** Tells a program where a class came from. takt checks no permissions. */
public class ProtectionDomain {
    private final CodeSource source;
    private final PermissionCollection permissions;
    private final ClassLoader loader;
    /** Null if the permissions are static. */
    private final Principal[] principals;

    public ProtectionDomain(CodeSource source, PermissionCollection permissions) {
        this.source = source;
        this.permissions = permissions;
        loader = null;
        principals = null;
    }

    public ProtectionDomain(CodeSource source, PermissionCollection permissions, ClassLoader loader,
            Principal[] principals) {
        this.source = source;
        this.permissions = permissions;
        this.loader = loader;
        this.principals = principals == null ? new Principal[0] : principals.clone();
    }

    public final CodeSource getCodeSource() {
        return source;
    }

    public final PermissionCollection getPermissions() {
        return permissions;
    }

    public final ClassLoader getClassLoader() {
        return loader;
    }

    public final Principal[] getPrincipals() {
        return principals == null ? new Principal[0] : principals.clone();
    }

    public final boolean staticPermissionsOnly() {
        return principals == null;
    }

    public boolean implies(Permission permission) {
        return permissions != null && permissions.implies(permission);
    }

    @Override
    public String toString() {
        return "ProtectionDomain " + source;
    }
}
