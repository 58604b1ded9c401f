package java.util;

import takt.internal.VM;

/** Equality, hashing and bulk removal for sets. */
public abstract class AbstractSet<E> extends AbstractCollection<E> implements Set<E> {
    protected AbstractSet() {}

    @Override
    public boolean equals(Object other) {
        if (other == this) {
            return true;
        }
        if (!(other instanceof Set<?> that) || that.size() != size()) {
            return false;
        }
        try {
            return containsAll(that);
        } catch (ClassCastException | NullPointerException foreignElement) {
            return false;
        }
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (E element : this) {
            hash += element == null ? 0 : element.hashCode();
        }
        return hash;
    }

    @Override
    public boolean removeAll(Collection<?> other) {
        if (size() <= other.size()) {
            return removeMatching(other::contains);
        }
        Object[] doomed = other.toArray();
        boolean changed = false;
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            for (Object element : doomed) {
                changed |= remove(element);
            }
        } finally {
            VM.swapRegion(region);
        }
        return changed;
    }
}
