/* Mark-compact: an incremental collector that runs, and moves objects, beside the mutators.
 *
 * A cycle frees the pages in which marking found nothing, and empties sparse or misplaced ones by
 * moving their bodies toward the top of the heap. */
#include "gc/moving/moving.h"

/* The parts of the moving phase, in order. */
enum part { PART_SURVEY, PART_CHOOSE, PART_FLAG, PART_COPY };

/* One cycle's plan for moving. */
struct plan {
    enum part part;
    uint32_t body_pages, free_run, longest_free_run; /* Surveyed after the sweep. */
    struct page_run stretch, longest_stretch;        /* Of pages that are free or hold bodies. */
    uint32_t sparse_below;                           /* Pages with fewer live bytes are emptied. */
    uint32_t packed_from; /* Where bodies would start if they were all packed at the top. */
    uint64_t budget, packing_budget;
    uint64_t gain;
    bool packing;
};

struct mark_compact {
    struct moving moving; /* First, so that the policy's functions can find the rest. */
    struct plan plan;
};

static struct plan *plan_of(struct moving *gc)
{
    return &((struct mark_compact *)gc)->plan;
}

/* It moves only what there happens to be room for. */
static uint32_t no_reserve(const struct moving *gc, const struct gc_mutator *mutator)
{
    (void)gc, (void)mutator;
    return 0;
}

static uint32_t sweep_bodies(struct moving *gc, uint32_t page)
{
    if (gc->pages.live[page] == 0)
        return moving_release(gc, page);
    page_set_kind(&gc->pages, page, PAGE_OLD);
    return 1;
}

static uint32_t survey(struct moving *gc, uint32_t page)
{
    struct plan *plan = plan_of(gc);
    enum page_kind kind = page_kind(&gc->pages, page);
    plan->body_pages += kind >= PAGE_OLD;
    plan->free_run = kind == PAGE_FREE ? plan->free_run + 1 : 0;
    plan->longest_free_run = (uint32_t)gc_max(plan->longest_free_run, plan->free_run);
    if (page_is_immovable(kind))
        plan->stretch = (struct page_run){page + 1, 0};
    else if (++plan->stretch.count > plan->longest_stretch.count)
        plan->longest_stretch = plan->stretch;
    return 1;
}

static void set_budgets(struct moving *gc)
{
    struct plan *plan = plan_of(gc);
    const struct pages *pages = &gc->pages;
    uint32_t free_pages = pages->free_count;
    uint64_t free = (uint64_t)free_pages << pages->shift;
    bool thorough = (gc->effort & GC_SQUEEZE) || gc->heap->config.stress;
    bool roomy = !thorough && free_pages > pages->count / 2;

    plan->sparse_below = roomy ? page_bytes(pages) / 2 : page_bytes(pages) / 8 * 7;
    if (gc->heap->config.stress && !(gc->effort & GC_SQUEEZE))
        plan->sparse_below = UINT32_MAX;
    /* A routine cycle leaves most of the free space to the mutators. */
    plan->budget = (gc->effort & GC_SQUEEZE) ? free : free / 4;
    gc->move.largest_body = thorough ? plan->budget : gc->heap->bytes / 32;
    plan->packed_from = pages->count - plan->body_pages;
    if (thorough || plan->longest_free_run < free_pages / 4)
        plan->packing_budget = gc->move.largest_body;
}

static bool is_in_the_way(struct moving *gc, uint32_t page)
{
    struct page_run way = plan_of(gc)->longest_stretch;
    return (gc->effort & GC_MAKE_WAY) && page - way.first < way.count;
}

static uint32_t choose(struct moving *gc, uint32_t page)
{
    struct plan *plan = plan_of(gc);
    uint32_t live = gc->pages.live[page];
    if (page_kind(&gc->pages, page) != PAGE_OLD || live > plan->budget)
        return 1;
    bool making_way = gc->effort & GC_MAKE_WAY;
    bool misplaced = (making_way ? is_in_the_way(gc, page) : page < plan->packed_from) &&
                     live <= plan->packing_budget;
    if (!misplaced && (making_way || live >= plan->sparse_below))
        return 1;
    page_set_kind(&gc->pages, page, PAGE_VICTIM);
    plan->budget -= live;
    plan->gain += page_bytes(&gc->pages) - live;
    if (misplaced) {
        plan->packing_budget -= live;
        plan->packing = true;
    }
    return 1;
}

/* Finding the bodies takes a pass over all live handles, which a small gain does not repay. */
static bool is_worthwhile(struct moving *gc)
{
    const struct plan *plan = plan_of(gc);
    return plan->packing || gc->heap->config.stress ||
           plan->gain > ((gc->effort & GC_SQUEEZE) ? 0 : buffers_free_bytes(gc->heap) / 16);
}

static struct page_run claim(struct moving *gc, uint32_t least, uint32_t most)
{
    struct pages *pages = &gc->pages;
    enum page_kind kind = moving_fresh_kind(gc);
    struct page_run run = pages_claim_high(pages, least, most, 0, kind);
    if (run.count && is_in_the_way(gc, run.first)) {
        pages_release(pages, run);
        run = pages_claim_below(pages, plan_of(gc)->longest_stretch.first, least, most, 0, kind);
    }
    if (gc->move.bytes <= LARGE_BYTES || page_offset(pages, run.first) > gc->move.from ||
        (gc->effort & GC_MAKE_WAY) || gc->heap->config.stress)
        return run;
    pages_release(pages, run); /* To move a large body down would only split the free space. */
    return (struct page_run){0, 0};
}

static void start_part(struct moving *gc, enum part part, moving_visit *shared)
{
    plan_of(gc)->part = part;
    moving_start_pass(gc, shared);
}

static bool compact(struct moving *gc, uint64_t *units)
{
    switch (plan_of(gc)->part) {
    case PART_SURVEY:
        if (moving_visit_pages(gc, units, survey)) {
            set_budgets(gc);
            start_part(gc, PART_CHOOSE, NULL);
        }
        return false;
    case PART_CHOOSE:
        if (!moving_visit_pages(gc, units, choose))
            return false;
        if (!is_worthwhile(gc))
            return true;
        start_part(gc, PART_FLAG, move_flag);
        return false;
    case PART_FLAG:
        epoch_open(gc->heap, GC_STAGE_SWEEPING);
        start_part(gc, PART_COPY, NULL);
        return false;
    default:
        return move_copy(gc, units);
    }
}

static void create(struct gc_heap *heap)
{
    static const struct moving_policy policy = {
        .move_phase = "compact",
        .reserve = no_reserve,
        .sweep_bodies = sweep_bodies,
        .move = compact,
        .claim = claim,
    };
    moving_create(heap, &policy, sizeof(struct mark_compact));
}

static uint64_t begin(struct gc_heap *heap, enum gc_effort effort)
{
    *plan_of(heap->collector_state) = (struct plan){0};
    return moving_begin(heap, effort);
}

const struct gc_collector gc_mark_compact = {
    .name = "mark-compact",
    .create = create,
    .allocate = buffers_allocate,
    .free_bytes = buffers_free_bytes,
    .shade = moving_shade,
    .begin = begin,
    .step = moving_step,
    .is_shared = moving_is_shared,
    .shared_step = moving_shared_step,
    .phase = moving_phase,
    .defragment = slide_bodies,
};
