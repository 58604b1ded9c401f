package javax.realtime;

import takt.internal.Areas;

/** An event that time fires. While it is started, it is a user of the scope that it lies in. */
public abstract class Timer extends AsyncEvent {
    /** A timer that is further behind than this many intervals skips them. */
    private static final long MOST_LATE_FIRINGS = 1000;

    private static final int START = 0;
    private static final int START_DISABLED = 1;
    private static final int STOP = 2;
    private static final int ENABLE = 3;
    private static final int DISABLE = 4;
    private static final int RESCHEDULE = 5;

    private final Clock clock;

    private final Alarm alarm = new Alarm() {
        @Override
        void ring(long now) {
            expire(now);
        }
    };

    private volatile long encodedStart;

    /** 0 for a timer that fires once. */
    volatile long intervalNanos;

    private volatile boolean destroyed;

    // Changed under Releases.LOCK. The time is Releases.NEVER while the timer is stopped.
    private volatile long fireTime = Releases.NEVER;
    private volatile boolean enabled;
    private boolean hasFired;
    private boolean holdsProgram;

    protected Timer(HighResolutionTime time, Clock clock, AsyncEventHandler handler) {
        this.clock = clock != null ? clock : Clock.getRealtimeClock();
        encodedStart = encode(time);
        change(handler, null, true);
    }

    /** An absolute time is read on the timer's clock. */
    private long encode(HighResolutionTime time) {
        boolean foreign = time instanceof AbsoluteTime && time.getClock() != clock;
        return StartTimes.encode(foreign ? time.absolute(clock) : time);
    }

    @Override
    final void checkUsable() {
        if (destroyed) {
            throw new IllegalStateException("the timer has been destroyed");
        }
    }

    public void start() {
        start(false);
    }

    public void start(boolean disabled) {
        if (control(disabled ? START_DISABLED : START)) {
            throw new IllegalStateException("the timer has been started already");
        }
    }

    /** Returns whether it was started. */
    public boolean stop() {
        return control(STOP);
    }

    public void enable() {
        control(ENABLE);
    }

    /** The timer keeps counting, but skips its firings. */
    public void disable() {
        control(DISABLE);
    }

    public void destroy() {
        control(STOP);
        change(null, null, true);
        destroyed = true;
    }

    public boolean isRunning() {
        checkUsable();
        return enabled;
    }

    /** Moves a first firing that is still to come, and holds for later starts. Null keeps it. */
    public void reschedule(HighResolutionTime time) {
        checkUsable();
        if (time != null) {
            encodedStart = encode(time);
            control(RESCHEDULE);
        }
    }

    public AbsoluteTime getFireTime() {
        return getFireTime(null);
    }

    public AbsoluteTime getFireTime(AbsoluteTime destination) {
        checkUsable();
        long time = fireTime;
        if (time == Releases.NEVER) {
            throw new IllegalStateException("the timer is not started");
        }
        return clock instanceof RealtimeClock
                ? RealtimeClock.toTime(time, destination)
                : RelativeTime.ofNanos(time - System.nanoTime()).absolute(clock, destination);
    }

    public Clock getClock() {
        checkUsable();
        return clock;
    }

    @Override
    public void fire() {
        checkUsable();
        throw new UnsupportedOperationException("only time fires a timer");
    }

    /** Returns whether the timer was started before. */
    private boolean control(int request) {
        checkUsable();
        boolean trusted = Areas.swapTrusted(true);
        try {
            synchronized (Releases.LOCK) {
                boolean started = fireTime != Releases.NEVER;
                if (started) {
                    adjust(request);
                } else if (request == START || request == START_DISABLED) {
                    begin(request == START);
                }
                return started;
            }
        } finally {
            Areas.swapTrusted(trusted);
        }
    }

    // The rest need Releases.LOCK.

    private void begin(boolean enable) {
        setFireTime(StartTimes.resolve(encodedStart, System.nanoTime()));
        enabled = enable;
        hasFired = false;
        Scope.retainChain(Areas.of(this));
        handlersChanged();
    }

    private void adjust(int request) {
        if (request == STOP) {
            end();
        } else if (request == ENABLE || request == DISABLE) {
            enabled = request == ENABLE;
        } else if (request == RESCHEDULE && !hasFired) {
            setFireTime(StartTimes.resolve(encodedStart, System.nanoTime()));
        }
    }

    /** After this the timer's scope may be emptied. */
    private void end() {
        setFireTime(Releases.NEVER);
        enabled = false;
        handlersChanged();
        Scope.abandonChain(Areas.of(this), PriorityScheduler.NORM);
    }

    private void setFireTime(long time) {
        alarm.setAlarm(time);
        fireTime = time;
    }

    private void expire(long now) {
        hasFired = true;
        try {
            if (enabled) {
                releaseHandlers();
            }
        } finally {
            long interval = intervalNanos;
            if (interval == 0) {
                end();
            } else {
                long late = (now - fireTime) / interval;
                setFireTime(fireTime + interval * (late > MOST_LATE_FIRINGS ? late + 1 : 1));
            }
        }
    }

    @Override
    final void handlersChanged() {
        boolean holds = fireTime != Releases.NEVER && !hasOnlyDaemons();
        if (holds != holdsProgram) {
            holdsProgram = holds;
            AlarmThread.holdProgram(holds);
        }
    }
}
