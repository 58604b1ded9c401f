// oracle: none
// takt: --gc=mark-compact
// takt: --gc=treadmill --gc-stress -Xmx2m
import java.lang.ref.WeakReference;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import javax.realtime.CommonHeap;
import javax.realtime.CommonImmortal;
import javax.realtime.IllegalAssignmentError;
import javax.realtime.ImmortalMemory;
import javax.realtime.MemorySpace;
import javax.realtime.WaitFreeReadQueue;
import javax.realtime.WaitFreeWriteQueue;
import takt.CommonDirectory;

/**
 * One application could come by a reference to another's memory only through common memory. So
 * every way to store one there is refused, and leaves the place as it was.
 */
public class Refusal {
    static Object staticField;

    public static void main(String[] args) throws Exception {
        tryAll();
        staticField = new Object();
        Apps.run(Further.class);
    }

    static class Further {
        public static void main(String[] args) throws Exception {
            Must.equal("what another application stored in a static", null, staticField);
            tryAll();
        }
    }

    static void tryAll() throws Exception {
        Object immortal = ImmortalMemory.instance().newInstance(Object.class);
        for (MemorySpace space : List.of(CommonHeap.instance(), CommonImmortal.instance())) {
            for (Object own : List.of(new Object(), immortal, "literal", Cell.class, 1)) {
                fields(space, own);
                arrays(space, own);
                copies(space, own);
                atomics(space, own);
                reflection(space, own);
                containers(space, own);
            }
        }
    }

    static void refused(String path, Must.Action store) {
        Must.fail(path, IllegalAssignmentError.class, "of one application", store);
    }

    static void fields(MemorySpace space, Object own) {
        Cell cell = space.create(Cell::new);
        cell.plain = cell;
        refused("a field", () -> cell.plain = own);
        refused("a volatile field", () -> cell.shared = own);
        refused("a final field", () -> space.create(() -> new Holder(own)));
        refused("a lambda's capture", () -> space.<Runnable>create(() -> () -> own.hashCode()));
        staticField = own;
        refused("a static's value", () -> cell.plain = staticField);
        Must.hold("the fields are unchanged", cell.plain == cell && cell.shared == null);
    }

    record Holder(Object value) {}

    static void arrays(MemorySpace space, Object own) {
        Object[] array = space.create(() -> new Object[3]);
        Object[][] nested = space.create(() -> new Object[2][2]);
        refused("an element", () -> array[1] = own);
        refused("an inner element", () -> nested[1][1] = own);
        refused("fill", () -> Arrays.fill(array, own));
        refused("arraycopy", () -> System.arraycopy(new Object[] {own}, 0, array, 1, 1));
        refused("toArray", () -> new ArrayList<>(List.of(own)).toArray(array));
        Must.hold("the array is unchanged", Arrays.equals(array, new Object[3]));

        Object[] mixed = new Object[5000];
        Arrays.fill(mixed, array);
        mixed[4900] = own;
        if (space == CommonHeap.instance()) {
            Object[] target = space.create(() -> new Object[mixed.length]);
            refused("a long arraycopy", () -> System.arraycopy(mixed, 0, target, 0, mixed.length));
            Must.equal("the offending element", null, target[4900]);
        }
    }

    static void copies(MemorySpace space, Object own) {
        Cell cell = new Cell();
        cell.plain = own;
        Object[] array = {null, own};
        refused("an object's clone", () -> space.create(cell::copy));
        refused("an array's clone", () -> space.create(array::clone));
        refused("copyOf", () -> space.create(() -> Arrays.copyOf(array, 3)));
        refused("a string's characters", () -> space.create(() -> new String("shared")));
    }

    static void atomics(MemorySpace space, Object own) {
        AtomicReference<Object> atomic = space.create(AtomicReference::new);
        refused("set", () -> atomic.set(own));
        refused("lazySet", () -> atomic.lazySet(own));
        refused("compareAndSet", () -> atomic.compareAndSet(null, own));
        refused("getAndSet", () -> atomic.getAndSet(own));
        AtomicReferenceArray<Object> atomics = space.create(() -> new AtomicReferenceArray<>(1));
        refused("an array's set", () -> atomics.set(0, own));
        refused("an array's compareAndSet", () -> atomics.compareAndSet(0, null, own));
        Cell cell = space.create(Cell::new);
        AtomicReferenceFieldUpdater<Cell, Object> updater =
                AtomicReferenceFieldUpdater.newUpdater(Cell.class, Object.class, "shared");
        refused("an updater's set", () -> updater.set(cell, own));
        refused("an updater's compareAndSet", () -> updater.compareAndSet(cell, null, own));
        Must.hold("nothing is stored",
                atomic.get() == null && atomics.get(0) == null && cell.shared == null);
    }

    static void reflection(MemorySpace space, Object own) {
        Cell cell = space.create(Cell::new);
        Object[] array = space.create(() -> new Object[1]);
        refused("Field.set", () -> Cell.class.getDeclaredField("plain").set(cell, own));
        refused("a volatile Field.set", () -> Cell.class.getDeclaredField("shared").set(cell, own));
        refused("Array.set", () -> Array.set(array, 0, own));
        refused("a constructor", () -> {
            try {
                space.newInstance(Holder.class.getDeclaredConstructors()[0], new Object[] {own});
            } catch (InvocationTargetException wrapped) {
                throw (Error) wrapped.getCause();
            }
        });
        Must.hold("nothing is stored",
                cell.plain == null && cell.shared == null && array[0] == null);
    }

    static void containers(MemorySpace space, Object own) {
        WaitFreeWriteQueue out = space.create(() -> new WaitFreeWriteQueue(1));
        WaitFreeReadQueue in = new WaitFreeReadQueue(1, space, false);
        refused("a write", () -> out.write(own));
        refused("a blocking write", () -> in.write(own));
        Must.hold("the queues are empty", out.isEmpty() && in.isEmpty() && out.write(out));
        refused("force", () -> out.force(own));
        refused("publish", () -> CommonDirectory.publish("own", own));
        Must.equal("what is published", null, CommonDirectory.lookup("own"));
        refused("a weak reference", () -> space.create(() -> new WeakReference<>(own)));
    }
}
