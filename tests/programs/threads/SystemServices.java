// takt: -Dgiven=a=b -Djava.io.tmpdir=/elsewhere
// java: -Dgiven=a=b -Djava.io.tmpdir=/elsewhere
import java.util.Properties;

/** Properties, the environment, and the rest of System and Runtime. */
public class SystemServices {
    static void versions() {
        System.out.println(Runtime.version().feature());
        String[] texts = {
            "9", "17.0.2+8-LTS", "17.0.2+8", "11-ea", "11-7+3", "11-ea-x.y", "11+-opt", "11",
            "11.0", "011", "11+", "11-", "11-ea+-x", "11..1", "", "x"
        };
        Runtime.Version eleven = Runtime.Version.parse("11-beta+3");
        for (String text : texts) {
            Run.show(text, () -> {
                Runtime.Version version = Runtime.Version.parse(text);
                return version + " " + version.version() + " " + version.pre() + " "
                        + version.build() + " " + version.optional() + " "
                        + Integer.signum(version.compareTo(eleven));
            });
        }
    }

    public static void main(String[] args) {
        String[] same = {
            "given", "java.io.tmpdir", "file.separator", "path.separator", "line.separator",
            "java.specification.version", "java.class.version", "os.name", "absent"
        };
        for (String key : same) {
            System.out.println(key + " " + System.getProperty(key));
        }
        for (String key : new String[] {"user.dir", "user.home", "java.class.path", "os.arch"}) {
            System.out.println(key + " " + System.getProperty(key).isEmpty());
        }
        System.out.println(System.setProperty("k", "1") + " " + System.setProperty("k", "2") + " "
                + System.clearProperty("k") + " " + System.getProperty("k", "fallback"));
        Run.show("empty key", () -> System.getProperty(""));
        Run.show("null key", () -> System.getProperty(null));
        Properties original = System.getProperties();
        System.setProperties(new Properties(original));
        System.out.println(System.getProperty("given") + " " + System.getProperties().size());
        System.setProperties(original);

        System.out.println(System.getenv("TZ") + " " + System.getenv("no such name"));
        Run.show("change environment", () -> System.getenv().put("A", "b"));
        Run.attempt("library", () -> System.loadLibrary("no-such-library"));
        Runtime runtime = Runtime.getRuntime();
        System.out.println((runtime.freeMemory() < runtime.totalMemory()) + " "
                + (runtime.totalMemory() <= runtime.maxMemory()) + " "
                + (runtime.availableProcessors() > 0));
        versions();
    }
}
