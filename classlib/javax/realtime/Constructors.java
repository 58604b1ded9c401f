package javax.realtime;

import java.lang.reflect.Constructor;
import takt.internal.Access;
import takt.internal.Areas;

/**
 * Finds constructors that MemoryArea may call with its caller's rights. The garbage of the search
 * goes to the heap where it can, so that it takes no room in a scope or in immortal memory.
 */
final class Constructors {
    private Constructors() {}

    static Constructor<?> withoutArguments(Class<?> type, Class<?> caller)
            throws InstantiationException, IllegalAccessException {
        int outer = swapToScratch();
        try {
            return open(type.getDeclaredConstructor(), caller);
        } catch (NoSuchMethodException absent) {
            throw new InstantiationException(
                    type.getName() + " has no constructor without arguments");
        } finally {
            Areas.swap(outer);
        }
    }

    /** The caller's own object is left as it is. */
    @SuppressWarnings("deprecation")
    static Constructor<?> opened(Constructor<?> given, Class<?> caller)
            throws IllegalAccessException {
        Class<?> type = given.getDeclaringClass();
        if (given.isAccessible()
                || Access.permits(Constructors.class, type, given.getModifiers(), type)) {
            return given;
        }
        int outer = swapToScratch();
        try {
            return open(type.getDeclaredConstructor(given.getParameterTypes()), caller);
        } catch (NoSuchMethodException impossible) {
            throw new InternalError(impossible);
        } finally {
            Areas.swap(outer);
        }
    }

    private static Constructor<?> open(Constructor<?> constructor, Class<?> caller)
            throws IllegalAccessException {
        Class<?> type = constructor.getDeclaringClass();
        Access.check(caller, type, constructor.getModifiers(), type);
        constructor.setAccessible(true);
        return constructor;
    }

    private static int swapToScratch() {
        return Areas.swap(RealtimeRole.mayUseHeap() ? Areas.HEAP : Areas.current());
    }
}
