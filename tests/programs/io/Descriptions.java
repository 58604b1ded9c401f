import java.io.ObjectStreamClass;
import java.io.ObjectStreamField;
import java.io.Serializable;

/** The descriptions of serialisable classes, and the console that a test does not have. */
public class Descriptions {
    @SuppressWarnings("serial")
    static final class Sample implements Serializable {
        static int shared;
        transient int passing;
        String name;
        long wide;
        int[] array;
        boolean flag;
    }

    public static void main(String[] args) {
        ObjectStreamClass sample = ObjectStreamClass.lookup(Sample.class);
        for (ObjectStreamField field : sample.getFields()) {
            Outcome.show(sample.getName(), () -> Outcome.all(field, field.getTypeCode(),
                    field.getTypeString(), field.getOffset()));
        }
        Outcome.show("lookups", () -> Outcome.all(ObjectStreamClass.lookup(Object.class),
                sample.getField("passing"), sample.getField("wide")));
        Outcome.show("console", System::console);
    }
}
