package outside;

/** Has a member of each visibility. */
public class Guarded {
    public int open = 1;
    protected int inherited = 2;
    int local = 3;
    private int secret = 4;
    protected static int shared = 5;

    public Guarded() {}

    protected Guarded(int unused) {}

    public static Runnable unexported() {
        return new Unexported();
    }

    String packagePrivate() {
        return "outside";
    }

    static class Unexported implements Runnable {
        @Override
        public void run() {}
    }
}
