/* Decoding the locals and branch targets that instructions name. */
#include "vm/verify/verifier.h"

enum { SHORT_FORMS = 4 }; /* As in iload_0 to iload_3. */

struct local_use instruction_local(const uint8_t *instruction)
{
    static const vtype types[] = {TYPE_INT, TYPE_LONG, TYPE_FLOAT, TYPE_DOUBLE, TYPE_OBJECT};
    bool wide = instruction[0] == BC_WIDE;
    uint32_t op = instruction[wide];
    struct local_use use = {.action = LOCAL_LOAD, .type = TYPE_INT};
    if (op >= BC_ISTORE && op <= BC_ASTORE_3) {
        use.action = LOCAL_STORE;
        op -= BC_ISTORE - BC_ILOAD;
    }
    if (op >= BC_ILOAD_0 && op <= BC_ALOAD_3) {
        use.type = types[(op - BC_ILOAD_0) / SHORT_FORMS];
        use.index = (op - BC_ILOAD_0) % SHORT_FORMS;
        return use;
    }
    if (op >= BC_ILOAD && op <= BC_ALOAD)
        use.type = types[op - BC_ILOAD];
    else if (op == BC_IINC || op == BC_RET)
        use.action = op == BC_IINC ? LOCAL_INCREMENT : LOCAL_RET;
    else
        return (struct local_use){.action = LOCAL_NONE};
    use.index = wide ? read_u16(instruction + 2) : instruction[1];
    return use;
}

uint32_t instruction_target_count(struct span code, uint32_t offset)
{
    uint8_t op = code.bytes[offset];
    if (op != BC_TABLESWITCH && op != BC_LOOKUPSWITCH)
        return (op >= BC_IFEQ && op <= BC_JSR) || op >= BC_IFNULL;
    const uint8_t *operands = switch_operands(code, offset);
    if (op == BC_LOOKUPSWITCH)
        return 1 + (uint32_t)read_s32(operands + 4);
    return 2 + (uint32_t)read_s32(operands + 8) - (uint32_t)read_s32(operands + 4);
}

uint32_t instruction_target(struct span code, uint32_t offset, uint32_t which)
{
    uint8_t op = code.bytes[offset];
    if (op == BC_GOTO_W || op == BC_JSR_W)
        return offset + (uint32_t)read_s32(code.bytes + offset + 1);
    if (op != BC_TABLESWITCH && op != BC_LOOKUPSWITCH)
        return offset + (uint32_t)(int16_t)read_u16(code.bytes + offset + 1);
    /* The default comes first, and in both layouts the first case's target is at 12. */
    size_t position = which == 0 ? 0 : 12 + (size_t)(which - 1) * (op == BC_TABLESWITCH ? 4 : 8);
    return offset + (uint32_t)read_s32(switch_operands(code, offset) + position);
}

bool instruction_falls_through(const uint8_t *instruction)
{
    uint8_t op = instruction[instruction[0] == BC_WIDE];
    return !(op >= BC_GOTO && op <= BC_RETURN) && op != BC_ATHROW && op < BC_GOTO_W;
}
