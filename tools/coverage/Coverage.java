import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares the built class library with the JDK that runs this program, and writes the page that
 * lists the differences. Exits 1 if too few methods exist, and 2 if it cannot tell.
 */
public final class Coverage {
    private static final int REQUIRED_PERCENT = 95;
    private static final String INTRODUCTION = """
            # Library coverage

            takt's library is a subset of Java 17's, drawn by whole classes. This page compares each
            class that takt has with the public and protected members of the JDK's class.
            Constructors count as methods, and a member counts as present if code compiled against
            the JDK links to it. `make coverage` generates the page, and fails below %d%% of the
            methods. To learn what one program lacks, use [takt-check](takt-check.md).

            | Package | Classes | Methods | Share | Fields |
            |---|--:|--:|--:|--:|
            """.formatted(REQUIRED_PERCENT);

    private Coverage() {
    }

    public static void main(String[] args) {
        if (args.length != 2) {
            quit(2, "usage: Coverage CLASS_FOLDER PAGE");
        }
        try {
            List<Comparison> all = compare(readLibrary(Path.of(args[0])));
            if (all.isEmpty()) {
                quit(2, args[0] + " holds none of the JDK's classes");
            }
            Files.writeString(Path.of(args[1]), page(all));
            int present = sum(all, each -> each.methodsPresent);
            int methods = sum(all, each -> each.methods);
            System.out.println(present + " of " + methods + " methods in " + all.size()
                    + " classes: " + share(present, methods));
            if (present * 100L < methods * (long) REQUIRED_PERCENT) {
                quit(1, "under " + REQUIRED_PERCENT + "% of the methods exist; see " + args[1]);
            }
        } catch (IOException | UncheckedIOException e) {
            quit(2, e.toString());
        }
    }

    private static void quit(int status, String message) {
        System.err.println("coverage: " + message);
        System.exit(status);
    }

    private static Map<String, BuiltClass> readLibrary(Path folder) throws IOException {
        Map<String, BuiltClass> library = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
                BuiltClass built = BuiltClass.read(file);
                library.put(built.name(), built);
            }
        }
        return library;
    }

    private static List<Comparison> compare(Map<String, BuiltClass> library) {
        List<Comparison> all = new ArrayList<>();
        for (String name : library.keySet()) {
            Class<?> model = jdkClass(name);
            if (model != null && Comparison.isPublished(model)) {
                all.add(new Comparison(model, library));
            }
        }
        return all;
    }

    /** Null for a class that only takt has. */
    private static Class<?> jdkClass(String name) {
        try {
            return Class.forName(name, false, ClassLoader.getPlatformClassLoader());
        } catch (ClassNotFoundException e) {
            return null;
        }
    }

    private static String page(List<Comparison> all) {
        Map<String, List<Comparison>> packages = all.stream().collect(Collectors.groupingBy(
                each -> each.model.getPackageName(), TreeMap::new, Collectors.toList()));
        StringBuilder page = new StringBuilder(INTRODUCTION);
        packages.forEach((name, classes) -> page.append(row("`" + name + "`", classes)));
        page.append(row("All", all)).append("\n## Missing members\n");
        packages.forEach((name, classes) -> page.append(missingMembers(name, classes)));
        return page.toString();
    }

    private static String row(String title, List<Comparison> classes) {
        int present = sum(classes, each -> each.methodsPresent);
        int methods = sum(classes, each -> each.methods);
        return String.format(Locale.ROOT, "| %s | %d | %d of %d | %s | %d of %d |\n", title,
                classes.size(), present, methods, share(present, methods),
                sum(classes, each -> each.fieldsPresent), sum(classes, each -> each.fields));
    }

    private static String missingMembers(String packageName, List<Comparison> classes) {
        StringBuilder list = new StringBuilder();
        for (Comparison each : classes) {
            if (!each.missing.isEmpty()) {
                String name = each.model.getCanonicalName().substring(packageName.length() + 1);
                list.append("- **" + name + "**: `" + String.join("`, `", each.missing) + "`\n");
            }
        }
        return list.isEmpty() ? "" : "\n### " + packageName + "\n\n" + list;
    }

    /** Rounded down, so that a share never looks better than it is. */
    private static String share(int part, int whole) {
        long thousandths = whole == 0 ? 1000 : part * 1000L / whole;
        return thousandths / 10 + "." + thousandths % 10 + "%";
    }

    private static int sum(List<Comparison> classes, ToIntFunction<Comparison> count) {
        return classes.stream().mapToInt(count).sum();
    }
}
