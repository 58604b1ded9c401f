/* Who runs, and what time it is. Every reading of the time and every wait goes through here.
 *
 * Under --sched=os these are thin wrappers around the port. Otherwise the dispatcher hands `cpus`
 * run tokens to the most urgent threads, and takes them back at safepoints, which needs no
 * privileges. On the virtual clock time advances only by counted work and jumps when all are idle,
 * and one thread executes at a time, so a run repeats exactly.
 *
 * A thread must be blocked for the collector when it calls anything here that may wait. */
#ifndef VM_DISPATCH_DISPATCH_H
#define VM_DISPATCH_DISPATCH_H

#include "vm/runtime/vm.h"
#include "vm/thread/thread.h"

/* In nanoseconds. */
int64_t clock_now(struct takt_vm *vm);
/* Never overflows. PORT_FOREVER stays what it is. */
int64_t clock_after(struct takt_vm *vm, int64_t nanos);
/* Since 1970. Virtual time starts at the turn of the year 2000. */
int64_t clock_wall(struct takt_vm *vm);
/* How long the calling thread has run. */
int64_t clock_cpu_time(struct thread *thread);

/* Counts work, in bytecodes, on the virtual clock. Costs next to nothing on the real one. */
static inline void clock_charge(struct thread *thread, uint64_t bytecodes)
{
    thread->task.fuel -= (int64_t)bytecodes;
    if (thread->task.fuel <= 0) {
        thread->task.must_check = true;
        thread_request_safepoint(thread);
    }
}

void dispatch_init(struct takt_vm *vm);
bool dispatch_start(struct takt_vm *vm);
void dispatch_destroy(struct takt_vm *vm);
/* Lets every thread run from now on, so that it can end. */
void dispatch_release(struct takt_vm *vm);

static inline bool dispatch_can_hold(const struct takt_vm *vm)
{
    return vm->dispatcher.is_virtual || vm->config.host_driven;
}

/* Stops or restarts the handing out of run tokens, and virtual time with it, if it can. */
void dispatch_hold(struct takt_vm *vm, bool held);

/* A new thread is ready from dispatch_add on, and starts with dispatch_enter. */
void dispatch_add(struct thread *thread);
void dispatch_remove(struct thread *thread);
/* Around a time in which the thread needs no token. */
void dispatch_leave(struct thread *thread);
void dispatch_enter(struct thread *thread);
/* The first half of dispatch_enter: it asks for a token, and does not wait for it. */
void dispatch_announce(struct thread *thread);
/* Gives way if a more urgent thread is ready, or with `yielding` an equally urgent one. */
void dispatch_checkpoint(struct thread *thread, bool yielding);
/* Where the thread must not be preempted: lets the other virtual processors catch up with it. */
void dispatch_keep_pace(struct thread *thread);

/* Returns at a signal, also an earlier one, or at the deadline; and sometimes for no reason. */
void dispatch_wait(struct thread *thread, int64_t deadline);
/* Never waits. */
void dispatch_signal(struct thread *thread);

/* Any of the pointers may be NULL, to leave that as it is. */
void dispatch_set_urgency(struct thread *thread, const int32_t *rank, const int64_t *deadline,
                          const struct urgency *inherited);
struct urgency dispatch_urgency(struct thread *thread);

/* NULL if there is no memory. A server lasts as long as its application. */
struct server *server_create(struct application *owner, int64_t budget, int64_t period);
/* Never reads through `server`, which may be an ended application's. */
bool server_belongs_to(struct application *owner, const struct server *server);
void dispatch_set_server(struct thread *thread, struct server *server);
/* Takes a halted application's servers, of every kind, out of the dispatcher, so that no budget
 * keeps its threads from ending. */
void dispatch_drop_servers(struct application *owner);

#endif
