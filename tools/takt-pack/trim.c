/* A class of the library without what was not reached, which would cost RAM once it is loaded.
 *
 * All but the constant pool is written twice: first only to learn which constants it uses. Those
 * keep their order, so an index never grows, and an instruction keeps its length. */
#include "tools/takt-pack/pack.h"
#include "vm/class/bytecode.h"

#include <stdlib.h>

#define CLASS_MAGIC UINT32_C(0xcafebabe)

enum { INNER_CLASS_BYTES = 8 };

struct trimmer {
    const struct reach *reach;
    const struct reached_class *reached;
    const struct class *cls;
    struct buffer *out;
    uint16_t *constants, *bootstraps; /* The new index plus one of each that is used, or 0. */
};

static void put(struct trimmer *t, uint64_t value, uint32_t bytes)
{
    while (bytes-- > 0)
        add_bytes(t->out, &(uint8_t){(uint8_t)(value >> 8 * bytes)}, 1);
}

static void patch(const struct trimmer *t, size_t at, size_t value, uint32_t bytes)
{
    while (bytes-- > 0)
        t->out->bytes[at++] = (uint8_t)(value >> 8 * bytes);
}

static uint32_t use_constant(struct trimmer *t, uint32_t index);

static void use_bootstrap(struct trimmer *t, uint32_t index)
{
    const struct bootstrap *bootstrap = &t->cls->bootstraps[index];
    t->bootstraps[index] = 1;
    use_constant(t, bootstrap->method_handle);
    for (uint32_t i = 0; i < bootstrap->argument_count; i++)
        use_constant(t, bootstrap->arguments[i]);
}

static bool is_dynamic(uint8_t tag)
{
    return tag == CONSTANT_DYNAMIC || tag == CONSTANT_INVOKE_DYNAMIC;
}

static bool has_one_operand(uint8_t tag)
{
    return tag == CONSTANT_CLASS || tag == CONSTANT_STRING || tag == CONSTANT_METHOD_TYPE;
}

/* Returns its new index, which is only right the second time round. */
static uint32_t use_constant(struct trimmer *t, uint32_t index)
{
    if (index == 0 || t->constants[index])
        return index ? t->constants[index] - 1U : 0;
    const struct constant *constant = &t->cls->pool[index];
    t->constants[index] = 1;
    if (constant->tag < CONSTANT_CLASS)
        return 0;
    if (is_dynamic(constant->tag))
        use_bootstrap(t, constant->first);
    else if (constant->tag != CONSTANT_METHOD_HANDLE)
        use_constant(t, constant->first);
    if (!has_one_operand(constant->tag))
        use_constant(t, constant->second);
    return 0;
}

static void put_constant(struct trimmer *t, uint32_t index)
{
    put(t, use_constant(t, index), 2);
}

/* The class's pool must have it. */
static void put_text(struct trimmer *t, const char *text)
{
    uint32_t index = 1;
    while (t->cls->pool[index].tag != CONSTANT_UTF8 || !symbol_is(pool_utf8(t->cls, index), text))
        index++;
    put_constant(t, index);
}

/* These return the place of a number that is filled in later. */

static size_t begin_list(struct trimmer *t)
{
    put(t, 0, 2);
    return t->out->size - 2;
}

static void count_item(const struct trimmer *t, size_t list)
{
    patch(t, list, read_u16(t->out->bytes + list) + 1U, 2);
}

static size_t begin_attribute(struct trimmer *t, size_t list, const char *name)
{
    count_item(t, list);
    put_text(t, name);
    put(t, 0, 4);
    return t->out->size - 4;
}

static void end_attribute(const struct trimmer *t, size_t start)
{
    patch(t, start, t->out->size - start - 4, 4);
}

static void put_index_attribute(struct trimmer *t, size_t list, const char *name, uint32_t index)
{
    size_t start = begin_attribute(t, list, name);
    put_constant(t, index);
    end_attribute(t, start);
}

