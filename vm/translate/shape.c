/* What each instruction does to the stack's depth and to where references are. */
#include "vm/class/descriptor.h"
#include "vm/translate/flow.h"

/* For the plain instructions: the slots popped, and the type pushed (V for none). */
struct effect {
    uint8_t popped;
    char pushed;
};

static size_t reference_bytes(const struct flow *flow)
{
    return (flow->slot_count / 32 + 1) * sizeof(uint32_t);
}

bool shape_create(const struct flow *flow, struct shape *shape)
{
    *shape = (struct shape){.references = arena_take(flow->arena, reference_bytes(flow))};
    if (flow->has_subroutines)
        shape->returns = arena_take_array(flow->arena, flow->slot_count, sizeof(uint32_t));
    return shape->references && (shape->returns || !flow->has_subroutines);
}

void shape_copy(const struct flow *flow, struct shape *to, const struct shape *from)
{
    to->depth = from->depth;
    memcpy(to->references, from->references, reference_bytes(flow));
    if (to->returns)
        memcpy(to->returns, from->returns, flow->slot_count * sizeof(uint32_t));
}

static void set_slot(struct shape *shape, uint32_t slot, bool reference, uint32_t return_address)
{
    bit_assign(shape->references, slot, reference);
    if (shape->returns)
        shape->returns[slot] = return_address;
}

static void copy_slot(struct shape *shape, uint32_t to, uint32_t from)
{
    set_slot(shape, to, bit_is_set(shape->references, from),
             shape->returns ? shape->returns[from] : 0);
}

static uint32_t width(char type)
{
    return type == 'V' ? 0 : descriptor_is_wide(type) ? 2 : 1;
}

static void set_value(struct shape *shape, uint32_t slot, char type)
{
    for (uint32_t i = 0; i < width(type); i++)
        set_slot(shape, slot + i, descriptor_is_reference(type), 0);
}

void shape_enter_method(const struct flow *flow, struct shape *shape)
{
    uint32_t slot = 0;
    if (!(flow->method->flags & ACC_STATIC))
        set_value(shape, slot++, 'L');
    for (const char *type = flow->method->descriptor->text + 1; *type != ')';
         type = descriptor_skip(type)) {
        set_value(shape, slot, *type);
        slot += width(*type);
    }
}

static struct effect member_effect(const struct class *cls, struct instruction instruction)
{
    const char *type = pool_member_descriptor(cls, instruction.index)->text;
    switch (instruction.op) {
    case BC_GETSTATIC:
    case BC_GETFIELD:
        return (struct effect){instruction.op == BC_GETFIELD, *type};
    case BC_PUTSTATIC:
    case BC_PUTFIELD:
        return (struct effect){(uint8_t)(width(*type) + (instruction.op == BC_PUTFIELD)), 'V'};
    default:
        break;
    }
    uint32_t popped = instruction.op != BC_INVOKESTATIC && instruction.op != BC_INVOKEDYNAMIC;
    for (type++; *type != ')'; type = descriptor_skip(type))
        popped += width(*type);
    return (struct effect){(uint8_t)popped, type[1]};
}

char constant_type(const struct class *cls, uint32_t index)
{
    switch (cls->pool[index].tag) {
    case CONSTANT_INTEGER:
    case CONSTANT_FLOAT:
        return 'I';
    case CONSTANT_LONG:
    case CONSTANT_DOUBLE:
        return 'J';
    case CONSTANT_DYNAMIC:
        return pool_member_descriptor(cls, index)->text[0];
    default:
        return 'L';
    }
}

static struct effect effect_of(const struct class *cls, struct instruction instruction)
{
    /* By opcode. Only the width matters, so I also stands for float and J for double. */
    static const char effects[] =
        "0V0L0I0I0I0I0I0I0I0J0J0I0I0I0J0J0I0I------"         /* constants */
        "0I0J0I0J0L----------------------------------------" /* loads */
        "2I2J2I2J2L2I2I2I"                                   /* array loads */
        "1V2V1V2V1V----------------------------------------" /* stores */
        "3V4V3V4V3V3V3V3V"                                   /* array stores */
        "1V2V--------------"                                 /* pop, dup, swap */
        "2I4J2I4J2I4J2I4J2I4J2I4J2I4J2I4J2I4J2I4J1I2J1I2J"   /* add to neg */
        "2I3J2I3J2I3J2I4J2I4J2I4J0V"                         /* shifts, logic, iinc */
        "1J1I1J2I2I2J1I1J1J2I2J2I1I1I1I4I2I2I4I4I"           /* conversions, comparisons */
        "1V1V1V1V1V1V2V2V2V2V2V2V2V2V0V0I0V1V1V1V2V1V2V1V0V" /* jumps, returns */
        "------------------0L1L1L1I1V1L1I1V1V----1V1V";      /* members, objects */
    enum bytecode op = instruction.op;
    if (op >= BC_GETSTATIC && op <= BC_INVOKEDYNAMIC)
        return member_effect(cls, instruction);
    if (op >= BC_LDC && op <= BC_LDC2_W)
        return (struct effect){0, constant_type(cls, instruction.index)};
    if (op == BC_MULTIANEWARRAY)
        return (struct effect){(uint8_t)instruction.value, 'L'};
    const char *effect = &effects[(size_t)op * 2];
    return (struct effect){(uint8_t)(effect[0] - '0'), effect[1]};
}

/* Puts a copy of the top `count` slots under them and `skipped` more. */
static void duplicate(struct shape *shape, uint32_t top, uint32_t count, uint32_t skipped)
{
    for (uint32_t i = 1; i <= count + skipped; i++)
        copy_slot(shape, top + count - i, top - i);
    for (uint32_t i = 0; skipped && i < count; i++)
        copy_slot(shape, top - count - skipped + i, top + i);
    shape->depth += count;
}

static void pop(const struct flow *flow, struct shape *shape, uint32_t count)
{
    while (count-- > 0)
        set_slot(shape, flow->local_count + --shape->depth, false, 0);
}

static uint32_t use_return_address(const struct flow *flow, struct shape *shape, uint32_t local)
{
    uint32_t address = shape->returns[local];
    for (uint32_t slot = 0; slot < flow->slot_count; slot++)
        if (shape->returns[slot] == address)
            shape->returns[slot] = 0;
    return address;
}

uint32_t shape_step(const struct flow *flow, struct shape *shape, struct instruction instruction)
{
    enum bytecode op = instruction.op;
    uint32_t top = flow->local_count + shape->depth;
    if (op >= BC_DUP && op <= BC_DUP2_X2) {
        duplicate(shape, top, 1 + (op - BC_DUP) / 3, (op - BC_DUP) % 3);
        return 0;
    }
    if (op == BC_SWAP) {
        duplicate(shape, top, 1, 1);
        pop(flow, shape, 1);
        return 0;
    }
    if (op == BC_RET)
        return use_return_address(flow, shape, instruction.index);

    struct effect effect = effect_of(flow->method->owner, instruction);
    top -= effect.popped;
    for (uint32_t i = 0; is_store(op) && i < effect.popped; i++)
        copy_slot(shape, instruction.index + i, top + i);
    pop(flow, shape, effect.popped);
    set_value(shape, top, effect.pushed);
    shape->depth += width(effect.pushed);
    if (op == BC_JSR)
        set_slot(shape, top, false, instruction.next);
    return 0;
}
