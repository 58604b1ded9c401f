/* What the statistics say about each thread, in the order in which they started. All of this needs
 * threads.lock. */
#ifndef VM_THREAD_RECORDS_H
#define VM_THREAD_RECORDS_H

#include "vm/runtime/vm.h"
#include "vm/thread/thread.h"

struct thread_figures {
    int64_t longest_pause, longest_cpu_pause, total_pause;
    int64_t window, worst_window, worst_on_curve[GC_CURVE_POINTS];
    uint64_t pause_count, histogram[GC_HISTOGRAM_BINS];
    uint64_t jobs, deadline_misses;
    int64_t period, deadline, longest_job, largest_job; /* See job_meter.h. */
};

struct thread_record {
    struct thread_record *next;
    char name[THREAD_NAME_CAPACITY];
    size_t name_length;
    const struct application_record *application; /* NULL for the first. */
    uint32_t serial;                              /* The thread's id in the trace. */
    struct thread_figures figures;
};

/* A further application. Once there are many, the oldest that has ended makes way, and its threads
 * are counted among the others. */
struct application_record {
    struct application_record *next;
    struct application *running; /* NULL once it has been reclaimed. */
    char name[THREAD_NAME_CAPACITY];
    const char *collector, *schedule;
    bool ended;
    int32_t exit_status;
    struct gc_stats gc;
};

/* Gives a thread its record if it has none, and this String as its name. `self` is the caller. */
void record_name(struct thread *self, struct thread *thread, gc_ref name);
/* When a thread ends. */
void record_close(struct thread *thread);
/* NULL if there is no memory. */
struct application_record *record_application(struct application *application, const char *name);
void record_application_end(struct application *application);
uint64_t application_deadline_misses(const struct application *application);
/* Brings the records, and threads.final_gc and final_time, up to date. */
void records_freeze(struct takt_vm *vm);

#endif
