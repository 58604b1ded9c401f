package takt.internal;

import java.lang.reflect.Modifier;

/** The constants of enum classes. */
public final class Enums {
    private Enums() {}

    /** The shared array, which must not be changed; null if the class is no enum. */
    @SuppressWarnings("unchecked")
    public static <E> E[] constants(Class<E> type) {
        if (type == null) {
            throw new NullPointerException();
        }
        ClassCache cache = ClassCache.of(type);
        Object[] constants = cache.enumConstants;
        if (constants == null && type.isEnum()) {
            int area = VM.enterAreaOf(type);
            try {
                constants = callValues(type);
            } finally {
                VM.leaveArea(area);
            }
            cache.enumConstants = constants;
        }
        return (E[]) constants;
    }

    private static Object[] callValues(Class<?> type) {
        int place = Classes.findMember(type, Classes.METHODS, "values");
        for (; place >= 0; place = Classes.findMember(type, place + 1, "values")) {
            if ((Classes.memberFlags(type, place) & Modifier.STATIC) == 0) {
                continue;
            }
            Class<?>[] types = Classes.memberTypes(type, place);
            if (types.length == 1 && types[0].getComponentType() == type) {
                Classes.initialise(type);
                return (Object[])
                        Members.callForReference(type, place, Members.EXACT, null, types, null);
            }
        }
        return null;
    }
}
