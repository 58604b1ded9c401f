#include "vm/thread/monitor.h"

#include "vm/memory/area.h"
#include "vm/runtime/exception.h"
#include "vm/thread/wait.h"

enum { SPINS = 100 };

static uint32_t read_lock(const struct thread *thread, gc_ref object)
{
    return atomic_load((const _Atomic uint32_t *)object_body(thread, object));
}

bool monitor_is_held(const struct thread *thread, gc_ref object)
{
    return lock_owner(read_lock(thread, object)) == thread->id;
}

bool throw_not_owner(struct thread *thread)
{
    return throw_new(thread, "java/lang/IllegalMonitorStateException",
                     "current thread is not owner");
}

/* The functions from here to acquire need threads.lock. */

static bool inherit(struct urgency *inherited, struct urgency lent)
{
    bool gains = lent.deadline < inherited->deadline || lent.rank > inherited->rank;
    inherited->deadline = lent.deadline < inherited->deadline ? lent.deadline : inherited->deadline;
    inherited->rank = lent.rank > inherited->rank ? lent.rank : inherited->rank;
    return gains;
}

/* The thread that keeps this one waiting, or NULL. Another application's collector does not wait
 * for the caller, so the lock word may come from a place that its object has left. */
static struct thread *blocker_of(const struct thread *waiter)
{
    uintptr_t key = waiter->waiting_for;
    if ((key & KEY_BITS) != ENTRY_KEY)
        return key ? waiter->awaited : NULL;
    const struct threads *threads = &waiter->vm->threads;
    uint32_t id = lock_owner(read_lock(waiter, (gc_ref)(key - ENTRY_KEY)));
    return id < threads->capacity ? threads->table[id] : NULL;
}

void monitor_lend_urgency(const struct thread *waiter)
{
    const struct urgency lent = waiter->queued_as;
    for (struct thread *owner = blocker_of(waiter); owner && inherit(&owner->inherited, lent);
         owner = blocker_of(owner))
        thread_urgency_changed(owner);
}

static bool may_wait_for(const struct thread *waiter, const struct thread *owner)
{
    uintptr_t key = waiter->waiting_for;
    return waiter->application == owner->application ||
           ((key & KEY_BITS) == ENTRY_KEY &&
            area_is_common(area_of(waiter->vm, (gc_ref)(key - ENTRY_KEY))));
}

/* Only its owner may read a list of held monitors, so this asks every thread. */
bool monitor_inherit_afresh(struct thread *owner)
{
    const struct threads *threads = &owner->vm->threads;
    const struct urgency before = owner->inherited;
    owner->inherited = (struct urgency){NO_DEADLINE, 0};
    for (uint32_t id = 0; id < threads->capacity; id++) {
        const struct thread *waiter = threads->table[id];
        if (waiter && may_wait_for(waiter, owner) && blocker_of(waiter) == owner)
            inherit(&owner->inherited, waiter->queued_as);
    }
    thread_urgency_changed(owner);
    return before.rank != owner->inherited.rank || before.deadline != owner->inherited.deadline;
}

void monitor_pass_on_change(const struct thread *waiter)
{
    struct thread *owner = blocker_of(waiter);
    while (owner && monitor_inherit_afresh(owner))
        owner = blocker_of(owner);
}

static void return_urgency(struct thread *thread, gc_ref released)
{
    if (!thread->inherited.rank)
        return;
    if (thread->initialising) {
        monitor_inherit_afresh(thread);
        return;
    }
    thread->inherited = (struct urgency){NO_DEADLINE, 0};
    for (uint32_t i = 0; i < thread->held_count; i++) {
        gc_ref object = thread->held[i] & ~(gc_ref)HELD_FLAGS;
        struct thread *waiter =
            object == released ? NULL : wait_first(thread->vm, object + ENTRY_KEY);
        if (waiter)
            inherit(&thread->inherited, waiter->queued_as);
    }
    thread_urgency_changed(thread);
}

/* A more urgent or real-time waiter is handed the lock, so that no one can take it first. Others
 * compete for it, which saves a thread switch for each entry. The waiter is woken first, since
 * losing what it lent may cost this thread its processor. */
static void release_to_waiter(struct thread *thread, gc_ref object)
{
    struct thread *waiter = wait_first(thread->vm, object + ENTRY_KEY);
    bool hand_over = waiter && (waiter->queued_as.rank > thread->rank ||
                                waiter->queued_as.rank >= LOWEST_REAL_TIME_RANK ||
                                waiter->queued_as.deadline != NO_DEADLINE);
    *lock_word(thread, object) = hand_over ? waiter->id << 1 | LOCK_CONTENDED : 0;
    if (waiter)
        wait_wake(waiter);
    return_urgency(thread, object);
}

