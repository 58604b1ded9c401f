package java.util;

import java.io.Serializable;

/** The natural order, or the reverse of any order. */
final class Ordering<T> implements Comparator<T>, Serializable {
    private static final Ordering<Object> NATURAL = new Ordering<>(null, false);
    private static final Ordering<Object> REVERSE = new Ordering<>(null, true);

    /** The order to turn round; null stands for the natural one. */
    private final Comparator<T> base;
    private final boolean backwards;

    private Ordering(Comparator<T> base, boolean backwards) {
        this.base = base;
        this.backwards = backwards;
    }

    @SuppressWarnings("unchecked")
    static <T> Comparator<T> natural() {
        return (Comparator<T>) NATURAL;
    }

    static <T> Comparator<? super T> orNatural(Comparator<? super T> order) {
        return order != null ? order : NATURAL;
    }

    @SuppressWarnings("unchecked")
    static <T> Comparator<T> reverse(Comparator<T> order) {
        if (order == null || order == NATURAL) {
            return (Comparator<T>) REVERSE;
        }
        if (order instanceof Ordering<T> reversed) {
            return reversed.base != null ? reversed.base : natural();
        }
        return new Ordering<>(order, true);
    }

    /** Puts null before (-1) or after (1) all else. Without an order, all else is equal. */
    static <T> Comparator<T> placingNulls(int side, Comparator<? super T> order) {
        return (left, right) -> {
            if (left == null) {
                return right == null ? 0 : side;
            }
            if (right == null) {
                return -side;
            }
            return order == null ? 0 : order.compare(left, right);
        };
    }

    @Override
    @SuppressWarnings("unchecked")
    public int compare(T left, T right) {
        if (!backwards) {
            return ((Comparable<T>) left).compareTo(right);
        }
        return base == null ? ((Comparable<T>) right).compareTo(left) : base.compare(right, left);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Ordering<?> that && backwards == that.backwards
                && Objects.equals(base, that.base);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(base) ^ (backwards ? Integer.MIN_VALUE : 0);
    }
}
