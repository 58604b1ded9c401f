/* The natives of java.lang.Class and takt.internal.Classes. */
#include "vm/native/class_file.h"
#include "vm/native/mirror.h"

#include <inttypes.h>
#include <stdio.h>

enum { HIDDEN_SUFFIX_CAPACITY = 24 };

static struct class *receiver(struct thread *thread, const slot *args)
{
    return class_of_mirror(thread, slot_ref(args[0]));
}

static slot primitive(struct thread *thread, const slot *args)
{
    return class_result(thread, primitive_class(thread->vm, (char)slot_int(args[0])));
}

/* The name is a constant: interned, as programs expect, and never denied. */
static slot make_name(struct thread *thread, const slot *args)
{
    const struct class *cls = receiver(thread, args);
    size_t length = cls->name->length;
    char *text = vm_alloc(thread->vm, length + HIDDEN_SUFFIX_CAPACITY);
    if (!text)
        return throw_no_memory(thread);
    for (size_t i = 0; i < length; i++)
        text[i] = (char)(cls->name->text[i] == '/' ? '.' : cls->name->text[i]);
    if (cls->host && !cls->element)
        length +=
            (size_t)snprintf(text + length, HIDDEN_SUFFIX_CAPACITY, "/0x%016" PRIx32, cls->id);
    struct symbol *name = symbol_intern(&thread->vm->symbols, text, length);
    vm_free(thread->vm, text);
    return name ? ref_slot(string_literal(thread, name)) : throw_no_memory(thread);
}

static slot is_instance(struct thread *thread, const slot *args)
{
    gc_ref object = slot_ref(args[1]);
    return object && class_is_assignable(class_of(thread, object), receiver(thread, args));
}

static slot is_assignable_from(struct thread *thread, const slot *args)
{
    const struct class *to = receiver(thread, args);
    const struct class *from = class_argument(thread, args[1]);
    return from && class_is_assignable(from, to);
}

static slot is_interface(struct thread *thread, const slot *args)
{
    return class_is_interface(receiver(thread, args));
}

static slot is_array(struct thread *thread, const slot *args)
{
    return receiver(thread, args)->element != NULL;
}

static slot is_primitive(struct thread *thread, const slot *args)
{
    return receiver(thread, args)->primitive != 0;
}

static slot is_hidden(struct thread *thread, const slot *args)
{
    const struct class *cls = receiver(thread, args);
    return cls->host && !cls->element;
}

static slot get_superclass(struct thread *thread, const slot *args)
{
    const struct class *cls = receiver(thread, args);
    return is_interface(thread, args) ? 0 : class_result(thread, cls->super);
}

static slot get_component_type(struct thread *thread, const slot *args)
{
    return class_result(thread, receiver(thread, args)->element);
}

static slot get_interfaces(struct thread *thread, const slot *args)
{
    const struct class *cls = receiver(thread, args);
    uint32_t count = cls->interface_count;
    gc_ref array = class_array_new(thread, count);
    for (uint32_t i = 0; array && i < count; i++) {
        if (!class_array_set(thread, array, i, cls->interfaces[i]))
            return 0;
    }
    return ref_slot(array);
}

static slot get_nest_host(struct thread *thread, const slot *args)
{
    return class_result(thread, class_nest_host(thread, receiver(thread, args)));
}

static slot array_type(struct thread *thread, const slot *args)
{
    return class_result(thread, array_class_of(thread, receiver(thread, args)));
}

static slot flags(struct thread *thread, const slot *args)
{
    const struct class *cls = class_argument(thread, args[0]);
    return cls ? cls->flags : 0;
}

static slot primitive_kind(struct thread *thread, const slot *args)
{
    const struct class *cls = class_argument(thread, args[0]);
    return cls ? int_slot(cls->primitive) : 0;
}

static slot is_library(struct thread *thread, const slot *args)
{
    const struct class *cls = class_argument(thread, args[0]);
    return cls && cls->loader == &thread->vm->library_loader;
}

static slot class_loader(struct thread *thread, const slot *args)
{
    const struct class *cls = class_argument(thread, args[0]);
    return cls ? ref_slot(loader_object(thread, cls->loader)) : 0;
}

static slot host(struct thread *thread, const slot *args)
{
    const struct class *cls = class_argument(thread, args[0]);
    return cls ? class_result(thread, cls->host) : 0;
}

static slot in_same_package(struct thread *thread, const slot *args)
{
    const struct class *first = class_argument(thread, args[0]);
    const struct class *second = first ? class_argument(thread, args[1]) : NULL;
    return second && same_package(first, second);
}

static slot initialise(struct thread *thread, const slot *args)
{
    struct class *cls = class_argument(thread, args[0]);
    if (cls && !cls->element && !cls->primitive)
        class_initialise(thread, cls);
    return 0;
}

static slot assertions_enabled(struct thread *thread, const slot *args)
{
    (void)args;
    return thread->vm->config.assertions;
}

#define CLASS "java/lang/Class"
#define CLASSES "takt/internal/Classes"

const struct native class_natives[] = {
    {CLASS, "primitive", NULL, primitive},
    {CLASS, "makeName", NULL, make_name},
    {CLASS, "isInstance", NULL, is_instance},
    {CLASS, "isAssignableFrom", NULL, is_assignable_from},
    {CLASS, "isInterface", NULL, is_interface},
    {CLASS, "isArray", NULL, is_array},
    {CLASS, "isPrimitive", NULL, is_primitive},
    {CLASS, "isHidden", NULL, is_hidden},
    {CLASS, "getSuperclass", NULL, get_superclass},
    {CLASS, "getComponentType", NULL, get_component_type},
    {CLASS, "getInterfaces", NULL, get_interfaces},
    {CLASS, "getNestHost", NULL, get_nest_host},
    {CLASS, "arrayType", NULL, array_type},
    {CLASSES, "flags", NULL, flags},
    {CLASSES, "primitiveKind", NULL, primitive_kind},
    {CLASSES, "isLibrary", NULL, is_library},
    {CLASSES, "loaderObject", NULL, class_loader},
    {CLASSES, "host", NULL, host},
    {CLASSES, "inSamePackage", NULL, in_same_package},
    {CLASSES, "initialise", NULL, initialise},
    {CLASSES, "assertionsEnabled", NULL, assertions_enabled},
    {CLASSES, "memberCount", NULL, classes_member_count},
    {CLASSES, "findMember", NULL, classes_find_member},
    {CLASSES, "memberName", NULL, classes_member_name},
    {CLASSES, "memberDescriptor", NULL, classes_member_descriptor},
    {CLASSES, "memberFlags", NULL, classes_member_flags},
    {CLASSES, "memberTypes", NULL, classes_member_types},
    {CLASSES, "attribute", NULL, classes_attribute},
    {CLASSES, "innerEntry", NULL, classes_inner_entry},
    {CLASSES, "constantTag", NULL, classes_constant_tag},
    {CLASSES, "constantText", NULL, classes_constant_text},
    {CLASSES, "constantBits", NULL, classes_constant_bits},
    {0},
};
