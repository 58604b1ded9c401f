/* Deferrable and sporadic servers, and capacity sharing among them (El Desokey et al., "Using
 * Multiple Servers in Concurrent Garbage Collector", section 2).
 *
 * A server runs the oldest of its jobs that is ready, at the server's priority, while it has
 * capacity. A job is a thread's work from one aperiodic_set_job to the next. Between jobs the
 * thread is an ordinary one. Servers that share follow the paper's five rules:
 *
 *  1. Each starts unplugged.
 *  2. It uses its own capacity while it has any.
 *  3. With none, and the most urgent job, it plugs into a host and spends that one's capacity at
 *     its own priority. If it finds no host, it is demoted to the background.
 *  4. Preemption and replenishment unplug it.
 *  5. A replenishment promotes those of that priority or lower. */
#ifndef VM_DISPATCH_APERIODIC_H
#define VM_DISPATCH_APERIODIC_H

#include "vm/dispatch/budget.h"
#include "vm/dispatch/dispatch.h"

enum { SERVER_NAME_CAPACITY = 64 };

struct aperiodic_server {
    struct aperiodic_server *next;
    const struct application *owner;
    char name[SERVER_NAME_CAPACITY];
    int32_t rank;

    /* Under the dispatcher's lock. */
    struct budget budget;
    struct aperiodic_server *pool; /* The same one for all that share; NULL if it does not. */
    bool demoted;
    const struct task *head; /* The oldest job that is ready. */
    bool paying;             /* A chosen task spends its capacity. */
    bool wanted;             /* It has a job that is ready, or a guest. */
    int64_t spent;           /* Not yet taken from the budget. */
    int64_t traced_left;
};

struct aperiodic_plan {
    const char *name; /* It is copied. */
    bool sporadic;
    int32_t rank;
    int64_t capacity, period;
};

/* NULL if there is no memory. A server lasts as long as its application. */
struct aperiodic_server *aperiodic_create(struct application *owner,
                                          const struct aperiodic_plan *plan);
/* Makes one pool of the two, and of all that either shares with already. */
void aperiodic_share(struct takt_vm *vm, struct aperiodic_server *a, struct aperiodic_server *b);
int64_t aperiodic_capacity_left(struct takt_vm *vm, const struct aperiodic_server *server);

/* Gives a thread its next job, or NO_JOB. Returns the arrival of the one before. Never waits. */
int64_t aperiodic_set_job(struct thread *thread, struct aperiodic_server *server, int64_t arrival);
/* Under --sched=os nothing stops a served thread, so it calls this between pieces of work. Charges
 * the last piece, and returns false if the thread has to wait `until` a time, and then ask again.
 */
bool aperiodic_may_go_on(struct thread *thread, int64_t *until);

#endif
