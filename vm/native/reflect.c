/* The natives of takt.internal.Members and java.lang.reflect.Array. Java code has checked access,
 * receivers and the values stored in fields. */
#include "vm/class/descriptor.h"
#include "vm/interp/call.h"
#include "vm/native/concat.h"
#include "vm/native/mirror.h"

enum {
    MAX_ARGUMENTS = 255,
    MAX_DIMENSIONS = 255,
    MAX_KEPT_ARGUMENTS = 16, /* Members.SHARED_ARGUMENTS: a longer array is a private copy. */
};

enum call_kind { CALL_EXACT, CALL_VIRTUAL, CALL_CONSTRUCT };

static slot reflect_member(struct thread *thread, const slot *args)
{
    struct class *kind = class_of_mirror(thread, slot_ref(args[0]));
    if (!class_initialise(thread, kind))
        return 0;
    gc_ref member = object_new(thread, kind);
    slot arguments[] = {ref_slot(member), args[1], args[2]};
    if (member)
        call_method(thread, class_method(kind, "<init>", "(Ljava/lang/Class;I)V"), arguments, NULL);
    return ref_slot(member);
}

/* NULL if it is static and its class cannot be initialised. */
static const struct field *field_argument(struct thread *thread, const slot *args)
{
    struct class *owner = class_of_mirror(thread, slot_ref(args[0]));
    const struct field *field = &owner->fields[slot_int(args[1])];
    return (field->flags & ACC_STATIC) && !class_initialise(thread, owner) ? NULL : field;
}

static slot get_field(struct thread *thread, const slot *args)
{
    const struct field *field = field_argument(thread, args);
    return field ? field_get(thread, field, slot_ref(args[2])) : 0;
}

static slot set_field(struct thread *thread, const slot *args)
{
    const struct field *field = field_argument(thread, args);
    if (field) {
        bool wide = descriptor_is_wide(field->descriptor->text[0]);
        field_set(thread, field, slot_ref(args[2]), wide ? args[3] : (uint32_t)args[3]);
    }
    return 0;
}

/* Java code has checked the argument once, but another thread may have changed the array since. */
static bool take_argument(struct thread *thread, gc_ref argument, const struct class *type,
                          slot *value)
{
    if (!type->primitive) {
        *value = ref_slot(argument);
        return !argument || class_is_assignable(class_of(thread, argument), type);
    }
    const char descriptor[] = {type->primitive, '\0'};
    const struct field *field =
        argument ? class_field(class_of(thread, argument), "value", descriptor) : NULL;
    if (!field || (field->flags & ACC_STATIC))
        return false;
    *value = field_get(thread, field, argument);
    return true;
}

static bool take_arguments(struct thread *thread, gc_ref types, gc_ref arguments, slot *values)
{
    uint32_t count = array_length(thread, types) - 1;
    for (uint32_t i = 0; i < count; i++) {
        gc_ref argument = array_ref(thread, arguments, i);
        if (count <= MAX_KEPT_ARGUMENTS)
            keep(thread, argument);
        const struct class *type = class_of_mirror(thread, array_ref(thread, types, i));
        if (!take_argument(thread, argument, type, &values[i]))
            return throw_new(thread, "java/lang/IllegalArgumentException",
                             "argument type mismatch");
    }
    return true;
}

static slot call(struct thread *thread, const slot *args)
{
    struct class *owner = class_of_mirror(thread, slot_ref(args[0]));
    struct method *method = &owner->methods[slot_int(args[1]) - PLACE_METHODS];
    enum call_kind kind = (enum call_kind)slot_int(args[2]);
    gc_ref receiver = slot_ref(args[3]);
    bool is_static = method->flags & ACC_STATIC;
    if (kind == CALL_CONSTRUCT) {
        receiver = object_new(thread, owner);
        if (!receiver)
            return 0;
    } else if (kind == CALL_VIRTUAL && !is_static && !(method->flags & ACC_PRIVATE)) {
        method = method_select(thread, class_of(thread, receiver), method);
        if (!method)
            return 0;
    }
    slot values[MAX_ARGUMENTS + 1];
    values[0] = ref_slot(receiver);
    slot result = 0;
    if (!take_arguments(thread, slot_ref(args[4]), slot_ref(args[5]), values + 1) ||
        !call_method(thread, method, is_static ? values + 1 : values, &result))
        return 0;
    if (kind == CALL_CONSTRUCT)
        return ref_slot(receiver);
    return *descriptor_result(method->descriptor->text) == 'V' ? 0 : result;
}

