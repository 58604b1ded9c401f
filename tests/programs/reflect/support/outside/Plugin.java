package outside;

/** A provider that the tests copy into jars and folders. */
public class Plugin implements Runnable {
    @Override
    public void run() {
        boolean asserts = false;
        assert asserts = true;
        System.out.println("plugin runs, asserts " + asserts);
    }

    /** Fails when it is made. */
    public static class Broken extends Plugin {
        public Broken() {
            throw new IllegalStateException();
        }
    }

    /** Has no constructor that a service loader could use. */
    public static class Demanding extends Plugin {
        public Demanding(int argument) {}
    }

    /** A second sound provider. */
    public static class Second extends Plugin {}
}
