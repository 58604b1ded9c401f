package java.util.jar;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** The main attributes of a jar, and those of its entries. */
public class Manifest implements Cloneable {
    private static final int LINE_BYTES = 72;

    private final Attributes main = new Attributes();
    private final Map<String, Attributes> entries = new HashMap<>();

    public Manifest() {}

    public Manifest(InputStream in) throws IOException {
        read(in);
    }

    public Manifest(Manifest other) {
        main.putAll(other.getMainAttributes());
        entries.putAll(other.getEntries());
    }

    public Attributes getMainAttributes() {
        return main;
    }

    public Map<String, Attributes> getEntries() {
        return entries;
    }

    public Attributes getAttributes(String name) {
        return getEntries().get(name);
    }

    public void clear() {
        main.clear();
        entries.clear();
    }

    public void write(OutputStream out) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        Attributes.Name version = main.getValue(Attributes.Name.MANIFEST_VERSION) != null
                ? Attributes.Name.MANIFEST_VERSION : Attributes.Name.SIGNATURE_VERSION;
        // The format demands a version first, so without one the main section stays empty.
        if (main.getValue(version) != null) {
            writeLine(text, version + ": " + main.getValue(version));
            writeSection(text, main, version);
        }
        writeLine(text, "");
        for (Map.Entry<String, Attributes> entry : entries.entrySet()) {
            writeLine(text, "Name: " + entry.getKey());
            writeSection(text, entry.getValue(), null);
            writeLine(text, "");
        }
        text.writeTo(out);
        out.flush();
    }

    private static void writeSection(ByteArrayOutputStream text, Attributes section,
            Attributes.Name omitted) {
        for (Map.Entry<Object, Object> attribute : section.entrySet()) {
            if (!attribute.getKey().equals(omitted)) {
                writeLine(text, attribute.getKey() + ": " + attribute.getValue());
            }
        }
    }

    private static void writeLine(ByteArrayOutputStream text, String line) {
        byte[] bytes = line.getBytes();
        int at = 0;
        do {
            if (at > 0) {
                text.write(' ');
            }
            int length = Math.min(bytes.length - at, at > 0 ? LINE_BYTES - 1 : LINE_BYTES);
            text.write(bytes, at, length);
            text.write('\r');
            text.write('\n');
            at += length;
        } while (at < bytes.length);
    }

    /** A line may break inside a character, so the text is joined as bytes and then decoded. */
    public void read(InputStream in) throws IOException {
        String raw = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        // What follows the last line end is not a line.
        String[] lines = raw.replace("\r\n", "\n").replace('\r', '\n').split("\n", -1);
        Attributes section = main;
        for (int number = 0; number < lines.length - 1;) {
            StringBuilder joined = new StringBuilder(lines[number++]);
            if (joined.length() == 0) {
                section = null;
                continue;
            }
            int first = number;
            while (number < lines.length - 1 && lines[number].startsWith(" ")) {
                joined.append(lines[number], 1, lines[number].length());
                number++;
            }
            section = addLine(section,
                    new String(joined.toString().getBytes(StandardCharsets.ISO_8859_1)), first);
        }
    }

    /** Returns the section that further lines belong to. Without one, the line must start one. */
    private Attributes addLine(Attributes section, String line, int number) throws IOException {
        String place = " (line " + number + ")";
        if (section == null) {
            if (!line.regionMatches(true, 0, "Name: ", 0, 6)) {
                throw new IOException("invalid manifest format" + place);
            }
            return entries.computeIfAbsent(line.substring(6), name -> new Attributes());
        }
        int colon = line.indexOf(':');
        if (line.startsWith(" ")) {
            throw new IOException("misplaced continuation line" + place);
        }
        if (colon < 0 || !line.startsWith(": ", colon)) {
            throw new IOException("invalid header field" + place);
        }
        try {
            section.putValue(line.substring(0, colon), line.substring(colon + 2));
        } catch (IllegalArgumentException badName) {
            throw new IOException("invalid header field name: " + line.substring(0, colon) + place);
        }
        return section;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Manifest that && main.equals(that.getMainAttributes())
                && entries.equals(that.getEntries());
    }

    @Override
    public int hashCode() {
        return main.hashCode() + entries.hashCode();
    }

    @Override
    public Object clone() {
        return new Manifest(this);
    }
}
