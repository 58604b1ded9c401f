package java.util;

/** The key, value and entry views of every {@link AbstractMap}. */
final class MapViews {
    private MapViews() {}

    static class Keys<K> extends AbstractSet<K> {
        private final AbstractMap<K, ?> map;

        Keys(AbstractMap<K, ?> map) {
            this.map = map;
        }

        @Override
        public int size() {
            return map.entryCount();
        }

        @Override
        public Iterator<K> iterator() {
            return map.cursor(AbstractMap.KEYS);
        }

        @Override
        public boolean contains(Object key) {
            return map.containsKey(key);
        }

        @Override
        public boolean remove(Object key) {
            return map.removeKey(key);
        }

        @Override
        public void clear() {
            map.clear();
        }

        @Override
        public Spliterator<K> spliterator() {
            return Spliterators.spliterator(this, map.viewTraits() | Spliterator.DISTINCT);
        }
    }

    static final class Values<V> extends AbstractCollection<V> {
        private final AbstractMap<?, V> map;

        Values(AbstractMap<?, V> map) {
            this.map = map;
        }

        @Override
        public int size() {
            return map.entryCount();
        }

        @Override
        public Iterator<V> iterator() {
            return map.cursor(AbstractMap.VALUES);
        }

        @Override
        public boolean contains(Object value) {
            return map.containsValue(value);
        }

        @Override
        public boolean remove(Object value) {
            for (Iterator<V> cursor = iterator(); cursor.hasNext();) {
                if (map.sameValue(value, cursor.next())) {
                    cursor.remove();
                    return true;
                }
            }
            return false;
        }

        @Override
        public void clear() {
            map.clear();
        }

        @Override
        public Spliterator<V> spliterator() {
            return Spliterators.spliterator(this, map.viewTraits());
        }
    }

    static final class Entries<K, V> extends AbstractSet<Map.Entry<K, V>> {
        private final AbstractMap<K, V> map;

        Entries(AbstractMap<K, V> map) {
            this.map = map;
        }

        @Override
        public int size() {
            return map.entryCount();
        }

        @Override
        public Iterator<Map.Entry<K, V>> iterator() {
            return map.cursor(AbstractMap.ENTRIES);
        }

        @Override
        public boolean contains(Object other) {
            if (!(other instanceof Map.Entry<?, ?> wanted)) {
                return false;
            }
            Map.Entry<K, V> present = map.entryOf(wanted.getKey());
            return present != null && map.sameValue(wanted.getValue(), present.getValue());
        }

        @Override
        public boolean remove(Object other) {
            return contains(other) && map.removeKey(((Map.Entry<?, ?>) other).getKey());
        }

        @Override
        public void clear() {
            map.clear();
        }

        @Override
        public Spliterator<Map.Entry<K, V>> spliterator() {
            return Spliterators.spliterator(this, map.viewTraits() | Spliterator.DISTINCT);
        }
    }
}
