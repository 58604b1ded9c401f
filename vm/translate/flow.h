/* A method's basic blocks, and which slots hold references on entry to each. The code has been
 * verified, so nothing here checks it.
 *
 * A subroutine's blocks are repeated for each place that calls it, which turns `jsr` and `ret` into
 * plain jumps and gives every copy exact stack maps. */
#ifndef VM_TRANSLATE_FLOW_H
#define VM_TRANSLATE_FLOW_H

#include "vm/class/bytecode.h"
#include "vm/class/class.h"

/* Slots are numbered as in the class file: the locals, and then the operand stack. */
struct shape {
    uint32_t depth;
    uint32_t *references; /* One bit for each slot. */
    uint32_t *returns;    /* For each slot the return address in it, or 0. NULL without `jsr`. */
};

struct block {
    struct block *next_copy; /* At the same offset, with other return addresses. */
    struct block *next_queued;
    struct shape entry;
    uint32_t start;
    const struct handler *region; /* The one that makes its innermost region, or NULL. */
    bool enters_region;           /* Some way in comes from another region. */
    bool queued;

    bool placed;
    uint32_t place; /* In the translated code. */
};

/* The handlers that cover an offset, in the order of the exception table. */
struct coverage {
    const struct handler **handlers;
    uint32_t count;
};

/* What one method may take. The verifier's limits do not bound this: it pays only for the locals
 * that are in use, and keeps no list of handlers for each block. A step is about one word copied.
 */
enum { MOST_TRANSLATION_STEPS = 1 << 28, MOST_TRANSLATION_BYTES = 128 << 20 };

struct flow {
    const struct method *method;
    struct arena *arena;
    uint32_t local_count, slot_count;
    bool has_subroutines, has_regions;
    bool failed; /* Out of memory, or too complex. */
    bool too_complex;
    uint64_t steps;
    bool *starts;          /* By offset: whether a block starts there. */
    struct block **blocks; /* By offset; NULL where no block is reached. */
    struct block *queue;
    uint32_t *stretches; /* By offset: its place in `coverages`. NULL without handlers. */
    struct coverage *coverages;
};

/* An instruction, with the short and wide forms of loads, stores and jumps made plain. */
struct instruction {
    uint32_t offset, next;
    enum bytecode op;
    uint32_t index;  /* A local or a constant. */
    int32_t value;   /* An immediate operand. */
    uint32_t target; /* Of a jump. */
};

struct instruction instruction_at(const struct method *method, uint32_t offset);

/* A switch's cases, with the default as one more after the last. */
uint32_t switch_case_count(const struct method *method, struct instruction instruction);
int32_t switch_key(const struct method *method, struct instruction instruction, uint32_t index);
uint32_t switch_target(const struct method *method, struct instruction instruction, uint32_t index);

static inline bool is_conditional(enum bytecode op)
{
    return (op >= BC_IFEQ && op <= BC_IF_ACMPNE) || op == BC_IFNULL || op == BC_IFNONNULL;
}

static inline bool falls_through(enum bytecode op)
{
    return !(op >= BC_GOTO && op <= BC_RETURN) && op != BC_ATHROW;
}

static inline bool is_store(enum bytecode op)
{
    return op >= BC_ISTORE && op <= BC_ASTORE;
}

static inline bool handler_covers(const struct handler *handler, uint32_t offset)
{
    return handler->start <= offset && offset < handler->end;
}

static inline bool bit_is_set(const uint32_t *bits, uint32_t index)
{
    return bits[index / 32] >> (index % 32) & 1;
}

static inline void bit_assign(uint32_t *bits, uint32_t index, bool value)
{
    bits[index / 32] = (bits[index / 32] & ~(1U << index % 32)) | (uint32_t)value << index % 32;
}

/* Counts work, and memory that is about to be taken. False, and failed, past either limit. */
bool flow_spend(struct flow *flow, uint32_t steps, size_t bytes);

bool flow_analyse(struct flow *flow, const struct method *method, struct arena *arena);

/* For a native method, which has parameters and a result but no blocks. */
void flow_without_code(struct flow *flow, const struct method *method, struct arena *arena,
                       uint32_t parameter_slots);

/* The block at `offset` that code in this shape goes on to. */
struct block *flow_block(const struct flow *flow, uint32_t offset, const struct shape *shape);
struct block *flow_handler(const struct flow *flow, const struct handler *handler,
                           const struct shape *shape);

/* coverage.c */
bool flow_find_coverage(struct flow *flow);

static inline struct coverage flow_coverage(const struct flow *flow, uint32_t offset)
{
    return flow->stretches ? flow->coverages[flow->stretches[offset]] : (struct coverage){0};
}

/* shape.c */
bool shape_create(const struct flow *flow, struct shape *shape);
void shape_copy(const struct flow *flow, struct shape *to, const struct shape *from);
void shape_enter_method(const struct flow *flow, struct shape *shape);
/* The type that ldc pushes: I or J for any number of that width. */
char constant_type(const struct class *cls, uint32_t index);
/* Applies an instruction's effect. Returns the address that a `ret` goes to. */
uint32_t shape_step(const struct flow *flow, struct shape *shape, struct instruction instruction);

/* How many of the method's regions lie around the innermost one at this offset, which has one. */
uint32_t flow_region_depth(const struct flow *flow, uint32_t offset);

#endif
