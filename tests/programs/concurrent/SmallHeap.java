// takt: -Xmx256k
import java.util.Queue;
import java.util.concurrent.*;

/** Long-lived objects do not collect what has passed through them. */
public class SmallHeap {
    static final int ROUNDS = 20_000;

    public static void main(String[] args) throws Exception {
        CompletableFuture<Object> never = new CompletableFuture<>();
        Queue<String> queue = new ConcurrentLinkedQueue<>();
        queue.add("stays in front");
        ScheduledThreadPoolExecutor pool = new ScheduledThreadPoolExecutor(1);
        pool.setRemoveOnCancelPolicy(true);
        int completed = 0;
        for (int i = 0; i < ROUNDS; i++) {
            CompletableFuture<Object> soon = new CompletableFuture<>();
            Future<Object> either = CompletableFuture.anyOf(never, soon);
            soon.complete(i);
            completed += either.isDone() ? 1 : 0;
            queue.add("passes");
            queue.remove("passes");
            new ThreadLocal<String>().set("dropped");
            if (i % 4 == 0) {
                pool.schedule(() -> {}, 1, TimeUnit.DAYS).cancel(false);
            }
        }
        pool.shutdown();
        System.out.println(completed + " " + never.isDone() + " " + queue + " " + pool.getQueue());
    }
}
