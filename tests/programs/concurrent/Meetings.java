import static java.lang.Thread.State.WAITING;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.*;
import java.util.concurrent.atomic.AtomicInteger;

/** Semaphores, latches, barriers, exchangers and phasers. */
public class Meetings {
    static void semaphores() throws InterruptedException {
        Semaphore two = new Semaphore(2);
        AtomicInteger inside = new AtomicInteger();
        AtomicInteger excess = new AtomicInteger();
        Run.together(5, index -> {
            int count = 1 + index % 2;
            for (int i = 0; i < 200; i++) {
                two.acquire(count);
                excess.addAndGet(Math.max(0, inside.addAndGet(count) - 2));
                Thread.yield();
                inside.addAndGet(-count);
                two.release(count);
            }
        });
        System.out.println("excess " + excess + ", permits " + two.drainPermits());
        Semaphore fair = new Semaphore(1, true);
        Thread large = Run.until(WAITING, () -> fair.acquire(3));
        Thread small = Run.until(WAITING, fair::acquireUninterruptibly);
        System.out.println(fair.tryAcquire(1, MILLISECONDS) + " " + fair.getQueueLength());
        fair.release(3);
        large.join();
        small.join();
        Run.attempt("overflow", () -> new Semaphore(Integer.MAX_VALUE).release());
        Run.show("negative", () -> new Semaphore(-2).tryAcquire(0));
        CountDownLatch latch = new CountDownLatch(1);
        System.out.println(latch.await(1, MILLISECONDS));
        latch.countDown();
        latch.countDown();
        System.out.println(latch.await(0, MILLISECONDS) + " " + latch.getCount());
    }

    static void barriers() throws InterruptedException {
        AtomicInteger rounds = new AtomicInteger();
        AtomicInteger indices = new AtomicInteger();
        CyclicBarrier barrier = new CyclicBarrier(3, rounds::incrementAndGet);
        Run.together(3, index -> {
            for (int i = 0; i < 100; i++) {
                indices.addAndGet(barrier.await() + rounds.get() - (i + 1));
            }
        });
        System.out.println("rounds " + rounds + ", indices " + indices);
        String[] seen = new String[1];
        Run.Body victim = () -> {
            try {
                barrier.await();
            } catch (BrokenBarrierException broken) {
                seen[0] = "broken";
            }
        };
        Thread waiter = Run.until(WAITING, victim);
        Run.show("timeout", () -> barrier.await(1, MILLISECONDS));
        waiter.join();
        Run.show(seen[0] + " " + barrier.isBroken(), barrier::await);
        barrier.reset();
        waiter = Run.until(WAITING, victim);
        System.out.println(barrier.isBroken() + " " + barrier.getNumberWaiting());
        barrier.reset();
        waiter.join();
        CyclicBarrier failing = new CyclicBarrier(1, () -> Integer.parseInt("x"));
        Run.show("action", failing::await);
        System.out.println(failing.isBroken());
    }

    static void exchanger() throws InterruptedException {
        Exchanger<Integer> exchanger = new Exchanger<>();
        long[] digests = new long[2];
        Run.together(2, side -> {
            for (int i = 0; i < 200; i++) {
                digests[side] = digests[side] * 31 + exchanger.exchange(2 * i + side);
            }
        });
        System.out.println(digests[0] + " " + digests[1]);
        Run.show("alone", () -> exchanger.exchange(null, 1, MILLISECONDS));
    }

    static String describe(Phaser phaser) {
        return phaser.toString().substring(phaser.toString().indexOf('['));
    }

    static void phasers() throws InterruptedException {
        List<String> advances = new ArrayList<>();
        Phaser root = new Phaser() {
            @Override
            protected boolean onAdvance(int phase, int parties) {
                advances.add(phase + ":" + parties);
                return super.onAdvance(phase, parties);
            }
        };
        Phaser[] leaves = {new Phaser(root, 2), new Phaser(root)};
        leaves[1].bulkRegister(2);
        Run.together(4, index -> {
            for (int i = 0; i < 2 * (index + 1); i++) {
                if (leaves[index / 2].arriveAndAwaitAdvance() != i + 1) {
                    throw new AssertionError("wrong phase");
                }
            }
            leaves[index / 2].arriveAndDeregister();
        });
        System.out.println(advances + " " + root.isTerminated() + " " + (root.register() < 0));
        Phaser phaser = new Phaser(2);
        System.out.println(phaser.arrive() + " " + phaser.register() + describe(phaser));
        Run.show("timeout", () -> phaser.awaitAdvanceInterruptibly(0, 1, MILLISECONDS));
        System.out.println(phaser.arrive() + " " + phaser.arriveAndDeregister() + " "
                + phaser.awaitAdvance(0) + describe(phaser));
        Thread waiter = Run.until(WAITING, () -> Run.show("ended", () -> phaser.awaitAdvance(1)));
        phaser.forceTermination();
        waiter.join();
        Run.show("unregistered", new Phaser()::arrive);
    }

    public static void main(String[] args) throws Exception {
        semaphores();
        barriers();
        exchanger();
        phasers();
    }
}
