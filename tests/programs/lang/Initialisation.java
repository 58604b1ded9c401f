import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** What makes a class initialise, in what order, and what happens when its initialiser fails. */
public class Initialisation {
    static int say(String text) {
        System.out.println("  " + text);
        return text.length();
    }

    interface Plain {
        int PLAIN = say("Plain");
    }

    interface Top {
        int TOP = say("Top");

        default void top() {}
    }

    interface Middle extends Top {
        int MIDDLE = say("Middle");
    }

    interface Side {
        int SIDE = say("Side");

        default void side() {}
    }

    static class Base implements Plain {
        static int inherited = say("Base");
        int early = say("Base field");

        Base() {
            say("Base constructor sees " + late());
        }

        int late() {
            return -1;
        }
    }

    static class Derived extends Base implements Side, Middle {
        static final int CONSTANT = 42;
        static final String TEXT = "constant";
        int late = say("Derived field");

        static {
            say("Derived");
        }

        {
            say("Derived block");
        }

        Derived(int ignored) {
            say("Derived constructor");
        }

        @Override
        int late() {
            return late;
        }
    }

    interface Parent {
        int PARENT = say("Parent");

        default void parent() {}
    }

    interface Child extends Parent {
        int CHILD = say("Child");
    }

    static class Called {
        static int mark = say("Called");

        /** Short enough to be inlined, which must not skip the initialiser. */
        static int one() {
            return 1;
        }
    }

    static class Written {
        static int value = say("Written");
    }

    static class Made {
        static int mark = say("Made");
    }

    static class Named {
        static int mark = say("Named");
    }

    static class Ping {
        static int before = 1;
        static int seen = Pong.seen + 10;
        static int after = 2;
    }

    static class Pong {
        static int seen = Ping.before * 100 + Ping.after;
    }

    static int shared = 1;

    static class Meddler {
        static int value = shared = 50;
    }

    static class Failing {
        static int value = read() + 1 / (say("Failing") - 7);

        /** This runs once while the class is being initialised, and must fail ever after. */
        static int read() {
            return value;
        }
    }

    static class FailingChild extends Failing {
        static int mark = say("FailingChild");
    }

    static class Fatal {
        static int value = fail();

        static int fail() {
            throw new AssertionError(say("Fatal"));
        }
    }

    static int readFailing() {
        return Failing.value;
    }

    static void passiveUses() throws ClassNotFoundException {
        Object nothing = null;
        Show.values("passive", Derived.CONSTANT, Derived.TEXT, Derived.class.getName(),
                new Derived[2].length, new Derived[1][1].length, nothing instanceof Derived,
                (Derived) nothing, (Object) "" instanceof Derived);
        IntSupplier method = Called::one;
        Supplier<Made> constructor = Made::new;
        Class.forName("Initialisation$Named", false, Initialisation.class.getClassLoader());
        for (int i = 0; i < 3; i++) {
            Show.values("turn " + i, i == 2 ? method.getAsInt() + Called.one() : 0);
        }
        Show.values("constructor reference", constructor.get() != null);
        Show.values("by name", Class.forName("Initialisation$Named").getSimpleName());
    }

    static void failures() {
        try {
            readFailing();
        } catch (ExceptionInInitializerError error) {
            Show.values("first use", error.getMessage(), error.getCause());
        }
        Show.message("same place", Initialisation::readFailing);
        Show.message("method that ran before", () -> Failing.read());
        Show.message("write", () -> Failing.value = 1);
        Show.message("new", () -> new Failing());
        Show.outcome("subclass", () -> say("" + FailingChild.mark));
        Show.outcome("subclass again", () -> new FailingChild());
        Show.message("error", () -> say("" + Fatal.value));
        Show.message("error again", () -> say("" + Fatal.value));
    }

    public static void main(String[] args) throws ClassNotFoundException {
        passiveUses();
        Show.values("inherited static", Derived.inherited);
        Show.values("new", new Derived(say("argument")).late());
        Show.values("interface fields", Derived.MIDDLE, Derived.PLAIN, Child.CHILD);
        Written.value = say("value first");
        Show.values("written", Written.value);
        Show.values("cycle", Ping.seen, Pong.seen, Ping.after);
        Show.values("operand kept", shared + Meddler.value + shared);
        failures();
    }
}
