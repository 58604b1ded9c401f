#include "vm/dispatch/dispatch.h"

#include "vm/dispatch/clock.h"
#include "vm/dispatch/policy.h"
#include "vm/trace/trace.h"

/* Not 0, which programs tend to use for "no time yet". */
#define VIRTUAL_START INT64_C(1000000000)

void dispatch_init(struct takt_vm *vm)
{
    struct dispatcher *dispatcher = &vm->dispatcher;
    const takt_config *config = &vm->config;
    dispatcher->is_virtual = config->virtual_clock;
    dispatcher->held = dispatch_can_hold(vm);
    dispatcher->active = config->sched != TAKT_SCHED_OS || dispatcher->held;
    dispatcher->by_deadline = config->sched == TAKT_SCHED_EDF;
    dispatcher->cpus = config->cpus;
    dispatcher->host_clock = config->clock;
    dispatcher->host_context = config->context;
    dispatcher->picos_per_bytecode = UINT64_C(1000000000000) / config->cpu_speed;
    dispatcher->virtual_now = VIRTUAL_START;
    dispatcher->accounted_until = clock_read(dispatcher);
    port_mutex_init(&dispatcher->lock);
    port_event_init(&dispatcher->timer_event);
}

bool dispatch_start(struct takt_vm *vm)
{
    struct dispatcher *dispatcher = &vm->dispatcher;
    if (!dispatcher->active || dispatcher->is_virtual)
        return true;
    dispatcher->timer_started = vm_thread_start(
        vm, &dispatcher->timer, vm->config.native_stack_bytes / 4, clock_run_timer, dispatcher);
    return dispatcher->timer_started;
}

void dispatch_destroy(struct takt_vm *vm)
{
    struct dispatcher *dispatcher = &vm->dispatcher;
    if (dispatcher->timer_started)
        vm_thread_join(vm, &dispatcher->timer);
    port_event_destroy(&dispatcher->timer_event);
    port_mutex_destroy(&dispatcher->lock);
}

void dispatch_release(struct takt_vm *vm)
{
    struct dispatcher *dispatcher = &vm->dispatcher;
    port_lock(&dispatcher->lock);
    dispatcher->virtual_now = clock_read(dispatcher);
    dispatcher->baton = NULL;
    dispatcher->released = true;
    for (struct thread *thread = dispatcher->tasks; thread; thread = thread->task.next)
        port_event_signal(&thread->task.event);
    port_event_signal(&dispatcher->timer_event);
    port_unlock(&dispatcher->lock);
}

int64_t dispatch_begin_change(struct dispatcher *dispatcher, struct thread *self)
{
    port_lock(&dispatcher->lock);
    return dispatcher->active ? clock_settle(dispatcher, self) : 0;
}

static void await_turn(struct dispatcher *dispatcher, struct thread *self)
{
    while (!dispatcher->released && (self->task.state != TASK_RUNNING ||
                                     (dispatcher->is_virtual && dispatcher->baton != self))) {
        port_unlock(&dispatcher->lock);
        port_event_wait(&self->task.event, PORT_FOREVER);
        port_lock(&dispatcher->lock);
    }
}

void dispatch_end_change(struct dispatcher *dispatcher, struct thread *self, int64_t now)
{
    if (dispatcher->active)
        clock_reschedule(dispatcher, self, now);
    if (self && self->task.state != TASK_AWAY)
        await_turn(dispatcher, self);
    port_unlock(&dispatcher->lock);
}

void dispatch_hold(struct takt_vm *vm, bool held)
{
    struct dispatcher *dispatcher = &vm->dispatcher;
    if (!dispatch_can_hold(vm) || dispatcher->held == held)
        return;
    int64_t now = dispatch_begin_change(dispatcher, NULL);
    dispatcher->held = held;
    dispatch_end_change(dispatcher, NULL, now);
}

void dispatch_add(struct thread *thread)
{
    struct dispatcher *dispatcher = &thread->vm->dispatcher;
    if (!dispatcher->active)
        return;
    int64_t now = dispatch_begin_change(dispatcher, NULL);
    struct thread **link = &dispatcher->tasks;
    while (*link) /* At the end, so that equals which wake together run oldest first. */
        link = &(*link)->task.next;
    *link = thread;
    policy_make_ready(dispatcher, &thread->task, now);
    dispatch_end_change(dispatcher, NULL, now);
}

void dispatch_remove(struct thread *thread)
{
    struct dispatcher *dispatcher = &thread->vm->dispatcher;
    dispatch_leave(thread);
    if (!dispatcher->active)
        return;
    port_lock(&dispatcher->lock);
    struct thread **link = &dispatcher->tasks;
    while (*link != thread)
        link = &(*link)->task.next;
    *link = thread->task.next;
    port_unlock(&dispatcher->lock);
}

