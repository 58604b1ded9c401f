import java.io.Externalizable;
import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectInputStream;
import java.io.ObjectOutput;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;

/** Classes that are ready to be serialised load and can be examined, though takt cannot do it. */
public class SerialMembers {
    static final class Custom implements Serializable {
        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            in.defaultReadObject();
        }

        private void writeObject(ObjectOutputStream out) throws IOException {
            out.defaultWriteObject();
        }
    }

    public static final class External implements Externalizable {
        private Object content = "content";

        public External() {}

        @Override
        public void writeExternal(ObjectOutput out) throws IOException {
            out.writeObject(content);
        }

        @Override
        public void readExternal(ObjectInput in) throws IOException, ClassNotFoundException {
            content = in.readObject();
        }
    }

    public static void main(String[] args) {
        for (Object object : List.of(new Custom(), new External())) {
            Arrays.stream(object.getClass().getDeclaredMethods()).map(Method::toGenericString)
                    .sorted().forEach(System.out::println);
            System.out.println(object instanceof Serializable);
        }
    }
}
