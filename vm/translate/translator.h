/* The translator's state.
 *
 * It runs each block with a stack of operands that say where a value is, instead of values. Loading
 * a local or a constant only pushes such an operand, and a result that is about to be stored goes
 * straight to its local; so most stack traffic produces no code. Each stack position has a home
 * register, where its value must be when control leaves the block.
 *
 * Invariant: an operand is a constant, a local, in its home, or the same as a lower operand that is
 * in its home. So before a local changes, the operands that stand for it are sent home. */
#ifndef VM_TRANSLATE_TRANSLATOR_H
#define VM_TRANSLATE_TRANSLATOR_H

#include "vm/interp/code.h"
#include "vm/interp/opcodes.h"
#include "vm/translate/flow.h"

struct takt_vm;

enum operand_kind {
    OPERAND_REGISTER,
    OPERAND_CONSTANT,
    OPERAND_FILLER, /* The second position of a long or double. */
};

struct operand {
    enum operand_kind kind;
    uint16_t reg;
    slot bits;
};

/* A growing array in the translator's arena. */
struct buffer {
    uint8_t *bytes;
    size_t size, capacity;
};

struct emitted {
    uint32_t place;
    uint16_t opcode;
};

struct jump {
    uint32_t from, operand; /* The instruction's place, and that of its distance. */
    const struct block *to;
};

struct pending_catch {
    uint32_t start, end;
    const struct handler *handler;
    const struct block *to;
};

struct translator {
    const struct handlers *handlers;
    uint32_t string_value_offset;
    bool counts_time, caches_roots, checks_loads;
    bool interruptible; /* See interruption.c. */
    struct method *method;
    struct class *cls;
    struct arena arena;
    struct flow flow;
    struct code header; /* The registers' layout. */
    bool failed;        /* Out of memory; what is emitted from then on is dropped. */

    uint8_t parameter_registers[256]; /* Arguments arrive one to a register, wide ones too. */
    uint32_t parameter_slots;

    struct block *block, *next_block;
    struct instruction instruction;
    struct shape shape; /* As it is before `instruction`. */
    struct operand *stack;
    uint32_t depth;
    bool locked;      /* The monitor register holds a reference. */
    bool duplicating; /* It is translating a second copy of a short block. */

    struct buffer units, emitted, maps, origins, jumps, catches;
    uint32_t *map, *needed; /* Scratch. */
    uint32_t last_place;    /* Of the newest instruction, or UINT32_MAX at a block's start. */
    enum opcode last_opcode;
    uint32_t origin_place;
    uint16_t origin_offset;
};

/* emit.c */

static inline uint32_t map_words(uint32_t register_count)
{
    return (register_count + 31) / 32;
}

/* Room for `bytes` more; NULL once memory has run out. */
void *buffer_extend(struct translator *t, struct buffer *buffer, size_t bytes);

static inline uint32_t here(const struct translator *t)
{
    return (uint32_t)(t->units.size / sizeof(uint16_t));
}

void emit_0(struct translator *t, enum opcode opcode);
void emit_16(struct translator *t, uint32_t value);
void emit_32(struct translator *t, uint32_t value);
void emit_64(struct translator *t, uint64_t value);
void emit_1(struct translator *t, enum opcode opcode, uint32_t a);
void emit_2(struct translator *t, enum opcode opcode, uint32_t a, uint32_t b);
void emit_3(struct translator *t, enum opcode opcode, uint32_t a, uint32_t b, uint32_t c);
/* The distance from the newest instruction to a block. */
void emit_distance(struct translator *t, const struct block *to);
/* The operands of the newest instruction if it has this opcode and is in this block; or NULL. */
const uint16_t *last_operands(const struct translator *t, enum opcode opcode);
void retract_last(struct translator *t);

/* Before an instruction during which the collector may see the frame. After one that merely throws,
 * the operand stack is of no more use. */
void mark_safepoint(struct translator *t);
void mark_may_throw(struct translator *t);
/* After a call's first unit: while the callee runs, the arguments are no longer this frame's. */
void mark_callee_running(struct translator *t);

/* stack.c. Widths are in stack positions: 1, or 2 for a long or double. */

uint16_t local_register(const struct translator *t, uint32_t local);

static inline uint16_t home_register(const struct translator *t, uint32_t position)
{
    return (uint16_t)(t->header.first_operand + position);
}

static inline bool is_at_home(const struct translator *t, uint32_t position)
{
    return t->stack[position].kind == OPERAND_REGISTER &&
           t->stack[position].reg == home_register(t, position);
}

void push(struct translator *t, struct operand operand, uint32_t width);
void push_constant(struct translator *t, slot bits, uint32_t width);
/* The operand stays in place, above the top, until something is pushed. */
struct operand *pop(struct translator *t, uint32_t width);
/* Sends a constant home first. */
uint16_t register_of(struct translator *t, struct operand *operand);
uint16_t pop_register(struct translator *t, uint32_t width);
/* Where a result should go, chosen after its operands are popped and before it is emitted. It is
 * pushed after it is emitted. */
uint16_t choose_result(struct translator *t, uint32_t width);
void push_result(struct translator *t, uint16_t reg, uint32_t width);
void send_all_home(struct translator *t);
void translate_local(struct translator *t);
void translate_stack_shuffle(struct translator *t);

static inline bool may_load_reference(enum bytecode op)
{
    return op == BC_AALOAD || op == BC_GETFIELD || op == BC_GETSTATIC;
}

/* The next instruction, if it is in the same block; else a nop. */
struct instruction peek(const struct translator *t);

/* arithmetic.c */
void translate_constant(struct translator *t);
void translate_arithmetic(struct translator *t);
void translate_conversion(struct translator *t);
void translate_unary(struct translator *t, enum opcode opcode, uint32_t width,
                     uint32_t result_width);
void translate_binary(struct translator *t, enum opcode opcode, uint32_t width,
                      uint32_t result_width);

/* objects.c */
void translate_array_access(struct translator *t);
void translate_field_access(struct translator *t);
void translate_object_operation(struct translator *t);

/* calls.c */
void translate_call(struct translator *t);

/* control.c. Each returns true if the block goes on after it. */
bool translate_comparison(struct translator *t);
bool translate_control(struct translator *t);
/* Leaves the block for the one at `offset`. */
void translate_jump(struct translator *t, uint32_t offset);
void emit_epilogue(struct translator *t);

/* interruption.c */
bool is_interruptible(const struct method *method);
/* Before each instruction of such a method. */
void emit_interruption_check(struct translator *t);

/* assemble.c: the code and its tables as one block, or NULL if there is no memory. */
struct code *assemble_code(struct takt_vm *vm, struct translator *t);

/* fuse.c: once all the code is there. */
void fuse_steps(struct translator *t);

/* translate.c: from `offset` to the end of its block. */
void translate_run(struct translator *t, uint32_t offset);

#endif
