/* The instruction set that methods are translated into.
 *
 * Code is a run of 16-bit units. An instruction's first unit is not its opcode but the distance to
 * its handler, so that dispatch is one load, one add and a jump. Operands follow:
 *
 *     d        the register that receives the result    a b c    registers that are read
 *     k K      a 32-bit or 64-bit constant              j        a 32-bit jump from this
 * instruction t        a 32-bit class id                        o        a 16-bit field offset
 *
 * A LINK instruction holds a constant's index in its last fixed operand. When first run it resolves
 * the constant and rewrites itself as one of the instructions that follow it in this list. */
#ifndef VM_INTERP_OPCODES_H
#define VM_INTERP_OPCODES_H

#include <stdint.h>

/* clang-format off */

/* d a b, and then d a k (d a K for long and double). There is no SUB_K: it adds the negation. */
#define INTEGER_OPCODES(X, T)                                                                      \
    X(T##ADD) X(T##ADD_K) X(T##MUL) X(T##MUL_K) X(T##DIV) X(T##DIV_K) X(T##REM) X(T##REM_K)        \
    X(T##AND) X(T##AND_K) X(T##OR) X(T##OR_K) X(T##XOR) X(T##XOR_K)                                \
    X(T##SHL) X(T##SHL_K) X(T##SHR) X(T##SHR_K) X(T##USHR) X(T##USHR_K)                            \
    X(T##SUB) X(T##MIN) X(T##MAX) /* d a: */ X(T##NEG) X(T##ABS)
#define REAL_OPCODES(X, T)                                                                         \
    X(T##ADD) X(T##ADD_K) X(T##MUL) X(T##MUL_K) X(T##DIV) X(T##DIV_K)                              \
    X(T##SUB) X(T##REM) X(T##CMPL) X(T##CMPG) /* d a: */ X(T##NEG) X(T##ABS)

/* In the order of enum condition: a b j, and then a k j. Real comparisons are in opposite pairs. */
#define INTEGER_BRANCHES(X, T)                                                                     \
    X(IF_##T##EQ) X(IF_##T##NE) X(IF_##T##LT) X(IF_##T##GE) X(IF_##T##GT) X(IF_##T##LE)            \
    X(IF_##T##EQ_K) X(IF_##T##NE_K) X(IF_##T##LT_K) X(IF_##T##GE_K) X(IF_##T##GT_K) X(IF_##T##LE_K)
#define REAL_BRANCHES(X, T)                                                                        \
    X(IF_##T##EQ) X(IF_##T##NE) X(IF_##T##LT) X(IF_##T##NOT_LT) X(IF_##T##LE) X(IF_##T##NOT_LE)

/* By the number of arguments; code.h has their operands. */
#define CALL_OPCODES(X, KIND) X(KIND##_0) X(KIND##_1) X(KIND##_2) X(KIND##_3) X(KIND##_4) X(KIND##_N)

#define OPCODES(X)                                                                                 \
    /* d a; d k; d K */                                                                            \
    X(MOVE) X(CONST) X(CONST_WIDE)                                                                 \
    /* d t. CONST is one of its rewritings. */                                                     \
    X(LINK_CONSTANT) X(MIRROR)                                                                     \
    INTEGER_OPCODES(X, I) INTEGER_OPCODES(X, L) REAL_OPCODES(X, F) REAL_OPCODES(X, D)              \
    /* d a, in the bytecodes' order */                                                             \
    X(I2L) X(I2F) X(I2D) X(L2I) X(L2F) X(L2D) X(F2I) X(F2L) X(F2D) X(D2I) X(D2L) X(D2F)            \
    X(I2B) X(I2C) X(I2S) X(DSQRT) /* d a b: */ X(LCMP)                                             \
    /* j; a j */                                                                                   \
    X(GOTO) X(IF_ZERO) X(IF_NONZERO)                                                               \
    INTEGER_BRANCHES(X, I) INTEGER_BRANCHES(X, L) REAL_BRANCHES(X, F) REAL_BRANCHES(X, D)          \
    /* Adds one to a, then as IF_ILT and IF_ILT_K. */                                              \
    X(LOOP) X(LOOP_K)                                                                              \
    /* a, default j, count, then: lowest k and each j; or each k j, sorted */                      \
    X(TABLE_SWITCH) X(LOOKUP_SWITCH)                                                               \
    /* d array index; value array index; d array */                                                \
    X(LOAD_BYTE) X(LOAD_CHAR) X(LOAD_SHORT) X(LOAD_32) X(LOAD_64)                                  \
    X(STORE_8) X(STORE_16) X(STORE_32) X(STORE_64) X(STORE_REF) X(ARRAY_LENGTH)                    \
    /* d string o; d string index o */                                                             \
    X(STRING_LENGTH) X(STRING_CHAR)                                                                \
    /* d object o; value object o. The ANY forms keep the index, and do whatever the field needs. */ \
    X(LINK_GET) X(GET_BYTE) X(GET_CHAR) X(GET_SHORT) X(GET_32) X(GET_64) X(GET_VOLATILE_32)        \
    X(GET_ANY)                                                                                     \
    X(LINK_PUT) X(PUT_BOOLEAN) X(PUT_8) X(PUT_16) X(PUT_32) X(PUT_64) X(PUT_REF) X(PUT_ANY)        \
    /* d t o; value t o */                                                                         \
    X(LINK_GET_STATIC) X(GET_STATIC_32) X(GET_STATIC_64) X(GET_STATIC_ANY)                         \
    X(LINK_PUT_STATIC) X(PUT_STATIC_32) X(PUT_STATIC_64) X(PUT_STATIC_REF) X(PUT_STATIC_ANY)       \
    /* d t, size in words or 0; d length t, element shift; d first-length dimensions, index */     \
    X(LINK_NEW) X(NEW) X(LINK_NEW_ARRAY) X(NEW_ARRAY) X(NEW_MULTI_ARRAY)                           \
    /* a t; d a t */                                                                               \
    X(LINK_CAST) X(CAST) X(LINK_INSTANCE_OF) X(INSTANCE_OF)                                        \
    /* a */                                                                                        \
    X(MONITOR_ENTER) X(MONITOR_EXIT) X(THROW) X(CACHE_ROOT)                                        \
    /* state; state t, the region's number and depth. See region.h. */                             \
    X(LEAVE_REGION) X(LINK_REGION) X(ENTER_REGION)                                                 \
    /* How many bytecodes to count on the virtual clock. */                                        \
    X(TICK)                                                                                        \
    /* KNOWN: static, in a class that the caller's own initialisation has covered. */              \
    X(LINK_STATIC) X(LINK_DYNAMIC) CALL_OPCODES(X, CALL_STATIC) CALL_OPCODES(X, CALL_KNOWN)        \
    X(LINK_SPECIAL) CALL_OPCODES(X, CALL_SPECIAL)                                                  \
    X(LINK_VIRTUAL) CALL_OPCODES(X, CALL_CACHED) CALL_OPCODES(X, CALL_FINAL)                       \
    /* a; a; k; none */                                                                            \
    X(RETURN) X(RETURN_BOOLEAN) X(RETURN_K) X(RETURN_VOID)                                         \
    /* d, then the C function; none; none */                                                       \
    X(NATIVE) X(CHECK_STACK) X(LEAVE)

/* clang-format on */

#define OPCODE_CONSTANT(name) OP_##name,
enum opcode { OPCODES(OPCODE_CONSTANT) OPCODE_COUNT };

/* An opposite is found by flipping the lowest bit. */
enum condition { IS_EQ, IS_NE, IS_LT, IS_GE, IS_GT, IS_LE, CONDITION_COUNT };

/* What each opcode's first unit is, and the address that it counts from. */
struct handlers {
    const void *origin;
    uint16_t units[OPCODE_COUNT];
};

#endif
