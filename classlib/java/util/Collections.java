package java.util;

import takt.internal.VM;

/** Algorithms on collections, and the makers of views and constant collections. */
@SuppressWarnings("unchecked")
public class Collections {
    @SuppressWarnings("rawtypes")
    public static final List EMPTY_LIST = new Constants.Copies<>(0, null);

    @SuppressWarnings("rawtypes")
    public static final Set EMPTY_SET = new Constants.TinySet<>(0, null);

    @SuppressWarnings("rawtypes")
    public static final Map EMPTY_MAP = new Constants.TinyMap<>(emptySet());

    private Collections() {}

    public static <T extends Comparable<? super T>> void sort(List<T> list) {
        list.sort(null);
    }

    public static <T> void sort(List<T> list, Comparator<? super T> order) {
        list.sort(order);
    }

    public static <T> int binarySearch(List<? extends Comparable<? super T>> list, T key) {
        return binarySearch((List<T>) list, key, null);
    }

    public static <T> int binarySearch(List<? extends T> list, T key, Comparator<? super T> order) {
        Comparator<? super T> by = Ordering.orNatural(order);
        return Arrays.search(0, list.size(), index -> by.compare(list.get(index), key));
    }

    public static void reverse(List<?> list) {
        Object[] elements = list.toArray();
        for (int i = 0, j = elements.length - 1; i < j; i++, j--) {
            swap(elements, i, j);
        }
        rearrange(list, elements);
    }

    public static void shuffle(List<?> list) {
        shuffle(list, new Random());
    }

    public static void shuffle(List<?> list, Random random) {
        Object[] elements = list.toArray();
        for (int i = elements.length; i > 1; i--) {
            swap(elements, i - 1, random.nextInt(i));
        }
        rearrange(list, elements);
    }

    public static void rotate(List<?> list, int distance) {
        Object[] elements = list.toArray();
        int size = elements.length;
        int shift = size == 0 ? 0 : Math.floorMod(distance, size);
        if (shift == 0) {
            return;
        }
        Object[] rotated = new Object[size];
        System.arraycopy(elements, 0, rotated, shift, size - shift);
        System.arraycopy(elements, size - shift, rotated, 0, shift);
        rearrange(list, rotated);
    }

    private static void rearrange(List<?> list, Object[] elements) {
        if (elements.length > 1) {
            Bulk.overwrite(list, elements);
        }
    }

    private static void swap(Object[] elements, int i, int j) {
        Object held = elements[i];
        elements[i] = elements[j];
        elements[j] = held;
    }

