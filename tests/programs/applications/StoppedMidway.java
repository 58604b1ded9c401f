// oracle: none
// takt: --clock=virtual
import java.util.List;
import javax.realtime.CommonHeap;
import javax.realtime.WaitFreeReadQueue;
import javax.realtime.WaitFreeWriteQueue;
import takt.Application;
import takt.CommonDirectory;

/** The directory and the queues stay usable, wherever in them an application is stopped. */
public class StoppedMidway {
    static final int CAPACITY = 4;
    static final int MOMENTS = 120;
    static final int NANOS_PER_MOMENT = 30;

    public static void main(String[] args) throws Exception {
        Thread.currentThread().setPriority(Thread.MAX_PRIORITY);
        CommonHeap common = CommonHeap.instance();
        WaitFreeWriteQueue out = common.create(() -> new WaitFreeWriteQueue(CAPACITY, common));
        WaitFreeReadQueue in = common.create(() -> new WaitFreeReadQueue(CAPACITY, common, true));
        CommonDirectory.publish("out", out);
        CommonDirectory.publish("in", in);
        Counter ready = Counter.named("ready");
        WaitFreeWriteQueue single = common.create(() -> new WaitFreeWriteQueue(1, common));
        CommonDirectory.publish("single", single);
        startReader(single);
        for (int moment = 0; moment < MOMENTS; moment++) {
            for (String place : List.of("queues", "single", "directory")) {
                Application user = Apps.start(User.class, place);
                ready.take();
                user.awaitEnd(1000 + (long) moment * moment * NANOS_PER_MOMENT);
                Apps.stop(user);
            }
            checkQueues(out, in);
            checkDirectory();
            // The stop may have come between an element and the reader's waking.
            single.write(single);
            Thread.sleep(1);
            Must.hold("a waiting reader goes on", single.isEmpty());
        }
    }

    static void startReader(WaitFreeWriteQueue queue) {
        Thread reader = new Thread(() -> {
            try {
                while (true) {
                    queue.read();
                }
            } catch (InterruptedException unexpected) {
                throw new AssertionError(unexpected);
            }
        });
        reader.setDaemon(true);
        reader.start();
    }

    static void checkQueues(WaitFreeWriteQueue out, WaitFreeReadQueue in) throws Exception {
        out.clear();
        in.clear();
        Object[] items = new Object[CAPACITY];
        for (int i = 0; i < CAPACITY; i++) {
            items[i] = CommonHeap.instance().create(Object::new);
            Must.hold("a queue has room", !in.isFull() && out.write(items[i]));
            in.write(items[i]);
        }
        Must.hold("the queues are full", out.isFull() && in.isFull());
        for (Object item : items) {
            Must.equal("the next element", item, in.read());
            Must.equal("the next element", item, out.read());
        }
        Must.hold("the queues are empty", out.isEmpty() && in.isEmpty() && in.read() == null);
    }

    static void checkDirectory() {
        CommonDirectory.withdraw("a");
        CommonDirectory.withdraw("b");
        Must.equal("the names", List.of("out", "in", "ready", "single"), CommonDirectory.names());
    }

    static class User {
        public static void main(String[] args) throws Exception {
            WaitFreeWriteQueue out = (WaitFreeWriteQueue) CommonDirectory.lookup("out");
            WaitFreeReadQueue in = (WaitFreeReadQueue) CommonDirectory.lookup("in");
            Object item = CommonHeap.instance().create(Object::new);
            WaitFreeWriteQueue single = (WaitFreeWriteQueue) CommonDirectory.lookup("single");
            Counter.named("ready").raise();
            while (args[0].equals("single")) {
                single.write(item);
            }
            while (args[0].equals("queues")) {
                out.write(item);
                in.write(item);
                out.force(item);
                out.read();
                in.read();
                out.read();
            }
            while (true) {
                CommonDirectory.publish("a", item);
                CommonDirectory.publish("b", item);
                CommonDirectory.publish("a", item);
                CommonDirectory.withdraw("a");
                CommonDirectory.withdraw("b");
            }
        }
    }
}
