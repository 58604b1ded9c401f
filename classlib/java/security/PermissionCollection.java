package java.security;

import java.io.Serializable;
import java.util.Collections;
import java.util.Enumeration;
import java.util.stream.Stream;

/** A group of permissions. */
public abstract class PermissionCollection implements Serializable {
    private volatile boolean readOnly;

    public PermissionCollection() {}

    public abstract void add(Permission permission);

    public abstract boolean implies(Permission permission);

    public abstract Enumeration<Permission> elements();

    public Stream<Permission> elementsAsStream() {
        return Collections.list(elements()).stream();
    }

    public void setReadOnly() {
        readOnly = true;
    }

    public boolean isReadOnly() {
        return readOnly;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(super.toString()).append(" (\n");
        for (Permission permission : Collections.list(elements())) {
            text.append(' ').append(permission).append('\n');
        }
        return text.append(")\n").toString();
    }
}
