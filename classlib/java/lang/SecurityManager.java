package java.lang;

import java.util.ArrayList;
import java.util.List;
import takt.internal.VM;

/**
 * Can never be installed. Old libraries name it when they test for one, and extend it to learn who
 * their callers are.
 */
public class SecurityManager {
    public SecurityManager() {}

    protected Class<?>[] getClassContext() {
        List<Class<?>> callers = new ArrayList<>();
        Class<?> caller = VM.callerClass(1);
        while (caller != null) {
            callers.add(caller);
            caller = VM.callerClass(callers.size() + 1);
        }
        return callers.toArray(new Class<?>[0]);
    }

    public ThreadGroup getThreadGroup() {
        return Thread.currentThread().getThreadGroup();
    }
}
