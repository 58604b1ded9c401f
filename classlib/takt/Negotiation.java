package takt;

import java.util.ArrayList;
import java.util.List;
import takt.internal.Applications;

/**
 * One attempt to make room in the pool, by asking applications to give back what they have beyond
 * their minimum (Higuera-Toledano, section 4.1). The caller holds the pool's lock.
 */
final class Negotiation {
    private record Concession(Application giver, Budget before) {}

    private final Budget pool;
    private final long patience;
    private final List<Concession> concessions = new ArrayList<>();

    Negotiation(Budget pool, long patience) {
        this.pool = pool;
        this.patience = patience;
    }

    /** Sees to it that so much of the pool is free, or changes nothing and throws. */
    void makeRoom(Budget needed, String purpose) {
        if (isFree(needed)) {
            return;
        }
        List<Application> givers = Application.list();
        Budget minima = new Budget(0, 0);
        for (Application each : givers) {
            minima = minima.plus(each.minimum);
        }
        if (!pool.covers(minima.plus(needed))) {
            throw refusal(purpose, needed, "those that run need at least " + minima);
        }
        // Those with most to spare come first, so that few are disturbed.
        givers.sort((first, second) -> Long.compare(spareMemory(second), spareMemory(first)));
        List<Application> keepers = new ArrayList<>();
        for (Application each : givers) {
            if (!askForShare(each, needed)) {
                keepers.add(each);
            }
        }
        if (!isFree(needed)) {
            undo();
            throw refusal(purpose, needed, keepers + " did not give back");
        }
    }

    void undo() {
        for (Concession each : concessions) {
            give(each.giver, each.before);
        }
    }

    /** Does not wait for the application to hear of it. */
    static void give(Application application, Budget more) {
        if (offer(application, more)) {
            application.granted = more;
        }
    }

    static long rateForVm(Budget budget) {
        return budget.rate() == Budget.UNLIMITED ? 0 : budget.rate();
    }

    private static boolean offer(Application application, Budget budget) {
        return Applications.changeBudget(application.number(), budget.memory(), rateForVm(budget));
    }

    private static long spareMemory(Application application) {
        return application.granted.memory() - application.minimum.memory();
    }

    private boolean isFree(Budget needed) {
        return pool.covers(BudgetPool.held().plus(needed));
    }

    /** False if it was asked for something, and kept it. */
    private boolean askForShare(Application giver, Budget needed) {
        Budget before = giver.granted;
        Budget others = needed;
        for (Application each = BudgetPool.oldest; each != null; each = each.next) {
            others = each == giver ? others : others.plus(each.granted);
        }
        Budget less = pool.minus(others).atLeast(giver.minimum).atMost(before);
        if (less.covers(before)) {
            return true;
        }
        if (!offer(giver, less)) {
            return false;
        }
        int number = giver.number();
        if (!Applications.awaitBudget(number, patience)
                || Applications.figure(number, Applications.HEAP_SIZE) > less.memory()) {
            offer(giver, before);
            return false;
        }
        giver.granted = less;
        concessions.add(new Concession(giver, before));
        return true;
    }

    private AdmissionException refusal(String purpose, Budget needed, String reason) {
        String need = needed.isNothing() ? "" : "it needs at least " + needed + ", ";
        if (needed.rate() == Budget.UNLIMITED && pool.rate() != Budget.UNLIMITED) {
            reason = "so it must state an allocation rate";
        } else if (pool.covers(needed)) {
            reason = "and " + reason;
        } else if (Applications.figure(0, Applications.AREA_SPACE) == 0) {
            reason = "as the VM has no room for areas; see --area-space, or area_bytes in takt.h";
        } else {
            reason = "which is less";
        }
        return new AdmissionException(
                "cannot " + purpose + ": " + need + "the pool has " + pool + ", " + reason);
    }
}
