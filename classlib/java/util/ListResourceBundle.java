package java.util;

/** A resource bundle whose subclass lists the keys and values. */
public abstract class ListResourceBundle extends ResourceBundle {
    private volatile Map<String, Object> values;

    public ListResourceBundle() {}

    protected abstract Object[][] getContents();

    private Map<String, Object> values() {
        if (values == null) {
            Object[][] contents = getContents();
            Map<String, Object> table = new HashMap<>(contents.length);
            for (Object[] pair : contents) {
                String key = Objects.requireNonNull((String) pair[0]);
                table.put(key, Objects.requireNonNull(pair[1]));
            }
            values = table;
        }
        return values;
    }

    @Override
    public final Object handleGetObject(String key) {
        return values().get(Objects.requireNonNull(key));
    }

    @Override
    public Enumeration<String> getKeys() {
        return withInheritedKeys(values().keySet());
    }

    @Override
    protected Set<String> handleKeySet() {
        return values().keySet();
    }
}
