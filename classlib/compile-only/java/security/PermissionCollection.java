package java.security;

/** Declared so that constructors can take null for it; takt checks no permissions. */
public abstract class PermissionCollection {
    private PermissionCollection() {}
}
