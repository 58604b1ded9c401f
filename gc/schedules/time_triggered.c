/* Time-triggered collection (Robertz, "Flexible automatic memory management for real-time and
 * embedded systems", chapters 3 to 5).
 *
 * Cycles follow one another, and each has a deadline: fixed, from declared rates (3.18), or tuned
 * to the measured one (4.5). Under fixed priorities the collector's thread keeps the part of the
 * work done ahead of the part of the time gone (3.19), and sleeps in between; under EDF its
 * deadline is all the pacing that it needs (3.3.2). Threads that are not urgent work at allocation
 * if memory goes faster than the work gets done. */
#include "gc/formulas.h"
#include "gc/heap.h"
#include "gc/schedule.h"

#define SHORTEST_CYCLE 2e5
#define LONGEST_CYCLE 1e10
#define SHORTEST_SLEEP INT64_C(50000)

/* One increment of the collector's thread, as a part of the cycle's work. */
#define INCREMENT (1.0 / 256)
/* How far the collector's thread may fall behind before mutators step in. */
#define GRACE 0.25

struct time_triggered {
    _Atomic uint64_t wake_at; /* The allocation total at which the deadline needs a new look. */
    uint64_t allocated_at_sleep;
    bool in_increment;
    int64_t planned_time;   /* The last that was planned... */
    uint64_t planned_after; /* ...when this many cycles had finished. */
};

static void create(struct gc_heap *heap)
{
    heap->schedule_state = heap_take_table(heap, sizeof(struct time_triggered));
}

static double larger(double a, double b)
{
    return a > b ? a : b;
}

static double smaller(double a, double b)
{
    return a < b ? a : b;
}

static double measured_cycle_time(const struct gc_heap *heap, double elapsed)
{
    /* The filter may lag behind a rise, but this cycle's own mean cannot. */
    double mean = (double)cycle_allocated(heap) / larger(elapsed, SHORTEST_CYCLE);
    double rate = larger(larger(mean, forecast_rate(heap)), 1 / LONGEST_CYCLE);
    double time = tuned_cycle_time((double)gc_free_bytes(heap), rate, elapsed);
    double room = heap->admission.refused_bytes ? 0 : (double)admission_room(heap);
    if (room > 0 || admission_is_in_use(heap)) { /* Non-critical code has less than is free. */
        double wanted = room > 0 ? tuned_cycle_time(room, rate, elapsed) : 0;
        /* A wish is no reason to miss a deadline, so it leaves time for the work that remains. */
        if (heap->cycle.active)
            wanted = larger(wanted, elapsed + (double)forecast_work_time(heap));
        time = smaller(time, larger(wanted, (double)admission_shortest_cycle(heap)));
    }
    return smaller(time, LONGEST_CYCLE);
}

/* Section 5.4.3. While non-critical code takes all that is not reserved, whatever paying threads
 * allocate comes out of the reserve, which then lasts that many whole periods less (5.4). */
static double shortened(const struct gc_heap *heap, double planned)
{
    if (!admission_is_in_use(heap))
        return planned;
    const struct gc_admission *admission = &heap->admission;
    uint64_t urgent = gc_excess(heap->urgent_allocated, heap->cycle.urgent_allocated_at_start);
    uint64_t granted = gc_excess(admission->granted_bytes - admission->urgent_granted_bytes,
                                 admission->paying_granted_bytes_at_start);
    uint64_t paid_for = gc_excess(cycle_allocated(heap), urgent + granted);
    uint64_t period = gc_max(1, heap->forecast.declared_at_once);
    uint64_t lost = (paid_for + period - 1) / period * period;
    double left = 1 - (double)lost / (double)gc_max(1, admission->reserve);
    return larger(planned * left, smaller(planned, 4 * (double)heap->cycle.previous_work_time));
}

