/* The phases of a cycle. */
#include "gc/moving/moving.h"

#include <string.h>

/* In order. A phase that follows an epoch runs only once that epoch has passed. */
enum phase {
    PHASE_MARK,
    PHASE_CHECK,
    PHASE_SWEEP,
    PHASE_MOVE,
    PHASE_TIDY,
    PHASE_FINISHED,
};

/* To flag this much of handles is most of a step's work. */
enum { BYTES_AT_ONCE = 2048 };

void moving_create(struct gc_heap *heap, const struct moving_policy *policy, size_t state_bytes)
{
    struct moving *gc = heap_take_table(heap, state_bytes);
    heap->collector_state = gc;
    gc->heap = heap;
    gc->policy = policy;
    marker_create(&gc->marker, heap, &gc->handles);
    pages_create(&gc->pages, heap);
    gc->pages.live = heap_take_table(heap, gc->pages.count * sizeof *gc->pages.live);
    handles_create(&gc->handles, heap, &gc->pages);
    pages_open(&gc->pages, heap);
}

bool moving_shade(struct gc_heap *heap, gc_ref ref)
{
    struct moving *gc = heap->collector_state;
    return marker_shade(&gc->marker, ref);
}

uint64_t moving_begin(struct gc_heap *heap, enum gc_effort effort)
{
    struct moving *gc = heap->collector_state;
    gc->effort = effort;
    gc->phase = PHASE_MARK;
    gc->move = (struct move){0};
    gc->borrowed = 0;
    marking_begin(&gc->marker.marking, effort);
    /* As if all that is in use were live and all references; then four passes over the pages. */
    return heap_used(heap) / 3 + (uint64_t)gc->pages.count * 4;
}

void moving_start_pass(struct moving *gc, moving_visit *shared)
{
    gc->shared_pass = shared;
    gc->next_page = 0;
}

static void enter(struct moving *gc, enum phase phase, moving_visit *shared)
{
    gc->phase = phase;
    moving_start_pass(gc, shared);
}

static bool pass_is_over(const struct moving *gc)
{
    return gc->next_page >= gc->pages.count;
}

bool moving_visit_pages(struct moving *gc, uint64_t *units, moving_visit *visit)
{
    uint32_t spent = 0;
    while (spent < GC_STEP_UNITS && !pass_is_over(gc)) {
        uint32_t count = (uint32_t)gc_max(1, BYTES_AT_ONCE >> gc->pages.shift);
        uint32_t page = atomic_fetch_add_explicit(&gc->next_page, count, memory_order_relaxed);
        for (; count > 0 && page < gc->pages.count; count--)
            spent += visit(gc, page++);
    }
    *units += spent;
    return pass_is_over(gc);
}

uint32_t moving_release(struct moving *gc, uint32_t page)
{
    if (gc->heap->config.stress) /* So that a stale address fails at once. */
        memset(heap_base(gc->heap) + page_offset(&gc->pages, page), GC_POISON,
               page_bytes(&gc->pages));
    pages_release(&gc->pages, (struct page_run){page, 1});
    return 4;
}

static uint32_t check(struct moving *gc, uint32_t page)
{
    const char *problem = check_page(gc, page);
    if (problem)
        gc->heap->config.host->heap_damaged(gc->heap->config.host_context, problem);
    return page_kind(&gc->pages, page) == PAGE_HANDLES ? page_bytes(&gc->pages) / 8 : 0;
}

static uint32_t sweep(struct moving *gc, uint32_t page)
{
    enum page_kind kind = page_kind(&gc->pages, page);
    if (kind == PAGE_HANDLES) {
        handles_sweep(&gc->handles, page);
        return page_bytes(&gc->pages) / 32;
    }
    if (kind >= PAGE_OLD && kind != moving_fresh_kind(gc))
        return gc->policy->sweep_bodies(gc, page);
    return 1;
}

/* No mutator can still see a retired page or a body that has moved, and none is marking. */
static uint32_t tidy(struct moving *gc, uint32_t page)
{
    enum page_kind kind = page_kind(&gc->pages, page);
    bool emptied = (kind == PAGE_OLD || kind == PAGE_VICTIM) && gc->pages.live[page] == 0;
    if (emptied || kind == PAGE_RETIRED) {
        uint32_t units = moving_release(gc, page);
        if (emptied)
            gc->borrowed--;
        else
            gc->handles.page_count--;
        return units;
    }
    atomic_store_explicit(&gc->pages.live[page], 0, memory_order_relaxed);
    if (kind == PAGE_VICTIM)
        page_set_kind(&gc->pages, page, PAGE_OLD);
    if (kind != PAGE_HANDLES)
        return 1;
    handles_unmark(&gc->handles, page);
    return page_bytes(&gc->pages) / GROUP_BYTES * 2;
}

static void finish(struct moving *gc)
{
    if (gc->pages.free_count > 2 * gc->pages.spare + gc->policy->reserve(gc, NULL))
        gc->heap->exhausted = false;
    enter(gc, PHASE_FINISHED, NULL);
}

/* For a shared phase or pass, `step` is only called to end it. */
bool moving_is_shared(const struct gc_heap *heap)
{
    const struct moving *gc = heap->collector_state;
    if (heap->epochs.awaited)
        return false;
    return gc->phase == PHASE_MARK ? marking_is_tracing(&gc->marker.marking)
                                   : gc->shared_pass != NULL;
}

bool moving_shared_step(struct gc_heap *heap, uint64_t *units)
{
    struct moving *gc = heap->collector_state;
    return gc->phase == PHASE_MARK ? !marker_trace(&gc->marker, units)
                                   : !moving_visit_pages(gc, units, gc->shared_pass);
}

enum gc_progress moving_step(struct gc_heap *heap, uint64_t *units)
{
    struct moving *gc = heap->collector_state;
    if (heap->epochs.awaited)
        return epoch_await(heap, units);
    switch (gc->phase) {
    case PHASE_MARK:
        if (!marking_step(&gc->marker.marking, units))
            break;
        if (heap->config.stress)
            enter(gc, PHASE_CHECK, NULL);
        else
            enter(gc, PHASE_SWEEP, sweep);
        break;
    case PHASE_CHECK:
        if (moving_visit_pages(gc, units, check))
            enter(gc, PHASE_SWEEP, sweep);
        break;
    case PHASE_SWEEP:
        enter(gc, PHASE_MOVE, NULL);
        break;
    case PHASE_MOVE:
        if (!gc->policy->move(gc, units))
            break;
        move_close_buffer(gc);
        epoch_open(heap, GC_STAGE_IDLE);
        enter(gc, PHASE_TIDY, tidy);
        break;
    default:
        finish(gc);
    }
    return gc->phase == PHASE_FINISHED ? GC_FINISHED : GC_WORKING;
}

const char *moving_phase(const struct gc_heap *heap)
{
    const struct moving *gc = heap->collector_state;
    return gc->phase == PHASE_MARK    ? marking_phase(&gc->marker.marking)
           : gc->phase == PHASE_CHECK ? "check"
           : gc->phase == PHASE_SWEEP ? "sweep"
           : gc->phase == PHASE_MOVE  ? gc->policy->move_phase
                                      : "release";
}
