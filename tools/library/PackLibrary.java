import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Packs a folder of classes into the blob that vm/source/library.c describes and reads. */
public final class PackLibrary {
    private static final int HEADER_BYTES = 12;
    private static final int ENTRY_BYTES = 16;
    private static final String SUFFIX = ".class";

    /** Half of deflate's window, so that it stays in reach throughout a constant pool. */
    private static final int DICTIONARY_BYTES = 16 * 1024;

    private PackLibrary() {}

    public static void main(String[] args) throws IOException {
        if (args.length != 3) {
            System.err.println("usage: PackLibrary CLASS-FOLDER START-UP-LIST OUTPUT");
            System.exit(2);
        }
        SortedMap<String, byte[]> classes = readClasses(Path.of(args[0]));
        List<String> startUp = new ArrayList<>(Files.readAllLines(Path.of(args[1])));
        startUp.replaceAll(String::strip);
        startUp.removeIf(line -> line.isEmpty() || line.startsWith("#"));
        for (String name : startUp) {
            if (!classes.containsKey(name)) {
                System.err.println(args[1] + ": the library has no class " + name);
                System.exit(1);
            }
        }
        Files.write(Path.of(args[2]), pack(classes, startUp));
    }

    private static SortedMap<String, byte[]> readClasses(Path folder) throws IOException {
        SortedMap<String, byte[]> classes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.toList()) {
                String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
                if (name.endsWith(SUFFIX) && !name.equals("module-info.class")) {
                    String className = name.substring(0, name.length() - SUFFIX.length());
                    classes.put(className, Files.readAllBytes(file));
                }
            }
        }
        return classes;
    }

    /** The names lie together after the index, so that a search touches few pages. */
    private static byte[] pack(SortedMap<String, byte[]> classes, List<String> startUp)
            throws IOException {
        byte[] dictionary = dictionary(classes.values());
        int namesStart = HEADER_BYTES + classes.size() * ENTRY_BYTES;
        ByteArrayOutputStream rest = new ByteArrayOutputStream();
        List<Integer> nameOffsets = new ArrayList<>();
        for (String name : classes.keySet()) {
            nameOffsets.add(namesStart + rest.size());
            rest.write(name.getBytes(StandardCharsets.UTF_8));
            rest.write(0);
        }

        Map<String, Integer> storedOffsets = new TreeMap<>();
        for (String name : startUp) {
            storedOffsets.put(name, namesStart + rest.size());
            rest.write(classes.get(name));
        }

        ByteBuffer index = ByteBuffer.allocate(namesStart).order(ByteOrder.LITTLE_ENDIAN);
        index.putInt(classes.size()).putInt(namesStart + rest.size()).putInt(dictionary.length);
        rest.write(dictionary);
        int number = 0;
        for (String name : classes.keySet()) {
            byte[] file = classes.get(name);
            index.putInt(nameOffsets.get(number++));
            if (storedOffsets.containsKey(name)) {
                index.putInt(storedOffsets.get(name)).putInt(0);
            } else {
                byte[] deflated = deflate(file, dictionary);
                index.putInt(namesStart + rest.size()).putInt(deflated.length);
                rest.write(deflated);
            }
            index.putInt(file.length);
        }
        ByteBuffer blob = ByteBuffer.allocate(namesStart + rest.size());
        return blob.put(index.array()).put(rest.toByteArray()).array();
    }

    private static byte[] deflate(byte[] file, byte[] dictionary) throws IOException {
        Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
        deflater.setDictionary(dictionary);
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(deflated, deflater)) {
            out.write(file);
        }
        deflater.end();
        return deflated.toByteArray();
    }

    /** The text constants that most classes share. The commonest go last, where they cost least. */
    private static byte[] dictionary(Collection<byte[]> files) {
        Map<String, Integer> uses = new TreeMap<>();
        files.forEach(file -> textConstants(file).forEach(t -> uses.merge(t, 1, Integer::sum)));
        List<String> commonestFirst = new ArrayList<>(uses.keySet());
        commonestFirst.sort(Comparator.<String>comparingInt(uses::get).reversed());
        StringBuilder dictionary = new StringBuilder();
        for (String text : commonestFirst) {
            if (uses.get(text) > 1 && dictionary.length() + text.length() <= DICTIONARY_BYTES) {
                dictionary.insert(0, text);
            }
        }
        return dictionary.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Each Utf8 constant with its tag and length, one byte to a char. */
    private static List<String> textConstants(byte[] file) {
        ByteBuffer in = ByteBuffer.wrap(file);
        List<String> texts = new ArrayList<>();
        int count = in.getChar(8);
        int position = 10;
        for (int index = 1; index < count; index++) {
            int tag = file[position];
            int size = switch (tag) {
                case 1 -> 3 + in.getChar(position + 1);
                case 7, 8, 16, 19, 20 -> 3;
                case 15 -> 4;
                case 3, 4, 9, 10, 11, 12, 17, 18 -> 5;
                case 5, 6 -> 9;
                default -> throw new IllegalArgumentException("unknown constant tag " + tag);
            };
            if (tag == 1) {
                texts.add(new String(file, position, size, StandardCharsets.ISO_8859_1));
            } else if (tag == 5 || tag == 6) {
                index++;
            }
            position += size;
        }
        return texts;
    }
}
