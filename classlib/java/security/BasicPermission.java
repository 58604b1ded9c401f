package java.security;

import java.io.Serializable;
import java.util.Objects;

/** A permission with a dotted name, whose last part may be the wildcard "*". */
public abstract class BasicPermission extends Permission implements Serializable {
    public BasicPermission(String name) {
        super(Objects.requireNonNull(name, "name can't be null"));
        if (name.isEmpty()) {
            throw new IllegalArgumentException("name can't be empty");
        }
    }

    public BasicPermission(String name, String actions) {
        this(name);
    }

    @Override
    public boolean implies(Permission other) {
        if (other == null || other.getClass() != getClass()) {
            return false;
        }
        String name = getName();
        if (!name.equals("*") && !name.endsWith(".*")) {
            return name.equals(other.getName());
        }
        return other.getName().length() >= name.length()
                && other.getName().regionMatches(0, name, 0, name.length() - 1);
    }

    @Override
    public boolean equals(Object object) {
        return object instanceof BasicPermission other
                && getClass() == other.getClass()
                && getName().equals(other.getName());
    }

    @Override
    public int hashCode() {
        return getName().hashCode();
    }

    @Override
    public String getActions() {
        return "";
    }

    @Override
    public PermissionCollection newPermissionCollection() {
        return new Permissions();
    }
}
