/* What is drawn on the time axis, in bounded memory.
 *
 * Each event is a mark until there are too many. Then the marks of a series that are shorter than
 * the grain, and start in the same cell of that size, become one, and the grain doubles until few
 * enough remain. A merged mark keeps its count, its sum and its extremes, so no spike is lost.
 * Around the moments in focus the grain is finer. */
#ifndef TOOLS_TAKT_REPORT_TIMELINE_H
#define TOOLS_TAKT_REPORT_TIMELINE_H

#include <stddef.h>
#include <stdint.h>

enum { MOST_MARKS = 200000, MOST_FOCUSES = 18, MOST_LABELS = 32 };

enum series_kind {
    /* Spans, whose value is their length. */
    SERIES_RUN,
    SERIES_WORK,
    SERIES_PAUSE,
    SERIES_WAIT,
    SERIES_JOB,
    SERIES_LATE, /* From a missed deadline to the job's end. */
    SERIES_CYCLE,
    SERIES_LATE_CYCLE,
    /* Instants, whose value is in bytes. */
    SERIES_ALLOCATION,
    SERIES_GRANT,
    SERIES_DENIAL,
    SERIES_OUT_OF_MEMORY,
    /* Samples. */
    SERIES_FREE,
    SERIES_LIMIT,
    SERIES_USED,
    SERIES_RATE,
    SERIES_CYCLE_TIME,
    SERIES_EXPECTED_WORK,
    SERIES_CAPACITY,
    SERIES_KINDS,
};

struct series {
    uint16_t thread;
    uint8_t kind, label;
};

struct mark {
    int64_t start, end;
    double last, sum, low, high;
    uint32_t count;
    struct series series;
};

struct timeline {
    struct mark *marks;
    size_t count;
    uint32_t grain_bits; /* 0 while nothing has been merged. */
    struct {
        int64_t start, end;
    } focuses[MOST_FOCUSES];
    uint32_t focus_count;
};

void timeline_create(struct timeline *timeline);
void timeline_destroy(struct timeline *timeline);
void timeline_focus(struct timeline *timeline, int64_t start, int64_t end);
void timeline_add(struct timeline *timeline, struct series series, int64_t start, int64_t end,
                  double value);
/* Leaves at most MOST_MARKS, in order of series and start. */
void timeline_settle(struct timeline *timeline);

static inline uint32_t series_key(struct series series)
{
    return (uint32_t)series.kind << 24 | (uint32_t)series.thread << 8 | series.label;
}

#endif
