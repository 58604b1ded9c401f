/* The natives of takt.internal.Loaders. */
#include "vm/native/mirror.h"
#include "vm/source/source.h"

enum { MAX_NAME_BYTES = 65535, COPY_STEP = 16384 };

/* The linker checks the form of array names, but a plain one goes straight to the file system. */
static bool could_name_class(const struct symbol *name)
{
    return name->length > 0 && name->length <= MAX_NAME_BYTES && name->text[0] != '/' &&
           !strstr(name->text, "//") && !strstr(name->text, "[L/");
}

static slot load_by_string(struct thread *thread, struct loader *loader, slot string)
{
    struct symbol *name = string_symbol(thread, slot_ref(string), true, true);
    struct class *cls =
        name && could_name_class(name) ? class_try_load(thread, loader, name) : NULL;
    return cls && !cls->primitive ? class_result(thread, cls) : 0;
}

static slot load(struct thread *thread, const slot *args)
{
    struct loader *loader = loader_of_object(thread, slot_ref(args[0]));
    return loader ? load_by_string(thread, loader, args[1]) : 0;
}

static slot load_beside(struct thread *thread, const slot *args)
{
    const struct class *context = class_argument(thread, args[0]);
    return context ? load_by_string(thread, context->loader, args[1]) : 0;
}

static slot find_loaded(struct thread *thread, const slot *args)
{
    struct loader *loader = loader_of_object(thread, slot_ref(args[0]));
    struct symbol *name = loader ? string_symbol(thread, slot_ref(args[1]), true, false) : NULL;
    return name ? class_result(thread, class_find_loaded(thread->vm, loader, name)) : 0;
}

static void copy_out(struct thread *thread, gc_ref array, uint32_t offset, uint8_t *target,
                     uint32_t length)
{
    for (uint32_t done = 0; done < length; done += COPY_STEP) {
        const uint8_t *source = (const uint8_t *)array_elements(thread, array) + offset;
        memcpy(target + done, source + done, length - done < COPY_STEP ? length - done : COPY_STEP);
        thread_poll(thread);
    }
}

static slot define(struct thread *thread, const slot *args)
{
    gc_ref bytes = slot_ref(args[2]);
    int32_t offset = slot_int(args[3]);
    int32_t length = slot_int(args[4]);
    if (!bytes)
        return throw_null_pointer(thread);
    if (offset < 0 || length < 0 || (int64_t)offset + length > array_length(thread, bytes))
        return throw_new(thread, "java/lang/ArrayIndexOutOfBoundsException",
                         "offset %d, length %d, array length %u", offset, length,
                         array_length(thread, bytes));

    struct loader *loader = loader_of_object(thread, slot_ref(args[0]));
    if (!loader)
        return 0;
    struct symbol *name = NULL;
    if (slot_ref(args[1])) {
        name = string_symbol(thread, slot_ref(args[1]), true, true);
        if (!name)
            return 0;
    }
    uint8_t *file = vm_alloc(thread->vm, (size_t)length + 1);
    if (!file)
        return throw_no_memory(thread);
    copy_out(thread, bytes, (uint32_t)offset, file, (uint32_t)length);
    struct class *cls = class_define(thread, loader, name, (struct span){file, (uint32_t)length});
    vm_free(thread->vm, file);
    return class_result(thread, cls);
}

static slot bind_application(struct thread *thread, const slot *args)
{
    loader_bind_class_path(thread, slot_ref(args[0]));
    return true;
}

/* The VM's entries come before the application's own. */
static slot path_entry(struct thread *thread, const slot *args)
{
    const struct class_path *path = thread->vm->application_loader.path;
    size_t index = (size_t)slot_int(args[0]), count = 0;
    while (path && count <= index && class_path_entry(path, count))
        count++;
    if (count <= index && thread->application->loader->path_text) {
        path = thread->application->loader->path;
        index -= count;
    }
    const char *entry = path ? class_path_entry(path, index) : NULL;
    return entry ? ref_slot(string_new(thread, entry)) : 0;
}

static slot built_in_class_name(struct thread *thread, const slot *args)
{
    struct takt_vm *vm = thread->vm;
    const struct loader *loader =
        slot_int(args[0]) ? thread->application->loader : &vm->library_loader;
    uint32_t id = (uint32_t)slot_int(args[1]);
    port_lock(&vm->class_lock);
    bool past_end = id >= vm->class_count;
    const struct class *cls = past_end ? NULL : class_by_id(vm, id);
    port_unlock(&vm->class_lock);
    if (past_end)
        return 0;
    bool wanted = cls && cls->loader == loader && !cls->element && !cls->primitive;
    return ref_slot(string_new(thread, wanted ? cls->name->text : ""));
}

#define LOADERS "takt/internal/Loaders"

const struct native loader_natives[] = {
    {LOADERS, "load", NULL, load},
    {LOADERS, "loadBeside", NULL, load_beside},
    {LOADERS, "findLoaded", NULL, find_loaded},
    {LOADERS, "define", NULL, define},
    {LOADERS, "bindApplication", NULL, bind_application},
    {LOADERS, "classPathEntry", NULL, path_entry},
    {LOADERS, "builtInClassName", NULL, built_in_class_name},
    {0},
};
