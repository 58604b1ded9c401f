// oracle: none
// takt: --clock=virtual
import javax.realtime.AperiodicParameters;
import javax.realtime.AsyncEventHandler;
import javax.realtime.AsynchronouslyInterruptedException;
import javax.realtime.Clock;
import javax.realtime.HighResolutionTime;
import javax.realtime.PeriodicParameters;
import javax.realtime.RealtimeThread;
import javax.realtime.ReleaseParameters;

/** Periodic threads, their misses and their costs. The period is 10 ms unless a rule says so. */
public class PeriodicRelease {
    private static PeriodicParameters every10(HighResolutionTime start) {
        return new PeriodicParameters(start, Tasks.ms(10));
    }

    /** Works each of these times, and logs what the waitForNextPeriod after it gives. */
    private static RealtimeThread jobs(ReleaseParameters release, int... millis) {
        return Tasks.thread(Tasks.MIDDLE, release, () -> {
            for (int each : millis) {
                Tasks.work(each);
                Log.at(RealtimeThread.waitForNextPeriod());
            }
        });
    }

    private static AsyncEventHandler urgent(Check.Action body) {
        return Tasks.handler(Tasks.HIGH, body);
    }

    public static void main(String[] arguments) {
        releases();
        misses();
        costs();
    }

    @SuppressWarnings("static") // Programs call waitForNextPeriod through an instance.
    private static void releases() {
        Check.rule("the first release", () -> {
            Tasks.run(Tasks.thread(Tasks.MIDDLE, every10(null), () -> Log.at("null")));
            Tasks.run(Tasks.thread(Tasks.MIDDLE, every10(Tasks.ms(4)), () -> Log.at("relative")));
            Thread absolute = jobs(every10(Tasks.fromNow(6)), 0);
            Tasks.sleep(2);
            Tasks.run(absolute);
            Tasks.run(jobs(every10(Tasks.fromNow(-35)), 0));
            Log.expect("null@0 relative@4 true@20 true@30");
        });
        Check.rule("there is no drift", () -> {
            Tasks.run(Tasks.thread(Tasks.MIDDLE, every10(null), () -> {
                for (int i = 0; i < 1000; i++) {
                    Check.that("on time", RealtimeThread.waitForNextPeriod());
                }
                Log.at("end");
            }));
            Log.expect("end@10000");
        });
        Check.rule("only a periodic real-time thread can wait", () -> {
            Check.thrown(ClassCastException.class, RealtimeThread::waitForNextPeriod);
            Tasks.join(Tasks.start(Tasks.MIDDLE, () -> Check.thrown(
                    IllegalThreadStateException.class, RealtimeThread::waitForNextPeriod)));
        });
        Check.rule("releases during a long job are counted", () -> {
            PeriodicParameters release = every10(null);
            release.setDeadline(Tasks.ms(40));
            Tasks.run(jobs(release, 25, 1, 1));
            Log.expect("true@25 true@26 true@30");
        });
        Check.rule("a running thread can become periodic, and change its period", () -> {
            Tasks.join(Tasks.start(Tasks.MIDDLE, () -> {
                Tasks.sleep(3);
                PeriodicParameters release = every10(null);
                RealtimeThread self = RealtimeThread.currentRealtimeThread();
                self.setReleaseParameters(release);
                Log.at(self.waitForNextPeriod());
                release.setPeriod(Tasks.ms(4));
                Log.at(RealtimeThread.waitForNextPeriod());
                Log.at(RealtimeThread.waitForNextPeriod());
            }));
            Log.expect("true@13 true@23 true@27");
        });
        Check.rule("deschedulePeriodic parks it until the boundary after schedulePeriodic", () -> {
            RealtimeThread thread = Tasks.started(jobs(every10(null), 0, 0, 0));
            Tasks.sleep(15);
            thread.deschedulePeriodic();
            Tasks.sleep(30);
            thread.schedulePeriodic();
            thread.join();
            Log.expect("true@10 true@50 true@60");
        });
        Check.rule("an interrupt ends only the interruptible wait", () -> {
            Thread thread = Tasks.started(Tasks.thread(Tasks.MIDDLE, every10(null), () -> {
                Log.at(RealtimeThread.waitForNextPeriod());
                Check.that("kept", AsynchronouslyInterruptedException.getGeneric().clear());
                Check.thrown(AsynchronouslyInterruptedException.class,
                        RealtimeThread::waitForNextPeriodInterruptible);
                Log.at("thrown");
                Log.at(RealtimeThread.waitForNextPeriodInterruptible());
            }));
            Tasks.sleep(3);
            thread.interrupt();
            Tasks.sleep(10);
            thread.interrupt();
            thread.join();
            Log.expect("true@10 thrown@13 true@20");
        });
        Check.rule("sleeping and waiting take both kinds of time", () -> {
            RealtimeThread.sleep(Tasks.ms(3));
            Log.at("relative");
            RealtimeThread.sleep(Clock.getRealtimeClock(), Tasks.fromNow(4));
            RealtimeThread.sleep(Tasks.fromNow(-4));
            Log.at("absolute");
            Object lock = new Object();
            synchronized (lock) {
                HighResolutionTime.waitForObject(lock, Tasks.fromNow(2));
            }
            Log.at("waited");
            Log.expect("relative@3 absolute@7 waited@9");
        });
    }

