/* What each instruction does to the types in a frame (JVMS 4.10.1.9). */
#include "vm/class/descriptor.h"
#include "vm/verify/verifier.h"

#include <stdio.h>

/* The instructions whose effect is fixed: what they pop, from the top down, then after a colon what
 * they push. The letters are those of descriptors, and R is any reference, initialised or not. */
/* clang-format off */
static const char effects[BC_JSR_W + 1][5] = {
    [BC_ICONST_M1] = ":I", ":I", ":I", ":I", ":I", ":I", ":I",
    [BC_LCONST_0] = ":J", ":J", ":F", ":F", ":F", ":D", ":D",
    [BC_BIPUSH] = ":I", ":I",
    [BC_IADD] = "II:I", "JJ:J", "FF:F", "DD:D",
    [BC_ISUB] = "II:I", "JJ:J", "FF:F", "DD:D",
    [BC_IMUL] = "II:I", "JJ:J", "FF:F", "DD:D",
    [BC_IDIV] = "II:I", "JJ:J", "FF:F", "DD:D",
    [BC_IREM] = "II:I", "JJ:J", "FF:F", "DD:D",
    [BC_INEG] = "I:I", "J:J", "F:F", "D:D",
    [BC_ISHL] = "II:I", "IJ:J", "II:I", "IJ:J", "II:I", "IJ:J",
    [BC_IAND] = "II:I", "JJ:J", "II:I", "JJ:J", "II:I", "JJ:J",
    [BC_I2L] = "I:J", "I:F", "I:D",
    [BC_L2I] = "J:I", "J:F", "J:D",
    [BC_F2I] = "F:I", "F:J", "F:D",
    [BC_D2I] = "D:I", "D:J", "D:F",
    [BC_I2B] = "I:I", "I:I", "I:I",
    [BC_LCMP] = "JJ:I", "FF:I", "FF:I", "DD:I", "DD:I",
    [BC_IFEQ] = "I", "I", "I", "I", "I", "I",
    [BC_IF_ICMPEQ] = "II", "II", "II", "II", "II", "II",
    [BC_IF_ACMPEQ] = "RR", "RR",
    [BC_TABLESWITCH] = "I", "I",
    [BC_MONITORENTER] = "R", "R",
    [BC_IFNULL] = "R", "R",
};
/* clang-format on */

static void pop_reference(struct verifier *v)
{
    vtype found = frame_pop_slot(v);
    if (!type_is_reference(found))
        reject_kind(v, "the stack", found, "a reference");
}

static void apply_effect(struct verifier *v, const char *effect)
{
    for (; *effect != '\0' && *effect != ':'; effect++) {
        if (*effect == 'R')
            pop_reference(v);
        else
            frame_pop(v, type_of_descriptor(v, effect));
    }
    if (*effect == ':')
        frame_push(v, type_of_descriptor(v, effect + 1));
}

static void store_local(struct verifier *v, struct local_use use)
{
    bool any_reference = use.type == TYPE_OBJECT;
    vtype value = frame_pop(v, any_reference ? TYPE_TOP : use.type);
    if (any_reference && !type_is_reference(value) && type_kind(value) != TYPE_ADDRESS)
        reject_kind(v, "the stack", value, "a reference");
    if (!v->failed)
        frame_store(v, use.index, value);
}

static void read_local(struct verifier *v, struct local_use use)
{
    vtype held = frame_local(&v->frame, use.index);
    vtype wanted = use.action == LOCAL_RET ? TYPE_ADDRESS : use.type;
    bool suits = wanted == TYPE_OBJECT    ? type_is_reference(held)
                 : wanted == TYPE_ADDRESS ? type_kind(held) == TYPE_ADDRESS
                                          : held == wanted;
    if (!suits) {
        char place[24];
        snprintf(place, sizeof place, "local %u", use.index);
        reject_type(v, place, held, wanted);
    }
    if (use.action == LOCAL_LOAD)
        frame_push(v, held);
}

