#include "vm/dynamic/builder.h"

#include "vm/class/descriptor.h"
#include "vm/link/link.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/text.h"

#include <inttypes.h>
#include <stdio.h>

enum { CLASS_VERSION = 49, FIRST_CAPACITY = 256, MAX_SECTION_BYTES = 1 << 26 };

static bool failed(const struct builder *builder)
{
    return builder->no_memory || builder->too_large;
}

static void put(struct builder *builder, struct buffer *buffer, const void *bytes, size_t count)
{
    if (buffer->length + count > MAX_SECTION_BYTES)
        builder->too_large = true;
    if (failed(builder) || count == 0)
        return;
    uint32_t needed = buffer->length + (uint32_t)count;
    if (!buffer->bytes || needed > buffer->capacity) {
        uint32_t capacity = FIRST_CAPACITY + 2 * needed;
        uint8_t *larger = vm_alloc(builder->thread->vm, capacity);
        if (!larger) {
            builder->no_memory = true;
            return;
        }
        if (buffer->bytes)
            memcpy(larger, buffer->bytes, buffer->length);
        vm_free(builder->thread->vm, buffer->bytes);
        buffer->bytes = larger;
        buffer->capacity = capacity;
    }
    memcpy(buffer->bytes + buffer->length, bytes, count);
    buffer->length = needed;
}

/* Big-endian, in `width` bytes. */
static void put_number(struct builder *builder, struct buffer *buffer, uint64_t value,
                       uint32_t width)
{
    uint8_t bytes[sizeof value];
    if (width < sizeof value && value >> (8 * width) != 0)
        builder->too_large = true;
    for (uint32_t i = 0; i < width; i++)
        bytes[i] = (uint8_t)(value >> (8 * (width - 1 - i)));
    put(builder, buffer, bytes, width);
}

static void put16(struct builder *builder, struct buffer *buffer, uint64_t value)
{
    put_number(builder, buffer, value, 2);
}

/* The constant pool */

static uint32_t constant_bytes(const uint8_t *entry)
{
    switch (entry[0]) {
    case CONSTANT_UTF8:
        return 3U + read_u16(entry + 1);
    case CONSTANT_CLASS:
    case CONSTANT_STRING:
        return 3;
    case CONSTANT_LONG:
    case CONSTANT_DOUBLE:
        return 9;
    default:
        return 5;
    }
}

static uint32_t constant_width(const uint8_t *entry)
{
    return entry[0] == CONSTANT_LONG || entry[0] == CONSTANT_DOUBLE ? 2 : 1;
}

static uint32_t begin_constant(struct builder *builder, enum constant_tag tag)
{
    uint32_t start = builder->pool.content.length;
    put_number(builder, &builder->pool.content, tag, 1);
    return start;
}

/* Takes the new constant back if the pool already has an equal one. */
static uint16_t end_constant(struct builder *builder, uint32_t start)
{
    if (failed(builder))
        return 0;
    struct buffer *pool = &builder->pool.content;
    const uint8_t *added = pool->bytes + start;
    uint32_t length = pool->length - start;
    uint32_t index = 1;
    for (const uint8_t *entry = pool->bytes; entry < added; entry += constant_bytes(entry)) {
        if (constant_bytes(entry) == length && memcmp(entry, added, length) == 0) {
            pool->length = start;
            return (uint16_t)index;
        }
        index += constant_width(entry);
    }
    builder->pool.count = index + constant_width(added);
    if (builder->pool.count > UINT16_MAX)
        builder->too_large = true;
    thread_poll(builder->thread);
    return (uint16_t)index;
}

static uint16_t add_operands(struct builder *builder, enum constant_tag tag, uint64_t operands,
                             uint32_t width)
{
    uint32_t start = begin_constant(builder, tag);
    put_number(builder, &builder->pool.content, operands, width);
    return end_constant(builder, start);
}

static uint16_t add_joined_utf8(struct builder *builder, const char *text, size_t length,
                                const char *suffix)
{
    uint32_t start = begin_constant(builder, CONSTANT_UTF8);
    put16(builder, &builder->pool.content, length + strlen(suffix));
    put(builder, &builder->pool.content, text, length);
    put(builder, &builder->pool.content, suffix, strlen(suffix));
    return end_constant(builder, start);
}

uint16_t add_utf8(struct builder *builder, const char *text, size_t length)
{
    return add_joined_utf8(builder, text, length, "");
}

