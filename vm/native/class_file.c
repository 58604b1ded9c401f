#include "vm/native/class_file.h"

#include "vm/class/bytecode.h"
#include "vm/class/descriptor.h"
#include "vm/class/parse.h"
#include "vm/native/mirror.h"

enum { FIRST_RECORD_VERSION = 60, ATTRIBUTE_NAME_CAPACITY = 48, COPY_STEP = 16384 };

/* A field, a method or a record component. */
struct member {
    struct class *owner;
    struct symbol *name, *descriptor;
    struct span attributes;
    uint16_t flags;
};

/* In older files the parser ignores the attribute, so its contents could be anything. */
static const uint8_t *record_attribute(const struct class *cls)
{
    if (cls->major_version < FIRST_RECORD_VERSION)
        return NULL;
    return attribute_find(cls, cls->attributes, "Record").bytes;
}

static uint32_t attribute_table_length(const uint8_t *table)
{
    uint32_t length = 2;
    for (uint32_t left = read_u16(table); left > 0; left--)
        length += 6 + (uint32_t)read_s32(table + length + 2);
    return length;
}

static int32_t count_members(const struct class *cls, int32_t first_place)
{
    if (first_place == PLACE_FIELDS)
        return cls->field_count;
    if (first_place == PLACE_METHODS)
        return cls->method_count;
    const uint8_t *record = record_attribute(cls);
    return record ? read_u16(record) : -1;
}

static struct member member_at(struct class *cls, int32_t place)
{
    if (place < PLACE_METHODS) {
        const struct field *field = &cls->fields[place];
        return (struct member){cls, field->name, field->descriptor, field->attributes,
                               field->flags};
    }
    if (place < PLACE_COMPONENTS) {
        const struct method *method = &cls->methods[place - PLACE_METHODS];
        return (struct member){cls, method->name, method->descriptor, method->attributes,
                               method->flags};
    }
    const uint8_t *entry = record_attribute(cls) + 2;
    for (int32_t skipped = PLACE_COMPONENTS; skipped < place; skipped++)
        entry += 4 + attribute_table_length(entry + 4);
    struct span attributes = {entry + 4, attribute_table_length(entry + 4)};
    return (struct member){cls, pool_utf8(cls, read_u16(entry)),
                           pool_utf8(cls, read_u16(entry + 2)), attributes, 0};
}

/* For natives whose first arguments are a class and a place that the library got from the VM. */
static struct member member_argument(struct thread *thread, const slot *args)
{
    return member_at(class_of_mirror(thread, slot_ref(args[0])), slot_int(args[1]));
}

slot classes_member_count(struct thread *thread, const slot *args)
{
    const struct class *cls = class_argument(thread, args[0]);
    return cls ? int_slot(count_members(cls, slot_int(args[1]))) : 0;
}

slot classes_find_member(struct thread *thread, const slot *args)
{
    struct class *cls = class_argument(thread, args[0]);
    if (!cls)
        return 0;
    if (!slot_ref(args[2]))
        return throw_null_pointer(thread);
    const struct symbol *name = string_symbol(thread, slot_ref(args[2]), false, false);
    int32_t from = slot_int(args[1]);
    int32_t end = from < PLACE_METHODS ? cls->field_count : PLACE_METHODS + cls->method_count;
    for (int32_t place = from; place < end; place++) {
        if (member_at(cls, place).name == name)
            return int_slot(place);
    }
    return int_slot(-1);
}

slot classes_member_name(struct thread *thread, const slot *args)
{
    return ref_slot(string_literal(thread, member_argument(thread, args).name));
}

slot classes_member_descriptor(struct thread *thread, const slot *args)
{
    return ref_slot(string_new(thread, member_argument(thread, args).descriptor->text));
}

