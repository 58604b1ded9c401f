#include "vm/thread/wait.h"

#include "vm/trace/trace.h"

static struct thread **queue_for(struct takt_vm *vm, uintptr_t key)
{
    return &vm->threads.queues[key / 8 % WAIT_QUEUE_COUNT].first;
}

static bool goes_before(const struct thread *a, const struct thread *b)
{
    return is_more_urgent(a->queued_as, b->queued_as) ||
           (!is_more_urgent(b->queued_as, a->queued_as) && a->ticket < b->ticket);
}

static void link_in(struct thread *thread, uintptr_t key)
{
    struct thread **link = queue_for(thread->vm, key);
    thread->queued_as = dispatch_urgency(thread);
    while (*link && goes_before(*link, thread))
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
    thread->ticket = ++thread->vm->threads.tickets;
    link_in(thread, key);
}

void wait_requeue(struct thread *thread, uintptr_t key)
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
    wait_enqueue(thread, key);
}

void wait_wake(struct thread *thread)
{
    wait_dequeue(thread);
    dispatch_signal(thread);
}

void wait_wake_all(struct takt_vm *vm, uintptr_t key)
{
    for (struct thread *thread; (thread = wait_first(vm, key));)
        wait_wake(thread);
}

static void services_follow(struct takt_vm *vm);

/* Threads above the normal priority become real-time ones. The VM's own follow the first of them,
 * since until then they have no one to hurry for, but stay below every no-heap thread. */
static void follow_in_system(struct thread *thread, int32_t rank)
{
    struct threads *threads = &thread->vm->threads;
    if (thread->mutator.background && threads->no_heap_rank && rank >= threads->no_heap_rank)
        rank = threads->no_heap_rank - 1;
    bool real_time =
        rank > 2 * NORMAL_PRIORITY && (!thread->mutator.background || threads->has_real_time);
    int32_t priority = real_time ? rank : 0;
    if (thread->vm->dispatcher.active || thread->os_priority == priority ||
        thread->os_priority == OS_THREAD_PENDING)
        return;
    thread->os_priority = priority;
    port_thread_set_priority(&thread->native, priority);
    if (!real_time || threads->has_real_time)
        return;
    threads->has_real_time = true;
    services_follow(thread->vm);
}

static void services_follow(struct takt_vm *vm)
{
    const struct threads *threads = &vm->threads;
    for (uint32_t id = 0; id < threads->capacity && !vm->config.gc_stress; id++)
        if (threads->table[id] && threads->table[id]->mutator.background)
            follow_in_system(threads->table[id], threads->table[id]->rank);
}

static void note_no_heap_rank(struct takt_vm *vm, int32_t rank)
{
    if (vm->threads.no_heap_rank && vm->threads.no_heap_rank <= rank)
        return;
    vm->threads.no_heap_rank = rank;
    services_follow(vm);
}

void thread_end_boost(struct thread *thread)
{
    port_lock(&thread->vm->threads.lock);
    thread->boosted = false;
    thread->os_priority = OS_PRIORITY_UNKNOWN;
    thread_urgency_changed(thread);
    port_unlock(&thread->vm->threads.lock);
}

void thread_urgency_changed(struct thread *thread)
{
    int32_t rank = thread->inherited.rank > thread->rank ? thread->inherited.rank : thread->rank;
    thread->mutator.urgent = (rank > collector_rank(thread->application) || thread->no_heap) &&
                             !thread->mutator.background;
    dispatch_set_urgency(thread, &thread->rank, NULL, &thread->inherited);
    follow_in_system(thread, rank);
    if (thread->no_heap)
        note_no_heap_rank(thread->vm, thread->rank);
    if (thread->waiting_for) {
        link_out(thread);
        link_in(thread, thread->waiting_for);
    }
    if (thread->suspended_until)
        thread_suspend(thread, thread->suspended_until);
}

void thread_suspend(struct thread *thread, int64_t until)
{
    thread->suspended_until = until;
    thread_request_safepoint(thread);
    dispatch_signal(thread);
}

/* False, without sleeping, if the wait is over for a reason that all waits share. */
static bool sleep_once(struct thread *thread, int64_t deadline, bool interruptible)
{
    if (thread_is_halted(thread) || (interruptible && thread_is_interrupted(thread)) ||
        (deadline != PORT_FOREVER && clock_now(thread->vm) >= deadline))
        return false;
    struct trace_wait wait = trace_wait_begin(thread);
    thread_wait(thread, deadline);
    trace_wait_end(thread, wait, deadline);
    return true;
}

static bool keeps_others_waiting(struct thread *thread)
{
    port_lock(&thread->vm->threads.lock);
    bool inherits = thread->inherited.rank != 0;
    port_unlock(&thread->vm->threads.lock);
    return inherits;
}

void wait_out_suspension(struct thread *thread)
{
    while (!keeps_others_waiting(thread) && sleep_once(thread, thread->suspended_until, false))
        continue;
}

void wait_until_woken(struct thread *thread, int64_t deadline, bool interruptible)
{
    while (thread->waiting_for && sleep_once(thread, deadline, interruptible))
        continue;
}

bool wait_under_lock_until(struct thread *thread, uintptr_t key, int64_t deadline)
{
    if (thread_is_halted(thread) || (deadline != PORT_FOREVER && clock_now(thread->vm) >= deadline))
        return false;
    wait_enqueue(thread, key);
    port_unlock(&thread->vm->threads.lock);
    wait_until_woken(thread, deadline, false);
    port_lock(&thread->vm->threads.lock);
    wait_dequeue(thread);
    return true;
}

void wait_for_flag(struct thread *thread, const atomic_bool *flag, int64_t deadline)
{
    while (!(flag && *flag) && sleep_once(thread, deadline, true))
        continue;
}
