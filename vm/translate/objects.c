/* Arrays, fields, allocation, type tests and monitors. */
#include "vm/class/descriptor.h"
#include "vm/link/link.h"
#include "vm/translate/translator.h"

void translate_array_access(struct translator *t)
{
    /* int, long, float, double, reference, byte, char, short */
    static const uint16_t loads[] = {OP_LOAD_32, OP_LOAD_64,   OP_LOAD_32,   OP_LOAD_64,
                                     OP_LOAD_32, OP_LOAD_BYTE, OP_LOAD_CHAR, OP_LOAD_SHORT};
    static const uint16_t stores[] = {OP_STORE_32,  OP_STORE_64, OP_STORE_32, OP_STORE_64,
                                      OP_STORE_REF, OP_STORE_8,  OP_STORE_16, OP_STORE_16};
    enum bytecode op = t->instruction.op;
    bool storing = op >= BC_IASTORE;
    enum opcode opcode = storing ? stores[op - BC_IASTORE] : loads[op - BC_IALOAD];
    uint32_t width = opcode == OP_LOAD_64 || opcode == OP_STORE_64 ? 2 : 1;

    uint16_t value = storing ? pop_register(t, width) : 0;
    uint16_t index = pop_register(t, 1);
    uint16_t array = pop_register(t, 1);
    if (!storing)
        value = choose_result(t, width);
    mark_may_throw(t);
    emit_3(t, opcode, value, array, index);
    if (!storing)
        push_result(t, value, width);
}

/* The step for a field of this type, if it turns out to be neither volatile nor distant. */
static enum opcode field_step(enum bytecode op, char descriptor)
{
    static const char types[] = "ZBCSIFJDL[";
    static const uint8_t gets[] = {OP_GET_BYTE, OP_GET_BYTE, OP_GET_CHAR, OP_GET_SHORT, OP_GET_32,
                                   OP_GET_32,   OP_GET_64,   OP_GET_64,   OP_GET_32,    OP_GET_32};
    static const uint8_t puts[] = {OP_PUT_BOOLEAN, OP_PUT_8,  OP_PUT_16, OP_PUT_16,  OP_PUT_32,
                                   OP_PUT_32,      OP_PUT_64, OP_PUT_64, OP_PUT_REF, OP_PUT_REF};
    size_t type = (size_t)(strchr(types, descriptor) - types);
    switch (op) {
    case BC_GETFIELD:
        return gets[type];
    case BC_PUTFIELD:
        return puts[type];
    case BC_GETSTATIC:
        return gets[type] == OP_GET_64 ? OP_GET_STATIC_64 : OP_GET_STATIC_32;
    default: /* A narrow static is stored as an int, and must be narrowed first. */
        return puts[type] >= OP_PUT_32 ? OP_PUT_STATIC_32 + (puts[type] - OP_PUT_32)
                                       : OP_PUT_STATIC_ANY;
    }
}

static enum opcode field_opcode(const struct translator *t)
{
    enum bytecode op = t->instruction.op;
    uint32_t index = t->instruction.index;
    enum opcode any = OP_GET_STATIC_ANY + (op - BC_GETSTATIC);
    enum opcode step = field_step(op, pool_member_descriptor(t->cls, index)->text[0]);
    if (index > UINT16_MAX / 2)
        return any;
    const struct field *own = class_own_field(t->cls, index);
    if (own && (own->flags & ACC_VOLATILE))
        return step == OP_GET_32 ? OP_GET_VOLATILE_32 : any;
    return step;
}

void translate_field_access(struct translator *t)
{
    enum opcode opcode = field_opcode(t);
    enum bytecode op = t->instruction.op;
    uint32_t index = t->instruction.index;
    uint32_t width = descriptor_is_wide(pool_member_descriptor(t->cls, index)->text[0]) ? 2 : 1;
    bool storing = op == BC_PUTFIELD || op == BC_PUTSTATIC;
    bool is_static = op == BC_GETSTATIC || op == BC_PUTSTATIC;

    uint16_t value = storing ? pop_register(t, width) : 0;
    uint16_t object = is_static ? 0 : pop_register(t, 1);
    if (!storing)
        value = choose_result(t, width);
    mark_safepoint(t);
    emit_1(t, opcode, value);
    if (is_static)
        emit_32(t, 0);
    else
        emit_16(t, object);
    emit_16(t, (uint32_t)opcode < STEP_COUNT ? index * 2 + FIELD_UNLINKED : index);
    if (!storing)
        push_result(t, value, width);
}

static void translate_allocation(struct translator *t)
{
    enum bytecode op = t->instruction.op;
    uint16_t length = op == BC_NEW ? 0 : pop_register(t, 1);
    uint16_t result = choose_result(t, 1);
    mark_safepoint(t);
    if (op == BC_NEW)
        emit_1(t, OP_LINK_NEW, result);
    else
        emit_2(t, OP_LINK_NEW_ARRAY, result, length);
    emit_32(t, op == BC_NEWARRAY); /* Then the index is a primitive type's code. */
    emit_16(t, t->instruction.index);
    push_result(t, result, 1);
}

static void translate_multi_array(struct translator *t)
{
    send_all_home(t);
    pop(t, (uint32_t)t->instruction.value);
    uint16_t result = choose_result(t, 1);
    mark_safepoint(t);
    emit_3(t, OP_NEW_MULTI_ARRAY, result, home_register(t, t->depth),
           (uint32_t)t->instruction.value);
    emit_16(t, t->instruction.index);
    push_result(t, result, 1);
}

void translate_object_operation(struct translator *t)
{
    enum bytecode op = t->instruction.op;
    if (op == BC_NEW || op == BC_NEWARRAY || op == BC_ANEWARRAY) {
        translate_allocation(t);
        return;
    }
    if (op == BC_MULTIANEWARRAY) {
        translate_multi_array(t);
        return;
    }
    uint16_t object = pop_register(t, 1);
    uint16_t result = op == BC_ARRAYLENGTH || op == BC_INSTANCEOF ? choose_result(t, 1) : object;
    if (op == BC_ARRAYLENGTH || op == BC_MONITOREXIT)
        mark_may_throw(t);
    else
        mark_safepoint(t);

    if (op == BC_MONITORENTER || op == BC_MONITOREXIT) {
        emit_1(t, op == BC_MONITORENTER ? OP_MONITOR_ENTER : OP_MONITOR_EXIT, object);
        return;
    }
    if (op == BC_CHECKCAST)
        emit_1(t, OP_LINK_CAST, object);
    else
        emit_2(t, op == BC_INSTANCEOF ? OP_LINK_INSTANCE_OF : OP_ARRAY_LENGTH, result, object);
    if (op != BC_ARRAYLENGTH)
        emit_32(t, t->instruction.index);
    push_result(t, result, 1);
}
