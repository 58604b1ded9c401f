/* The tables that make type tests and dispatch quick: ancestors, interfaces and the vtable. */
#include "vm/link/internal.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/text.h"

enum { LONGEST_VTABLE = UINT16_MAX };

static bool list_ancestors(struct thread *thread, struct class *cls)
{
    cls->depth = cls->super ? cls->super->depth + 1 : 0;
    if (cls->depth > DEEPEST_HIERARCHY)
        return throw_new(thread, LINKAGE_ERROR, "%s has more than %d superclasses",
                         java_name(cls).text, DEEPEST_HIERARCHY);
    cls->ancestors = arena_take_array(&cls->arena, cls->depth + 1, sizeof(void *));
    if (!cls->ancestors)
        return throw_no_memory(thread);
    for (struct class *each = cls; each; each = each->super)
        cls->ancestors[each->depth] = each;
    return true;
}

static void add_interface(struct class *cls, struct class *interface)
{
    if (cls->implementation_count <= MOST_INTERFACES && !class_implementation(cls, interface))
        cls->implementations[cls->implementation_count++].interface = interface;
}

static void add_interfaces_of(struct class *cls, const struct class *supertype)
{
    for (uint32_t i = 0; i < supertype->implementation_count; i++)
        add_interface(cls, supertype->implementations[i].interface);
}

static bool list_interfaces(struct thread *thread, struct class *cls)
{
    size_t most = cls->super ? cls->super->implementation_count : 0;
    for (uint32_t i = 0; i < cls->interface_count; i++)
        most += 1 + cls->interfaces[i]->implementation_count;
    most = most > MOST_INTERFACES ? MOST_INTERFACES + 1 : most;
    cls->implementations = arena_take_array(&cls->arena, most, sizeof *cls->implementations);
    if (!cls->implementations)
        return throw_no_memory(thread);
    /* The nearest come first, as calls are likeliest to name them. */
    for (uint32_t i = 0; i < cls->interface_count; i++)
        add_interface(cls, cls->interfaces[i]);
    for (uint32_t i = 0; i < cls->interface_count; i++)
        add_interfaces_of(cls, cls->interfaces[i]);
    if (cls->super)
        add_interfaces_of(cls, cls->super);
    if (cls->implementation_count > MOST_INTERFACES)
        return throw_new(thread, LINKAGE_ERROR, "%s has more than %d interfaces",
                         java_name(cls).text, MOST_INTERFACES);

    bool has_instances = !(cls->flags & (ACC_ABSTRACT | ACC_INTERFACE)) || cls->element;
    for (uint32_t i = 0; has_instances && i < cls->implementation_count; i++) {
        struct implementation *each = &cls->implementations[i];
        each->methods =
            arena_take_array(&cls->arena, each->interface->method_count, sizeof(void *));
        if (!each->methods)
            return throw_no_memory(thread);
    }
    return true;
}

static bool is_virtual(const struct method *method)
{
    return !(method->flags & (ACC_STATIC | ACC_PRIVATE)) && method->name->text[0] != '<' &&
           !class_is_interface(method->owner);
}

/* Package-private methods can have several slots with one name, and one method may take them all.
 */
static bool override_slot(struct thread *thread, struct class *cls, uint32_t index)
{
    const struct method *inherited = cls->super->vtable[index];
    struct method *method = find_own_method(cls, inherited->name, inherited->descriptor);
    if (!method || !is_virtual(method) ||
        !((inherited->flags & (ACC_PUBLIC | ACC_PROTECTED)) || same_package(cls, inherited->owner)))
        return true;
    if (inherited->flags & ACC_FINAL)
        return throw_new(thread, INCOMPATIBLE_CHANGE, "class %s overrides final method %s",
                         java_name(cls).text, java_signature(inherited).text);
    cls->vtable[index] = method;
    method->vtable_index = (int32_t)index;
    return constrain_loaders(thread, cls->loader, inherited->owner->loader, method->descriptor);
}

static bool ensure_slot(struct thread *thread, struct class *cls, struct method *method)
{
    if (method->vtable_index >= 0)
        return true;
    if (cls->vtable_length == LONGEST_VTABLE)
        return throw_new(thread, LINKAGE_ERROR, "%s has more than %d virtual methods",
                         java_name(cls).text, LONGEST_VTABLE);
    method->vtable_index = (int32_t)cls->vtable_length;
    cls->vtable[cls->vtable_length++] = method;
    return true;
}

static bool build_vtable(struct thread *thread, struct class *cls)
{
    size_t added = 0;
    for (uint32_t i = 0; i < cls->method_count; i++)
        added += is_virtual(&cls->methods[i]);
    if (cls->super) {
        cls->vtable = cls->super->vtable;
        cls->vtable_length = cls->super->vtable_length;
    }
    if (added == 0)
        return true;
    struct method **own = arena_take_array(&cls->arena, cls->vtable_length + added, sizeof(void *));
    if (!own)
        return throw_no_memory(thread);
    for (uint32_t i = 0; i < cls->vtable_length; i++)
        own[i] = cls->vtable[i];
    cls->vtable = own;
    for (uint32_t i = 0; i < cls->vtable_length; i++)
        if (!override_slot(thread, cls, i))
            return false;
    for (uint32_t i = 0; i < cls->method_count; i++)
        if (is_virtual(&cls->methods[i]) && !ensure_slot(thread, cls, &cls->methods[i]))
            return false;
    return true;
}

bool class_build_tables(struct thread *thread, struct class *cls)
{
    return class_index_members(thread, cls) && list_ancestors(thread, cls) &&
           list_interfaces(thread, cls) && build_vtable(thread, cls);
}
