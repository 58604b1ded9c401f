/* From a class file to a class with its supertypes, fields and tables (JVMS 5.3.5). */
#include "vm/class/parse.h"
#include "vm/link/internal.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/text.h"

/* A class whose supertypes this thread is loading. */
struct loading {
    struct loading *outer;
    const struct class *cls;
};

OWN_FRAME static bool check_name(struct thread *thread, const struct class *cls,
                                 const struct symbol *wanted)
{
    if (wanted && cls->name != wanted)
        return throw_new(thread, NO_CLASS, "%s (wrong name: %s)", wanted->text, cls->name->text);
    if (cls->loader != &thread->vm->library_loader && strncmp(cls->name->text, "java/", 5) == 0)
        return throw_new(thread, "java/lang/SecurityException", "Prohibited package name: %s",
                         java_name(cls).text);
    return true;
}

static bool is_permitted(const struct class *cls, const struct class *super)
{
    struct span permitted = attribute_find(super, super->attributes, "PermittedSubclasses");
    if (super->major_version < 61 || !permitted.bytes)
        return true;
    return cls->loader == super->loader &&
           ((cls->flags & ACC_PUBLIC) || same_package(cls, super)) &&
           class_lists(super, permitted, cls);
}

static const char *objection_to(const struct class *cls, const struct class *super, bool interface)
{
    if (class_is_interface(super) != interface)
        return interface ? "cannot implement a class," : "cannot extend an interface,";
    if (super->flags & ACC_FINAL)
        return "cannot inherit from final class";
    return is_permitted(cls, super) ? NULL : "is not a permitted subtype of sealed";
}

OWN_FRAME static bool check_supertype(struct thread *thread, const struct class *cls,
                                      const struct class *super, bool interface)
{
    const char *objection = objection_to(cls, super, interface);
    if (objection)
        return throw_new(thread, INCOMPATIBLE_CHANGE, "class %s %s %s", java_name(cls).text,
                         objection, java_name(super).text);
    return class_is_accessible(super, cls) ||
           throw_new(thread, ILLEGAL_ACCESS, "class %s cannot access its supertype %s",
                     java_name(cls).text, java_name(super).text);
}

static struct class *load_supertype(struct thread *thread, struct class *cls, uint32_t index,
                                    bool interface)
{
    struct symbol *name = pool_text(cls, index);
    uint32_t depth = 0;
    for (const struct loading *each = thread->loading; each; each = each->outer) {
        /* The library must load at any depth, or this very error could not be thrown. */
        if (++depth > DEEPEST_HIERARCHY + 1 && cls->loader != &thread->vm->library_loader) {
            throw_new(thread, LINKAGE_ERROR, "%s has supertypes more than %d deep",
                      each->cls->name->text, DEEPEST_HIERARCHY);
            return NULL;
        }
        if (each->cls->name == name && each->cls->loader == cls->loader) {
            throw_new(thread, "java/lang/ClassCircularityError", "%s", name->text);
            return NULL;
        }
    }
    struct class *super = class_load(thread, cls->loader, name);
    return super && check_supertype(thread, cls, super, interface) ? super : NULL;
}

static bool load_supertypes(struct thread *thread, struct class *cls)
{
    cls->interfaces = arena_take_array(&cls->arena, cls->interface_count, sizeof(void *));
    if (!cls->interfaces)
        return throw_no_memory(thread);
    struct loading loading = {thread->loading, cls};
    thread->loading = &loading;
    bool loaded = thread_check_native_stack(thread);
    if (loaded && cls->super_index) {
        cls->super = load_supertype(thread, cls, cls->super_index, false);
        loaded = cls->super;
    }
    for (uint32_t i = 0; loaded && i < cls->interface_count; i++) {
        cls->interfaces[i] = load_supertype(thread, cls, cls->interface_indexes[i], true);
        loaded = cls->interfaces[i];
    }
    thread->loading = loading.outer;
    return loaded;
}

OWN_FRAME static struct class *parse(struct thread *thread, struct span file, const char *origin,
                                     bool trusted)
{
    struct takt_vm *vm = thread->vm;
    struct fault fault;
    thread_block(thread);
    bool lasting =
        (uintptr_t)file.bytes - (uintptr_t)vm->config.image.bytes < vm->config.image.size;
    struct class *cls = (lasting ? class_parse_in_place : class_parse)(
        &vm->config.allocator, &vm->symbols, file, origin, trusted, &fault);
    thread_resume(thread);
    if (!cls)
        throw_fault(thread, &fault);
    return cls;
}

static bool is_realtime(const struct symbol *name)
{
    return strncmp(name->text, "javax/realtime/", strlen("javax/realtime/")) == 0;
}

/* The rest of the library names such classes only for programs that use them. */
static bool mentions_realtime(const struct class *cls, bool in_library)
{
    for (uint32_t i = 1; !in_library && i < cls->pool_count; i++)
        if (cls->pool[i].tag == CONSTANT_CLASS && is_realtime(pool_text(cls, i)))
            return true;
    return is_realtime(cls->name);
}

struct class *class_derive(struct thread *thread, struct loader *loader, struct class *host,
                           struct symbol *name, struct span file, const char *origin)
{
    bool trusted = loader == &thread->vm->library_loader;
    struct class *cls = parse(thread, file, name ? name->text : origin, trusted);
    if (!cls)
        return NULL;
    cls->loader = loader;
    cls->host = host;
    cls->verified = trusted;
    cls->mentions_realtime = mentions_realtime(cls, trusted);
    cls->pool[cls->this_index].resolved = cls;
    if (check_name(thread, cls, name) && load_supertypes(thread, cls) &&
        class_build_tables(thread, cls) && class_lay_out_fields(thread, cls))
        return cls;
    class_free(cls);
    return NULL;
}
