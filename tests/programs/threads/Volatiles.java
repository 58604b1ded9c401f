import java.util.concurrent.atomic.AtomicInteger;

/** Volatile accesses are never torn, publish earlier writes, and have one order for all. */
public class Volatiles {
    static final class Flags {
        volatile int left;
        volatile int right;
        int leftSaw;
        int rightSaw;
    }

    static final class Message {
        int first;
        long second;
    }

    static volatile long wide;
    static volatile Message latest = new Message();
    static int faults;

    byte misaligner;
    volatile double real;

    static void tearing() throws InterruptedException {
        Volatiles holder = new Volatiles();
        Run.together(3, index -> {
            for (int i = 0; i < 100_000; i++) {
                if (index > 0) {
                    long pattern = (i & 0xffffL) * index * 0x1_0000_0001L;
                    wide = pattern;
                    holder.real = Double.longBitsToDouble(pattern);
                } else if (isTorn(wide) || isTorn(Double.doubleToRawLongBits(holder.real))) {
                    faults++;
                }
            }
        });
        System.out.println("torn " + faults);
    }

    static boolean isTorn(long bits) {
        return (int) (bits >>> 32) != (int) bits;
    }

    static void publication() throws InterruptedException {
        int last = 5000;
        Thread writer = Run.start(() -> {
            for (int i = 1; i <= last; i++) {
                Message message = new Message();
                message.first = i;
                message.second = -i;
                latest = message;
            }
        });
        int previous = 0;
        while (previous < last) {
            Message message = latest;
            faults += message.first < previous || message.second != -message.first ? 1 : 0;
            previous = message.first;
        }
        writer.join();
        System.out.println("stale " + faults);
    }

    /** Each side writes its flag and reads the other's; both cannot miss. */
    static void storeThenLoad() throws InterruptedException {
        Flags[] trials = new Flags[10_000];
        for (int i = 0; i < trials.length; i++) {
            trials[i] = new Flags();
        }
        AtomicInteger arrivals = new AtomicInteger();
        Run.together(2, side -> {
            for (int i = 0; i < trials.length; i++) {
                if (i % 50 == 0) {
                    arrivals.incrementAndGet();
                    while (arrivals.get() < 2 * (i / 50 + 1)) {
                        Thread.yield();
                    }
                }
                Flags flags = trials[i];
                if (side == 0) {
                    flags.left = 1;
                    flags.leftSaw = flags.right;
                } else {
                    flags.right = 1;
                    flags.rightSaw = flags.left;
                }
            }
        });
        for (Flags flags : trials) {
            faults += flags.leftSaw + flags.rightSaw == 0 ? 1 : 0;
        }
        System.out.println("reordered " + faults);
    }

    /** Writes to neighbouring narrow elements must not disturb each other. */
    static void neighbours() throws InterruptedException {
        byte[] bytes = new byte[4];
        char[] chars = new char[4];
        Run.together(4, index -> {
            for (int i = 0; i < 50_001; i++) {
                bytes[index]++;
                chars[index]++;
            }
        });
        for (int i = 0; i < 4; i++) {
            System.out.println("element " + bytes[i] + " " + (int) chars[i]);
        }
    }

    public static void main(String[] args) throws Exception {
        tearing();
        publication();
        storeThenLoad();
        neighbours();
    }
}
