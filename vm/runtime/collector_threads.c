/* The threads that collect an application's heap: the collector's own, and its helpers. */
#include "vm/runtime/collection.h"

#include "gc/served.h"
#include "vm/runtime/served_collector.h"
#include "vm/thread/lifecycle.h"
#include "vm/thread/wait.h"
#include "vm/trace/trace.h"

static void run_collector(struct thread *thread, void *served)
{
    (void)served; /* See served_collector_of. */
    struct takt_vm *vm = thread->vm;
    trace_thread_name(thread, "GC");
    gc_block(&thread->mutator);
    served_collector_update(thread);
    while (!thread_is_halted(thread)) {
        served_collector_await_turn(thread);
        struct gc_turn turn = gc_run(&thread->mutator);
        if (vm->dispatcher.by_deadline)
            dispatch_set_urgency(thread, NULL, &turn.deadline, NULL);
        trace_memory(thread);
        if (turn.start > 0) {
            trace_flush_work(thread);
            dispatch_wait(thread, turn.start);
        } else {
            collection_checkpoint(thread->application, &thread->mutator);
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
    while (!thread_is_halted(thread)) {
        if (!gc_help(&thread->mutator)) {
            trace_flush_work(thread);
            dispatch_wait(thread, PORT_FOREVER);
        } else if (thread->application->helpers_use_slack && !vm->dispatcher.active) {
            port_yield();
        }
    }
    gc_resume(&thread->mutator);
}

bool collector_start(struct application *application)
{
    struct takt_vm *vm = application->vm;
    struct thread_plan plan = {
        .body = run_helper,
        .stack_bytes = 1,
        .daemon = true,
        .application = application,
        .service_rank = application->helpers_use_slack ? 1 : collector_rank(application)};
    if (gc_is_served(application->heap)) {
        application->helper_count = 0; /* A server runs one thread at a time. */
        plan.argument = served_collector_create(application);
        if (!plan.argument)
            return false;
    }
    for (uint32_t i = 0; i < application->helper_count; i++) {
        plan.service = &application->helpers[i];
        if (!thread_start(vm, &plan, NULL, 0))
            return false;
    }
    plan.body = run_collector;
    plan.service_rank = collector_rank(application);
    plan.service = &application->collector;
    return thread_start(vm, &plan, NULL, 0);
}
