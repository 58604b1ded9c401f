package java.io;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/**
 * Lists the fields of a class that are neither static nor transient. Libraries ask for this as they
 * start, even if they never serialise anything.
 */
public class ObjectStreamClass implements Serializable {
    public static final ObjectStreamField[] NO_FIELDS = {};

    private final Class<?> type;
    private final List<ObjectStreamField> fields = new ArrayList<>();

    private ObjectStreamClass(Class<?> type) {
        this.type = type;
        if (!Serializable.class.isAssignableFrom(type) || type.isEnum() || type == String.class) {
            return;
        }
        for (Field field : type.getDeclaredFields()) {
            if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
                fields.add(new ObjectStreamField(field.getName(), field.getType()));
            }
        }
        fields.sort(null);
        int primitiveBytes = 0;
        int references = 0;
        for (ObjectStreamField field : fields) {
            field.setOffset(field.isPrimitive() ? primitiveBytes : references++);
            primitiveBytes += switch (field.getTypeCode()) {
                case 'Z', 'B' -> 1;
                case 'C', 'S' -> 2;
                case 'I', 'F' -> 4;
                default -> 8;
            };
        }
    }

    public static ObjectStreamClass lookup(Class<?> type) {
        return Serializable.class.isAssignableFrom(type) ? new ObjectStreamClass(type) : null;
    }

    public static ObjectStreamClass lookupAny(Class<?> type) {
        return new ObjectStreamClass(type);
    }

    public String getName() {
        return type.getName();
    }

    public Class<?> forClass() {
        return type;
    }

    public ObjectStreamField[] getFields() {
        return fields.toArray(NO_FIELDS);
    }

    public ObjectStreamField getField(String name) {
        for (ObjectStreamField field : fields) {
            if (field.getName().equals(name)) {
                return field;
            }
        }
        return null;
    }
}
