import java.util.Map;
import java.util.Set;

/**
 * Assembles one class from text, and checks nothing.
 *
 * <pre>
 * class FLAG... NAME               or "interface", which adds the flags interface and abstract
 * extends NAME   implements NAME   version MAJOR   minor MINOR   magic NUMBER
 * field FLAG... NAME DESCRIPTOR
 * method FLAG... NAME DESCRIPTOR [{ CODE }]
 * constructor                      a public one that calls the superclass's
 * attribute NAME { ITEM... }       of the last member, or of the class if there is none yet
 * constant { ITEM... }             a raw entry of the pool; those that come first start at #1
 * trailing { ITEM... }             bytes after the end of the file
 * </pre>
 */
final class ClassAssembler {
    private static final Map<String, Integer> FLAGS = Map.of("public", 0x1, "private", 0x2,
            "protected", 0x4, "static", 0x8, "final", 0x10, "synchronized", 0x20, "volatile", 0x40,
            "native", 0x100, "abstract", 0x400, "strict", 0x800);
    static final Set<String> NEXT_CLASS = Set.of("class", "interface", "parent", "");

    final String name;
    private final Words words;
    private final Pool pool = new Pool();
    private final Bytes.Table interfaces = new Bytes.Table();
    private final Bytes.Table fields = new Bytes.Table();
    private final Bytes.Table methods = new Bytes.Table();
    private final Bytes.Table attributes = new Bytes.Table();
    private final Bytes trailing = new Bytes();
    private final int flags;
    private String superName = "java/lang/Object";
    private int magic = 0xcafebabe;
    private int major;
    private int minor;

    ClassAssembler(Words words, int usualVersion) {
        this.words = words;
        major = usualVersion;
        flags = (words.next().equals("interface") ? 0x600 : 0) | readFlags();
        name = words.next();
    }

    byte[] assemble() {
        while (!NEXT_CLASS.contains(words.peek())) {
            readPart(words.next());
        }
        Bytes rest = new Bytes().u2(flags).u2(pool.index("class", name))
                .u2(pool.index("class", superName)).add(interfaces.toBytes()).add(fields.toBytes())
                .add(methods.toBytes()).add(attributes.toBytes()).add(trailing);
        return new Bytes().u4(magic).u2(minor).u2(major).add(pool.toBytes()).add(rest).toArray();
    }

    private void readPart(String word) {
        switch (word) {
            case "extends" -> superName = words.next();
            case "implements" -> interfaces.newEntry().u2(pool.index("class", words.next()));
            case "version" -> major = words.nextInt();
            case "minor" -> minor = words.nextInt();
            case "magic" -> magic = words.nextInt();
            case "field" -> member(fields, readFlags(), words);
            case "method" -> member(methods, readFlags(), words);
            case "constructor" -> member(methods, FLAGS.get("public"), new Words(
                    "<init> ()V { aload_0 invokespecial " + superName + ".<init>:()V return }"));
            case "attribute" -> pool.addAttribute(attributes, words.next(), pool.readItems(words));
            case "constant" -> pool.add(pool.readItems(words));
            case "trailing" -> trailing.add(pool.readItems(words));
            default -> throw new IllegalArgumentException("a class has no part called " + word);
        }
    }

    private int readFlags() {
        int all = 0;
        while (FLAGS.containsKey(words.peek()) || words.peek().startsWith("0x")) {
            String word = words.next();
            all |= FLAGS.containsKey(word) ? FLAGS.get(word) : Integer.decode(word);
        }
        return all;
    }

    private void member(Bytes.Table table, int memberFlags, Words text) {
        Bytes entry = table.newEntry().u2(memberFlags);
        entry.u2(pool.index("utf8", text.next())).u2(pool.index("utf8", text.next()));
        Bytes.Table own = new Bytes.Table();
        while (text.peek().equals("{")) {
            pool.addAttribute(own, "Code", new CodeAssembler(pool, text).assemble());
        }
        while (text.accept("attribute")) {
            pool.addAttribute(own, text.next(), pool.readItems(text));
        }
        entry.add(own.toBytes());
    }
}
