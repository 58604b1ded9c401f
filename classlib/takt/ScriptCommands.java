package takt;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import takt.internal.Quantities;
import takt.internal.Threads;
import takt.internal.Waits;

/** The commands of a script. A wrong one is an IllegalArgumentException that names the cause. */
final class ScriptCommands {
    interface Command {
        void run() throws InterruptedException;
    }

    /** The watcher reports a failure as soon as there is one, and ends with the application. */
    private record Started(Application application, Thread watcher) {}

    private static final long USUAL_INTERVAL = 1_000_000_000;

    /** The names in the start commands that have been read, which may not have run yet. */
    private final Set<String> declared = new HashSet<>();

    /** The latest application of each name. */
    private final Map<String, Started> started = new LinkedHashMap<>();

    private int firstBadStatus;

    /** `complain` is for what goes wrong after the command has run. */
    Command parse(List<String> words, Consumer<String> complain) {
        List<String> rest = new ArrayList<>(words.subList(1, words.size()));
        return switch (words.get(0).toLowerCase(Locale.ROOT)) {
            case "start" -> parseStart(rest, complain);
            case "list" -> parseList(rest);
            case "watch" -> parseWatch(rest);
            case "wait" -> parseWait(rest);
            case "stop" -> parseStop(rest);
            case "sleep" -> parseSleep(rest);
            case "budget" -> parseBudget(rest);
            default -> throw new IllegalArgumentException(
                    "unknown command '"
                            + words.get(0)
                            + "': expected start, list, watch, wait, stop, sleep or budget");
        };
    }

    /** Waits for all. Returns the first exit status that is not 0, of those that ended unforced. */
    int finish() throws InterruptedException {
        await(chosen(List.of()), Threads.FOREVER);
        synchronized (this) {
            return firstBadStatus;
        }
    }

    private Command parseStart(List<String> words, Consumer<String> complain) {
        if (words.size() < 2 || words.get(0).isEmpty() || words.get(0).startsWith("-")) {
            throw usage("start NAME [options] MainClass [arguments]");
        }
        String name = normalName(words.get(0));
        ApplicationBuilder builder = StartOptions.parse(name, words.subList(1, words.size()));
        declared.add(name);
        return () -> {
            Started namesake = started.get(name);
            if (namesake != null && namesake.application.state() == Application.State.RUNNING) {
                throw new IllegalArgumentException(name + " is running already");
            }
            if (namesake != null) {
                namesake.watcher.join();
            }
            Application application = builder.start();
            Thread watcher = new Thread(() -> noteEnd(application, complain), name + " watcher");
            started.put(name, new Started(application, watcher));
            watcher.start();
        };
    }

    private void noteEnd(Application application, Consumer<String> complain) {
        try {
            int status = application.awaitEnd();
            if (application.failure() != null) {
                complain.accept(application + ": " + application.failure());
            }
            synchronized (this) {
                if (firstBadStatus == 0 && application.state() != Application.State.STOPPED) {
                    firstBadStatus = status;
                }
            }
        } catch (InterruptedException never) {
            throw new AssertionError(never);
        }
    }

    private Command parseList(List<String> names) {
        checkNames(names);
        return () -> print(chosen(names));
    }

    private Command parseWatch(List<String> words) {
        long interval = takeTime(words, "--every", USUAL_INTERVAL);
        if (interval == 0) {
            throw new IllegalArgumentException("--every must be more than 0");
        }
        checkNames(words);
        return () -> {
            List<Started> watched = chosen(words);
            for (boolean ended = false; !ended; print(watched)) {
                ended = await(watched, interval);
            }
        };
    }

    private Command parseWait(List<String> words) {
        long timeout = takeTime(words, "--timeout", Threads.FOREVER);
        checkNames(words);
        return () -> await(chosen(words), timeout);
    }

    private Command parseStop(List<String> names) {
        checkNames(names);
        return () -> {
            List<Started> doomed = chosen(names);
            doomed.forEach(each -> each.application.stop());
            await(doomed, Threads.FOREVER);
        };
    }

    private static Command parseSleep(List<String> words) {
        if (words.size() != 1) {
            throw usage("sleep TIME, such as sleep 20ms");
        }
        long nanos = Quantities.parseTime("sleep", words.get(0));
        return () -> Threads.sleep(nanos);
    }

    private static Command parseBudget(List<String> words) {
        if (words.isEmpty()) {
            return () ->
                    System.out.println(
                            "pool " + BudgetPool.size() + ", available " + BudgetPool.available());
        }
        String rate = take(words, "--rate");
        if (words.size() != 1) {
            throw usage("budget [SIZE [--rate=SIZE]]");
        }
        Budget pool =
                new Budget(
                        Quantities.parseSize("budget", words.get(0)),
                        rate == null ? Budget.UNLIMITED : Quantities.parseRate("--rate", rate));
        return () -> BudgetPool.resize(pool);
    }

    /** Takes an option out of the words, and returns its value or null. */
    private static String take(List<String> words, String option) {
        for (int i = 0; i < words.size(); i++) {
            if (words.get(i).startsWith(option + "=")) {
                return words.remove(i).substring(option.length() + 1);
            }
        }
        return null;
    }

    private static long takeTime(List<String> words, String option, long usual) {
        String value = take(words, option);
        return value == null ? usual : Quantities.parseTime(option, value);
    }

    /** An accented letter has two encodings, which look the same. */
    private static String normalName(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    private void checkNames(List<String> names) {
        names.replaceAll(ScriptCommands::normalName);
        for (String name : names) {
            if (!declared.contains(name)) {
                throw new IllegalArgumentException(
                        name.startsWith("-")
                                ? "unknown option " + name
                                : "no application named '" + name + "' has been started");
            }
        }
    }

    /** No name stands for all. One whose start was refused has been reported, and is left out. */
    private List<Started> chosen(List<String> names) {
        if (names.isEmpty()) {
            return new ArrayList<>(started.values());
        }
        List<Started> chosen = new ArrayList<>();
        for (String name : names) {
            if (started.containsKey(name)) {
                chosen.add(started.get(name));
            }
        }
        return chosen;
    }

    /** False if the time is up first. */
    private static boolean await(List<Started> awaited, long nanos) throws InterruptedException {
        long start = System.nanoTime();
        for (Started each : awaited) {
            if (nanos != Threads.FOREVER && !each.application.awaitEnd(Waits.left(nanos, start))) {
                return false;
            }
            each.watcher.join();
        }
        return true;
    }

    private static void print(List<Started> listed) {
        List<Application> applications = new ArrayList<>();
        listed.forEach(each -> applications.add(each.application));
        System.out.print(ApplicationTable.of(applications));
    }

    private static IllegalArgumentException usage(String form) {
        return new IllegalArgumentException("expected " + form);
    }
}
