/* The phases of a cycle. */
#include "gc/mark_compact/mark_compact.h"

#include <string.h>

/* In order. A phase that follows an epoch runs only once that epoch has passed. */
enum phase {
    PHASE_MARK,
    PHASE_CHECK,
    PHASE_SWEEP,
    PHASE_SURVEY,
    PHASE_CHOOSE,
    PHASE_FLAG,
    PHASE_COPY,
    PHASE_TIDY,
    PHASE_FINISHED,
};

enum { PAGES_AT_ONCE = 4 };

static void create(struct gc_heap *heap)
{
    struct mark_compact *gc = heap_take_table(heap, sizeof *gc);
    heap->collector_state = gc;
    gc->heap = heap;
    marker_create(&gc->marker, heap, &gc->handles);
    pages_create(&gc->pages, heap);
    gc->pages.live = heap_take_table(heap, gc->pages.count * sizeof *gc->pages.live);
    handles_create(&gc->handles, heap, &gc->pages);
    pages_open(&gc->pages, heap);
}

static bool shade(struct gc_heap *heap, gc_ref ref)
{
    struct mark_compact *gc = heap->collector_state;
    return marker_shade(&gc->marker, ref);
}

static uint64_t begin(struct gc_heap *heap, enum gc_effort effort)
{
    struct mark_compact *gc = heap->collector_state;
    gc->effort = effort;
    gc->phase = PHASE_MARK;
    gc->evacuation = (struct evacuation){0};
    marking_begin(&gc->marker.marking, effort);
    /* As if all that is in use were live and all references; then four passes over the pages. */
    return heap_used(heap) / 3 + (uint64_t)gc->pages.count * 4;
}

static void enter(struct mark_compact *gc, enum phase phase)
{
    gc->phase = phase;
    gc->next_page = 0;
}

static void enter_after_epoch(struct mark_compact *gc, enum phase phase, enum gc_stage stage)
{
    epoch_open(gc->heap, stage);
    enter(gc, phase);
}

static bool pass_is_over(const struct mark_compact *gc)
{
    return gc->next_page >= gc->pages.count;
}

/* One step of a pass over all pages, which threads may share; true if no page is left to take. */
static inline bool visit_pages(struct mark_compact *gc, uint64_t *units,
                               uint32_t (*visit)(struct mark_compact *gc, uint32_t page))
{
    uint32_t spent = 0;
    while (spent < GC_STEP_UNITS && !pass_is_over(gc)) {
        /* A large page of handles is a step's work by itself. */
        uint32_t count = gc->pages.shift <= 12 ? PAGES_AT_ONCE : 1;
        uint32_t page = atomic_fetch_add_explicit(&gc->next_page, count, memory_order_relaxed);
        for (; count > 0 && page < gc->pages.count; count--)
            spent += visit(gc, page++);
    }
    *units += spent;
    return pass_is_over(gc);
}

static uint32_t release(struct mark_compact *gc, uint32_t page)
{
    if (gc->heap->config.stress) /* So that a stale address fails at once. */
        memset(heap_base(gc->heap) + page_offset(&gc->pages, page), GC_POISON,
               page_bytes(&gc->pages));
    pages_release(&gc->pages, (struct page_run){page, 1});
    return 4;
}

static uint32_t check(struct mark_compact *gc, uint32_t page)
{
    const char *problem = check_page(gc, page);
    if (problem)
        gc->heap->config.host->heap_damaged(gc->heap->config.host_context, problem);
    return page_kind(&gc->pages, page) == PAGE_HANDLES ? page_bytes(&gc->pages) / 8 : 0;
}

static uint32_t sweep(struct mark_compact *gc, uint32_t page)
{
    uint32_t units = 1;
    enum page_kind kind = page_kind(&gc->pages, page);
    if (kind == PAGE_HANDLES) {
        handles_sweep(&gc->handles, page);
        units = page_bytes(&gc->pages) / 32;
    } else if (kind >= PAGE_OLD && kind != page_fresh_in(epoch_cycle(&gc->heap->epochs))) {
        if (gc->pages.live[page] > 0)
            page_set_kind(&gc->pages, page, PAGE_OLD);
        else
            units = release(gc, page);
    }
    return units;
}

