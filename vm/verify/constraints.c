/* The static constraints (JVMS 4.9.1), which hold for unreachable code too. */
#include "vm/verify/verifier.h"

enum { NEWARRAY_BOOLEAN = 4, NEWARRAY_LONG = 11 };

static uint8_t tag_of(const struct verifier *v, uint32_t index)
{
    return index < v->cls->pool_count ? v->cls->pool[index].tag : CONSTANT_UNUSABLE;
}

static bool expect_operand(struct verifier *v, uint32_t index, bool suits)
{
    if (!suits)
        reject(v, "constant %u is of the wrong kind for this instruction", index);
    return suits;
}

vtype type_of_loadable(struct verifier *v, uint32_t index)
{
    switch (tag_of(v, index)) {
    case CONSTANT_INTEGER:
        return TYPE_INT;
    case CONSTANT_FLOAT:
        return TYPE_FLOAT;
    case CONSTANT_LONG:
        return TYPE_LONG;
    case CONSTANT_DOUBLE:
        return TYPE_DOUBLE;
    case CONSTANT_STRING:
        return type_of_name(v, "java/lang/String");
    case CONSTANT_CLASS:
        return v->cls->major_version >= JAVA_5 ? type_of_name(v, "java/lang/Class") : TYPE_TOP;
    case CONSTANT_METHOD_HANDLE:
        return type_of_name(v, "java/lang/invoke/MethodHandle");
    case CONSTANT_METHOD_TYPE:
        return type_of_name(v, "java/lang/invoke/MethodType");
    case CONSTANT_DYNAMIC:
        return type_of_descriptor(v, pool_member_descriptor(v->cls, index)->text);
    default:
        return TYPE_TOP;
    }
}

static void check_ldc(struct verifier *v, const uint8_t *instruction)
{
    uint32_t index = instruction[0] == BC_LDC ? instruction[1] : read_u16(instruction + 1);
    vtype type = type_of_loadable(v, index);
    expect_operand(v, index,
                   type != TYPE_TOP && type_is_wide(type) == (instruction[0] == BC_LDC2_W));
}

static bool can_invoke(const struct verifier *v, uint8_t op, uint8_t tag)
{
    if (op == BC_INVOKEDYNAMIC)
        return tag == CONSTANT_INVOKE_DYNAMIC;
    if (op == BC_INVOKEINTERFACE)
        return tag == CONSTANT_INTERFACE_METHOD;
    if (tag == CONSTANT_INTERFACE_METHOD)
        return op != BC_INVOKEVIRTUAL && (v->cls->major_version >= JAVA_8 || v->cls->host);
    return tag == CONSTANT_METHOD;
}

static void check_invoke(struct verifier *v, const uint8_t *instruction)
{
    uint8_t op = instruction[0];
    uint32_t index = read_u16(instruction + 1);
    if (!expect_operand(v, index, can_invoke(v, op, tag_of(v, index))))
        return;
    const struct symbol *name = pool_member_name(v->cls, index);
    if (name->text[0] == '<' && (op != BC_INVOKESPECIAL || !symbol_is(name, "<init>")))
        reject(v, "this instruction cannot call %s", name->text);
    if (op >= BC_INVOKEINTERFACE &&
        (instruction[4] != 0 || (op == BC_INVOKEDYNAMIC && instruction[3] != 0)))
        reject(v, "a reserved operand is not zero");
}

static void check_class_operand(struct verifier *v, const uint8_t *instruction)
{
    uint32_t index = read_u16(instruction + 1);
    if (!expect_operand(v, index, tag_of(v, index) == CONSTANT_CLASS))
        return;
    const char *name = pool_text(v->cls, index)->text;
    size_t dimensions = strspn(name, "[");
    if (instruction[0] == BC_NEW && dimensions > 0)
        reject(v, "new cannot make the array %s", name);
    if (instruction[0] == BC_ANEWARRAY && dimensions == MOST_DIMENSIONS)
        reject(v, "the array has more than %d dimensions", MOST_DIMENSIONS);
    if (instruction[0] == BC_MULTIANEWARRAY && (instruction[3] == 0 || instruction[3] > dimensions))
        reject(v, "cannot make %u dimensions of %s", instruction[3], name);
}

static void check_switch(struct verifier *v, const uint8_t *instruction)
{
    struct span code = v->method->bytecode;
    const uint8_t *operands = switch_operands(code, v->offset);
    for (const uint8_t *padding = instruction + 1; padding < operands; padding++) {
        if (*padding != 0 && v->cls->major_version < JAVA_7)
            reject(v, "the padding of a switch is not zero");
    }
    size_t keys = instruction[0] == BC_LOOKUPSWITCH ? (size_t)read_s32(operands + 4) : 0;
    for (size_t i = 1; i < keys && !v->failed; i++) {
        if (read_s32(operands + 8 * i) >= read_s32(operands + 8 * (i + 1)))
            reject(v, "the keys of a lookupswitch do not ascend");
    }
}

