#include "gc/heap.h"
#include "gc/schedule.h"

#define STRESS_REST INT64_C(200000)

static bool try_lock(struct gc_heap *heap)
{
    return !heap->cycle.locked && !atomic_exchange(&heap->cycle.locked, true);
}

void cycle_unlock(struct gc_heap *heap)
{
    atomic_store_explicit(&heap->cycle.locked, false, memory_order_release);
}

uint64_t cycle_allocated(const struct gc_heap *heap)
{
    return gc_excess(heap->allocated, heap->cycle.allocated_at_start);
}

double cycle_progress(const struct gc_heap *heap)
{
    return heap->cycle.active ? (double)heap->cycle.work_done / (double)heap->cycle.work_estimate
                              : 1;
}

double cycle_consumption(const struct gc_heap *heap, uint64_t bytes)
{
    double allocated = (double)(cycle_allocated(heap) + bytes);
    double free = (double)gc_excess(gc_free_bytes(heap), bytes);
    return allocated > 0 ? 2 * allocated / (free + allocated) : 0;
}

static void begin(struct gc_heap *heap, const char *cause, enum gc_effort effort, bool forced)
{
    struct gc_cycle *cycle = &heap->cycle;
    int64_t now = heap_now(heap);
    cycle->previous_time = now - cycle->start_time;
    cycle->start_time = now;
    cycle->allocated_at_start = heap->allocated;
    cycle->urgent_allocated_at_start = heap->urgent_allocated;
    cycle->forced = forced || heap->config.stress;
    cycle->report = (struct gc_cycle_report){
        .number = cycle->finished_count + 1,
        .cause = cause,
        .used_before = heap_used(heap),
        .moved_bytes = heap->moved,
    };
    admission_begin_cycle(heap);
    /* Soft references go before the heap is so full that only panics could keep up. */
    if (heap->forecast.survivors > heap_capacity(heap) / 8 * 7)
        effort |= GC_CLEAR_SOFT;
    cycle->work_done = 0;
    forecast_begin_cycle(heap, heap->config.collector->begin(heap, effort));
    cycle->active = true;
}

static void finish(struct gc_heap *heap, int64_t now)
{
    struct gc_cycle *cycle = &heap->cycle;
    struct gc_cycle_report *report = &cycle->report;
    report->used_after = heap_used(heap);
    report->moved_bytes = heap->moved - report->moved_bytes;
    report->elapsed = now - cycle->start_time;
    report->cycle_time = cycle->forced ? 0 : cycle->allowed_time;
    report->missed_deadline = report->cycle_time && report->elapsed > report->cycle_time;
    forecast_finish_cycle(heap);
    if (cycle->forced)
        admission_release(heap);
    cycle->previous_work_time = report->work_time;
    cycle->deadline_misses += report->missed_deadline;
    cycle->active = false;
    cycle->finished_count++;
    heap->config.host->cycle_finished(heap->config.host_context, report);
}

/* False if the step could only wait. */
static bool step(struct gc_mutator *self)
{
    struct gc_heap *heap = self->heap;
    struct gc_cycle *cycle = &heap->cycle;
    const char *phase = heap->config.collector->phase(heap);
    uint64_t units = 0;
    int64_t start = heap_now(heap);
    enum gc_progress progress = heap->config.collector->step(heap, &units);
    if (progress == GC_WAITING)
        return false;
    int64_t end = heap->config.host->worked(heap->config.host_context, self, phase, start, units);
    cycle->work_done += units;
    cycle->total_work += units;
    cycle->report.work_time += end - start;
    cycle->total_work_time += end - start;
    if (progress == GC_FINISHED)
        finish(heap, end);
    else
        forecast_after_step(heap);
    return true;
}

static void rest(struct gc_mutator *self, bool worked)
{
    if (worked) {
        self->waits = 0;
        self->heap->config.host->checkpoint(self->heap->config.host_context, self);
    } else {
        heap_pause(self, self->waits++);
    }
}

void cycle_work(struct gc_mutator *self, const char *cause)
{
    struct gc_heap *heap = self->heap;
    bool worked = false;
    if (try_lock(heap)) {
        if (!heap->cycle.active && cause && !heap->cycle.forcing && !heap->cycle.panicking)
            begin(heap, cause, GC_ROUTINE, false);
        worked = heap->cycle.active && step(self);
        cycle_unlock(heap);
    }
    rest(self, worked);
}

void cycle_pay(struct gc_mutator *mutator,
               bool (*owes)(const struct gc_heap *heap, uint64_t amount), uint64_t amount)
{
    struct gc_heap *heap = mutator->heap;
    if (!owes(heap, amount))
        return;
    int64_t start = heap_now(heap);
    /* After the running cycle and a whole new one, more work would find nothing more. */
    uint64_t last = heap->cycle.finished_count + heap->cycle.active + 1;
    gc_block(mutator);
    mutator->waits = 0;
    do
        cycle_work(mutator, "allocation");
    while (owes(heap, amount) && heap->cycle.finished_count < last && !mutator->urgent &&
           !heap->shut_down);
    heap_record_pause(mutator, "payment", start);
    gc_resume(mutator);
}

static bool work_until_finished(struct gc_mutator *self, uint64_t number)
{
    struct gc_heap *heap = self->heap;
    while (heap->cycle.finished_count < number && heap->cycle.active && !heap->shut_down)
        cycle_work(self, NULL);
    return !heap->shut_down;
}

bool cycle_finish(struct gc_mutator *self)
{
    return work_until_finished(self, self->heap->cycle.finished_count + 1);
}

bool cycle_lock_idle(struct gc_mutator *self)
{
    struct gc_heap *heap = self->heap;
    bool locked = false;
    heap->cycle.forcing++;
    while (!locked && cycle_finish(self)) {
        locked = try_lock(heap);
        if (locked && heap->cycle.active) {
            cycle_unlock(heap);
            locked = false;
        }
        if (!locked)
            rest(self, false);
    }
    heap->cycle.forcing--;
    return locked;
}

bool cycle_force(struct gc_mutator *self, const char *cause, enum gc_effort effort)
{
    struct gc_heap *heap = self->heap;
    if (!cycle_lock_idle(self))
        return false;
    begin(heap, cause, effort, true);
    uint64_t number = heap->cycle.report.number;
    cycle_unlock(heap);
    return work_until_finished(self, number);
}

void gc_collect(struct gc_mutator *mutator)
{
    int64_t start = heap_now(mutator->heap);
    gc_block(mutator);
    cycle_force(mutator, "requested", GC_ROUTINE);
    heap_record_pause(mutator, "System.gc", start);
    gc_resume(mutator);
}

/* Stress ignores the schedule: cycles follow one another, with a rest at least as long as their
 * work between them, so that the program still gets a processor. */
static struct gc_turn run_under_stress(struct gc_mutator *self)
{
    struct gc_heap *heap = self->heap;
    cycle_work(self, "stress");
    int64_t next = heap_now(heap);
    if (heap->cycle.active)
        return (struct gc_turn){0, next};
    next += STRESS_REST + heap->cycle.previous_work_time;
    return (struct gc_turn){next, next};
}

struct gc_turn gc_run(struct gc_mutator *self)
{
    struct gc_heap *heap = self->heap;
    int64_t now = heap_now(heap);
    forecast_sample(heap, now);
    admission_measure(heap, now);
    return heap->config.stress ? run_under_stress(self) : heap->config.schedule->run(self);
}
