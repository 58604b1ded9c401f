/* Each mutator's account of the time that it lost to the collector. */
#include "gc/heap.h"

#include <string.h>

static void forget_oldest(struct gc_pauses *pauses)
{
    pauses->recent_count--;
    memmove(pauses->recent, pauses->recent + 1, pauses->recent_count * sizeof pauses->recent[0]);
}

void heap_record_pause(struct gc_mutator *mutator, const char *reason, int64_t start)
{
    struct gc_pauses *pauses = &mutator->pauses;
    int64_t end = heap_now(mutator->heap);
    int64_t window_start = end - GC_MMU_WINDOW;

    while (pauses->recent_count > 0 && pauses->recent[0].end <= window_start)
        forget_oldest(pauses);
    if (pauses->recent_count == sizeof pauses->recent / sizeof pauses->recent[0]) {
        /* Joining two pauses at the later one's place can only make a window look worse. */
        pauses->recent[1].start -= pauses->recent[0].end - pauses->recent[0].start;
        forget_oldest(pauses);
    }
    pauses->recent[pauses->recent_count].start = start;
    pauses->recent[pauses->recent_count++].end = end;

    /* The worst window always ends where some pause ends. */
    int64_t lost = 0;
    for (uint32_t i = 0; i < pauses->recent_count; i++) {
        int64_t from = pauses->recent[i].start;
        lost += pauses->recent[i].end - (from > window_start ? from : window_start);
    }
    if (lost > pauses->worst_window)
        pauses->worst_window = lost;
    if (end - start > pauses->longest)
        pauses->longest = end - start;
    pauses->total += end - start;
    pauses->count++;
    const struct gc_config *config = &mutator->heap->config;
    config->host->paused(config->host_context, mutator, reason, start, end);
}
