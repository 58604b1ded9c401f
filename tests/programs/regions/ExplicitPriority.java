// oracle: none
// takt: --deny=all
import takt.Memory;
import takt.NoNonCriticalMemoryException;

/** Memory.setPriority and Memory.critical, inside regions and without any. */
public class ExplicitPriority {
    public static void main(String[] args) throws InterruptedException {
        setPriorityNeedsNoRegion();
        priorityEndsWithItsRegion();
        eachRegionOfAMethodHasItsOwnPriority();
        criticalBlockInsideARegion();
        criticalBlockBySetPriority(args.length);
        newThreadStartsCritical();
        badArgumentsChangeNothing();
    }

    static void setPriorityNeedsNoRegion() {
        Check.equal(Memory.CRITICAL, Memory.setPriority(Memory.LOW), "the priority at first");
        Check.that(Probe.denial() instanceof NoNonCriticalMemoryException, "takt's class");
        Check.equal(Memory.LOW, Memory.setPriority(Memory.CRITICAL), "the priority replaced");
        Check.that(!Probe.isDenied(), "critical again");
    }

    static void priorityEndsWithItsRegion() {
        Log log = new Log(0);
        try {
            Check.equal(Memory.HIGH, Memory.priority(), "on entering");
            Memory.setPriority(Memory.MEDIUM);
            Check.that(Probe.denial() instanceof portable.NoNonCriticalMemoryException, "class");
            Check.that(!log.add(Memory.LOW), "a callee's region is denied");
            Check.equal(Memory.MEDIUM, Memory.priority(), "after a callee's region");
            try {
                Memory.setPriority(Memory.LOW);
            } catch (NoNonCriticalMemoryException denied) {
                Check.that(false, "setPriority is not denied");
            }
            Check.equal(Memory.MEDIUM, Memory.priority(), "after an inner region");
        } catch (portable.NoNonCriticalMemoryException denied) {
            Check.that(false, "the probe catches its own denial");
        }
        Check.equal(Memory.CRITICAL, Memory.priority(), "after leaving");
    }

    static void eachRegionOfAMethodHasItsOwnPriority() {
        try {
            try {
                for (int round = 0; round < 2; round++) {
                    Memory.setPriority(Memory.CRITICAL);
                    try {
                        Check.equal(Memory.HIGH, Memory.priority(), "on entering, each time");
                        Memory.setPriority(Memory.LOW);
                        try {
                            Probe.sink = new Object();
                        } catch (NoNonCriticalMemoryException denied) {
                            Check.equal(Memory.LOW, Memory.priority(), "in the innermost handler");
                            Probe.sink = new Object();
                        }
                    } catch (NoNonCriticalMemoryException denied) {
                        Check.equal(Memory.CRITICAL, Memory.priority(), "in the next handler");
                    }
                }
            } catch (NoNonCriticalMemoryException denied) {
                Check.that(false, "a critical allocation is not denied");
            }
            Check.equal(Memory.HIGH, Memory.priority(), "in the outermost region");
        } catch (NoNonCriticalMemoryException denied) {
            Check.that(false, "nothing reaches the outermost handler");
        }
    }

    static void criticalBlockInsideARegion() {
        try {
            Memory.critical(() -> {
                Check.that(!Probe.isDenied(), "in the block");
                Check.that(!new Log(0).add(), "a region in the block");
                Check.that(!Probe.isDenied(), "in the block, after that region");
            });
            Check.that(Probe.denial() instanceof portable.NoNonCriticalMemoryException, "after");
            try {
                Memory.critical(() -> {
                    throw new IllegalStateException();
                });
            } catch (IllegalStateException expected) {
                Check.that(Probe.isDenied(), "after a block that throws");
            }
        } catch (portable.NoNonCriticalMemoryException denied) {
            Check.that(false, "the block is not denied");
        }
    }

    /** A lambda that captures is itself an allocation, so such a block uses setPriority. */
    static void criticalBlockBySetPriority(int captured) {
        try {
            int old = Memory.setPriority(Memory.CRITICAL);
            Probe.sink = new int[captured];
            Memory.setPriority(old);
            Check.that(Probe.isDenied(), "after the block");
        } catch (NoNonCriticalMemoryException denied) {
            Check.that(false, "the block is not denied");
        }
    }

    static void newThreadStartsCritical() throws InterruptedException {
        boolean[] critical = {false};
        Thread thread = new Thread(() -> critical[0] = !Probe.isDenied());
        try {
            thread.start();
        } catch (NoNonCriticalMemoryException denied) {
            Check.that(false, "starting a thread is not denied");
        }
        thread.join();
        Check.that(critical[0], "a thread started in a region is outside it");
    }

    static void badArgumentsChangeNothing() {
        Runnable[] calls = {
            () -> Memory.setPriority(-1), () -> Memory.setPriority(4), () -> Memory.declareLive(-1)
        };
        for (Runnable call : calls) {
            try {
                call.run();
                Check.that(false, "it is refused");
            } catch (IllegalArgumentException expected) {
                Check.equal(Memory.CRITICAL, Memory.priority(), "the priority");
            }
        }
    }
}
