import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;

/**
 * Runs javac once for each argument file. Most of a small compilation's time goes into warming
 * javac up, and in one JVM that is paid once.
 *
 * <pre>java CompileEach.java FILE...</pre>
 *
 * FILE.ok exists afterwards if that compilation succeeded. The exit status is 0 if all did.
 */
public final class CompileEach {
    private CompileEach() {}

    public static void main(String[] files) throws IOException {
        ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
        int status = 0;
        for (String file : files) {
            Path mark = Path.of(file + ".ok");
            Files.deleteIfExists(mark);
            if (javac.run(System.out, System.err, "@" + file) == 0)
                Files.createFile(mark);
            else
                status = 1;
        }
        System.exit(status);
    }
}
