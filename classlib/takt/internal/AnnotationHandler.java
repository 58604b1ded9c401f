package takt.internal;

import java.lang.annotation.IncompleteAnnotationException;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;

/** What stands behind the proxy that is an annotation. */
final class AnnotationHandler implements InvocationHandler {
    private static final String ESCAPED = "\b\f\n\r\t\\'\"";
    private static final String ESCAPES = "bfnrt\\'\"";

    private final AnnotationShape shape;
    private final Map<String, Object> values;

    AnnotationHandler(AnnotationShape shape, Map<String, Object> values) {
        this.shape = shape;
        this.values = values;
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] args) {
        String name = method.getName();
        if (args != null && name.equals("equals")) {
            return proxy == args[0] || isEqualTo(args[0]);
        }
        return switch (name) {
            case "annotationType" -> shape.type;
            case "hashCode" -> hash();
            case "toString" -> describe();
            default -> get(name);
        };
    }

    Object get(String name) {
        Object value = values.get(name);
        if (value == null) {
            throw new IncompleteAnnotationException(shape.type, name);
        }
        if (value instanceof AnnotationReader.Failure failure) {
            throw failure.exception().get();
        }
        if (!value.getClass().isArray()) {
            return value;
        }
        int length = Array.getLength(value);
        Object copy = Array.newInstance(value.getClass().getComponentType(), length);
        System.arraycopy(value, 0, copy, 0, length);
        return copy;
    }

    private boolean isEqualTo(Object other) {
        if (!shape.type.isInstance(other)) {
            return false;
        }
        for (String name : shape.places.keySet()) {
            Object value = values.get(name);
            if (value == null
                    || value instanceof AnnotationReader.Failure
                    || !Objects.deepEquals(value, shape.valueIn(other, name))) {
                return false;
            }
        }
        return true;
    }

    private int hash() {
        int sum = 0;
        for (Map.Entry<String, Object> element : values.entrySet()) {
            // An array of one hashes to 31 plus its element's hash, of whatever type that is.
            int valueHash = Arrays.deepHashCode(new Object[] {element.getValue()}) - 31;
            sum += (127 * element.getKey().hashCode()) ^ valueHash;
        }
        return sum;
    }

    private String describe() {
        StringBuilder text = new StringBuilder("@").append(shape.type.getName()).append('(');
        boolean named = values.size() != 1 || !values.containsKey("value");
        String separator = "";
        for (Map.Entry<String, Object> element : values.entrySet()) {
            text.append(separator).append(named ? element.getKey() + "=" : "");
            appendValue(text, element.getValue());
            separator = ", ";
        }
        return text.append(')').toString();
    }

    /** Writes a value as it would stand in source code. */
    private static void appendValue(StringBuilder text, Object value) {
        if (value.getClass().isArray()) {
            text.append('{');
            for (int i = 0; i < Array.getLength(value); i++) {
                appendValue(text.append(i == 0 ? "" : ", "), Array.get(value, i));
            }
            text.append('}');
        } else if (value instanceof String || value instanceof Character) {
            appendQuoted(text, value.toString(), value instanceof String ? '"' : '\'');
        } else if (value instanceof Class<?> type) {
            text.append(type.getTypeName()).append(".class");
        } else if (value instanceof Byte number) {
            text.append("(byte)0x").append(hex(number & 0xff, 2));
        } else if (value instanceof Long) {
            text.append(value).append('L');
        } else if (value instanceof Float || value instanceof Double) {
            appendReal(text, (Number) value, value instanceof Float ? "f" : "");
        } else if (value instanceof AnnotationReader.Failure failure) {
            text.append(failure.text());
        } else {
            text.append(value);
        }
    }

    private static void appendReal(StringBuilder text, Number number, String suffix) {
        double value = number.doubleValue();
        if (Double.isFinite(value)) {
            text.append(number).append(suffix);
        } else {
            text.append(Double.isNaN(value) ? "0.0" : value > 0 ? "1.0" : "-1.0");
            text.append(suffix).append("/0.0").append(suffix);
        }
    }

    private static void appendQuoted(StringBuilder text, String content, char quote) {
        text.append(quote);
        for (int i = 0; i < content.length(); i++) {
            char c = content.charAt(i);
            int escape = ESCAPED.indexOf(c);
            if (escape >= 0) {
                text.append('\\').append(ESCAPES.charAt(escape));
            } else if (c < ' ' || c > '~') {
                text.append("\\u").append(hex(c, 4));
            } else {
                text.append(c);
            }
        }
        text.append(quote);
    }

    private static String hex(int value, int digits) {
        return Integer.toHexString(1 << (4 * digits) | value).substring(1);
    }
}
