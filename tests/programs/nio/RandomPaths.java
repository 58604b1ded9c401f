import java.io.File;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.attribute.FileTime;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The operations on paths that never touch a file, and globs. */
public class RandomPaths {
    public static void main(String[] args) {
        Random random = new Random(6);
        for (int round = 0; round < 300; round++) {
            Path path = Path.of(Outcome.draw(random, 5, "a", "b/", "/", "./", "../"));
            Path other = Path.of(Outcome.draw(random, 2, "a", "/", "../"),
                    Outcome.draw(random, 2, "b", "/"));
            String label = path + "," + other;
            Outcome.note(label, () -> Outcome.all(path, path.getParent(), path.getFileName(),
                    path.getRoot(), path.getNameCount(), path.normalize(), path.hashCode()));
            Outcome.note(label, () -> Outcome.all(path.startsWith(other), path.endsWith(other),
                    path.resolve(other), path.resolveSibling(other), path.compareTo(other)));
            Outcome.note("relativize " + label, () -> path.relativize(other));
            Outcome.note("subpath " + label,
                    () -> Outcome.all(path.iterator().next(), path.subpath(1, 2)));
        }
        Outcome.endBatch("paths");
        String[] globs = {"*.c", "**.c", "?.{c,h}", "[a-c].*", "[!a]*", "[-a].c", "a\\*", "d/*",
                "a+(", "{a", "[a", "[c-a]", "{{a}}", "\\"};
        for (String glob : globs) {
            Outcome.showType(glob, () -> Stream.of("a.c", "b.h", "d/a.c", "a*", "-.c", "a+(")
                    .map(Path::of).filter(
                    FileSystems.getDefault().getPathMatcher("glob:" + glob)::matches).toArray());
        }
        Outcome.show("uri", () -> Outcome.all(Path.of("/no such/\u00E9%").toUri(),
                Paths.get(URI.create("file:///a%20b")), new File("a/b").toPath().toFile()));
        Outcome.show("nul", () -> Path.of("a\0"));
        for (long value : new long[] {0, -1, 1500, 1234567890123L}) {
            FileTime time = FileTime.from(value, TimeUnit.MICROSECONDS);
            Outcome.show("time", () -> Outcome.all(time, time.toMillis(),
                    time.to(TimeUnit.NANOSECONDS), time.compareTo(FileTime.fromMillis(value)),
                    FileTime.fromMillis(value)));
        }
    }
}
