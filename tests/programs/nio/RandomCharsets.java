import java.io.ByteArrayOutputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.TreeSet;

/** Random text and bytes through every charset: whole, in pieces, and through streams. */
public class RandomCharsets {
    private static final String[] CHARS = {
        "a", "z", "\0", "\u007F", "\u0080", "\u00FF", "\u0100", "\u07FF", "\u0800", "\uFEFF",
        "\uFFFE", "\uFFFF", "\uD83D", "\uDE00", "\uDBFF\uDFFF",
    };
    private static final String[] BYTES = {
        "a", "\0", "\u0080", "\u008F", "\u0090", "\u00A0", "\u00BF", "\u00C0", "\u00C2", "\u00D8",
        "\u00DC", "\u00E0", "\u00E1", "\u00ED", "\u00F0", "\u00F4", "\u00F5", "\u00FE\u00FF",
        "\u00FF\u00FE",
    };
    private static final CodingErrorAction[] ACTIONS =
            {CodingErrorAction.REPORT, CodingErrorAction.REPLACE, CodingErrorAction.IGNORE};

    public static void main(String[] args) {
        Random random = new Random(4);
        for (String name : "utf8 l1 us UnicodeBigUnmarked x-utf-16le unicode".split(" ")) {
            Charset charset = Charset.forName(name);
            describe(charset);
            for (int round = 0; round < Integer.getInteger("rounds", 300); round++) {
                encode(charset, Outcome.draw(random, 6, CHARS), ACTIONS[round % 3],
                        1 + random.nextInt(3));
                decode(charset, Outcome.draw(random, 8, BYTES)
                        .getBytes(StandardCharsets.ISO_8859_1), ACTIONS[round % 3],
                        1 + random.nextInt(3));
            }
            Outcome.endBatch(charset.name());
        }
        for (String name : new String[] {"no-such", "", "a b", "-a", null}) {
            Outcome.show("name", () -> Charset.forName(name));
        }
        CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
        Outcome.show("early flush", () -> encoder.flush(ByteBuffer.allocate(1)));
        Outcome.show("bad replacement", () -> encoder.replaceWith(new byte[] {-1}));
        Outcome.show("own replacement", () -> encoder.replaceWith(new byte[] {'#'})
                .onMalformedInput(CodingErrorAction.REPLACE).encode(CharBuffer.wrap("\uD800"))
                .get());
        Outcome.show("after the end",
                () -> encoder.encode(CharBuffer.wrap("a"), ByteBuffer.allocate(1), false));
    }

    private static void describe(Charset charset) {
        CharsetEncoder encoder = charset.newEncoder();
        Outcome.show("names", () -> Outcome.all(charset, new TreeSet<>(charset.aliases()),
                new InputStreamReader(System.in, charset).getEncoding()));
        Outcome.show("rates", () -> Outcome.all(encoder.averageBytesPerChar(),
                encoder.maxBytesPerChar(), encoder.replacement(),
                charset.newDecoder().averageCharsPerByte(),
                charset.contains(StandardCharsets.ISO_8859_1)));
    }

    private static void encode(Charset charset, String text, CodingErrorAction action, int step) {
        String label = charset + " " + action + " " + step + " " + text;
        Outcome.note("getBytes " + label, () -> text.getBytes(charset));
        Outcome.note("canEncode " + label, () -> charset.newEncoder().canEncode(text));
        Outcome.note("encoder " + label, () -> {
            CharsetEncoder encoder = charset.newEncoder().onMalformedInput(action)
                    .onUnmappableCharacter(action);
            CharBuffer in = step == 1 ? CharBuffer.wrap(text)
                    : CharBuffer.wrap(("-" + text).toCharArray(), 1, text.length()).slice();
            ByteBuffer out = ByteBuffer.allocate(40).limit(0);
            CoderResult result;
            while ((result = encoder.encode(in, out, true)).isOverflow()) {
                out.limit(out.limit() + step);
            }
            return Outcome.all(result, in.position(), Arrays.copyOf(out.array(), out.position()));
        });
        Outcome.note("writer " + label, () -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (Writer out = new OutputStreamWriter(bytes, charset)) {
                for (int at = 0; at < text.length(); at += step) {
                    out.write(text, at, Math.min(step, text.length() - at));
                }
            }
            return bytes.toByteArray();
        });
    }

    private static void decode(Charset charset, byte[] bytes, CodingErrorAction action, int step) {
        String label = charset + " " + action + " " + step + " " + Arrays.toString(bytes);
        Outcome.note("String " + label, () -> new String(bytes, charset));
        Outcome.note("decoder " + label, () -> {
            CharsetDecoder decoder = charset.newDecoder().onMalformedInput(action);
            ByteBuffer in = step == 1 ? ByteBuffer.allocateDirect(bytes.length).put(bytes)
                    : ByteBuffer.wrap(bytes);
            CharBuffer out = CharBuffer.allocate(20);
            CoderResult result = CoderResult.UNDERFLOW;
            in.limit(0);
            for (boolean last = false; !last && !result.isError();) {
                last = in.limit(Math.min(in.limit() + step, bytes.length)).limit() == bytes.length;
                result = decoder.decode(in, out, last);
            }
            return Outcome.all(result, in.position(), out.flip());
        });
        Outcome.note("reader " + label, () -> {
            Reader in = new InputStreamReader(Outcome.trickle(bytes, step), charset);
            StringBuilder text = new StringBuilder();
            char[] chars = new char[4 - step];
            for (int count; (count = in.read(chars)) >= 0;) {
                text.append(chars, 0, count);
            }
            return text;
        });
    }
}
