package java.util;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * String settings with defaults. The entries are not in the inherited table but in a concurrent
 * map, which gives the iteration order that programs see on OpenJDK, and reads without a lock.
 */
public class Properties extends Hashtable<Object, Object> {
    private static final int LISTED_LENGTH = 40;

    protected volatile Properties defaults;
    private volatile ConcurrentHashMap<Object, Object> entries;

    public Properties() {
        this(8);
    }

    public Properties(int initialCapacity) {
        super(1);
        entries = new ConcurrentHashMap<>(initialCapacity);
    }

    public Properties(Properties defaults) {
        this();
        this.defaults = defaults;
    }

    public synchronized Object setProperty(String key, String value) {
        return put(key, value);
    }

    public String getProperty(String key) {
        if (entries.get(key) instanceof String value) {
            return value;
        }
        Properties fallback = defaults;
        return fallback == null ? null : fallback.getProperty(key);
    }

    public String getProperty(String key, String defaultValue) {
        String value = getProperty(key);
        return value == null ? defaultValue : value;
    }

    public synchronized void load(Reader reader) throws IOException {
        Objects.requireNonNull(reader, "reader parameter is null");
        Map<String, String> loaded = new LinkedHashMap<>();
        // Subclasses override put to see every line in order, repeated keys included.
        if (getClass() == Properties.class) {
            try {
                new PropertiesFormat(reader).parse(loaded::put);
            } catch (IOException | IllegalArgumentException malformed) {
                addAll(loaded);
                throw malformed;
            }
            addAll(loaded);
        } else {
            new PropertiesFormat(reader).parse(this::put);
        }
    }

    /** Grows the map one entry at a time, as putAll would not, and yet fails as a whole. */
    private void addAll(Map<String, String> loaded) {
        if (entries.isEmpty()) {
            try {
                loaded.forEach(entries::put);
            } catch (Throwable denied) {
                entries.clear();
                throw denied;
            }
        } else {
            entries.putAll(loaded);
        }
    }

    public synchronized void load(InputStream in) throws IOException {
        Objects.requireNonNull(in, "inStream parameter is null");
        load(new InputStreamReader(in, StandardCharsets.ISO_8859_1));
    }

    @Deprecated
    public void save(OutputStream out, String comments) {
        try {
            store(out, comments);
        } catch (IOException ignored) {
            // This method is deprecated precisely because it reports no errors.
        }
    }

    public void store(Writer writer, String comments) throws IOException {
        PropertiesFormat.write(this, comments, new BufferedWriter(writer), false);
    }

    public void store(OutputStream out, String comments) throws IOException {
        Writer writer = new OutputStreamWriter(out, StandardCharsets.ISO_8859_1);
        PropertiesFormat.write(this, comments, new BufferedWriter(writer), true);
    }

    public Enumeration<?> propertyNames() {
        return collect(new Hashtable<>(), false).keys();
    }

    public Set<String> stringPropertyNames() {
        return Collections.unmodifiableSet(collect(new HashMap<>(), true).keySet());
    }

    private <M extends Map<String, Object>> M collect(M into, boolean onlyStrings) {
        if (defaults != null) {
            defaults.collect(into, onlyStrings);
        }
        for (Map.Entry<Object, Object> entry : entrySet()) {
            Object key = entry.getKey();
            if (!onlyStrings || (key instanceof String && entry.getValue() instanceof String)) {
                into.put((String) key, entry.getValue());
            }
        }
        return into;
    }

    public void list(PrintStream out) {
        out.print(listing());
    }

    public void list(PrintWriter out) {
        out.print(listing());
    }

    private String listing() {
        StringBuilder text = new StringBuilder("-- listing properties --\n");
        for (Map.Entry<String, Object> entry : collect(new HashMap<>(), false).entrySet()) {
            String value = (String) entry.getValue();
            if (value.length() > LISTED_LENGTH) {
                value = value.substring(0, LISTED_LENGTH - 3) + "...";
            }
            text.append(entry.getKey()).append('=').append(value).append('\n');
        }
        return text.toString();
    }

    @Override
    public Enumeration<Object> keys() {
        return Collections.enumeration(entries.keySet());
    }

    @Override
    public Enumeration<Object> elements() {
        return Collections.enumeration(entries.values());
    }

    @Override
    public Set<Object> keySet() {
        return entries.keySet();
    }

    @Override
    public Collection<Object> values() {
        return entries.values();
    }

    @Override
    public Set<Map.Entry<Object, Object>> entrySet() {
        return entries.entrySet();
    }

    @Override
    protected void rehash() {}

    @Override
    public synchronized Object clone() {
        Properties copy = (Properties) super.clone();
        copy.entries = new ConcurrentHashMap<>(entries);
        return copy;
    }

    @Override
    public int size() {
        return entries.size();
    }

    @Override
    public boolean isEmpty() {
        return entries.isEmpty();
    }

    @Override
    public boolean contains(Object value) {
        return entries.contains(value);
    }

    @Override
    public boolean containsValue(Object value) {
        return entries.containsValue(value);
    }

    @Override
    public boolean containsKey(Object key) {
        return entries.containsKey(key);
    }

    @Override
    public Object get(Object key) {
        return entries.get(key);
    }

    @Override
    public Object getOrDefault(Object key, Object fallback) {
        return entries.getOrDefault(key, fallback);
    }

    @Override
    public synchronized Object put(Object key, Object value) {
        return entries.put(key, value);
    }

    @Override
    public synchronized Object remove(Object key) {
        return entries.remove(key);
    }

    @Override
    public synchronized void putAll(Map<?, ?> map) {
        entries.putAll(map);
    }

    @Override
    public synchronized void clear() {
        entries.clear();
    }

    @Override
    public synchronized String toString() {
        return entries.toString();
    }

    @Override
    public synchronized boolean equals(Object other) {
        return entries.equals(other);
    }

    @Override
    public synchronized int hashCode() {
        return entries.hashCode();
    }

    @Override
    public synchronized void forEach(BiConsumer<? super Object, ? super Object> action) {
        entries.forEach(action);
    }

    @Override
    public synchronized void replaceAll(BiFunction<? super Object, ? super Object, ?> function) {
        entries.replaceAll(function);
    }

    @Override
    public synchronized Object putIfAbsent(Object key, Object value) {
        return entries.putIfAbsent(key, value);
    }

    @Override
    public synchronized boolean remove(Object key, Object value) {
        return entries.remove(key, value);
    }

    @Override
    public synchronized boolean replace(Object key, Object expected, Object value) {
        return entries.replace(key, expected, value);
    }

    @Override
    public synchronized Object replace(Object key, Object value) {
        return entries.replace(key, value);
    }

    @Override
    public synchronized Object computeIfAbsent(Object key, Function<? super Object, ?> function) {
        return entries.computeIfAbsent(key, function);
    }

    @Override
    public synchronized Object computeIfPresent(
            Object key, BiFunction<? super Object, ? super Object, ?> function) {
        return entries.computeIfPresent(key, function);
    }

    @Override
    public synchronized Object compute(
            Object key, BiFunction<? super Object, ? super Object, ?> function) {
        return entries.compute(key, function);
    }

    @Override
    public synchronized Object merge(
            Object key, Object value, BiFunction<? super Object, ? super Object, ?> function) {
        return entries.merge(key, value, function);
    }
}
