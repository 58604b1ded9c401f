#include "vm/dispatch/clock.h"

#include "vm/dispatch/policy.h"

#define VIRTUAL_EPOCH (INT64_C(946684800) * 1000000000)
#define LONGEST_WAIT (INT64_C(36525) * 86400 * 1000000000) /* A century. */
/* The host's clock may run at any rate, so a wait looks at it at least this often. */
#define HOST_CLOCK_LOOK INT64_C(10000000)
#define LONGEST_GRANT INT64_C(1000000000)

/* With several virtual processors, each running task executes this many bytecodes in its turn. */
enum { TURN_BYTECODES = 2000 };

/* Running tasks share the baton, so each one's work moves the clock by its share of them. */
static uint64_t picos_to_advance(const struct dispatcher *dispatcher)
{
    const struct task *task = &dispatcher->baton->task;
    uint64_t executed = (uint64_t)(task->fuel_granted - task->fuel);
    return dispatcher->spare_picos +
           executed * dispatcher->picos_per_bytecode / dispatcher->sharers;
}

int64_t clock_read(const struct dispatcher *dispatcher)
{
    if (!dispatcher->is_virtual)
        return dispatcher->host_clock ? dispatcher->host_clock(dispatcher->host_context)
                                      : port_now();
    return dispatcher->virtual_now +
           (dispatcher->baton ? (int64_t)(picos_to_advance(dispatcher) / 1000) : 0);
}

void clock_wait(const struct dispatcher *dispatcher, struct port_event *event, int64_t deadline)
{
    if (dispatcher->host_clock && deadline != PORT_FOREVER) {
        int64_t now = clock_read(dispatcher);
        int64_t nanos = deadline > now ? deadline - now : 0;
        deadline = port_now() + (nanos < HOST_CLOCK_LOOK ? nanos : HOST_CLOCK_LOOK);
    }
    port_event_wait(event, deadline);
}

int64_t clock_now(struct takt_vm *vm)
{
    struct dispatcher *dispatcher = &vm->dispatcher;
    if (!dispatcher->is_virtual)
        return clock_read(dispatcher);
    port_lock(&dispatcher->lock);
    int64_t now = clock_read(dispatcher);
    port_unlock(&dispatcher->lock);
    return now;
}

int64_t clock_after(struct takt_vm *vm, int64_t nanos)
{
    int64_t now = clock_now(vm);
    if (nanos == PORT_FOREVER)
        return PORT_FOREVER;
    return now + (nanos < LONGEST_WAIT ? nanos : LONGEST_WAIT);
}

int64_t clock_wall(struct takt_vm *vm)
{
    return vm->dispatcher.is_virtual ? VIRTUAL_EPOCH + clock_now(vm) : port_wall_clock();
}

int64_t clock_cpu_time(struct thread *thread)
{
    struct dispatcher *dispatcher = &thread->vm->dispatcher;
    if (!dispatcher->is_virtual)
        return port_cpu_time();
    port_lock(&dispatcher->lock);
    int64_t time = thread->task.cpu_time + clock_read(dispatcher) - dispatcher->accounted_until;
    port_unlock(&dispatcher->lock);
    return time;
}

/* The first running task after `previous`, going round. */
static struct thread *next_runner(const struct dispatcher *dispatcher, struct thread *previous)
{
    struct thread *thread = previous ? previous->task.next : NULL;
    while (!thread || thread->task.state != TASK_RUNNING)
        thread = thread ? thread->task.next : dispatcher->tasks;
    return thread;
}

static void pass_baton(struct dispatcher *dispatcher, struct thread *self, int64_t next_event)
{
    bool stays =
        self && self->task.has_new_turn && self->task.state == TASK_RUNNING && self->task.fuel > 0;
    if (self)
        self->task.has_new_turn = false;
    struct thread *thread = stays ? self : next_runner(dispatcher, self);
    int64_t nanos = next_event - dispatcher->virtual_now;
    uint64_t picos = (uint64_t)(nanos < LONGEST_GRANT ? nanos : LONGEST_GRANT) * 1000;
    uint64_t fuel = picos * dispatcher->running_count / dispatcher->picos_per_bytecode + 1;
    if (dispatcher->running_count > 1 && fuel > TURN_BYTECODES)
        fuel = TURN_BYTECODES;
    dispatcher->baton = thread;
    dispatcher->sharers = dispatcher->running_count;
    thread->task.fuel = thread->task.fuel_granted = (int64_t)fuel;
    if (thread != self)
        port_event_signal(&thread->task.event);
}

static void reschedule_virtual(struct dispatcher *dispatcher, struct thread *self)
{
    if (dispatcher->baton && dispatcher->baton != self) {
        dispatcher->baton->task.must_check = true;
        thread_request_safepoint(dispatcher->baton);
        return;
    }
    for (;;) {
        int64_t now = dispatcher->virtual_now;
        policy_advance(dispatcher, now);
        policy_assign(dispatcher, self, now);
        int64_t next = policy_next_event(dispatcher, now);
        dispatcher->baton = NULL;
        if (dispatcher->running_count > 0) {
            pass_baton(dispatcher, self, next > now ? next : now);
            return;
        }
        if (dispatcher->held || next == PORT_FOREVER)
            return;
        dispatcher->virtual_now = next > now ? next : now;
    }
}

int64_t clock_settle(struct dispatcher *dispatcher, struct thread *self)
{
    if (dispatcher->is_virtual && dispatcher->baton != self)
        return clock_read(dispatcher);
    if (dispatcher->is_virtual && self) {
        uint64_t picos = picos_to_advance(dispatcher);
        dispatcher->virtual_now += (int64_t)(picos / 1000);
        dispatcher->spare_picos = picos % 1000;
        self->task.fuel_granted = self->task.fuel;
    }
    int64_t now = clock_read(dispatcher);
    policy_advance(dispatcher, now);
    return now;
}

void clock_reschedule(struct dispatcher *dispatcher, struct thread *self, int64_t now)
{
    if (dispatcher->released)
        return;
    if (dispatcher->is_virtual) {
        reschedule_virtual(dispatcher, self);
        return;
    }
    policy_assign(dispatcher, self, now);
    int64_t next = policy_next_event(dispatcher, now);
    if (next < dispatcher->timer_at) {
        dispatcher->timer_at = next;
        port_event_signal(&dispatcher->timer_event);
    }
}

void clock_run_timer(void *argument)
{
    struct dispatcher *dispatcher = argument;
    port_thread_set_priority(&dispatcher->timer, PORT_HIGHEST_PRIORITY);
    port_want_prompt_timers();
    port_lock(&dispatcher->lock);
    while (!dispatcher->released) {
        int64_t now = clock_settle(dispatcher, NULL);
        policy_assign(dispatcher, NULL, now);
        int64_t next = dispatcher->timer_at = policy_next_event(dispatcher, now);
        port_unlock(&dispatcher->lock);
        clock_wait(dispatcher, &dispatcher->timer_event, next);
        port_lock(&dispatcher->lock);
    }
    port_unlock(&dispatcher->lock);
}