/* No mutator can still see a retired page or a body that has moved, and none is marking. */
static uint32_t tidy(struct mark_compact *gc, uint32_t page)
{
    enum page_kind kind = page_kind(&gc->pages, page);
    bool emptied = (kind == PAGE_OLD || kind == PAGE_VICTIM) && gc->pages.live[page] == 0;
    if (emptied || kind == PAGE_RETIRED)
        return release(gc, page);
    atomic_store_explicit(&gc->pages.live[page], 0, memory_order_relaxed);
    if (kind == PAGE_VICTIM)
        page_set_kind(&gc->pages, page, PAGE_OLD);
    if (kind != PAGE_HANDLES)
        return 1;
    handles_unmark(&gc->handles, page);
    return page_bytes(&gc->pages) / GROUP_BYTES * 2;
}

static void finish(struct mark_compact *gc)
{
    if (gc->pages.free_count > 2 * gc->pages.spare)
        gc->heap->exhausted = false;
    enter(gc, PHASE_FINISHED);
}

static void step_reclaiming(struct mark_compact *gc, uint64_t *units)
{
    switch (gc->phase) {
    case PHASE_CHECK:
        if (visit_pages(gc, units, check))
            enter(gc, PHASE_SWEEP);
        break;
    case PHASE_SWEEP:
        enter(gc, PHASE_SURVEY);
        break;
    case PHASE_SURVEY:
        if (visit_pages(gc, units, evacuation_survey)) {
            evacuation_plan(gc);
            enter(gc, PHASE_CHOOSE);
        }
        break;
    case PHASE_CHOOSE:
        if (!visit_pages(gc, units, evacuation_choose))
            break;
        if (evacuation_is_worthwhile(gc))
            enter(gc, PHASE_FLAG);
        else
            enter_after_epoch(gc, PHASE_TIDY, GC_STAGE_IDLE);
        break;
    case PHASE_FLAG:
        enter_after_epoch(gc, PHASE_COPY, GC_STAGE_SWEEPING);
        break;
    case PHASE_COPY:
        if (evacuation_copy(gc, units))
            enter_after_epoch(gc, PHASE_TIDY, GC_STAGE_IDLE);
        break;
    default:
        finish(gc);
    }
}

/* For these phases `step` is only called to end them. */
static bool is_shared(const struct gc_heap *heap)
{
    const struct mark_compact *gc = heap->collector_state;
    if (heap->epochs.awaited)
        return false;
    return gc->phase == PHASE_MARK
               ? marking_is_tracing(&gc->marker.marking)
               : gc->phase == PHASE_SWEEP || gc->phase == PHASE_FLAG || gc->phase == PHASE_TIDY;
}

static bool shared_step(struct gc_heap *heap, uint64_t *units)
{
    struct mark_compact *gc = heap->collector_state;
    switch (gc->phase) {
    case PHASE_MARK:
        return !marker_trace(&gc->marker, units);
    case PHASE_SWEEP:
        return !visit_pages(gc, units, sweep);
    case PHASE_FLAG:
        return !visit_pages(gc, units, evacuation_flag);
    default:
        return !visit_pages(gc, units, tidy);
    }
}

static enum gc_progress step(struct gc_heap *heap, uint64_t *units)
{
    struct mark_compact *gc = heap->collector_state;
    if (heap->epochs.awaited)
        return epoch_await(heap, units);
    if (gc->phase != PHASE_MARK)
        step_reclaiming(gc, units);
    else if (marking_step(&gc->marker.marking, units))
        enter(gc, heap->config.stress ? PHASE_CHECK : PHASE_SWEEP);
    return gc->phase == PHASE_FINISHED ? GC_FINISHED : GC_WORKING;
}

static const char *phase(const struct gc_heap *heap)
{
    const struct mark_compact *gc = heap->collector_state;
    return gc->phase == PHASE_MARK    ? marking_phase(&gc->marker.marking)
           : gc->phase < PHASE_SWEEP  ? "check"
           : gc->phase < PHASE_SURVEY ? "sweep"
           : gc->phase < PHASE_TIDY   ? "compact"
                                      : "release";
}

const struct gc_collector gc_mark_compact = {
    .name = "mark-compact",
    .create = create,
    .allocate = buffers_allocate,
    .free_bytes = buffers_free_bytes,
    .shade = shade,
    .begin = begin,
    .step = step,
    .is_shared = is_shared,
    .shared_step = shared_step,
    .phase = phase,
    .defragment = slide_bodies,
};
