/* Branches, switches, returns and the ways from one block to the next. */
#include "vm/class/descriptor.h"
#include "vm/translate/translator.h"

enum { LONGEST_DUPLICATE = 8 };

/* A conditional jump whose operands are chosen, and which can still be turned into its opposite. */
struct branch {
    enum opcode opcode, opposite;
    uint16_t a, b;
    bool has_b;
    uint32_t constant_bytes;
    slot constant;
};

/* Every loop has a jump to a block that is already placed, and polls there. */
static void mark_if_backward(struct translator *t, const struct block *to)
{
    if (to->placed)
        mark_safepoint(t);
}

static void emit_goto(struct translator *t, const struct block *to)
{
    if (to == t->next_block)
        return;
    mark_if_backward(t, to);
    emit_0(t, OP_GOTO);
    emit_distance(t, to);
}

static bool has_same_handlers(const struct translator *t, uint32_t offset)
{
    struct coverage there = flow_coverage(&t->flow, offset);
    struct coverage own = flow_coverage(&t->flow, t->block->start);
    return there.count == own.count && (own.count == 0 || memcmp(there.handlers, own.handlers,
                                                                 own.count * sizeof(void *)) == 0);
}

static bool is_return(enum bytecode op)
{
    return op >= BC_IRETURN && op <= BC_RETURN;
}

/* A lone return, or a loop's short test: a copy of it saves the jump there. */
static bool is_worth_duplicating(const struct translator *t, const struct block *block)
{
    if (t->duplicating || t->flow.has_subroutines || !has_same_handlers(t, block->start))
        return false;
    struct instruction instruction = instruction_at(t->method, block->start);
    if (is_return(instruction.op))
        return true;
    for (uint32_t count = 1; block->placed && count < LONGEST_DUPLICATE; count++) {
        if (is_conditional(instruction.op))
            return true;
        /* Each invokedynamic links a site of its own. */
        if (!falls_through(instruction.op) || instruction.op == BC_INVOKEDYNAMIC ||
            t->flow.starts[instruction.next])
            break;
        instruction = instruction_at(t->method, instruction.next);
    }
    return false;
}

void translate_jump(struct translator *t, uint32_t offset)
{
    const struct block *to = flow_block(&t->flow, offset, &t->shape);
    if (is_worth_duplicating(t, to)) {
        t->duplicating = true;
        translate_run(t, offset);
        t->duplicating = false;
    } else {
        send_all_home(t);
        emit_goto(t, to);
    }
}

/* Turns `i += 1; if (i < limit)` into one instruction. */
static enum opcode fuse_increment(struct translator *t, enum opcode opcode, uint16_t counter)
{
    const uint16_t *increment = last_operands(t, OP_IADD_K);
    if ((opcode != OP_IF_ILT && opcode != OP_IF_ILT_K) || !increment || increment[0] != counter ||
        increment[1] != counter || operand_32(increment + 2) != 1)
        return opcode;
    retract_last(t);
    return opcode == OP_IF_ILT ? OP_LOOP : OP_LOOP_K;
}

/* t->instruction is the conditional jump, and its operands are popped. */
static void finish_branch(struct translator *t, struct branch branch)
{
    send_all_home(t);
    shape_step(&t->flow, &t->shape, t->instruction);
    const struct block *taken = flow_block(&t->flow, t->instruction.target, &t->shape);
    const struct block *other = flow_block(&t->flow, t->instruction.next, &t->shape);
    if (other != t->next_block && (taken == t->next_block || other->placed)) {
        const struct block *first = taken;
        taken = other;
        other = first;
        branch.opcode = branch.opposite;
    }
    enum opcode opcode = fuse_increment(t, branch.opcode, branch.a);
    mark_if_backward(t, taken);
    emit_1(t, opcode, branch.a);
    if (branch.has_b)
        emit_16(t, branch.b);
    if (branch.constant_bytes == sizeof(uint32_t))
        emit_32(t, (uint32_t)branch.constant);
    if (branch.constant_bytes == sizeof(uint64_t))
        emit_64(t, branch.constant);
    emit_distance(t, taken);
    emit_goto(t, other);
}

static enum condition mirrored(enum condition condition)
{
    static const uint8_t mirrors[] = {IS_EQ, IS_NE, IS_GT, IS_LE, IS_LT, IS_GE};
    return mirrors[condition];
}

static void branch_on_integers(struct translator *t, enum condition condition, struct operand *left,
                               struct operand *right, uint32_t width)
{
    if (left->kind == OPERAND_CONSTANT && right->kind != OPERAND_CONSTANT) {
        struct operand *constant = left;
        left = right;
        right = constant;
        condition = mirrored(condition);
    }
    struct branch branch = {.a = register_of(t, left), .b = right->reg, .constant = right->bits};
    enum opcode first = width == 1 ? OP_IF_IEQ : OP_IF_LEQ;
    if (right->kind != OPERAND_CONSTANT) {
        branch.has_b = true;
    } else if (width == 1 && right->bits == 0 && condition <= IS_NE) {
        first = OP_IF_ZERO;
    } else {
        first += CONDITION_COUNT;
        branch.constant_bytes = width * (uint32_t)sizeof(uint32_t);
    }
    branch.opcode = first + condition;
    branch.opposite = first + (condition ^ 1);
    finish_branch(t, branch);
}