/* Under the operating system, all that is known is when a thread did not wait. */
static void trace_running_until_now(struct thread *thread)
{
    if (thread->vm->tracer)
        trace_span(thread, TRACE_RUNNING, NULL, thread->task.running_since, clock_now(thread->vm));
}

static void note_running_from_now(struct thread *thread)
{
    if (thread->vm->tracer)
        thread->task.running_since = clock_now(thread->vm);
}

void dispatch_leave(struct thread *thread)
{
    struct dispatcher *dispatcher = &thread->vm->dispatcher;
    if (!dispatcher->active) {
        trace_running_until_now(thread);
        return;
    }
    int64_t now = dispatch_begin_change(dispatcher, thread);
    policy_withdraw(thread, TASK_AWAY, now);
    dispatch_end_change(dispatcher, thread, now);
}

static void ask_for_token(struct dispatcher *dispatcher, struct thread *thread)
{
    if (thread->task.state != TASK_AWAY)
        return;
    int64_t now = clock_settle(dispatcher, NULL);
    policy_make_ready(dispatcher, &thread->task, now);
    clock_reschedule(dispatcher, NULL, now);
}

void dispatch_announce(struct thread *thread)
{
    struct dispatcher *dispatcher = &thread->vm->dispatcher;
    if (!dispatcher->active)
        return;
    port_lock(&dispatcher->lock);
    ask_for_token(dispatcher, thread);
    port_unlock(&dispatcher->lock);
}

void dispatch_enter(struct thread *thread)
{
    struct dispatcher *dispatcher = &thread->vm->dispatcher;
    if (!dispatcher->active) {
        note_running_from_now(thread);
        return;
    }
    port_lock(&dispatcher->lock);
    ask_for_token(dispatcher, thread);
    await_turn(dispatcher, thread);
    port_unlock(&dispatcher->lock);
}

void dispatch_checkpoint(struct thread *thread, bool yielding)
{
    struct dispatcher *dispatcher = &thread->vm->dispatcher;
    thread->task.must_check = false;
    if (!dispatcher->active) {
        if (yielding)
            port_yield();
        return;
    }
    int64_t now = dispatch_begin_change(dispatcher, thread);
    if (yielding)
        policy_send_back(dispatcher, &thread->task);
    dispatch_end_change(dispatcher, thread, now);
}

void dispatch_keep_pace(struct thread *thread)
{
    struct dispatcher *dispatcher = &thread->vm->dispatcher;
    if (!dispatcher->is_virtual || dispatcher->sharers < 2 || thread->task.fuel > 0)
        return;
    int64_t now = dispatch_begin_change(dispatcher, thread);
    thread->task.pinned = true;
    dispatch_end_change(dispatcher, thread, now);
    thread->task.pinned = false; /* It has the baton, so nobody else is dispatching. */
    thread->task.has_new_turn = true;
}

void dispatch_wait(struct thread *thread, int64_t deadline)
{
    struct dispatcher *dispatcher = &thread->vm->dispatcher;
    struct task *task = &thread->task;
    if (!dispatcher->active) {
        trace_running_until_now(thread);
        clock_wait(dispatcher, &task->event, deadline);
        note_running_from_now(thread);
        return;
    }
    int64_t now = dispatch_begin_change(dispatcher, thread);
    if (!task->signalled && now < deadline) {
        task->wake_at = deadline;
        policy_withdraw(thread, TASK_WAITING, now);
    }
    task->must_check = false;
    task->signalled = false;
    dispatch_end_change(dispatcher, thread, now);
}

void dispatch_signal(struct thread *thread)
{
    struct dispatcher *dispatcher = &thread->vm->dispatcher;
    if (!dispatcher->active) {
        port_event_signal(&thread->task.event);
        return;
    }
    int64_t now = dispatch_begin_change(dispatcher, NULL);
    if (thread->task.state == TASK_WAITING)
        policy_make_ready(dispatcher, &thread->task, now);
    else
        thread->task.signalled = true;
    dispatch_end_change(dispatcher, NULL, now);
}

void dispatch_set_urgency(struct thread *thread, const int32_t *rank, const int64_t *deadline,
                          const struct urgency *inherited)
{
    struct dispatcher *dispatcher = &thread->vm->dispatcher;
    struct task *task = &thread->task;
    int64_t now = dispatch_begin_change(dispatcher, NULL);
    if (rank && *rank != task->own.rank && *rank >= LOWEST_REAL_TIME_RANK)
        policy_send_back(dispatcher, task);
    if (rank)
        task->own.rank = *rank;
    if (deadline)
        task->own.deadline = *deadline;
    if (inherited)
        task->inherited = *inherited;
    dispatch_end_change(dispatcher, NULL, now);
}

struct urgency dispatch_urgency(struct thread *thread)
{
    struct dispatcher *dispatcher = &thread->vm->dispatcher;
    port_lock(&dispatcher->lock);
    struct urgency urgency = policy_urgency(dispatcher, &thread->task);
    port_unlock(&dispatcher->lock);
    return urgency;
}
