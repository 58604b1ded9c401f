/* Origins travel in a shape's `returns`, which shape_step moves as it does the stack's values and
 * clears for every new one. Each block is followed once, since this is only for a message. */
#include "vm/native/null_origins.h"

#include "vm/class/descriptor.h"

struct state {
    struct shape stack;
    uint64_t written_locals;
    bool followed;
};

struct tracer {
    struct flow flow; /* Of the stack alone. */
    struct state **states;
    struct operand_origins *origins;
    struct state *caught; /* At every handler. As on OpenJDK, no local counts as written there. */
    uint32_t first_waiting;
};

int32_t slots_above_object(const struct class *cls, struct instruction instruction)
{
    enum bytecode op = instruction.op;
    if (op >= BC_IALOAD && op <= BC_SALOAD)
        return 1;
    if (op >= BC_IASTORE && op <= BC_SASTORE)
        return op == BC_LASTORE || op == BC_DASTORE ? 3 : 2;
    if (op == BC_GETFIELD || op == BC_ARRAYLENGTH || op == BC_ATHROW || op == BC_MONITORENTER ||
        op == BC_MONITOREXIT)
        return 0;
    if (op < BC_PUTFIELD || op > BC_INVOKEINTERFACE || op == BC_INVOKESTATIC ||
        (op == BC_INVOKESPECIAL && pool_member_name(cls, instruction.index)->text[0] == '<'))
        return -1;
    const char *type = pool_member_descriptor(cls, instruction.index)->text;
    int32_t slots = 0;
    for (type += *type == '('; *type != ')' && *type != '\0'; type = descriptor_skip(type))
        slots += descriptor_is_wide(*type) ? 2 : 1;
    return slots;
}

static bool has_description(const struct class *cls, struct instruction instruction)
{
    enum bytecode op = instruction.op;
    if (op >= BC_INVOKEVIRTUAL && op <= BC_INVOKEINTERFACE)
        return *descriptor_result(pool_member_descriptor(cls, instruction.index)->text) != 'V';
    return (op >= BC_ACONST_NULL && op <= BC_ICONST_5) || op == BC_BIPUSH || op == BC_SIPUSH ||
           op == BC_ILOAD || op == BC_ALOAD || op == BC_IALOAD || op == BC_AALOAD ||
           op == BC_GETSTATIC || op == BC_GETFIELD;
}

static void step(struct tracer *tracer, struct state *state, struct instruction instruction)
{
    const struct class *cls = tracer->flow.method->owner;
    struct shape *stack = &state->stack;
    int32_t above = slots_above_object(cls, instruction);
    if (above >= 0)
        tracer->origins[instruction.offset] =
            (struct operand_origins){stack->returns[stack->depth - 1 - (uint32_t)above],
                                     stack->returns[stack->depth - 1], state->written_locals};
    if (is_store(instruction.op)) {
        bool wide = instruction.op == BC_LSTORE || instruction.op == BC_DSTORE;
        if (instruction.index < TRACKED_LOCALS)
            state->written_locals |= (wide ? UINT64_C(3) : UINT64_C(1)) << instruction.index;
        instruction.op = wide ? BC_POP2 : BC_POP;
    }
    if (instruction.op == BC_CHECKCAST || instruction.op == BC_RET)
        return;
    shape_step(&tracer->flow, stack, instruction);
    if (has_description(cls, instruction))
        stack->returns[stack->depth - 1] = instruction.offset + 1;
}

static struct state *new_state(struct flow *flow)
{
    struct state *state = arena_take(flow->arena, sizeof *state);
    if (state && shape_create(flow, &state->stack))
        return state;
    flow->failed = true;
    return NULL;
}

static void reach(struct tracer *tracer, uint32_t offset, const struct state *from)
{
    struct state *state = tracer->states[offset];
    if (!state) {
        state = new_state(&tracer->flow);
        if (!state)
            return;
        shape_copy(&tracer->flow, &state->stack, &from->stack);
        tracer->states[offset] = state;
        if (offset < tracer->first_waiting)
            tracer->first_waiting = offset;
    }
    state->written_locals |= from->written_locals;
    for (uint32_t i = 0; i < state->stack.depth; i++) {
        if (state->stack.returns[i] != from->stack.returns[i])
            state->stack.returns[i] = 0;
    }
}

/* Only from code that runs: a handler that nothing reaches may not have been verified. */
static void reach_handlers(struct tracer *tracer, uint32_t offset)
{
    const struct method *method = tracer->flow.method;
    for (uint32_t i = 0; i < method->handler_count; i++) {
        if (handler_covers(&method->handlers[i], offset))
            reach(tracer, method->handlers[i].target, tracer->caught);
    }
}

/* True if it came to the goal. */
static bool follow(struct tracer *tracer, uint32_t offset, struct state *state, uint32_t goal)
{
    const struct method *method = tracer->flow.method;
    do {
        struct instruction instruction = instruction_at(method, offset);
        enum bytecode op = instruction.op;
        step(tracer, state, instruction);
        if (offset == goal)
            return true;
        reach_handlers(tracer, offset);
        if (is_conditional(op) || op == BC_GOTO || op == BC_JSR)
            reach(tracer, instruction.target, state);
        bool is_switch = op == BC_TABLESWITCH || op == BC_LOOKUPSWITCH;
        for (uint32_t i = 0; is_switch && i <= switch_case_count(method, instruction); i++)
            reach(tracer, switch_target(method, instruction, i), state);
        if (!falls_through(op))
            return false;
        offset = instruction.next;
    } while (!tracer->states[offset]);
    reach(tracer, offset, state);
    return false;
}

const struct operand_origins *trace_origins(struct arena *arena, const struct method *method,
                                            uint32_t goal)
{
    uint32_t length = method->bytecode.length;
    struct tracer tracer = {
        .flow = {.method = method,
                 .arena = arena,
                 .slot_count = method->max_stack + 1U,
                 .has_subroutines = true},
        .states = arena_take_array(arena, length, sizeof(struct state *)),
        .origins = arena_take_array(arena, length, sizeof(struct operand_origins)),
    };
    struct state *current = new_state(&tracer.flow);
    tracer.caught = new_state(&tracer.flow);
    if (!tracer.states || !tracer.origins || !current || !tracer.caught)
        return NULL;
    tracer.caught->stack.depth = 1;
    reach(&tracer, 0, current);
    while (tracer.first_waiting < length && !tracer.flow.failed) {
        uint32_t offset = tracer.first_waiting++;
        struct state *state = tracer.states[offset];
        if (!state || state->followed)
            continue;
        state->followed = true;
        shape_copy(&tracer.flow, &current->stack, &state->stack);
        current->written_locals = state->written_locals;
        if (follow(&tracer, offset, current, goal))
            break;
    }
    return tracer.flow.failed ? NULL : tracer.origins;
}
