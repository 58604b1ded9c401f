import java.io.IOException;

/** try, catch and finally in every arrangement, and the locals that a handler must see. */
public class Handlers {
    enum Exit { FALL, RETURN, BREAK, CONTINUE, THROW, ERROR }

    static final StringBuilder path = new StringBuilder();

    static void raise(Exit exit) {
        if (exit == Exit.THROW) {
            throw new IllegalStateException();
        }
        if (exit == Exit.ERROR) {
            throw new AssertionError();
        }
    }

    static int nested(Exit body, Exit handler, Exit cleanup) {
        int value = 1;
        for (int turn = 0; turn < 2; turn++) {
            try {
                try {
                    path.append('t');
                    value += 10;
                    raise(body);
                    if (body == Exit.RETURN) {
                        return value;
                    } else if (body == Exit.BREAK) {
                        break;
                    } else if (body == Exit.CONTINUE) {
                        continue;
                    }
                } catch (IllegalStateException caught) {
                    path.append('c');
                    value += 100;
                    raise(handler);
                    if (handler == Exit.RETURN) {
                        return -value;
                    }
                } finally {
                    path.append('f');
                    value *= 2;
                    raise(cleanup);
                    if (cleanup == Exit.RETURN) {
                        return value + 5;
                    } else if (cleanup == Exit.CONTINUE) {
                        continue;
                    }
                }
                path.append('n');
            } catch (RuntimeException outer) {
                path.append('C');
            } finally {
                path.append('F');
                value++;
            }
        }
        return value;
    }

    static void allExits() {
        for (Exit body : Exit.values()) {
            for (Exit cleanup : Exit.values()) {
                path.setLength(0);
                for (Exit handler : new Exit[] {Exit.FALL, Exit.RETURN, Exit.THROW}) {
                    try {
                        int value = nested(body, handler, cleanup);
                        path.append(value).append(' ');
                    } catch (AssertionError escaped) {
                        path.append("! ");
                    }
                }
                System.out.println(body + "/" + cleanup + ": " + path);
            }
        }
    }

    /** Each statement can fail, and must then leave its variable as it was. */
    static void progress(int[] array, int divisor, Object object, Handlers holder) {
        int stage = 0;
        int i = -1;
        long wide = -1;
        double real = -1;
        String text = "unset";
        try {
            stage = 1;
            i = array[stage];
            stage++;
            wide = 100L / divisor;
            stage = 3;
            real = wide + 0.5;
            text = (String) object;
            stage += 1;
            i = holder.field + (stage = 5);
            array = new int[divisor];
            i = array[stage++];
            stage = 7;
        } catch (RuntimeException failure) {
            text += " " + failure.getClass().getSimpleName();
        }
        Show.values("progress", stage, i, wide, real, text, array == null ? -1 : array.length);
    }

    int field = 40;

    /** The same slots hold other types in the handler than in the body. */
    static String reusedSlots(int n) {
        try {
            long a = n * 3L;
            int[] b = new int[n];
            return "length " + (a + b.length);
        } catch (NegativeArraySizeException negative) {
            String a = "negative";
            double b = n;
            return a + b;
        }
    }

    static void throwKind(int kind) throws IOException {
        switch (kind) {
            case 0 -> throw new IOException("io");
            case 1 -> throw new NumberFormatException("number");
            case 2 -> throw new IllegalArgumentException("argument");
            case 3 -> throw new ArrayStoreException("store");
            case 4 -> throw null;
            default -> throw new LinkageError("linkage");
        }
    }

    static String select(int kind) throws IOException {
        try {
            throwKind(kind);
            return "nothing";
        } catch (NumberFormatException first) {
            return "subclass";
        } catch (IllegalArgumentException | ArrayStoreException several) {
            return "one of two: " + several.getMessage();
        } catch (Exception other) {
            throw other;
        }
    }

    static int unwind(int depth, RuntimeException toThrow) {
        long mine = depth * 1_000_000_007L;
        try {
            if (depth == 0) {
                throw toThrow;
            }
            return unwind(depth - 1, toThrow) + 1;
        } catch (UnsupportedOperationException caught) {
            if (depth % 50 != 49) {
                throw caught;
            }
            return caught == toThrow ? (int) mine : 0;
        }
    }

    static int retries() {
        int attempts = 0;
        while (true) {
            try {
                return 100 / (attempts++ / 5) + attempts;
            } catch (ArithmeticException again) {
                attempts++;
            }
        }
    }

    static synchronized void failLocked(Object lock) {
        synchronized (lock) {
            synchronized (lock) {
                raise(Exit.THROW);
            }
        }
    }

    public static void main(String[] args) {
        allExits();
        int[] pair = {1, 2};
        progress(null, 1, "s", null);
        progress(new int[1], 1, "s", null);
        progress(pair, 0, "s", null);
        progress(pair, 1, 1, null);
        progress(pair, 1, "s", null);
        for (int divisor : new int[] {-1, 5, 6}) {
            progress(pair, divisor, "s", new Handlers());
        }
        Show.values("reused slots", reusedSlots(2), reusedSlots(-2));
        for (int i = 0; i < 6; i++) {
            int kind = i;
            Show.result("select " + kind, () -> select(kind));
        }
        Show.values("unwind", unwind(120, new UnsupportedOperationException()), retries());
        Show.result("unwind all", () -> unwind(120, new IllegalStateException()));
        Show.outcome("locked", () -> failLocked(pair));
        Show.values("released", Thread.holdsLock(pair), Thread.holdsLock(Handlers.class));
    }
}
