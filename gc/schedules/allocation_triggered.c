/* Two schedules in which allocation, not time, sets the pace: each byte allocated calls for its
 * share of the cycle's work (Robertz, equation 2.1).
 *
 * allocation: a thread that allocates first does all the work that is outstanding. The collector's
 * thread only steps in, late, for the threads that never pay.
 *
 * semi-concurrent (Henriksson): such a thread does only its own share. The collector's thread does
 * that of urgent threads and non-critical code, as soon as they let it run. */
#include "gc/heap.h"
#include "gc/schedule.h"

/* The work is done when this part of the cycle's memory is gone. */
#define WORKING_PART 0.875
#define LATE 0.25

struct allocation_triggered {
    double tolerance; /* How far behind the work may be before the collector's thread does it. */
    atomic_bool asleep;
    atomic_bool knows_of_shortage;
    uint64_t cycle_for_shortage; /* Its number. It is run at once, as nobody pays for it. */
};

static void create(struct gc_heap *heap, double tolerance)
{
    struct allocation_triggered *state = heap_take_table(heap, sizeof *state);
    state->tolerance = tolerance;
    heap->schedule_state = state;
}

static void create_semi_concurrent(struct gc_heap *heap)
{
    create(heap, 0);
}

static void create_allocation(struct gc_heap *heap)
{
    create(heap, LATE);
}

/* The part of a cycle's work that is due and not done. Between cycles it is what the next owes. */
static double debt(const struct gc_heap *heap, uint64_t bytes)
{
    double consumed = cycle_consumption(heap, bytes);
    return heap->cycle.active ? consumed / WORKING_PART - cycle_progress(heap) : consumed - 1;
}

static bool is_in_debt(const struct gc_heap *heap, uint64_t bytes)
{
    return debt(heap, bytes) > 0;
}

static bool is_short_of(const struct gc_heap *heap, uint64_t total_work)
{
    return heap->cycle.active && heap->cycle.total_work < total_work;
}

static struct gc_turn run(struct gc_mutator *self)
{
    struct gc_heap *heap = self->heap;
    struct allocation_triggered *state = heap->schedule_state;
    int64_t now = heap_now(heap);
    state->asleep = true; /* Before looking, so that no new debt goes unseen. */
    int64_t due = admission_refusals_due(heap);
    state->knows_of_shortage = due != GC_NEVER;
    if (now >= due)
        state->cycle_for_shortage = heap->cycle.finished_count + 1;
    if (debt(heap, 0) <= state->tolerance &&
        heap->cycle.finished_count >= state->cycle_for_shortage)
        return (struct gc_turn){due, due};
    state->asleep = false;
    cycle_work(self, "allocation");
    /* Under EDF: the time by which the free memory would be half gone. */
    double time_left = (double)gc_free_bytes(heap) / 2 / (forecast_rate(heap) + 1e-9);
    return (struct gc_turn){
        0, now + (int64_t)(time_left < GC_NOMINAL_CYCLE ? time_left : GC_NOMINAL_CYCLE)};
}

static void wake_if_behind(struct gc_heap *heap)
{
    struct allocation_triggered *state = heap->schedule_state;
    bool needed =
        debt(heap, 0) > state->tolerance || (!state->knows_of_shortage && admission_is_short(heap));
    if (needed && atomic_exchange(&state->asleep, false))
        heap_wake_collector(heap);
}

static void pay_all(struct gc_mutator *mutator, uint64_t bytes, bool may_pay)
{
    if (may_pay)
        cycle_pay(mutator, is_in_debt, bytes);
    wake_if_behind(mutator->heap);
}

static bool is_far_behind(const struct gc_heap *heap, uint64_t bytes)
{
    return debt(heap, bytes) > (heap->cycle.active ? LATE : 0);
}

static void pay_own_share(struct gc_mutator *mutator, uint64_t bytes, bool may_pay)
{
    struct gc_heap *heap = mutator->heap;
    /* It pays for the whole buffer that it is about to get; nothing if it lacks only handles. */
    bool needs_buffer = mutator->cursor - mutator->floor < bytes;
    double owed = may_pay && needs_buffer ? debt(heap, gc_max(bytes, mutator->buffer_hint)) : 0;
    if (owed > 0) {
        double own = owed - debt(heap, 0);
        own = own > 0 ? own : 0; /* Other threads may have added to the debt in between. */
        double units = (own < owed ? own : owed) * (double)heap->cycle.work_estimate;
        cycle_pay(mutator, is_short_of, heap->cycle.total_work + (uint64_t)units + 1);
        /* The collector's thread may be getting no processor. */
        cycle_pay(mutator, is_far_behind, bytes);
    }
    wake_if_behind(heap);
}

const struct gc_schedule gc_semi_concurrent = {
    .name = "semi-concurrent",
    .create = create_semi_concurrent,
    .run = run,
    .before_refill = pay_own_share,
};

const struct gc_schedule gc_allocation_triggered = {
    .name = "allocation",
    .create = create_allocation,
    .run = run,
    .before_refill = pay_all,
};
