/* Making and destroying a VM. */
#include "vm/api/error.h"
#include "vm/interp/interpreter.h"
#include "vm/runtime/boot.h"
#include "vm/runtime/collection.h"
#include "vm/source/source.h"
#include "vm/thread/attach.h"
#include "vm/thread/wait.h"
#include "vm/trace/trace.h"

#include <inttypes.h>

/* How long takt_close waits for threads that are in system calls. */
#define CLOSING_TIME INT64_C(2000000000)

#define SLOWEST_CPU UINT64_C(1000)
#define FASTEST_CPU UINT64_C(100000000000)

#define SHORTEST_MMU_WINDOW UINT64_C(100000)
#define LONGEST_MMU_WINDOW UINT64_C(10000000000)

enum { MOST_CPUS = 1024 };

void takt_config_init(takt_config *config)
{
    *config = (takt_config){
        .class_path = ".",
        .heap_bytes = UINT64_C(64) * 1024 * 1024,
        .stack_bytes = UINT64_C(1024) * 1024,
        .native_stack_bytes = UINT64_C(1024) * 1024,
        .collector = takt_collector_name(0),
        .schedule = takt_schedule_name(0),
        .gc_priority = 5,
        .gc_threads = 1,
        .mmu = 0.7,
        .mmu_window_ns = GC_USUAL_WINDOW,
        .lock_deferral = true,
        .narrowing_period_ns = 1000000,
        .cpus = 1,
        .cpu_speed = 100000000,
        .reserve_bytes = TAKT_RESERVE_AUTO,
    };
}

const char *takt_collector_name(size_t index)
{
    return gc_collector_at(index) ? gc_collector_name(gc_collector_at(index)) : NULL;
}

const char *takt_schedule_name(size_t index)
{
    return gc_schedule_at(index) ? gc_schedule_name(gc_schedule_at(index)) : NULL;
}

/* One past the last if there is no such choice. */
static size_t find_choice(const char *(*name_at)(size_t), const char *name)
{
    size_t index = 0;
    while (name && name_at(index) && strcmp(name_at(index), name) != 0)
        index++;
    return index;
}

static const struct gc_schedule *chosen_schedule(const takt_config *config)
{
    return gc_schedule_at(find_choice(takt_schedule_name, config->schedule));
}

static takt_status check_collection(const takt_config *config, takt_error *error)
{
    if (config->gc_threads > MOST_COLLECTOR_THREADS)
        return api_fail(error, TAKT_BAD_CONFIG, "there can be at most %d collector threads",
                        MOST_COLLECTOR_THREADS);
    if (config->gc_threads == 0 && !gc_schedule_uses_slack(chosen_schedule(config)))
        return api_fail(error, TAKT_BAD_CONFIG,
                        "only tax-and-spend can do without a collector thread");
    if (!(config->mmu > 0 && config->mmu < 1) || config->mmu_window_ns < SHORTEST_MMU_WINDOW ||
        config->mmu_window_ns > LONGEST_MMU_WINDOW)
        return api_fail(error, TAKT_BAD_CONFIG,
                        "an MMU must lie between 0 and 100%%, over a window of 100us to 10s");
    if (config->narrowing_period_ns < 1000 || config->narrowing_period_ns > INT64_MAX / 4)
        return api_fail(error, TAKT_BAD_CONFIG, "the narrowing period is out of range");
    return TAKT_OK;
}

static takt_status check_config(const takt_config *config, takt_error *error)
{
    if (!takt_collector_name(find_choice(takt_collector_name, config->collector)))
        return api_fail(error, TAKT_BAD_CONFIG, "no collector is named '%s'", config->collector);
    if (!takt_schedule_name(find_choice(takt_schedule_name, config->schedule)))
        return api_fail(error, TAKT_BAD_CONFIG, "no schedule is named '%s'", config->schedule);
    if (config->heap_bytes < GC_SMALLEST_HEAP)
        return api_fail(error, TAKT_NO_MEMORY,
                        "a heap of %" PRIu64 " bytes is too small to start; the least is %" PRIu64
                        "k",
                        config->heap_bytes, GC_SMALLEST_HEAP / 1024);
    if (config->heap_bytes > GC_LARGEST_HEAP || config->heap_bytes > SIZE_MAX)
        return api_fail(error, TAKT_BAD_CONFIG, "the heap is too large; the most is %" PRIu64 "m",
                        GC_LARGEST_HEAP / 1024 / 1024);
    if (config->cpus < 1 || config->cpus > MOST_CPUS)
        return api_fail(error, TAKT_BAD_CONFIG, "the number of processors must be 1 to %d",
                        MOST_CPUS);
    if (config->cpu_speed < SLOWEST_CPU || config->cpu_speed > FASTEST_CPU)
        return api_fail(error, TAKT_BAD_CONFIG, "the virtual processor's speed must be 1k to 100g");
    if (config->gc_cycle_ns > INT64_MAX / 4 && config->gc_cycle_ns != TAKT_CYCLE_DECLARED)
        return api_fail(error, TAKT_BAD_CONFIG, "the GC cycle time is too long");
    if ((config->deny == TAKT_DENY_NTH || config->deny == TAKT_DENY_EVERY) && !config->deny_count)
        return api_fail(error, TAKT_BAD_CONFIG, "requests to deny are counted from 1");
    if (!config->allocator.allocate != !config->allocator.release)
        return api_fail(error, TAKT_BAD_CONFIG, "an allocator needs both its functions");
    return check_collection(config, error);
}

