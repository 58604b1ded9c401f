// oracle: none
// takt: --deny=all
import takt.NoNonCriticalMemoryException;

/** Where a region begins and ends. Everything is denied, so a probe tells inside from outside. */
public class RegionExtent {
    static final IllegalStateException OTHER = new IllegalStateException();
    static volatile boolean go;
    static volatile boolean done;

    public static void main(String[] args) throws InterruptedException {
        coversCallees();
        isPerThread();
        nests();
        nestsThroughRecursion();
        for (int way = 0; way < 7; way++) {
            try {
                endsHoweverItIsLeft(way);
            } catch (IllegalStateException | ArithmeticException expected) {
                Check.that(way == 3 || way == 4, "only two ways throw");
            }
            outside("after the method");
        }
        endsAtStackOverflow();
        handlerAndFinallyLieOutside();
        handlerOfAnInnerTryLiesInside();
        isEnteredByALoopsBackEdge();
    }

    static void inside(String where) {
        Check.that(Probe.isDenied(), where);
    }

    static void outside(String where) {
        Check.that(!Probe.isDenied(), where);
    }

    static void unexpected() {
        Check.that(false, "the probe catches its own denial");
    }

    static boolean deniedAtDepth(int depth) {
        return depth == 0 ? Probe.isDenied() : deniedAtDepth(depth - 1);
    }

    static void coversCallees() {
        for (int round = 0; round < 2; round++) {
            Check.that(!deniedAtDepth(50), "the callee is critical when called from outside");
            try {
                Check.that(deniedAtDepth(50), "and non-critical when called from inside");
            } catch (NoNonCriticalMemoryException denied) {
                unexpected();
            }
        }
    }

    static void isPerThread() throws InterruptedException {
        Thread other = Pace.start(Thread.NORM_PRIORITY, () -> {
            while (!go) {
                Thread.yield();
            }
            outside("another thread, meanwhile");
            done = true;
        });
        try {
            go = true;
            other.join();
            inside("this thread, after waiting");
        } catch (NoNonCriticalMemoryException denied) {
            unexpected();
        }
        Check.that(done, "the other thread ran");
    }

    static void nests() {
        try {
            try {
                inside("the inner region");
            } catch (NoNonCriticalMemoryException denied) {
                unexpected();
            }
            inside("the outer region, after the inner");
            try {
                Probe.sink = new Object();
            } catch (NoNonCriticalMemoryException denied) {
                inside("the inner handler is in the outer region");
            }
            inside("the outer region, after a denial in the inner");
        } catch (NoNonCriticalMemoryException denied) {
            unexpected();
        }
        outside("after both");
    }

    static void nestsThroughRecursion() {
        recurse(20);
        outside("after the outermost call");
    }

    static void recurse(int depth) {
        try {
            if (depth > 0) {
                recurse(depth - 1);
            }
            inside("after an inner call has left its own region");
        } catch (NoNonCriticalMemoryException denied) {
            unexpected();
        }
    }

    static int endsHoweverItIsLeft(int way) {
        for (int round = 0; round < 2; round++) {
            outside("at the head of the loop");
            block:
            try {
                inside("before leaving");
                switch (way) {
                    case 0:
                        return 0;
                    case 1:
                        continue;
                    case 2:
                        break block;
                    case 3:
                        throw OTHER;
                    case 4:
                        return 1 / (way - 4);
                    case 5:
                        Probe.sink = new Object();
                        break;
                    default:
                }
                inside("after the gaps that the jumps leave in the range");
            } catch (NoNonCriticalMemoryException denied) {
                Check.equal(5, way, "the way that is denied");
            }
            outside("after the try");
        }
        return way;
    }

    static void endsAtStackOverflow() {
        try {
            recurse(Integer.MAX_VALUE);
            Check.that(false, "the stack overflows");
        } catch (StackOverflowError expected) {
            outside("after a stack overflow");
        }
    }

    static void handlerAndFinallyLieOutside() {
        for (int way = 0; way < 4; way++) {
            try {
                leaveThroughFinally(way);
            } catch (ArithmeticException expected) {
                Check.equal(3, way, "the way that is not caught");
            }
        }
    }

    static int leaveThroughFinally(int way) {
        try {
            inside("the body");
            if (way == 0) {
                return 0;
            } else if (way == 1) {
                Probe.sink = new Object();
            } else if (way == 2) {
                throw OTHER;
            }
            return 1 / (way - 3);
        } catch (NoNonCriticalMemoryException denied) {
            outside("its handler");
        } catch (IllegalStateException other) {
            outside("another handler of the same try");
        } finally {
            outside("its finally");
        }
        return way;
    }

    static void handlerOfAnInnerTryLiesInside() {
        try {
            try {
                throw OTHER;
            } catch (IllegalStateException other) {
                inside("an inner handler");
            } finally {
                inside("an inner finally");
            }
        } catch (NoNonCriticalMemoryException denied) {
            unexpected();
        }
    }

    static void isEnteredByALoopsBackEdge() {
        int denials = 0;
        do {
            try {
                Probe.sink = new Object();
                break;
            } catch (NoNonCriticalMemoryException denied) {
                denials++;
            }
        } while (denials < 3);
        Check.equal(3, denials, "denials of a retry loop");
    }
}
