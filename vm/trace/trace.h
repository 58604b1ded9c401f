/* The trace. Threads put fixed-size events into a ring, without a lock and without allocating; when
 * it is full, events are counted as lost. A thread of the tracer's own turns them into JSON. On the
 * virtual clock the thread that fills the ring empties it, in no time, so nothing is lost.
 *
 * Every function here does nothing unless the VM is tracing. */
#ifndef VM_TRACE_TRACE_H
#define VM_TRACE_TRACE_H

#include "vm/runtime/vm.h"
#include "vm/thread/thread.h"

enum trace_kind {
    TRACE_THREAD_NAME, /* Values: whether it is one of the collector's. */
    TRACE_RUNNING,
    TRACE_WORK,     /* Collector work; the text is the phase. */
    TRACE_PAUSE,    /* Time that a mutator lost; the text is the reason. */
    TRACE_JOB,      /* From release to end. Values: the deadline, the priority. */
    TRACE_OVERDUE,  /* A job that will never end. Values: the deadline. */
    TRACE_WAIT,     /* The text is the reason. Values: the serial of the monitor's owner, or 0. */
    TRACE_CAPACITY, /* The text is a server's name. Values: the time that it has left. */
    TRACE_CYCLE,    /* Values: bytes used after it, bytes moved, the time allowed. */
    TRACE_MEMORY,   /* Values: bytes free, the non-critical limit. */
    TRACE_TUNING,   /* Values: the allocation rate, the cycle time, the expected work. */
    /* Values: bytes, the method, the place in its code. Any text is a flag to set. */
    TRACE_EXHAUSTION, /* A critical allocation that failed. */
    TRACE_ALLOCATION, /* A sample, which stands for all since the last one. */
    TRACE_GRANT,
    TRACE_DENIAL,
};

/* False if there is no memory or thread for it. */
bool trace_start(struct takt_vm *vm);
/* Ends what threads have under way, and takes no more events. Needs threads.lock. */
void trace_stop(struct takt_vm *vm);
/* Writes the rest and the end. Only the host calls these two. */
void trace_finish(struct takt_vm *vm);
void trace_destroy(struct takt_vm *vm);
uint64_t trace_lost(const struct takt_vm *vm);

/* Texts must last as long as the VM, except a thread's name. */
void trace_thread_name(struct thread *thread, const char *name);
void trace_span(struct thread *thread, enum trace_kind kind, const char *text, int64_t start,
                int64_t end);
void trace_job(struct thread *thread, int64_t release, int64_t deadline, int64_t end);
/* When a thread ends, perhaps in a job that is past its deadline. */
void trace_abandon_job(struct thread *thread, int64_t now);
/* Around a sleep, without threads.lock. Waits for monitors are traced, and all waits in jobs. */
struct trace_wait trace_wait_begin(struct thread *self);
void trace_wait_end(struct thread *self, struct trace_wait wait, int64_t deadline);
/* What an aperiodic server has left of its capacity. */
void trace_capacity(struct takt_vm *vm, const char *server, int64_t time, int64_t nanos_left);
/* Steps that follow one another become one event, which the next flush or gap ends. */
void trace_work(struct thread *thread, const char *phase, int64_t start, int64_t end);
void trace_flush_work(struct thread *thread);
void trace_cycle(struct takt_vm *vm, const struct gc_cycle_report *report);
/* Samples the heap's figures, unless that was done a moment ago. */
void trace_memory(struct thread *thread);
/* After the allocation slow path. This also logs a denial, if the host has asked for that. */
void trace_allocation(struct thread *thread, uint64_t bytes, bool granted);

#endif
