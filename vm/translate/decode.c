/* Reading instructions of verified bytecode. */
#include "vm/translate/flow.h"

static void decode_operands(struct instruction *instruction, const uint8_t *at)
{
    enum bytecode op = instruction->op;
    if (op == BC_BIPUSH) {
        instruction->value = (int32_t)(int8_t)at[1];
    } else if (op == BC_SIPUSH) {
        instruction->value = (int16_t)read_u16(at + 1);
    } else if (is_conditional(op) || op == BC_GOTO || op == BC_JSR) {
        instruction->target = instruction->offset + (uint32_t)(int16_t)read_u16(at + 1);
    } else if (op == BC_GOTO_W || op == BC_JSR_W) {
        instruction->op = op == BC_GOTO_W ? BC_GOTO : BC_JSR;
        instruction->target = instruction->offset + (uint32_t)read_s32(at + 1);
    } else if (op == BC_IINC) {
        instruction->index = at[1];
        instruction->value = (int32_t)(int8_t)at[2];
    } else if (op == BC_WIDE) {
        instruction->op = at[1];
        instruction->index = read_u16(at + 2);
        instruction->value = at[1] == BC_IINC ? (int16_t)read_u16(at + 4) : 0;
    } else if (instruction->next - instruction->offset == 2) {
        instruction->index = at[1];
    } else {
        instruction->index = read_u16(at + 1);
        instruction->value = op == BC_MULTIANEWARRAY ? at[3] : 0;
    }
}

struct instruction instruction_at(const struct method *method, uint32_t offset)
{
    const uint8_t *at = method->bytecode.bytes + offset;
    struct instruction instruction = {
        .offset = offset,
        .next = offset + bytecode_length(method->bytecode, offset),
        .op = *at,
    };
    if (instruction.next > offset + 1) {
        decode_operands(&instruction, at);
    } else if (*at >= BC_ILOAD_0 && *at <= BC_ALOAD_3) {
        instruction.op = BC_ILOAD + (*at - BC_ILOAD_0) / 4;
        instruction.index = (uint32_t)(*at - BC_ILOAD_0) % 4;
    } else if (*at >= BC_ISTORE_0 && *at <= BC_ASTORE_3) {
        instruction.op = BC_ISTORE + (*at - BC_ISTORE_0) / 4;
        instruction.index = (uint32_t)(*at - BC_ISTORE_0) % 4;
    }
    return instruction;
}

static int32_t switch_word(const struct method *method, struct instruction instruction,
                           size_t index)
{
    return read_s32(switch_operands(method->bytecode, instruction.offset) + 4 * index);
}

uint32_t switch_case_count(const struct method *method, struct instruction instruction)
{
    uint32_t first = (uint32_t)switch_word(method, instruction, 1);
    return instruction.op == BC_LOOKUPSWITCH
               ? first
               : (uint32_t)switch_word(method, instruction, 2) - first + 1;
}

int32_t switch_key(const struct method *method, struct instruction instruction, uint32_t index)
{
    return instruction.op == BC_LOOKUPSWITCH ? switch_word(method, instruction, 2 + 2 * index)
                                             : switch_word(method, instruction, 1) + (int32_t)index;
}

uint32_t switch_target(const struct method *method, struct instruction instruction, uint32_t index)
{
    uint32_t word = index == switch_case_count(method, instruction) ? 0
                    : instruction.op == BC_LOOKUPSWITCH             ? 3 + 2 * index
                                                                    : 3 + index;
    return instruction.offset + (uint32_t)switch_word(method, instruction, word);
}
