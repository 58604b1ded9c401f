package javax.realtime;

import java.util.concurrent.atomic.AtomicInteger;
import takt.internal.Areas;
import takt.internal.Waits;

/** A thread with scheduling and release parameters, and a stack of memory areas. */
public class RealtimeThread extends Thread implements Schedulable {
    private static final AtomicInteger UNNAMED = new AtomicInteger();

    final RealtimeRole realtime;
    private boolean started;

    public RealtimeThread() {
        this(null, null, null, null, null, null);
    }

    /** Not in the standard. */
    public RealtimeThread(Runnable logic) {
        this(null, null, null, null, null, logic);
    }

    public RealtimeThread(SchedulingParameters scheduling) {
        this(scheduling, null, null, null, null, null);
    }

    public RealtimeThread(SchedulingParameters scheduling, ReleaseParameters release) {
        this(scheduling, release, null, null, null, null);
    }

    public RealtimeThread(
            SchedulingParameters scheduling,
            ReleaseParameters release,
            MemoryParameters memory,
            MemoryArea area,
            ProcessingGroupParameters group,
            Runnable logic) {
        this(new Settings(scheduling, release, memory, area, group, false, logic), nextName());
    }

    /** Only a thread on the heap takes over thread locals, which may lie there. */
    RealtimeThread(Settings settings, String name) {
        super(null, settings.logic, name, 0, settings.home == Areas.HEAP);
        realtime = new RealtimeRole(this, settings);
        realtime.attach();
    }

    static String nextName() {
        return "RealtimeThread-" + UNNAMED.getAndIncrement();
    }

    Settings settings() {
        return realtime.settings;
    }

    @Override
    public void start() {
        synchronized (this) {
            if (started) {
                throw new IllegalThreadStateException(getName() + " has already started");
            }
            realtime.prepareStart(false);
            try {
                super.start();
            } catch (Throwable failure) {
                realtime.prepareStart(true);
                throw failure;
            }
            started = true;
        }
    }

    /** Also makes the generic AsynchronouslyInterruptedException pending. */
    @Override
    public void interrupt() {
        super.interrupt();
    }

    public void schedulePeriodic() {
        realtime.releases.setDescheduled(false);
    }

    public void deschedulePeriodic() {
        realtime.releases.setDescheduled(true);
    }

    public static RealtimeThread currentRealtimeThread() {
        if (currentThread() instanceof RealtimeThread thread) {
            return thread;
        }
        throw new ClassCastException(currentThread().getName() + " is not a RealtimeThread");
    }

    /** False reports a missed deadline. An interrupt does not end the wait, and stays pending. */
    public static boolean waitForNextPeriod() {
        ThreadReleases releases = currentRealtimeThread().realtime.releases;
        releases.checkPeriodic();
        return releases.leaveRelease() && releases.awaitRelease(false);
    }

    public static boolean waitForNextPeriodInterruptible() throws InterruptedException {
        ThreadReleases releases = currentRealtimeThread().realtime.releases;
        releases.checkPeriodic();
        Waits.checkInterrupt();
        boolean onTime = releases.leaveRelease();
        if (onTime && !releases.awaitRelease(true)) {
            throw Waits.interruption(null);
        }
        return onTime;
    }

    public static void sleep(HighResolutionTime time) throws InterruptedException {
        long nanos = Arguments.required(time, "time").nanosLeft();
        int perMilli = HighResolutionTime.NANOS_PER_MILLI;
        sleep(nanos / perMilli, (int) (nanos % perMilli));
    }

    /** An absolute time is read on that clock; null is the real-time clock. */
    public static void sleep(Clock clock, HighResolutionTime time) throws InterruptedException {
        boolean sameClock = !(time instanceof AbsoluteTime)
                || time.getClock() == (clock != null ? clock : Clock.getRealtimeClock());
        sleep(sameClock ? time : time.absolute(clock));
    }

    public static MemoryArea getCurrentMemoryArea() {
        return MemoryArea.of(Areas.current());
    }

    /** Counts from the bottom of the stack. Null if there is no such place. */
    public static MemoryArea getOuterMemoryArea(int index) {
        int area = currentRealtimeThread().realtime.stack.areaAt(index);
        return area == 0 ? null : MemoryArea.of(area);
    }

    public static int getMemoryAreaStackDepth() {
        return currentRealtimeThread().realtime.stack.depth();
    }

    public static int getInitialMemoryAreaIndex() {
        RealtimeRole role = currentRealtimeThread().realtime;
        int index = role.settings.initialAreaIndex();
        if (role.stack.areaAt(index) != role.settings.initialArea()) {
            throw new IllegalStateException("the initial area is not on the current stack");
        }
        return index;
    }

    @Override
    public SchedulingParameters getSchedulingParameters() {
        return settings().scheduling;
    }

    @Override
    public void setSchedulingParameters(SchedulingParameters scheduling) {
        settings().setScheduling(scheduling);
    }

    @Override
    public ReleaseParameters getReleaseParameters() {
        return settings().release;
    }

    @Override
    public void setReleaseParameters(ReleaseParameters release) {
        settings().setRelease(release);
    }

    @Override
    public MemoryParameters getMemoryParameters() {
        return settings().memory;
    }

    @Override
    public void setMemoryParameters(MemoryParameters memory) {
        settings().setMemory(memory);
    }

    @Override
    public ProcessingGroupParameters getProcessingGroupParameters() {
        return settings().group;
    }

    @Override
    public void setProcessingGroupParameters(ProcessingGroupParameters group) {
        settings().setGroup(group);
    }

    @Override
    public Scheduler getScheduler() {
        return settings().scheduler();
    }

    @Override
    public void setScheduler(Scheduler scheduler) {
        settings().setScheduler(scheduler);
    }

    @Override
    public boolean addToFeasibility() {
        return settings().addToFeasibility(false);
    }

    @Override
    public boolean addIfFeasible() {
        return settings().addToFeasibility(true);
    }

    @Override
    public boolean removeFromFeasibility() {
        return FeasibilitySet.setMember(settings(), false);
    }

    public MemoryArea getMemoryArea() {
        return settings().memoryArea();
    }
}
