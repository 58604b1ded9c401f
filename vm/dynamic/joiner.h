/* Emits code that leaves the concatenation of some parts on the stack, through
 * takt.internal.Concat. If one call cannot take them all, its result starts the next. */
#ifndef VM_DYNAMIC_JOINER_H
#define VM_DYNAMIC_JOINER_H

#include "vm/dynamic/builder.h"
#include "vm/native/concat.h"

enum { JOINER_MAX_STACK = 2 + CONCAT_MANY_STRINGS + 2 * CONCAT_MANY_NUMBERS };

/* Where a value comes from: a constant, a local, or a field of local 0. */
struct operand {
    const char *type;
    uint16_t constant, local, field;
};

/* Start one as {.builder = ...}. */
struct joiner {
    struct builder *builder;
    bool continued; /* An earlier result is on the stack, and is the first string. */
    uint32_t shape;
    struct operand strings[CONCAT_MANY_STRINGS], numbers[CONCAT_MANY_NUMBERS];
    uint32_t string_count, number_count;
};

void join_text(struct joiner *joiner, const char *text, size_t length);
void join_value(struct joiner *joiner, struct operand value);
void join_end(struct joiner *joiner);

#endif
