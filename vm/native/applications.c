/* takt.internal.Applications. */
#include "vm/application/application.h"
#include "vm/application/grant.h"
#include "vm/application/launch.h"
#include "vm/memory/area.h"
#include "vm/memory/common_heap.h"
#include "vm/native/native.h"
#include "vm/runtime/collection.h"
#include "vm/thread/lifecycle.h"
#include "vm/thread/records.h"
#include "vm/thread/wait.h"

/* As in Applications.java. */
enum setting { LARGEST_HEAP, HEAP, IMMORTAL, RATE, GC_PRIORITY, GC_CYCLE, MMU, MMU_WINDOW, SCOPES };

static struct application *application_argument(const struct thread *thread, const slot *args)
{
    return thread->vm->applications[slot_int(args[0])];
}

/* NULL for null, and with an exception if there is no memory. */
static char *text_of(struct thread *thread, struct arena *arena, gc_ref string)
{
    if (!string || thread->exception)
        return NULL;
    size_t capacity = string_encode(thread, string, UTF8, NULL, 0) + 1;
    port_lock(&thread->vm->class_lock);
    char *text = arena_take(arena, capacity);
    port_unlock(&thread->vm->class_lock);
    if (text)
        string_encode(thread, string, UTF8, text, capacity);
    else
        throw_no_memory(thread);
    return text;
}

static slot current(struct thread *thread, const slot *args)
{
    (void)args;
    return thread->application->number;
}

static slot name(struct thread *thread, const slot *args)
{
    const struct application_record *record = application_argument(thread, args)->record;
    return ref_slot(string_new(thread, record ? record->name : "main"));
}

static void apply_settings(struct application_plan *plan, const int64_t *settings)
{
    takt_config *config = &plan->config;
    config->heap_bytes = (uint64_t)settings[LARGEST_HEAP];
    config->immortal_bytes = (uint64_t)settings[IMMORTAL];
    config->reserve_bytes = TAKT_RESERVE_AUTO;
    config->gc_threshold_bytes = TAKT_THRESHOLD_AUTO;
    config->block = NULL; /* The allocator stands for it by now. */
    config->block_bytes = 0;
    plan->heap_bytes = (uint64_t)settings[HEAP];
    plan->scope_bytes = (uint64_t)settings[SCOPES];
    plan->bytes_per_second = (uint64_t)settings[RATE];
    if (settings[GC_PRIORITY] >= 0)
        config->gc_priority = (int32_t)settings[GC_PRIORITY];
    if (settings[GC_CYCLE] >= 0)
        config->gc_cycle_ns = (uint64_t)settings[GC_CYCLE];
    if (settings[MMU] >= 0)
        config->mmu = (double)settings[MMU] / 1e6;
    if (settings[MMU_WINDOW] >= 0)
        config->mmu_window_ns = (uint64_t)settings[MMU_WINDOW];
}

static slot create(struct thread *thread, const slot *args)
{
    if (thread->application->number != 0)
        return throw_new(thread, "java/lang/IllegalStateException",
                         "only the first application can start others");
    struct arena arena = {.allocator = &thread->vm->config.allocator};
    struct application_plan plan = {.config = thread->vm->config};
    apply_settings(&plan, array_elements(thread, slot_ref(args[4])));
    plan.name = text_of(thread, &arena, slot_ref(args[0]));
    plan.class_path = text_of(thread, &arena, slot_ref(args[1]));
    if (slot_ref(args[2]))
        plan.config.collector = text_of(thread, &arena, slot_ref(args[2]));
    if (slot_ref(args[3])) {
        plan.config.schedule = text_of(thread, &arena, slot_ref(args[3]));
        plan.config.gc_threads += plan.config.gc_threads == 0;
    }
    const struct application *application =
        thread->exception ? NULL : application_create(thread, &plan);
    arena_free(&arena);
    return application ? application->number : 0;
}

static bool halt_with(struct application *application, int32_t status)
{
    port_lock(&application->vm->threads.lock);
    bool was_running = !application->halted;
    application_halt(application, status);
    port_unlock(&application->vm->threads.lock);
    return was_running;
}

static bool describe_launch(struct thread *thread, struct application *application,
                            const slot *args)
{
    uint32_t count = array_length(thread, slot_ref(args[2]));
    struct launch *launch = application_take(application, sizeof *launch + count * sizeof(char *));
    if (!launch)
        return throw_no_memory(thread);
    const char **arguments = (const char **)(launch + 1);
    for (uint32_t i = 0; i < count; i++)
        arguments[i] =
            text_of(thread, &application->arena, array_ref(thread, slot_ref(args[2]), i));
    launch->main_class = text_of(thread, &application->arena, slot_ref(args[1]));
    launch->argument_count = count;
    launch->arguments = arguments;
    launch->priority = slot_int(args[3]);
    application->launch = launch;
    return !thread->exception;
}

