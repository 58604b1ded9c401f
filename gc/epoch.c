#include "gc/heap.h"
#include "gc/schedule.h"

enum mutator_state {
    MUTATOR_BLOCKED,
    MUTATOR_RUNNING,
    MUTATOR_BORROWED, /* Blocked, and the collector is catching up on its behalf. */
};

enum { SCAN_UNITS = 64 };

static void lock_list(struct gc_heap *heap)
{
    for (uint32_t attempt = 0; atomic_exchange(&heap->epochs.list_locked, true); attempt++)
        heap->config.host->pause(heap->config.host_context, NULL, attempt);
}

static void unlock_list(struct gc_heap *heap)
{
    heap->epochs.list_locked = false;
}

/* Nothing is handed back: the sweep finds unused handles and pages like any other garbage. */
static void drop_handles(struct gc_mutator *mutator)
{
    int64_t unused = __builtin_popcountll(mutator->free_handles);
    heap_count_allocation(mutator, -unused * (int64_t)sizeof(struct gc_handle));
    mutator->free_handles = 0;
    mutator->handle_hint = 0;
}

static void drop_buffer(struct gc_mutator *mutator)
{
    const struct gc_collector *collector = mutator->heap->config.collector;
    if (collector->drop_cells)
        collector->drop_cells(mutator);
    drop_handles(mutator);
    heap_count_allocation(mutator, -(int64_t)(mutator->cursor - mutator->floor));
    mutator->cursor = mutator->floor = 0;
    mutator->buffer_hint /= 4;
    gc_set_priority(mutator, mutator->priority);
}

/* Depends only on the published stage, so a mutator may skip any number of epochs. */
static void catch_up(struct gc_mutator *mutator)
{
    struct gc_heap *heap = mutator->heap;
    uint32_t epoch = heap->epochs.current;
    uint32_t published = heap->epochs.stage;
    uint32_t cycle = published >> 2;
    enum gc_stage stage = mutator->awaits_turn ? GC_STAGE_STARTING : published & 3;

    if (mutator->buffer_cycle != cycle) {
        drop_buffer(mutator);
        mutator->buffer_cycle = cycle;
    }
    if (stage >= GC_STAGE_TRACING && mutator->scanned_cycle != cycle) {
        if (stage == GC_STAGE_TRACING && !heap->config.cached_roots && !mutator->rootless)
            heap->config.host->scan_mutator(heap->config.host_context, mutator);
        drop_handles(mutator); /* They are white. */
        mutator->scanned_cycle = cycle;
    }
    mutator->allocates_black = stage >= GC_STAGE_TRACING;
    /* Cached roots are read later, while the mutator runs, so it never counts as scanned. */
    enum gc_barrier tracing = heap->config.cached_roots ? GC_BARRIER_OLD_AND_NEW : GC_BARRIER_OLD;
    mutator->stores.barrier = stage == GC_STAGE_STARTING  ? GC_BARRIER_OLD_AND_NEW
                              : stage == GC_STAGE_TRACING ? tracing
                                                          : GC_BARRIER_OFF;
    mutator->epoch = epoch;
}

static bool change_state(struct gc_mutator *mutator, uint32_t from, uint32_t to)
{
    return atomic_compare_exchange_strong(&mutator->state, &from, to);
}

static bool try_to_run(struct gc_mutator *mutator)
{
    if (!change_state(mutator, MUTATOR_BLOCKED, MUTATOR_RUNNING))
        return false;
    if (!mutator->heap->epochs.holding)
        return true;
    gc_block(mutator);
    return false;
}

void gc_block(struct gc_mutator *mutator)
{
    atomic_store_explicit(&mutator->state, MUTATOR_BLOCKED, memory_order_release);
}

void gc_resume(struct gc_mutator *mutator)
{
    struct gc_heap *heap = mutator->heap;
    bool running = try_to_run(mutator);
    if (running && mutator->epoch == heap->epochs.current)
        return;
    if (running && mutator->rootless) { /* Then catching up is a few stores, and no pause. */
        catch_up(mutator);
        return;
    }
    pause_begin(mutator);
    for (uint32_t attempt = 0; !running; attempt++) {
        heap_pause(mutator, attempt);
        running = try_to_run(mutator);
    }
    catch_up(mutator);
    pause_end(mutator, "handshake");
}

void gc_safepoint(struct gc_mutator *mutator)
{
    struct gc_heap *heap = mutator->heap;
    if (heap->epochs.holding) {
        gc_block(mutator);
        gc_resume(mutator);
    } else if (mutator->epoch != heap->epochs.current) {
        pause_begin(mutator);
        catch_up(mutator);
        pause_end(mutator, "handshake");
    }
    if (mutator->tax.reminded) {
        mutator->tax.reminded = false;
        heap->config.schedule->at_safepoint(mutator);
    }
}

void gc_attach(struct gc_heap *heap, struct gc_mutator *mutator)
{
    mutator->heap = heap;
    mutator->state = MUTATOR_BLOCKED;
    mutator->scanned_cycle = UINT32_MAX; /* No cycle's number; 0 is one, once they wrap. */
    mutator->tax.utilisation = heap->config.utilisation;
    pauses_create(&mutator->pauses, heap->config.window ? heap->config.window : GC_USUAL_WINDOW);
    lock_list(heap);
    mutator->epoch = heap->epochs.current - 1;
    mutator->previous = NULL;
    mutator->next = heap->epochs.mutators;
    if (mutator->next)
        mutator->next->previous = mutator;
    heap->epochs.mutators = mutator;
    unlock_list(heap);
}

