import javax.realtime.CommonImmortal;
import javax.realtime.ImmortalMemory;
import javax.realtime.NoHeapRealtimeThread;
import javax.realtime.PeriodicParameters;
import javax.realtime.PriorityParameters;
import javax.realtime.RelativeTime;
import javax.realtime.WaitFreeWriteQueue;
import takt.CommonDirectory;

/** Holds a motor at its speed, 200 times a second, on a thread that no collector can delay. */
public final class Controller extends NoHeapRealtimeThread {
    private static final int PERIOD_MS = 5;
    private static final int STEPS = 400;
    private static final int CAPACITY = 64;
    private static final double WANTED_SPEED = 1500;

    private static final CommonImmortal COMMON = CommonImmortal.instance();
    private static final WaitFreeWriteQueue QUEUE =
            COMMON.create(() -> new WaitFreeWriteQueue(CAPACITY, COMMON));

    /** Enough for a full queue, the one that is being read, and the one that is being written. */
    private static final Reading[] READINGS = new Reading[CAPACITY + 2];

    private double speed;
    private double errorSum;
    private int sent;
    private int misses;

    private Controller() {
        super(
                new PriorityParameters(30),
                new PeriodicParameters(new RelativeTime(PERIOD_MS, 0)),
                ImmortalMemory.instance());
        setName("control");
    }

    public static void main(String[] args) throws Exception {
        for (int i = 0; i < READINGS.length; i++) {
            READINGS[i] = COMMON.create(Reading::new);
        }
        CommonDirectory.publish(Reading.QUEUE_NAME, QUEUE);
        Controller controller =
                (Controller) ImmortalMemory.instance().newInstance(Controller.class);
        controller.start();
        controller.join();
        while (QUEUE.isFull()) {
            Thread.sleep(PERIOD_MS);
        }
        int sent = controller.sent;
        controller.send(STEPS, true);
        System.out.printf(
                "controller: %d steps, %d deadlines missed, %d readings sent%n",
                STEPS, controller.misses, sent);
    }

    @Override
    public void run() {
        for (int step = 0; step < STEPS; step++) {
            double error = WANTED_SPEED - speed;
            errorSum += error;
            double drive = 0.8 * error + 0.05 * errorSum;
            speed += 0.1 * (drive - 0.2 * speed);
            send(step, false);
            if (!waitForNextPeriod()) {
                misses++;
            }
        }
    }

    /** A reading that finds the queue full is dropped: the controller never waits. */
    private void send(int step, boolean isLast) {
        Reading reading = READINGS[sent % READINGS.length];
        reading.step = step;
        reading.speed = speed;
        reading.isLast = isLast;
        if (QUEUE.write(reading)) {
            sent++;
        }
    }
}
