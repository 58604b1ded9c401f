/** try-with-resources: the order of closing, and which exception wins. */
public class Resources {
    static final StringBuilder events = new StringBuilder();
    static int failing;

    static void event(String name, int bit) throws Exception {
        events.append(name).append(' ');
        if ((failing & bit) != 0) {
            throw new Exception(name);
        }
    }

    static class Resource implements AutoCloseable {
        final String name;
        final int bit;

        Resource(String name, int bit) throws Exception {
            this.name = name;
            this.bit = bit;
            event("open-" + name, bit);
        }

        @Override
        public void close() {
            try {
                event("close-" + name, bit << 1);
            } catch (Exception failure) {
                throw new IllegalStateException(failure.getMessage(), failure);
            }
        }
    }

    static String use() throws Exception {
        try (Resource a = new Resource("a", 1);
                Resource absent = null;
                Resource b = new Resource("b", 4)) {
            event("body", 16);
            return a.name + absent + b.name;
        } finally {
            events.append("finally ");
        }
    }

    public static void main(String[] args) throws Exception {
        for (failing = 0; failing < 32; failing++) {
            events.setLength(0);
            try {
                String result = use();
                events.append("gives ").append(result);
            } catch (Exception failure) {
                events.append("throws ").append(failure.getMessage());
                for (Throwable suppressed : failure.getSuppressed()) {
                    events.append(" +").append(suppressed.getCause().getMessage());
                }
            }
            System.out.println(events);
        }

        failing = 0;
        events.setLength(0);
        for (int i = 0; i < 5; i++) {
            Resource existing = new Resource("r" + i, 0);
            try (existing) {
                if (i == 0) {
                    continue;
                } else if (i == 2) {
                    break;
                }
                events.append("used ");
            }
        }
        System.out.println(events);
    }
}
