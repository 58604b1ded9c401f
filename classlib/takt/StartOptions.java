package takt;

import java.io.IOException;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import takt.internal.Quantities;

/** Reads an application's command line: options spelled as takt's own, a program, its arguments. */
final class StartOptions {
    private static final String KNOWN =
            "-cp, -jar, -Xms, -Xmx, --rate, --min-rate, --immortal, --scopes, --priority, --gc,"
                    + " --gc-schedule, --gc-cycle, --gc-priority and --mmu";
    private static final long NOT_GIVEN = -1;

    private final List<String> words;
    private int next;
    private boolean isJar;
    private long leastHeap = NOT_GIVEN;
    private long heap = NOT_GIVEN;
    private long leastRate = NOT_GIVEN;
    private long rate = Budget.UNLIMITED;

    private StartOptions(List<String> words) {
        this.words = words;
    }

    /** Throws IllegalArgumentException, with the cause, if the words are wrong. */
    static ApplicationBuilder parse(String name, List<String> words) {
        return new StartOptions(words).describe(new ApplicationBuilder(name));
    }

    private ApplicationBuilder describe(ApplicationBuilder builder) {
        while (next < words.size() && words.get(next).startsWith("-")) {
            apply(builder, words.get(next++));
        }
        if (next == words.size() || words.get(next).isEmpty()) {
            throw new IllegalArgumentException("no " + (isJar ? "jar" : "class") + " to run");
        }
        String program = words.get(next++);
        if (isJar) {
            builder.classPath(program).mainClass(mainClassOf(program));
        } else if (program.endsWith(".jar")) {
            throw new IllegalArgumentException(program + " is a jar: run it with -jar");
        } else {
            builder.mainClass(program.replace('/', '.'));
        }
        settleBudget(builder);
        return builder.arguments(words.subList(next, words.size()).toArray(new String[0]));
    }

    private void apply(ApplicationBuilder builder, String word) {
        int equals = word.indexOf('=');
        String option = equals < 0 ? word : word.substring(0, equals);
        if (word.startsWith("-Xmx")) {
            heap = Quantities.parseSize("-Xmx", word.substring("-Xmx".length()));
        } else if (word.startsWith("-Xms")) {
            leastHeap = Quantities.parseSize("-Xms", word.substring("-Xms".length()));
        } else if (word.equals("-jar")) {
            isJar = true;
        } else if (!List.of("-cp", "-classpath", "--class-path").contains(option)) {
            assign(builder, option, equals < 0 ? "" : word.substring(equals + 1));
        } else if (equals >= 0) {
            builder.classPath(word.substring(equals + 1));
        } else if (next < words.size()) {
            builder.classPath(words.get(next++));
        } else {
            throw new IllegalArgumentException(option + " needs a class path");
        }
    }

    private void assign(ApplicationBuilder builder, String option, String value) {
        switch (option) {
            case "--gc" -> builder.collector(value);
            case "--gc-schedule" -> builder.schedule(value);
            case "--gc-cycle" -> builder.gcCycle(
                    value.equals("auto") ? 0 : Quantities.parseTime(option, value));
            case "--gc-priority" -> builder.gcPriority(Quantities.parseCount(option, value));
            case "--mmu" -> assignMmu(builder, value);
            case "--priority" -> builder.priority(Quantities.parseCount(option, value));
            case "--immortal" -> builder.immortalSize(Quantities.parseSize(option, value));
            case "--scopes" -> builder.scopesSize(Quantities.parseSize(option, value));
            case "--rate" -> rate = Quantities.parseRate(option, value);
            case "--min-rate" -> leastRate = Quantities.parseRate(option, value);
            default -> throw new IllegalArgumentException(
                    "unknown option " + option + ": an application takes " + KNOWN);
        }
    }

    private static void assignMmu(ApplicationBuilder builder, String value) {
        int slash = value.indexOf('/');
        if (slash < 0) {
            throw new IllegalArgumentException(
                    "--mmu: '" + value + "' is not a share and a window, such as 70%/4ms");
        }
        builder.mmu(
                Quantities.parsePercentage("--mmu", value.substring(0, slash)),
                Quantities.parseTime("--mmu", value.substring(slash + 1)));
    }

    /** What is given without a minimum is not open to negotiation. */
    private void settleBudget(ApplicationBuilder builder) {
        if (leastHeap == NOT_GIVEN) {
            leastHeap = heap != NOT_GIVEN ? heap : ApplicationBuilder.USUAL_LEAST_HEAP;
        }
        if (heap == NOT_GIVEN) {
            heap = Math.max(leastHeap, ApplicationBuilder.USUAL_HEAP);
        }
        builder.budget(
                new Budget(leastHeap, leastRate != NOT_GIVEN ? leastRate : rate),
                new Budget(heap, rate));
    }

    private static String mainClassOf(String path) {
        try (JarFile jar = new JarFile(path)) {
            Manifest manifest = jar.getManifest();
            String name =
                    manifest == null ? null : manifest.getMainAttributes().getValue("Main-Class");
            if (name == null) {
                throw new IllegalArgumentException(path + " has no Main-Class in its manifest");
            }
            return name.trim();
        } catch (IOException unreadable) {
            throw new IllegalArgumentException("cannot read " + path + ": " + unreadable);
        }
    }
}
