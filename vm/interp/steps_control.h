/* Steps that branch and return. */
#ifndef VM_INTERP_STEPS_CONTROL_H
#define VM_INTERP_STEPS_CONTROL_H

#include "vm/interp/steps_arithmetic.h"

/* The jump is always the last operand. */
INLINE enum outcome branch(struct machine *m, bool taken, uint32_t units)
{
    return taken ? jump(m, m->pc + units - 2) : go_on(m, units);
}

INLINE int32_t count_up(struct machine *m, uint32_t part)
{
    uint32_t counter = (uint32_t)m->fp[m->pc[1]] + 1;
    give(m, part, counter, 0);
    return (int32_t)counter;
}

INLINE enum outcome pop_frame(struct machine *m)
{
    m->pc = slot_pointer(m->fp[FRAME_RETURN_PC]);
    m->fp = slot_pointer(m->fp[FRAME_CALLER]);
    return JUMPED;
}

INLINE enum outcome return_value(struct machine *m, slot result)
{
    pop_frame(m);
    m->fp[m->pc[-1]] = result;
    return JUMPED;
}

/* clang-format off */

#define BRANCH(name, T, test)                                                                      \
    STEP(name) {                                                                                   \
        T##_TYPE a = T##_GET(READ(1)), b = T##_GET(READ(2));                                       \
        return branch(m, test, 5);                                                                 \
    }

#define INTEGER_BRANCH(T, condition, test)                                                         \
    BRANCH(IF_##T##condition, T, test)                                                             \
    STEP(IF_##T##condition##_K) {                                                                  \
        T##_TYPE a = T##_GET(READ(1)), b = T##_GET(T##_CONSTANT(m->pc + 2));                       \
        return branch(m, test, 4 + T##_UNITS);                                                     \
    }

#define INTEGER_BRANCHES(T)                                                                        \
    INTEGER_BRANCH(T, EQ, a == b) INTEGER_BRANCH(T, NE, a != b)                                    \
    INTEGER_BRANCH(T, LT, a < b)  INTEGER_BRANCH(T, GE, a >= b)                                    \
    INTEGER_BRANCH(T, GT, a > b)  INTEGER_BRANCH(T, LE, a <= b)

#define REAL_BRANCHES(T)                                                                           \
    BRANCH(IF_##T##EQ, T, a == b) BRANCH(IF_##T##NE, T, a != b)                                    \
    BRANCH(IF_##T##LT, T, a < b)  BRANCH(IF_##T##NOT_LT, T, !(a < b))                              \
    BRANCH(IF_##T##LE, T, a <= b) BRANCH(IF_##T##NOT_LE, T, !(a <= b))

INTEGER_BRANCHES(I)
INTEGER_BRANCHES(L)
REAL_BRANCHES(F)
REAL_BRANCHES(D)

STEP(GOTO) { return jump(m, m->pc + 1); }
STEP(IF_ZERO) { return branch(m, slot_int(READ(1)) == 0, 4); }
STEP(IF_NONZERO) { return branch(m, slot_int(READ(1)) != 0, 4); }

STEP(LOOP)
{
    int32_t counter = count_up(m, part);
    return branch(m, counter < slot_int(READ(2)), 5);
}

STEP(LOOP_K) { return branch(m, count_up(m, part) < (int32_t)operand_32(m->pc + 2), 6); }

STEP(RETURN) { return return_value(m, READ(1)); }
STEP(RETURN_BOOLEAN) { return return_value(m, READ(1) & 1); }
STEP(RETURN_K) { return return_value(m, operand_32(m->pc + 1)); }
STEP(RETURN_VOID) { return pop_frame(m); }

/* clang-format on */

#endif
