#include "gc/heap.h"

#include "gc/schedule.h"

#include <string.h>

void *heap_take_table(struct gc_heap *heap, size_t bytes)
{
    uint8_t *table = (uint8_t *)heap + heap->tables_end;
    heap->tables_end += (uint32_t)((bytes + GC_ALIGNMENT - 1) & ~(size_t)(GC_ALIGNMENT - 1));
    return heap->config.block_is_zeroed ? table : memset(table, 0, bytes);
}

struct gc_heap *gc_create(const struct gc_config *config, void *block, size_t bytes)
{
    if (bytes < GC_SMALLEST_HEAP || bytes > GC_LARGEST_HEAP)
        return NULL;
    struct gc_heap *heap = memset(block, 0, sizeof *heap);
    heap->config = *config;
    if (!config->base)
        heap->config.base = block;
    heap->origin = (uint32_t)((uint8_t *)block - heap->config.base);
    heap->bytes = (uint32_t)bytes;
    heap->tables_end = sizeof *heap;
    /* An empty heap needs no work, so cycle 0 is over as it starts. */
    heap->cycle.start_time = heap_now(heap);
    config->schedule->create(heap);
    config->collector->create(heap);
    forecast_create(heap);
    admission_create(heap);
    return heap;
}

uint8_t *gc_base(const struct gc_heap *heap)
{
    return heap_base(heap);
}

void gc_set_utilisation(struct gc_mutator *mutator, double utilisation, int64_t window)
{
    mutator->tax.utilisation = utilisation;
    mutator->tax.chosen = true;
    if (window != gc_window_length(&mutator->pauses.own))
        window_reset(&mutator->pauses.own, window);
}

void gc_shut_down(struct gc_heap *heap)
{
    heap->shut_down = true;
}

uint64_t gc_free_bytes(const struct gc_heap *heap)
{
    return heap->config.collector->free_bytes(heap);
}

uint64_t gc_usable_bytes(const struct gc_heap *heap)
{
    return heap_one_space(heap, heap->bytes - heap->withheld);
}

void gc_read_stats(struct gc_heap *heap, struct gc_stats *stats)
{
    *stats = (struct gc_stats){
        .cycles = heap->cycle.finished_count,
        .panics = heap->cycle.panics,
        .deadline_misses = heap->cycle.deadline_misses,
        .allocated_bytes = heap->allocated,
        .moved_bytes = heap->moved,
        .cancelled_moves = heap->cancelled_moves,
        .granted = heap->admission.granted,
        .denied = heap->admission.denied,
        .heap_bytes = heap->bytes - heap->withheld,
        .free_bytes = gc_free_bytes(heap),
        .reserve_bytes = heap->admission.reserve,
        .work_time = heap->cycle.total_work_time,
        .mutator_work_time = heap->cycle.mutator_work_time,
        .boosts = heap->epochs.boosts,
        .cycle_time = heap->cycle.allowed_time,
        .noncritical_limit = admission_limit(heap, 1),
        .bytes_per_second = (uint64_t)(forecast_rate(heap) * 1e9),
        .expected_work_time = forecast_work_time(heap),
        .longest_work_time = heap->cycle.longest_work_time,
        .most_survivors = heap->forecast.most_survivors,
    };
}

void heap_count_allocation(struct gc_mutator *mutator, int64_t bytes)
{
    mutator->allocated += (uint64_t)bytes;
    mutator->heap->allocated += (uint64_t)bytes;
    if (mutator->urgent)
        mutator->heap->urgent_allocated += (uint64_t)bytes;
}
