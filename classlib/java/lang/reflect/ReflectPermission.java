package java.lang.reflect;

import java.security.BasicPermission;

/** Names a reflective operation. Libraries keep these in constants; nothing checks them. */
public final class ReflectPermission extends BasicPermission {
    public ReflectPermission(String name) {
        super(name);
    }

    public ReflectPermission(String name, String actions) {
        super(name, actions);
    }
}
