/* Waiting. Every wait in the VM ends up here, and needs no memory: a thread is its own queue entry,
 * filed under a key that names what it waits for. */
#ifndef VM_THREAD_WAIT_H
#define VM_THREAD_WAIT_H

#include "vm/dispatch/dispatch.h"

/* References and addresses are multiples of 8, so the low bits of a key can say which queue. */
enum { ENTRY_KEY = 1, NOTIFY_KEY = 2, CHANGE_KEY = 3, KEY_BITS = 7 };

/* These need threads.lock. */

void wait_enqueue(struct thread *thread, uintptr_t key);
/* For a thread that was woken in vain: it keeps its place among its equals. */
void wait_requeue(struct thread *thread, uintptr_t key);
/* Does nothing if it is not queued. */
void wait_dequeue(struct thread *thread);
/* The longest waiter of the highest priority, or NULL. */
struct thread *wait_first(struct takt_vm *vm, uintptr_t key);
/* Files a waiter under another key without waking it. */
void wait_transfer(struct thread *thread, uintptr_t key);
void wait_wake(struct thread *thread);
void wait_wake_all(struct takt_vm *vm, uintptr_t key);
/* Stops a thread at its next safepoint until that time, except while it keeps another waiting. */
void thread_suspend(struct thread *thread, int64_t until);

/* Queues the thread, and waits without the lock, as for a condition variable. False, without
 * waiting, once the deadline has passed or the thread's application has halted. */
bool wait_under_lock_until(struct thread *thread, uintptr_t key, int64_t deadline);

static inline bool wait_under_lock(struct thread *thread, uintptr_t key)
{
    return wait_under_lock_until(thread, key, PORT_FOREVER);
}

/* These do not. They also return when the thread's application halts. */

/* Returns when the thread is off its queue, at the deadline, or at an interrupt if asked to. The
 * caller then takes the lock, looks at waiting_for to learn which, and dequeues. */
void wait_until_woken(struct thread *thread, int64_t deadline, bool interruptible);
/* Returns when *flag is set, at the deadline, or at an interrupt. `flag` may be NULL. */
void wait_for_flag(struct thread *thread, const atomic_bool *flag, int64_t deadline);
void wait_out_suspension(struct thread *thread);

enum {
    NORMAL_PRIORITY = 5,
    /* Values of os_priority: it has no thread yet; it has whatever its parent had. */
    OS_THREAD_PENDING = -2,
    OS_PRIORITY_UNKNOWN = -1,
};

static inline int32_t collector_rank(const struct application *application)
{
    return 2 * application->config->gc_priority + 1;
}

/* Undoes the collector's boost of the calling thread. */
void thread_end_boost(struct thread *thread);

/* After its rank or what it inherits has changed. Needs threads.lock. */
void thread_urgency_changed(struct thread *thread);

#endif
