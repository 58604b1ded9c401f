#include "vm/runtime/global.h"

#include "vm/memory/area.h"
#include "vm/runtime/exception.h"

enum { GLOBALS_PER_BLOCK = 32 };

struct global_block {
    struct global_block *next;
    struct root_block roots;
    gc_slot slots[GLOBALS_PER_BLOCK];
    struct global globals[GLOBALS_PER_BLOCK];
};

/* The caller holds class_lock. */
static void add_block(struct application *application)
{
    struct takt_vm *vm = application->vm;
    struct global_block *block = vm->spare_global_blocks;
    if (block)
        vm->spare_global_blocks = block->next;
    else if (!(block = arena_take(&vm->permanent, sizeof *block)))
        return;
    for (uint32_t i = 0; i < GLOBALS_PER_BLOCK; i++) {
        struct global *global = &block->globals[i];
        global->root = &block->slots[i];
        global->next_free = application->free_globals;
        global->application = application;
        application->free_globals = global;
    }
    block->roots.slots = block->slots;
    block->roots.count = GLOBALS_PER_BLOCK;
    application_add_roots(application, &block->roots);
    block->next = application->global_blocks;
    application->global_blocks = block;
}

void globals_recycle(struct application *application)
{
    for (struct global_block *block; (block = application->global_blocks);) {
        for (uint32_t i = 0; i < GLOBALS_PER_BLOCK; i++) {
            block->slots[i] = 0;
            block->globals[i].application = NULL;
            block->globals[i].owned = false;
        }
        application->global_blocks = block->next;
        block->next = application->vm->spare_global_blocks;
        application->vm->spare_global_blocks = block;
    }
}

struct global *global_new(struct thread *thread, gc_ref object)
{
    struct application *application = thread->application;
    port_lock(&thread->vm->class_lock);
    if (!application->free_globals)
        add_block(application);
    struct global *global = application->free_globals;
    if (global)
        application->free_globals = global->next_free;
    port_unlock(&thread->vm->class_lock);
    if (!global) {
        throw_no_memory(thread);
        return NULL;
    }
    global->owned = true;
    if (store_ref(thread, 0, global->root, object))
        return global;
    global_release(thread, global);
    return NULL;
}

void global_release(struct thread *thread, struct global *global)
{
    struct application *application = thread->application;
    if (!global || global->application != application || !global->owned)
        return;
    global->owned = false;
    gc_store(&thread->mutator, global->root, 0);
    port_lock(&thread->vm->class_lock);
    global->next_free = application->free_globals;
    application->free_globals = global;
    port_unlock(&thread->vm->class_lock);
}

gc_ref global_get(struct thread *thread, const struct global *global)
{
    gc_ref object = global ? gc_load(global->root) : 0;
    if (object && global->application != thread->application) {
        const struct area *area = area_of(thread->vm, object);
        if (!area || !area_is_common(area))
            return throw_new(thread, ILLEGAL_ASSIGNMENT,
                             "a global reference is to an object of another application");
    }
    root_cache_note(thread, object);
    return object;
}
