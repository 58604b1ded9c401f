/** Times a benchmark inside its process, so that the VM's start-up does not count. */
final class Bench {
    /** Returns a checksum of its results, which must be the same on every VM. */
    interface Work {
        long run() throws Exception;
    }

    private Bench() {}

    /** Prints the checksum and the time in microseconds. */
    static void time(Work work) throws Exception {
        long start = System.nanoTime();
        long checksum = work.run();
        long elapsed = System.nanoTime() - start;
        System.out.println(checksum + " " + elapsed / 1000);
    }
}
