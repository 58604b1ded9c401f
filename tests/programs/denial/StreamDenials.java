// oracle: none
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.CharArrayWriter;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import takt.Denials;
import takt.NoNonCriticalMemoryException;

/** A denied write leaves nothing in a stream, and a denied read takes nothing from it. */
public class StreamDenials {
    private static final String TEXT = "line \u20AC\uD83D\uDE00 ".repeat(40);
    private static final byte[] BYTES = TEXT.getBytes();

    private interface Step<T> {
        void run(T subject) throws Exception;
    }

    private interface Maker<S, T> {
        T make(S source) throws Exception;
    }

    private static <T> void run(Step<T> step, T subject) {
        try {
            step.run(subject);
        } catch (RuntimeException unchecked) {
            throw unchecked;
        } catch (Exception failure) {
            throw new AssertionError(failure);
        }
    }

    private static <S, T> T make(Maker<S, T> maker, S source) {
        List<T> made = new ArrayList<>();
        run(given -> made.add(maker.make(given)), source);
        return made.get(0);
    }

    /**
     * Denies each allocation in turn. Looking at a stream uses it up, so each denial is tried
     * twice: to see that nothing has changed, and that a second try gives the whole result.
     */
    private static <T> void sweep(String name, Supplier<T> fresh, Step<T> step, Maker<T,
            String> finish) {
        String untouched = make(finish, fresh.get());
        T undenied = fresh.get();
        run(step, undenied);
        String expected = make(finish, undenied);
        int nth = 1;
        for (T subject; isDenied(nth, step, subject = fresh.get()); nth++) {
            T retried = fresh.get();
            if (isDenied(nth, step, retried)) {
                run(step, retried);
            }
            if (!make(finish, subject).equals(untouched)
                    || !make(finish, retried).equals(expected)) {
                throw new AssertionError(name + ": denial " + nth + " left a trace");
            }
        }
        if (nth == 1) {
            throw new AssertionError(name + " was never denied");
        }
    }

    private static <T> boolean isDenied(int nth, Step<T> step, T subject) {
        Denials.denyNth(nth);
        try {
            run(step, subject);
            return false;
        } catch (NoNonCriticalMemoryException denial) {
            return true;
        } finally {
            Denials.denyNth(0);
        }
    }

    private static <T extends Closeable> void writing(String name, Maker<OutputStream, T> wrap,
            Step<T> step) {
        Supplier<Map.Entry<T, ByteArrayOutputStream>> fresh = () -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream(0);
            return Map.entry(make(wrap, bytes), bytes);
        };
        sweep(name, fresh, pair -> step.run(pair.getKey()), pair -> {
            pair.getKey().close();
            return pair.getValue().toString("ISO-8859-1");
        });
    }

    private static <T extends Writer> T started(T writer) throws IOException {
        writer.write(TEXT);
        return writer;
    }

    private static <T extends OutputStream> T started(T stream) throws IOException {
        stream.write(BYTES, 0, 9);
        return stream;
    }

    public static void main(String[] args) {
        streams();
        writers();
        readers();
    }

    private static void streams() {
        writing("array", out -> out, out -> out.write(BYTES));
        writing("buffered", out -> started(new BufferedOutputStream(out, 16)),
                out -> out.write(BYTES));
        writing("long", DataOutputStream::new, out -> out.writeLong(-1));
        writing("UTF", DataOutputStream::new, out -> out.writeUTF(TEXT));
        writing("chars", DataOutputStream::new, out -> out.writeChars(TEXT));
        writing("println", out -> new PrintStream(out, true, "UTF-16"), out -> out.println(TEXT));
        writing("printf", PrintStream::new, out -> out.printf("%d %s%n", 1000, TEXT));
        writing("close", out -> started(new BufferedOutputStream(out)), OutputStream::close);
        byte[] noise = new byte[40_000];
        new Random(1).nextBytes(noise);
        writing("gzip", GZIPOutputStream::new, out -> out.close());
        writing("deflate", out -> {
            OutputStream deflating = new DeflaterOutputStream(out);
            isDenied(Integer.MAX_VALUE, stream -> stream.write(noise), deflating);
            return deflating;
        }, out -> out.write(noise));
        writing("zip entry", ZipOutputStream::new, out -> {
            ZipEntry entry = new ZipEntry("name");
            entry.setTime(0);
            out.putNextEntry(entry);
        });
    }

    private static void writers() {
        writing("encoder", out -> started(new OutputStreamWriter(out, "UTF-16")),
                out -> out.write(TEXT.repeat(9)));
        writing("encoder close", out -> started(new OutputStreamWriter(out)), Writer::close);
        writing("buffered writer", out -> started(new BufferedWriter(new OutputStreamWriter(out),
                500)), out -> out.write(TEXT + TEXT));
        writing("print writer", out -> started(new PrintWriter(out)), out -> out.println(TEXT));
        writing("print writer close", out -> started(new PrintWriter(out)), Writer::close);
        sweep("string writer", StringWriter::new, out -> out.append(TEXT, 1, 99), Object::toString);
        sweep("line", () -> new StringWriter(0), out -> new PrintWriter(out).println(1L << 60),
                Object::toString);
        sweep("char array", CharArrayWriter::new, out -> out.append(TEXT, 1, 99), Object::toString);
        sweep("char buffer", () -> CharBuffer.allocate(99), out -> out.append(TEXT, 1, 9),
                out -> out.flip().toString());
    }

    private static String rest(Reader in) throws IOException {
        StringWriter rest = new StringWriter();
        in.transferTo(rest);
        return rest.toString();
    }

    private static void readers() {
        sweep("readLine",
                () -> new BufferedReader(new InputStreamReader(new ByteArrayInputStream(
                (TEXT + "\nend").getBytes())), 16), BufferedReader::readLine, StreamDenials::rest);
        sweep("readNBytes", () -> new ByteArrayInputStream(BYTES), in -> in.readNBytes(50),
                in -> "" + in.available());
        sweep("transferTo", () -> new ByteArrayInputStream(BYTES),
                in -> in.transferTo(new ByteArrayOutputStream()), in -> "" + in.available());
        sweep("encode", () -> CharBuffer.wrap(TEXT), StandardCharsets.UTF_8::encode,
                Object::toString);
        sweep("decode", () -> ByteBuffer.wrap(BYTES), StandardCharsets.UTF_8::decode,
                Object::toString);
        sweep("channel", () -> ByteBuffer.allocateDirect(99),
                bytes -> Channels.newChannel(new ByteArrayOutputStream()).write(bytes),
                Object::toString);
    }
}
