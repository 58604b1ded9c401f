/* What all steps share. A step is a function that is always inlined, so the machine's members end
 * up in the processor's registers and each outcome becomes a plain jump.
 *
 * A step calls nothing in the VM. One that cannot finish changes nothing, and says why. */
#ifndef VM_INTERP_STEP_H
#define VM_INTERP_STEP_H

#include "vm/interp/code.h"
#include "vm/interp/opcodes.h"
#include "vm/thread/thread.h"

#define INLINE __attribute__((always_inline)) static inline
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)

struct machine {
    struct thread *thread;
    uint8_t *base;
    const uint16_t *pc;
    slot *fp;
    /* These last only for one handler. */
    slot results[MOST_FUSED_STEPS];
    int32_t distance;
};

enum outcome {
    GO_ON, /* pc is at the next instruction. */
    JUMPED,
    JUMP_POLLED, /* The thread is wanted at a safepoint before it jumps by `distance`. */
    NULL_POINTER,
    DIVIDE_BY_ZERO,
    BAD_ARRAY_ACCESS,
    BAD_STRING_ACCESS,
    IS_MOVING,      /* The object in operand 2 must be kept from moving first. */
    SLOW_STORE_REF, /* It needs a barrier or a full type check. */
    SLOW_PUT_REF,
    SLOW_PUT_STATIC_REF,
    UNLINKED_GET,
    UNLINKED_PUT,
    UNLINKED_GET_STATIC,
    UNLINKED_PUT_STATIC,
    UNINITIALISED,
};

/* `part` is the step's place in its superinstruction, and `chain` as for chained_from. */
#define UNUSED __attribute__((unused))
#define STEP(name)                                                                                 \
    INLINE enum outcome step_##name(struct machine *m UNUSED, uint32_t part UNUSED,                \
                                    uint32_t chain UNUSED)

#define READ(operand)                                                                              \
    (chained_from(chain, operand) ? m->results[chained_from(chain, operand) - 1]                   \
                                  : m->fp[m->pc[operand]])

STEP(NONE)
{
    return GO_ON;
}

INLINE enum outcome go_on(struct machine *m, uint32_t units)
{
    m->pc += units;
    return GO_ON;
}

INLINE enum outcome give(struct machine *m, uint32_t part, slot result, uint32_t units)
{
    m->fp[m->pc[1]] = m->results[part] = result;
    return go_on(m, units);
}

INLINE uintptr_t poll_word(const struct machine *m)
{
    return atomic_load_explicit(&m->thread->poll, memory_order_relaxed);
}

/* Every jump polls, which is cheaper than asking its direction. Only backward ones then stop. */
INLINE enum outcome jump(struct machine *m, const uint16_t *distance)
{
    m->distance = (int32_t)operand_32(distance);
    if (UNLIKELY(poll_word(m) == 0))
        return JUMP_POLLED;
    m->pc += m->distance;
    return JUMPED;
}

#endif
