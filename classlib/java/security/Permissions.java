package java.security;

import java.io.Serializable;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A group of permissions of any kinds. */
public final class Permissions extends PermissionCollection implements Serializable {
    private final Set<Permission> members = new LinkedHashSet<>();

    public Permissions() {}

    @Override
    public synchronized void add(Permission permission) {
        if (isReadOnly()) {
            throw new SecurityException(
                    "attempt to add a Permission to a readonly Permissions object");
        }
        members.add(Objects.requireNonNull(permission));
    }

    @Override
    public boolean implies(Permission permission) {
        return elementsAsStream().anyMatch(member -> member.implies(permission));
    }

    @Override
    public synchronized Enumeration<Permission> elements() {
        return Collections.enumeration(List.copyOf(members));
    }
}
