/** What has happened since the rule began, in order. It keeps no reference to what it is given. */
final class Log {
    private static final char[] TEXT = new char[4096];
    private static int length;
    private static long start;

    private Log() {}

    static synchronized void restart() {
        length = 0;
        start = System.nanoTime();
    }

    /** Milliseconds since the rule began, to the nearest. */
    static long now() {
        return (System.nanoTime() - start + 500_000) / 1_000_000;
    }

    static synchronized void add(String event) {
        event.getChars(0, event.length(), TEXT, length);
        length += event.length();
        TEXT[length++] = ' ';
    }

    /** Adds "event@milliseconds". */
    static void at(Object event) {
        add(event + "@" + now());
    }

    /** Checks the events so far, and forgets them. */
    static synchronized void expect(String events) {
        Check.same(events, new String(TEXT, 0, length).trim());
        length = 0;
    }
}
