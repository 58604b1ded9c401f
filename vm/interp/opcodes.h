/* The instruction set that methods are translated into.
 *
 * Code is a run of 16-bit units. An instruction's first unit is not its opcode but the distance to
 * its handler, so that dispatch is one load, one add and a jump. Operands follow:
 *
 *     d   the register that receives the result      r     a register that is read
 *     k   a 32-bit constant                          K     a 64-bit constant
 *     j   a 32-bit jump from this instruction        t     a 32-bit class id
 *     o   a field's place; see FIELD_UNLINKED
 *
 * Steps are the simple instructions. Runs of them that are common get one handler between them, a
 * superinstruction, which replaces only the first unit of the first: each step keeps its own
 * encoding, so jumps, exceptions and stack maps are none the wiser.
 *
 * A LINK instruction holds a constant's index in its last fixed operand. When first run it resolves
 * the constant and rewrites itself as one of the instructions that follow it in the list. */
#ifndef VM_INTERP_OPCODES_H
#define VM_INTERP_OPCODES_H

#include <stdint.h>

/* clang-format off */

/* There is no SUB_K: it adds the negation. */
#define OPERATOR_STEPS(X, name, k) X(name, "drr") X(name##_K, "dr" k)
#define INTEGER_STEPS(X, T, k)                                                                     \
    OPERATOR_STEPS(X, T##ADD, k) OPERATOR_STEPS(X, T##MUL, k) OPERATOR_STEPS(X, T##DIV, k)         \
    OPERATOR_STEPS(X, T##REM, k) OPERATOR_STEPS(X, T##AND, k) OPERATOR_STEPS(X, T##OR, k)          \
    OPERATOR_STEPS(X, T##XOR, k) OPERATOR_STEPS(X, T##SHL, k) OPERATOR_STEPS(X, T##SHR, k)         \
    OPERATOR_STEPS(X, T##USHR, k)                                                                  \
    X(T##SUB, "drr") X(T##MIN, "drr") X(T##MAX, "drr") X(T##NEG, "dr") X(T##ABS, "dr")
#define REAL_STEPS(X, T, k)                                                                        \
    OPERATOR_STEPS(X, T##ADD, k) OPERATOR_STEPS(X, T##MUL, k) OPERATOR_STEPS(X, T##DIV, k)         \
    X(T##SUB, "drr") X(T##REM, "drr") X(T##CMPL, "drr") X(T##CMPG, "drr")                          \
    X(T##NEG, "dr") X(T##ABS, "dr")

/* In the order of enum condition. Real comparisons are in opposite pairs too. */
#define BRANCH_STEPS(X, T, end, form)                                                              \
    X(IF_##T##EQ##end, form) X(IF_##T##NE##end, form) X(IF_##T##LT##end, form)                     \
    X(IF_##T##GE##end, form) X(IF_##T##GT##end, form) X(IF_##T##LE##end, form)
#define REAL_BRANCH_STEPS(X, T)                                                                    \
    X(IF_##T##EQ, "rrj") X(IF_##T##NE, "rrj") X(IF_##T##LT, "rrj") X(IF_##T##NOT_LT, "rrj")        \
    X(IF_##T##LE, "rrj") X(IF_##T##NOT_LE, "rrj")

#define STEPS(X)                                                                                   \
    X(MOVE, "dr") X(CONST, "dk") X(CONST_WIDE, "dK")                                               \
    INTEGER_STEPS(X, I, "k") INTEGER_STEPS(X, L, "K") REAL_STEPS(X, F, "k") REAL_STEPS(X, D, "K")  \
    /* In the bytecodes' order. */                                                                 \
    X(I2L, "dr") X(I2F, "dr") X(I2D, "dr") X(L2I, "dr") X(L2F, "dr") X(L2D, "dr")                  \
    X(F2I, "dr") X(F2L, "dr") X(F2D, "dr") X(D2I, "dr") X(D2L, "dr") X(D2F, "dr")                  \
    X(I2B, "dr") X(I2C, "dr") X(I2S, "dr") X(DSQRT, "dr") X(LCMP, "drr")                           \
    X(GOTO, "j") X(IF_ZERO, "rj") X(IF_NONZERO, "rj")                                              \
    BRANCH_STEPS(X, I, , "rrj") BRANCH_STEPS(X, I, _K, "rkj")                                      \
    BRANCH_STEPS(X, L, , "rrj") BRANCH_STEPS(X, L, _K, "rKj")                                      \
    REAL_BRANCH_STEPS(X, F) REAL_BRANCH_STEPS(X, D)                                                \
    /* These add one to d, and then are IF_ILT and IF_ILT_K. */                                    \
    X(LOOP, "drj") X(LOOP_K, "dkj")                                                                \
    /* The value, then the array or object, then the index. */                                     \
    X(LOAD_BYTE, "drr") X(LOAD_CHAR, "drr") X(LOAD_SHORT, "drr") X(LOAD_32, "drr")                 \
    X(LOAD_64, "drr") X(STORE_8, "rrr") X(STORE_16, "rrr") X(STORE_32, "rrr") X(STORE_64, "rrr")   \
    X(STORE_REF, "rrr") X(ARRAY_LENGTH, "dr") X(STRING_LENGTH, "dro") X(STRING_CHAR, "drro")       \
    X(GET_BYTE, "dro") X(GET_CHAR, "dro") X(GET_SHORT, "dro") X(GET_32, "dro") X(GET_64, "dro")    \
    X(GET_VOLATILE_32, "dro") X(PUT_BOOLEAN, "rro") X(PUT_8, "rro") X(PUT_16, "rro")               \
    X(PUT_32, "rro") X(PUT_64, "rro") X(PUT_REF, "rro")                                            \
    X(GET_STATIC_32, "dto") X(GET_STATIC_64, "dto")                                                \
    X(PUT_STATIC_32, "rto") X(PUT_STATIC_64, "rto") X(PUT_STATIC_REF, "rto")                       \
    X(RETURN, "r") X(RETURN_BOOLEAN, "r") X(RETURN_K, "k") X(RETURN_VOID, "")

/* By the number of arguments; code.h has their operands. */
#define CALLS(X, KIND) X(KIND##_0) X(KIND##_1) X(KIND##_2) X(KIND##_3) X(KIND##_4) X(KIND##_N)
/* Calls of a method that only returns a field, whose offset is then the target. */
#define GETTERS(X, KIND) X(KIND##_GET_BYTE) X(KIND##_GET_32) X(KIND##_GET_64)

#define OTHER_OPCODES(X)                                                                           \
    /* d t. CONST is one of its rewritings. */                                                     \
    X(LINK_CONSTANT) X(MIRROR) X(LITERAL)                                                          \
    /* r, the default j, a count, and then: the lowest k and each j; or each k j, sorted */        \
    X(TABLE_SWITCH) X(LOOKUP_SWITCH)                                                               \
    /* Like the steps, but with the constant's plain index for o. They never link. */              \
    X(GET_STATIC_ANY) X(PUT_STATIC_ANY) X(GET_ANY) X(PUT_ANY)                                      \
    /* d t, size in words or 0; d length t, element shift; d first-length dimensions, index */     \
    X(LINK_NEW) X(NEW) X(LINK_NEW_ARRAY) X(NEW_ARRAY) X(NEW_MULTI_ARRAY)                           \
    /* r t; d r t */                                                                               \
    X(LINK_CAST) X(CAST) X(LINK_INSTANCE_OF) X(INSTANCE_OF)                                        \
    /* r */                                                                                        \
    X(MONITOR_ENTER) X(MONITOR_EXIT) X(THROW) X(CACHE_ROOT) X(CHECK_LOAD)                          \
    /* state; state t, the region's number and depth. See region.h. */                             \
    X(LEAVE_REGION) X(LINK_REGION) X(ENTER_REGION)                                                 \
    /* How many bytecodes to count on the virtual clock. */                                        \
    X(TICK)                                                                                        \
    /* KNOWN: static, in a class that the caller's own initialisation has covered. */              \
    X(LINK_STATIC) X(LINK_DYNAMIC) CALLS(X, CALL_STATIC) CALLS(X, CALL_KNOWN)                      \
    X(LINK_SPECIAL) CALLS(X, CALL_SPECIAL)                                                         \
    X(LINK_VIRTUAL) CALLS(X, CALL_CACHED) GETTERS(X, CALL_CACHED)                                  \
    CALLS(X, CALL_FINAL) GETTERS(X, CALL_FINAL)                                                    \
    /* d, then the C function. The second also returns the result. */                              \
    X(NATIVE) X(NATIVE_AND_RETURN)                                                                 \
    X(CHECK_STACK) X(CHECK_INTERRUPTION) X(LEAVE)

#define STEP_CONSTANT(name, form) OP_##name,
#define OPCODE_CONSTANT(name) OP_##name,
#define FUSED_CONSTANT(number, ...) OP_FUSED_##number,

/* clang-format on */

#include "vm/interp/superinstructions.h"

enum opcode {
    STEPS(STEP_CONSTANT) OTHER_OPCODES(OPCODE_CONSTANT) SUPERINSTRUCTIONS(FUSED_CONSTANT)
        OPCODE_COUNT,
    STEP_COUNT = OP_LINK_CONSTANT,
    FIRST_FUSED = OP_LEAVE + 1,
    OP_NONE = UINT8_MAX, /* Pads a superinstruction of fewer than four steps. */
};

/* Until it is linked, `o` is the constant's index, doubled, plus this bit; a volatile or distant
 * field stays so. Then it is the offset, doubled if the field is a single byte. */
enum { FIELD_UNLINKED = 1 };

/* An opposite is found by flipping the lowest bit. */
enum condition { IS_EQ, IS_NE, IS_LT, IS_GE, IS_GT, IS_LE, CONDITION_COUNT };

enum { MOST_FUSED_STEPS = 4 };

/* Which earlier step of a superinstruction, from 1, has just computed operand 1, 2 or 3 of this
 * one; or 0. That value is then taken from a machine register instead of the frame. */
static inline uint32_t chained_from(uint32_t chain, uint32_t operand)
{
    return chain >> 4 * (3 - operand) & 0xf;
}

/* What each opcode's first unit is, and the address that it counts from. */
struct handlers {
    const void *origin;
    uint16_t units[OPCODE_COUNT];
    uint16_t
        first_pattern[STEP_COUNT]; /* Where the superinstructions that start with a step are. */
};

#endif
