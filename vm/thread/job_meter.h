/* Measures a periodic thread's jobs, for the statistics and so for takt-plan. */
#ifndef VM_THREAD_JOB_METER_H
#define VM_THREAD_JOB_METER_H

#include <stdbool.h>
#include <stdint.h>

struct thread;

/* Only its own thread writes it. */
struct job_meter {
    bool running;
    int64_t cpu_at_start, bytes_at_start, last_release;
    _Atomic int64_t period, deadline; /* The shortest seen, or 0. */
    _Atomic int64_t longest, largest; /* Processor time, and bytes of the heap. */
};

void job_meter_start(struct thread *self);
void job_meter_stop(struct thread *self, int64_t release, int64_t due);

#endif
