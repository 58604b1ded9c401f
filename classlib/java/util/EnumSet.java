package java.util;

import java.io.Serializable;
import takt.internal.Enums;

/** A set of the constants of one enum, with a bit for each. */
public abstract class EnumSet<E extends Enum<E>>
        extends AbstractSet<E> implements Cloneable, Serializable {
    final Class<E> type;
    final E[] constants;

    /** Large enough for every constant from the start, so that adding never allocates. */
    BitSet members;

    private EnumSet(Class<E> type) {
        this.type = type;
        constants = Enums.constants(type);
        if (constants == null) {
            throw new ClassCastException(type + " not an enum");
        }
        members = new BitSet(constants.length);
    }

    /** The ordinal of an object if it is one of these constants, or else -1. */
    static int ordinalIn(Enum<?>[] constants, Object candidate) {
        int ordinal = candidate instanceof Enum<?> constant ? constant.ordinal() : constants.length;
        return ordinal < constants.length && constants[ordinal] == candidate ? ordinal : -1;
    }

    static int checkedOrdinal(Enum<?>[] constants, Class<?> type, Enum<?> constant) {
        int ordinal = constant.ordinal();
        if (ordinal >= constants.length || constants[ordinal] != constant) {
            throw new ClassCastException(constant.getClass() + " != " + type);
        }
        return ordinal;
    }

    public static <E extends Enum<E>> EnumSet<E> noneOf(Class<E> type) {
        return new Bits<>(type);
    }

    public static <E extends Enum<E>> EnumSet<E> allOf(Class<E> type) {
        return complementOf(noneOf(type));
    }

    public static <E extends Enum<E>> EnumSet<E> complementOf(EnumSet<E> source) {
        EnumSet<E> set = source.clone();
        set.members.flip(0, set.constants.length);
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> copyOf(EnumSet<E> source) {
        return source.clone();
    }

    public static <E extends Enum<E>> EnumSet<E> copyOf(Collection<E> source) {
        if (source instanceof EnumSet<E> set) {
            return set.clone();
        }
        if (source.isEmpty()) {
            throw new IllegalArgumentException("Collection is empty");
        }
        EnumSet<E> set = of(source.iterator().next());
        set.addAll(source);
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> of(E e1) {
        return noneOf(e1.getDeclaringClass()).with(e1);
    }

    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2) {
        return of(e1).with(e2);
    }

    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2, E e3) {
        return of(e1, e2).with(e3);
    }

    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2, E e3, E e4) {
        return of(e1, e2, e3).with(e4);
    }

    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2, E e3, E e4, E e5) {
        return of(e1, e2, e3, e4).with(e5);
    }

    @SafeVarargs
    public static <E extends Enum<E>> EnumSet<E> of(E first, E... rest) {
        EnumSet<E> set = of(first);
        for (E constant : rest) {
            set.add(constant);
        }
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> range(E from, E to) {
        if (from.compareTo(to) > 0) {
            throw new IllegalArgumentException(from + " > " + to);
        }
        EnumSet<E> set = of(from);
        set.members.set(from.ordinal(), to.ordinal() + 1);
        return set;
    }

    private EnumSet<E> with(E constant) {
        add(constant);
        return this;
    }

    @Override
    public EnumSet<E> clone() {
        EnumSet<E> copy = noneOf(type);
        copy.members.or(members);
        return copy;
    }

    private static final class Bits<E extends Enum<E>> extends EnumSet<E> {
        Bits(Class<E> type) {
            super(type);
        }

        @Override
        public int size() {
            return members.cardinality();
        }

        @Override
        public boolean contains(Object element) {
            int ordinal = ordinalIn(constants, element);
            return ordinal >= 0 && members.get(ordinal);
        }

        @Override
        public boolean add(E element) {
            int ordinal = checkedOrdinal(constants, type, element);
            boolean absent = !members.get(ordinal);
            members.set(ordinal);
            return absent;
        }

        @Override
        public boolean remove(Object element) {
            boolean present = contains(element);
            if (present) {
                members.clear(((Enum<?>) element).ordinal());
            }
            return present;
        }

        @Override
        public boolean addAll(Collection<? extends E> other) {
            if (!(other instanceof Bits<?> that && that.type == type)) {
                return super.addAll(other);
            }
            int before = size();
            members.or(that.members);
            return size() != before;
        }

        @Override
        public void clear() {
            members.clear();
        }

        @Override
        public Iterator<E> iterator() {
            return new Iterator<E>() {
                private int next = members.nextSetBit(0);
                private int last = -1;

                @Override
                public boolean hasNext() {
                    return next >= 0;
                }

                @Override
                public E next() {
                    if (next < 0) {
                        throw new NoSuchElementException();
                    }
                    last = next;
                    next = members.nextSetBit(last + 1);
                    return constants[last];
                }

                @Override
                public void remove() {
                    if (last < 0) {
                        throw new IllegalStateException();
                    }
                    members.clear(last);
                    last = -1;
                }
            };
        }
    }
}
