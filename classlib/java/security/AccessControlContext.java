package java.security;

import java.util.Objects;

/** A snapshot of privileges. All code has all of them, so all snapshots are equal. */
public final class AccessControlContext {
    public AccessControlContext(ProtectionDomain[] context) {
        Objects.requireNonNull(context);
    }

    public void checkPermission(Permission permission) throws AccessControlException {
        AccessController.checkPermission(permission);
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof AccessControlContext;
    }

    @Override
    public int hashCode() {
        return 0;
    }
}
