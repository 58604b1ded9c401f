/* takt.internal.Scheduling: jobs, servers, declarations and memory priorities. */
#include "vm/interp/code.h"
#include "vm/interp/region.h"
#include "vm/link/link.h"
#include "vm/native/native.h"
#include "vm/thread/lifecycle.h"
#include "vm/thread/wait.h"
#include "vm/trace/trace.h"

static slot set_deadline(struct thread *thread, const slot *args)
{
    int64_t deadline = slot_long(args[0]);
    thread->job_deadline = deadline;
    if (thread->vm->dispatcher.by_deadline)
        dispatch_set_urgency(thread, NULL, &deadline, NULL);
    return 0;
}

/* The deadline comes first, so that the thread competes with it from the moment of its release. */
static slot await_release(struct thread *thread, const slot *args)
{
    set_deadline(thread, args + 1);
    thread->state = THREAD_TIMED_WAITING;
    wait_for_flag(thread, NULL, slot_long(args[0]));
    thread->state = THREAD_RUNNABLE;
    job_meter_start(thread);
    return thread_is_halted(thread) ? throw_halt(thread) : !thread_is_interrupted(thread);
}

static slot end_job(struct thread *thread, const slot *args)
{
    int64_t now = clock_now(thread->vm);
    int64_t deadline = atomic_exchange(&thread->job_deadline, NO_DEADLINE);
    thread->jobs++;
    job_meter_stop(thread, slot_long(args[0]), deadline);
    thread->deadline_misses += now > deadline;
    if (now > deadline)
        vm_notify(thread->vm, TAKT_JOB_MISSED);
    trace_job(thread, slot_long(args[0]), deadline, now);
    return long_slot(now);
}

static void set_long(struct thread *thread, gc_ref object, uint32_t offset, slot value)
{
    *(slot *)(object_writable(thread, object) + offset) = value;
}

static slot set_first_deadline(struct thread *thread, const slot *args)
{
    set_long(thread, slot_ref(args[0]), thread->vm->offsets.thread_deadline, args[1]);
    return 0;
}

static slot new_server(struct thread *thread, const slot *args)
{
    struct server *server =
        server_create(thread->application, slot_long(args[0]), slot_long(args[1]));
    return server ? pointer_slot(server) : throw_no_memory(thread);
}

static slot set_server(struct thread *thread, const slot *args)
{
    if (args[1] && !server_belongs_to(thread->application, slot_pointer(args[1])))
        return throw_new(thread, "java/lang/IllegalStateException",
                         "the server belongs to another application");
    port_lock(&thread->vm->threads.lock);
    set_long(thread, slot_ref(args[0]), thread->vm->offsets.thread_server, args[1]);
    struct thread *other = thread_of_object(thread, slot_ref(args[0]));
    if (other)
        dispatch_set_server(other, slot_pointer(args[1]));
    port_unlock(&thread->vm->threads.lock);
    return 0;
}

static slot cpu_time(struct thread *thread, const slot *args)
{
    (void)args;
    return long_slot(clock_cpu_time(thread));
}

static slot declare_allocation(struct thread *thread, const slot *args)
{
    thread->mutator.period = slot_long(args[1]);
    if (!args[0] && !thread->declared.bytes_at_once)
        return 0; /* Only the period is new, and no plan depends on it. */
    port_lock(&thread->vm->threads.lock);
    thread->declared.bytes_at_once = args[0];
    thread->declared.bytes_per_second = (double)args[0] * 1e9 / (double)args[1];
    threads_declare(thread->application);
    port_unlock(&thread->vm->threads.lock);
    return 0;
}

static slot declare_live(struct thread *thread, const slot *args)
{
    port_lock(&thread->vm->threads.lock);
    thread->application->declared_live = args[0];
    threads_declare(thread->application);
    port_unlock(&thread->vm->threads.lock);
    return 0;
}

static slot set_utilisation(struct thread *thread, const slot *args)
{
    gc_set_utilisation(&thread->mutator, slot_double(args[0]), slot_long(args[1]));
    return 0;
}

static slot memory_priority(struct thread *thread, const slot *args)
{
    (void)args;
    return thread->region & REGION_PRIORITY_BITS;
}

/* Outside any region, a denial throws takt's own exception. */
static slot set_memory_priority(struct thread *thread, const slot *args)
{
    gc_ref denial = thread->region & ~(uint32_t)REGION_PRIORITY_BITS;
    if (!denial && args[0]) {
        struct class *cls = library_class(thread, "takt/NoNonCriticalMemoryException");
        denial = cls ? region_denial(thread, cls) : 0;
    }
    if (!thread->exception)
        thread_swap_region(thread, denial | ((uint32_t)args[0] & REGION_PRIORITY_BITS));
    thread->mutator.admitted &= !(args[0] & GC_EVENLY) || !slot_int(args[1]);
    return 0;
}

/* In the order of the constants in Scheduling.java. */
static slot figure(struct thread *thread, const slot *args)
{
    struct gc_stats gc;
    gc_read_stats(thread->mutator.heap, &gc);
    const uint64_t figures[] = {
        gc.heap_bytes,
        gc.free_bytes,
        gc.noncritical_limit,
        gc.reserve_bytes,
        gc.allocated_bytes,
        gc.moved_bytes,
        gc.bytes_per_second,
        gc.cycles,
        gc.panics,
        gc.deadline_misses,
        gc.granted,
        gc.denied,
        (slot)gc.cycle_time,
        (slot)gc.expected_work_time,
        (slot)gc.work_time,
        (slot)thread->mutator.pauses.longest,
        (slot)gc.mutator_work_time,
        (slot)gc_window_length(&thread->mutator.pauses.own),
        (slot)thread->mutator.pauses.own.worst,
    };
    return args[0] < COUNT_OF(figures) ? figures[args[0]] : 0;
}

#define SCHEDULING "takt/internal/Scheduling"

const struct native scheduling_natives[] = {
    {SCHEDULING, "setDeadline", NULL, set_deadline},
    {SCHEDULING, "awaitRelease", NULL, await_release},
    {SCHEDULING, "endJob", NULL, end_job},
    {SCHEDULING, "setFirstDeadline", NULL, set_first_deadline},
    {SCHEDULING, "newServer", NULL, new_server},
    {SCHEDULING, "setServer", NULL, set_server},
    {SCHEDULING, "cpuTime", NULL, cpu_time},
    {SCHEDULING, "declareAllocation", NULL, declare_allocation},
    {SCHEDULING, "declareLive", NULL, declare_live},
    {SCHEDULING, "setUtilisation", NULL, set_utilisation},
    {SCHEDULING, "memoryPriority", NULL, memory_priority},
    {SCHEDULING, "setMemoryPriority", NULL, set_memory_priority},
    {SCHEDULING, "figure", NULL, figure},
    {0},
};
