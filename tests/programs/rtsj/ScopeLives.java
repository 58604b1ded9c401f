// oracle: none
// takt: --clock=virtual
import javax.realtime.AsyncEvent;
import javax.realtime.AsyncEventHandler;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import javax.realtime.MemoryArea;
import javax.realtime.OneShotTimer;
import javax.realtime.RealtimeThread;
import javax.realtime.ScopedCycleException;
import javax.realtime.ScopedMemory;

/** Parents, reference counts, finalisers, joining, and the time to allocate. */
public class ScopeLives {
    private static final class Mortal {
        private final int millis;

        Mortal(int millis) {
            this.millis = millis;
        }

        @Override
        @SuppressWarnings("deprecation")
        protected void finalize() {
            Tasks.work(millis);
            boolean home = RealtimeThread.getCurrentMemoryArea() == MemoryArea.getMemoryArea(this);
            Log.at(home ? "finalised" : "finalised elsewhere");
        }
    }

    private static volatile ScopedMemory revived;

    /** Brings back a scope that is finalised together with it. */
    private static final class Reviver {
        private final ScopedMemory scope = scope();

        @Override
        @SuppressWarnings("deprecation")
        protected void finalize() {
            revived = scope;
        }
    }

    private static LTMemory scope() {
        return new LTMemory(64 * 1024);
    }

    private static void isUnused(ScopedMemory scope) {
        Check.count(0, scope.getReferenceCount());
        Check.count(0, scope.memoryConsumed());
    }

    /** A thread that is inside the scope from now on, for so long. */
    private static Thread visitor(ScopedMemory scope, int millis) throws InterruptedException {
        Thread thread = Tasks.start(Tasks.LOW, () -> Tasks.enter(scope, () -> {
            scope.setPortal(new Mortal(0));
            Tasks.sleep(millis);
        }));
        Tasks.sleep(1);
        return thread;
    }

    public static void main(String[] arguments) {
        parents();
        counts();
        joining();
        Check.realtimeRule("allocation takes time by its size, however full the scope is", () -> {
            new LTMemory(1 << 20).enter(() -> {
                long small = timeToAllocate(1000);
                Check.that("linear", timeToAllocate(512_000) <= 512 * small);
                for (int i = 0; i < 400; i++) {
                    Check.count(small, timeToAllocate(1000));
                }
            });
        });
    }

    private static long timeToAllocate(int bytes) {
        long start = System.nanoTime();
        byte[] allocated = new byte[bytes];
        return allocated.length == bytes ? System.nanoTime() - start : -1;
    }

    private static void parents() {
        LTMemory first = scope();
        LTMemory second = scope();
        Class<ScopedCycleException> cycle = ScopedCycleException.class;
        Check.realtimeRule("a scope cannot be entered from inside itself", () -> {
            Tasks.enter(first, () -> {
                Check.thrown(cycle, () -> first.enter(() -> {}));
                Tasks.enter(second, () -> Check.thrown(cycle, () -> first.enter(() -> {})));
                Check.count(1, first.getReferenceCount());
            });
        });
        Check.realtimeRule("it has one parent while in use, and none afterwards", () -> {
            Thread visitor = visitor(first, 5);
            Tasks.enter(second, () -> {
                Check.thrown(cycle, () -> first.enter(() -> {}));
                Check.thrown(cycle, () -> Tasks.threadIn(first, Tasks.LOW, () -> {}));
            });
            Tasks.enter(ImmortalMemory.instance(), () -> first.enter(() -> Log.add("from root")));
            visitor.join();
            Tasks.enter(second, () -> first.enter(() -> Log.add("from another")));
            Log.expect("from root finalised@5 from another");
        });
    }

