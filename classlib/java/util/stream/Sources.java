package java.util.stream;

import java.util.Spliterator;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The flows that a pipeline can start with. */
final class Sources {
    private Sources() {}

    static Flow ofObjects(Spliterator<?> source) {
        Reader reader = new Reader(source);
        Consumer<Object> push = element -> reader.wanted = reader.sink.accept(element, 0);
        return reader.stepping(() -> source.tryAdvance(push));
    }

    static Flow ofInts(Spliterator.OfInt source) {
        Reader reader = new Reader(source);
        IntConsumer push = element -> reader.wanted = reader.sink.accept(null, element);
        return reader.stepping(() -> source.tryAdvance(push));
    }

    static Flow ofLongs(Spliterator.OfLong source) {
        Reader reader = new Reader(source);
        LongConsumer push = element -> reader.wanted = reader.sink.accept(null, element);
        return reader.stepping(() -> source.tryAdvance(push));
    }

    static Flow ofDoubles(Spliterator.OfDouble source) {
        Reader reader = new Reader(source);
        DoubleConsumer push =
                element -> reader.wanted = reader.sink.accept(null, DoublePipeline.bits(element));
        return reader.stepping(() -> source.tryAdvance(push));
    }

    /** Takes over the elements of a stream, which may be a program's own implementation. */
    static Flow of(BaseStream<?, ?> stream) {
        if (stream instanceof Pipeline<?, ?> pipeline) {
            return pipeline.consume();
        }
        if (stream instanceof IntStream numbers) {
            return ofInts(numbers.spliterator());
        }
        if (stream instanceof LongStream numbers) {
            return ofLongs(numbers.spliterator());
        }
        if (stream instanceof DoubleStream numbers) {
            return ofDoubles(numbers.spliterator());
        }
        return ofObjects(stream.spliterator());
    }

    /** The numbers from {@code first} to {@code last}, both included. */
    static Flow range(long first, long last) {
        return new Flow(null, Flow.ALL_TRAITS) {
            private long next = first;
            private boolean done = first > last;

            @Override
            boolean drain(Sink sink) {
                while (!done) {
                    long value = next++;
                    done = value == last;
                    if (!sink.accept(null, value)) {
                        return false;
                    }
                }
                return true;
            }

            @Override
            long size() {
                return done ? 0 : last - next + 1 > 0 ? last - next + 1 : -1;
            }
        };
    }

    /** An endless flow. Each call of {@code step} pushes one element and passes the answer on. */
    static Flow endless(int traits, Predicate<Sink> step) {
        return new Flow(null, traits) {
            @Override
            boolean drain(Sink sink) {
                while (step.test(sink)) {
                    continue;
                }
                return false;
            }
        };
    }

    /** The bits of a primitive seed, then {@code successor} of those, and so on without end. */
    static Flow iterate(long seed, LongUnaryOperator successor) {
        return new Flow(null, Flow.ORDERED) {
            private long current = seed;
            private boolean started;

            @Override
            boolean drain(Sink sink) {
                do {
                    current = started ? successor.applyAsLong(current) : seed;
                    started = true;
                } while (sink.accept(null, current));
                return false;
            }
        };
    }

    /** A flow that is made when first needed. One that rearranges {@code upstream} has its size. */
    static Flow deferred(Flow upstream, int traits, Supplier<Flow> maker) {
        return new Flow(upstream, traits) {
            private Flow made;

            private Flow made() {
                if (made == null) {
                    made = maker.get();
                }
                return made;
            }

            @Override
            boolean drain(Sink sink) {
                return made().drain(sink);
            }

            @Override
            long size() {
                return upstream != null ? upstream.size() : made().size();
            }
        };
    }

    static Flow concat(Flow first, Flow second) {
        return new Flow(first, first.traits & second.traits & Flow.ORDERED) {
            private boolean firstDone;

            @Override
            boolean drain(Sink sink) {
                firstDone = firstDone || first.drain(sink);
                return firstDone && second.drain(sink);
            }

            @Override
            long size() {
                long front = first.size();
                long back = second.size();
                return (front | back | front + back) < 0 ? -1 : front + back;
            }

            @Override
            void release() {
                first.release();
                second.release();
            }
        };
    }

    private static final class Reader extends Flow {
        private final Spliterator<?> source;
        private BooleanSupplier advance;
        Sink sink;
        boolean wanted;

        Reader(Spliterator<?> source) {
            super(null, traitsOf(source));
            this.source = source;
        }

        private static int traitsOf(Spliterator<?> source) {
            int traits = source.characteristics();
            return (traits & SORTED) != 0 && source.getComparator() != null ? traits & ~SORTED
                    : traits;
        }

        Flow stepping(BooleanSupplier step) {
            advance = step;
            return this;
        }

        @Override
        boolean drain(Sink target) {
            sink = target;
            wanted = true;
            while (advance.getAsBoolean()) {
                if (!wanted) {
                    return false;
                }
            }
            return true;
        }

        @Override
        long size() {
            return source.getExactSizeIfKnown();
        }

        @Override
        Spliterator<?> source() {
            return source;
        }
    }
}
