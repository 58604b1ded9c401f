/* The small services that the whole VM uses. */
#include "vm/runtime/vm.h"

#include <stdarg.h>
#include <stdio.h>

enum { SMALLEST_SYSTEM_STACK = 16 * 1024 };

void *vm_alloc(struct takt_vm *vm, size_t bytes)
{
    return memory_take(&vm->config.allocator, bytes);
}

void vm_free(struct takt_vm *vm, void *block)
{
    memory_give(&vm->config.allocator, block);
}

void *vm_permanent(struct takt_vm *vm, size_t bytes)
{
    port_lock(&vm->class_lock);
    void *block = arena_take(&vm->permanent, bytes);
    port_unlock(&vm->class_lock);
    return block;
}

bool vm_thread_start(struct takt_vm *vm, struct port_thread *thread, uint64_t stack_bytes,
                     void (*run)(void *), void *argument)
{
    size_t bytes =
        stack_bytes < SMALLEST_SYSTEM_STACK ? SMALLEST_SYSTEM_STACK : (size_t)stack_bytes;
    void *stack = NULL;
    if (vm->config.block && port_accepts_stack(bytes)) {
        stack = vm_alloc(vm, bytes);
        if (!stack)
            return false;
    }
    if (port_thread_start(thread, stack, bytes, run, argument))
        return true;
    vm_free(vm, stack);
    return false;
}

void vm_thread_join(struct takt_vm *vm, struct port_thread *thread)
{
    vm_free(vm, port_thread_join(thread));
}

void *application_take(struct application *application, size_t bytes)
{
    port_lock(&application->vm->class_lock);
    void *block = arena_take(&application->arena, bytes);
    port_unlock(&application->vm->class_lock);
    return block;
}

void application_add_roots(struct application *application, struct root_block *block)
{
    block->next = application->roots;
    application->roots = block;
}

struct root_block *application_new_roots(struct application *application, uint32_t count)
{
    struct root_block *block =
        arena_take(&application->arena, sizeof *block + count * sizeof(gc_slot));
    if (!block)
        return NULL;
    block->slots = (gc_slot *)(block + 1);
    block->count = count;
    application_add_roots(application, block);
    return block;
}

void vm_resource_add(struct takt_vm *vm, struct vm_resource *resource)
{
    port_lock(&vm->class_lock);
    resource->previous = NULL;
    resource->next = vm->resources;
    if (resource->next)
        resource->next->previous = resource;
    vm->resources = resource;
    port_unlock(&vm->class_lock);
}

void vm_resource_remove(struct takt_vm *vm, struct vm_resource *resource)
{
    port_lock(&vm->class_lock);
    if (resource->next)
        resource->next->previous = resource->previous;
    if (resource->previous)
        resource->previous->next = resource->next;
    else if (vm->resources == resource)
        vm->resources = resource->next;
    resource->next = resource->previous = NULL;
    port_unlock(&vm->class_lock);
}

void vm_resources_release(struct takt_vm *vm, const struct application *owner)
{
    for (;;) {
        port_lock(&vm->class_lock);
        struct vm_resource *resource = vm->resources;
        while (resource && owner && resource->owner != owner)
            resource = resource->next;
        port_unlock(&vm->class_lock);
        if (!resource)
            return;
        vm_resource_remove(vm, resource);
        resource->release(vm, resource);
    }
}

void vm_log(struct takt_vm *vm, const char *format, ...)
{
    if (!vm->config.log)
        return;
    char line[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    vm->config.log(vm->config.context, line);
}

void vm_notify(struct takt_vm *vm, takt_event event)
{
    if (vm->config.notify && !vm->threads.halted)
        vm->config.notify(vm->config.context, event);
}

bool vm_write_output(struct takt_vm *vm, int32_t stream, const void *bytes, size_t count)
{
    return vm->config.output ? vm->config.output(vm->config.context, stream, bytes, count)
                             : port_write_standard(stream, bytes, count);
}
