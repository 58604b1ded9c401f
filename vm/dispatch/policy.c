/* Preemptive fixed priorities and earliest deadline first, and hard constant-bandwidth servers
 * (Abeni and Buttazzo). Equals take turns, except at the real-time priorities: there a thread runs
 * until it waits or yields, and keeps its place when it is preempted. */
#include "vm/dispatch/policy.h"

#include "vm/dispatch/serving.h"
#include "vm/trace/trace.h"

#define TIME_SLICE INT64_C(2000000)

static int64_t earlier(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

static struct urgency with_inherited(const struct dispatcher *dispatcher, const struct task *task,
                                     struct urgency own)
{
    return (struct urgency){
        .deadline =
            dispatcher->by_deadline ? earlier(own.deadline, task->inherited.deadline) : NO_DEADLINE,
        .rank = own.rank > task->inherited.rank ? own.rank : task->inherited.rank,
    };
}

struct urgency policy_urgency(const struct dispatcher *dispatcher, const struct task *task)
{
    struct urgency own = task->own;
    if (has_job(task))
        own = serving_urgency(dispatcher, task->job.server);
    else if (task->server)
        own.deadline = task->server->deadline;
    return with_inherited(dispatcher, task, own);
}

/* What a task competes with now. */
static struct urgency standing(const struct dispatcher *dispatcher, const struct task *task)
{
    return has_job(task) ? with_inherited(dispatcher, task, serving_standing(dispatcher, task))
                         : policy_urgency(dispatcher, task);
}

static bool is_sliced(const struct task *task)
{
    return task->own.rank < LOWEST_REAL_TIME_RANK && task->inherited.rank < LOWEST_REAL_TIME_RANK;
}

/* A thread that keeps another waiting runs on even without a budget, or the other would pay. */
static bool is_throttled(const struct dispatcher *dispatcher, const struct task *task)
{
    if (has_job(task) && standing(dispatcher, task).rank == 0)
        return true;
    return task->server && task->server->remaining <= 0 && task->inherited.rank == 0;
}

static void replenish(struct server *server, int64_t from)
{
    /* An overrun, up to the next safepoint, is taken out of the new budget. */
    server->remaining = server->budget + earlier(server->remaining, 0);
    server->deadline = from + server->period;
}

/* An idle server may not spend what it has left at more than its bandwidth. */
static void bring_work(const struct dispatcher *dispatcher, struct server *server, int64_t now)
{
    if (!server)
        return;
    EACH_TASK (other, dispatcher)
        if (other->task.server == server && wants_processor(&other->task))
            return;
    if ((double)server->remaining * (double)server->period >=
        (double)(server->deadline - now) * (double)server->budget)
        replenish(server, now);
}

void policy_set_server(struct dispatcher *dispatcher, struct task *task, struct server *server,
                       int64_t now)
{
    if (wants_processor(task))
        bring_work(dispatcher, server, now);
    task->server = server;
}

void policy_send_back(struct dispatcher *dispatcher, struct task *task)
{
    task->turn = ++dispatcher->turns;
    task->slice_left = TIME_SLICE;
}

void policy_make_ready(struct dispatcher *dispatcher, struct task *task, int64_t now)
{
    bring_work(dispatcher, task->server, now);
    task->state = TASK_READY;
    policy_send_back(dispatcher, task);
    dispatcher->ready_count++;
}

void policy_withdraw(struct thread *thread, enum task_state state, int64_t now)
{
    struct dispatcher *dispatcher = &thread->vm->dispatcher;
    struct task *task = &thread->task;
    if (task->state == TASK_RUNNING) {
        dispatcher->running_count--;
        trace_span(thread, TRACE_RUNNING, NULL, task->running_since, now);
    }
    dispatcher->ready_count += (uint32_t)((state == TASK_READY) - (task->state == TASK_READY));
    task->state = state;
}

/* Slices that end together keep their order, or some tasks would get more turns than others. */
static void end_slices(struct dispatcher *dispatcher)
{
    for (;;) {
        struct task *first = NULL;
        EACH_TASK (thread, dispatcher) {
            struct task *task = &thread->task;
            if (task->state == TASK_RUNNING && task->slice_left <= 0 &&
                (!first || task->turn < first->turn))
                first = task;
        }
        if (!first)
            return;
        policy_send_back(dispatcher, first);
    }
}

void policy_advance(struct dispatcher *dispatcher, int64_t now)
{
    int64_t elapsed = now - dispatcher->accounted_until;
    dispatcher->accounted_until = now;
    EACH_TASK (thread, dispatcher) {
        struct task *task = &thread->task;
        if (task->state != TASK_RUNNING)
            continue;
        task->cpu_time += elapsed;
        if (task->server)
            task->server->remaining -= elapsed;
        if (task->job.payer)
            task->job.payer->spent += elapsed;
        if (is_sliced(task))
            task->slice_left -= elapsed;
    }
    end_slices(dispatcher);
    serving_advance(dispatcher, now);
    for (struct server *server = dispatcher->servers; server; server = server->next)
        if (server->remaining <= 0 && now >= server->deadline)
            replenish(server, now - server->deadline < server->period ? server->deadline : now);
    EACH_TASK (thread, dispatcher)
        if (thread->task.state == TASK_WAITING && now >= thread->task.wake_at)
            policy_make_ready(dispatcher, &thread->task, now);
}

static bool goes_before(const struct dispatcher *dispatcher, const struct task *a,
                        const struct task *b)
{
    struct urgency first = standing(dispatcher, a), second = standing(dispatcher, b);
    return is_more_urgent(first, second) || (!is_more_urgent(second, first) && a->turn < b->turn);
}

/* The VM's own threads stand back while a no-heap thread is ready, whatever their urgency. */
static struct task *next_choice(const struct dispatcher *dispatcher)
{
    struct task *best = NULL, *best_of_program = NULL;
    bool no_heap_is_ready = false;
    EACH_TASK (thread, dispatcher) {
        struct task *task = &thread->task;
        if (!wants_processor(task) || task->chosen || is_throttled(dispatcher, task))
            continue;
        no_heap_is_ready |= thread->no_heap;
        if (!best || goes_before(dispatcher, task, best))
            best = task;
        if (!thread->mutator.background &&
            (!best_of_program || goes_before(dispatcher, task, best_of_program)))
            best_of_program = task;
    }
    return no_heap_is_ready ? best_of_program : best;
}

static void choose(struct dispatcher *dispatcher)
{
    uint32_t taken = 0;
    serving_begin_choice(dispatcher);
    EACH_TASK (thread, dispatcher) {
        thread->task.chosen = thread->task.pinned;
        taken += thread->task.pinned;
    }
    while (taken < dispatcher->cpus && !dispatcher->held) {
        struct task *best = next_choice(dispatcher);
        if (!best)
            break;
        best->chosen = serving_admit(dispatcher, best);
        taken += best->chosen;
    }
}

static bool no_heap_thread_is_kept_waiting(const struct dispatcher *dispatcher)
{
    EACH_TASK (thread, dispatcher)
        if (thread->no_heap && thread->task.chosen && thread->task.state == TASK_READY)
            return true;
    return false;
}

/* A thread loses its token at its next safepoint. But a step of the collector is safe beside any
 * thread, so for a no-heap thread the token is taken at once, and the step ends without it. */
void policy_assign(struct dispatcher *dispatcher, struct thread *self, int64_t now)
{
    choose(dispatcher);
    EACH_TASK (thread, dispatcher) {
        if (thread->task.state != TASK_RUNNING || thread->task.chosen)
            continue;
        if (thread == self || dispatcher->is_virtual) {
            policy_withdraw(thread, TASK_READY, now);
        } else {
            thread->task.must_check = true;
            thread_request_safepoint(thread);
            if (thread->mutator.working && no_heap_thread_is_kept_waiting(dispatcher))
                policy_withdraw(thread, TASK_READY, now);
        }
    }
    EACH_TASK (thread, dispatcher) {
        struct task *task = &thread->task;
        if (task->state != TASK_READY || !task->chosen ||
            dispatcher->running_count == dispatcher->cpus)
            continue;
        dispatcher->ready_count--;
        dispatcher->running_count++;
        task->state = TASK_RUNNING;
        task->running_since = now;
        if (thread != self && !dispatcher->is_virtual)
            port_event_signal(&task->event);
    }
}

int64_t policy_next_event(const struct dispatcher *dispatcher, int64_t now)
{
    int64_t next = serving_next_event(dispatcher, now);
    EACH_TASK (thread, dispatcher) {
        const struct task *task = &thread->task;
        if (task->state == TASK_WAITING)
            next = earlier(next, task->wake_at);
        if (task->state == TASK_RUNNING && dispatcher->ready_count > 0 && is_sliced(task))
            next = earlier(next, now + task->slice_left);
        if (task->server && task->server->remaining <= 0 && wants_processor(task))
            next = earlier(next, task->server->deadline);
        else if (task->server && task->state == TASK_RUNNING)
            next = earlier(next, now + task->server->remaining);
    }
    return next;
}
