#include "vm/translate/flow.h"

#include "vm/interp/region.h"

#define DENIAL_NAME "NoNonCriticalMemoryException"

/* Nested classes count: the simple name follows the last '/' or '$' and, if local, a number. */
static bool catches_denial(const struct class *cls, const struct handler *handler)
{
    if (!handler->catch_type)
        return false;
    const struct symbol *name = pool_text(cls, handler->catch_type);
    if (name->length < strlen(DENIAL_NAME))
        return false;
    const char *simple = name->text + name->length - strlen(DENIAL_NAME);
    if (strcmp(simple, DENIAL_NAME) != 0)
        return false;
    if (simple == name->text || simple[-1] == '/')
        return true;
    while (simple > name->text && simple[-1] >= '0' && simple[-1] <= '9')
        simple--;
    return simple > name->text && simple[-1] == '$';
}

/* Inner ranges come first in the table. */
static const struct handler *region_at(const struct flow *flow, uint32_t offset)
{
    struct coverage coverage = flow_coverage(flow, offset);
    for (uint32_t i = 0; flow->has_regions && i < coverage.count; i++)
        if (catches_denial(flow->method->owner, coverage.handlers[i]))
            return coverage.handlers[i];
    return NULL;
}

uint32_t flow_region_depth(const struct flow *flow, uint32_t offset)
{
    struct coverage coverage = flow_coverage(flow, offset);
    uint32_t count = 0;
    for (uint32_t i = 0; count <= REGION_MOST_DEPTH && i < coverage.count; i++)
        count += catches_denial(flow->method->owner, coverage.handlers[i]);
    return count - 1;
}

static bool is_switch(enum bytecode op)
{
    return op == BC_TABLESWITCH || op == BC_LOOKUPSWITCH;
}

static void find_block_starts(struct flow *flow)
{
    const struct method *method = flow->method;
    flow->starts[0] = true;
    for (uint32_t i = 0; i < method->handler_count; i++) {
        const struct handler *handler = &method->handlers[i];
        flow->starts[handler->start] = flow->starts[handler->end] = true;
        flow->starts[handler->target] = true;
        flow->has_regions |= catches_denial(method->owner, handler);
    }
    for (uint32_t offset = 0; offset < method->bytecode.length;) {
        struct instruction instruction = instruction_at(method, offset);
        enum bytecode op = instruction.op;
        offset = instruction.next;
        flow->has_subroutines |= op == BC_JSR;
        if (is_conditional(op) || op == BC_GOTO || op == BC_JSR)
            flow->starts[instruction.target] = flow->starts[offset] = true;
        for (uint32_t i = 0; is_switch(op) && i <= switch_case_count(method, instruction); i++)
            flow->starts[switch_target(method, instruction, i)] = true;
    }
    /* A store may change the return addresses, and with them the copy of a handler to use. */
    for (uint32_t offset = 0; flow->has_subroutines && offset < method->bytecode.length;) {
        struct instruction instruction = instruction_at(method, offset);
        offset = instruction.next;
        flow->starts[offset] |= is_store(instruction.op);
    }
}

bool flow_spend(struct flow *flow, uint32_t steps, size_t bytes)
{
    flow->steps += steps;
    flow->too_complex |=
        flow->steps > MOST_TRANSLATION_STEPS || flow->arena->taken + bytes > MOST_TRANSLATION_BYTES;
    flow->failed |= flow->too_complex;
    return !flow->too_complex;
}

static struct block *find_copy(const struct flow *flow, uint32_t offset, const struct shape *shape,
                               uint32_t slots_compared)
{
    struct block *block = flow->blocks[offset];
    while (block && flow->has_subroutines &&
           memcmp(block->entry.returns, shape->returns, slots_compared * sizeof(uint32_t)) != 0)
        block = block->next_copy;
    return block;
}

struct block *flow_block(const struct flow *flow, uint32_t offset, const struct shape *shape)
{
    return find_copy(flow, offset, shape, flow->slot_count);
}

struct block *flow_handler(const struct flow *flow, const struct handler *handler,
                           const struct shape *shape)
{
    return find_copy(flow, handler->target, shape, flow->local_count);
}

static struct block *add_block(struct flow *flow, uint32_t offset, const struct shape *shape)
{
    struct block *block = arena_take(flow->arena, sizeof *block);
    if (!block || !shape_create(flow, &block->entry))
        return NULL;
    shape_copy(flow, &block->entry, shape);
    block->start = offset;
    block->region = region_at(flow, offset);
    block->next_copy = flow->blocks[offset];
    flow->blocks[offset] = block;
    return block;
}

