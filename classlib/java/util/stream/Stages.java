package java.util.stream;

import java.util.ArrayDeque;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The flows that transform another flow. */
final class Stages {
    private Stages() {}

    /** A stage that passes each element on or not, through the sink that {@code link} makes. */
    static Flow each(Flow upstream, int traits, boolean keepsSize, UnaryOperator<Sink> link) {
        return new Flow(upstream, traits) {
            private Sink down;
            private Sink linked;

            @Override
            boolean drain(Sink sink) {
                if (sink != down) {
                    linked = link.apply(sink);
                    down = sink;
                }
                return upstream.drain(linked);
            }

            @Override
            long size() {
                return keepsSize ? upstream.size() : -1;
            }
        };
    }

    /** A stage that may stop its upstream for a reason of its own. */
    private abstract static class Stateful extends Flow implements Sink {
        Sink down;

        /** The last answer of the sink below. */
        boolean wanted;

        /** Set once this stage will pass nothing more on. */
        boolean ended;

        Stateful(Flow upstream, int traits) {
            super(upstream, traits);
        }

        /** Pushes what was left over when the sink last refused; returns whether it wants more. */
        boolean resume() {
            return true;
        }

        @Override
        final boolean drain(Sink sink) {
            down = sink;
            wanted = true;
            if (!ended && resume()) {
                upstream.drain(this);
            }
            if (ended) {
                release();
            }
            return wanted;
        }
    }

    static final class Slice extends Stateful {
        static final long NO_LIMIT = -1;

        private long toSkip;
        private long toTake;

        Slice(Flow upstream, long skip, long limit) {
            super(upstream, upstream.traits);
            toSkip = skip;
            toTake = limit;
            ended = limit == 0;
        }

        @Override
        public boolean accept(Object object, long bits) {
            if (toSkip > 0) {
                toSkip--;
                return true;
            }
            ended = toTake > 0 && --toTake == 0;
            wanted = down.accept(object, bits);
            return wanted && !ended;
        }

        @Override
        long size() {
            long size = upstream.size();
            if (size < 0) {
                return -1;
            }
            size = Math.max(size - toSkip, 0);
            return toTake == NO_LIMIT ? size : Math.min(size, toTake);
        }
    }

    static final class TakeWhile extends Stateful {
        private final Sink test;

        TakeWhile(Flow upstream, Sink test) {
            super(upstream, upstream.traits);
            this.test = test;
        }

        @Override
        public boolean accept(Object object, long bits) {
            ended = !test.accept(object, bits);
            if (ended) {
                return false;
            }
            wanted = down.accept(object, bits);
            return wanted;
        }
    }

    /** Gives the stream that stands for an element, or null for none. */
    interface Expansion {
        BaseStream<?, ?> expand(Object object, long bits);
    }

    static final class FlatMap extends Stateful {
        private final Expansion expansion;
        private BaseStream<?, ?> inner;
        private Flow innerFlow;

        FlatMap(Flow upstream, Expansion expansion) {
            super(upstream, upstream.traits & ORDERED);
            this.expansion = expansion;
        }

        @Override
        public boolean accept(Object object, long bits) {
            inner = expansion.expand(object, bits);
            if (inner != null) {
                innerFlow = Sources.of(inner);
            }
            return resume();
        }

        @Override
        boolean resume() {
            if (innerFlow != null) {
                wanted = innerFlow.drain(down);
                if (wanted) {
                    closeInner();
                }
            }
            return wanted;
        }

        private void closeInner() {
            BaseStream<?, ?> stream = inner;
            Flow flow = innerFlow;
            inner = null;
            innerFlow = null;
            if (flow != null) {
                flow.release();
            }
            if (stream != null) {
                stream.close();
            }
        }

        @Override
        void release() {
            try {
                closeInner();
            } finally {
                super.release();
            }
        }
    }

    /** The stage of mapMulti, whose function cannot be stopped while it emits. */
    static final class Multi extends Stateful {
        private final Sink mapper;
        private final ArrayDeque<Predicate<Sink>> surplus = new ArrayDeque<>(0);

        /** {@code link} makes the sink that runs the function, from the sink it emits into. */
        Multi(Flow upstream, UnaryOperator<Sink> link) {
            super(upstream, upstream.traits & ORDERED);
            mapper = link.apply(this::emit);
        }

        private boolean emit(Object object, long bits) {
            if (wanted) {
                wanted = down.accept(object, bits);
            } else {
                surplus.add(sink -> sink.accept(object, bits));
            }
            return wanted;
        }

        @Override
        public boolean accept(Object object, long bits) {
            mapper.accept(object, bits);
            return wanted;
        }

        @Override
        boolean resume() {
            while (wanted && !surplus.isEmpty()) {
                wanted = surplus.poll().test(down);
            }
            return wanted;
        }
    }
}
