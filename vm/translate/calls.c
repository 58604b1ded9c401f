/* Calls, and the library methods that are done without one. */
#include "vm/class/descriptor.h"
#include "vm/translate/translator.h"

/* Stand-ins for an opcode. */
enum { DOES_NOTHING = OPCODE_COUNT, KEEPS_BITS };

/* Only the library can define classes in java.lang, so their names say what they are. */
static const struct intrinsic {
    char class_name[8], name[20], descriptor[6];
    uint16_t opcode;
} intrinsics[] = {
    {"Object", "<init>", "()V", DOES_NOTHING},
    {"String", "length", "()I", OP_STRING_LENGTH},
    {"String", "charAt", "(I)C", OP_STRING_CHAR},
    {"Math", "sqrt", "(D)D", OP_DSQRT},
    {"Math", "abs", "(I)I", OP_IABS},
    {"Math", "abs", "(J)J", OP_LABS},
    {"Math", "abs", "(F)F", OP_FABS},
    {"Math", "abs", "(D)D", OP_DABS},
    {"Math", "min", "(II)I", OP_IMIN},
    {"Math", "min", "(JJ)J", OP_LMIN},
    {"Math", "max", "(II)I", OP_IMAX},
    {"Math", "max", "(JJ)J", OP_LMAX},
    {"Float", "floatToRawIntBits", "(F)I", KEEPS_BITS},
    {"Float", "intBitsToFloat", "(I)F", KEEPS_BITS},
    {"Double", "doubleToRawLongBits", "(D)J", KEEPS_BITS},
    {"Double", "longBitsToDouble", "(J)D", KEEPS_BITS},
};

static uint32_t width_of(char type)
{
    return type == 'V' ? 0 : descriptor_is_wide(type) ? 2 : 1;
}

static enum bytecode expected_call(const struct intrinsic *intrinsic)
{
    if (intrinsic->opcode == DOES_NOTHING)
        return BC_INVOKESPECIAL;
    bool on_string = intrinsic->opcode == OP_STRING_LENGTH || intrinsic->opcode == OP_STRING_CHAR;
    return on_string ? BC_INVOKEVIRTUAL : BC_INVOKESTATIC;
}

static const struct intrinsic *find_intrinsic(const struct translator *t)
{
    const struct class *cls = t->cls;
    uint32_t index = t->instruction.index;
    if (cls->pool[index].tag != CONSTANT_METHOD)
        return NULL;
    const char *owner = pool_text(cls, cls->pool[index].first)->text;
    if (strncmp(owner, "java/lang/", strlen("java/lang/")) != 0)
        return NULL;
    for (const struct intrinsic *each = intrinsics; each < intrinsics + COUNT_OF(intrinsics);
         each++)
        if (strcmp(owner + strlen("java/lang/"), each->class_name) == 0 &&
            symbol_is(pool_member_name(cls, index), each->name) &&
            symbol_is(pool_member_descriptor(cls, index), each->descriptor))
            return t->instruction.op == expected_call(each) ? each : NULL;
    return NULL;
}

static void translate_string_access(struct translator *t, enum opcode opcode)
{
    uint16_t index = opcode == OP_STRING_CHAR ? pop_register(t, 1) : 0;
    uint16_t string = pop_register(t, 1);
    uint16_t result = choose_result(t, 1);
    mark_may_throw(t);
    emit_2(t, opcode, result, string);
    if (opcode == OP_STRING_CHAR)
        emit_16(t, index);
    emit_16(t, t->string_value_offset);
    push_result(t, result, 1);
}

static void translate_intrinsic(struct translator *t, const struct intrinsic *intrinsic)
{
    uint32_t width = width_of(intrinsic->descriptor[1]);
    if (intrinsic->opcode == KEEPS_BITS)
        return;
    if (intrinsic->opcode == DOES_NOTHING)
        pop(t, 1);
    else if (t->instruction.op == BC_INVOKEVIRTUAL)
        translate_string_access(t, intrinsic->opcode);
    else if (intrinsic->descriptor[2] == ')')
        translate_unary(t, intrinsic->opcode, width, width);
    else
        translate_binary(t, intrinsic->opcode, width, width);
}

/* Returns how many there are. */
static uint32_t pop_arguments(struct translator *t, const char *descriptor, uint16_t *registers)
{
    uint8_t widths[256];
    uint32_t count = 0;
    if (t->instruction.op != BC_INVOKESTATIC && t->instruction.op != BC_INVOKEDYNAMIC)
        widths[count++] = 1;
    for (const char *type = descriptor + 1; *type != ')'; type = descriptor_skip(type))
        widths[count++] = (uint8_t)width_of(*type);
    for (uint32_t i = count; i-- > 0;)
        registers[i] = pop_register(t, widths[i]);
    return count;
}

void translate_call(struct translator *t)
{
    static const uint16_t opcodes[] = {OP_LINK_VIRTUAL, OP_LINK_SPECIAL, OP_LINK_STATIC,
                                       OP_LINK_VIRTUAL, OP_LINK_DYNAMIC};
    const struct intrinsic *intrinsic = find_intrinsic(t);
    if (intrinsic) {
        translate_intrinsic(t, intrinsic);
        return;
    }
    enum opcode opcode = opcodes[t->instruction.op - BC_INVOKEVIRTUAL];
    const char *descriptor = pool_member_descriptor(t->cls, t->instruction.index)->text;
    uint32_t width = width_of(*descriptor_result(descriptor));
    uint32_t callee_frame = home_register(t, t->depth) + FRAME_HEADER_SLOTS;
    uint16_t arguments[256];
    uint32_t count = pop_arguments(t, descriptor, arguments);
    uint16_t result = choose_result(t, width);

    mark_safepoint(t);
    emit_0(t, opcode);
    mark_callee_running(t);
    emit_16(t, callee_frame);
    emit_64(t, t->instruction.index);
    for (uint32_t i = CALL_DIRECT_ARGUMENTS;
         opcode == OP_LINK_VIRTUAL && i < CALL_VIRTUAL_ARGUMENTS; i++)
        emit_16(t, 0);
    for (uint32_t i = 0; i < count; i++)
        emit_16(t, arguments[i]);
    emit_16(t, result);
    push_result(t, result, width);
}