/* Work that was paced by a plan keeps that deadline when the last declaration ends. */
static int64_t plan_in_force(const struct gc_heap *heap)
{
    struct time_triggered *state = heap->schedule_state;
    int64_t planned = forecast_planned_cycle(heap);
    if (!planned)
        return heap->cycle.active && heap->cycle.finished_count == state->planned_after
                   ? state->planned_time
                   : 0;
    state->planned_after = heap->cycle.finished_count;
    state->planned_time = planned;
    return planned;
}

static int64_t cycle_time(const struct gc_heap *heap, int64_t elapsed)
{
    int64_t planned = plan_in_force(heap);
    double time =
        planned ? shortened(heap, (double)planned) : measured_cycle_time(heap, (double)elapsed);
    return (int64_t)larger(time,
                           smaller(SHORTEST_CYCLE, planned ? (double)planned : SHORTEST_CYCLE));
}

/* While the program allocates, it looks again now and then; otherwise allocation wakes it. */
static struct gc_turn sleep_until(struct gc_heap *heap, int64_t now, int64_t due)
{
    struct time_triggered *state = heap->schedule_state;
    uint64_t allocated = heap->allocated;
    bool quiet = allocated == state->allocated_at_sleep;
    state->in_increment = false;
    state->allocated_at_sleep = allocated;
    uint64_t step = gc_min(gc_free_bytes(heap), heap_capacity(heap) / 2) / 16;
    if (forecast_planned_cycle(heap) && admission_is_in_use(heap)) /* See `shortened`. */
        step = gc_min(step, heap->admission.reserve / 32);
    state->wake_at = allocated + (quiet ? 0 : step);
    if (!quiet && due - now > GC_NOMINAL_CYCLE)
        due = now + GC_NOMINAL_CYCLE;
    due = due - now < SHORTEST_SLEEP ? now + SHORTEST_SLEEP : due;
    return (struct gc_turn){due, due};
}

static struct gc_turn run(struct gc_mutator *self)
{
    struct gc_heap *heap = self->heap;
    struct time_triggered *state = heap->schedule_state;
    int64_t now = heap_now(heap), start = heap->cycle.start_time;
    int64_t allowed = cycle_time(heap, now - start);
    heap->cycle.allowed_time = allowed;

    if (!heap->cycle.active) {
        bool idle = !cycle_allocated(heap) && !admission_is_in_use(heap);
        /* Planned cycles run even so, unless they are too long to leave the program any time. */
        int64_t planned = forecast_planned_cycle(heap);
        if (idle && (!planned || heap->cycle.previous_work_time >= planned))
            return sleep_until(heap, now, GC_NEVER);
        if (now < start + allowed)
            return sleep_until(heap, now, start + allowed);
        cycle_work(self, "time");
        return (struct gc_turn){0, now};
    }
    double working_time = GC_WORKING_PART * (double)allowed;
    double progress = cycle_progress(heap);
    double lead = progress - (double)(now - start) / working_time;
    if (!heap->config.by_deadline && lead > (state->in_increment ? INCREMENT : 0))
        return sleep_until(heap, now, start + (int64_t)(progress * working_time));
    state->in_increment = true;
    state->wake_at = heap->allocated + gc_free_bytes(heap) / 16;
    cycle_work(self, NULL);
    return (struct gc_turn){0, heap->cycle.active ? start + allowed : now};
}

static bool is_behind(const struct gc_heap *heap, uint64_t bytes)
{
    return cycle_consumption(heap, bytes) > cycle_progress(heap) + GRACE;
}

static void before_refill(struct gc_mutator *mutator, uint64_t bytes, bool may_pay)
{
    struct gc_heap *heap = mutator->heap;
    struct time_triggered *state = heap->schedule_state;
    if (may_pay)
        cycle_pay(mutator, is_behind, bytes);
    if (heap->allocated + bytes >= state->wake_at) {
        state->wake_at = UINT64_MAX;
        heap_wake_collector(heap);
    }
}

const struct gc_schedule gc_time_triggered = {
    .name = "time-triggered",
    .create = create,
    .run = run,
    .before_refill = before_refill,
};
