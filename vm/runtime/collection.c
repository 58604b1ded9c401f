#include "vm/runtime/collection.h"

#include "gc/formulas.h"
#include "vm/api/config.h"
#include "vm/memory/common_heap.h"
#include "vm/runtime/collection_roots.h"
#include "vm/runtime/finaliser.h"
#include "vm/runtime/served_collector.h"
#include "vm/thread/lifecycle.h"
#include "vm/thread/monitor.h"
#include "vm/thread/records.h"
#include "vm/thread/wait.h"
#include "vm/trace/trace.h"

#include <inttypes.h>
#include <stdio.h>

enum {
    /* What the virtual clock charges, in bytecodes. */
    BYTES_ZEROED_PER_BYTECODE = 32,
    /* A running thread answers within microseconds, which is less than sleeping takes. */
    SPINNING_PAUSES = 2,
    YIELDING_PAUSES = 20,
    EXIT_HEAP_DAMAGED = 70,
};

#define SPIN_TIME INT64_C(1000)
#define PAUSE_TIME INT64_C(20000)

static struct takt_vm *vm_of(void *host)
{
    return ((struct application *)host)->vm;
}

static const struct gc_layout *layout(void *host, uint32_t type)
{
    return &class_by_id(vm_of(host), type)->layout;
}

/* Everything here is marked already, so these stores need no barrier. */
static void reference_cleared(void *host, gc_ref reference)
{
    struct application *application = host;
    struct takt_vm *vm = application->vm;
    uint8_t *body = gc_writable_body(vm->space.base, reference);
    bool is_final = layout(host, gc_handle_of(vm->space.base, reference)->type)->shape == GC_FINAL;
    if (is_final)
        *(gc_slot *)(body + vm->offsets.finalizer_due) =
            atomic_exchange((gc_slot *)(body + vm->offsets.reference_referent), 0);
    else if (!gc_load((gc_slot *)(body + vm->offsets.reference_queue)))
        return;
    gc_slot *list =
        &application->known_roots[is_final ? ROOT_DUE_FINALISERS : ROOT_PENDING_REFERENCES];
    gc_ref first = gc_load(list);
    do
        *(gc_slot *)(body + vm->offsets.reference_next_pending) = first;
    while (!atomic_compare_exchange_weak(list, &first, reference));
    if (first)
        return;
    port_lock(&vm->threads.lock);
    if (is_final)
        finaliser_wake(application);
    else
        wait_wake_all(vm, (uintptr_t)application->known_roots);
    port_unlock(&vm->threads.lock);
}

static void found_foreign(void *host, gc_ref ref)
{
    common_note_held(host, ref);
}

static void request_safepoint(void *host, struct gc_mutator *mutator)
{
    (void)host;
    thread_request_safepoint((struct thread *)mutator);
}

static int64_t now(void *host)
{
    return clock_now(vm_of(host));
}

static int64_t cpu_time(void *host, struct gc_mutator *self)
{
    (void)host;
    return clock_cpu_time((struct thread *)self);
}

static bool wants_to_run(void *host, struct gc_mutator *mutator)
{
    (void)host;
    return ((struct thread *)mutator)->state == THREAD_RUNNABLE &&
           !((struct thread *)mutator)->left_dispatcher;
}

/* Under the dispatcher, whoever waits for a thread gives up its processor instead. */
static void boost(void *host, struct gc_mutator *mutator)
{
    struct takt_vm *vm = vm_of(host);
    struct thread *thread = (struct thread *)mutator;
    if (vm->dispatcher.active || !vm->threads.has_real_time || thread->boosted || thread->attached)
        return;
    port_thread_set_priority(&thread->native, PORT_HIGHEST_PRIORITY);
    thread->boosted = true;
    thread_request_safepoint(thread);
}

static bool defer_past_locks(void *host, struct gc_mutator *self)
{
    (void)host;
    struct thread *thread = (struct thread *)self;
    if (thread->held_count > 0)
        thread->held[0] |= HELD_DEFERRED;
    return thread->held_count > 0;
}

void collection_checkpoint(void *host, struct gc_mutator *self)
{
    (void)host;
    struct thread *thread = (struct thread *)self;
    if (thread->boosted)
        thread_end_boost(thread);
    if (!thread->task.must_check)
        return;
    thread->frames_still = true;
    dispatch_checkpoint(thread, false);
    thread_outwait_inspectors(thread);
}

/* A no-heap thread preempts the collector in the middle of a step; see policy_assign. On the
 * virtual clock the step's time is therefore spent in parts, each up to the dispatcher's next
 * event. */
static int64_t worked(void *host, struct gc_mutator *self, const char *phase, int64_t start,
                      uint64_t units)
{
    struct thread *thread = (struct thread *)self;
    const struct dispatcher *dispatcher = &thread->vm->dispatcher;
    uint64_t cost = work_bytecodes(1, units);
    while (dispatcher->has_no_heap && dispatcher->active && cost > 0 &&
           !thread->vm->threads.halted) {
        uint64_t fuel = thread->task.fuel > 0 ? (uint64_t)thread->task.fuel : 0;
        uint64_t part = cost < fuel ? cost : fuel;
        clock_charge(thread, part);
        cost -= part;
        collection_checkpoint(host, self);
    }
    clock_charge(thread, cost);
    if (!self->background) /* The others come to a checkpoint after each step. */
        dispatch_keep_pace(thread);
    int64_t end = clock_now(vm_of(host));
    trace_work(thread, phase, start, end);
    return end;
}

