#include "gc/heap.h"

enum { SPAN = GC_WINDOW_PARTS + 1 };

int64_t gc_curve_window(uint32_t point)
{
    static const int32_t micros[GC_CURVE_POINTS] = {100, 1000, 4000, 10000, 100000, 1000000};
    return micros[point] * INT64_C(1000);
}

int64_t gc_bin_bound(uint32_t bin)
{
    static const int64_t firsts[] = {1000, 2000, 5000};
    int64_t bound = firsts[bin % 3];
    for (uint32_t i = 0; i < bin / 3; i++)
        bound *= 10;
    return bin + 1 < GC_HISTOGRAM_BINS ? bound : INT64_MAX;
}

void window_reset(struct gc_window *window, int64_t length)
{
    *window = (struct gc_window){.part_length = length / GC_WINDOW_PARTS};
}

int64_t window_lost(struct gc_window *window, int64_t now)
{
    int64_t part = now / window->part_length;
    if (part - window->newest > SPAN)
        window->newest = part - SPAN;
    while (window->newest < part && window->lost > 0) {
        uint32_t *expired = &window->parts[++window->newest % SPAN];
        window->lost -= *expired;
        *expired = 0;
    }
    window->newest = part > window->newest ? part : window->newest;
    return window->lost;
}

static void window_add(struct gc_window *window, int64_t start, int64_t end)
{
    int64_t length = gc_window_length(window);
    for (start = end - start > length ? end - length : start; start < end;) {
        window_lost(window, start);
        int64_t part_end = (window->newest + 1) * window->part_length;
        int64_t piece = (end < part_end ? end : part_end) - start;
        window->parts[window->newest % SPAN] += (uint32_t)piece;
        window->lost += piece;
        start += piece;
        if (window->lost > window->worst)
            window->worst = window->lost < length ? window->lost : length;
    }
}

void pauses_create(struct gc_pauses *pauses, int64_t own_window)
{
    window_reset(&pauses->own, own_window);
    for (uint32_t point = 0; point < GC_CURVE_POINTS; point++)
        window_reset(&pauses->curve[point], gc_curve_window(point));
}

void pauses_add_lost(struct gc_pauses *pauses, int64_t start, int64_t end)
{
    window_add(&pauses->own, start, end);
    for (uint32_t point = 0; point < GC_CURVE_POINTS; point++)
        window_add(&pauses->curve[point], start, end);
    pauses->total += end - start;
}

void pause_begin(struct gc_mutator *mutator)
{
    struct gc_pauses *pauses = &mutator->pauses;
    if (pauses->depth++ > 0)
        return;
    pauses->start = heap_now(mutator->heap);
    pauses->start_cpu = heap_cpu_time(mutator);
}

void pause_end(struct gc_mutator *mutator, const char *reason)
{
    struct gc_pauses *pauses = &mutator->pauses;
    if (--pauses->depth > 0)
        return;
    int64_t cpu = heap_cpu_time(mutator) - pauses->start_cpu;
    int64_t end = heap_now(mutator->heap);
    pauses_add_lost(pauses, pauses->start, end);
    if (end - pauses->start > pauses->longest)
        pauses->longest = end - pauses->start;
    if (cpu > pauses->longest_cpu)
        pauses->longest_cpu = cpu;
    uint32_t bin = 0;
    while (cpu > gc_bin_bound(bin))
        bin++;
    pauses->histogram[bin]++;
    pauses->count++;
    const struct gc_config *config = &mutator->heap->config;
    config->host->paused(config->host_context, mutator, reason, pauses->start, end);
}
