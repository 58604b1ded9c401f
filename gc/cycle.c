#include "gc/heap.h"
#include "gc/schedule.h"

/* How soon the collector's thread looks again when a mutator is doing the work. */
#define BUSY_RETRY INT64_C(200000)

bool cycle_try_lock(struct gc_heap *heap)
{
    return !heap->cycle.forcing && !atomic_exchange(&heap->cycle.locked, true);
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
    if (!heap->cycle.active)
        return 1;
    double part = (double)heap->cycle.work_done / (double)heap->cycle.work_estimate;
    return part < 0.95 ? part : 0.95;
}

static uint64_t used_bytes(const struct gc_heap *heap)
{
    return gc_excess(heap_capacity(heap), gc_free_bytes(heap));
}

static void begin(struct gc_heap *heap, const char *cause, enum gc_effort effort, bool forced)
{
    struct gc_cycle *cycle = &heap->cycle;
    int64_t now = heap_now(heap);
    cycle->previous_time = now - cycle->start_time;
    cycle->previous_allocated = cycle_allocated(heap);
    cycle->previous_work_time = cycle->report.work_time;
    cycle->start_time = now;
    cycle->allocated_at_start = heap->allocated;
    cycle->forced = forced;
    cycle->report = (struct gc_cycle_report){
        .number = cycle->finished_count + 1,
        .cause = cause,
        .used_before = used_bytes(heap),
        .moved_bytes = heap->moved,
    };
    admission_begin_cycle(heap, now);
    cycle->work_done = 0;
    cycle->work_estimate = gc_max(1, heap->config.collector->begin(heap, effort));
    cycle->active = true;
}

void cycle_begin(struct gc_heap *heap, const char *cause)
{
    begin(heap, cause, GC_ROUTINE, false);
}

static void finish(struct gc_heap *heap, int64_t now)
{
    struct gc_cycle *cycle = &heap->cycle;
    struct gc_cycle_report *report = &cycle->report;
    report->used_after = used_bytes(heap);
    report->moved_bytes = heap->moved - report->moved_bytes;
    report->elapsed = now - cycle->start_time;
    report->cycle_time = cycle->forced ? 0 : cycle->allowed_time;
    report->missed_deadline = report->cycle_time && report->elapsed > report->cycle_time;
    cycle->deadline_misses += report->missed_deadline;
    cycle->finished_count++;
    cycle->active = false;
    heap->config.host->cycle_finished(heap->config.host_context, report);
}

void cycle_step(struct gc_heap *heap)
{
    struct gc_cycle *cycle = &heap->cycle;
    uint64_t units = 0;
    int64_t start = heap_now(heap);
    enum gc_progress progress = heap->config.collector->step(heap, &units);
    int64_t end = heap_now(heap);
    cycle->work_done += units;
    cycle->report.work_time += end - start;
    cycle->total_work_time += end - start;

    if (progress == GC_FINISHED)
        finish(heap, end);
    if (progress == GC_WAITING)
        heap_pause(heap, cycle->waits++);
    else
        cycle->waits = 0;
}

bool cycle_force_lock(struct gc_heap *heap)
{
    bool locked = false;
    heap->cycle.forcing++;
    for (uint32_t attempt = 0; !locked && !heap->shut_down; attempt++) {
        locked = !atomic_exchange(&heap->cycle.locked, true);
        if (!locked)
            heap_pause(heap, attempt);
    }
    heap->cycle.forcing--;
    return locked;
}

bool cycle_finish(struct gc_heap *heap)
{
    while (heap->cycle.active && !heap->shut_down)
        cycle_step(heap);
    return !heap->shut_down;
}

bool cycle_force(struct gc_heap *heap, const char *cause, enum gc_effort effort)
{
    if (!cycle_finish(heap))
        return false;
    begin(heap, cause, effort, true);
    return cycle_finish(heap);
}

void gc_collect(struct gc_mutator *mutator)
{
    struct gc_heap *heap = mutator->heap;
    int64_t start = heap_now(heap);
    gc_block(mutator);
    if (cycle_force_lock(heap)) {
        cycle_force(heap, "requested", GC_ROUTINE);
        cycle_unlock(heap);
    }
    heap_record_pause(mutator, start);
    gc_resume(mutator);
}

/* Stress ignores the schedule: cycles follow one another, with a breath between them so that the
 * program still gets a processor. */
static int64_t run_under_stress(struct gc_heap *heap)
{
    if (!heap->cycle.active)
        begin(heap, "stress", GC_ROUTINE, true);
    cycle_step(heap);
    return heap->cycle.active ? 0 : heap_now(heap) + BUSY_RETRY;
}

int64_t gc_run(struct gc_heap *heap)
{
    if (!cycle_try_lock(heap))
        return heap_now(heap) + BUSY_RETRY;
    admission_measure(heap, heap_now(heap));
    int64_t next = heap->config.stress ? run_under_stress(heap) : heap->config.schedule->run(heap);
    cycle_unlock(heap);
    return next;
}
