#include "gc/heap.h"

static int64_t reserve_period(const struct gc_heap *heap)
{
    int64_t planned = forecast_planned_cycle(heap);
    /* A cycle cannot be made much shorter than its work. */
    return planned
               ? planned
               : (int64_t)gc_max(GC_NOMINAL_CYCLE, 4 * (uint64_t)heap->cycle.previous_work_time);
}

/* Rises at once and falls slowly: underestimating is the only dangerous mistake. */
static void update_demand(struct gc_demand *demand, uint64_t total, double scale, double kept)
{
    uint64_t seen = (uint64_t)((double)gc_excess(total, demand->counted) * scale);
    demand->counted = total;
    demand->peak = gc_max(seen, (uint64_t)((double)demand->peak * kept));
}

static uint64_t estimated_reserve(const struct gc_heap *heap)
{
    const struct gc_admission *admission = &heap->admission;
    uint64_t capacity = heap_capacity(heap);
    /* Threads that pay are slowed to the collector's pace, so a part of the heap is enough for any
     * rate of theirs. Urgent threads are not. Both get half as much again as a margin. */
    uint64_t paying = gc_min(admission->all.peak * 3 / 2, capacity / 6);
    uint64_t declared = forecast_declared_bytes(heap, reserve_period(heap));
    uint64_t urgent = gc_min(gc_max(admission->urgent.peak * 3 / 2, declared), capacity / 2);
    /* The floor covers critical work that has not shown itself yet. */
    return gc_max(capacity / 8, gc_max(paying, urgent));
}

static void set_reserve(struct gc_heap *heap)
{
    struct gc_admission *admission = &heap->admission;
    bool estimated = heap->config.reserve == GC_RESERVE_AUTO;
    uint64_t reserve =
        estimated ? estimated_reserve(heap) : gc_min(heap->config.reserve, heap->bytes);
    uint64_t floating = estimated ? reserve : gc_min(reserve, admission->all.peak);
    /* Equation 5.3, with the most live and floating bytes for C. */
    uint64_t used_at_start = gc_excess(heap_capacity(heap), admission->budget);
    admission->reserve = reserve;
    admission->compensation =
        gc_max(floating, gc_excess(heap->forecast.declared_live + floating, used_at_start));
}

void admission_create(struct gc_heap *heap)
{
    heap->admission.measured_at = heap->cycle.start_time;
    admission_release(heap);
    set_reserve(heap);
}

void admission_measure(struct gc_heap *heap, int64_t now)
{
    struct gc_admission *admission = &heap->admission;
    int64_t period = reserve_period(heap);
    int64_t elapsed = now - admission->measured_at;
    int64_t interval = (int64_t)gc_min((uint64_t)period, GC_NOMINAL_CYCLE);
    if (elapsed >= interval) {
        /* The fall goes by time, since some schedules seldom wake the collector's thread. */
        double kept = 1 / (1 + (double)elapsed / (double)interval / 32);
        double scale = (double)period / (double)elapsed;
        update_demand(&admission->all, gc_excess(heap->allocated, admission->granted_bytes), scale,
                      kept);
        update_demand(&admission->urgent,
                      gc_excess(heap->urgent_allocated, admission->urgent_granted_bytes), scale,
                      kept);
        admission->measured_at = now;
    }
    set_reserve(heap);
}

void admission_release(struct gc_heap *heap)
{
    heap->admission.budget = gc_free_bytes(heap) + cycle_allocated(heap);
}

void admission_begin_cycle(struct gc_heap *heap)
{
    struct gc_admission *admission = &heap->admission;
    admission_release(heap);
    admission->previous_granted_bytes = admission_granted(heap);
    admission->granted_bytes_at_start = admission->granted_bytes;
    admission->paying_granted_bytes_at_start =
        admission->granted_bytes - admission->urgent_granted_bytes;
    admission->refused_bytes = 0;
}

uint64_t admission_granted(const struct gc_heap *heap)
{
    return gc_excess(heap->admission.granted_bytes, heap->admission.granted_bytes_at_start);
}

uint64_t admission_limit(const struct gc_heap *heap, uint32_t level)
{
    uint64_t critical = gc_excess(cycle_allocated(heap), admission_granted(heap));
    return gc_excess(heap->admission.reserve, critical) + heap->admission.compensation +
           (level - 1) * (heap_capacity(heap) / 8);
}

static uint64_t room_at(const struct gc_heap *heap, uint32_t level)
{
    uint64_t allocatable =
        gc_min(gc_free_bytes(heap), gc_excess(heap->admission.budget, cycle_allocated(heap)));
    return gc_excess(allocatable, admission_limit(heap, level));
}

