#include "vm/native/null_message.h"

#include "vm/class/descriptor.h"
#include "vm/class/parse.h"
#include "vm/class/syntax.h"
#include "vm/native/null_origins.h"

#include <stdarg.h>
#include <stdio.h>

/* How far a description follows a.b.c, and indexes within indexes. */
enum { MOST_LINKS = 5, MOST_NESTING = 32 };

enum { VARIABLE_BYTES = 10 }; /* One entry of a LocalVariableTable. */

struct writer {
    const struct method *method;
    const struct operand_origins *origins;
    char *next;
    size_t left;
    uint32_t nesting;
};

PRINTF_LIKE(2, 3) static void put(struct writer *out, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(out->next, out->left, format, arguments);
    va_end(arguments);
    size_t length = strlen(out->next);
    out->next += length;
    out->left -= length;
}

/* OpenJDK drops the package of Object and String, and in a parameter of all that start so. */
static void put_class(struct writer *out, const char *name, size_t length, bool is_parameter)
{
    const size_t package = strlen("java/lang/");
    const size_t whole = strlen("java/lang/Object");
    bool familiar = strncmp(name, "java/lang/Object", whole) == 0 ||
                    strncmp(name, "java/lang/String", whole) == 0;
    size_t start = familiar && (is_parameter || length == whole) ? package : 0;
    for (size_t i = start; i < length; i++)
        put(out, "%c", name[i] == '/' ? '.' : name[i]);
}

static void put_parameter(struct writer *out, const char *type)
{
    const char *element = type + strspn(type, "[");
    if (*element == 'L')
        put_class(out, element + 1, strcspn(element + 1, ";"), true);
    else
        put(out, "%s", primitive_keyword(*element));
    for (; type < element; type++)
        put(out, "[]");
}

static void put_member(struct writer *out, uint32_t index)
{
    const struct class *cls = out->method->owner;
    const struct symbol *owner = pool_text(cls, cls->pool[index].first);
    put_class(out, owner->text, owner->length, false);
    put(out, ".%s", pool_member_name(cls, index)->text);
    const char *descriptor = pool_member_descriptor(cls, index)->text;
    if (descriptor[0] != '(')
        return;
    put(out, "(");
    for (const char *type = descriptor + 1; *type != ')'; type = descriptor_skip(type)) {
        put(out, "%s", type == descriptor + 1 ? "" : ", ");
        put_parameter(out, type);
    }
    put(out, ")");
}

static const struct symbol *declared_name(const struct method *method, struct instruction load)
{
    struct span table =
        attribute_find(method->owner, method->code_attributes, "LocalVariableTable");
    for (uint32_t at = 2; at < table.length; at += VARIABLE_BYTES) {
        const uint8_t *variable = table.bytes + at;
        if (load.offset - read_u16(variable) <= read_u16(variable + 2) &&
            read_u16(variable + 8) == load.index)
            return pool_utf8(method->owner, read_u16(variable + 4));
    }
    return NULL;
}

/* Counted from 1; 0 if the local holds no parameter. */
static uint32_t parameter_number(const struct method *method, uint32_t local)
{
    uint32_t slot = method->flags & ACC_STATIC ? 0 : 1;
    const char *type = method->descriptor->text + 1;
    for (uint32_t number = 1; *type != ')'; number++, type = descriptor_skip(type)) {
        if (slot == local)
            return number;
        slot += descriptor_is_wide(*type) ? 2 : 1;
    }
    return 0;
}

static void put_local(struct writer *out, struct instruction load, uint64_t written_locals)
{
    const struct symbol *name = declared_name(out->method, load);
    bool as_passed = load.index < TRACKED_LOCALS && !(written_locals >> load.index & 1);
    uint32_t parameter = as_passed ? parameter_number(out->method, load.index) : 0;
    if (name)
        put(out, "%s", name->text);
    else if (as_passed && load.index == 0 && !(out->method->flags & ACC_STATIC))
        put(out, "this");
    else if (parameter > 0)
        put(out, "<parameter%u>", parameter);
    else
        put(out, "<local%u>", load.index);
}

static bool is_call(enum bytecode op)
{
    return op >= BC_INVOKEVIRTUAL && op <= BC_INVOKEINTERFACE;
}

/* Writes the expression for one operand of `user`. False, with nothing written, if it has none. */
static bool put_operand(struct writer *out, const struct operand_origins *user, uint32_t origin,
                        uint32_t links)
{
    if (origin == 0 || links == 0 || out->nesting == MOST_NESTING || out->left <= 1)
        return false;
    struct instruction source = instruction_at(out->method, origin - 1);
    const struct operand_origins *operands = &out->origins[source.offset];
    out->nesting++;
    if (source.op == BC_ILOAD || source.op == BC_ALOAD) {
        put_local(out, source, user->written_locals);
    } else if (source.op == BC_IALOAD || source.op == BC_AALOAD) {
        put(out, "%s", put_operand(out, operands, operands->object, links - 1) ? "[" : "<array>[");
        put(out, "%s", put_operand(out, operands, operands->index, links) ? "]" : "...]");
    } else if (source.op == BC_GETFIELD) {
        bool qualified = put_operand(out, operands, operands->object, links - 1);
        put(out, "%s%s", qualified ? "." : "",
            pool_member_name(out->method->owner, source.index)->text);
    } else if (source.op == BC_GETSTATIC || is_call(source.op)) {
        put_member(out, source.index);
    } else if (source.op == BC_ACONST_NULL) {
        put(out, "null");
    } else {
        put(out, "%d", source.op <= BC_ICONST_5 ? (int32_t)source.op - BC_ICONST_0 : source.value);
    }
    out->nesting--;
    return true;
}

static void put_action(struct writer *out, struct instruction failed)
{
    static const char elements[][13] = {"int",    "long",         "float", "double",
                                        "object", "byte/boolean", "char",  "short"};
    enum bytecode op = failed.op;
    if (op <= BC_SALOAD) {
        put(out, "Cannot load from %s array", elements[op - BC_IALOAD]);
    } else if (op <= BC_SASTORE) {
        put(out, "Cannot store to %s array", elements[op - BC_IASTORE]);
    } else if (op <= BC_PUTFIELD) {
        put(out, "Cannot %s field \"%s\"", op == BC_GETFIELD ? "read" : "assign",
            pool_member_name(out->method->owner, failed.index)->text);
    } else if (is_call(op)) {
        put(out, "Cannot invoke \"");
        put_member(out, failed.index);
        put(out, "\"");
    } else if (op <= BC_ATHROW) {
        put(out, "Cannot %s", op == BC_ATHROW ? "throw exception" : "read the array length");
    } else {
        put(out, "Cannot %s synchronized block", op == BC_MONITORENTER ? "enter" : "exit");
    }
}

bool null_message(const takt_allocator *allocator, const struct method *method, uint32_t offset,
                  char *text, size_t capacity)
{
    struct instruction failed = instruction_at(method, offset);
    if (slots_above_object(method->owner, failed) < 0)
        return false;
    struct arena arena = {.allocator = allocator};
    struct writer out = {.method = method, .origins = trace_origins(&arena, method, offset)};
    out.next = text;
    out.left = capacity;
    put_action(&out, failed);
    uint32_t origin = out.origins ? out.origins[offset].object : 0;
    if (origin != 0) {
        bool returned = is_call(instruction_at(method, origin - 1).op);
        put(&out, " because %s\"", returned ? "the return value of " : "");
        put_operand(&out, &out.origins[offset], origin, MOST_LINKS);
        put(&out, "\" is null");
    }
    arena_free(&arena);
    return true;
}
