/* Which instruction produced the operands of each instruction, for describing a null. */
#ifndef VM_NATIVE_NULL_ORIGINS_H
#define VM_NATIVE_NULL_ORIGINS_H

#include "vm/translate/flow.h"

enum { TRACKED_LOCALS = 64 };

/* An origin is the producer's offset plus 1; 0 if it is not one that has a description, or if it
 * differs from path to path. */
struct operand_origins {
    uint32_t object, index;
    uint64_t written_locals; /* The tracked locals that a store has reached by here. */
};

/* How many slots lie above the operand that must not be null; -1 if there is no such operand. */
int32_t slots_above_object(const struct class *cls, struct instruction instruction);

/* By offset, for the code that leads to `goal`. NULL without memory. */
const struct operand_origins *trace_origins(struct arena *arena, const struct method *method,
                                            uint32_t goal);

#endif
