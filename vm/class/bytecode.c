#include "vm/class/bytecode.h"

static uint32_t fixed_length(uint8_t op)
{
    if ((op >= BC_ILOAD && op <= BC_ALOAD) || (op >= BC_ISTORE && op <= BC_ASTORE))
        return 2;
    if ((op >= BC_IFEQ && op <= BC_JSR) || (op >= BC_GETSTATIC && op <= BC_INVOKESTATIC))
        return 3;
    switch (op) {
    case BC_BIPUSH:
    case BC_LDC:
    case BC_RET:
    case BC_NEWARRAY:
        return 2;
    case BC_SIPUSH:
    case BC_LDC_W:
    case BC_LDC2_W:
    case BC_IINC:
    case BC_NEW:
    case BC_ANEWARRAY:
    case BC_CHECKCAST:
    case BC_INSTANCEOF:
    case BC_IFNULL:
    case BC_IFNONNULL:
        return 3;
    case BC_MULTIANEWARRAY:
        return 4;
    case BC_INVOKEINTERFACE:
    case BC_INVOKEDYNAMIC:
    case BC_GOTO_W:
    case BC_JSR_W:
        return 5;
    default:
        return op <= BC_JSR_W ? 1 : 0;
    }
}

static uint32_t wide_length(uint8_t op)
{
    if (op == BC_IINC)
        return 6;
    bool names_local =
        (op >= BC_ILOAD && op <= BC_ALOAD) || (op >= BC_ISTORE && op <= BC_ASTORE) || op == BC_RET;
    return names_local ? 4 : 0;
}

static uint64_t switch_length(struct span code, uint32_t offset)
{
    bool table = code.bytes[offset] == BC_TABLESWITCH;
    uint32_t entries_start = ((offset + 4) & ~UINT32_C(3)) + (table ? 12 : 8);
    if (entries_start > code.length)
        return 0;
    const uint8_t *operands = switch_operands(code, offset);
    int64_t count = read_s32(operands + 4);
    if (table)
        count = read_s32(operands + 8) - count + 1;
    if (count < (table ? 1 : 0))
        return 0;
    return entries_start - offset + (uint64_t)count * (table ? 4 : 8);
}

uint32_t bytecode_length(struct span code, uint32_t offset)
{
    if (offset >= code.length)
        return 0;
    uint32_t left = code.length - offset;
    uint8_t op = code.bytes[offset];
    uint64_t length;
    if (op == BC_TABLESWITCH || op == BC_LOOKUPSWITCH)
        length = switch_length(code, offset);
    else if (op == BC_WIDE)
        length = left > 1 ? wide_length(code.bytes[offset + 1]) : 0;
    else
        length = fixed_length(op);
    return length <= left ? (uint32_t)length : 0;
}
