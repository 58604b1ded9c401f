import java.io.BufferedReader;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FileReader;
import java.io.FileWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.TreeSet;

/** File: its names, and what it does to the folder that the test runs in. */
public class FileNames {
    public static void main(String[] args) throws IOException {
        Random random = new Random(3);
        for (int round = 0; round < 300; round++) {
            String parent = Outcome.draw(random, 4, "a", "/", ".", "\u00E9 ");
            String child = Outcome.draw(random, 3, "b", "/", "..");
            for (File file : new File[] {new File(parent), new File(parent, child),
                    new File(new File(parent), child)}) {
                Outcome.note(parent + "," + child, () -> Outcome.all(file, file.getName(),
                        file.getParent(), file.isAbsolute(), file.hashCode()));
            }
        }
        Outcome.endBatch("names");
        Outcome.show("uri", () -> Outcome.all(new File("/no such/\u00E9#%?").toURI(),
                new File(new URI("file:///a%20b/"))));
        for (String uri : new String[] {"a", "file:a", "jar:/a", "file://localhost/a", "file:/a?b",
                "file:/a#b"}) {
            Outcome.show(uri, () -> new File(new URI(uri)));
        }
        folders();
        streams();
    }

    private static void folders() throws IOException {
        File deep = new File("top/\u00E9\uD83D\uDE00/deep");
        File file = new File("top", "file.txt");
        Outcome.show("make", () -> Outcome.all(deep.mkdir(), deep.mkdirs(), deep.mkdirs(),
                file.createNewFile(), file.createNewFile()));
        Outcome.show("kinds", () -> Outcome.all(deep.isDirectory(), deep.isFile(), file.isFile(),
                file.list(), new File("").exists(), new File("top\0").exists()));
        Outcome.show("list", () -> new TreeSet<>(Arrays.asList(new File("top").listFiles())));
        Outcome.show("filters", () -> Outcome.all(new File("top").listFiles(File::isFile),
                new File("top").list((folder, name) -> !name.endsWith("t"))));
        Outcome.show("time", () -> Outcome.all(file.setLastModified(1234567890123L),
                file.lastModified(), new File("none").lastModified()));
        Outcome.show("rights", () -> Outcome.all(file.canExecute(), file.setExecutable(true),
                file.canExecute(), file.canRead(), file.getTotalSpace() > 0));
        String here = new File("").getCanonicalPath();
        Outcome.show("canonical",
                () -> new File("top/./none/../x").getCanonicalPath().substring(here.length()));
        Outcome.show("no folder", () -> new File("none/x").createNewFile());
        Outcome.show("remove", () -> Outcome.all(new File("top").delete(),
                file.renameTo(new File("moved")), file.delete(), deep.delete()));
        File temporary = File.createTempFile("pre", null, new File("top"));
        temporary.deleteOnExit();
        Outcome.show("temporary",
                () -> temporary.isFile() && temporary.getName().matches("pre\\d+\\.tmp"));
    }

    private static void streams() throws IOException {
        for (String name : new String[] {"none/x", "top", "a\0", "x".repeat(5000)}) {
            Outcome.show("in",
                    () -> Outcome.of(() -> new FileInputStream(name), true).replace(name, "NAME"));
            Outcome.showType("out", () -> new FileOutputStream(name));
        }
        byte[] sample = Outcome.sample(20000);
        for (boolean append : new boolean[] {false, false, true}) {
            try (OutputStream out = new FileOutputStream("big", append)) {
                out.write(sample, 1, 15000);
                out.write(255);
            }
        }
        FileInputStream in = new FileInputStream("big");
        Outcome.show("read", () -> Outcome.all(in.read(sample, 5, 14000), in.skip(1000), in.read(),
                in.available(), Arrays.hashCode(sample)));
        Outcome.showType("range", () -> in.read(sample, 19999, 2));
        Outcome.show("rest", in::readAllBytes);
        in.close();
        in.close();
        Outcome.show("closed", () -> Outcome.all(in.getFD().valid(), Outcome.of(in::read, true)));
        try (Writer out = new FileWriter("text", StandardCharsets.UTF_16)) {
            out.write("\u00E9\n\uD83D\uDE00");
        }
        try (BufferedReader reader =
                new BufferedReader(new FileReader("text", StandardCharsets.UTF_16))) {
            Outcome.show("text", () -> reader.lines().toArray());
        }
    }
}
