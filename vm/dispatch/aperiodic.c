#include "vm/dispatch/aperiodic.h"

#include "vm/dispatch/clock.h"
#include "vm/dispatch/serving.h"

#include <stdio.h>

/* Under --sched=os, a waiting thread finds out only by looking that its server has a new host. */
#define LONGEST_WAIT INT64_C(100000000)

struct aperiodic_server *aperiodic_create(struct application *owner,
                                          const struct aperiodic_plan *plan)
{
    struct dispatcher *dispatcher = &owner->vm->dispatcher;
    struct aperiodic_server *server = application_take(owner, sizeof *server);
    if (!server)
        return NULL;
    port_lock(&dispatcher->lock);
    *server = (struct aperiodic_server){
        .next = dispatcher->aperiodic, .owner = owner, .rank = plan->rank};
    snprintf(server->name, sizeof server->name, "%s", plan->name);
    budget_init(&server->budget, plan->sporadic, plan->capacity, plan->period,
                clock_read(dispatcher));
    dispatcher->aperiodic = server;
    port_unlock(&dispatcher->lock);
    return server;
}

void aperiodic_share(struct takt_vm *vm, struct aperiodic_server *a, struct aperiodic_server *b)
{
    struct dispatcher *dispatcher = &vm->dispatcher;
    int64_t now = dispatch_begin_change(dispatcher, NULL);
    struct aperiodic_server *pool = a->pool ? a->pool : a, *other = b->pool;
    for (struct aperiodic_server *each = dispatcher->aperiodic; each; each = each->next) {
        if (each == a || each == b || (other && each->pool == other))
            each->pool = pool;
        each->demoted &= each->pool != pool; /* There may be a host for it now. */
    }
    dispatch_end_change(dispatcher, NULL, now);
}

int64_t aperiodic_capacity_left(struct takt_vm *vm, const struct aperiodic_server *server)
{
    struct dispatcher *dispatcher = &vm->dispatcher;
    port_lock(&dispatcher->lock);
    int64_t now = clock_read(dispatcher);
    struct budget budget = server->budget;
    budget_advance(&budget, server->paying ? now - dispatcher->accounted_until : 0, server->wanted,
                   now);
    port_unlock(&dispatcher->lock);
    return budget.left > 0 ? budget.left : 0;
}

int64_t aperiodic_set_job(struct thread *thread, struct aperiodic_server *server, int64_t arrival)
{
    struct dispatcher *dispatcher = &thread->vm->dispatcher;
    struct served_job *job = &thread->task.job;
    int64_t now = dispatch_begin_change(dispatcher, NULL);
    int64_t before = job->server ? job->arrival : NO_JOB;
    job->server = thread_is_halted(thread) ? NULL : server;
    job->arrival = arrival;
    dispatch_end_change(dispatcher, NULL, now);
    return before;
}

bool aperiodic_may_go_on(struct thread *thread, int64_t *until)
{
    struct dispatcher *dispatcher = &thread->vm->dispatcher;
    struct served_job *job = &thread->task.job;
    if (dispatcher->active)
        return true;
    int64_t cpu_time = port_cpu_time();
    port_lock(&dispatcher->lock);
    int64_t now = clock_read(dispatcher);
    if (job->payer)
        job->payer->spent += cpu_time - job->charged_until;
    job->charged_until = cpu_time;
    serving_advance(dispatcher, now);
    bool working = has_job(&thread->task);
    if (job->server)
        job->server->wanted = working;
    job->payer = working ? serving_find_payer(dispatcher, job->server) : NULL;
    int64_t next = working && !job->payer ? serving_next_event(dispatcher, now) : PORT_FOREVER;
    port_unlock(&dispatcher->lock);
    *until = next < now + LONGEST_WAIT ? next : now + LONGEST_WAIT;
    return next == PORT_FOREVER; /* A pool with no capacity at all has only the background. */
}
