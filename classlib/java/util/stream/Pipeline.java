package java.util.stream;

import java.util.HashSet;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.UnaryOperator;

/**
 * What the four kinds of stream share: use only once, closing, and every operation that need not
 * know what an element is. A parallel stream says that it is one, and runs in the calling thread.
 */
@SuppressWarnings("unchecked")
abstract class Pipeline<T, S extends BaseStream<T, S>> implements BaseStream<T, S> {
    private final Pipeline<?, ?> head;
    private boolean used;
    final Flow flow;

    // These two are kept in the head, for the whole pipeline.
    private boolean parallel;
    private Runnable closer;

    /** The stream after {@code previous}, which is thereby used; or a head, if that is null. */
    Pipeline(Pipeline<?, ?> previous, Flow flow) {
        if (previous != null) {
            previous.consume();
        }
        head = previous == null ? this : previous.head;
        this.flow = flow;
    }

    /** The next stream, of this same kind. */
    abstract S then(Flow next);

    abstract T box(Object object, long bits);

    /** Reads all of this stream's flow and returns the elements in natural order. */
    abstract Flow sortedCopy();

    final Flow consume() {
        checkUnused();
        used = true;
        return flow;
    }

    private void checkUnused() {
        if (used) {
            throw new IllegalStateException("stream has already been operated upon or closed");
        }
    }

    @Override
    public final boolean isParallel() {
        return head.parallel;
    }

    @Override
    public final S sequential() {
        return parallel(false);
    }

    @Override
    public final S parallel() {
        return parallel(true);
    }

    final S parallel(boolean wanted) {
        head.parallel = wanted;
        return (S) this;
    }

    @Override
    public final S unordered() {
        return (flow.traits & Flow.ORDERED) == 0
                ? (S) this
                : then(Stages.each(flow, flow.traits & ~Flow.ORDERED, true, down -> down));
    }

    @Override
    public final S onClose(Runnable handler) {
        checkUnused();
        Objects.requireNonNull(handler);
        Runnable earlier = head.closer;
        head.closer = earlier == null ? handler : () -> runBoth(earlier, handler);
        return (S) this;
    }

    @Override
    public final void close() {
        used = true;
        Runnable handler = head.closer;
        head.closer = null;
        if (handler != null) {
            handler.run();
        }
    }

    private static void runBoth(Runnable first, Runnable second) {
        try {
            first.run();
        } catch (Throwable failure) {
            try {
                second.run();
            } catch (Throwable later) {
                if (later != failure) {
                    failure.addSuppressed(later);
                }
            }
            throw failure;
        }
        second.run();
    }

    /** One stream after another, as a new head that {@code maker} makes of the right kind. */
    static <S extends BaseStream<?, S>> S concat(
            BaseStream<?, ?> first, BaseStream<?, ?> second, Function<Flow, S> maker) {
        boolean parallel = first.isParallel() | second.isParallel();
        S joined = maker.apply(Sources.concat(Sources.of(first), Sources.of(second)));
        return (parallel ? joined.parallel() : joined)
                .onClose(() -> runBoth(first::close, second::close));
    }

    public final S limit(long count) {
        return then(new Stages.Slice(flow, 0, checkCount(count)));
    }

    public final S skip(long count) {
        return count == 0 ? (S) this
                : then(new Stages.Slice(flow, checkCount(count), Stages.Slice.NO_LIMIT));
    }

    private static long checkCount(long count) {
        if (count < 0) {
            throw new IllegalArgumentException(Long.toString(count));
        }
        return count;
    }

    public final S distinct() {
        HashSet<T> seen = new HashSet<>();
        return then(Stages.each(flow, flow.traits | Flow.DISTINCT, false, down -> (object, bits) ->
                !seen.add(box(object, bits)) || down.accept(object, bits)));
    }

    public final S sorted() {
        if ((flow.traits & Flow.SORTED) != 0) {
            return then(flow);
        }
        return then(
                Sources.deferred(flow, flow.traits | Flow.SORTED | Flow.ORDERED, this::sortedCopy));
    }

    public final long count() {
        long size = consume().size();
        if (size >= 0) {
            return size;
        }
        long[] count = {0};
        flow.finish((object, bits) -> ++count[0] > 0);
        return count[0];
    }

    // The rest serves the subclasses. The program's function is passed only to refuse a null.

    final Flow mapped(Object function, UnaryOperator<Sink> link) {
        Objects.requireNonNull(function);
        return Stages.each(flow, flow.traits & Flow.ORDERED, true, link);
    }

    /** A stage that changes only the type of the elements, and so keeps their order. */
    final Flow converted(UnaryOperator<Sink> link) {
        return Stages.each(flow, flow.traits, true, link);
    }

    final Flow flattened(Object function, Stages.Expansion expansion) {
        Objects.requireNonNull(function);
        return new Stages.FlatMap(flow, expansion);
    }

    final Flow multiplied(Object function, UnaryOperator<Sink> link) {
        Objects.requireNonNull(function);
        return new Stages.Multi(flow, link);
    }

    final S filtered(Object function, UnaryOperator<Sink> link) {
        Objects.requireNonNull(function);
        return then(Stages.each(flow, flow.traits, false, link));
    }

    final S observed(Sink observer) {
        return then(converted(down -> (object, bits) -> observer.accept(object, bits)
                && down.accept(object, bits)));
    }

    final S takenWhile(Sink test) {
        return then(new Stages.TakeWhile(flow, test));
    }

    final S droppedWhile(Sink test) {
        boolean[] dropping = {true};
        return filtered(test, down -> (object, bits) -> {
            dropping[0] = dropping[0] && test.accept(object, bits);
            return dropping[0] || down.accept(object, bits);
        });
    }

    /** Runs the pipeline, and returns whether the sink took every element. */
    final boolean run(Sink sink) {
        return consume().finish(sink);
    }

    /** Runs the pipeline up to its first element. The result is {@code ready} if there is one. */
    final Cursor first() {
        Cursor first = new Cursor(flow);
        run(first);
        return first;
    }

    /** Combines the bits of all elements. The result is {@code ready} if there was any. */
    final Cursor fold(LongBinaryOperator operator) {
        Cursor result = new Cursor(flow);
        run((object, bits) -> {
            result.bits = result.ready ? operator.applyAsLong(result.bits, bits) : bits;
            result.ready = true;
            return true;
        });
        return result;
    }

    final long fold(long identity, LongBinaryOperator operator) {
        long[] result = {identity};
        run((object, bits) -> {
            result[0] = operator.applyAsLong(result[0], bits);
            return true;
        });
        return result[0];
    }

    /** The length to start an array for all elements with. */
    final int expectedLength() {
        long size = flow.size();
        if (size >= Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException("Stream size exceeds max array size");
        }
        return (int) Math.max(size, 0);
    }
}
