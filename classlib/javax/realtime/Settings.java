package javax.realtime;

import takt.internal.Areas;

/**
 * What threads and handlers have in common: parameters, logic and areas. It is allocated beside its
 * schedulable, so the VM applies the assignment rules to what is stored here.
 */
final class Settings {
    final Runnable logic;
    final boolean noHeap;

    /** The area that the schedulable was created in. */
    final int home;

    /** If that is a scope, the creator's stack of areas; otherwise null. */
    private final int[] inherited;

    /** Null if the initial area is the home. */
    private volatile MemoryArea area;

    /** Whether a thread has been started with these, or runs their handler. Under Releases.LOCK. */
    boolean running;

    volatile PriorityParameters scheduling;
    volatile ReleaseParameters release;
    volatile MemoryParameters memory;
    volatile ProcessingGroupParameters group;

    /** Null stands for the priority scheduler. */
    private volatile Scheduler scheduler;

    /** Null while the schedulable holds nothing that it must give back. */
    private Holdings holdings;

    Settings nextAnalysed;

    Settings(
            SchedulingParameters scheduling,
            ReleaseParameters release,
            MemoryParameters memory,
            MemoryArea area,
            ProcessingGroupParameters group,
            boolean noHeap,
            Runnable logic) {
        Areas.requireOwn(this);
        this.noHeap = noHeap;
        home = Areas.current();
        allowed(this, "the schedulable itself");
        this.logic = allowed(logic, "logic");
        this.area = allowed(area, "memory area") == null || area.id == home ? null : area;
        if (noHeap && initialArea() == Areas.HEAP) {
            throw new IllegalArgumentException("a no-heap schedulable cannot start on the heap");
        }
        storeScheduling(scheduling);
        storeRelease(release);
        this.memory = allowed(memory, "memory parameters");
        setGroup(group);
        inherited = MemoryArea.isScope(home) ? inheritStack() : null;
        scheduler = noHeap ? null : Scheduler.chosenDefault;
        if (this.area instanceof ScopedMemory scoped) {
            holdings().claim(scoped.scope, MemoryArea.isScope(home) ? home : 0);
        }
    }

    private <T> T allowed(T value, String what) {
        if (noHeap && value != null && Areas.of(value) == Areas.HEAP) {
            throw new IllegalArgumentException("no-heap, but on the heap: " + what);
        }
        return value;
    }

    /** A finaliser can be in a scope without a stack that leads there. */
    private int[] inheritStack() {
        RealtimeRole creator = RealtimeRole.orNull();
        if (creator != null && creator.stack.nearestScope() == home) {
            return creator.stack.toArray();
        }
        AreaStack stack = new AreaStack();
        Scope.pushChain(stack, home);
        return stack.toArray();
    }

    int initialArea() {
        MemoryArea initial = area;
        return initial == null ? home : initial.id;
    }

    int initialAreaIndex() {
        return (inherited == null ? 0 : inherited.length - 1) + (area == null ? 0 : 1);
    }

    MemoryArea memoryArea() {
        MemoryArea initial = area;
        return initial != null ? initial : MemoryArea.of(home);
    }

    /** Should a finaliser still start the schedulable, it runs in its home. Needs Releases.LOCK. */
    void forgetInitialScope() {
        area = null;
    }

    /** Gives the calling thread this schedulable's areas and limits. */
    void enterAreas(AreaStack stack) {
        stack.clear();
        if (inherited == null) {
            stack.push(home);
        } else {
            for (int each : inherited) {
                stack.push(each);
            }
        }
        if (area != null) {
            stack.push(area.id);
        }
        Areas.swap(initialArea());
        Areas.forbidHeap(noHeap);
        applyLimits();
    }

    private void applyLimits() {
        MemoryParameters limits = memory;
        if (limits == null) {
            Areas.limit(MemoryParameters.NO_MAX, MemoryParameters.NO_MAX);
        } else {
            // What is allocated on the heap comes back, so a running total would mean nothing.
            boolean counted = initialArea() != Areas.HEAP && initialArea() == Areas.current();
            Areas.limit(
                    counted ? limits.maxMemoryArea : MemoryParameters.NO_MAX, limits.maxImmortal);
        }
    }

    int priority() {
        return scheduling.priority;
    }

    private void storeScheduling(SchedulingParameters given) {
        SchedulingParameters chosen = given != null ? given : defaultScheduling();
        if (!(allowed(chosen, "scheduling parameters") instanceof PriorityParameters priority)) {
            throw new IllegalArgumentException("the scheduler needs PriorityParameters");
        }
        PriorityScheduler.checkPriority(priority.priority);
        priority.used = true;
        scheduling = priority;
    }

    private SchedulingParameters defaultScheduling() {
        RealtimeRole creator = RealtimeRole.orNull();
        int outer = Areas.swap(home);
        try {
            return creator == null
                    ? new PriorityParameters(PriorityScheduler.NORM)
                    : (SchedulingParameters) creator.settings.scheduling.clone();
        } finally {
            Areas.swap(outer);
        }
    }

    private void storeRelease(ReleaseParameters given) {
        if (allowed(given, "release parameters") != null) {
            given.used = true;
        }
        release = given;
    }

    void setScheduling(SchedulingParameters given) {
        storeScheduling(given);
        RealtimeRole.parametersChanged(this);
    }

    void setRelease(ReleaseParameters given) {
        storeRelease(given);
        RealtimeRole.parametersChanged(this);
    }

    /** Only a schedulable itself can change its limits while it runs. */
    void setMemory(MemoryParameters given) {
        memory = allowed(given, "memory parameters");
        RealtimeRole caller = RealtimeRole.orNull();
        if (caller != null && caller.settings == this) {
            applyLimits();
        }
    }

    void setGroup(ProcessingGroupParameters given) {
        group = allowed(given, "processing group parameters");
    }

    Scheduler scheduler() {
        Scheduler chosen = scheduler;
        return chosen != null ? chosen : PriorityScheduler.instance();
    }

    void setScheduler(Scheduler given) {
        scheduler = allowed(Arguments.required(given, "scheduler"), "scheduler");
    }

    boolean addToFeasibility(boolean onlyIfFeasible) {
        holdings();
        boolean added = FeasibilitySet.setMember(this, true);
        boolean feasible = scheduler().isFeasible();
        if (added && onlyIfFeasible && !feasible) {
            FeasibilitySet.setMember(this, false);
        }
        return feasible;
    }

    synchronized Holdings holdings() {
        if (holdings == null) {
            int outer = Areas.swap(home);
            try {
                holdings = new Holdings(this);
            } finally {
                Areas.swap(outer);
            }
        }
        return holdings;
    }

    /** A handler's bound thread while it has one, or else any. Needs Releases.LOCK. */
    HandlerThread takeThread() {
        boolean isBound = holdings != null && holdings.bound != null;
        return isBound ? holdings.bound : HandlerThread.take(priority());
    }

    /** The schedulable will not run again. */
    void retire() {
        if (holdings != null) {
            holdings.giveBack(false);
        }
    }

    /** A handler has nothing more to do for now. */
    void rest() {
        if (holdings != null && holdings.finalised) {
            holdings.giveBack(true);
        }
    }
}
