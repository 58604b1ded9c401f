#include "vm/runtime/global.h"

#include "vm/runtime/exception.h"

enum { GLOBALS_PER_BLOCK = 32 };

struct global_block {
    struct root_block roots;
    gc_slot slots[GLOBALS_PER_BLOCK];
    struct global globals[GLOBALS_PER_BLOCK];
};

/* The caller holds class_lock. */
static void add_block(struct takt_vm *vm)
{
    struct global_block *block = arena_take(&vm->permanent, sizeof *block);
    if (!block)
        return;
    for (uint32_t i = 0; i < GLOBALS_PER_BLOCK; i++) {
        block->globals[i] = (struct global){&block->slots[i], vm->free_globals, false};
        vm->free_globals = &block->globals[i];
    }
    block->roots.slots = block->slots;
    block->roots.count = GLOBALS_PER_BLOCK;
    vm_add_roots(vm, &block->roots);
}

struct global *global_new(struct thread *thread, gc_ref object)
{
    struct takt_vm *vm = thread->vm;
    port_lock(&vm->class_lock);
    if (!vm->free_globals)
        add_block(vm);
    struct global *global = vm->free_globals;
    if (global)
        vm->free_globals = global->next_free;
    port_unlock(&vm->class_lock);
    if (!global) {
        throw_no_memory(thread);
        return NULL;
    }
    global->owned = true;
    gc_store(&thread->mutator, global->root, object);
    return global;
}

void global_release(struct thread *thread, struct global *global)
{
    struct takt_vm *vm = thread->vm;
    if (!global || !global->owned)
        return;
    global->owned = false;
    gc_store(&thread->mutator, global->root, 0);
    port_lock(&vm->class_lock);
    global->next_free = vm->free_globals;
    vm->free_globals = global;
    port_unlock(&vm->class_lock);
}
