// takt:
// takt: -Xmx256k
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.CharArrayWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;

/** Print streams and writers: what reaches the stream below, and when. */
public class Printing {
    public static void main(String[] args) throws IOException {
        standardStreams();
        for (String charset : new String[] {"UTF-8", "UTF-16", "UTF-16LE", "latin1", "ASCII"}) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (PrintStream out = new PrintStream(bytes, false, charset)) {
                out.print('\uD83D');
                out.print("\uDE00\u00E9");
                out.println(1.5f);
                out.printf("%3d%n", 7).append("abc", 1, 2).append(null).print('\uD83D');
            }
            Outcome.show(charset, bytes::toByteArray);
        }
        overriding();
        failures();
        writers();
    }

    private static void standardStreams() throws IOException {
        System.out.println("\u00E9\u20AC\uD83D\uDE00 lone \uDE00\uD83D nul \0");
        System.out.print('\uD83D');
        System.out.println('\uDE00');
        System.out.println("\u20AC\uD83D\uDE00x".repeat(1100));
        System.out.println((String) null);
        System.out.println(new char[] {'o', 'k'});
        System.out.write('!');
        System.out.write(new byte[] {'\n'});
        Outcome.show("stdin", () ->
                Outcome.all(System.in.read(), System.in.markSupported(), System.in.readAllBytes()));
        Outcome.show("bad format", () -> System.out.printf("before %d after", "text"));
        PrintWriter buffered = new PrintWriter(System.out);
        buffered.println("second");
        System.out.println("first");
        buffered.flush();
        new FileOutputStream(FileDescriptor.out).write("direct\n".getBytes());
    }

    private static void overriding() {
        StringBuilder calls = new StringBuilder();
        PrintStream stream = new PrintStream(OutputStream.nullOutputStream()) {
            @Override
            public void print(String text) {
                calls.append("[" + text + "]");
                super.print(text);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                calls.append(length);
            }
        };
        stream.println("one");
        stream.println(List.of(2));
        PrintWriter writer = new PrintWriter(Writer.nullWriter()) {
            @Override
            public void println() {
                calls.append("<end>");
            }

            @Override
            public void write(String text, int offset, int length) {
                calls.append(text);
            }
        };
        writer.println(3L);
        Outcome.show("overridden", () -> calls);
    }

    private static void failures() {
        OutputStream broken = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("write");
            }

            @Override
            public void close() throws IOException {
                throw new IOException("close");
            }
        };
        PrintStream stream = new PrintStream(broken);
        PrintWriter writer = new PrintWriter(new PrintStream(broken));
        Outcome.show("before", () -> Outcome.all(stream.checkError(), writer.checkError()));
        stream.print(1);
        writer.print(1);
        Outcome.show("after", () -> Outcome.all(stream.checkError(), writer.checkError()));
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        closed.println();
        Outcome.show("closed", closed::checkError);
        Outcome.show("charset", () -> new PrintStream(broken, true, "no-such"));
        Writer chain = new BufferedWriter(new OutputStreamWriter(broken));
        Outcome.attempt("close", () -> chain.append("text").close());
        Outcome.attempt("write after close", () -> chain.write('x'));
    }

    private static void writers() throws IOException {
        StringWriter below = new StringWriter();
        BufferedWriter buffered = new BufferedWriter(below, 8);
        buffered.write("abc");
        Outcome.show("held back", below::toString);
        buffered.write("0123456789".repeat(3), 2, 25);
        buffered.write(new char[] {'x', 'y', 'z'}, 1, 2);
        buffered.newLine();
        Outcome.attemptType("range", () -> buffered.write(new char[2], 1, 2));
        Outcome.attemptType("string range", () -> new BufferedWriter(below).write("ab", 1, 2));
        buffered.close();
        Outcome.show("passed on", below::toString);
        CharArrayWriter chars = new CharArrayWriter(0).append('a').append(null).append("bcd", 1, 3);
        new StringReader("+more").transferTo(chars);
        Outcome.show("array", () -> chars + " " + chars.size());
        Reader empty = Reader.nullReader();
        Outcome.show("null reader", () -> Outcome.all(empty.read(), empty.ready(), empty.skip(1)));
        Outcome.show("lines",
                () -> new BufferedReader(new StringReader("a\r\n\nb\rc")).lines().toArray());
    }
}
