#include "vm/application/grant.h"

#include "vm/interp/call.h"
#include "vm/runtime/boot.h"
#include "vm/thread/lifecycle.h"
#include "vm/thread/root_cache.h"
#include "vm/thread/wait.h"
#include "vm/trace/trace.h"

/* An application that has been idle may take this much time's worth at once. */
#define LONGEST_BURST INT64_C(100000000)

enum { SHRINKING_TRIES = 3 };

static void discard(void *start, size_t bytes)
{
    port_discard(start, bytes);
}

static void keep_contents(void *start, size_t bytes)
{
    (void)start;
    (void)bytes;
}

static uint64_t resize(struct application *application, uint64_t bytes)
{
    return gc_resize(application->heap, bytes,
                     application->vm->space.reserved ? discard : keep_contents);
}

void grant_set(struct application *application, uint64_t heap_bytes, uint64_t bytes_per_second)
{
    resize(application, heap_bytes);
    application->bytes_per_second = bytes_per_second;
}

static void let_adapt(struct thread *thread, const struct grant *budget)
{
    const slot args[] = {budget->heap_bytes, budget->bytes_per_second};
    if (thread->object || boot_thread_object(thread, "Budget"))
        call_library(thread, "takt/internal/Applications", "budgetChanges", "(JJ)V", args, NULL);
    thread->exception = 0;
}

/* All the way or not at all: a heap that is cut down to what is live has no room to work in. */
static void shrink(struct thread *thread, uint64_t present, uint64_t wanted)
{
    struct application *application = thread->application;
    for (uint32_t tries = 0; tries < SHRINKING_TRIES && !application->halted; tries++) {
        if (thread->root_cache)
            root_cache_narrow(thread);
        gc_squeeze(&thread->mutator);
        if (resize(application, wanted) <= wanted && gc_free_bytes(application->heap) > 0)
            return;
        resize(application, present);
    }
}

/* More is given before the application hears of it, and less is taken after. */
static void apply(struct thread *thread, const struct grant *budget)
{
    struct application *application = thread->application;
    struct gc_stats stats;
    gc_read_stats(application->heap, &stats);
    if (budget->heap_bytes > stats.heap_bytes)
        resize(application, budget->heap_bytes);
    if (application->booted)
        let_adapt(thread, budget);
    if (budget->heap_bytes < stats.heap_bytes && !application->has_new_offer)
        shrink(thread, stats.heap_bytes, budget->heap_bytes);
    if (!application->has_new_offer)
        application->bytes_per_second = budget->bytes_per_second;
}

static void run_change(struct thread *thread, void *unused)
{
    (void)unused;
    struct application *application = thread->application;
    struct threads *threads = &thread->vm->threads;
    port_lock(&threads->lock);
    while (application->has_new_offer) {
        const struct grant budget = application->offer;
        application->has_new_offer = false;
        port_unlock(&threads->lock);
        apply(thread, &budget);
        port_lock(&threads->lock);
    }
    application->rebudgeting = false;
    wait_wake_all(thread->vm, (uintptr_t)thread->vm->applications);
    port_unlock(&threads->lock);
    if (thread->object)
        call_library(thread, "java/lang/Thread", "exitThread", "()V", &(slot){thread->object},
                     NULL);
    thread->exception = 0;
}

bool grant_change(struct application *application, uint64_t heap_bytes, uint64_t bytes_per_second)
{
    const struct thread_plan plan = {
        .body = run_change, .daemon = true, .application = application};
    port_lock(&application->vm->threads.lock);
    application->offer = (struct grant){heap_bytes, bytes_per_second};
    application->has_new_offer = true;
    bool has_thread = atomic_exchange(&application->rebudgeting, true);
    port_unlock(&application->vm->threads.lock);
    if (has_thread || thread_start(application->vm, &plan, NULL, 0))
        return true;
    application->rebudgeting = false;
    return false;
}

bool grant_await(struct thread *thread)
{
    struct application *application = thread->application;
    int64_t start = clock_now(thread->vm), end = application->paid_until;
    if (end <= start)
        return true;
    if (gc_is_noncritical(&thread->mutator))
        return false;
    while (clock_now(thread->vm) < end && !application->halted)
        thread_wait(thread, end);
    trace_span(thread, TRACE_PAUSE, "allocation rate", start, clock_now(thread->vm));
    return true;
}

void grant_charge(struct thread *thread, uint64_t bytes)
{
    struct application *application = thread->application;
    uint64_t rate = application->bytes_per_second;
    if (!rate)
        return;
    int64_t cost = (int64_t)((double)bytes * 1e9 / (double)rate);
    int64_t earliest = clock_now(thread->vm) - LONGEST_BURST, paid = application->paid_until;
    while (!atomic_compare_exchange_weak(&application->paid_until, &paid,
                                         (paid > earliest ? paid : earliest) + cost))
        continue;
}
