/* The allocation slow path: admission or payment, a new buffer, and at worst a panic. */
#include "gc/heap.h"
#include "gc/schedule.h"

enum {
    MOST_SQUEEZES = 8,
    STRESS_UNITS_PER_REFILL = 2 * GC_STEP_UNITS,
};

struct request {
    struct gc_mutator *mutator;
    uint32_t type, bytes, length;
};

static bool buffer_has_room(const struct request *request)
{
    const struct gc_mutator *mutator = request->mutator;
    return mutator->free_handles && mutator->cursor - mutator->floor >= request->bytes;
}

static gc_ref take(const struct request *request)
{
    struct gc_mutator *mutator = request->mutator;
    return mutator->heap->config.collector->allocate(mutator, request->type, request->bytes,
                                                     request->length);
}

/* The mutator is blocked before, and again afterwards unless this succeeds. */
static gc_ref retry(const struct request *request)
{
    gc_resume(request->mutator);
    gc_ref ref = take(request);
    if (!ref)
        gc_block(request->mutator);
    return ref;
}

static gc_ref retry_after(const struct request *request, enum gc_effort effort)
{
    return cycle_force(request->mutator->heap, "panic", effort) ? retry(request) : 0;
}

/* Each squeeze frees pages that the next can move objects into, so repeat while that helps. */
static gc_ref retry_compacted(const struct request *request, enum gc_effort effort)
{
    struct gc_heap *heap = request->mutator->heap;
    for (uint32_t round = 0; round < MOST_SQUEEZES; round++) {
        uint64_t before = gc_free_bytes(heap);
        gc_ref ref = retry_after(request, effort);
        if (ref)
            return ref;
        if (gc_free_bytes(heap) <= before)
            break;
    }
    if (heap->shut_down || !heap->config.collector->defragment ||
        gc_free_bytes(heap) < request->bytes || !epoch_hold(request->mutator))
        return 0;
    heap->config.collector->defragment(heap);
    epoch_release(heap);
    return retry(request);
}

/* Keeps the work lock to the end, so that threads that pay cannot take the memory first. */
static gc_ref panic(const struct request *request)
{
    struct gc_mutator *mutator = request->mutator;
    struct gc_heap *heap = mutator->heap;
    int64_t start = heap_now(heap);
    gc_ref ref = 0;
    heap->cycle.panics++;
    gc_block(mutator);
    if (cycle_force_lock(heap)) {
        ref = cycle_finish(heap) ? retry(request) : 0;
        if (!ref)
            ref = retry_compacted(request, GC_SQUEEZE);
        if (!ref)
            ref = retry_compacted(request, GC_CLEAR_SOFT);
        if (!ref)
            heap->exhausted = true;
        cycle_unlock(heap);
    }
    /* A new object is in no root yet, so success must not be followed by a safepoint. */
    if (!ref)
        gc_resume(mutator);
    heap_record_pause(mutator, start);
    return ref;
}

/* Ties collection to the program's own progress, whatever the operating system schedules. */
static void work_under_stress(struct gc_mutator *mutator)
{
    struct gc_heap *heap = mutator->heap;
    int64_t start = heap_now(heap);
    gc_block(mutator);
    if (cycle_force_lock(heap)) {
        if (!heap->cycle.active) {
            cycle_begin(heap, "stress");
            heap->cycle.forced = true;
        }
        uint64_t enough = heap->cycle.work_done + STRESS_UNITS_PER_REFILL;
        while (heap->cycle.active && heap->cycle.work_done < enough && heap->cycle.waits < 4)
            cycle_step(heap);
        cycle_unlock(heap);
    }
    heap_record_pause(mutator, start);
    gc_resume(mutator);
}

static gc_ref allocate_critical(const struct request *request)
{
    struct gc_mutator *mutator = request->mutator;
    struct gc_heap *heap = mutator->heap;
    if (!buffer_has_room(request)) {
        if (heap->config.stress && !mutator->urgent)
            work_under_stress(mutator);
        heap->config.schedule->before_refill(mutator, request->bytes, !mutator->urgent);
    }
    gc_ref ref = take(request);
    return ref ? ref : panic(request);
}

static gc_ref allocate_noncritical(const struct request *request)
{
    struct gc_mutator *mutator = request->mutator;
    if (!buffer_has_room(request))
        mutator->heap->config.schedule->before_refill(mutator, request->bytes, false);
    return take(request);
}

gc_ref gc_allocate(struct gc_mutator *mutator, uint32_t type, uint64_t bytes, uint32_t length,
                   enum gc_failure *failure)
{
    struct request request = {mutator, type, (uint32_t)bytes, length};
    bool possible = bytes < heap_capacity(mutator->heap);
    if (!mutator->noncritical) {
        *failure = GC_OUT_OF_MEMORY;
        return possible ? allocate_critical(&request) : 0;
    }
    *failure = GC_DENIED;
    uint64_t cost = bytes + sizeof(struct gc_handle);
    enum gc_verdict verdict = admission_judge(mutator, cost);
    gc_ref ref = verdict == GC_GRANT && possible ? allocate_noncritical(&request) : 0;
    admission_record(mutator, cost, verdict == GC_GRANT && !ref ? GC_DENY_FOR_MEMORY : verdict);
    return ref;
}
