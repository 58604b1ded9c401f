// oracle: none
// takt:
// takt: --sched=fixed
// takt: --clock=virtual
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.realtime.AbsoluteTime;
import javax.realtime.Clock;
import javax.realtime.HeapMemory;
import javax.realtime.ImmortalMemory;
import javax.realtime.InaccessibleAreaException;
import javax.realtime.LTMemory;
import javax.realtime.MemoryArea;
import javax.realtime.MemoryParameters;
import javax.realtime.RealtimeThread;
import javax.realtime.RelativeTime;
import javax.realtime.SizeEstimator;
import javax.realtime.VTMemory;

/** The stack of areas, what is allocated where, and what real programs do inside scopes. */
public class MemoryAreas {
    private static final MemoryArea HEAP = HeapMemory.instance();
    private static final MemoryArea IMMORTAL = ImmortalMemory.instance();

    static final class Cell {
        Object value;

        Cell() {}

        Cell(Object value) {
            this.value = value;
        }
    }

    private static final class FirstUsedInScope {
        static final Object MADE = new Object();
    }

    private static LTMemory scope() {
        return new LTMemory(64 * 1024);
    }

    private static void in(MemoryArea area, Object object) {
        Check.same(area, MemoryArea.getMemoryArea(object));
    }

    private static void stackIs(MemoryArea... areas) {
        Check.count(areas.length, RealtimeThread.getMemoryAreaStackDepth());
        for (int i = 0; i < areas.length; i++) {
            Check.same(areas[i], RealtimeThread.getOuterMemoryArea(i));
        }
        Check.same(null, RealtimeThread.getOuterMemoryArea(areas.length));
        Check.same(areas[areas.length - 1], RealtimeThread.getCurrentMemoryArea());
        in(areas[areas.length - 1], new Object());
    }

    private static void nest(int levels) {
        if (levels > 0) {
            new VTMemory(4096).enter(() -> nest(levels - 1));
        }
    }

    public static void main(String[] arguments) {
        stacks();
        allocation();
        ordinaryCode();
    }

    private static void stacks() {
        LTMemory outer = scope();
        LTMemory inner = scope();
        Class<InaccessibleAreaException> hidden = InaccessibleAreaException.class;
        Check.realtimeRule("enter pushes, and executeInArea moves", () -> {
            Tasks.enter(outer, () -> Tasks.enter(IMMORTAL, () -> Tasks.enter(inner, () -> {
                stackIs(HEAP, outer, IMMORTAL, inner);
                Tasks.executeIn(outer, () -> {
                    stackIs(HEAP, outer);
                    Check.thrown(hidden, () -> inner.newArray(int.class, 1));
                });
                Tasks.executeIn(HEAP, () -> {
                    stackIs(HEAP);
                    Check.thrown(hidden, () -> outer.executeInArea(() -> {}));
                });
                stackIs(HEAP, outer, IMMORTAL, inner);
            })));
            stackIs(HEAP);
            nest(40);
        });
        Check.realtimeRule("a thread starts in its initial area, on its creator's stack", () -> {
            Tasks.enter(outer, () -> Tasks.run(Tasks.threadIn(inner, Tasks.LOW, () -> {
                stackIs(HEAP, outer, inner);
                Check.count(2, RealtimeThread.getInitialMemoryAreaIndex());
                Check.same(inner, RealtimeThread.currentRealtimeThread().getMemoryArea());
                Log.add("ran");
            })));
            new LTMemory(1024, () -> Log.add("logic")).enter();
            Log.expect("ran logic");
        });
        Check.rule("a plain thread may use only the heap and immortal memory", () -> {
            Class<IllegalThreadStateException> refused = IllegalThreadStateException.class;
            Check.thrown(refused, () -> IMMORTAL.enter(() -> {}));
            Check.thrown(refused, () -> outer.enter(() -> {}));
            Check.thrown(refused, () -> outer.executeInArea(() -> {}));
            Check.thrown(refused, () -> outer.newInstance(Cell.class));
            Check.thrown(refused, outer::getPortal);
            Check.thrown(refused, outer::join);
            Tasks.immortally(() -> in(IMMORTAL, new Object()));
            in(IMMORTAL, IMMORTAL.newInstance(Cell.class));
            in(HEAP, new Object());
        });
        Check.realtimeRule("and cannot be started from a scope", () -> Tasks.enter(outer,
                () -> Check.thrown(IllegalThreadStateException.class, new Thread()::start)));
    }

