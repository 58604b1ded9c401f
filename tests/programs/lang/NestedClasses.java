import java.util.function.IntSupplier;

/** Inner, local and anonymous classes, and nestmates' access to each other's private members. */
public class NestedClasses {
    private static long sharedSecret = 5;
    private int secret;

    private NestedClasses(int secret) {
        this.secret = secret;
    }

    private int reveal() {
        return secret;
    }

    private static final class Vault {
        private static String label = "vault";
        private double amount = 1.5;

        private Vault() {}

        private static long spend() {
            return sharedSecret--;
        }
    }

    class Inner {
        static int made;
        private int secret = ++made * 100;

        class Innermost {
            int sum() {
                return secret++ + NestedClasses.this.secret++ + reveal() + (int) Vault.spend();
            }
        }
    }

    static class Outsider extends Inner {
        Outsider(NestedClasses outer) {
            outer.super();
        }
    }

    abstract static class Eager {
        final String seen;

        Eager(int argument) {
            seen = argument + describe();
        }

        abstract String describe();
    }

    IntSupplier counter(int start, long step, String[] log) {
        class Counter implements IntSupplier {
            private int value = start;

            @Override
            public int getAsInt() {
                log[0] += value + " ";
                return value += (int) step + secret;
            }

            Counter fresh() {
                return new Counter();
            }
        }
        return new Counter().fresh();
    }

    public static void main(String[] args) {
        NestedClasses outer = new NestedClasses(7);
        Inner inner = outer.new Inner();
        Inner.Innermost innermost = inner.new Innermost();
        Show.values("inner", innermost.sum(), innermost.sum(), inner.secret, outer.secret);
        Show.values("subclass of inner", new Outsider(outer).new Innermost().sum(), Inner.made);
        Show.result("no outer instance", () -> new Outsider(null));

        Vault vault = new Vault();
        vault.amount *= Vault.spend();
        Vault.label += "!";
        Show.values("nestmates", vault.amount, Vault.label, sharedSecret);

        String[] log = {""};
        IntSupplier counter = outer.counter(3, 10, log);
        Show.values("local", counter.getAsInt(), counter.getAsInt(), log[0]);

        // Captured values are stored before the superclass's constructor runs.
        double captured = args.length + 2.5;
        var anonymous = new Eager(args.length == 0 ? 1 : 2) {
            int extra = 9;

            @Override
            String describe() {
                return " " + captured + " " + extra;
            }
        };
        Show.values("anonymous", anonymous.seen, anonymous.describe(), anonymous.extra);
        for (Object object : new Object[] {inner, innermost, counter, anonymous}) {
            Class<?> type = object.getClass();
            Show.values(type.getName(), type.getSimpleName(), type.getEnclosingClass().getName(),
                    type.getNestHost().getName());
        }
    }
}
