package takt.internal;

import java.lang.reflect.InvocationTargetException;

/** Reading fields and calling methods by place. The caller has checked access and the receiver. */
public final class Members {
    public static final int EXACT = 0;
    public static final int VIRTUAL = 1;
    public static final int CONSTRUCT = 2;

    /** The VM keeps this many arguments alive by itself; more must be in a private array. */
    private static final int SHARED_ARGUMENTS = 16;

    private Members() {}

    /** A new Field, Method, Constructor or RecordComponent. */
    public static native <T> T reflect(Class<T> kind, Class<?> owner, int place);

    // These four initialise the class of a static field. They do not check the value's type.

    public static native Object getReference(Class<?> owner, int place, Object object);

    public static native long getBits(Class<?> owner, int place, Object object);

    public static native void setReference(Class<?> owner, int place, Object object, Object value);

    public static native void setBits(Class<?> owner, int place, Object object, long value);

    /** Initialises the class, and makes an instance without running a constructor. */
    public static native Object allocate(Class<?> type);

    static native Object callForReference(
            Class<?> owner, int place, int how, Object receiver, Class<?>[] types, Object[] args);

    private static native long callForBits(
            Class<?> owner, int place, int how, Object receiver, Class<?>[] types, Object[] args);

    /** Checks and widens the arguments, and boxes the result. {@code types} are the member's. */
    public static Object call(
            Class<?> owner, int place, int how, Object receiver, Class<?>[] types, Object[] args)
            throws InvocationTargetException {
        if (receiver == null) {
            Classes.initialise(owner);
        }
        Object[] exact = exactArguments(types, args);
        char result = Classes.primitiveKind(types[types.length - 1]);
        long bits;
        try {
            if (result == 0 || result == 'V') {
                return callForReference(owner, place, how, receiver, types, exact);
            }
            bits = callForBits(owner, place, how, receiver, types, exact);
        } catch (Throwable thrown) {
            if (VM.isDenial(thrown)) {
                throw thrown;
            }
            throw wrap(thrown);
        }
        return Primitives.box(result, bits);
    }

    /** A denial here would lose the target's exception. */
    private static InvocationTargetException wrap(Throwable thrown) {
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            return new InvocationTargetException(thrown);
        } finally {
            VM.swapRegion(region);
        }
    }

    private static Object[] exactArguments(Class<?>[] types, Object[] args) {
        int count = types.length - 1;
        if ((args == null ? 0 : args.length) != count) {
            throw new IllegalArgumentException("wrong number of arguments");
        }
        Object[] exact = count > SHARED_ARGUMENTS ? copy(args) : args;
        for (int i = 0; i < count; i++) {
            Object argument = exact[i];
            char to = Classes.primitiveKind(types[i]);
            if (to == 0) {
                if (argument != null && !types[i].isInstance(argument)) {
                    throw new IllegalArgumentException("argument type mismatch");
                }
                continue;
            }
            char from = Primitives.kindOf(argument);
            if (from == to) {
                continue;
            }
            if (!Primitives.widens(from, to)) {
                throw new IllegalArgumentException("argument type mismatch");
            }
            exact = exact == args ? copy(args) : exact;
            long bits = Primitives.bitsOf(from, argument);
            exact[i] = Primitives.box(to, Primitives.widen(from, to, bits));
        }
        return exact;
    }

    private static Object[] copy(Object[] args) {
        Object[] copy = new Object[args.length];
        System.arraycopy(args, 0, copy, 0, args.length);
        return copy;
    }
}
