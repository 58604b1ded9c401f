import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Writes classes of a given size or depth into a folder, for tests/cli/limits.sh. Their main class
 * T uses what is extreme about them, and then prints "ok".
 *
 * <pre>Extremes FOLDER KIND COUNT</pre>
 */
final class Extremes {
    private static final String FINISH = """
            getstatic java/lang/System.out:Ljava/io/PrintStream; ldc_w string:ok
            invokevirtual java/io/PrintStream.println:(Ljava/lang/String;)V return
            """;
    private static final String CALL_WORK = "invokestatic T.work:()V ";

    private Extremes() {}

    private static String main(String code) {
        return " method public static main ([Ljava/lang/String;)V { " + code + " " + FINISH + "} ";
    }

    private static String askClass(String method) {
        return main("ldc class:T invokevirtual java/lang/Class." + method + " pop");
    }

    /** The text once for each number below the count, with THIS and NEXT filled in. */
    private static String numbered(int count, String text) {
        StringBuilder all = new StringBuilder();
        for (int i = 0; i < count; i++) {
            all.append(text.replace("THIS", "" + i).replace("NEXT", "" + (i + 1))).append(' ');
        }
        return all.toString();
    }

    private static String text(String kind, int count) {
        return switch (kind) {
            case "bytes" -> "class T attribute Padding { }" + main("");
            case "superclasses" -> "class T extends C0" + main("")
                    + numbered(count - 2, "class CTHIS extends CNEXT") + "class C" + (count - 2);
            case "deep-interfaces" -> "class T implements I0" + main("")
                    + numbered(count - 1, "interface ITHIS implements INEXT")
                    + "interface I" + (count - 1);
            case "wide-interfaces" -> "class T " + numbered(count, "implements ITHIS") + main("")
                    + numbered(count, "interface ITHIS");
            case "annotations" -> "class T attribute RuntimeVisibleAnnotations { 1 "
                    + "utf8:LAbsent; 1 utf8:value b:64 ".repeat(count - 1) + "utf8:LAbsent; 0 }"
                    + askClass("getAnnotations:()[Ljava/lang/annotation/Annotation;");
            case "annotation-arrays" -> "class T attribute RuntimeVisibleAnnotations { 1 "
                    + "utf8:LAbsent; 1 utf8:value " + "b:91 1 ".repeat(count - 2) + "b:91 0 }"
                    + askClass("getAnnotations:()[Ljava/lang/annotation/Annotation;");
            case "signature" -> "class T attribute Signature { utf8:" + "LG<".repeat(count - 1)
                    + "LT;" + ">;".repeat(count - 1) + " }"
                    + askClass("getGenericSuperclass:()Ljava/lang/reflect/Type;")
                    + "class G attribute Signature { utf8:<E:Ljava/lang/Object;>LT; }";
            case "handlers" -> "class T" + main(CALL_WORK) + "method static work ()V { "
                    + numbered(count, ".catch #0 aTHIS end end")
                    + numbered(count, "aTHIS: nop") + "return end: athrow }";
            case "wide-jumps" -> "class T" + main(CALL_WORK)
                    + "method static work ()V { .locals 65000 goto start sub: astore_0 ret 0 "
                    + "start: jsr sub " + numbered(count, "goto aTHIS aTHIS:") + "return }";
            case "wide-calls" -> "class T" + main(CALL_WORK)
                    + "method static work ()V { .locals 65000 " + "jsr sub ".repeat(100)
                    + "return sub: astore_0 " + "invokestatic T.rest:()V ".repeat(count)
                    + "ret 0 } method static rest ()V { return }";
            default -> throw new IllegalArgumentException(kind);
        };
    }

    /** The class's last attribute is empty, and grows until the file has this length. */
    private static void pad(Path path, int length) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.seek(file.length() - Integer.BYTES);
            file.writeInt((int) (length - file.length()));
            file.setLength(length);
        }
    }

    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        int count = Integer.parseInt(args[2]);
        for (Words words = new Words(text(args[1], count)); !words.peek().isEmpty();) {
            ClassAssembler assembler = new ClassAssembler(words, 49);
            Files.write(folder.resolve(assembler.name + ".class"), assembler.assemble());
        }
        if (args[1].equals("bytes")) {
            pad(folder.resolve("T.class"), count);
        }
    }
}
