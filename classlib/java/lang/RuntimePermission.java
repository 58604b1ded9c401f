package java.lang;

import java.security.BasicPermission;

/** Names a run-time service. Libraries keep these in constants; nothing checks them. */
public final class RuntimePermission extends BasicPermission {
    public RuntimePermission(String name) {
        super(name);
    }

    public RuntimePermission(String name, String actions) {
        super(name, actions);
    }
}
