import takt.Memory;

/**
 * Runs a planned task set. The arguments are the time to run for, the live bytes and their shape,
 * and then for each task: name, shape, period, wcet, deadline, alloc, non-critical bytes, its
 * consumer's period or 0, and priority. Times are in nanoseconds.
 *
 * <p>It prints each task's worst response time, as a JSON array.
 */
public final class Planned {
    private static final int FIRST_TASK = 3;
    private static final int WORDS_PER_TASK = 9;
    private static final int MOST_SURVIVORS = 200;

    private static Object liveData;

    private Planned() {}

    public static void main(String[] words) throws InterruptedException {
        long duration = Long.parseLong(words[0]);
        int live = Integer.parseInt(words[1]);
        Shape liveShape = Shape.valueOf(words[2]);
        PlannedTask[] tasks = new PlannedTask[(words.length - FIRST_TASK) / WORDS_PER_TASK];
        int survivors = Math.max(1, Math.min(MOST_SURVIVORS, live / 40 / tasks.length));
        Thread.currentThread().setPriority(Thread.MIN_PRIORITY);
        for (int i = 0; i < tasks.length; i++) {
            tasks[i] = parse(words, FIRST_TASK + i * WORDS_PER_TASK, survivors);
            live -= tasks[i].liveBytes();
            calibrateUndisturbed(tasks[i]);
        }
        liveData = liveShape.allocate(live);

        // Releasing all at once is the worst case.
        long release = System.nanoTime() + 20_000_000;
        for (PlannedTask task : tasks) {
            task.setFirstRelease(release);
            task.start();
        }
        Thread.sleep((release + duration - System.nanoTime()) / 1_000_000);
        report(tasks);
    }

    private static PlannedTask parse(String[] words, int at, int survivors) {
        PlannedTask task = new PlannedTask(words[at], Long.parseLong(words[at + 2]),
                Long.parseLong(words[at + 3]), Integer.parseInt(words[at + 5]),
                Integer.parseInt(words[at + 6]), Shape.valueOf(words[at + 1]), survivors,
                Long.parseLong(words[at + 7]));
        task.setDeadline(Long.parseLong(words[at + 4]));
        task.setPriority(Integer.parseInt(words[at + 8]));
        return task;
    }

    private static void calibrateUndisturbed(PlannedTask task) throws InterruptedException {
        while (true) {
            long work = Memory.workNanos();
            task.calibrate();
            if (Memory.workNanos() == work) {
                return;
            }
            Thread.sleep(task.periodNanos() / 1_000_000 + 1);
        }
    }

    private static void report(PlannedTask[] tasks) throws InterruptedException {
        for (PlannedTask task : tasks) {
            task.finish();
        }
        StringBuilder responses = new StringBuilder();
        for (PlannedTask task : tasks) {
            task.join();
            responses.append(responses.length() == 0 ? '[' : ',').append(task.worstResponseNanos());
        }
        System.out.println(responses.append(']'));
    }
}