static void put_bytecode(struct trimmer *t, struct span code)
{
    put(t, code.length, 4);
    size_t start = t->out->size;
    add_bytes(t->out, code.bytes, code.length);
    for (uint32_t offset = 0; offset < code.length; offset += bytecode_length(code, offset)) {
        uint32_t index = bytecode_constant(code.bytes + offset);
        if (index)
            patch(t, start + offset + 1, use_constant(t, index),
                  code.bytes[offset] == BC_LDC ? 1 : 2);
    }
}

/* It has no stack map, since the library is not verified. */
static void put_code(struct trimmer *t, size_t list, const struct method *method)
{
    size_t start = begin_attribute(t, list, "Code");
    put(t, method->max_stack, 2);
    put(t, method->max_locals, 2);
    put_bytecode(t, method->bytecode);
    put(t, method->handler_count, 2);
    for (uint32_t i = 0; i < method->handler_count; i++) {
        put(t, method->handlers[i].start, 2);
        put(t, method->handlers[i].end, 2);
        put(t, method->handlers[i].target, 2);
        put_constant(t, method->handlers[i].catch_type);
    }
    size_t inner_list = begin_list(t);
    struct span lines = attribute_find(t->cls, method->code_attributes, "LineNumberTable");
    if (lines.bytes) {
        size_t lines_start = begin_attribute(t, inner_list, "LineNumberTable");
        add_bytes(t->out, lines.bytes, lines.length);
        end_attribute(t, lines_start);
    }
    end_attribute(t, start);
}

/* An attribute that lists classes keeps those that were reached. */
static void put_classes(struct trimmer *t, size_t list, struct span table, const char *name)
{
    struct span body = attribute_find(t->cls, table, name);
    if (!body.bytes)
        return;
    size_t start = begin_attribute(t, list, name), items = begin_list(t);
    for (uint32_t at = 2; at < body.length; at += 2) {
        if (reach_has(t->reach, pool_text(t->cls, read_u16(body.bytes + at)))) {
            count_item(t, items);
            put_constant(t, read_u16(body.bytes + at));
        }
    }
    end_attribute(t, start);
}

/* Returns its list of attributes. */
static size_t begin_member(struct trimmer *t, size_t list, uint16_t flags,
                           const struct symbol *name, const struct symbol *descriptor)
{
    count_item(t, list);
    put(t, flags, 2);
    put_text(t, name->text);
    put_text(t, descriptor->text);
    return begin_list(t);
}

/* Every instance field stays, since the VM finds some by name. */
static void put_members(struct trimmer *t)
{
    size_t fields = begin_list(t);
    for (uint32_t i = 0; i < t->cls->field_count; i++) {
        const struct field *field = &t->cls->fields[i];
        if ((field->flags & ACC_STATIC) && !t->reached->fields[i])
            continue;
        size_t list = begin_member(t, fields, field->flags, field->name, field->descriptor);
        if (field->constant_value)
            put_index_attribute(t, list, "ConstantValue", field->constant_value);
    }
    size_t methods = begin_list(t);
    for (uint32_t i = 0; i < t->cls->method_count; i++) {
        const struct method *method = &t->cls->methods[i];
        if (!t->reached->methods[i])
            continue;
        size_t list = begin_member(t, methods, method->flags, method->name, method->descriptor);
        if (method->bytecode.bytes)
            put_code(t, list, method);
        if (class_is_interface(t->cls))
            put_classes(t, list, method->attributes, "Exceptions");
    }
}

static void put_bootstraps(struct trimmer *t, size_t list)
{
    size_t start = begin_attribute(t, list, "BootstrapMethods"), items = begin_list(t);
    for (uint32_t i = 0; i < t->cls->bootstrap_count; i++) {
        const struct bootstrap *bootstrap = &t->cls->bootstraps[i];
        if (!t->bootstraps[i])
            continue;
        count_item(t, items);
        put_constant(t, bootstrap->method_handle);
        put(t, bootstrap->argument_count, 2);
        for (uint32_t j = 0; j < bootstrap->argument_count; j++)
            put_constant(t, bootstrap->arguments[j]);
    }
    end_attribute(t, start);
}