slot classes_member_flags(struct thread *thread, const slot *args)
{
    struct member member = member_argument(thread, args);
    enum { CONSTRUCTOR = 0x10000, INITIALISER = 0x20000 };
    int32_t flags = member.flags;
    if (slot_int(args[1]) >= PLACE_METHODS && member.name->text[0] == '<')
        flags |= symbol_is(member.name, "<init>") ? CONSTRUCTOR : INITIALISER;
    return int_slot(flags);
}

/* Steps over the brackets of a method descriptor. */
static const char *next_type(const char *text)
{
    if (*text == '(')
        text++;
    return *text == ')' ? text + 1 : text;
}

slot classes_member_types(struct thread *thread, const slot *args)
{
    struct member member = member_argument(thread, args);
    const char *type = next_type(member.descriptor->text);
    uint32_t count = 0;
    for (const char *rest = type; *rest; rest = next_type(descriptor_skip(rest)))
        count++;
    gc_ref types = class_array_new(thread, count);
    for (uint32_t i = 0; types && i < count; i++) {
        struct class *cls = class_for_descriptor(thread, member.owner->loader, type);
        if (!class_array_set(thread, types, i, cls))
            return 0;
        type = next_type(descriptor_skip(type));
    }
    return ref_slot(types);
}

slot classes_attribute(struct thread *thread, const slot *args)
{
    struct class *cls = class_argument(thread, args[0]);
    if (!cls || cls->element || cls->primitive)
        return 0;
    char name[ATTRIBUTE_NAME_CAPACITY];
    string_encode(thread, slot_ref(args[2]), MODIFIED_UTF8, name, sizeof name);
    int32_t place = slot_int(args[1]);
    struct span table = place == PLACE_CLASS ? cls->attributes : member_at(cls, place).attributes;
    struct span body = attribute_find(cls, table, name);
    if (!body.bytes)
        return 0;
    gc_ref array = primitive_array_new(thread, 'B', (int32_t)body.length);
    for (uint32_t done = 0; array && done < body.length; done += COPY_STEP) {
        uint32_t left = body.length - done;
        memcpy((uint8_t *)array_writable(thread, array) + done, body.bytes + done,
               left < COPY_STEP ? left : COPY_STEP);
        thread_poll(thread);
    }
    return ref_slot(array);
}

static uint8_t tag_at(const struct class *cls, uint32_t index)
{
    return index < cls->pool_count ? cls->pool[index].tag : CONSTANT_UNUSABLE;
}

slot classes_inner_entry(struct thread *thread, const slot *args)
{
    const struct class *cls = class_argument(thread, args[0]);
    if (!cls || cls->element || cls->primitive)
        return 0;
    struct span table = attribute_find(cls, cls->attributes, "InnerClasses");
    for (uint32_t offset = 2; offset + 8 <= table.length; offset += 8) {
        const uint8_t *entry = table.bytes + offset;
        uint16_t inner = read_u16(entry);
        if (tag_at(cls, inner) == CONSTANT_CLASS && pool_text(cls, inner) == cls->name)
            return (slot)(uint32_t)read_s32(entry) << 32 | (uint32_t)read_s32(entry + 4);
    }
    return 0;
}

slot classes_constant_tag(struct thread *thread, const slot *args)
{
    const struct class *cls = class_argument(thread, args[0]);
    return cls ? tag_at(cls, (uint32_t)slot_int(args[1])) : 0;
}

slot classes_constant_text(struct thread *thread, const slot *args)
{
    const struct class *cls = class_of_mirror(thread, slot_ref(args[0]));
    return ref_slot(string_new(thread, pool_utf8(cls, (uint32_t)slot_int(args[1]))->text));
}

slot classes_constant_bits(struct thread *thread, const slot *args)
{
    const struct class *cls = class_of_mirror(thread, slot_ref(args[0]));
    const struct constant *constant = &cls->pool[slot_int(args[1])];
    if (constant->tag <= CONSTANT_DOUBLE)
        return constant->bits;
    return (slot)constant->second << 16 | constant->first;
}
