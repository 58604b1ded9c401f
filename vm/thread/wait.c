#include "vm/thread/wait.h"

int64_t clock_now(const struct takt_vm *vm)
{
    (void)vm;
    return port_now();
}

int64_t clock_after(const struct takt_vm *vm, int64_t nanos)
{
    int64_t now = clock_now(vm);
    return nanos >= PORT_FOREVER - now ? PORT_FOREVER : now + nanos;
}

static struct thread **queue_for(struct takt_vm *vm, uintptr_t key)
{
    return &vm->threads.queues[key / 8 % WAIT_QUEUE_COUNT].first;
}

static void link_in(struct thread *thread, uintptr_t key)
{
    struct thread **link = queue_for(thread->vm, key);
    while (*link && thread_effective_priority(*link) >= thread_effective_priority(thread))
        link = &(*link)->next_waiter;
    thread->next_waiter = *link;
    *link = thread;
    thread->waiting_for = key;
}

static void link_out(struct thread *thread)
{
    struct thread **link = queue_for(thread->vm, thread->waiting_for);
    while (*link != thread)
        link = &(*link)->next_waiter;
    *link = thread->next_waiter;
}

void wait_enqueue(struct thread *thread, uintptr_t key)
{
    link_in(thread, key);
}

void wait_dequeue(struct thread *thread)
{
    if (thread->waiting_for)
        link_out(thread);
    thread->waiting_for = 0;
}

struct thread *wait_first(struct takt_vm *vm, uintptr_t key)
{
    struct thread *thread = *queue_for(vm, key);
    while (thread && thread->waiting_for != key)
        thread = thread->next_waiter;
    return thread;
}

void wait_transfer(struct thread *thread, uintptr_t key)
{
    link_out(thread);
    link_in(thread, key);
}

void wait_wake(struct thread *thread)
{
    wait_dequeue(thread);
    port_event_signal(&thread->event);
}

void wait_wake_all(struct takt_vm *vm, uintptr_t key)
{
    for (struct thread *thread; (thread = wait_first(vm, key));)
        wait_wake(thread);
}

void thread_priority_changed(struct thread *thread)
{
    thread->mutator.urgent = thread_effective_priority(thread) > thread->vm->config.gc_priority;
    if (thread->waiting_for)
        wait_transfer(thread, thread->waiting_for);
}

/* False, without sleeping, if the wait is over for a reason that all waits share. */
static bool sleep_once(struct thread *thread, int64_t deadline, bool interruptible)
{
    if (thread->vm->threads.halted || (interruptible && thread_is_interrupted(thread)) ||
        (deadline != PORT_FOREVER && clock_now(thread->vm) >= deadline))
        return false;
    thread_block(thread);
    port_event_wait(&thread->event, deadline);
    thread_resume(thread);
    return true;
}

void wait_until_woken(struct thread *thread, int64_t deadline, bool interruptible)
{
    while (thread->waiting_for && sleep_once(thread, deadline, interruptible))
        continue;
}

void wait_for_flag(struct thread *thread, const atomic_bool *flag, int64_t deadline)
{
    while (!(flag && *flag) && sleep_once(thread, deadline, true))
        continue;
}
