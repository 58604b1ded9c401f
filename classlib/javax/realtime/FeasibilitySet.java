package javax.realtime;

import takt.internal.Areas;

/**
 * The schedulables that a program has asked to be analysed, and their response-time analysis for
 * one processor. It knows only declared costs; one without a period or a minimum interarrival time
 * counts as one release. It has its own lock, so that a long analysis delays no release.
 */
final class FeasibilitySet {
    private static Settings first;

    private FeasibilitySet() {}

    /** Returns whether the set has changed. */
    static synchronized boolean setMember(Settings settings, boolean member) {
        boolean trusted = Areas.swapTrusted(true);
        try {
            Settings previous = null;
            Settings each = first;
            for (; each != null && each != settings; each = each.nextAnalysed) {
                previous = each;
            }
            if ((each != null) == member) {
                return false;
            }
            Settings replacement = member ? settings : settings.nextAnalysed;
            if (previous == null) {
                first = replacement;
            } else {
                previous.nextAnalysed = replacement;
            }
            settings.nextAnalysed = null;
            return true;
        } finally {
            Areas.swapTrusted(trusted);
        }
    }

    static synchronized boolean isFeasible() {
        boolean trusted = Areas.swapTrusted(true);
        try {
            Settings each = first;
            while (each != null && meetsDeadlines(each)) {
                each = each.nextAnalysed;
            }
            return each == null;
        } finally {
            Areas.swapTrusted(trusted);
        }
    }

    /** Follows the jobs of the busy period that starts when all are released together. */
    private static boolean meetsDeadlines(Settings task) {
        ReleaseParameters own = task.release;
        if (own == null || own.costNanos == 0 || own.deadlineNanos() == RelativeTime.LONGEST) {
            return true;
        }
        if (load(task.priority()) > 1 + 1e-12) {
            return false;
        }
        long end = 0;
        for (long job = 0; ; job++) {
            long due = job * own.spacingNanos() + own.deadlineNanos();
            long before;
            do {
                before = end;
                end = (job + 1) * own.costNanos + interference(task, Math.max(before, 1));
            } while (end > before && end <= due);
            if (end > due || due >= RelativeTime.LONGEST) {
                return false;
            }
            if (own.spacingNanos() == 0 || end <= (job + 1) * own.spacingNanos()) {
                return true;
            }
        }
    }

    /** The utilisation at this priority and above. */
    private static double load(int priority) {
        double sum = 0;
        for (Settings each = first; each != null; each = each.nextAnalysed) {
            ReleaseParameters release = each.release;
            if (each.priority() >= priority && release != null && release.spacingNanos() != 0) {
                sum += (double) release.costNanos / release.spacingNanos();
            }
        }
        return sum;
    }

    /** What others that are at least as urgent ask for within a window. */
    private static long interference(Settings task, long window) {
        long sum = 0;
        for (Settings each = first; each != null; each = each.nextAnalysed) {
            ReleaseParameters release = each.release;
            if (each != task && each.priority() >= task.priority() && release != null) {
                long spacing = release.spacingNanos();
                sum += release.costNanos * (spacing == 0 ? 1 : (window - 1) / spacing + 1);
                sum = Math.min(sum, RelativeTime.LONGEST);
            }
        }
        return sum;
    }
}