/* `which` counts from iaload or iastore. */
static void access_array(struct verifier *v, uint32_t which, bool store)
{
    static const vtype elements[] = {TYPE_INT,    TYPE_LONG, TYPE_FLOAT, TYPE_DOUBLE,
                                     TYPE_OBJECT, TYPE_BYTE, TYPE_CHAR,  TYPE_SHORT};
    vtype element = elements[which];
    vtype value = type_kind(element) >= TYPE_BOOLEAN ? TYPE_INT : element;
    if (store)
        frame_pop(v, value);
    frame_pop(v, TYPE_INT);
    vtype array = frame_pop(v, TYPE_TOP);
    if (element == TYPE_BYTE && array == TYPE_BOOLEAN + ONE_DIMENSION)
        element = TYPE_BOOLEAN;
    if (!type_is_assignable(v, array, element + ONE_DIMENSION))
        reject_type(v, "the stack", array, element + ONE_DIMENSION);
    else if (element == TYPE_OBJECT)
        value = array == TYPE_NULL ? TYPE_NULL : array - ONE_DIMENSION;
    if (!store)
        frame_push(v, value);
}

/* The pop, dup and swap forms move slots, whatever they hold, but never split a long or double. */
static void shuffle_stack(struct verifier *v, uint8_t op)
{
    static const struct {
        uint8_t moved, passed; /* The top slots, and those that a copy of them goes under. */
    } forms[] = {{1, 0}, {2, 0}, {1, 0}, {1, 1}, {1, 2}, {2, 0}, {2, 1}, {2, 2}, {1, 1}};
    uint32_t moved = forms[op - BC_POP].moved;
    uint32_t passed = forms[op - BC_POP].passed;
    struct frame *frame = &v->frame;
    if (frame->depth < moved + passed) {
        reject(v, "the stack holds too few values");
        return;
    }
    vtype *slots = frame->stack + frame->depth - moved - passed;
    if (slots[0] == TYPE_HALF || slots[passed] == TYPE_HALF)
        reject(v, "this would split a long or double on the stack");
    for (uint32_t i = 0; i < moved + passed; i++) {
        if (slots[i] == TYPE_TOP)
            reject_kind(v, "the stack", TYPE_TOP, "a value");
    }
    if (op <= BC_POP2) {
        frame->depth -= moved;
    } else if (op == BC_SWAP) {
        vtype lower = slots[0];
        slots[0] = slots[1];
        slots[1] = lower;
    } else if (frame->depth + moved > v->method->max_stack) {
        reject(v, "the stack grows past max_stack");
    } else {
        memmove(slots + moved, slots, (moved + passed) * sizeof *slots);
        memmove(slots, slots + moved + passed, moved * sizeof *slots);
        frame->depth += moved;
    }
}

static void leave_method(struct verifier *v, uint8_t op)
{
    static const vtype results[] = {TYPE_INT,    TYPE_LONG,   TYPE_FLOAT,
                                    TYPE_DOUBLE, TYPE_OBJECT, TYPE_TOP};
    verifier_spend(v, v->method->descriptor->length);
    vtype declared = type_of_descriptor(v, descriptor_result(v->method->descriptor->text));
    if (results[op - BC_IRETURN] != (type_is_object(declared) ? TYPE_OBJECT : declared))
        reject(v, "the return instruction does not suit the method's result");
    if (v->frame.this_is_new)
        reject(v, "the constructor returns without having called another");
    if (declared != TYPE_TOP)
        frame_pop(v, declared);
}

static void new_object(struct verifier *v)
{
    /* An earlier object from this instruction would be mistaken for the new one. */
    vtype type = type_make(TYPE_NEW, v->offset);
    frame_replace(v, type, TYPE_TOP);
    frame_push(v, type);
}

static void new_array(struct verifier *v, const uint8_t *instruction)
{
    static const uint8_t elements[] = {[4] = TYPE_BOOLEAN, TYPE_CHAR,  TYPE_FLOAT, TYPE_DOUBLE,
                                       TYPE_BYTE,          TYPE_SHORT, TYPE_INT,   TYPE_LONG};
    bool multiple = instruction[0] == BC_MULTIANEWARRAY;
    for (uint32_t lengths = multiple ? instruction[3] : 1; lengths > 0; lengths--)
        frame_pop(v, TYPE_INT);
    vtype named = instruction[0] == BC_NEWARRAY ? elements[instruction[1]]
                                                : type_of_constant(v, read_u16(instruction + 1));
    frame_push(v, multiple ? named : named + ONE_DIMENSION);
}

