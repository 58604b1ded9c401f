/* The frames that a StackMapTable declares (JVMS 4.7.4). */
#ifndef VM_VERIFY_STACK_MAP_H
#define VM_VERIFY_STACK_MAP_H

#include "vm/verify/verifier.h"

/* Slots, from the last to the first; NULL is the empty list. Frames share the locals that they have
 * in common, so a table takes memory in proportion to its size in the file. */
struct slot_list {
    const struct slot_list *before;
    vtype type;
    uint16_t index;
    bool has_new_this; /* Here or before. */
};

struct stack_map {
    const struct slot_list *locals, *stack;
};

static inline uint32_t slot_count(const struct slot_list *list)
{
    return list ? list->index + 1U : 0;
}

/* Sets v->stack_maps. The current frame must be that of the method's entry. */
void read_stack_maps(struct verifier *v);

#endif
