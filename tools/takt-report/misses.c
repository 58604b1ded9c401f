#include "tools/takt-report/misses.h"

#include "tools/takt-report/allocate.h"

enum { CAPACITY = FIRST_MISSES + 2 * WORST_MISSES };

void misses_create(struct misses *misses)
{
    *misses = (struct misses){.items = allocate(CAPACITY, sizeof(struct miss))};
}

void misses_destroy(struct misses *misses)
{
    free(misses->items);
    free(misses->windows.items);
    free(misses->executions.items);
}

static int by_release(const void *first, const void *second)
{
    const struct miss *a = first, *b = second;
    int order = compare_times(a->release, b->release);
    return order ? order : compare_times(a->thread, b->thread);
}

static int worst_first(const void *first, const void *second)
{
    const struct miss *a = first, *b = second;
    int order = compare_times(b->end - b->deadline, a->end - a->deadline);
    return order ? order : by_release(a, b);
}

static void drop_the_mildest(struct misses *misses)
{
    if (misses->count <= FIRST_MISSES + WORST_MISSES)
        return;
    qsort(misses->items + FIRST_MISSES, misses->count - FIRST_MISSES, sizeof(struct miss),
          worst_first);
    misses->count = FIRST_MISSES + WORST_MISSES;
}

void misses_add(struct misses *misses, const struct miss *miss)
{
    if (misses->count == CAPACITY)
        drop_the_mildest(misses);
    misses->items[misses->count++] = *miss;
}

static void focus_on(const struct miss *miss, struct timeline *timeline, int64_t reach)
{
    timeline_focus(timeline, miss->release - reach / 4, miss->release + reach);
}

void misses_index(struct misses *misses, struct timeline *timeline, int64_t reach)
{
    drop_the_mildest(misses);
    size_t count = misses->count;
    if (count > 0)
        focus_on(&misses->items[0], timeline, reach);
    qsort(misses->items, count, sizeof(struct miss), worst_first);
    for (size_t i = 0; i < count; i++)
        focus_on(&misses->items[i], timeline, reach);

    qsort(misses->items, count, sizeof(struct miss), by_release);
    misses->windows = (struct intervals){allocate(count, sizeof(struct interval)), count};
    misses->executions = (struct intervals){allocate(count, sizeof(struct interval)), count};
    for (size_t i = 0; i < count; i++) {
        struct miss *miss = &misses->items[i];
        misses->windows.items[i] = (struct interval){miss->release, miss->deadline, miss, 0};
        misses->executions.items[i] = (struct interval){miss->begin, miss->end, miss, 0};
    }
    intervals_index(&misses->windows);
    intervals_index(&misses->executions);
}

struct overlay {
    struct series series;
    uint16_t owner;
};

static struct share *share_for(struct miss *miss, struct series series)
{
    struct share *smallest = &miss->shares[0];
    for (uint32_t i = 0; i < miss->share_count; i++) {
        if (series_key(miss->shares[i].series) == series_key(series))
            return &miss->shares[i];
        if (miss->shares[i].time < smallest->time)
            smallest = &miss->shares[i];
    }
    struct share *share =
        miss->share_count < MOST_SHARES ? &miss->shares[miss->share_count++] : smallest;
    miss->other_time += (double)share->time;
    *share = (struct share){series, 0};
    return share;
}

static void add_share(void *context, void *owner, int64_t overlap)
{
    const struct overlay *overlay = context;
    struct miss *miss = owner;
    struct series series = overlay->series;
    if (series.kind == SERIES_WAIT) {
        if (series.thread != miss->thread)
            return;
        series.thread = overlay->owner;
    }
    struct share *share = share_for(miss, series);
    share->time = earlier(share->time + overlap, miss->deadline - miss->release);
}

static void add_execution(void *context, void *owner, int64_t overlap)
{
    const struct overlay *overlay = context;
    struct miss *miss = owner;
    if (overlay->series.thread == miss->thread)
        miss->execution += (double)(overlay->series.kind == SERIES_RUN ? overlap : -overlap);
}

void misses_overlay(struct misses *misses, struct series series, uint16_t owner, int64_t start,
                    int64_t end)
{
    struct overlay overlay = {series, owner};
    intervals_search(misses->windows, start, end, add_share, &overlay);
    if (series.kind != SERIES_WAIT)
        intervals_search(misses->executions, start, end, add_execution, &overlay);
}