static void array_length(struct verifier *v)
{
    vtype array = frame_pop(v, TYPE_TOP);
    if (array != TYPE_NULL && type_dimensions(array) == 0)
        reject_kind(v, "the stack", array, "an array");
    frame_push(v, TYPE_INT);
}

static void apply_single(struct verifier *v, const uint8_t *instruction)
{
    switch (instruction[0]) {
    case BC_ACONST_NULL:
        frame_push(v, TYPE_NULL);
        break;
    case BC_LDC:
        frame_push(v, type_of_loadable(v, instruction[1]));
        break;
    case BC_LDC_W:
    case BC_LDC2_W:
        frame_push(v, type_of_loadable(v, read_u16(instruction + 1)));
        break;
    case BC_JSR:
    case BC_JSR_W:
        frame_push(v, type_make(TYPE_ADDRESS, v->offset));
        break;
    case BC_NEW:
        new_object(v);
        break;
    case BC_NEWARRAY:
    case BC_ANEWARRAY:
    case BC_MULTIANEWARRAY:
        new_array(v, instruction);
        break;
    case BC_ARRAYLENGTH:
        array_length(v);
        break;
    case BC_ATHROW:
        frame_pop(v, TYPE_THROWABLE);
        break;
    case BC_CHECKCAST:
        frame_pop(v, TYPE_OBJECT);
        frame_push(v, type_of_constant(v, read_u16(instruction + 1)));
        break;
    case BC_INSTANCEOF:
        frame_pop(v, TYPE_OBJECT);
        frame_push(v, TYPE_INT);
        break;
    default:
        apply_effect(v, effects[instruction[0]]);
    }
}

static void apply(struct verifier *v, const uint8_t *instruction)
{
    uint8_t op = instruction[0];
    struct local_use local = instruction_local(instruction);
    if (local.action == LOCAL_STORE)
        store_local(v, local);
    else if (local.action != LOCAL_NONE)
        read_local(v, local);
    else if (op >= BC_IALOAD && op <= BC_SALOAD)
        access_array(v, op - BC_IALOAD, false);
    else if (op >= BC_IASTORE && op <= BC_SASTORE)
        access_array(v, op - BC_IASTORE, true);
    else if (op >= BC_POP && op <= BC_SWAP)
        shuffle_stack(v, op);
    else if (op >= BC_IRETURN && op <= BC_RETURN)
        leave_method(v, op);
    else if (op >= BC_GETSTATIC && op <= BC_PUTFIELD)
        simulate_field_access(v, instruction);
    else if (op >= BC_INVOKEVIRTUAL && op <= BC_INVOKEDYNAMIC)
        simulate_invoke(v, instruction);
    else
        apply_single(v, instruction);
}

static void visit_handlers_under(struct verifier *v, edge_visitor *visit, uint32_t node)
{
    verifier_spend(v, 1);
    if (v->failed || v->offset < v->extents[node].start || v->offset >= v->extents[node].end)
        return;
    if (node < v->first_leaf) {
        visit_handlers_under(v, visit, 2 * node);
        visit_handlers_under(v, visit, 2 * node + 1);
    } else if (v->method->max_stack == 0) {
        reject(v, "max_stack leaves no room for a caught exception");
    } else {
        struct frame thrown = v->frame;
        thrown.depth = 1;
        thrown.stack = &v->catch_types[node - v->first_leaf];
        visit(v, v->method->handlers[node - v->first_leaf].target, &thrown);
    }
}

static void visit_handlers(struct verifier *v, edge_visitor *visit)
{
    v->locals_changed = false;
    visit_handlers_under(v, visit, 1);
}

void simulate(struct verifier *v, edge_visitor *visit)
{
    struct span code = v->method->bytecode;
    const uint8_t *instruction = code.bytes + v->offset;
    verifier_spend(v, 8);
    if (v->locals_changed || v->marks[v->offset] & MARK_TRY)
        visit_handlers(v, visit);
    apply(v, instruction);
    /* A constructor that throws leaves its object neither new nor initialised. Its handlers must
     * accept both, and so can do nothing with it. */
    if (instruction[0] == BC_INVOKESPECIAL && v->locals_changed)
        visit_handlers(v, visit);
    uint32_t count = instruction_target_count(code, v->offset);
    for (uint32_t i = 0; i < count && !v->failed; i++)
        visit(v, instruction_target(code, v->offset, i), &v->frame);
}