/* Only the class's own entry, which gives it its simple name. */
static void put_inner_classes(struct trimmer *t, size_t list, struct span entries)
{
    for (uint32_t at = 2; at < entries.length; at += INNER_CLASS_BYTES) {
        const uint8_t *entry = entries.bytes + at;
        if (read_u16(entry) != t->cls->this_index)
            continue;
        size_t start = begin_attribute(t, list, "InnerClasses");
        put(t, 1, 2);
        for (uint32_t i = 0; i < INNER_CLASS_BYTES - 2; i += 2)
            put_constant(t, read_u16(entry + i));
        put(t, read_u16(entry + INNER_CLASS_BYTES - 2), 2);
        end_attribute(t, start);
    }
}

static void put_class_attributes(struct trimmer *t)
{
    static const char *const one_index[] = {"SourceFile", "NestHost", "Signature"};
    const struct class *cls = t->cls;
    size_t list = begin_list(t);
    for (size_t i = 0; i < COUNT_OF(one_index); i++) {
        struct span body = attribute_find(cls, cls->attributes, one_index[i]);
        if (body.bytes)
            put_index_attribute(t, list, one_index[i], read_u16(body.bytes));
    }
    put_classes(t, list, cls->attributes, "NestMembers");
    put_inner_classes(t, list, attribute_find(cls, cls->attributes, "InnerClasses"));
    if (cls->bootstrap_count > 0)
        put_bootstraps(t, list);
}

static void put_body(struct trimmer *t)
{
    put(t, t->cls->flags, 2);
    put_constant(t, t->cls->this_index);
    put_constant(t, t->cls->super_index);
    put(t, t->cls->interface_count, 2);
    for (uint32_t i = 0; i < t->cls->interface_count; i++)
        put_constant(t, t->cls->interface_indexes[i]);
    put_members(t);
    put_class_attributes(t);
}

static bool is_wide(uint8_t tag)
{
    return tag == CONSTANT_LONG || tag == CONSTANT_DOUBLE;
}

static void put_pool_entry(struct trimmer *t, const struct constant *constant)
{
    put(t, constant->tag, 1);
    if (constant->tag == CONSTANT_UTF8) {
        put(t, constant->utf8->length, 2);
        add_bytes(t->out, constant->utf8->text, constant->utf8->length);
        return;
    }
    if (constant->tag < CONSTANT_CLASS) {
        put(t, constant->bits, is_wide(constant->tag) ? 8 : 4);
        return;
    }
    if (is_dynamic(constant->tag))
        put(t, t->bootstraps[constant->first] - 1U, 2);
    else if (constant->tag == CONSTANT_METHOD_HANDLE)
        put(t, constant->first, 1);
    else
        put_constant(t, constant->first);
    if (!has_one_operand(constant->tag))
        put_constant(t, constant->second);
}

static void put_pool(struct trimmer *t)
{
    for (uint32_t i = 0, next = 0; i < t->cls->bootstrap_count; i++)
        if (t->bootstraps[i])
            t->bootstraps[i] = (uint16_t)++next;
    uint32_t count = 1;
    for (uint32_t i = 1; i < t->cls->pool_count; i++) {
        if (t->constants[i]) {
            t->constants[i] = (uint16_t)(count + 1);
            count += is_wide(t->cls->pool[i].tag) ? 2 : 1;
        }
    }
    put(t, count, 2);
    for (uint32_t i = 1; i < t->cls->pool_count; i++)
        if (t->constants[i])
            put_pool_entry(t, &t->cls->pool[i]);
}

void write_trimmed(const struct reach *reach, const struct reached_class *reached,
                   struct buffer *out)
{
    const struct class *cls = reached->cls;
    uint16_t *indexes =
        needed(calloc((size_t)cls->pool_count + cls->bootstrap_count, sizeof *indexes));
    struct trimmer t = {reach, reached, cls, out, indexes, indexes + cls->pool_count};
    put_body(&t);
    out->size = 0;
    put(&t, CLASS_MAGIC, 4);
    put(&t, cls->major_version, 4);
    put_pool(&t);
    put_body(&t);
    free(indexes);
}
