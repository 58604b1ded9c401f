/* Missed deadlines, and what took the time from each release to its deadline.
 *
 * A span is written when it ends, which may be long after a miss that it overlaps. So one reading
 * of the trace gathers the misses, and a second lays the spans over them. Of very many misses, the
 * first ones and the longest overdue are kept. */
#ifndef TOOLS_TAKT_REPORT_MISSES_H
#define TOOLS_TAKT_REPORT_MISSES_H

#include "tools/takt-report/intervals.h"
#include "tools/takt-report/timeline.h"

#include <stdbool.h>

enum { FIRST_MISSES = 2500, WORST_MISSES = 2500, MOST_SHARES = 16, NO_THREAD = UINT16_MAX };

/* For a wait, the series' thread is the monitor's owner, or NO_THREAD. */
struct share {
    struct series series;
    int64_t time;
};

struct miss {
    uint16_t thread;
    bool unfinished;
    int64_t release, deadline, end;
    int64_t begin;     /* When the job before it had ended, if that was after the release. */
    double execution;  /* From begin to end, the time that it ran less its pauses. */
    double other_time; /* Of the shares that found no room. */
    uint32_t share_count;
    struct share shares[MOST_SHARES];
};

struct misses {
    struct miss *items;
    size_t count;
    struct intervals windows, executions;
};

void misses_create(struct misses *misses);
void misses_destroy(struct misses *misses);
void misses_add(struct misses *misses, const struct miss *miss);
/* Between the readings. It focuses the timeline on the first and the worst, for `reach` around. */
void misses_index(struct misses *misses, struct timeline *timeline, int64_t reach);
/* For each span of running, pausing or waiting. */
void misses_overlay(struct misses *misses, struct series series, uint16_t owner, int64_t start,
                    int64_t end);

#endif
