/* All that the page says about one run. Its size is bounded, whatever the size of the trace. */
#ifndef TOOLS_TAKT_REPORT_SUMMARY_H
#define TOOLS_TAKT_REPORT_SUMMARY_H

#include "tools/takt-report/misses.h"
#include "tools/takt-report/names.h"
#include "tools/takt-report/tallies.h"

enum { MOST_SITES = 1 << 15, THREAD_SLOTS = 2 * MOST_THREADS, MOST_WARNINGS = 3 };

struct site {
    const char *name;
    double critical_bytes, granted_bytes, denied_bytes;
    uint64_t grants, denials, failures;
};

struct summary {
    const char *title;
    struct trace_file trace;
    int64_t duration;
    uint64_t events_lost, cycles, late_cycles, panics, grants, denials, failures;
    char warnings[MOST_WARNINGS][PROBLEM_BYTES];
    uint32_t warning_count;

    /* When they run out, the last stands for all further threads. */
    struct thread_tally *threads;
    uint32_t thread_count;
    bool marks_collectors;
    uint16_t thread_slots[THREAD_SLOTS]; /* A hash table by tid, of indices plus one. */

    struct names labels, site_names;
    struct site *sites;
    struct misses misses;
    struct timeline timeline;
};

struct summary *summary_create(const char *title);
void summary_destroy(struct summary *summary);
/* Takes over the descriptor. If false, trace.problem says why. */
bool summary_read(struct summary *summary, int descriptor);

#endif
