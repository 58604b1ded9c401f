import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The outline of a library class, read from its file, since no JVM loads another's java.*. */
record BuiltClass(String name, List<String> supertypes, Set<String> members) {
    /** Tells apart what the JVM's linker does. */
    static String key(int modifiers, String name, String descriptor) {
        return (Modifier.isStatic(modifiers) ? "static " : "") + name + ":" + descriptor;
    }

    static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    static BuiltClass read(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        try {
            if (in.readInt() != 0xcafebabe) {
                throw new IOException("wrong magic number");
            }
            in.skipNBytes(4);
            return read(in, readPool(in));
        } catch (IOException | IndexOutOfBoundsException e) {
            throw new IOException(file + " is no valid class file", e);
        }
    }

    /** Gives each text, and each class's name, at the index of its constant. */
    private static String[] readPool(DataInputStream in) throws IOException {
        String[] texts = new String[in.readUnsignedShort()];
        int[] classNames = new int[texts.length];
        for (int i = 1; i < texts.length; i++) {
            int tag = in.readUnsignedByte();
            switch (tag) {
                case 1 -> texts[i] = in.readUTF();
                case 7 -> classNames[i] = in.readUnsignedShort();
                case 8, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                case 5, 6 -> {
                    in.skipNBytes(8);
                    i++;
                }
                default -> in.skipNBytes(4);
            }
        }
        for (int i = 1; i < texts.length; i++) {
            if (classNames[i] != 0) {
                texts[i] = texts[classNames[i]].replace('/', '.');
            }
        }
        return texts;
    }

    private static BuiltClass read(DataInputStream in, String[] pool) throws IOException {
        in.skipNBytes(2);
        String name = pool[in.readUnsignedShort()];
        List<String> supertypes = new ArrayList<>();
        int superclass = in.readUnsignedShort();
        if (superclass != 0) {
            supertypes.add(pool[superclass]);
        }
        for (int left = in.readUnsignedShort(); left > 0; left--) {
            supertypes.add(pool[in.readUnsignedShort()]);
        }
        Set<String> members = new HashSet<>();
        readMembers(in, pool, members);
        readMembers(in, pool, members);
        return new BuiltClass(name, supertypes, members);
    }

    private static void readMembers(DataInputStream in, String[] pool, Set<String> members)
            throws IOException {
        for (int left = in.readUnsignedShort(); left > 0; left--) {
            int flags = in.readUnsignedShort();
            String key = key(flags, pool[in.readUnsignedShort()], pool[in.readUnsignedShort()]);
            if (isVisible(flags)) {
                members.add(key);
            }
            for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
                in.skipNBytes(2);
                in.skipNBytes(in.readInt());
            }
        }
    }
}
