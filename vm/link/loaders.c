/* The loaders beyond the library's, and the ClassLoader objects that stand for them. */
#include "vm/link/internal.h"
#include "vm/memory/area.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/object.h"
#include "vm/source/source.h"

static uint32_t loader_id_offset(struct thread *thread, gc_ref object)
{
    /* ClassLoader extends Object. */
    return class_field(class_of(thread, object)->ancestors[1], "vmId", "I")->offset;
}

static void bind(struct thread *thread, const struct loader *loader, gc_slot *root, gc_ref object)
{
    gc_store(&thread->mutator, root, object);
    object_set_int(thread, object, loader_id_offset(thread, object), (int32_t)loader->id);
}

void loader_bind_class_path(struct thread *thread, gc_ref object)
{
    struct application *application = thread->application;
    bind(thread, application->loader, &application->known_roots[ROOT_CLASS_LOADER], object);
}

gc_ref loader_object(const struct thread *thread, const struct loader *loader)
{
    if (!loader->application)
        return loader->id ? gc_load(&thread->application->known_roots[ROOT_CLASS_LOADER]) : 0;
    return loader->application == thread->application && loader->object ? gc_load(loader->object)
                                                                        : 0;
}

void loaders_disown(const struct application *application)
{
    for (struct loader *each = application->vm->user_loaders; each; each = each->next)
        if (each->application == application)
            each->object = NULL;
}

/* The next three need class_lock. */

static struct loader *add_loader(struct takt_vm *vm, size_t extra_bytes)
{
    struct loader *loader = arena_take(&vm->permanent, sizeof *loader + extra_bytes);
    if (!loader)
        return NULL;
    loader->next = vm->user_loaders;
    loader->id = ++vm->loader_count;
    return vm->user_loaders = loader;
}

static struct loader *add_for_object(struct thread *thread, gc_ref object)
{
    const struct root_block *root = application_new_roots(thread->application, 1);
    struct loader *loader = root ? add_loader(thread->vm, 0) : NULL;
    if (!loader)
        return NULL;
    loader->application = thread->application;
    loader->object = root->slots;
    bind(thread, loader, loader->object, object);
    return loader;
}

static struct loader *find_loader(struct takt_vm *vm, uint32_t id, const char *path)
{
    struct loader *each =
        id == vm->application_loader.id ? &vm->application_loader : vm->user_loaders;
    while (each && each->id != id &&
           !(path && each->path_text && strcmp(each->path_text, path) == 0))
        each = each->next;
    return each;
}

struct loader *loader_of_object(struct thread *thread, gc_ref object)
{
    struct takt_vm *vm = thread->vm;
    if (!object)
        return &vm->library_loader;
    const struct area *area = area_of(vm, object);
    if (area->kind == AREA_SCOPE || area_is_common(area)) {
        throw_new(thread, ILLEGAL_ASSIGNMENT, "a class loader cannot be in %s",
                  area->kind == AREA_SCOPE ? "a scope" : "common memory");
        return NULL;
    }
    port_lock(&vm->class_lock);
    uint32_t id = (uint32_t)object_int(thread, object, loader_id_offset(thread, object));
    struct loader *loader = id ? find_loader(vm, id, NULL) : add_for_object(thread, object);
    port_unlock(&vm->class_lock);
    if (!loader)
        throw_no_memory(thread);
    return loader;
}

struct loader *loader_of_path(struct thread *thread, const char *path)
{
    struct takt_vm *vm = thread->vm;
    port_lock(&vm->class_lock);
    struct loader *loader = find_loader(vm, 0, path);
    port_unlock(&vm->class_lock);
    if (loader)
        return loader;
    struct fault fault;
    thread_block(thread);
    struct class_path *opened = class_path_open(&vm->config.allocator, path, &fault);
    thread_resume(thread);
    if (!opened) {
        throw_new(thread, "java/lang/IllegalArgumentException", "%s", fault.message);
        return NULL;
    }
    port_lock(&vm->class_lock);
    loader = add_loader(vm, strlen(path) + 1);
    if (loader) {
        loader->path = opened;
        loader->path_text = memcpy(loader + 1, path, strlen(path));
    }
    port_unlock(&vm->class_lock);
    if (!loader) {
        class_path_close(opened);
        throw_no_memory(thread);
    }
    return loader;
}
