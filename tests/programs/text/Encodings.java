import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.UUID;

/** Base64, HexFormat and UUID. */
public class Encodings {
    public static void main(String[] args) {
        RandomCases random = new RandomCases(10, 1000, args);
        while (random.more()) {
            byte[] bytes = new byte[random.nextInt(70)];
            random.nextBytes(bytes);
            int kind = random.nextInt(8);
            random.check(kind + " " + bytes.length, () -> encode(bytes, kind));
            String text = random.text(9, "A", "Qg", "z9", "+", "_", "=", "\n");
            random.check(kind + " " + text, () -> decode(text, kind));
        }
        Cases.show("padding", () -> Base64.getDecoder().decode("QQ=x"));
        Cases.show("foreign", () -> Base64.getUrlDecoder().decode("QQ+x"));
        Cases.show("separator", () -> Base64.getMimeEncoder(8, new byte[] {'A'}));
        Cases.show("small", () -> Base64.getEncoder().encode(new byte[4], new byte[7]));
        hexadecimal();
        identifiers();
    }

    private static Base64.Decoder decoder(int kind) {
        return kind % 4 == 0
                ? Base64.getDecoder()
                : kind % 4 == 1 ? Base64.getUrlDecoder() : Base64.getMimeDecoder();
    }

    private static String encode(byte[] bytes, int kind) throws IOException {
        Base64.Encoder encoder =
                switch (kind % 4) {
                    case 0 -> Base64.getEncoder();
                    case 1 -> Base64.getUrlEncoder();
                    case 2 -> Base64.getMimeEncoder();
                    default -> Base64.getMimeEncoder(10, new byte[] {'!'});
                };
        encoder = kind < 4 ? encoder : encoder.withoutPadding();
        ByteArrayOutputStream streamed = new ByteArrayOutputStream();
        try (OutputStream out = encoder.wrap(streamed)) {
            for (int i = 0; i < bytes.length; i += 7) {
                out.write(bytes, i, Math.min(7, bytes.length - i));
            }
        }
        byte[] encoded = encoder.encode(bytes);
        byte[] read = decoder(kind).wrap(new ByteArrayInputStream(encoded)).readAllBytes();
        ByteBuffer decoded = decoder(kind).decode(encoder.encode(ByteBuffer.wrap(bytes)));
        return encoder.encodeToString(bytes) + streamed + Arrays.equals(read, bytes)
                + decoded.equals(ByteBuffer.wrap(bytes));
    }

    private static String decode(String text, int kind) {
        try {
            return Arrays.toString(decoder(kind).decode(text));
        } catch (IllegalArgumentException malformed) {
            return "malformed";
        }
    }

    private static void hexadecimal() {
        HexFormat fancy =
                HexFormat.ofDelimiter(", ").withPrefix("<").withSuffix(">").withUpperCase();
        byte[] bytes = {0, 127, -128, -85};
        Cases.print(fancy, fancy.formatHex(bytes), HexFormat.of().formatHex(bytes, 1, 3));
        Cases.print(fancy.toHexDigits((short) -2), fancy.toHexDigits(0xabcdefL, 3));
        for (String text : new String[] {"", "<0a>, <FF>", "<0a>; <FF>", "<0a>,", "<0g>", "abc"}) {
            Cases.show(text, () -> fancy.parseHex(text));
            Cases.show(text, () -> HexFormat.of().parseHex(text));
            Cases.show(text, () -> HexFormat.fromHexDigits(text));
        }
    }

    private static void identifiers() {
        UUID named = UUID.nameUUIDFromBytes(new byte[] {1, 2, 3});
        UUID timed = UUID.fromString("C232AB00-9414-11ec-b3c8-9f6bdeced846");
        UUID fresh = UUID.randomUUID();
        Cases.print(named, named.version(), named.hashCode(), named.compareTo(timed));
        Cases.print(timed, timed.timestamp(), timed.clockSequence(), timed.node());
        Cases.print(fresh.version(), fresh.variant(), fresh.equals(UUID.randomUUID()));
        Cases.show("not timed", named::node);
        for (String text : new String[] {"1-2-3-4-5", "1-2-3-4", "1-2-3-4-x", timed + "0"}) {
            Cases.show(text, () -> UUID.fromString(text));
        }
    }
}
