#include "vm/runtime/collection.h"

#include "gc/formulas.h"
#include "gc/served.h"
#include "vm/interp/frames.h"
#include "vm/runtime/served_collector.h"
#include "vm/thread/lifecycle.h"
#include "vm/thread/monitor.h"
#include "vm/thread/wait.h"
#include "vm/trace/trace.h"

#include <inttypes.h>
#include <stdio.h>

enum {
    ROOTS_PER_PIECE = 64,
    /* What the virtual clock charges, in bytecodes. */
    BYTES_ZEROED_PER_BYTECODE = 32,
    /* A running thread answers within microseconds, which is less than sleeping takes. */
    SPINNING_PAUSES = 2,
    YIELDING_PAUSES = 20,
    EXIT_HEAP_DAMAGED = 70,
};

#define SPIN_TIME INT64_C(1000)
#define PAUSE_TIME INT64_C(20000)

static const struct gc_layout *layout(void *host, uint32_t type)
{
    return &class_by_id(host, type)->layout;
}

static void shade(void *heap, gc_ref ref)
{
    gc_shade(heap, ref);
}

static void scan_mutator(void *host, struct gc_mutator *mutator)
{
    const struct takt_vm *vm = host;
    thread_visit_roots((const struct thread *)mutator, shade, vm->heap);
}

/* The cursor's place for the root caches, which come after the blocks, has its lowest bit set. */
static bool scan_caches(struct takt_vm *vm, uintptr_t cursor[2])
{
    const struct root_cache *cache = slot_pointer(cursor[0] - 1);
    if (cache && !root_cache_shade(cache, vm->heap, &cursor[1])) {
        cursor[0] = (uintptr_t)cache->next + 1;
        cursor[1] = 0;
    }
    return cache;
}

/* Blocks that are added meanwhile start out null, and the barrier sees what is stored in them. */
static bool scan_globals(void *host, uintptr_t cursor[2])
{
    struct takt_vm *vm = host;
    if (cursor[0] & 1)
        return scan_caches(vm, cursor);
    const struct root_block *block = cursor[0] ? slot_pointer(cursor[0]) : vm->roots;
    uint32_t next = (uint32_t)cursor[1], count = block->count;
    for (uint32_t end = next + ROOTS_PER_PIECE; next < end && next < count; next++)
        gc_shade(vm->heap, gc_load(&block->slots[next]));
    cursor[1] = next < count ? next : 0;
    cursor[0] = next < count  ? (uintptr_t)block
                : block->next ? (uintptr_t)block->next
                              : (uintptr_t)vm->threads.root_caches + 1;
    return true;
}

/* Marking is over and everything here is marked, so these stores need no barrier. */
static void reference_cleared(void *host, gc_ref reference)
{
    struct takt_vm *vm = host;
    uint8_t *body = gc_writable_body(gc_base(vm->heap), reference);
    if (!gc_load((gc_slot *)(body + vm->offsets.reference_queue)))
        return;
    gc_ref first = gc_load(vm->pending_references);
    do
        *(gc_slot *)(body + vm->offsets.reference_next_pending) = first;
    while (!atomic_compare_exchange_weak(vm->pending_references, &first, reference));
    if (first)
        return;
    port_lock(&vm->threads.lock);
    wait_wake_all(vm, (uintptr_t)&vm->pending_references);
    port_unlock(&vm->threads.lock);
}

static void found_foreign(void *host, gc_ref ref)
{
    (void)host;
    (void)ref;
}

static void request_safepoint(void *host, struct gc_mutator *mutator)
{
    (void)host;
    thread_request_safepoint((struct thread *)mutator);
}