static slot get_length(struct thread *thread, const slot *args)
{
    gc_ref array = slot_ref(args[0]);
    if (!array)
        return throw_null_pointer(thread);
    if (!class_of(thread, array)->element)
        return throw_new(thread, "java/lang/IllegalArgumentException", "Argument is not an array");
    return array_length(thread, array);
}

static struct class *array_class_argument(struct thread *thread, slot element, uint32_t dimensions)
{
    struct class *cls = class_argument(thread, element);
    if (cls && dimensions == 0) {
        throw_new(thread, "java/lang/IllegalArgumentException", NULL);
        return NULL;
    }
    for (uint32_t i = 0; cls && i < dimensions; i++)
        cls = array_class_of(thread, cls);
    return cls;
}

static bool check_length(struct thread *thread, int32_t length)
{
    return length >= 0 || throw_new(thread, "java/lang/NegativeArraySizeException", "%d", length);
}

static slot new_array(struct thread *thread, const slot *args)
{
    struct class *cls = array_class_argument(thread, args[0], 1);
    int32_t length = slot_int(args[1]);
    return cls && check_length(thread, length) ? ref_slot(array_new(thread, cls, length)) : 0;
}

static slot new_multi_array(struct thread *thread, const slot *args)
{
    gc_ref dimensions = slot_ref(args[1]);
    if (!dimensions)
        return throw_null_pointer(thread);
    uint32_t count = array_length(thread, dimensions);
    struct class *cls = array_class_argument(thread, args[0], count);
    if (!cls)
        return 0;
    int32_t lengths[MAX_DIMENSIONS];
    memcpy(lengths, array_elements(thread, dimensions), count * sizeof lengths[0]);
    for (uint32_t i = 0; i < count; i++) {
        if (!check_length(thread, lengths[i]))
            return 0;
    }
    return ref_slot(multi_array_new(thread, cls, lengths, count));
}

static slot allocate(struct thread *thread, const slot *args)
{
    struct class *cls = class_of_mirror(thread, slot_ref(args[0]));
    if (cls->flags & (ACC_ABSTRACT | ACC_INTERFACE))
        return throw_new(thread, "java/lang/InstantiationException", "%s", java_name(cls).text);
    return class_initialise(thread, cls) ? ref_slot(object_new(thread, cls)) : 0;
}

#define MEMBERS "takt/internal/Members"
#define ARRAY "java/lang/reflect/Array"

const struct native reflect_natives[] = {
    {MEMBERS, "reflect", NULL, reflect_member},
    {MEMBERS, "getReference", NULL, get_field},
    {MEMBERS, "getBits", NULL, get_field},
    {MEMBERS, "setReference", NULL, set_field},
    {MEMBERS, "setBits", NULL, set_field},
    {MEMBERS, "allocate", NULL, allocate},
    {MEMBERS, "callForReference", NULL, call},
    {MEMBERS, "callForBits", NULL, call},
    {ARRAY, "getLength", NULL, get_length},
    {ARRAY, "newInstance", "(Ljava/lang/Class;I)Ljava/lang/Object;", new_array},
    {ARRAY, "newInstance", "(Ljava/lang/Class;[I)Ljava/lang/Object;", new_multi_array},
    {CONCAT_CLASS, "joinFew", NULL, concat_join_few},
    {CONCAT_CLASS, "joinMany", NULL, concat_join_many},
    {0},
};
