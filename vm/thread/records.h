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
    struct thread_figures figures;
};

/* Gives a thread its record if it has none, and this String as its name. `self` is the caller. */
void record_name(struct thread *self, struct thread *thread, gc_ref name);
/* When a thread ends. */
void record_close(struct thread *thread);
/* Brings the records, and threads.final_gc and final_time, up to date. */
void records_freeze(struct takt_vm *vm);

#endif
