#include "vm/runtime/collection.h"

#include "vm/interp/frames.h"
#include "vm/thread/lifecycle.h"
#include "vm/thread/monitor.h"
#include "vm/thread/wait.h"

#include <inttypes.h>
#include <stdio.h>

enum {
    ROOTS_PER_PIECE = 64,
    COLLECTOR_STACK_BYTES = 256 * 1024,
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

static void scan_mutator(void *host, struct gc_mutator *mutator)
{
    const struct takt_vm *vm = host;
    const struct thread *thread = (const struct thread *)mutator;
    gc_shade(vm->heap, thread->object);
    if (vm->booted)
        gc_shade(vm->heap, thread->exception);
    for (uint32_t i = 0; i < thread->kept_count; i++)
        gc_shade(vm->heap, thread->kept[i]);
    for (uint32_t i = 0; i < thread->held_count; i++)
        gc_shade(vm->heap, thread->held[i] & ~(gc_ref)HELD_AGAIN);
    frames_scan(thread);
}

/* Blocks that are added meanwhile start out null, and the barrier sees what is stored in them. */
static bool scan_globals(void *host, uintptr_t cursor[2])
{
    struct takt_vm *vm = host;
    const struct root_block *block = cursor[0] ? slot_pointer(cursor[0]) : vm->roots;
    if (!block)
        return false;
    uint32_t next = (uint32_t)cursor[1], count = block->count;
    for (uint32_t end = next + ROOTS_PER_PIECE; next < end && next < count; next++)
        gc_shade(vm->heap, gc_load(&block->slots[next]));
    cursor[0] = (uintptr_t)(next < count ? block : block->next);
    cursor[1] = next < count ? next : 0;
    return cursor[0];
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

static void request_safepoint(void *host, struct gc_mutator *mutator)
{
    (void)host;
    thread_request_safepoint((struct thread *)mutator);
}

static int64_t now(void *host)
{
    return clock_now(host);
}

static void pause_briefly(void *host, uint32_t attempt)
{
    (void)host;
    if (attempt >= YIELDING_PAUSES)
        port_sleep(PAUSE_TIME);
    else if (attempt >= SPINNING_PAUSES)
        port_yield();
    else
        for (int64_t end = port_now() + SPIN_TIME; port_now() < end;)
            continue;
}

static void wake_collector(void *host)
{
    struct takt_vm *vm = host;
    port_event_signal(&vm->threads.collector_event);
}

static void cycle_finished(void *host, const struct gc_cycle_report *report)
{
    struct takt_vm *vm = host;
    if (!vm->config.verbose_gc)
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
    .request_safepoint = request_safepoint,
    .now = now,
    .pause = pause_briefly,
    .wake_collector = wake_collector,
    .cycle_finished = cycle_finished,
    .heap_damaged = heap_damaged,
};

static void run_collector(void *argument)
{
    struct takt_vm *vm = argument;
    while (!vm->threads.halted) {
        int64_t next = gc_run(vm->heap);
        if (next > 0)
            port_event_wait(&vm->threads.collector_event, next);
    }
}

bool collector_start(struct takt_vm *vm)
{
    vm->threads.collector_started =
        port_thread_start(&vm->threads.collector, COLLECTOR_STACK_BYTES, run_collector, vm);
    return vm->threads.collector_started;
}

void collector_join(struct takt_vm *vm)
{
    if (vm->threads.collector_started)
        port_thread_join(&vm->threads.collector);
    vm->threads.collector_started = false;
}