static void check_operands(struct verifier *v, const uint8_t *instruction)
{
    uint8_t op = instruction[0];
    struct local_use local = instruction_local(instruction);
    if (local.action != LOCAL_NONE &&
        local.index + type_is_wide(local.type) >= v->method->max_locals)
        reject(v, "local %u does not fit in max_locals", local.index);
    if ((is_jsr(op) || local.action == LOCAL_RET) && v->cls->major_version >= JAVA_7)
        reject(v, "jsr and ret are not allowed from version %d on", JAVA_7);

    if (op >= BC_LDC && op <= BC_LDC2_W) {
        check_ldc(v, instruction);
    } else if (op == BC_TABLESWITCH || op == BC_LOOKUPSWITCH) {
        check_switch(v, instruction);
    } else if (op >= BC_GETSTATIC && op <= BC_PUTFIELD) {
        uint32_t index = read_u16(instruction + 1);
        expect_operand(v, index, tag_of(v, index) == CONSTANT_FIELD);
    } else if (op >= BC_INVOKEVIRTUAL && op <= BC_INVOKEDYNAMIC) {
        check_invoke(v, instruction);
    } else if (op == BC_NEW || op == BC_ANEWARRAY || op == BC_CHECKCAST || op == BC_INSTANCEOF ||
               op == BC_MULTIANEWARRAY) {
        check_class_operand(v, instruction);
    } else if (op == BC_NEWARRAY &&
               (instruction[1] < NEWARRAY_BOOLEAN || instruction[1] > NEWARRAY_LONG)) {
        reject(v, "newarray has the unknown type %u", instruction[1]);
    }
}

static void mark_instructions(struct verifier *v)
{
    struct span code = v->method->bytecode;
    for (v->offset = 0; v->offset < code.length && !v->failed;) {
        uint32_t length = bytecode_length(code, v->offset);
        if (length == 0)
            reject(v, "opcode %u is unknown, malformed or cut short", code.bytes[v->offset]);
        v->marks[v->offset] = MARK_INSTRUCTION;
        v->offset += length;
    }
}

static void mark_targets(struct verifier *v)
{
    struct span code = v->method->bytecode;
    uint32_t count = instruction_target_count(code, v->offset);
    for (uint32_t i = 0; i < count; i++) {
        uint32_t target = instruction_target(code, v->offset, i);
        if (target >= code.length || !(v->marks[target] & MARK_INSTRUCTION)) {
            reject(v, "the branch target %d is not an instruction", (int32_t)target);
            return;
        }
        v->marks[target] |= MARK_TARGET;
    }
    if (is_jsr(code.bytes[v->offset]))
        v->marks[v->offset + bytecode_length(code, v->offset)] |= MARK_TARGET;
}

static void check_handler(struct verifier *v, uint32_t index)
{
    const struct handler *handler = &v->method->handlers[index];
    v->offset = handler->target;
    if (!(v->marks[handler->start] & v->marks[handler->end] & v->marks[handler->target] &
          MARK_INSTRUCTION))
        reject_format(v, "an exception handler's range or target is inside an instruction");
    v->marks[handler->start] |= MARK_TRY;
    v->marks[handler->target] |= MARK_TARGET;
    vtype caught = handler->catch_type ? type_of_constant(v, handler->catch_type) : TYPE_THROWABLE;
    if (!type_is_assignable(v, caught, TYPE_THROWABLE))
        reject_type(v, "the exception table", caught, TYPE_THROWABLE);
    v->catch_types[index] = caught;
}

static void span_handlers(struct verifier *v)
{
    const struct method *method = v->method;
    for (v->first_leaf = 1; v->first_leaf < method->handler_count;)
        v->first_leaf *= 2;
    v->extents = verifier_take(v, &v->method_memory, 2 * sizeof *v->extents * v->first_leaf);
    if (!v->extents)
        return;
    for (uint32_t i = 0; i < v->first_leaf; i++)
        v->extents[v->first_leaf + i] =
            i < method->handler_count
                ? (struct extent){method->handlers[i].start, method->handlers[i].end}
                : (struct extent){UINT16_MAX, 0};
    for (size_t node = v->first_leaf - 1; node > 0; node--) {
        struct extent a = v->extents[2 * node], b = v->extents[2 * node + 1];
        v->extents[node] =
            (struct extent){a.start < b.start ? a.start : b.start, a.end > b.end ? a.end : b.end};
    }
}

void check_static_constraints(struct verifier *v)
{
    const struct method *method = v->method;
    struct span code = method->bytecode;
    v->marks = verifier_take(v, &v->method_memory, code.length + 1);
    v->catch_types = verifier_take(v, &v->method_memory, method->handler_count * sizeof(vtype));
    span_handlers(v);
    if (v->failed)
        return;
    mark_instructions(v);
    v->marks[code.length] = MARK_INSTRUCTION; /* A handler's range may end here. */
    for (uint32_t i = 0; i < method->handler_count && !v->failed; i++)
        check_handler(v, i);
    for (v->offset = 0; v->offset < code.length && !v->failed; v->offset++) {
        if (v->marks[v->offset] & MARK_INSTRUCTION) {
            check_operands(v, code.bytes + v->offset);
            mark_targets(v);
        }
    }
}
