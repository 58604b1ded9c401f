/* The operand stack at translation time, and the instructions that only move values about. */
#include "vm/translate/translator.h"

uint16_t local_register(const struct translator *t, uint32_t local)
{
    return local < t->parameter_slots ? t->parameter_registers[local] : (uint16_t)local;
}

static struct operand in_register(uint16_t reg)
{
    return (struct operand){.kind = OPERAND_REGISTER, .reg = reg};
}

static void emit_move(struct translator *t, uint16_t to, struct operand from)
{
    if (from.kind == OPERAND_REGISTER && from.reg != to) {
        emit_2(t, OP_MOVE, to, from.reg);
    } else if (from.kind == OPERAND_CONSTANT && from.bits <= UINT32_MAX) {
        emit_1(t, OP_CONST, to);
        emit_32(t, (uint32_t)from.bits);
    } else if (from.kind == OPERAND_CONSTANT) {
        emit_1(t, OP_CONST_WIDE, to);
        emit_64(t, from.bits);
    }
}

static void send_home(struct translator *t, uint32_t position)
{
    if (t->stack[position].kind == OPERAND_FILLER)
        return;
    emit_move(t, home_register(t, position), t->stack[position]);
    t->stack[position] = in_register(home_register(t, position));
}

void send_all_home(struct translator *t)
{
    for (uint32_t position = 0; position < t->depth; position++)
        send_home(t, position);
}

/* A wide value also ends the life of the next local, which the collector then stops seeing. */
static void prepare_to_overwrite(struct translator *t, uint32_t local, uint32_t width)
{
    for (uint32_t position = 0; position < t->depth; position++) {
        const struct operand *operand = &t->stack[position];
        if (operand->kind == OPERAND_REGISTER &&
            (operand->reg == local_register(t, local) ||
             operand->reg == local_register(t, local + width - 1)))
            send_home(t, position);
    }
}

void push(struct translator *t, struct operand operand, uint32_t width)
{
    t->stack[t->depth++] = operand;
    if (width == 2)
        t->stack[t->depth++] = (struct operand){.kind = OPERAND_FILLER};
}

void push_constant(struct translator *t, slot bits, uint32_t width)
{
    push(t, (struct operand){.kind = OPERAND_CONSTANT, .bits = bits}, width);
}

void push_result(struct translator *t, uint16_t reg, uint32_t width)
{
    if (width > 0)
        push(t, in_register(reg), width);
}

struct operand *pop(struct translator *t, uint32_t width)
{
    t->depth -= width;
    return &t->stack[t->depth];
}

uint16_t register_of(struct translator *t, struct operand *operand)
{
    if (operand->kind == OPERAND_CONSTANT)
        send_home(t, (uint32_t)(operand - t->stack));
    return operand->reg;
}

uint16_t pop_register(struct translator *t, uint32_t width)
{
    return register_of(t, pop(t, width));
}

struct instruction peek(const struct translator *t)
{
    uint32_t next = t->instruction.next;
    return t->flow.starts[next] ? (struct instruction){.op = BC_NOP}
                                : instruction_at(t->method, next);
}

static bool is_in_some_home(const struct translator *t, uint32_t position)
{
    return t->stack[position].kind == OPERAND_REGISTER &&
           t->stack[position].reg >= t->header.first_operand;
}

uint16_t choose_result(struct translator *t, uint32_t width)
{
    struct instruction next = peek(t);
    if (t->checks_loads && may_load_reference(t->instruction.op)) /* It may yet be refused. */
        return home_register(t, t->depth);
    /* As in `this.count++`: the copy that goes under the object can be the original. */
    if (width == 1 && next.op == BC_DUP_X1 && !is_in_some_home(t, t->depth - 1))
        return home_register(t, t->depth - 1);
    if (width == 0 || !is_store(next.op))
        return home_register(t, t->depth);
    /* The store then finds its value already in place. */
    prepare_to_overwrite(t, next.index, width);
    return local_register(t, next.index);
}

void translate_local(struct translator *t)
{
    enum bytecode op = t->instruction.op;
    uint32_t local = t->instruction.index;
    uint16_t reg = local_register(t, local);
    uint32_t width = op == BC_LLOAD || op == BC_DLOAD || op == BC_LSTORE || op == BC_DSTORE ? 2 : 1;
    if (op == BC_IINC) {
        prepare_to_overwrite(t, local, 1);
        emit_2(t, OP_IADD_K, reg, reg);
        emit_32(t, (uint32_t)t->instruction.value);
    } else if (is_store(op)) {
        struct operand value = *pop(t, width);
        prepare_to_overwrite(t, local, width);
        emit_move(t, reg, value);
    } else {
        push(t, in_register(reg), width);
    }
}

static void move_operand(struct translator *t, uint32_t to, uint32_t from)
{
    t->stack[to] = t->stack[from];
    if (is_in_some_home(t, to))
        send_home(t, to);
}

/* Puts a copy of the top `count` operands under them and `skipped` more. */
static void duplicate(struct translator *t, uint32_t count, uint32_t skipped)
{
    uint32_t top = t->depth;
    uint32_t bottom = top - count - skipped;
    t->depth += count;
    if (skipped == 0) {
        memcpy(&t->stack[top], &t->stack[bottom], count * sizeof *t->stack);
        return;
    }
    if (count == 1 && skipped == 1 && !is_in_some_home(t, bottom)) {
        struct operand under = t->stack[bottom];
        move_operand(t, bottom, top - 1);
        t->stack[top - 1] = under;
        t->stack[top] = t->stack[bottom];
        return;
    }
    /* Going downward, a home is overwritten only after everything above it has been moved. */
    for (uint32_t position = top; position-- > bottom;)
        move_operand(t, position + count, position);
    for (uint32_t i = 0; i < count; i++)
        move_operand(t, bottom + i, top + i);
}

void translate_stack_shuffle(struct translator *t)
{
    enum bytecode op = t->instruction.op;
    if (op == BC_POP || op == BC_POP2) {
        pop(t, op == BC_POP ? 1 : 2);
    } else if (op == BC_SWAP) {
        duplicate(t, 1, 1);
        pop(t, 1);
    } else {
        duplicate(t, 1 + (op - BC_DUP) / 3, (op - BC_DUP) % 3);
    }
}