static slot start(struct thread *thread, const slot *args)
{
    struct application *application = application_argument(thread, args);
    if (describe_launch(thread, application, args)) {
        thread_block(thread);
        bool started = collector_start(application) && launch_start(application);
        thread_resume(thread);
        if (!started)
            throw_new(thread, "java/lang/OutOfMemoryError", "unable to create native thread");
    }
    if (thread->exception)
        halt_with(application, 1);
    return 0;
}

static slot halt(struct thread *thread, const slot *args)
{
    return halt_with(application_argument(thread, args), slot_int(args[1]));
}

static struct application *newly_ended(const struct takt_vm *vm)
{
    for (uint32_t number = 1; number < MOST_APPLICATIONS; number++) {
        struct application *each = vm->applications[number];
        if (each && each->halted && each->live_count == 0 && !each->end_is_known)
            return each;
    }
    return NULL;
}

static slot await_ended(struct thread *thread, const slot *args)
{
    (void)args;
    struct takt_vm *vm = thread->vm;
    struct application *ended;
    port_lock(&vm->threads.lock);
    while (!(ended = newly_ended(vm)) && wait_under_lock(thread, (uintptr_t)vm->applications))
        continue;
    if (ended)
        ended->end_is_known = true;
    port_unlock(&vm->threads.lock);
    return vm->threads.halted || !ended ? throw_halt(thread) : ended->number;
}

static slot failure(struct thread *thread, const slot *args)
{
    const struct launch *launch = application_argument(thread, args)->launch;
    return launch && launch->status != TAKT_OK ? ref_slot(string_new(thread, launch->error.message))
                                               : 0;
}

/* In the order of the constants in Applications.java. */
static slot figure(struct thread *thread, const slot *args)
{
    struct takt_vm *vm = thread->vm;
    struct application *application = application_argument(thread, args);
    struct gc_stats gc;
    gc_read_stats(application->heap, &gc);
    port_lock(&vm->threads.lock);
    const uint64_t figures[] = {
        gc.heap_bytes,
        gc.free_bytes,
        gc.allocated_bytes,
        gc.cycles,
        gc.panics,
        application->immortal ? area_consumed(application->immortal) : 0,
        application->bytes_per_second,
        application->java_count,
        application_deadline_misses(application),
        (slot)(int64_t)application->exit_status,
        application->halted,
        vm->space.end - vm->space.start,
    };
    port_unlock(&vm->threads.lock);
    return args[1] < COUNT_OF(figures) ? figures[args[1]] : 0;
}

static slot reclaim(struct thread *thread, const slot *args)
{
    application_reclaim(thread, application_argument(thread, args));
    return thread->vm->threads.halted ? throw_halt(thread) : 0;
}

static slot dismiss(struct thread *thread, const slot *args)
{
    (void)args;
    struct threads *threads = &thread->vm->threads;
    port_lock(&threads->lock);
    threads->non_daemon_count--;
    threads_update_hold(thread->vm);
    port_event_signal(&threads->host_event);
    port_unlock(&threads->lock);
    return 0;
}

static slot change_budget(struct thread *thread, const slot *args)
{
    thread_block(thread);
    bool started = grant_change(application_argument(thread, args), args[1], args[2]);
    thread_resume(thread);
    return started;
}

static slot await_budget(struct thread *thread, const slot *args)
{
    struct takt_vm *vm = thread->vm;
    const struct application *application = application_argument(thread, args);
    int64_t deadline = clock_after(vm, slot_long(args[1]));
    port_lock(&vm->threads.lock);
    while (application->rebudgeting && !application->halted &&
           wait_under_lock_until(thread, (uintptr_t)vm->applications, deadline))
        continue;
    port_unlock(&vm->threads.lock);
    return !application->rebudgeting || application->halted;
}

static slot common_root(struct thread *thread, const slot *args)
{
    struct common_heap *common = common_open(thread);
    if (!common)
        return 0;
    atomic_compare_exchange_strong(&common->root, &(gc_ref){0}, slot_ref(args[0]));
    return ref_slot(common->root);
}

#define APPLICATIONS "takt/internal/Applications"

const struct native application_natives[] = {
    {APPLICATIONS, "current", NULL, current},
    {APPLICATIONS, "name", NULL, name},
    {APPLICATIONS, "create", NULL, create},
    {APPLICATIONS, "start", NULL, start},
    {APPLICATIONS, "halt", NULL, halt},
    {APPLICATIONS, "awaitEnded", NULL, await_ended},
    {APPLICATIONS, "failure", NULL, failure},
    {APPLICATIONS, "figure", NULL, figure},
    {APPLICATIONS, "reclaim", NULL, reclaim},
    {APPLICATIONS, "dismiss", NULL, dismiss},
    {APPLICATIONS, "changeBudget", NULL, change_budget},
    {APPLICATIONS, "awaitBudget", NULL, await_budget},
    {APPLICATIONS, "commonRoot", NULL, common_root},
    {0},
};
