#include "vm/thread/thread_memory.h"

#include "vm/interp/code.h"
#include "vm/memory/area.h"
#include "vm/thread/monitor.h"
#include "vm/thread/wait.h"

enum {
    SMALLEST_STACK = 16 * 1024,
    SMALLEST_STACK_IN_BLOCK = 4 * 1024,
    LARGEST_STACK = 1024 * 1024 * 1024,
};

static size_t clamp(uint64_t value, size_t least, size_t most)
{
    return value < least ? least : value > most ? most : (size_t)value;
}

/* The lengths of a thread's lists. What is kept in reserve shrinks with the stack, and a thread of
 * the VM's own, which runs no Java, has none. */
struct thread_sizes {
    size_t slots, overflow_slots, all_slots, kept, monitors;
};

static struct thread_sizes sizes_for(const takt_config *config, const struct thread_plan *plan)
{
    if (plan->service_rank)
        return (struct thread_sizes){0};
    size_t bytes = clamp(plan->stack_bytes ? plan->stack_bytes : config->stack_bytes,
                         config->block ? SMALLEST_STACK_IN_BLOCK : SMALLEST_STACK, LARGEST_STACK);
    size_t slots = bytes / sizeof(slot) & ~(size_t)63;
    size_t overflow_slots = clamp(slots / 2, 256, 1024);
    return (struct thread_sizes){
        .slots = slots,
        .overflow_slots = overflow_slots,
        .all_slots = slots + overflow_slots + SMALL_FRAME_SLOTS + FRAME_HEADER_SLOTS,
        .kept = KEPT_MARGIN + clamp(slots / 4, 128, 1536),
        .monitors = slots / 4,
    };
}

/* One block: the thread, its kept list, its held monitors and its frames. Only the first is
 * touched now. */
struct thread *thread_allocate(struct application *application, const struct thread_plan *plan)
{
    struct takt_vm *vm = application->vm;
    const struct thread_sizes sizes = sizes_for(&vm->config, plan);
    size_t list_bytes = (sizes.kept + sizes.monitors + OVERFLOW_MONITORS) * sizeof(gc_ref);
    size_t frame_bytes = sizes.all_slots * sizeof(slot);
    struct thread *thread = vm_alloc(vm, sizeof *thread + list_bytes + frame_bytes);
    if (!thread)
        return NULL;
    *thread = (struct thread){
        .mutator.background = plan->service_rank,
        .base = vm->space.base,
        .vm = vm,
        .application = application,
        .placement.area = &application->heap_area,
        .allowance.immortal = UINT64_MAX,
        .kept = (gc_ref *)(thread + 1),
        .kept_capacity = (uint32_t)sizes.kept,
        .held = (gc_ref *)(thread + 1) + sizes.kept,
        .held_capacity = (uint32_t)sizes.monitors,
        .overflow_slots = (uint32_t)sizes.overflow_slots,
        .stack = (slot *)((uint8_t *)(thread + 1) + list_bytes),
        .daemon = plan->daemon,
        .state = THREAD_RUNNABLE,
        .frames_still = true,
        .left_dispatcher = true,
        .task = {.fuel = INT64_MAX, .own.deadline = NO_DEADLINE, .inherited.deadline = NO_DEADLINE},
        .rank = plan->service_rank ? plan->service_rank
                                   : 2 * (plan->priority ? plan->priority : NORMAL_PRIORITY),
        .inherited.deadline = NO_DEADLINE,
        .job_deadline = NO_DEADLINE,
        .os_priority = OS_THREAD_PENDING,
        .body = plan->body,
        .argument = plan->argument,
    };
    thread->stack_limit = thread->stack + sizes.slots;
    port_event_init(&thread->task.event);
    return thread;
}

void thread_free(struct thread *thread)
{
    port_event_destroy(&thread->task.event);
    vm_free(thread->vm, thread->jni);
    vm_free(thread->vm, thread->locals);
    vm_free(thread->vm, thread);
}

/* Below the limit is the room for an overflow, and twice as much for C code that checks nothing. */
void thread_limit_native_stack(struct thread *thread, size_t room)
{
    size_t reserve = clamp(room / 8, 0, (size_t)32 * 1024);
    thread->overflow_native_bytes = (uint32_t)reserve;
    thread->native_stack_limit = (uintptr_t)__builtin_frame_address(0) - (room - 3 * reserve);
}
