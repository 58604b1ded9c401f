package java.security;

import java.io.Serializable;

/** A named right. It is only a value: takt checks none. */
public abstract class Permission implements Guard, Serializable {
    private final String name;

    public Permission(String name) {
        this.name = name;
    }

    @Override
    public void checkGuard(Object object) throws SecurityException {
        AccessController.checkPermission(this);
    }

    public abstract boolean implies(Permission permission);

    @Override
    public abstract boolean equals(Object object);

    @Override
    public abstract int hashCode();

    public final String getName() {
        return name;
    }

    public abstract String getActions();

    public PermissionCollection newPermissionCollection() {
        return null;
    }

    @Override
    public String toString() {
        String actions = getActions();
        String tail = actions == null || actions.isEmpty() ? "" : " \"" + actions + "\"";
        return "(\"" + getClass().getName() + "\" \"" + name + "\"" + tail + ")";
    }
}
