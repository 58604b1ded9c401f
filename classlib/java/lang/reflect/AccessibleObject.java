package java.lang.reflect;

import java.lang.annotation.Annotation;
import takt.internal.Access;
import takt.internal.Annotations;
import takt.internal.Classes;

/** A member whose access checks can be turned off, unless it belongs to the library's insides. */
public class AccessibleObject implements AnnotatedElement {
    boolean accessible;

    /** Set once the member has been found to be public in a public class. */
    private boolean openToAll;

    @Deprecated(since = "17")
    protected AccessibleObject() {}

    public static void setAccessible(AccessibleObject[] objects, boolean flag) {
        AccessibleObject[] checked = objects.clone();
        for (AccessibleObject object : checked) {
            object.checkMayChange(flag);
        }
        for (AccessibleObject object : checked) {
            object.accessible = flag;
        }
    }

    public void setAccessible(boolean flag) {
        checkMayChange(flag);
        accessible = flag;
    }

    public final boolean trySetAccessible() {
        accessible |= mayOpen();
        return accessible;
    }

    @Deprecated(since = "9")
    public boolean isAccessible() {
        return accessible;
    }

    private boolean mayOpen() {
        return !(this instanceof Member member)
                || Access.mayOpen(member.getDeclaringClass(), member.getModifiers());
    }

    private void checkMayChange(boolean flag) {
        if (flag && !mayOpen()) {
            throw new InaccessibleObjectException(
                    "Unable to make "
                            + (this instanceof Field ? "field " : "")
                            + this
                            + " accessible: the class library is not open to reflection");
        }
    }

    public final boolean canAccess(Object object) {
        if (!(this instanceof Member member)) {
            return accessible;
        }
        Class<?> owner = member.getDeclaringClass();
        Class<?> target = this instanceof Constructor<?> ? owner : null;
        if (target != null || Modifier.isStatic(member.getModifiers())) {
            if (object != null) {
                throw new IllegalArgumentException("non-null object for " + this);
            }
        } else if (object == null) {
            throw new IllegalArgumentException("null object for " + this);
        } else if (!owner.isInstance(object)) {
            throw new IllegalArgumentException("object is not an instance of " + owner.getName());
        } else {
            target = object.getClass();
        }
        return accessible || Access.permits(Access.caller(), owner, member.getModifiers(), target);
    }

    /** {@code target} is the class of the object that is used, or null for a static member. */
    final void checkAccess(Class<?> owner, int modifiers, Class<?> target)
            throws IllegalAccessException {
        if (accessible || openToAll) {
            return;
        }
        openToAll = (modifiers & Modifier.PUBLIC) != 0 && Classes.isPublic(owner);
        if (!openToAll) {
            Access.check(Access.caller(), owner, modifiers, target);
        }
    }

    @Override
    public <T extends Annotation> T getAnnotation(Class<T> type) {
        return Annotations.find(getDeclaredAnnotations(), type);
    }

    @Override
    public Annotation[] getAnnotations() {
        return getDeclaredAnnotations();
    }

    @Override
    public Annotation[] getDeclaredAnnotations() {
        throw new UnsupportedOperationException("All subclasses should override this method");
    }
}
