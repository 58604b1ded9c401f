/* The allocation slow path: admission or payment, a new buffer, and at worst a panic. */
#include "gc/heap.h"
#include "gc/schedule.h"

enum {
    MOST_SQUEEZES = 32,
    STRESS_UNITS_PER_REFILL = 8 * GC_STEP_UNITS,
    STRESS_PATIENCE = 4,
};

struct request {
    struct gc_mutator *mutator;
    uint32_t type, bytes, length;
};

static bool buffer_has_room(const struct request *request)
{
    const struct gc_mutator *mutator = request->mutator;
    const struct gc_collector *collector = mutator->heap->config.collector;
    if (collector->holds_cell)
        return collector->holds_cell(mutator, request->bytes);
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

/* With no cycle running, so that the collector's tables are at rest. */
static bool defragment(struct gc_mutator *mutator)
{
    struct gc_heap *heap = mutator->heap;
    if (!heap->config.collector->defragment || !cycle_lock_idle(mutator))
        return false;
    bool held = epoch_hold(mutator);
    if (held) {
        int64_t start = heap_now(heap);
        heap->config.collector->defragment(heap);
        heap->config.host->worked(heap->config.host_context, mutator, "defragment", start,
                                  heap_used(heap) / 16);
        epoch_release(heap);
    }
    cycle_unlock(heap);
    return held;
}

/* Each squeeze frees pages that the next can move objects into, so repeat while that helps. Urgent
 * threads do not wait for a panic, and what they took meanwhile is no sign of a full heap. */
static gc_ref retry_compacted(const struct request *request, enum gc_effort effort)
{
    struct gc_mutator *mutator = request->mutator;
    for (uint32_t round = 0; round < MOST_SQUEEZES; round++) {
        uint64_t before = gc_free_bytes(mutator->heap);
        uint64_t allocated = mutator->heap->allocated;
        if (!cycle_force(mutator, "panic", effort))
            return 0;
        gc_ref ref = retry(request);
        if (ref)
            return ref;
        bool overtaken = gc_excess(mutator->heap->allocated, allocated) >= request->bytes;
        if (!overtaken && gc_free_bytes(mutator->heap) <= before)
            break;
    }
    if (gc_free_bytes(mutator->heap) < request->bytes)
        return 0;
    /* There is enough, but in pieces. */
    gc_ref ref = defragment(mutator) ? retry(request) : 0;
    if (ref || !cycle_force(mutator, "panic", effort | GC_MAKE_WAY))
        return ref;
    ref = retry(request);
    return !ref && defragment(mutator) ? retry(request) : ref;
}

static gc_ref panic(const struct request *request)
{
    struct gc_mutator *mutator = request->mutator;
    struct gc_heap *heap = mutator->heap;
    pause_begin(mutator);
    heap->cycle.panics++;
    heap->cycle.panicking++;
    gc_block(mutator);
    gc_ref ref = cycle_finish(mutator) ? retry(request) : 0;
    if (!ref)
        ref = retry_compacted(request, GC_SQUEEZE);
    if (!ref)
        ref = retry_compacted(request, GC_SQUEEZE | GC_CLEAR_SOFT);
    heap->cycle.panicking--;
    pause_end(mutator, "panic");
    /* A new object is in no root yet, so success must not be followed by a safepoint. */
    if (!ref) {
        heap->exhausted = true;
        gc_resume(mutator);
    }
    return ref;
}

/* What a panic frees is first for the thread that panicked. */
static void help_panic(struct gc_mutator *mutator)
{
    struct gc_heap *heap = mutator->heap;
    pause_begin(mutator);
    gc_block(mutator);
    while (heap->cycle.panicking > 0 && !mutator->urgent && !heap->shut_down)
        cycle_work(mutator, NULL);
    gc_resume(mutator);
    pause_end(mutator, "payment");
}

/* Ties collection to the program's own progress, whatever the operating system schedules. */
static void work_under_stress(struct gc_mutator *mutator)
{
    struct gc_heap *heap = mutator->heap;
    pause_begin(mutator);
    uint64_t finished = heap->cycle.finished_count;
    uint64_t enough = heap->cycle.total_work + STRESS_UNITS_PER_REFILL;
    gc_block(mutator);
    mutator->waits = 0;
    while (heap->cycle.finished_count == finished && heap->cycle.total_work < enough &&
           mutator->waits < STRESS_PATIENCE)
        cycle_work(mutator, "stress");
    gc_resume(mutator);
    pause_end(mutator, "payment");
}

static gc_ref allocate_critical(const struct request *request)
{
    struct gc_mutator *mutator = request->mutator;
    struct gc_heap *heap = mutator->heap;
    if (!buffer_has_room(request)) {
        if (heap->config.stress && !mutator->urgent)
            work_under_stress(mutator);
        heap->config.schedule->before_refill(mutator, request->bytes, !mutator->urgent);
        if (heap->cycle.panicking > 0 && !mutator->urgent)
            help_panic(mutator);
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
    if (!gc_is_noncritical(mutator)) {
        *failure = GC_OUT_OF_MEMORY;
        return possible ? allocate_critical(&request) : 0;
    }
    *failure = GC_DENIED;
    const struct gc_collector *collector = mutator->heap->config.collector;
    uint64_t cost = collector->cell_bytes && possible
                        ? collector->cell_bytes(mutator->heap, request.bytes)
                        : bytes + sizeof(struct gc_handle);
    enum gc_verdict verdict = admission_judge(mutator, cost);
    gc_ref ref = verdict == GC_GRANT && possible ? allocate_noncritical(&request) : 0;
    admission_record(mutator, cost, verdict == GC_GRANT && !ref ? GC_DENY_FOR_MEMORY : verdict);
    return ref;
}
