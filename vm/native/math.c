/* java.lang.Math on the C library, and the raw bits of floating-point numbers. */
#include "vm/native/native.h"

#include <math.h>

/* Functions that have the same name and the same special cases in Java and in C. */
/* clang-format off */
#define UNARY_FUNCTIONS(X)                                                                         \
    X(sin) X(cos) X(tan) X(exp) X(log) X(log10) X(sqrt) X(ceil) X(floor) X(rint)
/* clang-format on */

#define DEFINE_UNARY(name)                                                                         \
    static slot math_##name(struct thread *thread, const slot *args)                               \
    {                                                                                              \
        (void)thread;                                                                              \
        return double_slot(name(slot_double(args[0])));                                            \
    }

UNARY_FUNCTIONS(DEFINE_UNARY)

static slot math_remainder(struct thread *thread, const slot *args)
{
    (void)thread;
    double dividend = slot_double(args[0]);
    double rest = remainder(dividend, slot_double(args[1]));
    /* With a tiny divisor, the GNU C library can give a zero the wrong sign. */
    return double_slot(rest == 0 ? copysign(0, dividend) : rest);
}

static slot math_pow(struct thread *thread, const slot *args)
{
    (void)thread;
    double base = slot_double(args[0]);
    double exponent = slot_double(args[1]);
    /* C gives 1 for these. */
    if (fabs(base) == 1 && !isfinite(exponent))
        return double_slot((double)NAN);
    return double_slot(pow(base, exponent));
}

static slot math_fma_double(struct thread *thread, const slot *args)
{
    (void)thread;
    return double_slot(fma(slot_double(args[0]), slot_double(args[1]), slot_double(args[2])));
}

static slot math_fma_float(struct thread *thread, const slot *args)
{
    (void)thread;
    return float_slot(fmaf(slot_float(args[0]), slot_float(args[1]), slot_float(args[2])));
}

static slot math_scalb(struct thread *thread, const slot *args)
{
    (void)thread;
    return double_slot(scalbn(slot_double(args[0]), slot_int(args[1])));
}

/* A slot holds a number as its bits, so reinterpreting it changes nothing. */
static slot same_bits(struct thread *thread, const slot *args)
{
    (void)thread;
    return args[0];
}

#define MATH_NATIVE(name) {"java/lang/Math", #name, NULL, math_##name},

const struct native math_natives[] = {
    {"java/lang/Double", "doubleToRawLongBits", NULL, same_bits},
    {"java/lang/Double", "longBitsToDouble", NULL, same_bits},
    {"java/lang/Float", "floatToRawIntBits", NULL, same_bits},
    {"java/lang/Float", "intBitsToFloat", NULL, same_bits},
    {"java/lang/Math", "pow", NULL, math_pow},
    {"java/lang/Math", "IEEEremainder", NULL, math_remainder},
    {"java/lang/Math", "fma", "(DDD)D", math_fma_double},
    {"java/lang/Math", "fma", "(FFF)F", math_fma_float},
    {"java/lang/Math", "scalb", "(DI)D", math_scalb},
    UNARY_FUNCTIONS(MATH_NATIVE){0},
};
