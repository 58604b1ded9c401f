/* Steps that compute. Integers are computed unsigned wherever they may wrap. */
#ifndef VM_INTERP_STEPS_ARITHMETIC_H
#define VM_INTERP_STEPS_ARITHMETIC_H

#include "vm/interp/java_math.h"
#include "vm/interp/step.h"

/* How to read and write each type, and the size of its constants in units. */
#define I_TYPE int32_t
#define I_UNSIGNED uint32_t
#define I_GET slot_int
#define I_PUT(value) ((uint32_t)(value))
#define I_CONSTANT operand_32
#define I_UNITS 2
#define L_TYPE int64_t
#define L_UNSIGNED uint64_t
#define L_GET slot_long
#define L_PUT(value) ((uint64_t)(value))
#define L_CONSTANT operand_64
#define L_UNITS 4
#define F_TYPE float
#define F_GET slot_float
#define F_PUT float_slot
#define F_CONSTANT operand_32
#define F_UNITS 2
#define D_TYPE double
#define D_GET slot_double
#define D_PUT double_slot
#define D_CONSTANT operand_64
#define D_UNITS 4

/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses) */

#define UNARY(name, FROM, TO, result)                                                              \
    STEP(name) {                                                                                   \
        FROM##_TYPE a = FROM##_GET(READ(2));                                                       \
        return give(m, part, TO##_PUT(result), 3);                                                 \
    }

#define BINARY(name, FROM, TO, result)                                                             \
    STEP(name) {                                                                                   \
        FROM##_TYPE a = FROM##_GET(READ(2)), b = FROM##_GET(READ(3));                              \
        return give(m, part, TO##_PUT(result), 4);                                                 \
    }

#define WITH_CONSTANT(name, T, result)                                                             \
    STEP(name) {                                                                                   \
        T##_TYPE a = T##_GET(READ(2)), b = T##_GET(T##_CONSTANT(m->pc + 3));                       \
        return give(m, part, T##_PUT(result), 3 + T##_UNITS);                                      \
    }

#define OPERATOR(T, name, result) BINARY(T##name, T, T, result) WITH_CONSTANT(T##name##_K, T, result)

/* The smallest number divided by -1 would trap. The translator keeps 0 and -1 from the _K form. */
#define DIVISION(T, name, operator, by_minus_one)                                                  \
    STEP(T##name) {                                                                                \
        T##_TYPE a = T##_GET(READ(2)), b = T##_GET(READ(3));                                       \
        if (UNLIKELY(b == 0))                                                                      \
            return DIVIDE_BY_ZERO;                                                                 \
        return give(m, part, UNLIKELY(b == -1) ? T##_PUT(by_minus_one) : T##_PUT(a operator b), 4);\
    }                                                                                              \
    WITH_CONSTANT(T##name##_K, T, a operator b)

#define INTEGER_ARITHMETIC(T, shift_mask)                                                           \
    OPERATOR(T, ADD, (T##_UNSIGNED)a + (T##_UNSIGNED)b)                                            \
    OPERATOR(T, MUL, (T##_UNSIGNED)a * (T##_UNSIGNED)b)                                            \
    DIVISION(T, DIV, /, -(T##_UNSIGNED)a)                                                          \
    DIVISION(T, REM, %, 0)                                                                         \
    OPERATOR(T, AND, a & b)                                                                        \
    OPERATOR(T, OR, a | b)                                                                         \
    OPERATOR(T, XOR, a ^ b)                                                                        \
    OPERATOR(T, SHL, (T##_UNSIGNED)a << (b & (shift_mask)))                                        \
    OPERATOR(T, SHR, a >> (b & (shift_mask)))                                                      \
    OPERATOR(T, USHR, (T##_UNSIGNED)a >> (b & (shift_mask)))                                       \
    BINARY(T##SUB, T, T, (T##_UNSIGNED)a - (T##_UNSIGNED)b)                                        \
    BINARY(T##MIN, T, T, a < b ? a : b)                                                            \
    BINARY(T##MAX, T, T, a > b ? a : b)                                                            \
    UNARY(T##NEG, T, T, -(T##_UNSIGNED)a)                                                          \
    UNARY(T##ABS, T, T, a < 0 ? -(T##_UNSIGNED)a : (T##_UNSIGNED)a)

#define REAL_ARITHMETIC(T, remainder, absolute)                                                      \
    OPERATOR(T, ADD, a + b)                                                                        \
    OPERATOR(T, MUL, a * b)                                                                        \
    OPERATOR(T, DIV, a / b)                                                                        \
    BINARY(T##SUB, T, T, a - b)                                                                    \
    BINARY(T##REM, T, T, remainder(a, b))                                                          \
    BINARY(T##CMPL, T, I, compare_reals(a, b, -1))                                                 \
    BINARY(T##CMPG, T, I, compare_reals(a, b, 1))                                                  \
    UNARY(T##NEG, T, T, -a)                                                                        \
    UNARY(T##ABS, T, T, absolute(a))

STEP(MOVE) { return give(m, part, READ(2), 3); }
STEP(CONST) { return give(m, part, operand_32(m->pc + 2), 4); }
STEP(CONST_WIDE) { return give(m, part, operand_64(m->pc + 2), 6); }

INTEGER_ARITHMETIC(I, 31)
INTEGER_ARITHMETIC(L, 63)
REAL_ARITHMETIC(F, fmodf, fabsf)
REAL_ARITHMETIC(D, fmod, fabs)

UNARY(I2L, I, L, (int64_t)a)
UNARY(I2F, I, F, (float)a)
UNARY(I2D, I, D, (double)a)
UNARY(L2I, L, I, a)
UNARY(L2F, L, F, (float)a)
UNARY(L2D, L, D, (double)a)
UNARY(F2I, F, I, real_to_int(a))
UNARY(F2L, F, L, real_to_long(a))
UNARY(F2D, F, D, (double)a)
UNARY(D2I, D, I, real_to_int(a))
UNARY(D2L, D, L, real_to_long(a))
UNARY(D2F, D, F, (float)a)
UNARY(I2B, I, I, (int8_t)a)
UNARY(I2C, I, I, (uint16_t)a)
UNARY(I2S, I, I, (int16_t)a)
UNARY(DSQRT, D, D, sqrt(a))
BINARY(LCMP, L, I, (a > b) - (a < b))

/* NOLINTEND(bugprone-macro-parentheses) */
/* clang-format on */

#endif
