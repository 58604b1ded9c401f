/* Finds which of a fixed set of intervals a span overlaps, in logarithmic time. The intervals are
 * sorted by their starts, and the middle one of each range is the root of that range's tree. */
#ifndef TOOLS_TAKT_REPORT_INTERVALS_H
#define TOOLS_TAKT_REPORT_INTERVALS_H

#include <stddef.h>
#include <stdint.h>

struct interval {
    int64_t start, end;
    void *owner;
    int64_t latest_end; /* In its tree. */
};

struct intervals {
    struct interval *items;
    size_t count;
};

typedef void overlap_visitor(void *context, void *owner, int64_t overlap);

/* After the items are filled in, and before any search. */
void intervals_index(struct intervals *set);
void intervals_search(struct intervals set, int64_t start, int64_t end, overlap_visitor *visit,
                      void *context);

static inline int64_t earlier(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

static inline int64_t later(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

/* For qsort. */
static inline int compare_times(int64_t a, int64_t b)
{
    return (a > b) - (a < b);
}

#endif
