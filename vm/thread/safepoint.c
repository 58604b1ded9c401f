/* The points at which a thread lets others see its frames, or learns that it must stop. */
#include "vm/memory/common_heap.h"
#include "vm/memory/guard.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/object.h"
#include "vm/thread/wait.h"

enum { HEADROOM_KEPT = 64 };

static void stand_still(struct thread *thread)
{
    if (thread->root_cache && thread->vm->config.narrowing == TAKT_NARROW_SWITCH)
        root_cache_narrow(thread);
    /* Then the collector leaves it alone, and it never has to wait for a scan to finish. */
    if (thread->no_heap)
        thread->mutator.rootless = guard_is_rootless(thread);
    gc_block(&thread->mutator);
    thread->frames_still = true;
}

void thread_outwait_inspectors(struct thread *thread)
{
    thread->frames_still = false;
    while (thread->inspectors > 0) {
        thread->frames_still = true;
        dispatch_wait(thread, clock_after(thread->vm, INSPECTION_NAP));
        thread->frames_still = false;
    }
}

static void move_on(struct thread *thread)
{
    thread_outwait_inspectors(thread);
    gc_resume(&thread->mutator);
    if (thread->mutator.rootless)
        thread->mutator.rootless = false;
    if (thread->must_narrow)
        root_cache_narrow(thread);
}

static void leave_dispatcher(struct thread *thread)
{
    stand_still(thread);
    thread->left_dispatcher = true;
    dispatch_leave(thread);
}

void thread_block_for_input(struct thread *thread)
{
    if (thread->root_cache)
        root_cache_before_waiting(thread, PORT_FOREVER);
    leave_dispatcher(thread);
}

/* On the virtual clock such work takes no time, and no other thread may run meanwhile. A host that
 * drives the VM must not get its processor back in the middle of it. */
void thread_block(struct thread *thread)
{
    if (dispatch_can_hold(thread->vm))
        stand_still(thread);
    else
        leave_dispatcher(thread);
}

void thread_resume(struct thread *thread)
{
    if (thread->left_dispatcher)
        dispatch_enter(thread);
    thread->left_dispatcher = false;
    move_on(thread);
}

void thread_wait(struct thread *thread, int64_t deadline)
{
    if (thread->root_cache)
        root_cache_before_waiting(thread, deadline);
    if (thread->boosted)
        thread_end_boost(thread);
    stand_still(thread);
    dispatch_wait(thread, deadline);
    move_on(thread);
}

void thread_give_way(struct thread *thread, bool yielding)
{
    stand_still(thread);
    dispatch_checkpoint(thread, yielding);
    move_on(thread);
}

void thread_safepoint(struct thread *thread)
{
    /* First, so that a request made from here on is not lost. */
    thread->poll = (uintptr_t)thread->stack_limit;
    if (thread_is_halted(thread))
        thread_request_safepoint(thread);
    if (thread->suspended_until)
        wait_out_suspension(thread);
    if (thread->task.must_check || thread->inspectors > 0)
        thread_give_way(thread, false);
    if (thread->must_narrow)
        root_cache_narrow(thread);
    if (thread->must_report)
        common_report_roots(thread);
    gc_safepoint(&thread->mutator);
    if (thread->boosted)
        thread_end_boost(thread);
}

static bool has_native_room(const struct thread *thread, uintptr_t bytes, uint32_t kept)
{
    uint32_t most_kept =
        thread->kept_capacity - (thread->overflowing ? KEPT_MARGIN / 2 : KEPT_MARGIN);
    return (uintptr_t)__builtin_frame_address(0) - bytes > thread->native_stack_limit &&
           thread->kept_count + kept < most_kept;
}

bool thread_check_native_stack(struct thread *thread)
{
    return has_native_room(thread, 0, 0) || throw_stack_overflow(thread);
}

bool thread_check_headroom(struct thread *thread)
{
    ptrdiff_t slots = (ptrdiff_t)thread->overflow_slots / 4 * 3;
    uintptr_t native_bytes = (uintptr_t)thread->overflow_native_bytes * 2;
    bool has_frames = !thread->fp || thread->stack_limit - thread->fp > slots;
    return (has_frames && has_native_room(thread, native_bytes, HEADROOM_KEPT)) ||
           throw_stack_overflow(thread);
}

bool thread_is_interrupted(struct thread *thread)
{
    return thread->object &&
           atomic_load((const _Atomic uint8_t *)(object_body(thread, thread->object) +
                                                 thread->vm->offsets.thread_interrupted));
}
