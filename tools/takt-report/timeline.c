#include "tools/takt-report/timeline.h"

#include "tools/takt-report/allocate.h"
#include "tools/takt-report/intervals.h"
#include "tools/takt-report/trace_file.h"

#include <math.h>

enum { CAPACITY = 2 * MOST_MARKS, FIRST_GRAIN_BITS = 8, FOCUS_BITS = 6, TIME_BITS = 62 };

/* The coarsest grain leaves one mark of each series. Three kinds have both threads and labels. */
_Static_assert((3 * MOST_LABELS + SERIES_KINDS) * MOST_THREADS <= MOST_MARKS, "merging must end");

void timeline_create(struct timeline *timeline)
{
    *timeline = (struct timeline){.marks = allocate(CAPACITY, sizeof(struct mark))};
}

void timeline_destroy(struct timeline *timeline)
{
    free(timeline->marks);
}

void timeline_focus(struct timeline *timeline, int64_t start, int64_t end)
{
    if (timeline->focus_count == MOST_FOCUSES)
        return;
    timeline->focuses[timeline->focus_count].start = start;
    timeline->focuses[timeline->focus_count++].end = end;
}

static uint32_t grain_bits_at(const struct timeline *timeline, int64_t time)
{
    uint32_t bits = timeline->grain_bits;
    for (uint32_t i = 0; i < timeline->focus_count; i++)
        if (time >= timeline->focuses[i].start && time <= timeline->focuses[i].end)
            bits = timeline->grain_bits - FOCUS_BITS;
    return bits < TIME_BITS ? bits : TIME_BITS;
}

static bool is_short(const struct mark *mark, uint32_t bits)
{
    return mark->count > 1 || (mark->end - mark->start) >> bits == 0;
}

static bool can_merge(const struct timeline *timeline, const struct mark *a, const struct mark *b)
{
    if (series_key(a->series) != series_key(b->series) || a->count > UINT32_MAX - b->count)
        return false;
    uint32_t bits = grain_bits_at(timeline, b->start);
    return a->start >> bits == b->start >> bits && is_short(a, bits) && is_short(b, bits);
}

static void merge(struct mark *into, const struct mark *mark)
{
    if (mark->end >= into->end) {
        into->end = mark->end;
        into->last = mark->last;
    }
    into->count += mark->count;
    into->sum += mark->sum;
    into->low = fmin(into->low, mark->low);
    into->high = fmax(into->high, mark->high);
}

static void merge_neighbours(struct timeline *timeline)
{
    struct mark *marks = timeline->marks;
    size_t kept = 0;
    for (size_t i = 0; i < timeline->count; i++) {
        if (kept > 0 && can_merge(timeline, &marks[kept - 1], &marks[i]))
            merge(&marks[kept - 1], &marks[i]);
        else
            marks[kept++] = marks[i];
    }
    timeline->count = kept;
}

static int by_series_and_start(const void *first, const void *second)
{
    const struct mark *a = first, *b = second;
    int order = compare_times(series_key(a->series), series_key(b->series));
    return order ? order : compare_times(a->start, b->start);
}

void timeline_settle(struct timeline *timeline)
{
    qsort(timeline->marks, timeline->count, sizeof *timeline->marks, by_series_and_start);
    if (timeline->grain_bits)
        merge_neighbours(timeline);
    while (timeline->count > MOST_MARKS) {
        timeline->grain_bits = timeline->grain_bits ? timeline->grain_bits + 1 : FIRST_GRAIN_BITS;
        merge_neighbours(timeline);
    }
}

void timeline_add(struct timeline *timeline, struct series series, int64_t start, int64_t end,
                  double value)
{
    if (timeline->count == CAPACITY)
        timeline_settle(timeline);
    timeline->marks[timeline->count++] =
        (struct mark){start, end, value, value, value, value, 1, series};
}
