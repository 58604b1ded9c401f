package java.lang;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import takt.internal.Jni;
import takt.internal.VM;

/** The running VM: its memory, its processors and its end. */
public class Runtime {
    /** A version of the Java platform: numbers, then perhaps -pre, +build and -optional. */
    public static final class Version implements Comparable<Version> {
        private final List<Integer> numbers;
        private final String pre;
        private final Integer build;
        private final String optional;
        private final String text;

        private Version(String text) {
            this.text = text;
            int plus = text.indexOf('+');
            String[] parts = (plus < 0 ? text : text.substring(0, plus)).split("-", 3);
            String[] tail = plus < 0 ? new String[] {""} : text.substring(plus + 1).split("-", 2);
            List<Integer> parsed = new ArrayList<>();
            for (String number : parts[0].split("\\.", -1)) {
                parsed.add(number(number));
            }
            numbers = List.copyOf(parsed);
            pre = parts.length > 1 ? word(parts[1], "") : null;
            build = tail[0].isEmpty() ? null : number(tail[0]);
            String rest = tail.length > 1 ? tail[1] : parts.length > 2 ? parts[2] : null;
            optional = rest == null ? null : word(rest, "-.");
            check(numbers.get(0) != 0 && numbers.get(numbers.size() - 1) != 0);
            check(plus < 0 || parts.length < 3 && (build != null || pre == null && rest != null));
        }

        private void check(boolean valid) {
            if (!valid) {
                throw new IllegalArgumentException("Invalid version string: '" + text + "'");
            }
        }

        private static boolean isNumber(String part) {
            return part.chars().allMatch(c -> c >= '0' && c <= '9');
        }

        private Integer number(String part) {
            check(isNumber(part) && (!part.isEmpty() || text.isEmpty()));
            check(part.length() <= 1 || part.charAt(0) != '0');
            return Integer.valueOf(part);
        }

        private String word(String part, String marks) {
            check(!part.isEmpty() && part.chars().allMatch(
                    c -> c < 0x80 && Character.isLetterOrDigit(c) || marks.indexOf(c) >= 0));
            return part;
        }

        public static Version parse(String text) {
            return new Version(text);
        }

        private int numberAt(int index) {
            return index < numbers.size() ? numbers.get(index) : 0;
        }

        public int feature() {
            return numberAt(0);
        }

        public int interim() {
            return numberAt(1);
        }

        public int update() {
            return numberAt(2);
        }

        public int patch() {
            return numberAt(3);
        }

        @Deprecated(since = "10")
        public int major() {
            return numberAt(0);
        }

        @Deprecated(since = "10")
        public int minor() {
            return numberAt(1);
        }

        @Deprecated(since = "10")
        public int security() {
            return numberAt(2);
        }

        public List<Integer> version() {
            return numbers;
        }

        public Optional<String> pre() {
            return Optional.ofNullable(pre);
        }

        public Optional<Integer> build() {
            return Optional.ofNullable(build);
        }

        public Optional<String> optional() {
            return Optional.ofNullable(optional);
        }

        public boolean equalsIgnoreOptional(Object other) {
            return other instanceof Version that && compareToIgnoreOptional(that) == 0;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Version that && text.equals(that.text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }

        @Override
        public String toString() {
            return text;
        }

        @Override
        public int compareTo(Version other) {
            int order = compareToIgnoreOptional(other);
            return order != 0 ? order : compareAbsentFirst(optional, other.optional);
        }

        public int compareToIgnoreOptional(Version other) {
            for (int i = 0; i < Math.max(numbers.size(), other.numbers.size()); i++) {
                if (numberAt(i) != other.numberAt(i)) {
                    return numberAt(i) - other.numberAt(i);
                }
            }
            int order = comparePre(pre, other.pre);
            return order != 0 ? order : compareAbsentFirst(build, other.build);
        }

        /** Numbers come before words, and every pre-release before the release. */
        private static int comparePre(String left, String right) {
            if (left == null || right == null) {
                return -compareAbsentFirst(left, right);
            }
            if (isNumber(left) != isNumber(right)) {
                return isNumber(left) ? -1 : 1;
            }
            return isNumber(left) && left.length() != right.length()
                    ? left.length() - right.length()
                    : left.compareTo(right);
        }

        private static <T extends Comparable<T>> int compareAbsentFirst(T left, T right) {
            return left == null || right == null
                    ? Boolean.compare(left != null, right != null)
                    : left.compareTo(right);
        }
    }

    private static final Runtime INSTANCE = new Runtime();

    private Runtime() {}

    public static Runtime getRuntime() {
        return INSTANCE;
    }

    public static Version version() {
        return new Version("17");
    }

    public void exit(int status) {
        Shutdown.exit(status);
    }

    public void halt(int status) {
        VM.halt(status);
    }

    public void addShutdownHook(Thread hook) {
        Shutdown.addHook(hook);
    }

    public boolean removeShutdownHook(Thread hook) {
        return Shutdown.removeHook(hook);
    }

    public int availableProcessors() {
        return VM.availableProcessors();
    }

    public long freeMemory() {
        return VM.freeMemory();
    }

    public long totalMemory() {
        return VM.heapSize();
    }

    public long maxMemory() {
        return VM.heapSize();
    }

    public void gc() {
        VM.collect();
    }

    public void runFinalization() {
        System.runFinalization();
    }

    public void load(String path) {
        Jni.load(Jni.loaderOf(VM.callerClass(1)), path);
    }

    public void loadLibrary(String name) {
        loadLibrary(Jni.loaderOf(VM.callerClass(1)), name);
    }

    static void loadLibrary(ClassLoader loader, String name) {
        String path = loader.findLibrary(Objects.requireNonNull(name));
        if (path != null) {
            Jni.load(loader, path);
        } else {
            Jni.search(loader, name);
        }
    }
}