void gc_detach(struct gc_mutator *mutator)
{
    struct gc_heap *heap = mutator->heap;
    lock_list(heap);
    drop_buffer(mutator);
    if (mutator->next)
        mutator->next->previous = mutator->previous;
    if (mutator->previous)
        mutator->previous->next = mutator->next;
    else
        heap->epochs.mutators = mutator->next;
    unlock_list(heap);
}

static void request_safepoints(struct gc_heap *heap)
{
    lock_list(heap);
    for (struct gc_mutator *each = heap->epochs.mutators; each; each = each->next)
        if (each->state == MUTATOR_RUNNING)
            heap->config.host->request_safepoint(heap->config.host_context, each);
    unlock_list(heap);
}

void epoch_open(struct gc_heap *heap, enum gc_stage stage)
{
    uint32_t cycle = epoch_cycle(&heap->epochs) + (stage == GC_STAGE_STARTING);
    heap->epochs.stage = cycle << 2 | stage;
    heap->epochs.current++;
    heap->epochs.awaited = true;
    request_safepoints(heap);
}

void epoch_queue_scans(struct gc_heap *heap)
{
    if (!heap->config.collector->scans_in_order || heap->config.cached_roots)
        return;
    lock_list(heap);
    for (struct gc_mutator *each = heap->epochs.mutators; each; each = each->next)
        each->awaits_turn = !each->background;
    unlock_list(heap);
}

static int64_t scan_rank(const struct gc_mutator *mutator)
{
    int64_t period = mutator->period;
    return period ? period : INT64_MAX;
}

/* A mutator that saw this epoch before its turn came has to look again. */
static void call_to_scan(struct gc_heap *heap, struct gc_mutator *mutator, uint32_t epoch)
{
    if (atomic_compare_exchange_strong(&mutator->epoch, &epoch, epoch - 1))
        heap->config.host->request_safepoint(heap->config.host_context, mutator);
}

enum gc_progress epoch_await(struct gc_heap *heap, uint64_t *units)
{
    uint32_t epoch = heap->epochs.current;
    uint32_t cycle = epoch_cycle(&heap->epochs);
    bool tracing = (heap->epochs.stage & 3) == GC_STAGE_TRACING;
    bool lagging = false, scan_is_due = false, scanned = false;
    struct gc_mutator *next = NULL;

    /* One pass under the lock, so that no mutator can hand its roots to a new one unseen. */
    lock_list(heap);
    for (struct gc_mutator *each = heap->epochs.mutators; each; each = each->next) {
        if (each->awaits_turn) {
            if (!next || scan_rank(each) >= scan_rank(next)) /* The oldest is last in the list. */
                next = each;
        } else if (each->state == MUTATOR_BLOCKED && each->rootless) {
            continue;
        } else if (!tracing || each->scanned_cycle == cycle) {
            lagging = lagging || (each->epoch != epoch && each->state != MUTATOR_BLOCKED);
        } else if (!scanned && change_state(each, MUTATOR_BLOCKED, MUTATOR_BORROWED)) {
            catch_up(each);
            gc_block(each);
            scanned = true;
        } else {
            call_to_scan(heap, each, epoch);
            scan_is_due = true;
        }
    }
    bool called = next && !scan_is_due;
    if (called) {
        next->awaits_turn = false;
        call_to_scan(heap, next, epoch);
    }
    unlock_list(heap);

    heap->epochs.awaited = lagging || scan_is_due || next;
    *units += scanned ? SCAN_UNITS : 1;
    return heap->epochs.awaited && !scanned && !called ? GC_WAITING : GC_WORKING;
}

bool epoch_remind(struct gc_heap *heap)
{
    const struct gc_config *config = &heap->config;
    bool any = false;
    lock_list(heap);
    for (struct gc_mutator *each = heap->epochs.mutators; each; each = each->next) {
        if (gc_is_taxed(each) && config->host->wants_to_run(config->host_context, each)) {
            each->tax.reminded = any = true;
            config->host->request_safepoint(config->host_context, each);
        }
    }
    unlock_list(heap);
    return any;
}

void epoch_boost_laggards(struct gc_heap *heap)
{
    lock_list(heap);
    for (struct gc_mutator *each = heap->epochs.mutators; each; each = each->next) {
        if (each->working ||
            (each->state == MUTATOR_RUNNING && each->epoch != heap->epochs.current)) {
            heap->config.host->boost(heap->config.host_context, each);
            heap->epochs.boosts++;
        }
    }
    unlock_list(heap);
}

static bool all_blocked_take_buffers(struct gc_heap *heap)
{
    bool all = true;
    lock_list(heap);
    for (struct gc_mutator *each = heap->epochs.mutators; each && all; each = each->next) {
        all = each->state == MUTATOR_BLOCKED;
        if (all)
            drop_buffer(each);
    }
    unlock_list(heap);
    return all;
}

bool epoch_hold(struct gc_mutator *caller)
{
    struct gc_heap *heap = caller->heap;
    bool allowed = true;
    lock_list(heap);
    for (struct gc_mutator *each = heap->epochs.mutators; each; each = each->next)
        allowed = allowed && (each == caller || !each->urgent);
    unlock_list(heap);
    if (!allowed)
        return false;

    heap->epochs.holding = true;
    request_safepoints(heap);
    for (uint32_t attempt = 0; !all_blocked_take_buffers(heap); attempt++) {
        if (heap->shut_down) {
            epoch_release(heap);
            return false;
        }
        heap_pause(caller, attempt);
    }
    return true;
}

void epoch_release(struct gc_heap *heap)
{
    heap->epochs.holding = false;
}
