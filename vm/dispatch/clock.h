/* The parts of dispatching in which the real and the virtual clock differ. A change is made under
 * the lock, between clock_settle and clock_reschedule. `self` is the calling thread if it is at a
 * point where it can stop, and otherwise NULL. */
#ifndef VM_DISPATCH_CLOCK_H
#define VM_DISPATCH_CLOCK_H

#include "vm/dispatch/dispatch.h"

int64_t clock_read(const struct dispatcher *dispatcher);
/* port_event_wait, with a deadline on the real clock. */
void clock_wait(const struct dispatcher *dispatcher, struct port_event *event, int64_t deadline);

/* Accounts for the time that has passed, and returns the time now. */
int64_t clock_settle(struct dispatcher *dispatcher, struct thread *self);
void clock_reschedule(struct dispatcher *dispatcher, struct thread *self, int64_t now);

/* Takes the lock, settles, and returns the time. */
int64_t dispatch_begin_change(struct dispatcher *dispatcher, struct thread *self);
/* Reschedules and unlocks. Unless `self` is NULL or has left, it waits for a processor first. */
void dispatch_end_change(struct dispatcher *dispatcher, struct thread *self, int64_t now);

/* The body of the real clock's timer thread. */
void clock_run_timer(void *argument); /* The dispatcher. */

#endif
