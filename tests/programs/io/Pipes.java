import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** Pipes carry more than their ring holds from one thread to another. */
public class Pipes {
    public static void main(String[] args) throws Exception {
        byte[] sample = Outcome.sample(3000);
        PipedOutputStream out = new PipedOutputStream();
        Outcome.attempt("unconnected", () -> out.write(1));
        PipedInputStream in = new PipedInputStream(out, 1700);
        Outcome.attempt("twice", () -> out.connect(new PipedInputStream()));
        PipedWriter writer = new PipedWriter();
        PipedReader reader = new PipedReader(writer, 7);
        Thread producer = new Thread(() -> {
            try (out; writer) {
                out.write(200);
                out.write(sample);
                out.close();
                writer.write("0123456789");
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
        producer.start();
        Outcome.show("bytes",
                () -> Outcome.all(in.read(), Arrays.equals(in.readAllBytes(), sample), in.read()));
        Outcome.show("chars", () -> new BufferedReader(reader).readLine());
        producer.join();
        Outcome.attempt("write after close", () -> out.write(1));
        in.close();
        Outcome.show("read after close", in::read);
        Thread.currentThread().interrupt();
        Outcome.show("interrupted", () -> new PipedInputStream(new PipedOutputStream()).read());
    }
}
