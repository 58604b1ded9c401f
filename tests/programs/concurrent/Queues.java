import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/** Every concurrent queue: seeded random operations, then producers against consumers. */
public class Queues {
    record Alarm(String name, long due) implements Delayed {
        @Override
        public long getDelay(TimeUnit unit) {
            return unit.convert(due - System.nanoTime(), NANOSECONDS);
        }

        @Override
        public int compareTo(Delayed other) {
            return Long.signum(due - ((Alarm) other).due);
        }
    }

    static Object removeByIterator(Iterator<Integer> elements, int stride) {
        List<Integer> seen = new ArrayList<>();
        while (elements.hasNext()) {
            seen.add(elements.next());
            if (seen.size() % stride == 0) {
                elements.remove();
            }
        }
        return seen;
    }

    static Object step(Queue<Integer> queue, Random random) {
        Integer value = random.nextInt(12);
        boolean heap = queue instanceof PriorityBlockingQueue;
        int choice = random.nextInt(20);
        if (choice >= 15 && queue instanceof Deque<Integer> deque) {
            return switch (choice) {
                case 15, 16 -> deque.offerFirst(value);
                case 17 -> deque.peekLast() + " " + deque.removeLast();
                case 18 -> deque.removeLastOccurrence(value);
                default -> removeByIterator(deque.descendingIterator(), value + 2);
            };
        }
        if (choice == 14 && queue instanceof BlockingQueue<Integer> blocking) {
            List<Integer> drained = new ArrayList<>();
            return blocking.drainTo(drained, value - 2) + " " + drained + " "
                    + blocking.remainingCapacity();
        }
        return switch (choice) {
            case 0 -> queue.poll();
            case 1 -> queue.element() + " " + queue.remove();
            case 2 -> queue.contains(value) + " " + queue.remove(value);
            case 3 -> queue.addAll(List.of(value, 3, value + 1));
            case 4 -> queue.removeIf(element -> element % 7 == value);
            case 5 -> heap ? null : removeByIterator(queue.iterator(), value + 2);
            case 6 -> queue.removeAll(Set.of(value));
            case 7 -> queue.offer(value == 0 ? null : value);
            case 8 -> queue.stream().mapToInt(Integer::intValue).sum();
            default -> queue.add(value);
        };
    }

    static void randomOperations(Queue<Integer> queue) {
        Random random = new Random(7);
        long digest = 0;
        for (int i = 0; i < 1200; i++) {
            Object result;
            try {
                result = step(queue, random);
            } catch (RuntimeException thrown) {
                result = thrown.getClass().getName();
            }
            digest = digest * 31 + (result + " " + queue.size() + queue).hashCode();
        }
        System.out.println(queue.getClass().getSimpleName() + " " + digest + " " + queue);
        Run.show("    add itself", () -> queue.addAll(queue));
    }

    static Integer receive(Queue<Integer> queue, int round) throws InterruptedException {
        if (queue instanceof BlockingQueue<Integer> blocking) {
            return round % 3 == 0 ? blocking.poll(30, MICROSECONDS) : blocking.take();
        }
        Thread.yield();
        return queue.poll();
    }

    static void traffic(Queue<Integer> queue) throws InterruptedException {
        int each = 400;
        AtomicIntegerArray deliveries = new AtomicIntegerArray(3 * each);
        AtomicInteger overtaken = new AtomicInteger();
        Run.together(6, index -> {
            int[] latest = {-1, -1, -1};
            for (int done = 0, round = 0; done < each; round++) {
                if (index < 3) {
                    Integer item = index * each + done++;
                    if (queue instanceof BlockingQueue<Integer> blocking) {
                        blocking.put(item);
                    } else {
                        queue.add(item);
                    }
                    continue;
                }
                Integer item = receive(queue, round);
                if (item != null) {
                    deliveries.incrementAndGet(item);
                    overtaken.addAndGet(item < latest[item / each] ? 1 : 0);
                    latest[item / each] = item;
                    done++;
                }
            }
        });
        int once = 0;
        for (int i = 0; i < deliveries.length(); i++) {
            once += deliveries.get(i) == 1 ? 1 : 0;
        }
        System.out.println("    once " + once + ", overtaken " + overtaken + " " + queue.peek());
    }

    static void handOffs() throws InterruptedException {
        SynchronousQueue<String> direct = new SynchronousQueue<>();
        System.out.println(direct.offer("a") + " " + direct.offer("a", 1, MILLISECONDS) + " "
                + direct.poll() + " " + direct.isEmpty() + " " + direct);
        TransferQueue<String> transfer = new LinkedTransferQueue<>();
        System.out.println(transfer.tryTransfer("a") + " "
                + transfer.tryTransfer("b", 1, MILLISECONDS) + " " + transfer);
        Thread producer = Run.until(Thread.State.WAITING, () -> transfer.transfer("c"));
        System.out.println(transfer + " " + transfer.take());
        producer.join();
        Thread consumer = Run.until(Thread.State.WAITING, transfer::take);
        System.out.println(transfer.getWaitingConsumerCount() + " " + transfer.tryTransfer("d"));
        consumer.join();

        BlockingQueue<Integer> fair = new ArrayBlockingQueue<>(1, true, List.of(0));
        for (int i = 1; i < 5; i++) {
            int item = i;
            Run.until(Thread.State.WAITING, () -> fair.put(item));
        }
        for (int i = 0; i < 5; i++) {
            System.out.println("in turn " + fair.take());
        }
    }

    static void delays() throws InterruptedException {
        DelayQueue<Alarm> queue = new DelayQueue<>();
        long now = System.nanoTime();
        queue.add(new Alarm("distant", now + TimeUnit.DAYS.toNanos(1)));
        queue.put(new Alarm("past", now - 1));
        System.out.println(queue.drainTo(new ArrayList<>()) + " " + queue.poll() + " "
                + queue.poll(1, MILLISECONDS) + " " + queue.peek().name());
        Thread taker = Run.until(Thread.State.TIMED_WAITING, () -> {
            Alarm alarm = queue.take();
            System.out.println(alarm.name() + " " + (alarm.getDelay(NANOSECONDS) <= 0));
        });
        queue.offer(new Alarm("soon", System.nanoTime() + 10_000_000));
        taker.join();
    }

    public static void main(String[] args) throws Exception {
        List<Queue<Integer>> queues = List.of(
                new ArrayBlockingQueue<>(9), new ArrayBlockingQueue<>(2, true),
                new LinkedBlockingQueue<>(), new LinkedBlockingQueue<>(1),
                new LinkedBlockingDeque<>(10), new PriorityBlockingQueue<>(),
                new LinkedTransferQueue<>(), new ConcurrentLinkedQueue<>(),
                new ConcurrentLinkedDeque<>());
        for (Queue<Integer> queue : queues) {
            randomOperations(queue);
            queue.clear();
            traffic(queue);
        }
        traffic(new SynchronousQueue<>());
        traffic(new SynchronousQueue<>(true));
        handOffs();
        delays();
    }
}
