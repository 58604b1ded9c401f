#include "vm/application/application.h"

#include "vm/api/config.h"
#include "vm/application/grant.h"
#include "vm/link/link.h"
#include "vm/memory/area.h"
#include "vm/memory/common_heap.h"
#include "vm/memory/guard.h"
#include "vm/runtime/collection.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/global.h"
#include "vm/thread/lifecycle.h"
#include "vm/thread/records.h"
#include "vm/thread/wait.h"
#include "vm/translate/variant.h"

void application_init(struct application *application, struct takt_vm *vm,
                      const takt_config *config)
{
    application->vm = vm;
    application->config = config;
    application->loader = &vm->application_loader;
    application->arena.allocator = &vm->config.allocator;
    application->lasting = &application->heap_area;
    application->scope_room = UINT64_MAX;
    application->known_block.slots = application->known_roots;
    application->known_block.count = KNOWN_ROOT_COUNT;
    application->roots = &application->known_block;
}

void application_create_heap(struct application *application)
{
    const takt_config *config = application->config;
    const struct space *space = &application->vm->space;
    struct gc_config gc_config = collection_config(config);
    gc_config.host_context = application;
    gc_config.base = space->base;
    gc_config.block_is_zeroed = space->reserved || application->heap_area.start > 0;
    application->helper_count = gc_config.background_threads;
    application->helpers_use_slack = gc_schedule_uses_slack(gc_config.schedule);
    uint8_t *block = space->base + application->heap_area.start;
    if (config->lock_memory)
        memset(block, 0, (size_t)config->heap_bytes);
    application->heap = gc_create(&gc_config, block, (size_t)config->heap_bytes);
}

static bool take_memory(struct thread *thread, struct application *application,
                        const struct application_plan *plan)
{
    struct takt_vm *vm = thread->vm;
    if (!space_take(&vm->space, &application->heap_area, AREA_HEAP, application,
                    plan->config.heap_bytes))
        return throw_no_area(thread, "the application's heap");
    application->immortal =
        area_create(vm, AREA_IMMORTAL, application, plan->config.immortal_bytes);
    if (!application->immortal)
        return throw_no_area(thread, "the application's immortal memory");
    thread_block(thread);
    application_create_heap(application);
    grant_set(application, plan->heap_bytes, plan->bytes_per_second);
    thread_resume(thread);
    return true;
}

/* From here on it gets a state for each new class too. */
static bool enlist(struct thread *thread, struct application *application, const char *name)
{
    struct takt_vm *vm = thread->vm;
    port_lock(&vm->threads.lock);
    application->record = record_application(application, name);
    port_lock(&vm->class_lock);
    uint32_t number = 1;
    while (number < MOST_APPLICATIONS && vm->applications[number])
        number++;
    bool listed =
        number < MOST_APPLICATIONS && application->record && class_states_create(application);
    if (listed) {
        application->number = number;
        application->halted = vm->threads.halted;
        vm->applications[number] = application;
        vm->threads.non_daemon_count++;
    }
    port_unlock(&vm->class_lock);
    if (!listed && application->record)
        record_application_end(application);
    port_unlock(&vm->threads.lock);
    if (number == MOST_APPLICATIONS)
        return throw_new(thread, "java/lang/IllegalStateException",
                         "a VM has at most %d applications at a time", MOST_APPLICATIONS);
    return listed || throw_no_memory(thread);
}

static void give_memory_back(struct application *application)
{
    struct takt_vm *vm = application->vm;
    while (application->areas)
        area_destroy(vm, application->areas);
    if (application->heap_area.extent)
        space_give(&vm->space, &application->heap_area, application->heap_area.extent);
    application_free(application);
}

static bool prepare_to_share(struct thread *thread, const struct application_plan *plan)
{
    takt_error error;
    if (check_config(&plan->config, &error) != TAKT_OK)
        return throw_new(thread, "java/lang/IllegalArgumentException", "%s", error.message);
    guard_all_stores(thread->vm);
    return variant_require(thread->vm, VARIANT_SHARED) || throw_no_memory(thread);
}

/* The plan's names for the collector and the schedule do not outlast the call. */
static void keep_config(takt_config *kept, const takt_config *config)
{
    *kept = *config;
    kept->collector = gc_collector_name(chosen_collector(config));
    kept->schedule = gc_schedule_name(chosen_schedule(config));
}

struct application *application_create(struct thread *thread, const struct application_plan *plan)
{
    struct takt_vm *vm = thread->vm;
    struct loader *loader =
        plan->class_path ? loader_of_path(thread, plan->class_path) : &vm->application_loader;
    if (!loader || !prepare_to_share(thread, plan))
        return NULL;
    struct application *application =
        memory_take_zeroed(&vm->config.allocator, sizeof *application + sizeof(takt_config));
    if (!application) {
        throw_no_memory(thread);
        return NULL;
    }
    keep_config((takt_config *)(application + 1), &plan->config);
    application_init(application, vm, (takt_config *)(application + 1));
    application->loader = loader;
    application->scope_room = plan->scope_bytes;
    if (take_memory(thread, application, plan) && enlist(thread, application, plan->name))
        return application;
    give_memory_back(application);
    return NULL;
}

/* It has only to unwind, and another application's ordinary threads must not starve it of that. */
static void hurry_to_end(struct thread *thread)
{
    if (thread->rank < HIGHEST_ORDINARY_RANK) {
        thread->rank = HIGHEST_ORDINARY_RANK;
        thread_urgency_changed(thread);
    }
    dispatch_signal(thread);
}

void application_halt(struct application *application, int32_t exit_status)
{
    struct takt_vm *vm = application->vm;
    struct threads *threads = &vm->threads;
    if (!application->halted)
        application->exit_status = exit_status;
    application->halted = true;
    for (uint32_t id = 0; id < threads->capacity; id++) {
        struct thread *thread = threads->table[id];
        if (!thread || thread->application != application)
            continue;
        thread_request_safepoint(thread);
        if (threads->halted)
            port_event_signal(&thread->task.event);
        else
            hurry_to_end(thread);
    }
    if (application->heap)
        gc_shut_down(application->heap);
    if (threads->halted)
        return;
    dispatch_drop_servers(application);
    wait_wake_all(vm, (uintptr_t)vm->applications);
}

void application_reclaim(struct thread *thread, struct application *application)
{
    struct takt_vm *vm = thread->vm;
    port_lock(&vm->class_lock);
    globals_recycle(application); /* Others can reach the common heap through them. */
    port_unlock(&vm->class_lock);
    common_release(thread, application);
    if (vm->threads.halted)
        return;
    thread_block(thread);
    port_lock(&vm->threads.lock);
    record_application_end(application);
    port_lock(&vm->class_lock);
    vm->applications[application->number] = NULL;
    loaders_disown(application);
    port_unlock(&vm->class_lock);
    port_unlock(&vm->threads.lock);
    dispatch_drop_servers(application); /* It may have made more as it halted. */
    threads_reap(vm);
    vm_resources_release(vm, application);
    give_memory_back(application);
    thread_resume(thread);
}

void application_free(struct application *application)
{
    struct takt_vm *vm = application->vm;
    threads_free(application->ended_services);
    root_caches_free(application);
    arena_free(&application->arena);
    if (application != &vm->application)
        vm_free(vm, application);
}
