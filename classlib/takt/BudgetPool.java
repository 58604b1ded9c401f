package takt;

import java.util.Objects;
import takt.internal.Applications;
import takt.internal.Quantities;
import takt.internal.Waits;

/**
 * The memory and the allocation rate that further applications share. The properties
 * takt.pool.memory and takt.pool.rate set its first size.
 *
 * <p>Invariant: each application has between its minimum and its desired budget, and together they
 * have no more than the pool.
 */
public final class BudgetPool {
    private static final long USUAL_PATIENCE = 1_000_000_000;

    /** A collector's tables suit its heap's largest size, and would fill a far smaller one. */
    private static final long WIDEST_RANGE = 16;

    /** Held for a whole negotiation, so that there is one at a time. */
    private static final Object LOCK = new Object();

    /** The list of those that hold a budget, which may be read without the lock. */
    static volatile Application oldest;

    private static volatile Budget size;
    private static volatile long patience = USUAL_PATIENCE;

    private BudgetPool() {}

    public static Budget size() {
        synchronized (LOCK) {
            if (size == null) {
                // The rest is for immortal, scoped and common memory, and for heaps to grow.
                long part = Applications.figure(0, Applications.AREA_SPACE) / 4;
                size = new Budget(property("memory", part), property("rate", Budget.UNLIMITED));
            }
            return size;
        }
    }

    /** What no application holds. */
    public static Budget available() {
        synchronized (LOCK) {
            return size().minus(held());
        }
    }

    /**
     * Offers what is added to those that run, or asks them to give back what is taken away.
     *
     * @throws AdmissionException if they cannot fit, in which case nothing has changed
     */
    public static void resize(Budget wanted) {
        Objects.requireNonNull(wanted, "size");
        requireFirstApplication();
        synchronized (LOCK) {
            awaitLeavers();
            new Negotiation(wanted, patience).makeRoom(new Budget(0, 0), "resize the pool");
            size = wanted;
            offerWhatIsFree();
        }
    }

    /** How long an application may take to give back. A second, unless set. */
    public static void setPatience(long nanos) {
        patience = Waits.limit(nanos);
    }

    private static long property(String resource, long usual) {
        String name = "takt.pool." + resource;
        String text = System.getProperty(name);
        return text == null ? usual : Quantities.parseRate(name, text);
    }

    private static void requireFirstApplication() {
        if (Applications.current() != 0) {
            throw new IllegalStateException("only the first application can manage others");
        }
    }

    static Budget held() {
        Budget sum = new Budget(0, 0);
        for (Application each = oldest; each != null; each = each.next) {
            sum = sum.plus(each.granted);
        }
        return sum;
    }

    static void admit(Application newcomer, ApplicationBuilder plan) {
        requireFirstApplication();
        synchronized (LOCK) {
            Supervisor.ensureStarted();
            awaitLeavers();
            Negotiation negotiation = new Negotiation(size(), patience);
            negotiation.makeRoom(newcomer.minimum, "admit " + newcomer);
            try {
                create(newcomer, plan, newcomer.desired.atMost(available()));
            } catch (RuntimeException | Error failure) {
                negotiation.undo();
                throw failure;
            }
            append(newcomer);
            plan.launch(newcomer.number());
        }
    }

    /** A heap grows only within the addresses that it starts with, so it takes all it may need. */
    private static void create(Application newcomer, ApplicationBuilder plan, Budget granted) {
        long largest = Math.min(newcomer.desired.memory(), size.memory());
        largest = Math.min(largest, WIDEST_RANGE * Math.min(granted.memory(), Integer.MAX_VALUE));
        while (true) {
            try {
                newcomer.desired = new Budget(largest, newcomer.desired.rate());
                Budget fitting = granted.atMost(newcomer.desired);
                newcomer.attach(plan.create(fitting, largest), fitting);
                newcomer.minimum = newcomer.minimum.atLeast(new Budget(largest / WIDEST_RANGE, 0));
                return;
            } catch (AdmissionException noAddresses) {
                if (largest == newcomer.minimum.memory()) {
                    throw noAddresses;
                }
                largest = Math.max(largest / 2, newcomer.minimum.memory());
            }
        }
    }

    private static void append(Application newcomer) {
        Application last = oldest;
        while (last != null && last.next != null) {
            last = last.next;
        }
        if (last == null) {
            oldest = newcomer;
        } else {
            last.next = newcomer;
        }
    }

    /** What an application that has halted holds is about to come back, and is worth a wait. */
    private static void awaitLeavers() {
        boolean interrupted = false;
        for (long start = System.nanoTime(), left = patience;
                left > 0 && hasLeaver();
                left = Waits.left(patience, start)) {
            try {
                Waits.await(LOCK, left);
            } catch (InterruptedException forTheCaller) {
                interrupted = true;
            }
        }
        Waits.restoreInterrupt(interrupted);
    }

    private static boolean hasLeaver() {
        Application each = oldest;
        while (each != null && !each.isHalted()) {
            each = each.next;
        }
        return each != null;
    }

    /** Takes back all that an ended application had, and then tells those who wait for it. */
    static void release(int number) {
        synchronized (LOCK) {
            Application ended = remove(number);
            try {
                ended.detach();
                Applications.reclaim(number);
                LOCK.notifyAll();
                offerWhatIsFree();
            } finally {
                ended.announceEnd();
            }
        }
    }

    private static Application remove(int number) {
        Application before = null;
        Application found = oldest;
        for (; found.number() != number; found = found.next) {
            before = found;
        }
        if (before == null) {
            oldest = found.next;
        } else {
            before.next = found.next;
        }
        return found;
    }

    /** The oldest application is served first. */
    private static void offerWhatIsFree() {
        for (Application each = oldest; each != null; each = each.next) {
            Budget more = each.granted.plus(available()).atMost(each.desired);
            if (!each.granted.covers(more) && !each.isHalted()) {
                Negotiation.give(each, more);
            }
        }
    }
}
