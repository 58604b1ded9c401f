/* takt.internal.Threads. */
#include "vm/interp/call.h"
#include "vm/memory/area.h"
#include "vm/native/native.h"
#include "vm/thread/lifecycle.h"
#include "vm/thread/monitor.h"
#include "vm/thread/wait.h"

static slot current_thread(struct thread *thread, const slot *args)
{
    (void)args;
    return ref_slot(thread->object);
}

/* The Thread object may lie in a scope that is emptied as soon as its monitor is free. So that is
 * given up last, when neither a frame nor the VM refers to the object any more. */
static void run_java_thread(struct thread *thread, void *unused)
{
    (void)unused;
    struct takt_vm *vm = thread->vm;
    gc_ref object = thread->object;
    call_library(thread, "java/lang/Thread", "runThread", "()V", &(slot){object}, NULL);
    thread->exception = 0;
    if (thread_is_halted(thread) || vm->known.thread_exits_itself || !monitor_enter(thread, object))
        return;
    call_library(thread, "java/lang/Thread", "exitThread", "()V", &(slot){object}, NULL);
    thread->exception = 0;
    port_lock(&vm->threads.lock);
    thread_disown(thread);
    port_unlock(&vm->threads.lock);
    monitor_exit(thread, object);
}

static slot start(struct thread *thread, const slot *args)
{
    gc_ref object = slot_ref(args[0]);
    if (area_is_common(area_of(thread->vm, object)))
        return throw_new(thread, ILLEGAL_ASSIGNMENT, "a thread cannot be in common memory");
    const struct thread_plan plan = {
        .body = run_java_thread,
        .stack_bytes = slot_long(args[1]) > 0 ? args[1] : 0,
        .daemon = object_body(thread, object)[thread->vm->offsets.thread_daemon],
    };
    return thread_start(thread->vm, &plan, thread, object) ||
           throw_new(thread, "java/lang/OutOfMemoryError",
                     "unable to create native thread: the system has no room, or the VM has %d",
                     MOST_THREADS);
}

/* The lock keeps the other thread from ending while `action` runs. */
static slot with_thread(struct thread *thread, gc_ref object,
                        slot (*action)(struct thread *self, struct thread *other))
{
    port_lock(&thread->vm->threads.lock);
    struct thread *other = thread_of_object(thread, object);
    slot result = other ? action(thread, other) : THREAD_TERMINATED;
    port_unlock(&thread->vm->threads.lock);
    return result;
}

static slot copy_fields(struct thread *self, struct thread *other)
{
    thread_adopt(self, other, other->object);
    monitor_pass_on_change(other);
    return 0;
}

static slot signal_event(struct thread *self, struct thread *other)
{
    (void)self;
    dispatch_signal(other);
    return 0;
}

static slot give_permit(struct thread *self, struct thread *other)
{
    return atomic_exchange(&other->permit, true) ? 0 : signal_event(self, other);
}

static slot read_state(struct thread *self, struct thread *other)
{
    (void)self;
    return other->state;
}

static slot update(struct thread *thread, const slot *args)
{
    return with_thread(thread, slot_ref(args[0]), copy_fields);
}

static slot wake(struct thread *thread, const slot *args)
{
    return with_thread(thread, slot_ref(args[0]), signal_event);
}

static slot unpark(struct thread *thread, const slot *args)
{
    return args[0] ? with_thread(thread, slot_ref(args[0]), give_permit) : 0;
}

static slot state(struct thread *thread, const slot *args)
{
    return with_thread(thread, slot_ref(args[0]), read_state);
}

static void wait_in_state(struct thread *thread, const atomic_bool *flag, int64_t nanos,
                          enum thread_state waiting)
{
    thread->state = waiting;
    wait_for_flag(thread, flag, clock_after(thread->vm, nanos));
    thread->state = THREAD_RUNNABLE;
    if (thread_is_halted(thread))
        throw_halt(thread);
}

static slot sleep_for(struct thread *thread, const slot *args)
{
    wait_in_state(thread, NULL, slot_long(args[0]), THREAD_TIMED_WAITING);
    return !thread_is_interrupted(thread);
}

static slot park(struct thread *thread, const slot *args)
{
    int64_t nanos = slot_long(args[0]);
    wait_in_state(thread, &thread->permit, nanos,
                  nanos == INT64_MAX ? THREAD_WAITING : THREAD_TIMED_WAITING);
    atomic_exchange(&thread->permit, false);
    return 0;
}

static slot await(struct thread *thread, const slot *args)
{
    gc_ref object = slot_ref(args[0]);
    if (!monitor_is_held(thread, object))
        return throw_not_owner(thread);
    return monitor_wait(thread, object, clock_after(thread->vm, slot_long(args[1])));
}

static slot yield_now(struct thread *thread, const slot *args)
{
    (void)args;
    thread_give_way(thread, true);
    return 0;
}

static slot holds_lock(struct thread *thread, const slot *args)
{
    return args[0] ? monitor_is_held(thread, slot_ref(args[0])) : throw_null_pointer(thread);
}

static slot count_uncaught(struct thread *thread, const slot *args)
{
    (void)args;
    thread->vm->threads.uncaught_count++;
    return 0;
}

const struct native thread_natives[] = {
    {"java/lang/Thread", "currentThread", NULL, current_thread},
    {"takt/internal/Threads", "start", NULL, start},
    {"takt/internal/Threads", "update", NULL, update},
    {"takt/internal/Threads", "wake", NULL, wake},
    {"takt/internal/Threads", "sleep", NULL, sleep_for},
    {"takt/internal/Threads", "await", NULL, await},
    {"takt/internal/Threads", "park", NULL, park},
    {"takt/internal/Threads", "unpark", NULL, unpark},
    {"takt/internal/Threads", "yieldNow", NULL, yield_now},
    {"takt/internal/Threads", "holdsLock", NULL, holds_lock},
    {"takt/internal/Threads", "countUncaught", NULL, count_uncaught},
    {"takt/internal/Threads", "state", NULL, state},
    {0},
};
