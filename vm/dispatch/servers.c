/* Making bandwidth servers, and ending servers of every kind. */
#include "vm/dispatch/aperiodic.h"
#include "vm/dispatch/clock.h"
#include "vm/dispatch/policy.h"

struct server *server_create(struct application *owner, int64_t budget, int64_t period)
{
    struct dispatcher *dispatcher = &owner->vm->dispatcher;
    struct server *server = application_take(owner, sizeof *server);
    if (!server)
        return NULL;
    port_lock(&dispatcher->lock);
    *server = (struct server){.next = dispatcher->servers,
                              .owner = owner,
                              .budget = budget,
                              .period = period,
                              .remaining = budget,
                              .deadline = clock_read(dispatcher) + period};
    dispatcher->servers = server;
    port_unlock(&dispatcher->lock);
    return server;
}

bool server_belongs_to(struct application *owner, const struct server *server)
{
    struct dispatcher *dispatcher = &owner->vm->dispatcher;
    port_lock(&dispatcher->lock);
    const struct server *each = dispatcher->servers;
    while (each && each != server)
        each = each->next;
    bool belongs = each && each->owner == owner;
    port_unlock(&dispatcher->lock);
    return belongs;
}

void dispatch_set_server(struct thread *thread, struct server *server)
{
    struct dispatcher *dispatcher = &thread->vm->dispatcher;
    int64_t now = dispatch_begin_change(dispatcher, NULL);
    policy_set_server(dispatcher, &thread->task, thread_is_halted(thread) ? NULL : server, now);
    dispatch_end_change(dispatcher, NULL, now);
}

void dispatch_drop_servers(struct application *owner)
{
    struct dispatcher *dispatcher = &owner->vm->dispatcher;
    int64_t now = dispatch_begin_change(dispatcher, NULL);
    EACH_TASK (thread, dispatcher) {
        if (thread->task.server && thread->task.server->owner == owner)
            thread->task.server = NULL;
        if (thread->application == owner)
            thread->task.job = (struct served_job){0};
    }
    for (struct server **link = &dispatcher->servers; *link;) {
        if ((*link)->owner == owner)
            *link = (*link)->next;
        else
            link = &(*link)->next;
    }
    for (struct aperiodic_server **link = &dispatcher->aperiodic; *link;) {
        if ((*link)->owner == owner)
            *link = (*link)->next;
        else
            link = &(*link)->next;
    }
    dispatch_end_change(dispatcher, NULL, now);
}
