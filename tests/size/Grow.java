import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes programs that run each of their instructions about once, so that their time is that of
 * loading, verifying and translating. The program Classes10 has ten times the classes of Classes1.
 */
public class Grow {
    static String each(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }

    /** Each class has fields and methods of its own, and shares a superclass and an interface. */
    static String classes(int scale) {
        int count = 300 * scale;
        return "interface Step { int step(int x); } static abstract class Base implements Step {}\n"
                + each(count, i -> """
                    static class C# extends Base {
                        int count#; String name# = "name#";
                        int own#(int x) { return x > # ? x - count# : x + name#.length(); }
                        public int step(int x) { return count# += own#(x); }
                    }""".replace("#", "" + i))
                + "static int run(int x) {"
                + each(count, i -> "x = new C" + i + "().step(x);") + "return x; }";
    }

    /** Branches and handlers grow with the method, up to about 50 KB of bytecode. */
    static String methodSize(int scale) {
        String body = each(120 * scale, i -> """
            if ((x & #) != 0) { x += #; text = text.trim(); }
            try { x = # / x; } catch (ArithmeticException e) { x++; }""".replace("#", "" + i));
        return each(10, i -> "static int m" + i + "(int x, String text) {" + body + "return x; }")
                + "static int run(int x) {"
                + each(10, i -> "x = m" + i + "(x, \"\");") + "return x; }";
    }

    /** One class has many fields and methods, and another overrides them all. */
    static String members(int scale) {
        int count = 600 * scale;
        return "static class Wide {"
                + each(count, i -> "int f#; int m#(int x) { return f# + x; }".replace("#", "" + i))
                + "} static class Wider extends Wide {"
                + each(count, i -> "int m#(int x) { return super.m#(x); }".replace("#", "" + i))
                + "} static int run(int x) { Wide wide = new Wider();"
                + each(count, i -> "x = wide.m" + i + "(x);") + "return x; }";
    }

    static void write(String folder, String name, String members) throws IOException {
        Files.writeString(Path.of(folder, name + ".java"), "public class " + name + " {" + members
                + "public static void main(String[] args) { System.out.println(run(1)); } }");
    }

    public static void main(String[] args) throws IOException {
        for (int scale : new int[] {1, 10}) {
            write(args[0], "Classes" + scale, classes(scale));
            write(args[0], "MethodSize" + scale, methodSize(scale));
            write(args[0], "Members" + scale, members(scale));
        }
    }
}
