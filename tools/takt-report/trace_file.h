/* A trace as a stream of events that can be read more than once. docs/trace.md has the format.
 *
 * Whatever the file holds, an event that is passed on has 0 <= start <= end <= LATEST_TIME, in
 * nanoseconds, and numbers between 0 and LATEST_TIME. */
#ifndef TOOLS_TAKT_REPORT_TRACE_FILE_H
#define TOOLS_TAKT_REPORT_TRACE_FILE_H

#include "tools/takt-report/scanner.h"

#define LATEST_TIME (INT64_C(1) << 60)

enum { MOST_THREADS = 1024, PROBLEM_BYTES = 200 };

enum event_kind {
    EVENT_THREAD_NAME,
    EVENT_RUN,
    EVENT_WORK,
    EVENT_PAUSE,
    EVENT_WAIT,
    EVENT_JOB,
    EVENT_OVERDUE,
    EVENT_CYCLE,
    EVENT_MEMORY,
    EVENT_RATE,
    EVENT_CYCLE_TIME,
    EVENT_CAPACITY,
    EVENT_ALLOCATION,
    EVENT_GRANT,
    EVENT_DENIAL,
    EVENT_OUT_OF_MEMORY,
    EVENT_END,
};

/* Each kind has only some of these; the rest are 0. */
struct event_numbers {
    double ts, dur, tid;
    double bytes, deadline_us, priority, owner, used_bytes, free_bytes, limit_bytes;
    double bytes_per_second, cycle_us, expected_work_us, left_us, events_lost;
};

struct event {
    enum event_kind kind;
    int64_t start, end, deadline;
    struct event_numbers numbers;
    bool missed, collector, other_heap;
    char name[SCAN_TEXT_BYTES];
    char text[SCAN_TEXT_BYTES]; /* A thread's name, a site, or a cycle's cause. */
};

/* A number that the trace does not give is NAN. */
struct run_settings {
    double format, heap_bytes, cpus, gc_priority, gc_cycle_us, reserve_bytes, mmu, mmu_window_us;
    bool deny, declared_cycle;
    char clock[SCAN_TEXT_BYTES], sched[SCAN_TEXT_BYTES];
    char collector[SCAN_TEXT_BYTES], schedule[SCAN_TEXT_BYTES];
};

struct thread_stats {
    double tid, mmu, mmu_window_us, max_pause_us, jobs, deadline_misses;
};

/* What --stats says, which a trace's last event repeats. */
struct run_stats {
    double format; /* 0 if the trace has none. */
    double cycles, panics, late_cycles, granted, denied, uncaught_exceptions;
    uint32_t thread_count;
    struct thread_stats threads[MOST_THREADS];
};

struct trace_file {
    gzFile file;
    struct run_settings settings;
    struct run_stats stats;
    uint64_t event_count, unusable_count;
    bool has_end;
    char problem[PROBLEM_BYTES]; /* Why it cannot be read, or why it was read only in part. */

    uint64_t byte_limit;
    struct scanner scanner;
};

typedef void event_visitor(void *context, const struct event *event);

/* Takes over the descriptor. These two return false, with `problem` set, if there is no trace. */
bool trace_file_open(struct trace_file *trace, int descriptor);
/* Each reading gives the same events, even if the file grows. */
bool trace_file_read(struct trace_file *trace, event_visitor *visit, void *context);
void trace_file_close(struct trace_file *trace);

#endif
