/* Under the server schedule, what ties a collector's thread to its aperiodic server. */
#ifndef VM_RUNTIME_SERVED_COLLECTOR_H
#define VM_RUNTIME_SERVED_COLLECTOR_H

#include "vm/dispatch/aperiodic.h"

struct served_collector {
    struct aperiodic_server *server;
    struct gc_heap *heap;

    /* Under threads.lock. At most two requested cycles are unfinished at a time. */
    uint64_t last_requested, last_finished;
    int64_t ends[2]; /* Of the last requested ones, by number. */
};

/* Makes the server for a heap of which gc_is_served is true. NULL if there is no memory. It is to
 * be the argument of the collector's thread. */
struct served_collector *served_collector_create(struct application *application);

/* NULL under any other schedule, and then the next three functions do nothing. */
static inline struct served_collector *served_collector_of(const struct thread *collector)
{
    return collector ? collector->argument : NULL;
}

/* Tells the dispatcher of the schedule's oldest job. Any thread may call it. */
void served_collector_update(struct thread *collector);
/* The collector's thread calls this before each step. */
void served_collector_await_turn(struct thread *collector);
void served_collector_finished(struct thread *collector, const struct gc_cycle_report *report);

/* Releases a collection, and returns its number. */
uint64_t served_collector_request(struct thread *collector);
/* Whether that collection has ended, and when. If asked to `wait`, it returns false only at an
 * interrupt or a halt. An end must be read before two further collections are requested. */
bool served_collector_end(struct thread *self, struct thread *collector, uint64_t number, bool wait,
                          int64_t *end);

#endif