/* A slot holds a reference only if it does on every way in. */
static bool narrow(const struct flow *flow, struct shape *entry, const struct shape *shape)
{
    uint32_t lost = 0;
    for (uint32_t i = 0; i <= flow->slot_count / 32; i++) {
        lost |= entry->references[i] & ~shape->references[i];
        entry->references[i] &= shape->references[i];
    }
    return lost;
}

static void reach(struct flow *flow, const struct handler *from_region, uint32_t offset,
                  const struct shape *shape)
{
    uint32_t steps = 1 + flow->slot_count / 32;
    for (const struct block *copy = flow->blocks[offset]; copy; copy = copy->next_copy)
        steps += flow->has_subroutines ? flow->slot_count / 8 : 0;
    if (!flow_spend(flow, steps, 0))
        return;
    struct block *block = flow_block(flow, offset, shape);
    bool changed = !block || narrow(flow, &block->entry, shape);
    if (!block)
        block = add_block(flow, offset, shape);
    if (!block) {
        flow->failed = true;
        return;
    }
    block->enters_region |= block->region != from_region;
    if (changed && !block->queued) {
        block->queued = true;
        block->next_queued = flow->queue;
        flow->queue = block;
    }
}

static void reach_handlers(struct flow *flow, const struct block *block, const struct shape *shape,
                           struct shape *caught)
{
    static const struct instruction pop = {.op = BC_POP}, push = {.op = BC_ACONST_NULL};
    static const struct handler no_region_known = {0};
    struct coverage coverage = flow_coverage(flow, block->start);
    if (coverage.count == 0)
        return;
    shape_copy(flow, caught, shape);
    while (caught->depth > 0)
        shape_step(flow, caught, pop);
    shape_step(flow, caught, push);
    /* Entering the block may itself throw, so a handler cannot count on any region. */
    for (uint32_t i = 0; i < coverage.count; i++)
        reach(flow, flow->has_regions ? &no_region_known : NULL, coverage.handlers[i]->target,
              caught);
}

/* True if the instruction can go on to the next. */
static bool reach_targets(struct flow *flow, const struct block *block, struct shape *shape,
                          struct instruction instruction)
{
    enum bytecode op = instruction.op;
    uint32_t return_address = shape_step(flow, shape, instruction);
    if (is_conditional(op) || op == BC_GOTO || op == BC_JSR)
        reach(flow, block->region, instruction.target, shape);
    if (op == BC_RET)
        reach(flow, block->region, return_address, shape);
    for (uint32_t i = 0; is_switch(op) && i <= switch_case_count(flow->method, instruction); i++)
        reach(flow, block->region, switch_target(flow->method, instruction, i), shape);
    return falls_through(op);
}

static void follow(struct flow *flow, const struct block *block, struct shape *shape,
                   struct shape *caught)
{
    shape_copy(flow, shape, &block->entry);
    bool locals_changed = true;
    uint32_t offset = block->start;
    do {
        /* This stands for the instruction's stack map too. */
        if (!flow_spend(flow, flow->slot_count / 32 + shape->depth, 0))
            return;
        if (locals_changed)
            reach_handlers(flow, block, shape, caught);
        struct instruction instruction = instruction_at(flow->method, offset);
        if (!reach_targets(flow, block, shape, instruction))
            return;
        locals_changed = is_store(instruction.op);
        offset = instruction.next;
    } while (!flow->starts[offset]);
    reach(flow, block->region, offset, shape);
}

void flow_without_code(struct flow *flow, const struct method *method, struct arena *arena,
                       uint32_t parameter_slots)
{
    *flow = (struct flow){.method = method,
                          .arena = arena,
                          .local_count = parameter_slots,
                          .slot_count = parameter_slots + 1};
}

bool flow_analyse(struct flow *flow, const struct method *method, struct arena *arena)
{
    size_t offsets = (size_t)method->bytecode.length + 1;
    *flow = (struct flow){
        .method = method,
        .arena = arena,
        .local_count = method->max_locals,
        .slot_count = (uint32_t)method->max_locals + method->max_stack + 1, /* One for swap. */
        .starts = arena_take(arena, offsets),
        .blocks = arena_take_array(arena, offsets, sizeof(void *)),
    };
    if (!flow->starts || !flow->blocks || !flow_find_coverage(flow))
        return false;
    find_block_starts(flow);
    struct shape shape, caught;
    if (!shape_create(flow, &shape) || !shape_create(flow, &caught))
        return false;
    shape_enter_method(flow, &shape);
    reach(flow, NULL, 0, &shape);
    while (flow->queue && !flow->failed) {
        struct block *block = flow->queue;
        flow->queue = block->next_queued;
        block->queued = false;
        follow(flow, block, &shape, &caught);
    }
    return !flow->failed;
}