uint64_t admission_room(const struct gc_heap *heap)
{
    uint64_t room = 0;
    for (uint32_t level = heap->admission.deepest_level; level > 0 && !room; level--)
        room = room_at(heap, level);
    return room;
}

bool admission_is_short(const struct gc_heap *heap)
{
    uint64_t room = admission_room(heap);
    return heap->admission.refused_bytes || (room && room <= cycle_allocated(heap));
}

bool admission_is_in_use(const struct gc_heap *heap)
{
    return admission_granted(heap) || heap->admission.refused_bytes;
}

/* At most a quarter of a processor, and little at all while collecting does not help. */
int64_t admission_shortest_cycle(const struct gc_heap *heap)
{
    uint64_t held = gc_excess(gc_free_bytes(heap) + cycle_allocated(heap), heap->admission.budget);
    uint64_t gain = admission_granted(heap) + heap->admission.previous_granted_bytes + held;
    bool helps = gain > heap_capacity(heap) / 64 && gc_free_bytes(heap) > admission_limit(heap, 1);
    return (int64_t)gc_max(4 * (uint64_t)heap->cycle.previous_work_time,
                           helps ? 0 : GC_NOMINAL_CYCLE);
}

int64_t admission_refusals_due(const struct gc_heap *heap)
{
    return admission_is_short(heap) ? heap->cycle.start_time + admission_shortest_cycle(heap)
                                    : GC_NEVER;
}

/* Whether grants have so far used no more of this cycle's share than of its time. What one cycle
 * grants is missing from the next one's room, so even shares are half of what two cycles have. */
static bool is_on_pace(const struct gc_heap *heap, uint64_t room)
{
    const struct gc_cycle *cycle = &heap->cycle;
    double granted = (double)admission_granted(heap);
    /* A fixed cycle's deadline wavers with each buffer handed out, but its plan does not. */
    int64_t deadline =
        (int64_t)gc_max((uint64_t)cycle->allowed_time, (uint64_t)forecast_planned_cycle(heap));
    double length = (double)(cycle->allowed_time ? deadline : cycle->previous_time);
    uint64_t whole = admission_granted(heap) + room;
    uint64_t share = gc_min(whole, (whole + heap->admission.previous_granted_bytes) / 2);
    return granted * length <= (double)share * (double)(heap_now(heap) - cycle->start_time);
}

/* SplitMix64's finaliser: the n-th draw depends only on the seed and n. */
static double draw(uint64_t seed, uint64_t n)
{
    uint64_t bits = seed + n * UINT64_C(0x9e3779b97f4a7c15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94d049bb133111eb);
    return (double)((bits ^ bits >> 31) >> 11) * 0x1p-53;
}

static bool denied_by_option(struct gc_heap *heap)
{
    const struct gc_config *config = &heap->config;
    if (config->deny == GC_DENY_NONE)
        return false;
    uint64_t n = ++heap->admission.requests;
    switch (config->deny) {
    case GC_DENY_NTH:
        return n == config->deny_count;
    case GC_DENY_EVERY:
        return n % config->deny_count == 0;
    case GC_DENY_RANDOM:
        return draw(config->deny_seed, n) < config->deny_probability;
    default:
        return true;
    }
}

enum gc_verdict admission_judge(struct gc_mutator *mutator, uint64_t bytes)
{
    struct gc_heap *heap = mutator->heap;
    bool chosen = mutator->deny_countdown && --mutator->deny_countdown == 0;
    if (denied_by_option(heap) || chosen)
        return GC_DENY_FOR_TEST;
    uint32_t level = mutator->priority & GC_LEVEL_MASK;
    if (level > heap->admission.deepest_level)
        heap->admission.deepest_level = level;
    uint64_t room = room_at(heap, level);
    /* A region's allocations belong together, so only its first is paced. */
    if (room <= bytes ||
        ((mutator->priority & GC_EVENLY) && !mutator->admitted && !is_on_pace(heap, room)))
        return GC_DENY_FOR_MEMORY;
    mutator->admitted = true;
    return GC_GRANT;
}

void admission_record(struct gc_mutator *mutator, uint64_t bytes, enum gc_verdict verdict)
{
    struct gc_heap *heap = mutator->heap;
    struct gc_admission *admission = &heap->admission;
    if (verdict == GC_GRANT) {
        admission->granted++;
        admission->granted_bytes += bytes;
        if (mutator->urgent)
            admission->urgent_granted_bytes += bytes;
        return;
    }
    admission->denied++;
    /* A cycle's first refusal is news to the schedule, unless no cycle could ever help. */
    if (verdict == GC_DENY_FOR_MEMORY && bytes < heap_capacity(heap) &&
        atomic_fetch_add(&admission->refused_bytes, bytes) == 0)
        heap_wake_collector(heap);
}