/* Takes the lock, or else marks it so that its owner will wake someone. */
static bool take_or_mark(struct thread *thread, gc_ref object)
{
    struct thread *waiter = wait_first(thread->vm, object + ENTRY_KEY);
    _Atomic uint32_t *word = lock_word(thread, object);
    uint32_t seen = *word, wanted;
    do
        wanted = seen ? seen | LOCK_CONTENDED : thread->id << 1 | (waiter ? LOCK_CONTENDED : 0);
    while (!atomic_compare_exchange_weak(word, &seen, wanted));
    if (lock_owner(wanted) != thread->id)
        return false;
    if (waiter)
        monitor_lend_urgency(waiter);
    return true;
}

/* Fails only if the application halts. A thread that has queued before keeps its place. */
static bool acquire(struct thread *thread, gc_ref object, bool has_queued)
{
    struct threads *threads = &thread->vm->threads;
    bool taken;
    port_lock(&threads->lock);
    wait_dequeue(thread);
    while (!(taken = take_or_mark(thread, object)) && !thread_is_halted(thread)) {
        thread->state = THREAD_BLOCKED;
        (has_queued ? wait_requeue : wait_enqueue)(thread, object + ENTRY_KEY);
        has_queued = true;
        monitor_lend_urgency(thread);
        port_unlock(&threads->lock);
        wait_until_woken(thread, PORT_FOREVER, false);
        port_lock(&threads->lock);
        wait_dequeue(thread);
    }
    thread->state = THREAD_RUNNABLE;
    port_unlock(&threads->lock);
    return taken || throw_halt(thread);
}

bool monitor_enter(struct thread *thread, gc_ref object)
{
    if (thread->held_count >= thread->held_capacity)
        return throw_stack_overflow(thread);
    thread_poll(thread); /* Better now than with the lock held. */
    if (monitor_is_held(thread, object)) {
        thread->held[thread->held_count++] = object | HELD_AGAIN;
        return true;
    }
    /* Most locks are held for less time than sleeping takes. */
    for (uint32_t spin = 0; spin < SPINS; spin++)
        if (monitor_try_enter(thread, object))
            return true;
    if (!acquire(thread, object, false))
        return false;
    thread->held[thread->held_count++] = object;
    return true;
}

static void release(struct thread *thread, gc_ref object)
{
    uint32_t mine = thread->id << 1;
    if (atomic_compare_exchange_strong(lock_word(thread, object), &mine, 0))
        return;
    port_lock(&thread->vm->threads.lock);
    if (lock_owner(mine) == thread->id) /* Not so if a halt cut its wait short. */
        release_to_waiter(thread, object);
    port_unlock(&thread->vm->threads.lock);
}

/* Bytecode may leave monitors in any order. */
bool monitor_exit(struct thread *thread, gc_ref object)
{
    for (uint32_t i = thread->held_count; i-- > 0;) {
        gc_ref entry = thread->held[i];
        if ((entry & ~(gc_ref)HELD_FLAGS) != object)
            continue;
        thread->held_count--;
        memmove(&thread->held[i], &thread->held[i + 1], (thread->held_count - i) * sizeof entry);
        if (!(entry & HELD_AGAIN))
            release(thread, object);
        if (entry & HELD_DEFERRED) {
            thread->mutator.tax.reminded = true;
            thread_request_safepoint(thread);
        }
        return true;
    }
    return false;
}

/* The entries in `held` stay, so taking the lock again restores every level at once. */
bool monitor_wait(struct thread *thread, gc_ref object, int64_t deadline)
{
    struct threads *threads = &thread->vm->threads;
    if (thread_is_interrupted(thread))
        return false;
    port_lock(&threads->lock);
    thread->state = deadline == PORT_FOREVER ? THREAD_WAITING : THREAD_TIMED_WAITING;
    wait_enqueue(thread, object + NOTIFY_KEY);
    release_to_waiter(thread, object);
    port_unlock(&threads->lock);

    wait_until_woken(thread, deadline, true);

    port_lock(&threads->lock);
    bool notified = thread->waiting_for != object + NOTIFY_KEY;
    wait_dequeue(thread);
    port_unlock(&threads->lock);
    return acquire(thread, object, notified) && (notified || !thread_is_interrupted(thread));
}

/* Waiters move to the entry queue asleep, since they could do nothing until the lock is free. */
void monitor_notify(struct thread *thread, gc_ref object, bool all)
{
    port_lock(&thread->vm->threads.lock);
    for (struct thread *waiter; (waiter = wait_first(thread->vm, object + NOTIFY_KEY));) {
        wait_transfer(waiter, object + ENTRY_KEY);
        waiter->state = THREAD_BLOCKED;
        *lock_word(thread, object) |= LOCK_CONTENDED;
        monitor_lend_urgency(waiter);
        if (!all)
            break;
    }
    port_unlock(&thread->vm->threads.lock);
}
