package java.util.stream;

import java.util.Spliterator;

/**
 * The elements that come out of one stage of a pipeline. A flow pushes them into a sink until that
 * has had enough, and can go on from there later: short-circuiting and iterators both rest on this.
 */
abstract class Flow {
    static final int ORDERED = Spliterator.ORDERED;
    static final int DISTINCT = Spliterator.DISTINCT;
    static final int SORTED = Spliterator.SORTED;
    static final int ALL_TRAITS = ORDERED | DISTINCT | SORTED;

    /** The stage before, or null. */
    final Flow upstream;

    /** Which of the three traits above hold; SORTED means by natural order. */
    final int traits;

    Flow(Flow upstream, int traits) {
        this.upstream = upstream;
        this.traits = traits & ALL_TRAITS;
    }

    /** Returns true when the elements have run out, and false as soon as the sink refuses more. */
    abstract boolean drain(Sink sink);

    /** The number of elements if it is known without producing them, or else -1. */
    long size() {
        return -1;
    }

    /** Says that no more will be asked for, so that inner streams still open can be closed. */
    void release() {
        if (upstream != null) {
            upstream.release();
        }
    }

    /** The spliterator that this flow reads and does nothing else with, or null. */
    Spliterator<?> source() {
        return null;
    }

    /** Drains this flow for the last time. */
    final boolean finish(Sink sink) {
        try {
            return drain(sink);
        } finally {
            release();
        }
    }
}
