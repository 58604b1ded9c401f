// oracle: none
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.concurrent.Callable;

/** Making an object stream fails with an error that names it. */
public class NoSerialisation {
    static void expectMissing(String name, Callable<Object> make) throws Exception {
        try {
            make.call();
        } catch (NoSuchMethodError missing) {
            if (missing.getMessage().contains(name)) {
                return;
            }
            throw missing;
        }
        throw new AssertionError(name + " was made");
    }

    public static void main(String[] args) throws Exception {
        expectMissing("java.io.ObjectInputStream",
                () -> new ObjectInputStream(InputStream.nullInputStream()));
        expectMissing("java.io.ObjectOutputStream",
                () -> new ObjectOutputStream(OutputStream.nullOutputStream()));
    }
}