/* fcmpl gives -1 for NaN and fcmpg gives 1, so each test is a C comparison or its negation. */
static void branch_on_reals(struct translator *t, enum bytecode comparison,
                            enum condition condition)
{
    bool is_double = comparison >= BC_DCMPL;
    bool nan_is_less = comparison == BC_FCMPL || comparison == BC_DCMPL;
    uint16_t b = pop_register(t, 1 + is_double);
    uint16_t a = pop_register(t, 1 + is_double);
    static const uint16_t tests[] = {OP_IF_FEQ,     OP_IF_FNE,     OP_IF_FLT,
                                     OP_IF_FNOT_LT, OP_IF_FNOT_LE, OP_IF_FLE};
    /* cmpl(a, b) is -cmpg(b, a). */
    uint32_t test = tests[nan_is_less ? mirrored(condition) : condition] - OP_IF_FEQ;
    enum opcode first = is_double ? OP_IF_DEQ : OP_IF_FEQ;
    finish_branch(t, (struct branch){.opcode = first + test,
                                     .opposite = first + (test ^ 1),
                                     .a = nan_is_less ? b : a,
                                     .b = nan_is_less ? a : b,
                                     .has_b = true});
}

bool translate_comparison(struct translator *t)
{
    static const uint16_t opcodes[] = {OP_LCMP, OP_FCMPL, OP_FCMPG, OP_DCMPL, OP_DCMPG};
    enum bytecode op = t->instruction.op;
    struct instruction next = peek(t);
    if (next.op < BC_IFEQ || next.op > BC_IFLE) {
        translate_binary(t, opcodes[op - BC_LCMP], op == BC_FCMPL || op == BC_FCMPG ? 1 : 2, 1);
        return true;
    }
    shape_step(&t->flow, &t->shape, t->instruction);
    t->instruction = next;
    if (op == BC_LCMP) {
        struct operand *right = pop(t, 2);
        branch_on_integers(t, next.op - BC_IFEQ, pop(t, 2), right, 2);
    } else {
        branch_on_reals(t, op, next.op - BC_IFEQ);
    }
    return false;
}

static void translate_conditional(struct translator *t)
{
    enum bytecode op = t->instruction.op;
    struct operand zero = {.kind = OPERAND_CONSTANT};
    struct operand *right = op >= BC_IF_ICMPEQ && op <= BC_IF_ACMPNE ? pop(t, 1) : &zero;
    enum condition condition = op >= BC_IFNULL ? op - BC_IFNULL : (op - BC_IFEQ) % CONDITION_COUNT;
    branch_on_integers(t, condition, pop(t, 1), right, 1);
}

static void translate_switch(struct translator *t)
{
    struct instruction instruction = t->instruction;
    uint32_t count = switch_case_count(t->method, instruction);
    uint16_t key = pop_register(t, 1);
    send_all_home(t);
    shape_step(&t->flow, &t->shape, instruction);
    mark_safepoint(t);
    emit_1(t, instruction.op == BC_TABLESWITCH ? OP_TABLE_SWITCH : OP_LOOKUP_SWITCH, key);
    emit_distance(t, flow_block(&t->flow, switch_target(t->method, instruction, count), &t->shape));
    emit_16(t, count);
    for (uint32_t i = 0; i < count; i++) {
        if (i == 0 || instruction.op == BC_LOOKUPSWITCH)
            emit_32(t, (uint32_t)switch_key(t->method, instruction, i));
        emit_distance(t, flow_block(&t->flow, switch_target(t->method, instruction, i), &t->shape));
    }
}

void emit_epilogue(struct translator *t)
{
    if (t->locked) {
        mark_may_throw(t);
        emit_1(t, OP_MONITOR_EXIT, t->header.monitor_register);
    }
    if (t->block && t->block->region)
        emit_1(t, OP_LEAVE_REGION, t->header.region_register);
}

static void translate_return(struct translator *t)
{
    char type = *descriptor_result(t->method->descriptor->text);
    if (type == 'V') {
        emit_epilogue(t);
        emit_0(t, OP_RETURN_VOID);
        return;
    }
    /* The JVM narrows a result to its declared type, whatever int the code gives. */
    bool narrows = type == 'B' || type == 'C' || type == 'S';
    struct operand *value = pop(t, descriptor_is_wide(type) ? 2 : 1);
    if (value->kind == OPERAND_CONSTANT && value->bits <= (narrows ? INT8_MAX : UINT32_MAX)) {
        emit_epilogue(t);
        emit_0(t, OP_RETURN_K);
        emit_32(t, (uint32_t)(type == 'Z' ? value->bits & 1 : value->bits));
        return;
    }
    uint16_t reg = register_of(t, value);
    if (narrows) {
        uint16_t home = home_register(t, t->depth);
        emit_2(t, type == 'B' ? OP_I2B : type == 'C' ? OP_I2C : OP_I2S, home, reg);
        reg = home;
    }
    emit_epilogue(t);
    emit_1(t, type == 'Z' ? OP_RETURN_BOOLEAN : OP_RETURN, reg);
}

bool translate_control(struct translator *t)
{
    enum bytecode op = t->instruction.op;
    if (is_conditional(op)) {
        translate_conditional(t);
    } else if (op == BC_TABLESWITCH || op == BC_LOOKUPSWITCH) {
        translate_switch(t);
    } else if (is_return(op)) {
        translate_return(t);
    } else if (op == BC_ATHROW) {
        uint16_t thrown = pop_register(t, 1);
        mark_may_throw(t);
        emit_1(t, OP_THROW, thrown);
    } else {
        if (op == BC_JSR) /* Which copy of the subroutine runs says where it returns to. */
            push(t, (struct operand){.kind = OPERAND_FILLER}, 1);
        uint32_t return_address = shape_step(&t->flow, &t->shape, t->instruction);
        translate_jump(t, op == BC_RET ? return_address : t->instruction.target);
    }
    return false;
}
