#include "tools/takt-report/intervals.h"

#include <stdlib.h>

static int by_start(const void *a, const void *b)
{
    return compare_times(((const struct interval *)a)->start, ((const struct interval *)b)->start);
}

static struct intervals left_of(struct intervals set)
{
    return (struct intervals){set.items, set.count / 2};
}

static struct intervals right_of(struct intervals set)
{
    return (struct intervals){set.items + set.count / 2 + 1, (set.count - 1) / 2};
}

static int64_t note_latest_ends(struct intervals set)
{
    if (set.count == 0)
        return INT64_MIN;
    struct interval *root = &set.items[set.count / 2];
    int64_t below = later(note_latest_ends(left_of(set)), note_latest_ends(right_of(set)));
    root->latest_end = later(root->end, below);
    return root->latest_end;
}

void intervals_index(struct intervals *set)
{
    qsort(set->items, set->count, sizeof *set->items, by_start);
    note_latest_ends(*set);
}

void intervals_search(struct intervals set, int64_t start, int64_t end, overlap_visitor *visit,
                      void *context)
{
    for (; set.count > 0; set = right_of(set)) {
        const struct interval *root = &set.items[set.count / 2];
        if (root->latest_end <= start)
            return;
        intervals_search(left_of(set), start, end, visit, context);
        if (root->start >= end)
            return;
        int64_t overlap = earlier(end, root->end) - later(start, root->start);
        if (overlap > 0)
            visit(context, root->owner, overlap);
    }
}
