import java.util.ArrayDeque;
import java.util.Deque;
import javax.realtime.WaitFreeWriteQueue;
import takt.Application;
import takt.Budget;
import takt.CommonDirectory;
import takt.PeriodicThread;

/** Draws 25 frames a second from the controller's readings, and keeps as many as it can afford. */
public final class Player extends PeriodicThread {
    private static final long PERIOD_NANOS = 40_000_000;
    private static final int WIDTH = 320;
    private static final int HEIGHT = 240;

    private final Deque<byte[][]> replay = new ArrayDeque<>();
    private volatile double speed;
    private long replayFrames;

    private Player() {
        super("frames", PERIOD_NANOS);
        setPriority(7);
    }

    public static void main(String[] args) throws InterruptedException {
        Player player = new Player();
        Application.onBudgetChange(
                budget -> {
                    player.fit(budget);
                    System.out.println("player: my budget is now " + budget);
                });
        player.fit(Application.currentBudget());
        WaitFreeWriteQueue queue = (WaitFreeWriteQueue) CommonDirectory.await(Reading.QUEUE_NAME);
        player.start();
        int received = 0;
        for (Reading each; !(each = (Reading) queue.read()).isLast; received++) {
            player.speed = each.speed;
        }
        player.finish();
        player.join();
        System.out.printf(
                "player: %d frames, %d readings received, last speed %.0f%n",
                player.jobs(), received, player.speed);
    }

    /** An eighth of the heap leaves a copying collector room to work. */
    private synchronized void fit(Budget budget) {
        replayFrames = budget.memory() / 8 / (WIDTH * HEIGHT);
        dropOldFrames();
    }

    private void dropOldFrames() {
        while (replay.size() > replayFrames) {
            replay.removeFirst();
        }
    }

    @Override
    protected void job() {
        byte[][] frame = new byte[HEIGHT][WIDTH];
        int needle = Math.floorMod((int) speed / 10, WIDTH);
        for (byte[] row : frame) {
            row[needle] = 1;
        }
        synchronized (this) {
            replay.addLast(frame);
            dropOldFrames();
        }
    }
}
