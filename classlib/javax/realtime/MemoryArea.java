package javax.realtime;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import takt.internal.Access;
import takt.internal.Areas;

/** A place where objects are allocated. A program's own direct subclass is immortal memory. */
public abstract class MemoryArea {
    /** The VM's number for the area. */
    final int id;

    final Runnable logic;

    MemoryArea(Runnable logic, int id) {
        this.logic = logic;
        this.id = id;
    }

    protected MemoryArea(long size) {
        this(size, null);
    }

    protected MemoryArea(long size, Runnable logic) {
        this(logic, Areas.IMMORTAL);
        Arguments.notNegative(size, "size");
    }

    protected MemoryArea(SizeEstimator size) {
        this(estimate(size), null);
    }

    protected MemoryArea(SizeEstimator size, Runnable logic) {
        this(estimate(size), logic);
    }

    static long estimate(SizeEstimator size) {
        return Arguments.required(size, "size").getEstimate();
    }

    static boolean isScope(int id) {
        return id > Areas.COMMON_HEAP;
    }

    /** A scope must be in use. */
    static MemoryArea of(int id) {
        return switch (id) {
            case Areas.HEAP -> HeapMemory.instance();
            case Areas.IMMORTAL -> ImmortalMemory.instance();
            case Areas.COMMON_IMMORTAL -> CommonImmortal.instance();
            case Areas.COMMON_HEAP -> CommonHeap.instance();
            default -> ownerOf(id);
        };
    }

    private static MemoryArea ownerOf(int scope) {
        MemoryArea owner = Scope.of(scope).area;
        RealtimeRole.checkAccess(Areas.of(owner));
        return owner;
    }

    public static MemoryArea getMemoryArea(Object object) {
        return of(Areas.of(Arguments.required(object, "object")));
    }

    public void enter() {
        enter(logic);
    }

    public void enter(Runnable logic) {
        RealtimeRole role = RealtimeRole.required();
        Arguments.required(logic, "logic");
        RealtimeRole.checkAccess(id);
        int mark = role.stack.mark();
        role.stack.push(id);
        int outer = Areas.swap(id);
        try {
            logic.run();
        } finally {
            Areas.swap(outer);
            role.stack.restore(mark);
        }
    }

    public void executeInArea(Runnable logic) {
        Arguments.required(logic, "logic");
        long visit = AreaStack.visit(id);
        try {
            logic.run();
        } finally {
            AreaStack.endVisit(visit);
        }
    }

    public long size() {
        return Areas.size(id);
    }

    public long memoryConsumed() {
        return Areas.consumed(id);
    }

    public long memoryRemaining() {
        return Math.max(0, size() - memoryConsumed());
    }

    public Object newArray(Class<?> component, int length) {
        Arguments.required(component, "class");
        Arguments.notNegative(length, "length");
        long visit = AreaStack.visit(id);
        try {
            return Array.newInstance(component, length);
        } finally {
            AreaStack.endVisit(visit);
        }
    }

    public Object newInstance(Class<?> type) throws InstantiationException, IllegalAccessException {
        Arguments.required(type, "class");
        try {
            return construct(Constructors.withoutArguments(type, caller()), null);
        } catch (InvocationTargetException failure) {
            if (failure.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw new InstantiationException(type.getName() + " threw " + failure.getCause());
        }
    }

    public Object newInstance(Constructor<?> constructor, Object[] arguments)
            throws InstantiationException, IllegalAccessException, InvocationTargetException {
        Arguments.required(constructor, "constructor");
        return construct(Constructors.opened(constructor, caller()), arguments);
    }

    private static Class<?> caller() {
        return Access.callerOf(MemoryArea.class);
    }

    private Object construct(Constructor<?> constructor, Object[] arguments)
            throws InstantiationException, IllegalAccessException, InvocationTargetException {
        long visit = AreaStack.visit(id);
        try {
            return constructor.newInstance(arguments);
        } finally {
            AreaStack.endVisit(visit);
        }
    }
}
