import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedList;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;

/** Random operations on the deques and the priority queue. */
public class RandomQueues {
    private static final Random RANDOM = new Random(2);
    private static final Draws DRAW = new Draws(RANDOM, 40);

    public static void main(String[] args) {
        for (int round = 0; round < 2; round++) {
            deque("ArrayDeque", new ArrayDeque<>(round * 3));
            deque("LinkedList", new LinkedList<>());
            queue("PriorityQueue", new PriorityQueue<>(DRAW.values(30)), new Operations());
            queue("with ties", new PriorityQueue<>(1, Comparator.comparing(value -> value % 7)),
                    new Operations());
            queue("lifo", Collections.asLifoQueue(new ArrayDeque<>()), new Operations());
        }
    }

    private static void deque(String title, Deque<Integer> deque) {
        Operations ops = new Operations();
        ops.run("addFirst", () -> deque.addFirst(DRAW.value()));
        ops.run("push", () -> deque.push(DRAW.value()));
        ops.get("offerFirst", () -> deque.offerFirst(DRAW.value()));
        ops.get("offerLast", () -> deque.offerLast(DRAW.value()));
        ops.get("pollLast", () -> deque.pollLast());
        ops.get("removeLast", () -> deque.removeLast());
        ops.get("pop", () -> deque.pop());
        ops.get("ends", () -> deque.peekFirst() + " " + deque.peekLast());
        ops.get("present ends", () -> deque.getFirst() + " " + deque.getLast());
        ops.get("first occurrence", () -> deque.removeFirstOccurrence(DRAW.value()));
        ops.get("last occurrence", () -> deque.removeLastOccurrence(DRAW.value()));
        ops.get("descending", () -> DRAW.prune(deque.descendingIterator()));
        queue(title, deque, ops);
    }

    private static void queue(String title, Queue<Integer> queue, Operations ops) {
        DRAW.collection(ops, () -> queue);
        ops.get("offer", () -> queue.offer(DRAW.value()));
        ops.get("poll", () -> queue.poll());
        ops.get("peek", () -> queue.peek());
        ops.get("remove", () -> queue.remove());
        ops.get("element", () -> queue.element());
        ops.draw(title, RANDOM, 1200, queue);
    }
}
