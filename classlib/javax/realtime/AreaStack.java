package javax.realtime;

import takt.internal.Areas;

/**
 * A schedulable's stack of areas, by their numbers. A visit to an outer area, or to a fresh stack,
 * hides entries without dropping them, so each entry names the one below it. Only the thread itself
 * uses its stack, and a push allocates only when the stack is deeper than ever before.
 */
final class AreaStack {
    private static final int NONE = -1;
    private static final int FIRST_CAPACITY = 8;
    private static final int MOST_ENTRIES = 1 << 15;

    /** Each entry is an area, followed by the index of the entry below. */
    private int[] entries = new int[2 * FIRST_CAPACITY];

    private int used;
    private int top = NONE;

    /** What {@link #restore} returns the stack to. */
    int mark() {
        return used << 16 | (top + 1);
    }

    void restore(int mark) {
        used = mark >>> 16;
        top = (mark & 0xffff) - 1;
    }

    void clear() {
        restore(0);
    }

    void push(int area) {
        pushOnto(top, area);
    }

    private void pushOnto(int below, int area) {
        if (2 * used == entries.length) {
            grow();
        }
        entries[2 * used] = area;
        entries[2 * used + 1] = below;
        top = used++;
    }

    private void grow() {
        if (used == MOST_ENTRIES) {
            throw new StackOverflowError("too many nested memory areas");
        }
        int outer = Areas.swap(Areas.of(this));
        try {
            int[] larger = new int[2 * entries.length];
            System.arraycopy(entries, 0, larger, 0, entries.length);
            entries = larger;
        } finally {
            Areas.swap(outer);
        }
    }

    private int below(int entry) {
        return entries[2 * entry + 1];
    }

    int depth() {
        int depth = 0;
        for (int entry = top; entry != NONE; entry = below(entry)) {
            depth++;
        }
        return depth;
    }

    /** The area at a place counted from the bottom; 0 if there is none. */
    int areaAt(int index) {
        int steps = depth() - 1 - index;
        if (index < 0 || steps < 0) {
            return 0;
        }
        int entry = top;
        for (; steps > 0; steps--) {
            entry = below(entry);
        }
        return entries[2 * entry];
    }

    /** The areas from the bottom up. */
    int[] toArray() {
        int[] areas = new int[depth()];
        for (int entry = top, i = areas.length; entry != NONE; entry = below(entry)) {
            areas[--i] = entries[2 * entry];
        }
        return areas;
    }

    /** The topmost scope, or 0. */
    int nearestScope() {
        int entry = top;
        while (entry != NONE && !MemoryArea.isScope(entries[2 * entry])) {
            entry = below(entry);
        }
        return entry == NONE ? 0 : entries[2 * entry];
    }

    private int find(int area) {
        int entry = top;
        while (entry != NONE && entries[2 * entry] != area) {
            entry = below(entry);
        }
        return entry;
    }

    boolean contains(int area) {
        return find(area) != NONE;
    }

    private int require(int scope) {
        int entry = find(scope);
        if (entry == NONE) {
            throw notOnStack();
        }
        return entry;
    }

    static InaccessibleAreaException notOnStack() {
        return new InaccessibleAreaException("the scope is not on the caller's stack");
    }

    /**
     * Moves the calling thread to a scope on its stack, or to another area with a fresh stack.
     * Returns what {@link #endVisit} needs.
     */
    static long visit(int area) {
        RealtimeRole.checkAccess(area);
        boolean scope = MemoryArea.isScope(area);
        RealtimeRole role = scope ? RealtimeRole.required() : RealtimeRole.orNull();
        int mark = 0;
        if (role != null) {
            mark = role.stack.mark();
            if (scope) {
                role.stack.top = role.stack.require(area);
            } else {
                role.stack.pushOnto(NONE, area);
            }
        }
        return (long) mark << 32 | Areas.swap(area);
    }

    static void endVisit(long visit) {
        Areas.swap((int) visit);
        RealtimeRole role = RealtimeRole.orNull();
        if (role != null) {
            role.stack.restore((int) (visit >>> 32));
        }
    }
}
