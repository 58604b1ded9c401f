/* Time-triggered collection (Robertz, "Flexible automatic memory management for real-time and
 * embedded systems", chapters 3 and 4).
 *
 * Cycles follow one another, and each has a deadline: fixed, or tuned so that the next cycle's
 * allocations still fit if this one reclaims nothing (equation 4.5). The collector's thread keeps
 * the part of the work done ahead of the part of the time gone (3.19), and sleeps in between.
 * Threads that are not urgent work at allocation if memory goes faster than the work gets done. */
#include "gc/heap.h"
#include "gc/schedule.h"

#define SHORTEST_CYCLE 2e5
#define LONGEST_CYCLE 1e10
#define SHORTEST_SLEEP INT64_C(50000)

/* The work is spread over this part of the cycle; the rest absorbs late wake-ups. */
#define WORKING_PART 0.75
/* One increment of the collector's thread, as a part of the cycle's work. */
#define INCREMENT (1.0 / 64)
/* How far the collector's thread may fall behind before mutators step in. */
#define GRACE 0.25

struct time_triggered {
    _Atomic uint64_t wake_at; /* The allocation total at which the deadline needs a new look. */
    bool in_increment;
};

static void create(struct gc_heap *heap)
{
    heap->schedule_state = heap_take_table(heap, sizeof(struct time_triggered));
    heap->cycle.allowed_time = heap->config.cycle_time;
}

/* Equation 4.5. */
static double time_to_share(uint64_t free, double rate, double elapsed)
{
    return rate > 0 ? ((double)free / rate + elapsed) / 2 : LONGEST_CYCLE;
}

static double larger(double a, double b)
{
    return a > b ? a : b;
}

/* Non-critical code cannot use the reserve, so for its sake cycles are shorter; but it may take no
 * more than a quarter of a processor, and little at all while collecting does not help it. */
static double time_for_noncritical(const struct gc_heap *heap, double rate, double elapsed)
{
    const struct gc_admission *admission = &heap->admission;
    uint64_t granted = admission_granted(heap);
    if (!granted && !admission->refused_bytes)
        return LONGEST_CYCLE;
    bool helps = granted + admission->previous_granted_bytes > heap_capacity(heap) / 64;
    double shortest = larger(4 * (double)heap->cycle.previous_work_time,
                             helps ? SHORTEST_CYCLE : (double)GC_NOMINAL_CYCLE);
    if (admission->refused_bytes)
        return shortest;
    uint64_t room = gc_excess(gc_free_bytes(heap), admission_limit(heap));
    return larger(shortest, time_to_share(room, rate, elapsed));
}

static int64_t tuned_cycle_time(const struct gc_heap *heap, int64_t since_start)
{
    const struct gc_cycle *cycle = &heap->cycle;
    double elapsed = larger((double)since_start, 1);
    double allocated = (double)cycle_allocated(heap);
    /* A rise shows at once in this cycle's rate; a lull only slowly in that of the last two. */
    double rate = larger(allocated / larger(elapsed, SHORTEST_CYCLE),
                         (allocated + (double)cycle->previous_allocated) /
                             (elapsed + (double)cycle->previous_time));
    double time = time_to_share(gc_free_bytes(heap), rate, elapsed);
    double noncritical = time_for_noncritical(heap, rate, elapsed);
    time = noncritical < time ? noncritical : time;
    return (int64_t)(time < LONGEST_CYCLE ? larger(time, SHORTEST_CYCLE) : LONGEST_CYCLE);
}

static int64_t elapsed_after_tuning(struct gc_heap *heap)
{
    int64_t elapsed = heap_now(heap) - heap->cycle.start_time;
    if (!heap->config.cycle_time)
        heap->cycle.allowed_time = tuned_cycle_time(heap, elapsed);
    return elapsed;
}

static int64_t sleep_until(struct gc_heap *heap, int64_t elapsed, int64_t due)
{
    struct time_triggered *state = heap->schedule_state;
    state->in_increment = false;
    state->wake_at = heap->allocated + gc_free_bytes(heap) / 16;
    int64_t sleep = due - elapsed;
    sleep = sleep < SHORTEST_SLEEP ? SHORTEST_SLEEP : sleep;
    sleep = sleep > GC_NOMINAL_CYCLE ? GC_NOMINAL_CYCLE : sleep;
    return heap->cycle.start_time + elapsed + sleep;
}

static int64_t run(struct gc_heap *heap)
{
    struct time_triggered *state = heap->schedule_state;
    int64_t elapsed = elapsed_after_tuning(heap);
    int64_t cycle_time = heap->cycle.allowed_time;
    if (!heap->cycle.active) {
        if (elapsed < cycle_time)
            return sleep_until(heap, elapsed, cycle_time);
        cycle_begin(heap, "time");
        return 0;
    }
    double working_time = WORKING_PART * (double)cycle_time;
    double progress = cycle_progress(heap);
    if (progress > (double)elapsed / working_time + (state->in_increment ? INCREMENT : 0))
        return sleep_until(heap, elapsed, (int64_t)(progress * working_time));
    state->in_increment = true;
    cycle_step(heap);
    return 0;
}

/* Equation 4.5 at this cycle's own rate puts the deadline where as much has been allocated as is
 * still free. So memory tells how much of the cycle is gone, without reading a clock. */
static bool is_behind(const struct gc_heap *heap, uint64_t bytes)
{
    double allocated = (double)(cycle_allocated(heap) + bytes);
    double free = (double)gc_excess(gc_free_bytes(heap), bytes);
    return 2 * allocated / (free + allocated) > cycle_progress(heap) + GRACE;
}

static void pay(struct gc_mutator *mutator, uint64_t bytes)
{
    struct gc_heap *heap = mutator->heap;
    int64_t start = heap_now(heap);
    /* After the running cycle and a whole new one, more work would find nothing more. */
    uint64_t last = heap->cycle.finished_count + heap->cycle.active + 1;
    uint32_t attempt = 0;
    gc_block(mutator);
    while (is_behind(heap, bytes) && heap->cycle.finished_count < last && !mutator->urgent &&
           !heap->shut_down) {
        if (!cycle_try_lock(heap)) {
            heap_pause(heap, attempt++);
            continue;
        }
        if (!heap->cycle.active) {
            cycle_begin(heap, "allocation");
            heap_wake_collector(heap);
        }
        elapsed_after_tuning(heap);
        cycle_step(heap);
        cycle_unlock(heap);
    }
    heap_record_pause(mutator, start);
    gc_resume(mutator);
}

static void before_refill(struct gc_mutator *mutator, uint64_t bytes, bool may_pay)
{
    struct gc_heap *heap = mutator->heap;
    struct time_triggered *state = heap->schedule_state;
    if (heap->allocated + bytes >= state->wake_at) {
        state->wake_at = UINT64_MAX;
        heap_wake_collector(heap);
    }
    if (may_pay && is_behind(heap, bytes))
        pay(mutator, bytes);
}

const struct gc_schedule gc_time_triggered = {
    .name = "time-triggered",
    .create = create,
    .run = run,
    .before_refill = before_refill,
};
