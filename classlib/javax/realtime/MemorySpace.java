package javax.realtime;

import java.util.function.Supplier;
import takt.internal.Areas;

/**
 * Memory as applications see it: the two spaces that all of them share, and each one's own
 * (Higuera-Toledano, "Memory management design to the concurrent execution of RTSJ applications").
 * Any thread may use a space, whether it is a real-time one or not.
 */
public abstract class MemorySpace extends MemoryArea {
    MemorySpace(int id) {
        super(null, id);
    }

    @Override
    public void enter(Runnable logic) {
        if (RealtimeRole.orNull() == null) {
            executeInArea(logic);
        } else {
            super.enter(logic);
        }
    }

    /** Runs the factory with this space as the place of allocation, and returns what it made. */
    public <T> T create(Supplier<T> factory) {
        Arguments.required(factory, "factory");
        long visit = AreaStack.visit(id);
        try {
            return factory.get();
        } finally {
            AreaStack.endVisit(visit);
        }
    }

    /** An equal string in this space. A literal is one application's own, so it needs copying. */
    public String copyOf(String text) {
        Arguments.required(text, "text");
        long visit = AreaStack.visit(id);
        try {
            return Areas.copy(text);
        } finally {
            AreaStack.endVisit(visit);
        }
    }

    public boolean contains(Object object) {
        return Areas.of(Arguments.required(object, "object")) == id;
    }
}
