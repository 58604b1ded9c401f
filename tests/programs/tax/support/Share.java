import takt.Memory;

/** Who has done the collector's work since this was made. */
final class Share {
    private final long cycles = Memory.cycles();
    private final long work = Memory.workNanos();
    private final long mutatorWork = Memory.mutatorWorkNanos();

    double ofMutators() {
        Expect.that("at least two cycles have run", Memory.cycles() - cycles >= 2);
        return (double) (Memory.mutatorWorkNanos() - mutatorWork) / (Memory.workNanos() - work);
    }
}
