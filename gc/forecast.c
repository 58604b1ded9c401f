#include "gc/formulas.h"
#include "gc/heap.h"

/* The rate filter's time constants, and its shortest sample, as parts of the cycle time. */
#define RISE_TIME (1.0 / 32)
#define FALL_TIME (1.0 / 4)
#define SAMPLE_TIME (1.0 / 8)

#define FIRST_TIME_PER_UNIT 10.0
#define WORK_MARGIN 1.5
#define WORK_GAIN_DOWN 0.125
#define LEAST_WORK_SHARE 0.125

#define SHORTEST_PLANNED_CYCLE 1e6
#define LONGEST_PLANNED_CYCLE 1e12

void forecast_create(struct gc_heap *heap)
{
    heap->forecast.sampled_at = heap->cycle.start_time;
    heap->forecast.work_share = 1;
    heap->forecast.time_per_unit = FIRST_TIME_PER_UNIT;
}

void gc_declare(struct gc_heap *heap, const struct gc_declaration *declaration)
{
    heap->forecast.declared_rate = declaration->bytes_per_second / 1e9;
    heap->forecast.declared_at_once = declaration->bytes_at_once;
    heap->forecast.declared_live = gc_min(declaration->live_bytes, heap->bytes);
    heap_wake_collector(heap);
}

void forecast_sample(struct gc_heap *heap, int64_t now)
{
    struct gc_forecast *forecast = &heap->forecast;
    double scale = (double)(heap->cycle.allowed_time ? heap->cycle.allowed_time : GC_NOMINAL_CYCLE);
    double time = (double)(now - forecast->sampled_at);
    uint64_t total = heap->allocated;
    uint64_t bytes = gc_excess(total, forecast->sampled_total);
    /* Allocation is counted in whole buffers, and a sample must span several or it would show
     * single ones as bursts. But one that eats into memory cannot wait. */
    if (time <= 0 || (time < scale * SAMPLE_TIME && bytes <= gc_free_bytes(heap) / 16))
        return;
    forecast->rate = follow(forecast->rate, (double)bytes / time, time / (time + scale * RISE_TIME),
                            time / (time + scale * FALL_TIME));
    forecast->sampled_at = now;
    forecast->sampled_total = total;
}

double forecast_rate(const struct gc_heap *heap)
{
    double measured = heap->forecast.rate, declared = heap->forecast.declared_rate;
    return measured > declared ? measured : declared;
}

void forecast_begin_cycle(struct gc_heap *heap, uint64_t work_bound)
{
    struct gc_forecast *forecast = &heap->forecast;
    forecast->work_bound = gc_max(1, work_bound);
    heap->cycle.work_estimate = gc_max(1, (uint64_t)((double)work_bound * forecast->work_share));
}

/* An estimate that the work is about to overtake was wrong, and goes up at once. */
void forecast_after_step(struct gc_heap *heap)
{
    uint64_t done = heap->cycle.work_done;
    if (done > heap->cycle.work_estimate / 8 * 7)
        heap->cycle.work_estimate = gc_max(heap->forecast.work_bound, done + done / 4);
}

void forecast_finish_cycle(struct gc_heap *heap)
{
    struct gc_forecast *forecast = &heap->forecast;
    double done = (double)gc_max(1, heap->cycle.work_done);
    double share = WORK_MARGIN * done / (double)forecast->work_bound;
    share = follow(forecast->work_share, share, 1, WORK_GAIN_DOWN);
    forecast->work_share = share > LEAST_WORK_SHARE ? share : LEAST_WORK_SHARE;
    double time_per_unit = (double)heap->cycle.work_time / done;
    forecast->time_per_unit = follow(forecast->time_per_unit, time_per_unit, 1, 0.5);
    forecast->survivors = gc_excess(heap_used(heap), cycle_allocated(heap));
    forecast->most_survivors = gc_max(forecast->most_survivors, forecast->survivors);
}

int64_t forecast_work_time(const struct gc_heap *heap)
{
    return (int64_t)((double)heap->cycle.work_estimate * heap->forecast.time_per_unit);
}

uint64_t forecast_declared_bytes(const struct gc_heap *heap, int64_t time)
{
    double bytes = bytes_in_time((double)time, (double)heap->forecast.declared_at_once,
                                 heap->forecast.declared_rate);
    return bytes < heap->bytes ? (uint64_t)bytes : heap->bytes;
}

int64_t forecast_planned_cycle(const struct gc_heap *heap)
{
    const struct gc_forecast *forecast = &heap->forecast;
    if (heap->config.cycle_time != GC_CYCLE_DECLARED)
        return heap->config.cycle_time;
    double rate = forecast->declared_rate;
    if (rate <= 0)
        return 0;
    double time = safe_cycle_time((double)heap_capacity(heap),
                                  (double)gc_max(forecast->declared_live, forecast->most_survivors),
                                  (double)forecast->declared_at_once, rate);
    return (int64_t)(time < SHORTEST_PLANNED_CYCLE  ? SHORTEST_PLANNED_CYCLE
                     : time > LONGEST_PLANNED_CYCLE ? LONGEST_PLANNED_CYCLE
                                                    : time);
}