    private static void allocation() {
        Check.realtimeRule("newInstance and newArray", () -> {
            LTMemory outer = scope();
            Tasks.enter(outer, () -> Tasks.enter(scope(), () -> {
                Object[] values = {"text"};
                Cell cell = (Cell) outer.newInstance(
                        Cell.class.getDeclaredConstructor(Object.class), values);
                in(outer, cell);
                Check.same("text", cell.value);
                in(outer, outer.newArray(long.class, 3));
                Check.thrown(InstantiationException.class, () -> outer.newInstance(Runnable.class));
                Check.thrown(IllegalAccessException.class, () -> outer.newInstance(Math.class));
            }));
        });
        Check.realtimeRule("an estimate is enough, and a full area throws", () -> {
            SizeEstimator size = new SizeEstimator();
            size.reserve(Cell.class, 100);
            size.reserveArray(100);
            size.reserveArray(33, byte.class);
            LTMemory scope = new LTMemory(size);
            scope.enter(() -> {
                Object[] cells = new Object[100];
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = new Cell();
                }
                cells[0] = new byte[33];
                Check.count(size.getEstimate(), scope.memoryConsumed());
                Check.count(0, scope.memoryRemaining());
                try {
                    cells[1] = new byte[4096];
                } catch (OutOfMemoryError full) {
                    Log.add("full");
                }
            });
            Log.expect("full");
            Check.count(size.getEstimate(), scope.memoryRemaining());
            Check.thrown(IllegalArgumentException.class, () -> new LTMemory(2048, 1024));
            Check.thrown(OutOfMemoryError.class, () -> new LTMemory(1L << 40));
        });
        Check.realtimeRule("entering, and arithmetic with a destination, take no memory", () -> {
            LTMemory scope = scope();
            AbsoluteTime time = new AbsoluteTime();
            RelativeTime span = Tasks.ms(1);
            Runnable arithmetic = () -> {
                Clock.getRealtimeClock().getTime(time).add(span, time).subtract(span, time);
                time.relative(null, span).absolute(null, time);
                Check.count(0, scope.memoryConsumed());
            };
            scope.enter(arithmetic);
            IMMORTAL.enter(() -> {
                long before = IMMORTAL.memoryConsumed();
                scope.enter(arithmetic);
                Check.count(before, IMMORTAL.memoryConsumed());
            });
        });
        Check.realtimeRule("scoped and immortal objects are roots", () -> {
            Cell immortal = (Cell) IMMORTAL.newInstance(Cell.class);
            Tasks.enter(scope(), () -> {
                Cell scoped = new Cell();
                Tasks.executeIn(HEAP, () -> {
                    scoped.value = new int[] {1};
                    immortal.value = new int[] {2};
                    WeakReference<Object> first = new WeakReference<>(scoped.value);
                    WeakReference<Object> second = new WeakReference<>(immortal.value);
                    System.gc();
                    Check.that("kept", first.get() != null && second.get() != null);
                });
                Check.count(3, ((int[]) scoped.value)[0] + ((int[]) immortal.value)[0]);
            });
        });
        Check.rule("memory parameters limit a schedulable", () -> {
            MemoryParameters limits = new MemoryParameters(8000, 8000);
            Tasks.run(new RealtimeThread(null, null, limits, scope(), null, () -> {
                Check.count(1000, new byte[1000].length);
                Check.thrown(OutOfMemoryError.class, () -> Log.add("" + new byte[9000]));
                Check.thrown(OutOfMemoryError.class, () -> IMMORTAL.newArray(int.class, 9000));
            }));
        });
        Check.rule("scopes that are dropped give their memory back", () -> {
            for (int i = 0; i < 60; i++) {
                Check.count(100 << 20, new LTMemory(100 << 20).size());
            }
        });
    }

    private static void ordinaryCode() {
        Check.realtimeRule("classes, literals and static initialisers are immortal", () -> {
            Tasks.enter(scope(), () -> {
                in(IMMORTAL, FirstUsedInScope.MADE);
                in(IMMORTAL, FirstUsedInScope.class);
                in(IMMORTAL, "a literal that is first used here");
                in(IMMORTAL, new String(new char[] {'n', 'e', 'w', '!'}).intern());
            });
        });
        Check.realtimeRule("printing, boxing and collections work in a scope, twice", () -> {
            LTMemory scope = scope();
            for (int round = 0; round < 2; round++) {
                scope.enter(() -> {
                    Map<Integer, List<Double>> map = new HashMap<>();
                    for (int i = 0; i < 20; i++) {
                        map.computeIfAbsent(i % 2, key -> new ArrayList<>()).add(i / 2.0);
                    }
                    System.out.println("in a scope: " + map.get(1).get(9));
                    Log.add(String.format("%d:%.1f", map.size(), map.get(1).get(9)));
                });
            }
            Log.expect("2:9.5 2:9.5");
        });
    }
}