/* Under the dispatcher, whoever is awaited may need this thread's processor. */
static void pause_briefly(void *host, struct gc_mutator *self, uint32_t attempt)
{
    struct takt_vm *vm = vm_of(host);
    struct thread *thread = (struct thread *)self;
    if (thread && thread->boosted)
        thread_end_boost(thread);
    if (thread && (vm->dispatcher.active || attempt >= YIELDING_PAUSES)) {
        thread->frames_still = true;
        dispatch_wait(thread, clock_after(vm, PAUSE_TIME));
        thread_outwait_inspectors(thread);
    } else if (attempt >= YIELDING_PAUSES) {
        port_sleep(PAUSE_TIME);
    } else if (attempt >= SPINNING_PAUSES) {
        port_yield();
    } else {
        for (int64_t end = port_now() + SPIN_TIME; port_now() < end;)
            continue;
    }
}

static void zeroed(void *host, struct gc_mutator *self, uint32_t bytes)
{
    (void)host;
    clock_charge((struct thread *)self, bytes / BYTES_ZEROED_PER_BYTECODE);
    thread_poll((struct thread *)self);
}

/* Under EDF it gets one turn at once, in which to set its deadline anew. */
static void wake_collector(void *host)
{
    struct takt_vm *vm = vm_of(host);
    struct thread *collector = ((struct application *)host)->collector;
    if (!collector)
        return;
    if (vm->dispatcher.by_deadline)
        dispatch_set_urgency(collector, NULL, &(int64_t){0}, NULL);
    served_collector_update(collector);
    dispatch_signal(collector);
}

static void wake_helpers(void *host)
{
    struct application *application = host;
    for (uint32_t i = 0; i < application->helper_count; i++)
        if (application->helpers[i])
            dispatch_signal(application->helpers[i]);
}

static void paused(void *host, struct gc_mutator *self, const char *reason, int64_t start,
                   int64_t end)
{
    if (strcmp(reason, "panic") == 0)
        vm_notify(vm_of(host), TAKT_PANIC);
    trace_flush_work((struct thread *)self);
    trace_span((struct thread *)self, TRACE_PAUSE, reason, start, end);
}

static void cycle_finished(void *host, const struct gc_cycle_report *report)
{
    struct takt_vm *vm = vm_of(host);
    const struct application *application = host;
    if (!application->record)
        trace_cycle(vm, report);
    served_collector_finished(application->collector, report);
    if (report->missed_deadline)
        vm_notify(vm, TAKT_CYCLE_MISSED);
    if (!vm->config.verbose_gc || vm->threads.halted)
        return;
    double finished = (double)(clock_now(vm) - vm->start_time) / 1e9;
    char deadline[48] = "";
    if (report->cycle_time)
        snprintf(deadline, sizeof deadline, " of %.3fms%s", (double)report->cycle_time / 1e6,
                 report->missed_deadline ? " (missed)" : "");
    vm_log(vm,
           "[gc%s%s] %.3fs cycle %" PRIu64 " (%s): %" PRIu64 "K->%" PRIu64 "K(%" PRIu64
           "K), moved %" PRIu64 "K, worked %.3fms in %.3fms%s",
           application->record ? " " : "", application->record ? application->record->name : "",
           finished, report->number, report->cause, report->used_before / 1024,
           report->used_after / 1024, application->config->heap_bytes / 1024,
           report->moved_bytes / 1024, (double)report->work_time / 1e6,
           (double)report->elapsed / 1e6, deadline);
}

static void heap_damaged(void *host, const char *problem)
{
    vm_log(vm_of(host), "takt: the heap check failed: %s", problem);
    threads_halt(vm_of(host), EXIT_HEAP_DAMAGED);
}

static const struct gc_host vm_gc_host = {
    .layout = layout,
    .scan_mutator = roots_scan_thread,
    .scan_globals = roots_scan_globals,
    .reference_cleared = reference_cleared,
    .found_foreign = found_foreign,
    .request_safepoint = request_safepoint,
    .wants_to_run = wants_to_run,
    .boost = boost,
    .defer_past_locks = defer_past_locks,
    .now = now,
    .cpu_time = cpu_time,
    .wake_helpers = wake_helpers,
    .worked = worked,
    .checkpoint = collection_checkpoint,
    .pause = pause_briefly,
    .zeroed = zeroed,
    .paused = paused,
    .wake_collector = wake_collector,
    .cycle_finished = cycle_finished,
    .heap_damaged = heap_damaged,
};

struct gc_config collection_config(const takt_config *config)
{
    return (struct gc_config){
        .host = &vm_gc_host,
        .collector = chosen_collector(config),
        .schedule = chosen_schedule(config),
        .cached_roots = config->roots == TAKT_ROOTS_CACHE,
        .background_threads = config->gc_threads - !gc_schedule_uses_slack(chosen_schedule(config)),
        .utilisation = config->mmu,
        .window = (int64_t)config->mmu_window_ns,
        .tax_clock = (enum gc_tax_clock)config->tax_clock,
        .lock_deferral = config->lock_deferral,
        .cycle_time = config->gc_cycle_ns == TAKT_CYCLE_DECLARED ? GC_CYCLE_DECLARED
                                                                 : (int64_t)config->gc_cycle_ns,
        .by_deadline = config->sched == TAKT_SCHED_EDF,
        .stress = config->gc_stress,
        .reserve = config->reserve_bytes,
        .deny = (enum gc_deny)config->deny,
        .deny_count = config->deny_count,
        .deny_seed = config->deny_seed,
        .deny_probability = config->deny_probability,
    };
}
