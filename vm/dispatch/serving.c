#include "vm/dispatch/serving.h"

#include "vm/dispatch/policy.h"
#include "vm/trace/trace.h"

enum { BACKGROUND_RANK = 1 };

/* NOLINTBEGIN(bugprone-macro-parentheses): `each` is being declared. */
#define EACH_SERVER(each, dispatcher)                                                              \
    for (struct aperiodic_server *each = (dispatcher)->aperiodic; (each); (each) = (each)->next)
/* NOLINTEND(bugprone-macro-parentheses) */

struct urgency serving_urgency(const struct dispatcher *dispatcher,
                               const struct aperiodic_server *server)
{
    return (struct urgency){
        dispatcher->by_deadline ? budget_deadline(&server->budget) : NO_DEADLINE, server->rank};
}

struct urgency serving_standing(const struct dispatcher *dispatcher, const struct task *task)
{
    const struct aperiodic_server *server = task->job.server;
    if (server->head != task || (!server->pool && server->budget.left <= 0))
        return (struct urgency){NO_DEADLINE, 0};
    if (server->demoted)
        return (struct urgency){NO_DEADLINE, BACKGROUND_RANK};
    return serving_urgency(dispatcher, server);
}

static bool can_pay(const struct aperiodic_server *server)
{
    return server->budget.left > 0 && !server->paying;
}

/* Borrowed time must delay no thread that the host itself could not have delayed. */
static bool may_host(const struct dispatcher *dispatcher, const struct aperiodic_server *host,
                     const struct aperiodic_server *guest)
{
    if (dispatcher->by_deadline)
        return budget_deadline(&host->budget) <= budget_deadline(&guest->budget);
    EACH_TASK (thread, dispatcher) {
        const struct task *task = &thread->task;
        const struct aperiodic_server *own = task->job.server;
        int32_t rank = own ? own->rank : task->own.rank;
        if (rank > host->rank && rank <= guest->rank && !(own && own->pool == guest->pool))
            return false;
    }
    return true;
}

/* The least urgent capacity that will do goes first. */
struct aperiodic_server *serving_find_payer(const struct dispatcher *dispatcher,
                                            struct aperiodic_server *server)
{
    if (can_pay(server))
        return server;
    struct aperiodic_server *best = NULL;
    EACH_SERVER (host, dispatcher)
        if (server->pool && host->pool == server->pool && can_pay(host) &&
            (!best || host->rank < best->rank) && may_host(dispatcher, host, server))
            best = host;
    return best;
}

void serving_begin_choice(struct dispatcher *dispatcher)
{
    if (!dispatcher->aperiodic)
        return;
    EACH_SERVER (server, dispatcher) {
        server->head = NULL;
        server->paying = false;
    }
    EACH_TASK (thread, dispatcher) {
        const struct task *task = &thread->task;
        struct aperiodic_server *server = task->job.server;
        if (has_job(task) && wants_processor(task) &&
            (!server->head || task->job.arrival < server->head->job.arrival))
            server->head = task;
    }
    EACH_SERVER (server, dispatcher) {
        server->wanted = server->head;
        server->demoted &= server->wanted;
    }
}

/* A job that runs in the background, or only on what it inherits, costs no capacity. */
bool serving_admit(struct dispatcher *dispatcher, struct task *task)
{
    struct aperiodic_server *payer = NULL;
    if (has_job(task) && serving_standing(dispatcher, task).rank > 0 &&
        !task->job.server->demoted) {
        payer = serving_find_payer(dispatcher, task->job.server);
        if (!payer) {
            task->job.server->demoted = true;
            return false;
        }
        payer->paying = payer->wanted = true;
    }
    task->job.payer = payer;
    return true;
}

static void promote(struct dispatcher *dispatcher, const struct aperiodic_server *replenished)
{
    EACH_SERVER (server, dispatcher)
        if (server->pool == replenished->pool && server->rank <= replenished->rank)
            server->demoted = false;
}

/* The trace keeps the name, so only the first application's servers last long enough. Under
 * --sched=os capacity changes at every step of the collector, which is too often. */
static void trace_left(const struct dispatcher *dispatcher, struct aperiodic_server *server,
                       int64_t now)
{
    struct takt_vm *vm = server->owner->vm;
    int64_t left = server->budget.left > 0 ? server->budget.left : 0;
    bool is_step = !dispatcher->active && server->wanted && left > 0 && left < server->traced_left;
    if (left == server->traced_left || is_step || server->owner != &vm->application)
        return;
    server->traced_left = left;
    trace_capacity(vm, server->name, now, left);
}

void serving_advance(struct dispatcher *dispatcher, int64_t now)
{
    EACH_SERVER (server, dispatcher) {
        if (budget_advance(&server->budget, server->spent, server->wanted, now))
            promote(dispatcher, server);
        server->spent = 0;
        trace_left(dispatcher, server, now);
    }
}

int64_t serving_next_event(const struct dispatcher *dispatcher, int64_t now)
{
    int64_t next = PORT_FOREVER;
    EACH_SERVER (server, dispatcher) {
        int64_t replenishment = budget_next_replenishment(&server->budget, now);
        if (replenishment < next)
            next = replenishment;
        if (server->paying && server->budget.left > 0 && now + server->budget.left < next)
            next = now + server->budget.left;
    }
    return next;
}
