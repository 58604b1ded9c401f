import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * A loader for classes that are given as text. It prefers its own classes to its parent's, and a
 * class that follows the word "parent" is defined by that parent. The class T is the entry.
 */
final class Scenario extends ClassLoader {
    private final Map<String, byte[]> files = new HashMap<>();

    private Scenario(ClassLoader parent) {
        super(parent);
    }

    static Scenario of(String text, int version) {
        Scenario parent = new Scenario(Scenario.class.getClassLoader());
        Scenario child = new Scenario(parent);
        Words words = new Words(text);
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        while (!words.peek().isEmpty()) {
            Scenario owner = words.accept("parent") ? parent : child;
            ClassAssembler assembler = new ClassAssembler(words, version);
            byte[] file = assembler.assemble();
            owner.files.put(assembler.name.replace('/', '.'), file);
            all.write(file, 0, file.length);
        }
        saveAsSeed(Integer.toHexString(text.hashCode()) + "-" + version, all.toByteArray());
        return child;
    }

    /** With -Dseeds=FOLDER, keeps each case's classes for the fuzzer. */
    private static void saveAsSeed(String name, byte[] classes) {
        String folder = System.getProperty("seeds");
        try {
            if (folder != null) {
                Files.write(Path.of(folder, name), classes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] file = files.get(name);
        if (file == null) {
            return getParent().loadClass(name);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, file, 0, file.length);
    }

    /** Initialises T and calls its run(), if it has one. Gives the result or what was thrown. */
    static String outcome(String text, int version) {
        Scenario scenario = of(text, version);
        try {
            Class<?> entry = Class.forName("T", true, scenario);
            if (!text.contains("static run ")) {
                return "accepted";
            }
            return String.valueOf(entry.getMethod("run").invoke(null));
        } catch (InvocationTargetException e) {
            return describe(e.getCause());
        } catch (ReflectiveOperationException | LinkageError e) {
            return describe(e);
        }
    }

    private static String describe(Throwable thrown) {
        if (Boolean.getBoolean("explain")) {
            System.err.println(thrown);
        }
        return thrown.getClass().getName().replace("java.lang.", "");
    }

    /**
     * Prints the outcome of each case, which is a line "== title" and then its classes. A case that
     * starts with neither "class" nor "interface" nor "parent" goes on from `opening`.
     *
     * <p>A case with parts like {{bad|good}} runs twice, and only the first run may end in an
     * error. That shows that it fails for the reason in its title.
     */
    static void runAll(String opening, String cases, int... versions) {
        for (int start = cases.indexOf("== "); start >= 0;) {
            int titleEnd = cases.indexOf('\n', start);
            int next = cases.indexOf("== ", titleEnd);
            String title = cases.substring(start + 3, titleEnd);
            String text = cases.substring(titleEnd + 1, next < 0 ? cases.length() : next);
            for (int version : versions) {
                System.out.println(title + " (" + version + "): " + run(opening, text, version));
            }
            start = next;
        }
    }

    private static String run(String opening, String text, int version) {
        String good = outcome(choose(opening, text, false), version);
        String bad = text.contains("{{") ? outcome(choose(opening, text, true), version) : null;
        String result = bad == null ? good : bad + ", else " + good;
        if (good.endsWith("Error") || bad != null && !bad.endsWith("Error")) {
            // Printed differently by each VM, so that the comparison cannot pass.
            return "unexpected " + result + " on " + System.getProperty("java.vm.name");
        }
        return result;
    }

    private static String choose(String opening, String text, boolean first) {
        for (int open = text.indexOf("{{"); open >= 0; open = text.indexOf("{{")) {
            int bar = text.indexOf('|', open);
            int close = text.indexOf("}}", bar);
            String chosen = first ? text.substring(open + 2, bar) : text.substring(bar + 1, close);
            text = text.substring(0, open) + chosen + text.substring(close + 2);
        }
        String firstWord = new Words(text).peek();
        boolean whole = !firstWord.isEmpty() && ClassAssembler.NEXT_CLASS.contains(firstWord);
        return whole ? text : opening + " " + text;
    }
}
