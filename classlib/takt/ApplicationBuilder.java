package takt;

import java.util.Arrays;
import java.util.Objects;
import takt.internal.Applications;
import takt.internal.Areas;
import takt.internal.VM;

/**
 * Describes an application, and starts any number of them. What is not set about the collector is
 * as for the VM. Sizes are in bytes and times in nanoseconds.
 */
public final class ApplicationBuilder {
    static final long USUAL_LEAST_HEAP = 1 << 20;
    static final long USUAL_HEAP = 16 << 20;

    private static final long SMALLEST_HEAP = 32 << 10;
    private static final int HIGHEST_GC_PRIORITY = 38;

    private final String name;
    private final long[] settings = new long[Applications.SETTING_COUNT];
    private String mainClass;
    private String[] arguments = {};
    private String classPath;
    private String collector;
    private String schedule;
    private int priority = Thread.NORM_PRIORITY;
    private Budget minimum = new Budget(USUAL_LEAST_HEAP);
    private Budget desired = new Budget(USUAL_HEAP);

    ApplicationBuilder(String name) {
        this.name = Objects.requireNonNull(name, "name");
        Arrays.fill(settings, -1);
    }

    ApplicationBuilder mainClass(String name) {
        mainClass = Objects.requireNonNull(name, "mainClass");
        return this;
    }

    public ApplicationBuilder arguments(String... arguments) {
        String[] copy = arguments.clone();
        for (String each : copy) {
            Objects.requireNonNull(each, "an argument is null");
        }
        this.arguments = copy;
        return this;
    }

    /** Searched after the VM's own. Applications with the same path share its classes. */
    public ApplicationBuilder classPath(String path) {
        classPath = Objects.requireNonNull(path, "path");
        return this;
    }

    /** As for --gc. */
    public ApplicationBuilder collector(String name) {
        collector = Objects.requireNonNull(name, "name");
        return this;
    }

    /** As for --gc-schedule. */
    public ApplicationBuilder schedule(String name) {
        schedule = Objects.requireNonNull(name, "name");
        return this;
    }

    /** The collector runs above this priority and below all higher ones. */
    public ApplicationBuilder gcPriority(int priority) {
        require(priority >= 0 && priority <= HIGHEST_GC_PRIORITY, "a GC priority must be 0 to 38");
        settings[Applications.GC_PRIORITY] = priority;
        return this;
    }

    /** 0 tunes the cycle time to the allocation rate. */
    public ApplicationBuilder gcCycle(long nanos) {
        require(nanos >= 0, "a GC cycle time cannot be negative");
        settings[Applications.GC_CYCLE] = nanos;
        return this;
    }

    /** Under tax-and-spend, the part of any window that a thread keeps, such as 0.7. */
    public ApplicationBuilder mmu(double share, long windowNanos) {
        require(share > 0 && share < 1, "an MMU must lie between 0 and 100%");
        require(windowNanos > 0, "an MMU's window must be positive");
        settings[Applications.MMU] = Math.round(share * 1e6);
        settings[Applications.MMU_WINDOW] = windowNanos;
        return this;
    }

    /** Of its main thread. */
    public ApplicationBuilder priority(int priority) {
        require(
                priority >= Thread.MIN_PRIORITY && priority <= Thread.MAX_PRIORITY,
                "the main thread's priority must be 1 to 10");
        this.priority = priority;
        return this;
    }

    /** As large as the minimum heap, unless set. It is no part of the budget. */
    public ApplicationBuilder immortalSize(long bytes) {
        require(bytes > 0, "the size of immortal memory must be positive");
        settings[Applications.IMMORTAL] = bytes;
        return this;
    }

    /**
     * What all its scopes together may take, each in whole pieces of 4k with a small header. As
     * much as the minimum heap, unless set. It is no part of the budget.
     */
    public ApplicationBuilder scopesSize(long bytes) {
        require(bytes >= 0, "the room for scopes cannot be negative");
        settings[Applications.SCOPES] = bytes;
        return this;
    }

    /** A budget that is not open to negotiation. */
    public ApplicationBuilder budget(Budget fixed) {
        return budget(fixed, fixed);
    }

    /** From 1m to 16m, at any rate, unless set. */
    public ApplicationBuilder budget(Budget minimum, Budget desired) {
        require(minimum.memory() >= SMALLEST_HEAP, "a heap must be at least 32k");
        require(minimum.rate() > 0, "an allocation rate must be positive");
        if (!desired.covers(minimum)) {
            throw new IllegalArgumentException(
                    "the minimum budget, " + minimum + ", exceeds the desired one, " + desired);
        }
        this.minimum = minimum;
        this.desired = desired;
        return this;
    }

    /**
     * Negotiates its budget and starts its main thread. The VM lives as long as it does.
     *
     * @throws AdmissionException if its minimum budget is not to be had
     * @throws IllegalArgumentException if a setting is wrong
     */
    public Application start() {
        int region = VM.swapRegion(VM.CRITICAL);
        int area = Areas.swap(Areas.HEAP);
        try {
            Application application = new Application(name, minimum, desired);
            BudgetPool.admit(application, this);
            return application;
        } finally {
            Areas.swap(area);
            VM.swapRegion(region);
        }
    }

    /** Returns its number. The heap can never grow beyond {@code largest}. */
    int create(Budget granted, long largest) {
        long[] all = settings.clone();
        all[Applications.LARGEST_HEAP] = largest;
        for (int area : new int[] {Applications.IMMORTAL, Applications.SCOPES}) {
            all[area] = all[area] < 0 ? minimum.memory() : all[area];
        }
        all[Applications.HEAP] = granted.memory();
        all[Applications.RATE] = Negotiation.rateForVm(granted);
        try {
            return Applications.create(name, classPath, collector, schedule, all);
        } catch (OutOfMemoryError noRoom) {
            String request = "cannot admit " + name + " with " + new Budget(largest);
            throw new AdmissionException(request + ": " + noRoom.getMessage());
        }
    }

    void launch(int number) {
        Applications.start(number, mainClass, arguments, priority);
    }

    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw new IllegalArgumentException(rule);
        }
    }
}
