/* takt.internal.Realtime: what javax.realtime does to threads other than the caller. */
#include "vm/native/native.h"
#include "vm/thread/lifecycle.h"
#include "vm/thread/monitor.h"
#include "vm/thread/wait.h"

static slot clock_offset(struct thread *thread, const slot *args)
{
    (void)args;
    int64_t wall = clock_wall(thread->vm);
    return long_slot(wall - clock_now(thread->vm));
}

/* Takes threads.lock, which keeps the thread from ending. NULL if it is not alive. */
static struct thread *lock_thread(struct thread *self, slot object)
{
    port_lock(&self->vm->threads.lock);
    return thread_of_object(self, slot_ref(object));
}

static slot unlock_thread(struct thread *self, slot result)
{
    port_unlock(&self->vm->threads.lock);
    return result;
}

static bool swap_flag(struct thread *self, slot object, uint32_t offset, slot value)
{
    uint8_t *field = object_writable(self, slot_ref(object)) + offset;
    return atomic_exchange((_Atomic uint8_t *)field, slot_int(value) != 0);
}

static slot set_priority(struct thread *thread, const slot *args)
{
    struct thread *other = lock_thread(thread, args[0]);
    int32_t priority = slot_int(args[1]);
    object_set_int(thread, slot_ref(args[0]), thread->vm->offsets.thread_priority, priority);
    if (other) {
        other->rank = 2 * priority;
        thread_urgency_changed(other);
        monitor_pass_on_change(other);
    }
    return unlock_thread(thread, 0);
}

static slot set_deadline(struct thread *thread, const slot *args)
{
    if (!thread->vm->dispatcher.by_deadline)
        return 0;
    struct thread *other = lock_thread(thread, args[0]);
    if (other) {
        dispatch_set_urgency(other, NULL, &(int64_t){slot_long(args[1])}, NULL);
        thread_urgency_changed(other);
        monitor_pass_on_change(other);
    }
    return unlock_thread(thread, 0);
}

static slot set_daemon(struct thread *thread, const slot *args)
{
    struct thread *other = lock_thread(thread, args[0]);
    swap_flag(thread, args[0], thread->vm->offsets.thread_daemon, args[1]);
    if (other)
        thread_set_daemon(other, slot_int(args[1]));
    return unlock_thread(thread, 0);
}

static slot swap_interrupted(struct thread *thread, const slot *args)
{
    struct thread *other = lock_thread(thread, args[0]);
    bool before = swap_flag(thread, args[0], thread->vm->offsets.thread_interrupted, args[1]);
    if (other && other != thread && slot_int(args[1]))
        dispatch_signal(other);
    return unlock_thread(thread, before);
}

static int64_t cpu_time_of(struct thread *self, struct thread *other)
{
    struct dispatcher *dispatcher = &self->vm->dispatcher;
    if (other == self)
        return clock_cpu_time(self);
    if (!dispatcher->is_virtual)
        return port_thread_cpu_time(&other->native);
    port_lock(&dispatcher->lock);
    int64_t time = other->task.cpu_time;
    port_unlock(&dispatcher->lock);
    return time;
}

static slot cpu_time(struct thread *thread, const slot *args)
{
    struct thread *other = lock_thread(thread, args[0]);
    return unlock_thread(thread, long_slot(other ? cpu_time_of(thread, other) : 0));
}

static slot suspend(struct thread *thread, const slot *args)
{
    struct thread *other = lock_thread(thread, args[0]);
    if (other)
        thread_suspend(other, slot_long(args[1]));
    return unlock_thread(thread, 0);
}

static slot await_change(struct thread *thread, const slot *args)
{
    struct threads *threads = &thread->vm->threads;
    gc_ref holder = slot_ref(args[0]);
    port_lock(&threads->lock);
    const uint8_t *field = object_body(thread, holder) + args[1];
    if (atomic_load((const _Atomic int32_t *)field) == slot_int(args[2]))
        wait_enqueue(thread, holder + CHANGE_KEY);
    port_unlock(&threads->lock);

    thread->state = THREAD_WAITING;
    wait_until_woken(thread, PORT_FOREVER, true);
    thread->state = THREAD_RUNNABLE;

    port_lock(&threads->lock);
    bool changed = !thread->waiting_for;
    wait_dequeue(thread);
    port_unlock(&threads->lock);
    return thread_is_halted(thread) ? throw_halt(thread) : changed;
}

static slot wake_all(struct thread *thread, const slot *args)
{
    port_lock(&thread->vm->threads.lock);
    wait_wake_all(thread->vm, slot_ref(args[0]) + CHANGE_KEY);
    return unlock_thread(thread, 0);
}

#define REALTIME "takt/internal/Realtime"

const struct native realtime_natives[] = {
    {REALTIME, "clockOffset", NULL, clock_offset},
    {REALTIME, "setPriority", NULL, set_priority},
    {REALTIME, "setDeadline", NULL, set_deadline},
    {REALTIME, "setDaemon", NULL, set_daemon},
    {REALTIME, "swapInterrupted", NULL, swap_interrupted},
    {REALTIME, "cpuTime", NULL, cpu_time},
    {REALTIME, "suspend", NULL, suspend},
    {REALTIME, "awaitChange", NULL, await_change},
    {REALTIME, "wakeAll", NULL, wake_all},
    {0},
};
