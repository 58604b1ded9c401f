import java.util.BitSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.*;

/** The atomic classes lose no update, and field updaters reach only what they may. */
public class AtomicValues {
    volatile int count;
    volatile long wide;
    volatile String text = "";
    int plain;
    static volatile int shared;

    static final AtomicIntegerFieldUpdater<AtomicValues> COUNT =
            AtomicIntegerFieldUpdater.newUpdater(AtomicValues.class, "count");
    static final AtomicLongFieldUpdater<AtomicValues> WIDE =
            AtomicLongFieldUpdater.newUpdater(AtomicValues.class, "wide");
    static final AtomicReferenceFieldUpdater<AtomicValues, String> TEXT =
            AtomicReferenceFieldUpdater.newUpdater(AtomicValues.class, String.class, "text");

    static void contention() throws InterruptedException {
        AtomicValues fields = new AtomicValues();
        AtomicInteger small = new AtomicInteger(Integer.MAX_VALUE);
        AtomicLong large = new AtomicLong();
        AtomicReference<Long> boxed = new AtomicReference<>(0L);
        AtomicLongArray longs = new AtomicLongArray(3);
        AtomicReferenceArray<Integer> boxes = new AtomicReferenceArray<>(new Integer[] {0, 0});
        AtomicStampedReference<String> stamped = new AtomicStampedReference<>("s", 0);
        LongAdder adder = new LongAdder();
        DoubleAdder halves = new DoubleAdder();
        LongAccumulator largest = new LongAccumulator(Math::max, -1);
        Run.together(4, index -> {
            for (int i = 0; i < 4000; i++) {
                small.incrementAndGet();
                large.updateAndGet(value -> value + 0x1_0000_0001L);
                boxed.accumulateAndGet(2L, Long::sum);
                longs.getAndAdd(i % 3, -1L << 31);
                boxes.getAndUpdate(i % 2, value -> value + 1);
                adder.increment();
                halves.add(0.5);
                largest.accumulate(i * index);
                COUNT.decrementAndGet(fields);
                WIDE.addAndGet(fields, 1L << 32);
                int stamp = stamped.getStamp();
                while (!stamped.compareAndSet("s", "s", stamp, stamp + 1)) {
                    stamp = stamped.getStamp();
                }
            }
        });
        System.out.println(small + " " + large + " " + boxed + " " + longs + " " + boxes);
        System.out.println(adder.sumThenReset() + " " + adder + " " + halves + " " + largest + " "
                + fields.count + " " + fields.wide + " " + stamped.getStamp());
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    static void guards() {
        for (String name : new String[] {"plain", "wide", "absent", "shared"}) {
            Run.show(name, () -> AtomicIntegerFieldUpdater.newUpdater(AtomicValues.class, name));
        }
        Run.show("private", () ->
                AtomicIntegerFieldUpdater.newUpdater(AtomicInteger.class, "value"));
        Run.show("wrong type", () ->
                AtomicReferenceFieldUpdater.newUpdater(AtomicValues.class, Object.class, "text"));
        Run.show("null receiver", () -> COUNT.get(null));
        Run.show("wrong receiver", () -> ((AtomicIntegerFieldUpdater) COUNT).get("text"));
        AtomicValues fields = new AtomicValues();
        Run.attempt("wrong value", () -> ((AtomicReferenceFieldUpdater) TEXT).set(fields, 1));
        System.out.println(TEXT.updateAndGet(fields, text -> text + "x") + fields.text);
        Run.show("below", () -> new AtomicIntegerArray(2).get(-1));
        Run.show("above", () -> new AtomicLongArray(2).compareAndSet(2, 0, 1));
    }

    static void random() {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        BitSet seen = new BitSet();
        for (int i = 0; i < 2000; i++) {
            seen.set(random.nextInt(5, 9));
            seen.set((int) random.nextLong(3));
            seen.set((int) random.nextDouble(20, 22));
        }
        System.out.println(seen);
        Run.attempt("seed", () -> random.setSeed(1));
        Run.show("empty range", () -> random.nextInt(3, 3));
    }

    public static void main(String[] args) throws Exception {
        contention();
        guards();
        random();
        AtomicBoolean flag = new AtomicBoolean();
        AtomicInteger number = new AtomicInteger(5);
        AtomicMarkableReference<String> marked = new AtomicMarkableReference<>("a", false);
        System.out.println(flag.getAndSet(true) + " " + flag.compareAndSet(false, true) + " "
                + number.compareAndExchange(4, 9) + " " + number.compareAndExchange(5, 7) + " "
                + number.getAndAccumulate(3, (left, right) -> left - right) + " " + number + " "
                + marked.attemptMark("b", true) + " " + marked.attemptMark("a", true) + " "
                + marked.isMarked());
    }
}
