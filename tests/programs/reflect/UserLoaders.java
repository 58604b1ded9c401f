// takt: -Xmx4m
// takt: --gc-stress
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import outside.Plugin;

/** Class loaders written in Java. */
@SuppressWarnings("deprecation")
public class UserLoaders {
    /** Uses what the VM links by itself, from inside another loader. */
    public static class Guest implements Supplier<Object> {
        static int calls;

        @Override
        public Object get() {
            Supplier<String> text = () -> "call " + ++calls;
            try {
                return text.get() + " " + (Class.forName(getClass().getName()) == getClass());
            } catch (ClassNotFoundException e) {
                throw new AssertionError(e);
            }
        }

        public static void take(Guest other) {}
    }

    static class Parallel extends ClassLoader {
        static final boolean REGISTERED = registerAsParallelCapable();

        final List<String> asked = new ArrayList<>();

        Parallel() {
            super("parallel", null);
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            asked.add(
                    name + " " + Thread.holdsLock(this)
                    + Thread.holdsLock(getClassLoadingLock(name)));
            try {
                return defineClass(
                        name, ByteBuffer.wrap(ClassFiles.read(Class.forName(name))), null);
            } catch (java.io.IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }

        void packages() {
            Package made = definePackage("made", "title", "1.2.3", null, null, "9", null, null);
            Report.line(made, made.getImplementationVersion(), made.isSealed(),
                    made.isCompatibleWith("1.2"), made.isCompatibleWith("1.2.3.1"),
                    made.isCompatibleWith("0.9"), getPackage("java.lang"), getPackage("absent"));
            Report.effect("bad version", () -> made.isCompatibleWith("1..2"));
            Report.message("twice", () -> definePackage("made", "", "", "", "", "", "", null));
            Report.sorted("packages", getDefinedPackages());
        }
    }

    static Object make(Class<?> type) throws ReflectiveOperationException {
        return type.getConstructor().newInstance();
    }

    static void nameSpaces() throws Exception {
        ClassFiles loader = new ClassFiles().with(Guest.class);
        Class<?> copy = loader.copyOf(Guest.class);
        Supplier<?> guest = (Supplier<?>) make(copy);
        Report.line(guest.get(), guest.get(), new Guest().get(), guest instanceof Guest,
                copy.getClassLoader() == loader, copy.arrayType().getClassLoader() == loader,
                Class.forName("[LUserLoaders$Guest;", true, loader) == copy.arrayType(),
                copy.getProtectionDomain().getCodeSource().getLocation());
        Report.result("own parameter", () -> copy.getMethod("take", copy).invoke(null, guest));
        Report.result("foreign parameter", () -> copy.getMethod("take", Guest.class));
        Report.result(
                "foreign argument", () -> copy.getMethod("take", copy).invoke(null, new Guest()));

        Parallel parallel = new Parallel();
        Class<?> second = parallel.loadClass("outside.Plugin$Second");
        Report.line(parallel.asked, second.getSuperclass() == Plugin.class, Parallel.REGISTERED,
                parallel.isRegisteredAsParallelCapable(), loader.isRegisteredAsParallelCapable(),
                parallel.getName(), parallel.getParent(), parallel.loadClass("java.util.List"));
        parallel.packages();
    }

    static void badDefinitions() throws Exception {
        byte[] file = ClassFiles.read(Plugin.class);
        ClassFiles loader = new ClassFiles();
        Report.result("wrong name", () -> loader.define("Other", file, 0, file.length));
        Report.result("slashes", () -> loader.define("outside/Plugin", file, 0, file.length));
        Report.message("reserved", () -> loader.define("java.lang.Evil", file, 0, file.length));
        byte[] reserved = ClassFiles.edited(Plugin.class, "outside/Plugin", "java/io/Plugin");
        Report.result("reserved inside", () -> loader.define(null, reserved, 0, reserved.length));
        Report.result("cut", () -> loader.define(null, file, 0, file.length - 1));
        Report.result("empty", () -> loader.define(null, file, 0, 0));
        Report.result("past the end", () -> loader.define(null, file, 1, file.length));
        Report.result("negative", () -> loader.define(null, file, 0, -1));
        Report.result("no bytes", () -> loader.define(null, null, 0, 0));
        Report.result("unnamed", () -> loader.define(null, file, 0, file.length));
        Report.result("twice", () -> loader.define(null, file, 0, file.length));
        for (String name : new String[] {"[I", "", "int", null}) {
            Report.result("loadClass", () -> loader.loadClass(name));
        }
        ClassLoader liar = new ClassLoader() {
            @Override
            public Class<?> loadClass(String name) {
                return name.equals("Nothing") ? null : String.class;
            }
        };
        Report.result("null", () -> Class.forName("Nothing", true, liar));
        Report.result("another class", () -> Class.forName("Something", true, liar));
    }

    static void assertions() throws Exception {
        for (int rules = 0; rules < 5; rules++) {
            ClassFiles loader = new ClassFiles().with(Plugin.class);
            loader.setDefaultAssertionStatus(rules > 0);
            if (rules > 1) {
                loader.setPackageAssertionStatus("outside", false);
            }
            if (rules > 2) {
                loader.setClassAssertionStatus("outside.Plugin", true);
            }
            if (rules > 3) {
                loader.clearAssertionStatus();
            }
            ((Runnable) make(loader.copyOf(Plugin.class))).run();
        }
    }

    public static void main(String[] args) throws Exception {
        ClassLoader system = ClassLoader.getSystemClassLoader();
        Report.line(system == UserLoaders.class.getClassLoader(), system.getName(),
                system.getParent() == ClassLoader.getPlatformClassLoader(),
                system == Thread.currentThread().getContextClassLoader(),
                system.getParent().getParent(), system.getDefinedPackage("outside"),
                new Plugin().getClass().getName(), system.getDefinedPackage("outside"));
        Report.result("platform", () -> system.getParent().loadClass("UserLoaders"));
        nameSpaces();
        badDefinitions();
        assertions();
    }
}