static takt_status create_heap(struct takt_vm *vm, takt_error *error)
{
    const takt_config *config = &vm->config;
    const struct gc_config gc_config = {
        .host = &vm_gc_host,
        .host_context = vm,
        .collector = gc_collector_at(find_choice(takt_collector_name, config->collector)),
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
    vm->threads.helper_count = gc_config.background_threads;
    vm->threads.helpers_use_slack = gc_schedule_uses_slack(gc_config.schedule);
    vm->heap_block = vm_alloc(vm, (size_t)config->heap_bytes);
    if (!vm->heap_block)
        return api_fail(error, TAKT_NO_MEMORY, "no memory for a heap of %" PRIu64 " bytes",
                        config->heap_bytes);
    vm->heap = gc_create(&gc_config, vm->heap_block, (size_t)config->heap_bytes);
    return TAKT_OK;
}

static takt_status open_loader(struct takt_vm *vm, struct loader *loader, const char *path,
                               takt_error *error)
{
    struct fault fault;
    loader->object = vm_new_root(vm);
    if (!loader->object)
        return api_fail_no_memory(error);
    loader->path = path ? class_path_open(&vm->config.allocator, path, &fault) : NULL;
    return !path || loader->path ? TAKT_OK : api_fail_with(error, &fault);
}

static takt_status start(struct takt_vm *vm, takt_error *error)
{
    if (!interpreter_prepare(&vm->handlers))
        return api_fail(error, TAKT_BAD_CONFIG, "this build of takt needs -DTAKT_DISPATCH_TABLE");
    vm->class_count = FIRST_FREE_CLASS_ID;
    vm->application_loader.id = ++vm->loader_count;
    takt_status status = create_heap(vm, error);
    if (status == TAKT_OK)
        status = open_loader(vm, &vm->library_loader, vm->config.library_patch, error);
    if (status == TAKT_OK)
        status = open_loader(vm, &vm->application_loader, vm->config.class_path, error);
    if (status != TAKT_OK)
        return status;

    vm->spare_heap_error = vm_new_root(vm);
    vm->pending_references = vm_new_root(vm);
    if (!vm->spare_heap_error || !vm->pending_references || !trace_start(vm) ||
        !dispatch_start(vm) || !thread_start(vm, &(struct thread_plan){.body = boot}, NULL, 0))
        return api_fail_no_memory(error);
    threads_await_non_daemons(vm);
    if (!vm->booted)
        return api_fail_with(error, &vm->boot_fault);
    return collector_start(vm) && narrowing_start(vm) ? TAKT_OK : api_fail_no_memory(error);
}

takt_status takt_open(const takt_config *config, takt_vm **vm, takt_error *error)
{
    *vm = NULL;
    takt_status status = check_config(config, error);
    if (status != TAKT_OK)
        return status;
    struct takt_vm *made = memory_take_zeroed(&config->allocator, sizeof *made);
    if (!made)
        return api_fail_no_memory(error);
    made->config = *config;
    made->permanent.allocator = &made->config.allocator;
    symbols_init(&made->symbols, &made->config.allocator);
    port_mutex_init(&made->class_lock);
    port_mutex_init(&made->threads.lock);
    port_event_init(&made->threads.host_event);
    dispatch_init(made);
    made->start_time = clock_now(made);

    status = start(made, error);
    if (status == TAKT_OK)
        *vm = made;
    else
        takt_close(made);
    return status;
}

static void free_loader(struct takt_vm *vm, struct loader *loader)
{
    class_path_close(loader->path);
    vm_free(vm, loader->table);
}

static void free_classes(struct takt_vm *vm)
{
    for (uint32_t id = 0; id < vm->class_count && id < vm->class_capacity; id++)
        if (class_by_id(vm, id))
            arena_free(&class_by_id(vm, id)->arena);
    for (struct loader *loader = vm->user_loaders; loader; loader = loader->next)
        free_loader(vm, loader);
    free_loader(vm, &vm->application_loader);
    free_loader(vm, &vm->library_loader);
}

bool takt_close(takt_vm *vm)
{
    if (!vm)
        return true;
    threads_halt(vm, 0);
    hosts_dismiss(vm);
    if (!threads_await_all(vm, port_now() + CLOSING_TIME))
        return false;
    dispatch_destroy(vm);
    trace_destroy(vm);
    while (vm->resources) {
        struct vm_resource *resource = vm->resources;
        vm_resource_remove(vm, resource);
        resource->release(vm, resource);
    }
    root_caches_free(vm);
    free_classes(vm);
    arena_free(&vm->permanent);
    symbols_destroy(&vm->symbols);
    vm_free(vm, vm->threads.table);
    vm_free(vm, vm->heap_block);
    port_event_destroy(&vm->threads.host_event);
    port_mutex_destroy(&vm->threads.lock);
    port_mutex_destroy(&vm->class_lock);
    takt_allocator allocator = vm->config.allocator;
    memory_give(&allocator, vm);
    return true;
}
