// oracle: none
// takt: -Xmx2m --common-heap=128k
import javax.realtime.CommonHeap;
import takt.Application;
import takt.Budget;
import takt.CommonDirectory;

/** Applications relink shared objects, and are stopped in the middle, while those are collected. */
public class CommonLinks {
    static final int STARTS = 4;

    static final class Node {
        final int[] payload;
        volatile Node next;
        volatile int lastUnderWay;

        Node(int seal) {
            payload = new int[] {seal, ~seal};
            next = this;
        }
    }

    public static void main(String[] args) throws InterruptedException {
        CommonHeap common = CommonHeap.instance();
        Node head = common.create(() -> new Node(0));
        CommonDirectory.publish("head", head);
        long atRest = common.memoryConsumed();
        Application older = start(0);
        for (int i = 1; i < STARTS; i++) {
            Application newer = start(i);
            do {
                relink(head);
                Race.nap();
            } while (head.lastUnderWay != i);
            stop(older);
            older = newer;
        }
        stop(older);
        head.next = head;
        common.collect();
        Race.check(common.memoryConsumed() <= atRest, "nothing is left of them");
    }

    static Application start(int number) {
        return Application.builder("linker" + number, Linker.class.getName())
                .arguments(Integer.toString(number))
                .budget(new Budget(1 << 20))
                .start();
    }

    static void stop(Application application) throws InterruptedException {
        application.stop();
        Race.check(application.awaitEnd() == Application.STOPPED_STATUS, "it ran until its stop");
    }

    /** Leaves a ring or a chain behind as garbage, and returns what only the stack now holds. */
    static Node relink(Node head) {
        Node old = head.next;
        Node fresh = CommonHeap.instance().create(() -> new Node(old.payload[0] + 1));
        if (fresh.payload[0] % 2 == 0) {
            fresh.next = head;
        }
        head.next = fresh;
        Race.check(old.payload[0] == ~old.payload[1], "an object outlives its last link");
        return old;
    }

    static class Linker {
        static Node held;

        public static void main(String[] args) {
            Node head = (Node) CommonDirectory.lookup("head");
            int number = Integer.parseInt(args[0]);
            for (int round = 0; ; round++) {
                held = relink(head);
                if (round == 300 && number > 0) {
                    head.lastUnderWay = number;
                }
                if (round % 100 == 0) {
                    CommonHeap.instance().collect();
                    Race.check(held.payload[0] == ~held.payload[1], "a holder keeps its object");
                }
            }
        }
    }
}
