package java.lang;

import java.util.Objects;
import java.util.function.Supplier;
import takt.internal.VM;

/** A variable of which each thread has its own copy, kept in that thread's table. */
public class ThreadLocal<T> {
    /** Never reused, so a table finds an entry without reading its weak reference. */
    final long id = ThreadLocalTable.nextId();

    private Supplier<? extends T> supplier;

    public ThreadLocal() {}

    public static <S> ThreadLocal<S> withInitial(Supplier<? extends S> supplier) {
        ThreadLocal<S> local = new ThreadLocal<>();
        local.supplier = Objects.requireNonNull(supplier);
        return local;
    }

    protected T initialValue() {
        return supplier == null ? null : supplier.get();
    }

    @SuppressWarnings("unchecked")
    public T get() {
        ThreadLocalTable table = Thread.currentThread().locals;
        ThreadLocalTable.Entry entry = table == null ? null : table.find(id);
        if (entry != null) {
            return (T) entry.value;
        }
        T value = initialValue();
        store(value);
        return value;
    }

    public void set(T value) {
        store(value);
    }

    private void store(T value) {
        Thread thread = Thread.currentThread();
        int area = VM.enterAreaOf(thread);
        try {
            if (thread.locals == null) {
                thread.locals = new ThreadLocalTable();
            }
            thread.locals.put(this, value);
        } finally {
            VM.leaveArea(area);
        }
    }

    public void remove() {
        ThreadLocalTable table = Thread.currentThread().locals;
        if (table != null) {
            table.remove(id);
        }
    }
}