static int64_t now(void *host)
{
    return clock_now(host);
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

/* Under the dispatcher a thread is only ever preempted where it holds nothing up. */
static void boost(void *host, struct gc_mutator *mutator)
{
    struct takt_vm *vm = host;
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

static int64_t worked(void *host, struct gc_mutator *self, const char *phase, int64_t start,
                      uint64_t units)
{
    struct thread *thread = (struct thread *)self;
    clock_charge(thread, work_bytecodes(1, units));
    int64_t end = clock_now(host);
    trace_work(thread, phase, start, end);
    return end;
}

static void checkpoint(void *host, struct gc_mutator *self)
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

/* Under the dispatcher, whoever is awaited may need this thread's processor. */
static void pause_briefly(void *host, struct gc_mutator *self, uint32_t attempt)
{
    struct takt_vm *vm = host;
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
    struct takt_vm *vm = host;
    struct thread *collector = vm->threads.collector;
    if (!collector)
        return;
    if (vm->dispatcher.by_deadline)
        dispatch_set_urgency(collector, NULL, &(int64_t){0}, NULL);
    served_collector_update(collector);
    dispatch_signal(collector);
}

static void wake_helpers(void *host)
{
    struct threads *threads = &((struct takt_vm *)host)->threads;
    for (uint32_t i = 0; i < threads->helper_count; i++)
        if (threads->helpers[i])
            dispatch_signal(threads->helpers[i]);
}

static void paused(void *host, struct gc_mutator *self, const char *reason, int64_t start,
                   int64_t end)
{
    if (strcmp(reason, "panic") == 0)
        vm_notify(host, TAKT_PANIC);
    trace_flush_work((struct thread *)self);
    trace_span((struct thread *)self, TRACE_PAUSE, reason, start, end);
}

static void cycle_finished(void *host, const struct gc_cycle_report *report)
{
    struct takt_vm *vm = host;
    trace_cycle(vm, report);
    served_collector_finished(vm->threads.collector, report);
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
           "[gc] %.3fs cycle %" PRIu64 " (%s): %" PRIu64 "K->%" PRIu64 "K(%" PRIu64
           "K), moved %" PRIu64 "K, worked %.3fms in %.3fms%s",
           finished, report->number, report->cause, report->used_before / 1024,
           report->used_after / 1024, vm->config.heap_bytes / 1024, report->moved_bytes / 1024,
           (double)report->work_time / 1e6, (double)report->elapsed / 1e6, deadline);
}

static void heap_damaged(void *host, const char *problem)
{
    vm_log(host, "takt: the heap check failed: %s", problem);
    threads_halt(host, EXIT_HEAP_DAMAGED);
}

const struct gc_host vm_gc_host = {
    .layout = layout,
    .scan_mutator = scan_mutator,
    .scan_globals = scan_globals,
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
    .checkpoint = checkpoint,
    .pause = pause_briefly,
    .zeroed = zeroed,
    .paused = paused,
    .wake_collector = wake_collector,
    .cycle_finished = cycle_finished,
    .heap_damaged = heap_damaged,
};

static void run_collector(struct thread *thread, void *served)
{
    (void)served; /* See served_collector_of. */
    struct takt_vm *vm = thread->vm;
    trace_thread_name(thread, "GC");
    gc_block(&thread->mutator);
    served_collector_update(thread);
    while (!vm->threads.halted) {
        served_collector_await_turn(thread);
        struct gc_turn turn = gc_run(&thread->mutator);
        if (vm->dispatcher.by_deadline)
            dispatch_set_urgency(thread, NULL, &turn.deadline, NULL);
        trace_memory(thread);
        if (turn.start > 0) {
            trace_flush_work(thread);
            dispatch_wait(thread, turn.start);
        } else {
            checkpoint(vm, &thread->mutator);
        }
    }
    gc_resume(&thread->mutator);
}

/* Yielding between steps, never inside one, leaves the processor to any thread that wants it. */
static void run_helper(struct thread *thread, void *unused)
{
    (void)unused;
    struct takt_vm *vm = thread->vm;
    trace_thread_name(thread, "GC background");
    gc_block(&thread->mutator);
    while (!vm->threads.halted) {
        if (!gc_help(&thread->mutator)) {
            trace_flush_work(thread);
            dispatch_wait(thread, PORT_FOREVER);
        } else if (vm->threads.helpers_use_slack && !vm->dispatcher.active) {
            port_yield();
        }
    }
    gc_resume(&thread->mutator);
}

bool collector_start(struct takt_vm *vm)
{
    struct threads *threads = &vm->threads;
    struct thread_plan plan = {.body = run_helper,
                               .stack_bytes = 1,
                               .daemon = true,
                               .service_rank = threads->helpers_use_slack ? 1 : collector_rank(vm)};
    if (gc_is_served(vm->heap)) {
        threads->helper_count = 0; /* A server runs one thread at a time. */
        plan.argument = served_collector_create(vm, vm->heap, &vm->config);
        if (!plan.argument)
            return false;
    }
    for (uint32_t i = 0; i < threads->helper_count; i++) {
        plan.service = &threads->helpers[i];
        if (!thread_start(vm, &plan, NULL, 0))
            return false;
    }
    plan.body = run_collector;
    plan.service_rank = collector_rank(vm);
    plan.service = &threads->collector;
    return thread_start(vm, &plan, NULL, 0);
}
