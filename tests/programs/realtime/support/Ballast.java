import takt.Memory;

/** Live data that gives each collection a chosen amount of work. */
final class Ballast {
    private record Node(Node next) {}

    private static Node first;

    private Ballast() {}

    /** Grows until a collection takes at most {@code tolerance} less than {@code nanos}. */
    static long growTo(long nanos, long tolerance) {
        long empty = collect();
        int nodes = add(1000);
        for (long work = collect(); ; work = collect()) {
            if (work >= nanos - tolerance) {
                return work;
            }
            double nanosPerNode = (double) (work - empty) / nodes;
            nodes += add(1 + (int) ((nanos - tolerance - work) / nanosPerNode * 0.8));
        }
    }

    private static int add(int nodes) {
        for (int i = 0; i < nodes; i++) {
            first = new Node(first);
        }
        return nodes;
    }

    /** The first may have objects to move. */
    private static long collect() {
        System.gc();
        long before = Memory.workNanos();
        System.gc();
        return Memory.workNanos() - before;
    }
}
