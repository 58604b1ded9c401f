/* What is counted for each thread: its pauses, its jobs and its minimum mutator utilisation. */
#ifndef TOOLS_TAKT_REPORT_TALLIES_H
#define TOOLS_TAKT_REPORT_TALLIES_H

#include "gc/pauses.h"
#include "tools/takt-report/trace_file.h"

enum {
    BINS_PER_DECADE = 5,
    DURATION_BINS = 13 * BINS_PER_DECADE, /* Bin n starts at 10^(n / BINS_PER_DECADE) ns. */
    METERS = 3,
    MMU_POINTS = METERS * GC_CURVE_POINTS,
};

struct durations {
    uint64_t count, bins[DURATION_BINS];
    int64_t longest, longest_at;
};

struct thread_tally {
    uint64_t tid;
    char name[SCAN_TEXT_BYTES];
    bool is_collector;
    double priority; /* Of its last job, or 0. */
    double run_time, work_time;
    struct durations pauses, responses;
    uint64_t misses;
    int64_t first_seen, last_job_end, last_pause_end, relative_deadline;
    double bytes_in_job, most_bytes_in_job;
    /* The VM's own, so that the curve agrees with --stats, and several for more windows. */
    struct gc_pauses meters[METERS];
};

void tally_create(struct thread_tally *tally, uint64_t tid);
void tally_pause(struct thread_tally *tally, int64_t start, int64_t end);
void tally_job(struct thread_tally *tally, const struct event *job);

int64_t mmu_window(uint32_t point);
/* From 0 to 1. */
double tally_mmu(const struct thread_tally *tally, uint32_t point);

#endif
