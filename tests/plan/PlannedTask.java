import takt.NoNonCriticalMemoryException;
import takt.PeriodicThread;

/** A periodic thread that takes all the time and memory that its row of the table allows. */
final class PlannedTask extends PeriodicThread {
    private static final int CALIBRATION_TURNS = 1000;

    /** Left unspent, for the calls around the work. */
    private static final int SPARE_TURNS = 12;

    private final long wcet;
    private final int alloc;
    private final int nonCritical;
    private final Shape shape;

    /** Each job replaces one, so that long-lived objects end up scattered over the heap. */
    private final Node[] survivors;

    /** What waits for the consumer, or else what the running job holds. */
    private final Object[] products;

    private final boolean hasConsumer;
    private Object optional;
    private int next;
    private int turns;

    PlannedTask(String name, long period, long wcet, int alloc, int nonCritical, Shape shape,
            int survivorCount, long consumerPeriod) {
        super(name, period);
        this.wcet = wcet;
        this.alloc = alloc;
        this.nonCritical = nonCritical;
        this.shape = shape;
        hasConsumer = consumerPeriod > 0;
        products = new Object[(int) Math.max(1, 2 * consumerPeriod / period)];
        survivors = new Node[survivorCount];
        for (int i = 0; i < survivorCount; i++) {
            survivors[i] = new Node(null);
        }
    }

    /** The live bytes of the tables above. */
    int liveBytes() {
        return survivors.length * (Node.BYTES + 4) + products.length * 4 + 32;
    }

    /**
     * Times the allocation, and fills the rest of the wcet with turns of a loop. A job that watched
     * the clock instead would hide any work that the collector made it do.
     */
    void calibrate() {
        long start = System.nanoTime();
        spin(CALIBRATION_TURNS);
        long spun = System.nanoTime();
        allocateCritical();
        optional = shape.allocate(nonCritical);
        long left = wcet - (System.nanoTime() - spun);
        optional = null;
        turns = (int) (left * CALIBRATION_TURNS / (spun - start)) - SPARE_TURNS;
    }

    @Override
    protected void job() {
        allocateCritical();
        try {
            optional = shape.allocate(nonCritical);
        } catch (NoNonCriticalMemoryException denied) {
            optional = null;
        }
        spin(turns);
        optional = null;
        if (!hasConsumer) {
            products[0] = null;
        }
    }

    private void allocateCritical() {
        if (alloc >= Node.BYTES) {
            next++;
            survivors[next % survivors.length] = new Node(null);
            products[next % products.length] = shape.allocate(alloc - Node.BYTES);
        }
    }

    private static void spin(int count) {
        for (int i = count; i > 0; i--) {
            // The virtual clock counts the loop's own bytecodes.
        }
    }
}
