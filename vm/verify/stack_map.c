#include "vm/verify/stack_map.h"

#include "vm/class/parse.h"
#include "vm/class/reader.h"

enum frame_type {
    SAME_LOCALS_ONE_ITEM = 64,
    FIRST_RESERVED = 128,
    SAME_LOCALS_ONE_ITEM_EXTENDED = 247,
    SAME_EXTENDED = 251, /* Those just below it chop, and those just above it append. */
    FULL = 255,
};

static void add_slot(struct verifier *v, const struct slot_list **list, vtype type, uint32_t limit)
{
    if (slot_count(*list) >= limit)
        reject_format(v, "a stack map is larger than max_locals or max_stack");
    struct slot_list *slot = verifier_take(v, &v->method_memory, sizeof *slot);
    if (!slot)
        return;
    slot->before = *list;
    slot->type = type;
    slot->index = (uint16_t)slot_count(*list);
    slot->has_new_this = type == TYPE_NEW_THIS || (*list && (*list)->has_new_this);
    *list = slot;
}

static vtype read_type(struct verifier *v, struct reader *in)
{
    uint8_t kind = reader_u8(in);
    if (kind < TYPE_CLASS)
        return kind;
    uint16_t operand = reader_u16(in);
    struct span code = v->method->bytecode;
    if (kind == TYPE_CLASS && operand < v->cls->pool_count &&
        v->cls->pool[operand].tag == CONSTANT_CLASS)
        return type_of_constant(v, operand);
    if (kind == TYPE_NEW && operand < code.length && v->marks[operand] & MARK_INSTRUCTION &&
        code.bytes[operand] == BC_NEW)
        return type_make(TYPE_NEW, operand);
    reject_format(v, "a stack map holds a malformed type");
    return TYPE_TOP;
}

static void read_types(struct verifier *v, struct reader *in, const struct slot_list **list,
                       uint32_t count, uint32_t limit)
{
    for (; count > 0 && !v->failed && !in->cut; count--) {
        vtype type = read_type(v, in);
        add_slot(v, list, type, limit);
        if (type_is_wide(type))
            add_slot(v, list, TYPE_HALF, limit);
    }
}

static void chop(struct verifier *v, const struct slot_list **locals, uint32_t count)
{
    for (; count > 0 && *locals; *locals = (*locals)->before)
        count -= (*locals)->type != TYPE_HALF;
    if (count > 0)
        reject_format(v, "a stack map removes more locals than there are");
}

/* Turns the previous frame into the next, and returns its offset_delta. */
static uint32_t read_frame(struct verifier *v, struct reader *in, struct stack_map *map)
{
    const struct method *method = v->method;
    uint32_t type = reader_u8(in);
    uint32_t delta = type < FIRST_RESERVED ? type % SAME_LOCALS_ONE_ITEM : reader_u16(in);
    map->stack = NULL;
    if (type < FIRST_RESERVED) {
        read_types(v, in, &map->stack, type / SAME_LOCALS_ONE_ITEM, method->max_stack);
    } else if (type < SAME_LOCALS_ONE_ITEM_EXTENDED) {
        reject_format(v, "a stack map has a reserved frame type");
    } else if (type == SAME_LOCALS_ONE_ITEM_EXTENDED) {
        read_types(v, in, &map->stack, 1, method->max_stack);
    } else if (type < SAME_EXTENDED) {
        chop(v, &map->locals, SAME_EXTENDED - type);
    } else if (type < FULL) {
        read_types(v, in, &map->locals, type - SAME_EXTENDED, method->max_locals);
    } else {
        map->locals = NULL;
        read_types(v, in, &map->locals, reader_u16(in), method->max_locals);
        read_types(v, in, &map->stack, reader_u16(in), method->max_stack);
    }
    return delta;
}

void read_stack_maps(struct verifier *v)
{
    const struct method *method = v->method;
    uint32_t length = method->bytecode.length;
    v->stack_maps = verifier_take(v, &v->method_memory, length * sizeof(struct stack_map *));
    struct span table = attribute_find(v->cls, method->code_attributes, "StackMapTable");
    if (!table.bytes)
        return;
    struct stack_map map = {0};
    for (uint32_t i = 0; i < v->frame.local_count; i++)
        add_slot(v, &map.locals, v->frame.locals[i], method->max_locals);
    struct reader in = reader_of(table);
    uint32_t count = reader_u16(&in);
    for (uint32_t i = 0; i < count && !v->failed; i++) {
        v->offset += read_frame(v, &in, &map) + (i > 0);
        if (in.cut)
            break;
        if (v->offset >= length || !(v->marks[v->offset] & MARK_INSTRUCTION))
            reject(v, "a stack map is not at an instruction");
        struct stack_map *kept = verifier_take(v, &v->method_memory, sizeof *kept);
        if (!kept)
            return;
        *kept = map;
        v->stack_maps[v->offset] = kept;
    }
    if (in.cut || reader_left(&in) > 0)
        reject_format(v, "the StackMapTable's length does not match its contents");
}
