/* Turning a class's symbolic references into classes, fields and methods (JVMS 5.4.3). */
#include "vm/link/internal.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/text.h"

struct class *resolve_class(struct thread *thread, struct class *from, uint32_t index)
{
    struct constant *constant = &from->pool[index];
    struct class *cls = constant->resolved;
    if (cls)
        return cls;
    struct symbol *name = pool_text(from, index);
    if (constant->absent) {
        throw_new(thread, "java/lang/ClassNotFoundException", "%s",
                  java_class_name(name->text).text);
        throw_wrapped(thread, NO_CLASS, "%s", name->text);
        return NULL;
    }
    /* The VM's own code for a hidden class must get the VM's helpers, whatever the loader. */
    bool helper = from->host && is_internal(name);
    struct loader *loader = helper ? &thread->vm->library_loader : from->loader;
    cls = name == from->name ? from : class_load(thread, loader, name);
    if (!cls) {
        if (exception_is(thread, NO_CLASS))
            constant->absent = true;
        return NULL;
    }
    if (!class_is_accessible(cls, from)) {
        throw_new(thread, ILLEGAL_ACCESS, "failed to access class %s from class %s",
                  java_name(cls).text, java_name(from).text);
        return NULL;
    }
    constant->resolved = cls;
    return cls;
}

static const char *visibility(uint16_t flags)
{
    return flags & ACC_PRIVATE ? "private " : flags & ACC_PROTECTED ? "protected " : "";
}

static bool check_field(struct thread *thread, struct class *from, struct class *named,
                        const struct field *field)
{
    if (!member_is_accessible(thread, from, named, field->owner, field->flags))
        return throw_new(thread, ILLEGAL_ACCESS, "class %s tried to access %sfield %s.%s",
                         java_name(from).text, visibility(field->flags),
                         java_name(field->owner).text, field->name->text);
    return constrain_loaders(thread, from->loader, field->owner->loader, field->descriptor);
}

struct field *resolve_field(struct thread *thread, struct class *from, uint32_t index)
{
    struct constant *constant = &from->pool[index];
    struct field *field = constant->resolved;
    if (field)
        return field;
    struct class *named = resolve_class(thread, from, constant->first);
    if (!named)
        return NULL;
    struct symbol *name = pool_member_name(from, index);
    field = find_field(named, name, pool_member_descriptor(from, index));
    if (!field)
        throw_new(thread, "java/lang/NoSuchFieldError", "%s", name->text);
    if (!field || !check_field(thread, from, named, field))
        return NULL;
    constant->resolved = field;
    return field;
}

static struct method *find_method(const struct class *named, const struct symbol *name,
                                  const struct symbol *descriptor)
{
    struct method *method = find_own_method(named, name, descriptor);
    if (method || name->text[0] == '<')
        return method;
    for (const struct class *each = named->super; each && !method; each = each->super)
        method = find_own_method(each, name, descriptor);
    if (method &&
        (!class_is_interface(named) || (method->flags & (ACC_PUBLIC | ACC_STATIC)) == ACC_PUBLIC))
        return method;
    bool conflict;
    return find_default_method(named, name, descriptor, &conflict);
}

static bool check_method(struct thread *thread, struct class *from, struct class *named,
                         const struct method *method)
{
    bool clones_array = named->element && symbol_is(method->name, "clone");
    if (!clones_array && !member_is_accessible(thread, from, named, method->owner, method->flags))
        return throw_new(thread, ILLEGAL_ACCESS, "class %s tried to access %smethod '%s'",
                         java_name(from).text, visibility(method->flags),
                         java_signature(method).text);
    return constrain_loaders(thread, from->loader, method->owner->loader, method->descriptor);
}

struct method *resolve_method(struct thread *thread, struct class *from, uint32_t index)
{
    struct constant *constant = &from->pool[index];
    struct method *method = constant->resolved;
    if (method)
        return method;
    struct class *named = resolve_class(thread, from, constant->first);
    if (!named)
        return NULL;
    if (class_is_interface(named) != (constant->tag == CONSTANT_INTERFACE_METHOD)) {
        throw_new(thread, INCOMPATIBLE_CHANGE, "Found %s %s, but %s was expected",
                  class_is_interface(named) ? "interface" : "class", java_name(named).text,
                  class_is_interface(named) ? "class" : "interface");
        return NULL;
    }
    struct symbol *name = pool_member_name(from, index);
    struct symbol *descriptor = pool_member_descriptor(from, index);
    method = find_method(named, name, descriptor);
    if (!method)
        throw_new(thread, "java/lang/NoSuchMethodError", "'%s'",
                  java_method_name(named->name->text, name->text, descriptor->text).text);
    if (!method || !check_method(thread, from, named, method))
        return NULL;
    constant->resolved = method;
    return method;
}
