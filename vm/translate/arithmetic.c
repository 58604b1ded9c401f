/* Constants, arithmetic and conversions. */
#include "vm/class/descriptor.h"
#include "vm/translate/translator.h"

enum number_type { INT, LONG, FLOAT, DOUBLE };

static uint32_t width_of(enum number_type type)
{
    return type == LONG || type == DOUBLE ? 2 : 1;
}

static void translate_ldc(struct translator *t)
{
    uint32_t index = t->instruction.index;
    const struct constant *constant = &t->cls->pool[index];
    uint32_t width = descriptor_is_wide(constant_type(t->cls, index)) ? 2 : 1;
    if (constant->tag >= CONSTANT_INTEGER && constant->tag <= CONSTANT_DOUBLE) {
        push_constant(t, constant->bits, width);
        return;
    }
    uint16_t result = choose_result(t, width);
    mark_safepoint(t);
    emit_1(t, OP_LINK_CONSTANT, result);
    emit_32(t, index);
    push_result(t, result, width);
}

void translate_constant(struct translator *t)
{
    enum bytecode op = t->instruction.op;
    if (op == BC_ACONST_NULL)
        push_constant(t, 0, 1);
    else if (op <= BC_ICONST_5)
        push_constant(t, int_slot((int32_t)op - BC_ICONST_0), 1);
    else if (op <= BC_LCONST_1)
        push_constant(t, op - BC_LCONST_0, 2);
    else if (op <= BC_FCONST_2)
        push_constant(t, float_slot((float)(op - BC_FCONST_0)), 1);
    else if (op <= BC_DCONST_1)
        push_constant(t, double_slot(op - BC_DCONST_0), 2);
    else if (op <= BC_SIPUSH)
        push_constant(t, int_slot(t->instruction.value), 1);
    else
        translate_ldc(t);
}

void translate_unary(struct translator *t, enum opcode opcode, uint32_t width,
                     uint32_t result_width)
{
    uint16_t a = pop_register(t, width);
    uint16_t result = choose_result(t, result_width);
    emit_2(t, opcode, result, a);
    push_result(t, result, result_width);
}

void translate_binary(struct translator *t, enum opcode opcode, uint32_t width,
                      uint32_t result_width)
{
    uint16_t b = pop_register(t, width);
    uint16_t a = pop_register(t, width);
    uint16_t result = choose_result(t, result_width);
    emit_3(t, opcode, result, a, b);
    push_result(t, result, result_width);
}

/* `opcode` is the int or float one, and the long or double one lies a fixed distance after it. */
static enum opcode for_type(enum opcode opcode, enum number_type type)
{
    uint32_t distance = type == LONG ? OP_LADD - OP_IADD : type == DOUBLE ? OP_DADD - OP_FADD : 0;
    return opcode + distance;
}

static slot negated(slot bits, enum number_type type)
{
    switch (type) {
    case INT:
        return (uint32_t)-bits;
    case LONG:
        return -bits;
    case FLOAT:
        return bits ^ UINT32_C(1) << 31;
    default:
        return bits ^ UINT64_C(1) << 63;
    }
}

/* These two need the checks that the constant forms leave out. */
static bool is_awkward_divisor(slot bits, enum number_type type)
{
    return bits == 0 || bits == (type == INT ? UINT32_MAX : UINT64_MAX);
}

static void translate_operator(struct translator *t, enum opcode opcode, enum number_type type)
{
    uint32_t width = width_of(type);
    bool shifts = opcode == OP_ISHL || opcode == OP_ISHR || opcode == OP_IUSHR;
    bool divides = opcode == OP_IDIV || opcode == OP_IREM;
    bool commutes = opcode == OP_IADD || opcode == OP_IMUL || opcode == OP_IAND ||
                    opcode == OP_IOR || opcode == OP_IXOR || opcode == OP_FADD || opcode == OP_FMUL;
    struct operand *right = pop(t, shifts ? 1 : width);
    struct operand *left = pop(t, width);
    if (commutes && left->kind == OPERAND_CONSTANT) {
        struct operand *constant = left;
        left = right;
        right = constant;
    }
    bool immediate = right->kind == OPERAND_CONSTANT && opcode != OP_FREM &&
                     !(divides && is_awkward_divisor(right->bits, type));
    slot bits = right->bits;
    if (immediate && (opcode == OP_ISUB || opcode == OP_FSUB)) {
        opcode = opcode == OP_ISUB ? OP_IADD : OP_FADD;
        bits = negated(bits, type);
    }
    uint16_t a = register_of(t, left);
    uint16_t b = immediate ? 0 : register_of(t, right);
    uint16_t result = choose_result(t, width);
    if (divides && !immediate)
        mark_may_throw(t);
    emit_2(t, for_type(opcode, type) + immediate, result, a);
    if (!immediate)
        emit_16(t, b);
    else if (width == 1)
        emit_32(t, (uint32_t)bits);
    else
        emit_64(t, bits);
    push_result(t, result, width);
}

void translate_arithmetic(struct translator *t)
{
    static const uint16_t integer[] = {OP_IADD, OP_ISUB, OP_IMUL, OP_IDIV, OP_IREM, OP_INEG};
    static const uint16_t real[] = {OP_FADD, OP_FSUB, OP_FMUL, OP_FDIV, OP_FREM, OP_FNEG};
    static const uint16_t bitwise[] = {OP_ISHL, OP_ISHR, OP_IUSHR, OP_IAND, OP_IOR, OP_IXOR};
    enum bytecode op = t->instruction.op;
    if (op >= BC_ISHL) {
        translate_operator(t, bitwise[(op - BC_ISHL) / 2], (op - BC_ISHL) % 2);
        return;
    }
    enum number_type type = (op - BC_IADD) % 4;
    enum opcode opcode = (type >= FLOAT ? real : integer)[(op - BC_IADD) / 4];
    if (op >= BC_INEG)
        translate_unary(t, for_type(opcode, type), width_of(type), width_of(type));
    else
        translate_operator(t, opcode, type);
}

void translate_conversion(struct translator *t)
{
    static const uint8_t results[] = {LONG,   FLOAT, DOUBLE, INT,   FLOAT, DOUBLE, INT, LONG,
                                      DOUBLE, INT,   LONG,   FLOAT, INT,   INT,    INT};
    uint32_t index = t->instruction.op - BC_I2L;
    enum number_type from = index / 3 % 4;
    translate_unary(t, OP_I2L + index, width_of(from), width_of(results[index]));
}