    public static void swap(List<?> list, int i, int j) {
        List<Object> elements = (List<Object>) list;
        Object first = elements.get(i);
        Object second = elements.set(j, first);
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            elements.set(i, second);
        } finally {
            VM.swapRegion(region);
        }
    }

    public static <T> void fill(List<? super T> list, T element) {
        Object[] elements = new Object[list.size()];
        Arrays.fill(elements, element);
        Bulk.overwrite(list, elements);
    }

    public static <T> void copy(List<? super T> target, List<? extends T> source) {
        if (source.size() > target.size()) {
            throw new IndexOutOfBoundsException("Source does not fit in dest");
        }
        Bulk.overwrite(target, source.toArray());
    }

    public static <T> boolean replaceAll(List<T> list, T old, T replacement) {
        Object[] elements = Slots.snapshot(list);
        boolean found = false;
        for (int i = 0; i < elements.length; i++) {
            if (Objects.equals(old, elements[i])) {
                elements[i] = replacement;
                found = true;
            }
        }
        if (found) {
            Bulk.overwrite(list, elements);
        }
        return found;
    }

    public static <T extends Object & Comparable<? super T>> T min(Collection<? extends T> source) {
        return extreme(source, null, -1);
    }

    public static <T> T min(Collection<? extends T> source, Comparator<? super T> order) {
        return extreme(source, order, -1);
    }

    public static <T extends Object & Comparable<? super T>> T max(Collection<? extends T> source) {
        return extreme(source, null, 1);
    }

    public static <T> T max(Collection<? extends T> source, Comparator<? super T> order) {
        return extreme(source, order, 1);
    }

    private static <T> T extreme(
            Collection<? extends T> source, Comparator<? super T> order, int side) {
        Comparator<? super T> by = Ordering.orNatural(order);
        Iterator<? extends T> cursor = source.iterator();
        T best = cursor.next();
        while (cursor.hasNext()) {
            T element = cursor.next();
            if (Integer.signum(by.compare(element, best)) == side) {
                best = element;
            }
        }
        return best;
    }

    public static int indexOfSubList(List<?> list, List<?> part) {
        return findSubList(list.toArray(), part.toArray(), false);
    }

    public static int lastIndexOfSubList(List<?> list, List<?> part) {
        return findSubList(list.toArray(), part.toArray(), true);
    }

    private static int findSubList(Object[] elements, Object[] part, boolean fromTheEnd) {
        int lastStart = elements.length - part.length;
        for (int i = 0; i <= lastStart; i++) {
            int start = fromTheEnd ? lastStart - i : i;
            if (Arrays.equals(part, 0, part.length, elements, start, start + part.length)) {
                return start;
            }
        }
        return -1;
    }

    public static int frequency(Collection<?> source, Object wanted) {
        int count = 0;
        for (Object element : source) {
            if (Objects.equals(wanted, element)) {
                count++;
            }
        }
        return count;
    }

    public static boolean disjoint(Collection<?> first, Collection<?> second) {
        // Search the one that is a set, or else the longer one.
        boolean searchFirst =
                first instanceof Set || !(second instanceof Set) && first.size() > second.size();
        Collection<?> searched = searchFirst ? first : second;
        for (Object element : searchFirst ? second : first) {
            if (searched.contains(element)) {
                return false;
            }
        }
        return true;
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <T> boolean addAll(Collection<? super T> target, T... elements) {
        if (Bulk.isDeniable()) {
            return target.addAll(Arrays.asList(elements));
        }
        boolean changed = false;
        for (T element : elements) {
            changed |= target.add(element);
        }
        return changed;
    }

    public static <T> Collection<T> unmodifiableCollection(Collection<? extends T> source) {
        return GuardedViews.isReadOnly(source, GuardedViews.OfCollection.class)
                ? (Collection<T>) source
                : new GuardedViews.OfCollection<>((Collection<T>) source, null);
    }

    public static <T> List<T> unmodifiableList(List<? extends T> source) {
        return GuardedViews.isReadOnly(source, source.getClass())
                ? (List<T>) source
                : GuardedViews.list((List<T>) source, null);
    }

    public static <T> Set<T> unmodifiableSet(Set<? extends T> source) {
        return GuardedViews.isReadOnly(source, GuardedViews.OfSet.class)
                ? (Set<T>) source
                : new GuardedViews.OfSet<>((Set<T>) source, null);
    }

    public static <T> SortedSet<T> unmodifiableSortedSet(SortedSet<T> source) {
        return GuardedViews.isReadOnly(source, GuardedViews.OfSortedSet.class)
                ? source
                : new GuardedViews.OfSortedSet<>(source, null);
    }

    public static <T> NavigableSet<T> unmodifiableNavigableSet(NavigableSet<T> source) {
        return GuardedViews.isReadOnly(source, GuardedViews.OfNavigableSet.class)
                ? source
                : new GuardedViews.OfNavigableSet<>(source, null);
    }

    public static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V> source) {
        return GuardedMaps.isReadOnly(source, GuardedMaps.OfMap.class)
                ? (Map<K, V>) source
                : new GuardedMaps.OfMap<>((Map<K, V>) source, null, null);
    }

    public static <K, V> SortedMap<K, V> unmodifiableSortedMap(SortedMap<K, ? extends V> source) {
        return GuardedMaps.isReadOnly(source, GuardedMaps.OfSortedMap.class)
                ? (SortedMap<K, V>) source
                : new GuardedMaps.OfSortedMap<>((SortedMap<K, V>) source, null, null);
    }

    public static <K, V> NavigableMap<K, V> unmodifiableNavigableMap(
            NavigableMap<K, ? extends V> source) {
        return GuardedMaps.isReadOnly(source, GuardedMaps.OfNavigableMap.class)
                ? (NavigableMap<K, V>) source
                : new GuardedMaps.OfNavigableMap<>((NavigableMap<K, V>) source, null, null);
    }

    public static <E> Collection<E> checkedCollection(Collection<E> source, Class<E> type) {
        return new GuardedViews.OfCollection<>(source, Objects.requireNonNull(type));
    }

    public static <E> Queue<E> checkedQueue(Queue<E> source, Class<E> type) {
        return new GuardedViews.OfQueue<>(source, Objects.requireNonNull(type));
    }

    public static <E> List<E> checkedList(List<E> source, Class<E> type) {
        return GuardedViews.list(source, Objects.requireNonNull(type));
    }

    public static <E> Set<E> checkedSet(Set<E> source, Class<E> type) {
        return new GuardedViews.OfSet<>(source, Objects.requireNonNull(type));
    }

    public static <E> SortedSet<E> checkedSortedSet(SortedSet<E> source, Class<E> type) {
        return new GuardedViews.OfSortedSet<>(source, Objects.requireNonNull(type));
    }

    public static <E> NavigableSet<E> checkedNavigableSet(NavigableSet<E> source, Class<E> type) {
        return new GuardedViews.OfNavigableSet<>(source, Objects.requireNonNull(type));
    }

    public static <K, V> Map<K, V> checkedMap(
            Map<K, V> source, Class<K> keyType, Class<V> valueType) {
        return new GuardedMaps.OfMap<>(
                source, Objects.requireNonNull(keyType), Objects.requireNonNull(valueType));
    }

    public static <K, V> SortedMap<K, V> checkedSortedMap(
            SortedMap<K, V> source, Class<K> keyType, Class<V> valueType) {
        return new GuardedMaps.OfSortedMap<>(
                source, Objects.requireNonNull(keyType), Objects.requireNonNull(valueType));
    }

    public static <K, V> NavigableMap<K, V> checkedNavigableMap(
            NavigableMap<K, V> source, Class<K> keyType, Class<V> valueType) {
        return new GuardedMaps.OfNavigableMap<>(
                source, Objects.requireNonNull(keyType), Objects.requireNonNull(valueType));
    }

    public static <T> Collection<T> synchronizedCollection(Collection<T> source) {
        return SynchronizedViews.collection(source, null);
    }

    public static <T> List<T> synchronizedList(List<T> source) {
        return SynchronizedViews.list(source, null);
    }

    public static <T> Set<T> synchronizedSet(Set<T> source) {
        return SynchronizedViews.set(source, null);
    }

    public static <T> SortedSet<T> synchronizedSortedSet(SortedSet<T> source) {
        return new SynchronizedViews.OfSortedSet<>(source, null);
    }

    public static <T> NavigableSet<T> synchronizedNavigableSet(NavigableSet<T> source) {
        return new SynchronizedViews.OfNavigableSet<>(source, null);
    }

    public static <K, V> Map<K, V> synchronizedMap(Map<K, V> source) {
        return new SynchronizedMaps.OfMap<>(source, null);
    }

    public static <K, V> SortedMap<K, V> synchronizedSortedMap(SortedMap<K, V> source) {
        return new SynchronizedMaps.OfSortedMap<>(source, null);
    }

    public static <K, V> NavigableMap<K, V> synchronizedNavigableMap(NavigableMap<K, V> source) {
        return new SynchronizedMaps.OfNavigableMap<>(source, null);
    }

    public static final <T> List<T> emptyList() {
        return (List<T>) EMPTY_LIST;
    }

    public static final <T> Set<T> emptySet() {
        return (Set<T>) EMPTY_SET;
    }

    public static final <K, V> Map<K, V> emptyMap() {
        return (Map<K, V>) EMPTY_MAP;
    }

    public static <E> SortedSet<E> emptySortedSet() {
        return emptyNavigableSet();
    }

    public static <E> NavigableSet<E> emptyNavigableSet() {
        return (NavigableSet<E>) EmptyTrees.SET;
    }

    public static final <K, V> SortedMap<K, V> emptySortedMap() {
        return emptyNavigableMap();
    }

    public static final <K, V> NavigableMap<K, V> emptyNavigableMap() {
        return (NavigableMap<K, V>) EmptyTrees.MAP;
    }

    public static <T> Iterator<T> emptyIterator() {
        return emptyListIterator();
    }

    public static <T> ListIterator<T> emptyListIterator() {
        return Collections.<T>emptyList().listIterator();
    }

    public static <T> Enumeration<T> emptyEnumeration() {
        return enumeration(emptyList());
    }

    public static <T> List<T> singletonList(T element) {
        return new Constants.Copies<>(1, element);
    }

    public static <T> Set<T> singleton(T element) {
        return new Constants.TinySet<>(1, element);
    }

    public static <K, V> Map<K, V> singletonMap(K key, V value) {
        return new Constants.TinyMap<>(
                singleton(new AbstractMap.SimpleImmutableEntry<>(key, value)));
    }

    public static <T> List<T> nCopies(int count, T element) {
        if (count < 0) {
            throw new IllegalArgumentException("List length = " + count);
        }
        return new Constants.Copies<>(count, element);
    }

    public static <T> Comparator<T> reverseOrder() {
        return Ordering.reverse(null);
    }

    public static <T> Comparator<T> reverseOrder(Comparator<T> order) {
        return Ordering.reverse(order);
    }

    public static <T> Enumeration<T> enumeration(Collection<T> source) {
        Iterator<T> cursor = source.iterator();
        return new Enumeration<T>() {
            @Override
            public boolean hasMoreElements() {
                return cursor.hasNext();
            }

            @Override
            public T nextElement() {
                return cursor.next();
            }
        };
    }

    public static <T> ArrayList<T> list(Enumeration<T> source) {
        ArrayList<T> list = new ArrayList<>();
        while (source.hasMoreElements()) {
            list.add(source.nextElement());
        }
        return list;
    }

    public static <E> Set<E> newSetFromMap(Map<E, Boolean> map) {
        return new Adapters.MapAsSet<>(map);
    }

    public static <T> Queue<T> asLifoQueue(Deque<T> deque) {
        return new Adapters.DequeAsStack<>(deque);
    }

    private static final class EmptyTrees {
        static final NavigableSet<?> SET = unmodifiableNavigableSet(new TreeSet<>());
        static final NavigableMap<?, ?> MAP = unmodifiableNavigableMap(new TreeMap<>());
    }
}
