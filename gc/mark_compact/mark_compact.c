/* The phases of a cycle. */
#include "gc/mark_compact/mark_compact.h"

#include <string.h>

/* In order. A phase that follows an epoch runs only once that epoch has passed. */
enum phase {
    PHASE_START_BARRIERS,
    PHASE_SCAN_MUTATORS,
    PHASE_SCAN_GLOBALS,
    PHASE_TRACE,
    PHASE_CLOSE_MARKING,
    PHASE_CLEAR_REFERENCES,
    PHASE_CHECK,
    PHASE_SWEEP,
    PHASE_CHOOSE,
    PHASE_FLAG,
    PHASE_COPY,
    PHASE_TIDY,
    PHASE_FINISHED,
};

enum { ROOT_PIECE_UNITS = 64, POISON = 0xdb };

static void create(struct gc_heap *heap)
{
    struct mark_compact *gc = heap_take_table(heap, sizeof *gc);
    heap->collector_state = gc;
    gc->heap = heap;
    gc->marker.heap = heap;
    gc->marker.handles = &gc->handles;
    pages_create(&gc->pages, heap);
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
    gc->phase = PHASE_START_BARRIERS;
    gc->evacuation = (struct evacuation){0};
    gc->root_cursor[0] = gc->root_cursor[1] = 0;
    marker_begin(&gc->marker, effort & GC_CLEAR_SOFT);
    /* As if all that is in use were live and all references; then three passes over the pages. */
    return heap_used(heap) / 3 + (uint64_t)gc->pages.count * 3;
}

static void enter(struct mark_compact *gc, enum phase phase)
{
    gc->phase = phase;
    gc->next_page = 0;
}

static void enter_after_epoch(struct mark_compact *gc, enum phase phase, enum gc_stage stage)
{
    epoch_open(gc->heap, stage);
    gc->epoch_open = true;
    enter(gc, phase);
}

/* One step of a pass over all pages; true after the last. */
static inline bool visit_pages(struct mark_compact *gc, uint64_t *units,
                               uint32_t (*visit)(struct mark_compact *gc, uint32_t page))
{
    uint32_t spent = 0;
    while (spent < GC_STEP_UNITS && gc->next_page < gc->pages.count)
        spent += visit(gc, gc->next_page++);
    *units += spent;
    return gc->next_page == gc->pages.count;
}

static uint32_t release(struct mark_compact *gc, uint32_t page)
{
    if (gc->heap->config.stress) /* So that a stale address fails at once. */
        memset(heap_base(gc->heap) + (page << gc->pages.shift), POISON, page_bytes(&gc->pages));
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
    evacuation_survey(gc, page);
    return units;
}

/* No mutator can still see a retired page or a body that has moved, and none is marking. */
static uint32_t tidy(struct mark_compact *gc, uint32_t page)
{
    enum page_kind kind = page_kind(&gc->pages, page);
    bool emptied = (kind == PAGE_OLD || kind == PAGE_VICTIM) && gc->pages.live[page] == 0;
    if (emptied || kind == PAGE_RETIRED)
        return release(gc, page);
    gc->pages.live[page] = 0;
    if (kind == PAGE_VICTIM)
        page_set_kind(&gc->pages, page, PAGE_OLD);
    if (kind != PAGE_HANDLES)
        return 1;
    handles_unmark(&gc->handles, page);
    return page_bytes(&gc->pages) / GROUP_BYTES * 2;
}

static bool scan_globals(struct mark_compact *gc, uint64_t *units)
{
    const struct gc_config *config = &gc->heap->config;
    for (uint32_t spent = 0; spent < GC_STEP_UNITS; spent += ROOT_PIECE_UNITS) {
        *units += ROOT_PIECE_UNITS / 8;
        if (!config->host->scan_globals(config->host_context, gc->root_cursor))
            return true;
    }
    return false;
}

static void step_marking(struct mark_compact *gc, uint64_t *units)
{
    switch (gc->phase) {
    case PHASE_START_BARRIERS:
        enter_after_epoch(gc, PHASE_SCAN_MUTATORS, GC_STAGE_STARTING);
        break;
    case PHASE_SCAN_MUTATORS:
        enter_after_epoch(gc, PHASE_SCAN_GLOBALS, GC_STAGE_TRACING);
        break;
    case PHASE_SCAN_GLOBALS:
        if (scan_globals(gc, units))
            enter(gc, PHASE_TRACE);
        break;
    case PHASE_TRACE:
        if (marker_trace(&gc->marker, units)) {
            marker_propose_close(&gc->marker);
            enter_after_epoch(gc, PHASE_CLOSE_MARKING, GC_STAGE_TRACING);
        }
        break;
    case PHASE_CLOSE_MARKING:
        enter(gc, marker_close(&gc->marker) ? PHASE_CLEAR_REFERENCES : PHASE_TRACE);
        break;
    default:
        /* The epoch lets weak loads finish with the dead referents that they may have read. */
        if (marker_clear_references(&gc->marker, units))
            enter_after_epoch(gc, gc->heap->config.stress ? PHASE_CHECK : PHASE_SWEEP,
                              GC_STAGE_SWEEPING);
    }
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
        if (visit_pages(gc, units, sweep)) {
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
        if (visit_pages(gc, units, evacuation_flag))
            enter_after_epoch(gc, PHASE_COPY, GC_STAGE_SWEEPING);
        break;
    case PHASE_COPY:
        if (evacuation_copy(gc, units))
            enter_after_epoch(gc, PHASE_TIDY, GC_STAGE_IDLE);
        break;
    default:
        if (visit_pages(gc, units, tidy))
            finish(gc);
    }
}

static enum gc_progress step(struct gc_heap *heap, uint64_t *units)
{
    struct mark_compact *gc = heap->collector_state;
    if (gc->epoch_open) {
        bool scanned;
        gc->epoch_open = !epoch_passed(heap, &scanned);
        *units += scanned ? ROOT_PIECE_UNITS : 1;
        return gc->epoch_open && !scanned ? GC_WAITING : GC_WORKING;
    }
    if (gc->phase <= PHASE_CLEAR_REFERENCES)
        step_marking(gc, units);
    else
        step_reclaiming(gc, units);
    return gc->phase == PHASE_FINISHED ? GC_FINISHED : GC_WORKING;
}

static const char *phase(const struct gc_heap *heap)
{
    const struct mark_compact *gc = heap->collector_state;
    return gc->phase < PHASE_TRACE              ? "roots"
           : gc->phase < PHASE_CLEAR_REFERENCES ? "mark"
           : gc->phase < PHASE_CHECK            ? "references"
           : gc->phase < PHASE_SWEEP            ? "check"
           : gc->phase < PHASE_CHOOSE           ? "sweep"
           : gc->phase < PHASE_TIDY             ? "compact"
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
    .phase = phase,
    .defragment = slide_bodies,
};
