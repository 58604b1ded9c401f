// oracle: none
// takt:
// takt: --sched=fixed
// takt: --clock=virtual
import java.lang.reflect.Array;
import java.util.Arrays;
import javax.realtime.AsyncEvent;
import javax.realtime.AsyncEventHandler;
import javax.realtime.HeapMemory;
import javax.realtime.IllegalAssignmentError;
import javax.realtime.ImmortalMemory;
import javax.realtime.InaccessibleAreaException;
import javax.realtime.LTMemory;
import javax.realtime.MemoryArea;
import javax.realtime.PriorityParameters;
import javax.realtime.RealtimeThread;
import javax.realtime.ThrowBoundaryError;

/** Which references may be stored where, and which exceptions may leave a scope. */
public class Assignments {
    private static Object global;

    static final class Cell {
        public Object value = "old";
    }

    private static LTMemory scope() {
        return new LTMemory(256 * 1024);
    }

    private static void refused(Check.Action store) {
        Check.thrown(IllegalAssignmentError.class, store);
    }

    /** Tries each way of storing the value in objects of that area. */
    private static void store(MemoryArea area, Object value, boolean allowed) throws Exception {
        Cell cell = (Cell) area.newInstance(Cell.class);
        Object[] array = (Object[]) area.newArray(Object.class, 2);
        Check.Action[] stores = {
            () -> cell.value = value,
            () -> Cell.class.getField("value").set(cell, value),
            () -> array[0] = value,
            () -> Array.set(array, 0, value),
            () -> Arrays.fill(array, value),
            () -> System.arraycopy(new Object[] {value}, 0, array, 0, 1),
        };
        for (Check.Action store : stores) {
            if (allowed) {
                Check.unchecked(store).run();
            } else {
                refused(store);
            }
        }
        Check.same(allowed ? value : "old", cell.value);
        Check.same(allowed ? value : null, array[0]);
    }

    private static void storeInStatic() {
        global = new Object();
    }

    public static void main(String[] arguments) {
        LTMemory outer = scope();
        LTMemory inner = scope();
        Check.realtimeRule("a reference may only point to what lasts at least as long", () -> {
            Tasks.enter(outer, () -> Tasks.enter(inner, () -> {
                MemoryArea[] areas = {
                    HeapMemory.instance(), ImmortalMemory.instance(), outer, inner
                };
                for (int from = 0; from < areas.length; from++) {
                    for (int to = 0; to < areas.length; to++) {
                        store(areas[from], areas[to].newArray(int.class, 1), to < 2 || to <= from);
                    }
                }
                refused(Assignments::storeInStatic);
                Check.same(null, global);
            }));
        });
        Check.realtimeRule("nor may scopes side by side refer to each other", () -> {
            Tasks.enter(outer, () -> {
                Object[] first = new Object[1];
                Runnable beside = () -> {
                    Object[] second = new Object[1];
                    try {
                        first[0] = second;
                    } catch (IllegalAssignmentError expected) {
                        Log.add("one way");
                    }
                    try {
                        second[0] = first;
                    } catch (IllegalAssignmentError expected) {
                        Log.add("other way");
                    }
                };
                HeapMemory.instance().executeInArea(() -> inner.enter(beside));
            });
            Log.expect("one way other way");
        });
        Check.realtimeRule("the API's own objects obey the rules", () -> {
            AsyncEvent event = new AsyncEvent();
            RealtimeThread self = RealtimeThread.currentRealtimeThread();
            Tasks.enter(outer, () -> {
                refused(() -> event.addHandler(new AsyncEventHandler()));
                refused(() -> self.setSchedulingParameters(new PriorityParameters(Tasks.LOW)));
                Check.count(Tasks.TOP, self.getPriority());
            });
        });
        Check.realtimeRule("an exception cannot leave its own scope", () -> {
            RuntimeException lasting = new IllegalStateException();
            Tasks.enter(outer, () -> {
                try {
                    inner.enter(() -> {
                        throw new IllegalStateException("number " + inner.getReferenceCount());
                    });
                } catch (ThrowBoundaryError replaced) {
                    Check.same(outer, MemoryArea.getMemoryArea(replaced));
                    Log.add(replaced.getMessage());
                }
                Check.thrown(IllegalStateException.class, () -> inner.enter(() -> {
                    throw lasting;
                }));
                Check.count(0, inner.getReferenceCount());
            });
            Log.expect("java.lang.IllegalStateException: number 1");
        });
        Check.realtimeRule("on the heap, its replacement tells where it arose", () -> {
            try {
                outer.enter(Assignments::storeInStatic);
            } catch (ThrowBoundaryError replaced) {
                Log.add(replaced.getStackTrace()[0].getMethodName());
            }
            Log.expect("storeInStatic");
        });
        Check.realtimeRule("a portal is an object of its own scope", () -> {
            Check.thrown(InaccessibleAreaException.class, outer::getPortal);
            Check.thrown(InaccessibleAreaException.class, () -> outer.setPortal("text"));
            Tasks.enter(outer, () -> {
                Object portal = new Object();
                outer.setPortal(portal);
                outer.setPortal(null);
                refused(() -> outer.setPortal("text"));
                Tasks.enter(inner, () -> {
                    refused(() -> outer.setPortal(new Object()));
                    refused(() -> inner.setPortal(portal));
                    Check.same(portal, outer.getPortal());
                });
                Tasks.enter(HeapMemory.instance(), () -> refused(outer::getPortal));
                Tasks.join(Tasks.start(Tasks.LOW, () -> Check.same(portal, outer.getPortal())));
            });
            Tasks.enter(outer, () -> Check.same(null, outer.getPortal()));
        });
    }
}
