package java.util;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;

/** A resource bundle read from a properties file. */
public class PropertyResourceBundle extends ResourceBundle {
    private final Map<String, Object> values = new HashMap<>();

    public PropertyResourceBundle(InputStream stream) throws IOException {
        this(new StringReader(decode(stream.readAllBytes())));
    }

    public PropertyResourceBundle(Reader reader) throws IOException {
        new PropertiesFormat(Objects.requireNonNull(reader)).parse(values::put);
    }

    /** A file that is not valid UTF-8 is ISO-8859-1. */
    private static String decode(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        boolean valid =
                text.indexOf('\ufffd') < 0
                        || Arrays.equals(bytes, text.getBytes(StandardCharsets.UTF_8));
        return valid ? text : new String(bytes, StandardCharsets.ISO_8859_1);
    }

    @Override
    public Object handleGetObject(String key) {
        return values.get(Objects.requireNonNull(key));
    }

    @Override
    public Enumeration<String> getKeys() {
        return withInheritedKeys(values.keySet());
    }

    @Override
    protected Set<String> handleKeySet() {
        return values.keySet();
    }
}
