#include "vm/thread/attach.h"

#include "vm/dispatch/dispatch.h"
#include "vm/interp/call.h"
#include "vm/runtime/boot.h"
#include "vm/runtime/object.h"

static void count_caller(struct takt_vm *vm, int32_t change)
{
    if (!dispatch_can_hold(vm))
        return;
    port_lock(&vm->threads.lock);
    vm->threads.caller_count += (uint32_t)change;
    threads_update_hold(vm);
    port_unlock(&vm->threads.lock);
}

/* Not called from Java, through a native. */
static bool is_outermost(const struct thread *thread)
{
    return thread->attached && !thread->fp;
}

void host_enter(struct thread *thread)
{
    if (is_outermost(thread)) {
        thread->outside = false;
        /* Ready before the hold ends, or virtual time would run on without it. */
        dispatch_announce(thread);
        count_caller(thread->vm, 1);
    }
    thread_resume(thread);
}

void host_leave(struct thread *thread)
{
    if (!is_outermost(thread)) {
        thread_block(thread);
        return;
    }
    /* The hold starts while this thread still has its token, so that no other gets it. */
    count_caller(thread->vm, -1);
    thread_block_for_input(thread);
    thread->outside = true;
}

/* The caller sleeps as the most urgent thread of all, so that on waking it preempts whichever runs.
 * It stays blocked throughout, and so never waits for the collector. */
void host_lend_time(struct thread *thread, int64_t nanos)
{
    struct takt_vm *vm = thread->vm;
    int64_t end = clock_after(vm, nanos);
    thread->outside = false;
    dispatch_set_urgency(thread, &(int32_t){INT32_MAX}, &(int64_t){INT64_MIN}, NULL);
    dispatch_announce(thread);
    count_caller(vm, 1);
    dispatch_enter(thread);
    while (clock_now(vm) < end && !vm->threads.halted)
        dispatch_wait(thread, end);
    count_caller(vm, -1);
    dispatch_leave(thread);
    dispatch_set_urgency(thread, &thread->rank, &(int64_t){NO_DEADLINE}, NULL);
    thread->outside = true;
}

struct thread *host_attach(struct takt_vm *vm, const char *name, enum host_role role)
{
    struct thread *thread = thread_attach(vm, role != HOST_AWAITED);
    if (!thread)
        return NULL;
    host_enter(thread);
    bool made = boot_thread_object(thread, name);
    if (made && role == HOST_VISITOR)
        object_writable(thread, thread->object)[vm->offsets.thread_daemon] = false;
    if (!made)
        thread->object = 0;
    keep_release(thread, 0);
    host_leave(thread);
    if (made)
        return thread;
    host_detach(thread);
    return NULL;
}

void host_detach(struct thread *thread)
{
    struct takt_vm *vm = thread->vm;
    host_enter(thread);
    thread->exception = 0;
    thread_swap_region(thread, 0);
    if (thread->object && !vm->threads.halted)
        call_library(thread, "java/lang/Thread", "exitThread", "()V", &(slot){thread->object},
                     NULL);
    thread_finish(thread);
}

static struct thread *find_thread(struct takt_vm *vm, bool (*matches)(const struct thread *))
{
    struct threads *threads = &vm->threads;
    struct thread *found = NULL;
    port_lock(&threads->lock);
    for (uint32_t id = 0; id < threads->capacity && !found; id++)
        if (threads->table[id] && matches(threads->table[id]))
            found = threads->table[id];
    port_unlock(&threads->lock);
    return found;
}

static bool is_outside(const struct thread *thread)
{
    return thread->outside;
}

void hosts_dismiss(struct takt_vm *vm)
{
    for (struct thread *thread; (thread = find_thread(vm, is_outside));)
        host_detach(thread);
}

static bool is_calling(const struct thread *thread)
{
    return !thread->mutator.background && port_thread_is_current(&thread->native);
}

struct thread *host_current(struct takt_vm *vm)
{
    return find_thread(vm, is_calling);
}
