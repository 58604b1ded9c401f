#include "vm/dynamic/convert.h"

#include "vm/class/descriptor.h"
#include "vm/link/link.h"

#include <stdio.h>

enum { SHORT_TEXT_CAPACITY = 40 };

static const struct box {
    char primitive;
    const char *class_name;
    const char *unbox;
    const char *widens_to;
} boxes[] = {
    {'Z', "java/lang/Boolean", "booleanValue", "Z"},
    {'B', "java/lang/Byte", "byteValue", "BSIJFD"},
    {'S', "java/lang/Short", "shortValue", "SIJFD"},
    {'C', "java/lang/Character", "charValue", "CIJFD"},
    {'I', "java/lang/Integer", "intValue", "IJFD"},
    {'J', "java/lang/Long", "longValue", "JFD"},
    {'F', "java/lang/Float", "floatValue", "FD"},
    {'D', "java/lang/Double", "doubleValue", "D"},
};

static const struct box *box_for(char primitive)
{
    const struct box *box = boxes;
    while (box->primitive != primitive)
        box++;
    return box;
}

const char *box_class_name(char primitive)
{
    return box_for(primitive)->class_name;
}

/* NULL if the type is no box. */
static const struct box *box_named(const char *type)
{
    for (size_t i = 0; *type == 'L' && i < COUNT_OF(boxes); i++) {
        size_t length = strlen(boxes[i].class_name);
        if (strncmp(type + 1, boxes[i].class_name, length) == 0 && type[length + 1] == ';')
            return &boxes[i];
    }
    return NULL;
}

static int type_length(const char *type)
{
    return (int)(descriptor_skip(type) - type);
}

bool same_type(const char *first, const char *second)
{
    return strncmp(first, second, (size_t)type_length(first)) == 0;
}

static bool emit_widening(struct builder *builder, char from, char to)
{
    if (!strchr(box_for(from)->widens_to, to))
        return false;
    if (from == to)
        return true;
    if (from == 'F')
        emit(builder, BC_F2D);
    else if (from == 'J')
        emit(builder, to == 'F' ? BC_L2F : BC_L2D);
    else if (to == 'J')
        emit(builder, BC_I2L);
    else if (to == 'F' || to == 'D')
        emit(builder, to == 'F' ? BC_I2F : BC_I2D);
    return true;
}

static void emit_unbox_call(struct builder *builder, const char *class_name, const struct box *box)
{
    const char descriptor[] = {'(', ')', box->primitive, '\0'};
    emit_call(builder, BC_INVOKEVIRTUAL, class_name, box->unbox, descriptor);
}

static bool emit_unboxing(struct builder *builder, const char *from, char to)
{
    const struct box *box = box_named(from);
    if (box) {
        emit_unbox_call(builder, box->class_name, box);
        return emit_widening(builder, box->primitive, to);
    }
    /* The erasure of a type variable: which box it is shows only at run time. */
    box = box_for(to);
    const char *class_name = to == 'Z' || to == 'C' ? box->class_name : "java/lang/Number";
    emit_with(builder, BC_CHECKCAST, add_class(builder, class_name));
    emit_unbox_call(builder, class_name, box);
    return true;
}

/* A cast that cannot fail would cost time, and might name a class that the caller may not. */
static bool emit_cast(struct site *site, const char *from, const struct class *to)
{
    const struct class *source = class_for_descriptor(site->thread, site->caller->loader, from);
    if (source && !class_is_assignable(source, to))
        emit_with(&site->builder, BC_CHECKCAST, add_class(&site->builder, to->name->text));
    return source != NULL;
}

static bool emit_reference_conversion(struct site *site, const char *from, const char *to)
{
    if (same_type(to, "Ljava/lang/Object;"))
        return true;
    const struct class *target = class_for_descriptor(site->thread, site->caller->loader, to);
    return target && emit_cast(site, from, target);
}

static bool reject_conversion(struct site *site, const char *from, const char *to)
{
    return site_reject(site, "%.*s cannot be converted to %.*s", type_length(from), from,
                       type_length(to), to);
}

static bool emit_boxing(struct site *site, const char *from, const char *to)
{
    const struct box *box = box_named(to);
    if (!box)
        box = box_for(*from);
    if (!emit_widening(&site->builder, *from, box->primitive))
        return reject_conversion(site, from, to);
    char descriptor[SHORT_TEXT_CAPACITY];
    (void)snprintf(descriptor, sizeof descriptor, "(%c)L%s;", box->primitive, box->class_name);
    emit_call(&site->builder, BC_INVOKESTATIC, box->class_name, "valueOf", descriptor);
    return emit_reference_conversion(site, descriptor_result(descriptor), to);
}

bool emit_conversion(struct site *site, const char *from, const char *to)
{
    if (same_type(from, to))
        return true;
    if (*from == 'V' || *to == 'V')
        return reject_conversion(site, from, to);
    if (descriptor_is_reference(*to))
        return descriptor_is_reference(*from) ? emit_reference_conversion(site, from, to)
                                              : emit_boxing(site, from, to);
    bool possible = descriptor_is_reference(*from) ? emit_unboxing(&site->builder, from, *to)
                                                   : emit_widening(&site->builder, *from, *to);
    return possible || reject_conversion(site, from, to);
}

bool emit_receiver_conversion(struct site *site, const char *from, uint32_t class_constant)
{
    if (!descriptor_is_reference(*from))
        return site_reject(site, "the receiver is a primitive");
    const struct class *target = resolve_class(site->thread, site->caller, class_constant);
    return target && emit_cast(site, from, target);
}
