/* Finding classes: the library's loader, the application's, and those written in Java. */
#include "vm/class/descriptor.h"
#include "vm/interp/call.h"
#include "vm/link/internal.h"
#include "vm/memory/area.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/text.h"
#include "vm/source/image.h"

OWN_FRAME static struct class *publish_and_log(struct thread *thread, struct class *cls,
                                               const char *origin)
{
    uintptr_t own = (uintptr_t)cls;
    struct class *winner = class_publish(thread, cls, 0);
    if ((uintptr_t)winner == own && thread->vm->config.verbose_class)
        vm_log(thread->vm, "[class] %s from %s", java_name(winner).text, origin);
    return winner;
}

/* False without an exception if the loader has no such file. */
OWN_FRAME static bool read_class(struct thread *thread, struct loader *loader, const char *name,
                                 struct source_file *file)
{
    struct fault fault;
    struct takt_vm *vm = thread->vm;
    enum source_result result = SOURCE_ABSENT;
    thread_block(thread);
    if (loader->path)
        result = class_path_read(loader->path, name, file, &fault);
    bool in_library = loader == &vm->library_loader;
    if (result == SOURCE_ABSENT && vm->config.image.bytes)
        result = image_read(vm->config.image, name, in_library, file);
    if (result == SOURCE_ABSENT && in_library && vm->config.library)
        result = vm->config.library->read(&vm->config.allocator, name, file, &fault);
    thread_resume(thread);
    if (result == SOURCE_FAULT)
        throw_fault(thread, &fault);
    return result == SOURCE_FOUND;
}

static struct class *load_from_source(struct thread *thread, struct loader *loader,
                                      struct symbol *name)
{
    struct source_file file = {0};
    if (!read_class(thread, loader, name->text, &file))
        return NULL;
    const char *origin = file.origin ? file.origin : "takt";
    struct class *cls =
        class_derive(thread, loader, NULL, name, (struct span){file.bytes, file.length}, origin);
    if (!file.lasting)
        vm_free(thread->vm, file.bytes);
    return cls ? publish_and_log(thread, cls, origin) : NULL;
}

static gc_ref dotted_name(struct thread *thread, const struct symbol *name)
{
    gc_ref string = string_new(thread, name->text);
    if (!string)
        return 0;
    gc_ref chars = string_chars(thread, string);
    uint16_t *text = array_writable(thread, chars);
    for (uint32_t i = 0, length = array_length(thread, chars); i < length; i++)
        text[i] = text[i] == '/' ? '.' : text[i];
    return string;
}

static struct class *ask_user_loader(struct thread *thread, struct loader *loader,
                                     struct symbol *name)
{
    slot args[2] = {ref_slot(loader_object(thread, loader)), ref_slot(dotted_name(thread, name))};
    slot mirror = 0;
    if (!args[0] || !args[1] ||
        !call_library(thread, "java/lang/ClassLoader", "loadClass",
                      "(Ljava/lang/String;)Ljava/lang/Class;", args, &mirror) ||
        !mirror)
        return NULL;
    struct class *cls = class_of_mirror(thread, slot_ref(mirror));
    return cls->name == name && !cls->host && !cls->primitive ? cls : NULL;
}

static struct class *find(struct thread *thread, struct loader *loader, struct symbol *name)
{
    struct takt_vm *vm = thread->vm;
    if (name->text[0] == '[')
        return array_class_load(thread, loader, name);
    if (loader == &vm->library_loader)
        return load_from_source(thread, loader, name);

    /* No one else may define these, and the translator relies on what their names mean. */
    bool reserved = strncmp(name->text, "java/", 5) == 0;
    struct class *cls = NULL;
    if (!loader->application || reserved)
        cls = class_try_load(
            thread, loader->path_text ? &vm->application_loader : &vm->library_loader, name);
    if (cls || thread->exception || reserved)
        return cls;
    return loader->application ? ask_user_loader(thread, loader, name)
                               : load_from_source(thread, loader, name);
}

struct class *class_try_load(struct thread *thread, struct loader *loader, struct symbol *name)
{
    struct class *cls = class_find_loaded(thread->vm, loader, name);
    if (cls)
        return cls;
    uint32_t mark = keep_mark(thread);
    uint32_t region = thread_swap_region(thread, 0);
    /* What a loader allocates is neither the caller's, nor meant to last. */
    struct placement placement = thread->placement;
    if (loader->application)
        placement_swap(
            thread, (struct placement){.area = &thread->application->heap_area, .for_class = true});
    cls = find(thread, loader, name);
    placement_swap(thread, placement);
    if (cls && cls->loader != loader)
        cls = class_record(thread, loader, cls);
    thread_swap_region(thread, region);
    keep_release(thread, mark);
    return cls;
}

struct class *class_load(struct thread *thread, struct loader *loader, struct symbol *name)
{
    struct class *cls = class_try_load(thread, loader, name);
    if (cls)
        return cls;
    if (!thread->exception)
        throw_new(thread, "java/lang/ClassNotFoundException", "%s",
                  java_class_name(name->text).text);
    if (exception_is(thread, "java/lang/ClassNotFoundException"))
        throw_wrapped(thread, NO_CLASS, "%s", name->text);
    return NULL;
}

static struct class *load_named(struct thread *thread, struct loader *loader, const char *name,
                                size_t length)
{
    struct symbol *symbol = symbol_intern(&thread->vm->symbols, name, length);
    if (symbol)
        return class_load(thread, loader, symbol);
    throw_no_memory(thread);
    return NULL;
}

struct class *library_class(struct thread *thread, const char *name)
{
    return load_named(thread, &thread->vm->library_loader, name, strlen(name));
}

struct class *class_for_descriptor(struct thread *thread, struct loader *loader, const char *type)
{
    if (!descriptor_is_reference(*type))
        return primitive_class(thread->vm, *type);
    size_t length = (size_t)(descriptor_skip(type) - type);
    return *type == '[' ? load_named(thread, loader, type, length)
                        : load_named(thread, loader, type + 1, length - 2);
}

struct class *class_define(struct thread *thread, struct loader *loader, struct symbol *name,
                           struct span file)
{
    const char *origin = "a class loader";
    uint32_t region = thread_swap_region(thread, 0);
    struct class *cls = class_derive(thread, loader, NULL, name, file, origin);
    uintptr_t own = (uintptr_t)cls;
    if (cls)
        cls = publish_and_log(thread, cls, origin);
    thread_swap_region(thread, region);
    if (!cls || (uintptr_t)cls == own)
        return cls;
    throw_new(thread, LINKAGE_ERROR, "attempted duplicate class definition for %s",
              java_name(cls).text);
    return NULL;
}

struct class *class_define_hidden(struct thread *thread, struct class *host, struct span file)
{
    uint32_t region = thread_swap_region(thread, 0);
    struct class *cls = class_derive(thread, host->loader, host, NULL, file, host->name->text);
    if (cls)
        cls = publish_and_log(thread, cls, java_name(host).text);
    thread_swap_region(thread, region);
    return cls;
}
