/* Making and destroying a VM. */
#include "vm/api/config.h"
#include "vm/api/error.h"
#include "vm/application/application.h"
#include "vm/interp/interpreter.h"
#include "vm/memory/common_heap.h"
#include "vm/runtime/boot.h"
#include "vm/runtime/collection.h"
#include "vm/source/source.h"
#include "vm/support/block.h"
#include "vm/thread/attach.h"
#include "vm/thread/wait.h"
#include "vm/trace/trace.h"

#include <inttypes.h>

/* How long takt_close waits for threads that are in system calls. */
#define CLOSING_TIME INT64_C(2000000000)

enum { FEW_BUCKETS = 256 };

static takt_status create_heap(struct takt_vm *vm, takt_error *error)
{
    const takt_config *config = &vm->config;
    if (!space_open(&vm->space, config))
        return api_fail(error, TAKT_NO_MEMORY, "no memory for a heap of %" PRIu64 " bytes",
                        config->heap_bytes);
    vm->application.heap_area = (struct area){
        .kind = AREA_HEAP, .application = &vm->application, .extent = vm->space.start};
    application_create_heap(&vm->application);
    return TAKT_OK;
}

static void warn_of_jar(void *vm, const char *reason)
{
    vm_log(vm, "takt: skipped on the class path: %s", reason);
}

/* A patch of the library must be whole, since the library would silently stand in for it. */
static takt_status open_loader(struct takt_vm *vm, struct loader *loader, const char *path,
                               takt_error *error)
{
    struct fault fault;
    loader->path = path ? class_path_open_readable(
                              &vm->config.allocator, path,
                              loader == &vm->library_loader ? NULL : warn_of_jar, vm, &fault)
                        : NULL;
    return !path || loader->path ? TAKT_OK : api_fail_with(error, &fault);
}

static takt_status start(struct takt_vm *vm, takt_error *error)
{
    if (!interpreter_prepare(&vm->handlers))
        return api_fail(error, TAKT_BAD_CONFIG, "this build of takt needs -DTAKT_DISPATCH_TABLE");
    if (vm->config.library)
        vm->config.library->prepare();
    vm->class_count = FIRST_FREE_CLASS_ID;
    vm->application_loader.id = ++vm->loader_count;
    takt_status status = create_heap(vm, error);
    if (status == TAKT_OK)
        status = open_loader(vm, &vm->library_loader, vm->config.library_patch, error);
    if (status == TAKT_OK)
        status = open_loader(vm, &vm->application_loader, vm->config.class_path, error);
    if (status != TAKT_OK)
        return status;

    if (!trace_start(vm) || !dispatch_start(vm) || !thread_run_here(vm, boot))
        return api_fail_no_memory(error);
    if (!vm->application.booted)
        return api_fail_with(error, &vm->application.boot_fault);
    if (!collector_start(&vm->application) || !narrowing_start(vm))
        return api_fail_no_memory(error);
    if (vm->config.lock_memory && !port_lock_memory())
        vm_log(vm, "takt: the system will not lock this much memory; the heap is only pre-faulted");
    return TAKT_OK;
}

takt_status takt_open(const takt_config *config, takt_vm **vm, takt_error *error)
{
    takt_config whole;
    config_complete(&whole, config);
    config = &whole;
    *vm = NULL;
    takt_status status = check_config(config, error);
    if (status != TAKT_OK)
        return status;
    takt_allocator allocator = config->allocator;
    if (config->block && !block_open(config->block, config->block_bytes, &allocator))
        return api_fail(error, TAKT_NO_MEMORY, "a block of %zu bytes is far too small",
                        config->block_bytes);
    if (config->block && config->lock_memory)
        block_touch(&allocator);
    struct takt_vm *made = memory_take_zeroed(&allocator, sizeof *made);
    if (!made) {
        if (config->block)
            block_close(&allocator);
        return api_fail_no_memory(error);
    }
    made->config = *config;
    made->config.allocator = allocator;
    made->permanent.allocator = &made->config.allocator;
    symbols_init(&made->symbols, &made->config.allocator);
    if (config->block)
        made->symbols.bucket_count = FEW_BUCKETS;
    application_init(&made->application, made, &made->config);
    made->applications[0] = &made->application;
    port_mutex_init(&made->space.lock);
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
    vm_resources_release(vm, NULL);
    common_close(vm);
    for (uint32_t number = 0; number < MOST_APPLICATIONS; number++)
        if (vm->applications[number])
            application_free(vm->applications[number]);
    free_classes(vm);
    arena_free(&vm->permanent);
    symbols_destroy(&vm->symbols);
    vm_free(vm, vm->threads.table);
    space_close(&vm->space, &vm->config);
    port_mutex_destroy(&vm->space.lock);
    port_event_destroy(&vm->threads.host_event);
    port_mutex_destroy(&vm->threads.lock);
    port_mutex_destroy(&vm->class_lock);
    takt_allocator allocator = vm->config.allocator;
    bool in_block = vm->config.block;
    memory_give(&allocator, vm);
    if (in_block)
        block_close(&allocator);
    return true;
}