uint16_t add_text(struct builder *builder, const char *text)
{
    return add_utf8(builder, text, strlen(text));
}

uint16_t add_string(struct builder *builder, const char *text, size_t length)
{
    return add_operands(builder, CONSTANT_STRING, add_utf8(builder, text, length), 2);
}

uint16_t add_number(struct builder *builder, enum constant_tag tag, uint64_t bits)
{
    return add_operands(builder, tag, bits, tag == CONSTANT_LONG || tag == CONSTANT_DOUBLE ? 8 : 4);
}

uint16_t add_class(struct builder *builder, const char *name)
{
    return add_operands(builder, CONSTANT_CLASS, add_text(builder, name), 2);
}

uint16_t add_member(struct builder *builder, enum constant_tag tag, uint16_t owner, uint16_t name,
                    uint16_t descriptor)
{
    uint16_t both =
        add_operands(builder, CONSTANT_NAME_AND_TYPE, (uint32_t)name << 16 | descriptor, 4);
    return add_operands(builder, tag, (uint32_t)owner << 16 | both, 4);
}

uint16_t add_host_member(struct builder *builder, uint32_t index)
{
    const struct class *host = builder->host;
    uint16_t owner = add_class(builder, pool_text(host, host->pool[index].first)->text);
    uint16_t name = add_text(builder, pool_member_name(host, index)->text);
    uint16_t descriptor = add_text(builder, pool_member_descriptor(host, index)->text);
    return add_member(builder, (enum constant_tag)host->pool[index].tag, owner, name, descriptor);
}

/* Members */

void add_interface(struct builder *builder, uint16_t class_constant)
{
    struct buffer *list = &builder->interfaces.content;
    for (uint32_t offset = 0; offset < list->length; offset += 2) {
        if (read_u16(list->bytes + offset) == class_constant)
            return;
    }
    put16(builder, list, class_constant);
    builder->interfaces.count++;
}

static void begin_member(struct builder *builder, struct section *section, uint16_t flags,
                         uint16_t name, uint16_t descriptor)
{
    put16(builder, &section->content, flags);
    put16(builder, &section->content, name);
    put16(builder, &section->content, descriptor);
    section->count++;
}

void add_field(struct builder *builder, uint16_t flags, uint16_t name, uint16_t descriptor)
{
    begin_member(builder, &builder->fields, flags, name, descriptor);
    put16(builder, &builder->fields.content, 0); /* Attributes. */
}

void add_method(struct builder *builder, uint16_t flags, const char *name, const char *descriptor,
                uint32_t max_stack)
{
    enum { CODE_OVERHEAD = 12 };
    struct buffer *out = &builder->methods.content;
    uint16_t name_index = add_text(builder, name);
    begin_member(builder, &builder->methods, flags, name_index, add_text(builder, descriptor));
    if (builder->code.length > UINT16_MAX)
        builder->too_large = true;
    put16(builder, out, 1); /* Attributes. */
    put16(builder, out, add_text(builder, "Code"));
    put_number(builder, out, CODE_OVERHEAD + builder->code.length, 4);
    put16(builder, out, max_stack);
    put16(builder, out, parameters_width(descriptor) + (flags & ACC_STATIC ? 0 : 1));
    put_number(builder, out, builder->code.length, 4);
    put(builder, out, builder->code.bytes, builder->code.length);
    put16(builder, out, 0); /* Handlers. */
    put16(builder, out, 0); /* Attributes of the code. */
    builder->code.length = 0;
}

/* Code */

uint32_t type_width(const char *type)
{
    if (*type == 'V')
        return 0;
    return descriptor_is_wide(*type) ? 2 : 1;
}

uint32_t parameters_width(const char *descriptor)
{
    uint32_t width = 0;
    for (const char *type = descriptor + 1; *type != ')'; type = descriptor_skip(type))
        width += type_width(type);
    return width;
}

void emit(struct builder *builder, uint32_t byte)
{
    put_number(builder, &builder->code, byte, 1);
}

void emit_with(struct builder *builder, enum bytecode opcode, uint32_t operand16)
{
    emit(builder, opcode);
    put16(builder, &builder->code, operand16);
}

void emit_int(struct builder *builder, int32_t value)
{
    if (value >= INT16_MIN && value <= INT16_MAX)
        emit_with(builder, BC_SIPUSH, (uint16_t)value);
    else
        emit_with(builder, BC_LDC_W, add_number(builder, CONSTANT_INTEGER, (uint32_t)value));
}