    private static void misses() {
        Check.rule("one miss is reported once", () -> {
            Tasks.run(jobs(every10(null), 13, 0, 0));
            Log.expect("false@13 true@13 true@20");
        });
        Check.rule("each further false uses up a release", () -> {
            Tasks.run(jobs(every10(null), 35, 0, 0, 0, 0));
            Log.expect("false@35 false@35 false@35 true@35 true@40");
        });
        Check.rule("a deadline may be shorter than the period", () -> {
            PeriodicParameters release = every10(null);
            release.setDeadline(Tasks.ms(4));
            Tasks.run(jobs(release, 6, 0, 3));
            Log.expect("false@6 true@10 true@20");
        });
        Check.rule("a miss handler runs at the deadline, and the thread is descheduled", () -> {
            PeriodicParameters release = every10(null);
            release.setDeadlineMissHandler(urgent(() -> Log.at("miss")));
            RealtimeThread thread = Tasks.started(jobs(release, 13, 0));
            Tasks.sleep(44 - Log.now());
            thread.schedulePeriodic();
            thread.join();
            Log.expect("miss@10 true@50 true@60");
        });
        Check.rule("rescheduled before it waits, it keeps its counted release", () -> {
            PeriodicParameters release = every10(null);
            RealtimeThread thread = jobs(release, 13, 0);
            release.setDeadlineMissHandler(urgent(thread::schedulePeriodic));
            Tasks.run(thread);
            Log.expect("true@13 true@20");
        });
        Check.rule("a thread that is not periodic has one deadline", () -> {
            ReleaseParameters release =
                    new AperiodicParameters(null, Tasks.ms(4), null, urgent(() -> Log.at("miss")));
            Tasks.run(Tasks.thread(Tasks.MIDDLE, release, () -> Tasks.work(3)));
            Tasks.run(Tasks.thread(Tasks.MIDDLE, release, () -> Tasks.work(20)));
            Log.expect("miss@7");
        });
    }

    private static PeriodicParameters costing3() {
        AsyncEventHandler overrun = urgent(() -> Log.at("overrun"));
        return new PeriodicParameters(null, Tasks.ms(10), Tasks.ms(3), Tasks.ms(50), overrun, null);
    }

    private static void costs() {
        Check.rule("an overrun fires the handler, and suspends until the next release", () -> {
            Tasks.run(jobs(costing3(), 2, 7, 0));
            Log.expect("true@10 overrun@13 overrun@23 true@31 true@31");
        });
        Check.rule("cost is processor time", () -> {
            Tasks.run(Tasks.thread(Tasks.MIDDLE, costing3(), () -> {
                Tasks.work(1);
                Tasks.sleep(6);
                Tasks.work(1);
                Log.at(RealtimeThread.waitForNextPeriod());
            }));
            Log.expect("true@10");
        });
        Check.rule("a suspended thread runs while another needs its monitor", () -> {
            Object lock = new Object();
            Thread thread = Tasks.started(Tasks.thread(Tasks.MIDDLE, costing3(), () -> {
                synchronized (lock) {
                    Tasks.work(4);
                }
                Tasks.work(1);
                Log.at("done");
            }));
            Tasks.sleep(5 - Log.now());
            synchronized (lock) {
                Log.at("entered");
            }
            thread.join();
            Log.expect("overrun@3 entered@6 done@11");
        });
    }
}