    private static void counts() {
        LTMemory outer = scope();
        LTMemory inner = scope();
        Check.realtimeRule("the last to leave finalises and empties it", () -> {
            Thread visitor = visitor(outer, 5);
            Tasks.enter(outer, () -> Check.count(2, outer.getReferenceCount()));
            Check.that("kept", outer.memoryConsumed() > 0);
            visitor.join();
            isUnused(outer);
            Log.expect("finalised@5");
        });
        Check.realtimeRule("whoever wants to enter waits for that, and lends its priority", () -> {
            Thread leaver = Tasks.start(Tasks.LOW, () -> outer.enter(() -> new Mortal(5)));
            Tasks.sleep(1);
            Thread hog = Tasks.start(Tasks.MIDDLE, () -> Tasks.work(20));
            outer.enter(() -> Log.at(outer.memoryConsumed()));
            Tasks.join(leaver, hog);
            Log.expect("finalised@5 0@5");
        });
        Check.rule("an initial area is in use until its thread ends", () -> {
            Thread thread = Tasks.threadIn(outer, Tasks.LOW, () -> new Mortal(0));
            Check.count(1, outer.getReferenceCount());
            Tasks.run(thread);
            isUnused(outer);
            Log.expect("finalised@0");
        });
        Check.realtimeRule("a thread made in a scope keeps its creator's stack in use", () -> {
            Tasks.enter(outer, () -> Tasks.enter(inner, () -> {
                outer.executeInArea(() -> new Mortal(2));
                new Mortal(1);
                Tasks.start(Tasks.LOW, () -> Tasks.sleep(5));
            }));
            Check.count(1, outer.getReferenceCount());
            Check.count(1, inner.getReferenceCount());
            outer.join();
            isUnused(inner);
            Log.expect("finalised@6 finalised@8");
        });
        Check.realtimeRule("but no longer once it is joined, or if it is never started", () -> {
            for (int i = 0; i < 50; i++) {
                Tasks.enter(outer, () -> {
                    Tasks.threadIn(inner, Tasks.LOW, () -> {});
                    Tasks.threadIn(scope(), Tasks.LOW, () -> {});
                    Tasks.join(Tasks.start(Tasks.LOW, () -> {}));
                    Check.count(1, outer.getReferenceCount());
                });
                isUnused(outer);
                isUnused(inner);
            }
        });
        Check.realtimeRule("so do a started timer and a released handler", () -> {
            Tasks.enter(outer, () -> {
                new Mortal(0);
                new OneShotTimer(Tasks.ms(3), Tasks.handler(Tasks.LOW, () -> {
                    Tasks.sleep(2);
                    Log.at(RealtimeThread.getCurrentMemoryArea() == outer);
                })).start();
            });
            outer.join();
            Log.expect("true@5 finalised@5");
        });
        Check.realtimeRule("a handler's initial area lasts as long as the handler", () -> {
            Tasks.enter(outer, () -> {
                AsyncEvent event = new AsyncEvent();
                event.addHandler(new AsyncEventHandler(null, null, null, inner, null, () -> {
                    Log.add(inner.getPortal() == null ? "empty" : "kept");
                    inner.setPortal(new Object());
                }));
                for (int i = 0; i < 2; i++) {
                    event.fire();
                    Tasks.sleep(1);
                }
            });
            isUnused(inner);
            Log.expect("empty kept");
        });
        Check.realtimeRule("a finalised scope cannot be used again", () -> {
            Tasks.join(Tasks.start(Tasks.LOW, Reviver::new));
            System.gc();
            System.runFinalization();
            Check.thrown(IllegalStateException.class, () -> revived.enter(() -> {}));
            isUnused(revived);
        });
        Check.rule("an exception ends a thread in a scope as it does any other", () -> {
            Tasks.run(Tasks.threadIn(outer, Tasks.LOW, () -> {
                throw new Check.Expected();
            }));
            isUnused(outer);
            Log.expect("uncaught");
        });
    }

    private static void joining() {
        LTMemory scope = scope();
        Check.realtimeRule("join waits for zero, or for its time", () -> {
            scope.join();
            visitor(scope, 10);
            scope.join(Tasks.ms(3));
            Log.at("gave up");
            scope.join();
            Log.at("joined");
            Log.expect("gave up@4 finalised@10 joined@10");
        });
        Check.realtimeRule("joinAndEnter finds it empty, one thread at a time", () -> {
            visitor(scope, 5);
            Check.Action stay = () -> {
                Log.at(scope.getPortal() + "/" + scope.getReferenceCount());
                scope.setPortal(new Object());
                Tasks.sleep(2);
            };
            Check.Action join = () -> scope.joinAndEnter(Check.unchecked(stay));
            Tasks.join(Tasks.start(Tasks.MIDDLE, join), Tasks.start(Tasks.MIDDLE, join));
            Log.expect("finalised@5 null/1@5 null/1@7");
        });
        Check.realtimeRule("or enters anyway when its time is up", () -> {
            Thread visitor = visitor(scope, 10);
            scope.joinAndEnter(() -> Log.at(scope.getReferenceCount()), Tasks.fromNow(2));
            visitor.join();
            Log.expect("2@3 finalised@10");
        });
    }
}
