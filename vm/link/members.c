/* Finding fields and methods by name, and choosing the method that a call runs (JVMS 5.4.6). */
#include "vm/link/internal.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/text.h"

static bool matches(const struct symbol *symbol, const char *text)
{
    return !text || symbol_is(symbol, text);
}

struct field *class_field(const struct class *cls, const char *name, const char *descriptor)
{
    for (uint32_t i = 0; i < cls->field_count; i++)
        if (matches(cls->fields[i].name, name) && matches(cls->fields[i].descriptor, descriptor))
            return &cls->fields[i];
    return NULL;
}

struct method *class_method(const struct class *cls, const char *name, const char *descriptor)
{
    for (uint32_t i = 0; i < cls->method_count; i++)
        if (matches(cls->methods[i].name, name) && matches(cls->methods[i].descriptor, descriptor))
            return &cls->methods[i];
    return NULL;
}

const struct field *class_own_field(const struct class *cls, uint32_t index)
{
    if (pool_text(cls, cls->pool[index].first) != cls->name)
        return NULL;
    return find_own_field(cls, pool_member_name(cls, index), pool_member_descriptor(cls, index));
}

/* The first direct superinterface that has the field, itself or above it. */
static const struct class *interface_with_field(const struct class *cls, const struct symbol *name,
                                                const struct symbol *descriptor)
{
    for (uint32_t i = 0; i < cls->interface_count; i++) {
        const struct class *interface = cls->interfaces[i];
        bool has = find_own_field(interface, name, descriptor);
        for (uint32_t k = 0; !has && k < interface->implementation_count; k++)
            has = find_own_field(interface->implementations[k].interface, name, descriptor);
        if (has)
            return interface;
    }
    return NULL;
}

struct field *find_field(const struct class *cls, const struct symbol *name,
                         const struct symbol *descriptor)
{
    while (cls) {
        struct field *field = find_own_field(cls, name, descriptor);
        if (field)
            return field;
        const struct class *interface = interface_with_field(cls, name, descriptor);
        cls = interface ? interface : cls->super;
    }
    return NULL;
}

static struct method *find_inheritable(const struct class *cls, const struct symbol *name,
                                       const struct symbol *descriptor)
{
    struct method *method = find_own_method(cls, name, descriptor);
    return method && !(method->flags & (ACC_PRIVATE | ACC_STATIC)) ? method : NULL;
}

static bool is_most_specific(const struct class *cls, const struct method *method)
{
    for (uint32_t i = 0; i < cls->implementation_count; i++) {
        const struct class *other = cls->implementations[i].interface;
        if (class_implementation(other, method->owner) &&
            find_inheritable(other, method->name, method->descriptor))
            return false;
    }
    return true;
}

struct method *find_default_method(const struct class *cls, const struct symbol *name,
                                   const struct symbol *descriptor, bool *conflict)
{
    struct method *found = NULL;
    *conflict = false;
    for (uint32_t i = 0; i < cls->implementation_count; i++) {
        struct method *method =
            find_inheritable(cls->implementations[i].interface, name, descriptor);
        if (!method || !is_most_specific(cls, method))
            continue;
        if (!found || (found->flags & ACC_ABSTRACT))
            found = method;
        else if (!(method->flags & ACC_ABSTRACT))
            *conflict = true;
    }
    return found;
}

static struct method *require_body(struct thread *thread, const struct class *receiver,
                                   struct method *selected, const struct method *resolved)
{
    if (selected && !(selected->flags & ACC_ABSTRACT))
        return selected;
    throw_new(thread, ABSTRACT_METHOD,
              "Receiver class %s does not define or inherit an implementation of '%s'",
              java_name(receiver).text, java_signature(resolved).text);
    return NULL;
}

/* Looks through a class and its superclasses, and then among its interfaces' defaults. */
static struct method *select_by_name(struct thread *thread, const struct class *cls,
                                     const struct method *resolved)
{
    struct method *method = find_inheritable(cls, resolved->name, resolved->descriptor);
    bool conflict = false;
    for (const struct class *each = cls->super; each && !method; each = each->super)
        method = find_inheritable(each, resolved->name, resolved->descriptor);
    if (method && class_is_interface(cls) && !(method->flags & ACC_PUBLIC))
        method = NULL; /* Interfaces inherit only Object's public methods. */
    if (!method)
        method = find_default_method(cls, resolved->name, resolved->descriptor, &conflict);
    if (conflict) {
        throw_new(thread, INCOMPATIBLE_CHANGE, "Conflicting default methods in %s for '%s'",
                  java_name(cls).text, java_signature(resolved).text);
        return NULL;
    }
    method = require_body(thread, cls, method, resolved);
    return method && constrain_loaders(thread, method->owner->loader, resolved->owner->loader,
                                       method->descriptor)
               ? method
               : NULL;
}

static struct method *select_for_interface(struct thread *thread, struct class *receiver,
                                           struct method *resolved)
{
    struct implementation *implementation = class_implementation(receiver, resolved->owner);
    if (!implementation) {
        throw_new(thread, INCOMPATIBLE_CHANGE,
                  "Class %s does not implement the requested interface %s",
                  java_name(receiver).text, java_name(resolved->owner).text);
        return NULL;
    }
    if (resolved->flags & ACC_PRIVATE)
        return resolved;
    _Atomic(struct method *) *entry = &implementation->methods[resolved - resolved->owner->methods];
    struct method *method = *entry;
    if (method)
        return method;
    method = select_by_name(thread, receiver, resolved);
    if (method && !(method->flags & ACC_PUBLIC)) {
        throw_new(thread, ILLEGAL_ACCESS, "'%s' is not public", java_signature(method).text);
        return NULL;
    }
    if (method)
        *entry = method;
    return method;
}

struct method *method_select(struct thread *thread, struct class *receiver, struct method *resolved)
{
    if (class_is_interface(resolved->owner))
        return select_for_interface(thread, receiver, resolved);
    if (resolved->vtable_index < 0)
        return resolved;
    return require_body(thread, receiver, receiver->vtable[resolved->vtable_index], resolved);
}

struct method *method_select_special(struct thread *thread, struct class *from, struct class *named,
                                     struct method *resolved)
{
    if (resolved->name->text[0] == '<' || (resolved->flags & ACC_PRIVATE))
        return resolved;
    if (from->host)
        from = from->host;
    bool names_ancestor = !class_is_interface(named) && named != from && class_extends(from, named);
    return select_by_name(thread, names_ancestor ? from->super : named, resolved);
}