/* Typed instructions come in the order int, long, float, double, reference. */
static uint32_t opcode_offset(char type)
{
    switch (type) {
    case 'J':
        return 1;
    case 'F':
        return 2;
    case 'D':
        return 3;
    default:
        return descriptor_is_reference(type) ? 4 : 0;
    }
}

void emit_load(struct builder *builder, const char *type, uint32_t local)
{
    emit(builder, BC_ILOAD + opcode_offset(*type));
    emit(builder, local);
}

void emit_return(struct builder *builder, const char *type)
{
    emit(builder, *type == 'V' ? BC_RETURN : BC_IRETURN + opcode_offset(*type));
}

void emit_call(struct builder *builder, enum bytecode opcode, const char *class_name,
               const char *name, const char *descriptor)
{
    uint16_t owner = add_class(builder, class_name);
    uint16_t name_index = add_text(builder, name);
    emit_with(
        builder, opcode,
        add_member(builder, CONSTANT_METHOD, owner, name_index, add_text(builder, descriptor)));
}

uint32_t emit_jump(struct builder *builder, enum bytecode opcode)
{
    uint32_t jump = builder->code.length;
    emit_with(builder, opcode, 0);
    return jump;
}

void land_jump(struct builder *builder, uint32_t jump)
{
    uint32_t distance = builder->code.length - jump;
    if (distance > INT16_MAX)
        builder->too_large = true;
    if (failed(builder))
        return;
    builder->code.bytes[jump + 1] = (uint8_t)(distance >> 8);
    builder->code.bytes[jump + 2] = (uint8_t)distance;
}

/* The class */

static bool pool_mentions(const struct class *cls, const char *text)
{
    for (uint32_t i = 1; i < cls->pool_count; i++) {
        if (cls->pool[i].tag == CONSTANT_UTF8 && strstr(pool_utf8(cls, i)->text, text))
            return true;
    }
    return false;
}

void builder_open(struct builder *builder, struct thread *thread, struct class *host,
                  const char *kind)
{
    *builder = (struct builder){.thread = thread, .host = host};
    port_lock(&thread->vm->class_lock);
    uint32_t number = thread->vm->class_count;
    port_unlock(&thread->vm->class_lock);

    char suffix[40];
    /* Inside the class its name means itself, so the host must not mean anything else by it. */
    do {
        (void)snprintf(suffix, sizeof suffix, "$$%s$%" PRIu32, kind, number++);
    } while (pool_mentions(host, suffix));
    uint16_t name = add_joined_utf8(builder, host->name->text, host->name->length, suffix);
    builder->this_class = add_operands(builder, CONSTANT_CLASS, name, 2);
}

static void put_section(struct builder *builder, struct buffer *file, const struct section *section)
{
    put16(builder, file, section->count);
    put(builder, file, section->content.bytes, section->content.length);
}

struct class *builder_define(struct builder *builder)
{
    uint16_t super = add_class(builder, "java/lang/Object");
    struct buffer file = {0};
    put_number(builder, &file, 0xCAFEBABE, 4);
    put_number(builder, &file, CLASS_VERSION, 4);
    put_section(builder, &file, &builder->pool);
    put16(builder, &file, ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC);
    put16(builder, &file, builder->this_class);
    put16(builder, &file, super);
    put_section(builder, &file, &builder->interfaces);
    put_section(builder, &file, &builder->fields);
    put_section(builder, &file, &builder->methods);
    put16(builder, &file, 0); /* Attributes. */

    struct thread *thread = builder->thread;
    struct class *cls = NULL;
    if (builder->no_memory)
        throw_no_memory(thread);
    else if (builder->too_large)
        throw_new(thread, "java/lang/BootstrapMethodError",
                  "a call site in %s needs more than a class file can hold",
                  java_name(builder->host).text);
    else
        cls = class_define_hidden(thread, builder->host, (struct span){file.bytes, file.length});
    vm_free(thread->vm, file.bytes);
    return cls;
}

void builder_close(struct builder *builder)
{
    struct takt_vm *vm = builder->thread->vm;
    vm_free(vm, builder->pool.content.bytes);
    vm_free(vm, builder->interfaces.content.bytes);
    vm_free(vm, builder->fields.content.bytes);
    vm_free(vm, builder->methods.content.bytes);
    vm_free(vm, builder->code.bytes);
}
