/* Collection as an aperiodic job (El Desokey et al., "Using Multiple Servers in Concurrent Garbage
 * Collector"). A cycle is released when free memory falls below a threshold, and the collector's
 * thread then works on it whenever its host lets it. Threads that are not urgent work at allocation
 * only if memory is about to run out. */
#include "gc/heap.h"
#include "gc/schedule.h"
#include "gc/served.h"

/* How far the use of memory may run ahead of the work before mutators step in. */
#define GRACE 0.6

struct served {
    _Atomic uint64_t threshold;
    _Atomic uint64_t last_released; /* Cycles up to this number are to be done. */
    _Atomic int64_t releases[2];    /* By number: one may be under way, and one wait behind it. */
    atomic_bool knows_of_shortage;
};

static void create(struct gc_heap *heap)
{
    struct served *state = heap_take_table(heap, sizeof *state);
    state->threshold = GC_THRESHOLD_AUTO;
    heap->schedule_state = state;
}

bool gc_is_served(const struct gc_heap *heap)
{
    return heap->config.schedule == &gc_server;
}

void gc_set_threshold(struct gc_heap *heap, uint64_t bytes)
{
    struct served *state = heap->schedule_state;
    state->threshold = bytes;
}

int64_t gc_oldest_release(const struct gc_heap *heap)
{
    const struct served *state = heap->schedule_state;
    uint64_t next = heap->cycle.finished_count + 1;
    return next <= state->last_released ? state->releases[next % 2] : GC_NEVER;
}

static void release(struct gc_heap *heap, uint64_t number)
{
    struct served *state = heap->schedule_state;
    uint64_t last = state->last_released;
    if (last >= number)
        return;
    int64_t now = heap_now(heap);
    for (uint64_t each = gc_max(last + 1, number - 1); each <= number; each++)
        state->releases[each % 2] = now;
    while (last < number && !atomic_compare_exchange_weak(&state->last_released, &last, number))
        continue;
    heap_wake_collector(heap);
}

uint64_t gc_request_cycle(struct gc_heap *heap)
{
    bool under_way = heap->cycle.active;
    uint64_t number = heap->cycle.finished_count + under_way + 1;
    release(heap, number);
    return number;
}

/* Mutators do the whole cycle within the first half of a last margin. After an allocation has
 * failed they collect before they take the last scraps, where new objects would split the heap. */
static bool is_behind(const struct gc_heap *heap, uint64_t bytes)
{
    const struct served *state = heap->schedule_state;
    double progress = cycle_progress(heap);
    if (heap->exhausted && gc_free_bytes(heap) < heap_capacity(heap) / 16)
        return true;
    if (cycle_consumption(heap, bytes) <= progress + GRACE)
        return false;
    double margin = (double)gc_max(state->threshold / 4, heap_capacity(heap) / 32);
    double done = heap->cycle.active ? progress : 0;
    return (double)gc_excess(gc_free_bytes(heap), bytes) < margin * (1 - done / 2);
}

/* Left to itself, it starts once as much has been allocated as is still free. */
static bool is_due(const struct gc_heap *heap, uint64_t bytes)
{
    const struct served *state = heap->schedule_state;
    if (state->threshold == GC_THRESHOLD_AUTO)
        return cycle_consumption(heap, bytes) >= 1;
    bool is_low = gc_excess(gc_free_bytes(heap), bytes) < state->threshold;
    return is_low && cycle_allocated(heap) + bytes > 0;
}

/* The deadline counts from the release, but a cycle's allowed time from its start. */
static void set_allowed_time(struct gc_heap *heap, int64_t released)
{
    int64_t planned = forecast_planned_cycle(heap);
    int64_t start = heap->cycle.active ? heap->cycle.start_time : heap_now(heap);
    int64_t allowed = released + planned - start;
    heap->cycle.allowed_time = !planned ? 0 : allowed > 0 ? allowed : 1;
}

static struct gc_turn run(struct gc_mutator *self)
{
    struct gc_heap *heap = self->heap;
    struct served *state = heap->schedule_state;
    int64_t released = gc_oldest_release(heap);
    if (released != GC_NEVER) {
        set_allowed_time(heap, released);
        cycle_work(self, "threshold");
        return (struct gc_turn){0, released};
    }
    uint64_t next = heap->cycle.finished_count + 1;
    state->knows_of_shortage = false; /* Before looking, so that no new one goes unseen. */
    int64_t now = heap_now(heap), due = admission_refusals_due(heap);
    state->knows_of_shortage = due != GC_NEVER;
    if (now < due && !is_due(heap, 0))
        return (struct gc_turn){due, due};
    release(heap, next);
    return (struct gc_turn){0, now}; /* The work waits for the server. */
}

static void before_refill(struct gc_mutator *mutator, uint64_t bytes, bool may_pay)
{
    struct gc_heap *heap = mutator->heap;
    struct served *state = heap->schedule_state;
    uint64_t next = heap->cycle.finished_count + 1;
    if (is_due(heap, bytes) || is_behind(heap, bytes))
        release(heap, next);
    else if (admission_is_short(heap) && !atomic_exchange(&state->knows_of_shortage, true))
        heap_wake_collector(heap);
    if (may_pay)
        cycle_pay(mutator, is_behind, bytes);
}

const struct gc_schedule gc_server = {
    .name = "server",
    .create = create,
    .run = run,
    .before_refill = before_refill,
};
