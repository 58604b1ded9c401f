/* Monitors. The first word of a body is its lock:
 *
 *     | owner's thread id | CONTENDED |
 *
 * Nothing is ever allocated for one. A thread lists each entry in its own `held` stack, so depth
 * has no limit in the word, and threads that wait are filed in the queues of wait.h. An owner runs
 * at the priority of the most urgent thread that it keeps waiting. */
#ifndef VM_THREAD_MONITOR_H
#define VM_THREAD_MONITOR_H

#include "vm/runtime/object.h"

enum {
    LOCK_CONTENDED = 1, /* In the lock word: leaving must wake a waiter. */
    HELD_AGAIN = 1,     /* In an entry of `held`: the thread already had the lock. */
    HELD_DEFERRED = 2,  /* In the first entry: tax is due when it is left. */
    HELD_FLAGS = HELD_AGAIN | HELD_DEFERRED,
};

static inline _Atomic uint32_t *lock_word(const struct thread *thread, gc_ref object)
{
    return (_Atomic uint32_t *)object_writable(thread, object);
}

static inline uint32_t lock_owner(uint32_t word)
{
    return word >> 1;
}

/* The uncontended cases. If one returns false, nothing has changed. */

static inline bool monitor_try_enter(struct thread *thread, gc_ref object)
{
    if (thread->held_count >= thread->held_capacity ||
        atomic_load_explicit(&thread->poll, memory_order_relaxed) == 0)
        return false;
    _Atomic uint32_t *word = lock_word(thread, object);
    uint32_t seen = atomic_load_explicit(word, memory_order_relaxed);
    if (lock_owner(seen) == thread->id)
        object |= HELD_AGAIN;
    else if (seen != 0 || !atomic_compare_exchange_strong(word, &seen, thread->id << 1))
        return false;
    thread->held[thread->held_count++] = object;
    return true;
}

static inline bool monitor_try_exit(struct thread *thread, gc_ref object)
{
    gc_ref newest = thread->held_count ? thread->held[thread->held_count - 1] : 0;
    uint32_t mine = thread->id << 1;
    if (newest != (object | HELD_AGAIN) &&
        (newest != object || !atomic_compare_exchange_strong(lock_word(thread, object), &mine, 0)))
        return false;
    thread->held_count--;
    return true;
}

bool monitor_enter(struct thread *thread, gc_ref object);
/* False, with no exception, if the thread is not the owner. Not a safepoint. */
bool monitor_exit(struct thread *thread, gc_ref object);
bool monitor_is_held(const struct thread *thread, gc_ref object);
bool throw_not_owner(struct thread *thread);

/* The thread must be the owner. False if an interrupt, not a notification, ended the wait. */
bool monitor_wait(struct thread *thread, gc_ref object, int64_t deadline);
void monitor_notify(struct thread *thread, gc_ref object, bool all);

/* Inheritance, which also serves threads that wait for a class. These need threads.lock. */

/* Passes a queued thread's urgency to the one that keeps it waiting, and on along the chain. */
void monitor_lend_urgency(const struct thread *waiter);
/* The same after its priority has changed, perhaps downward. It need not be waiting. */
void monitor_pass_on_change(const struct thread *waiter);
/* Works out anew what a thread inherits, and returns whether that has changed. */
bool monitor_inherit_afresh(struct thread *owner);

#endif
