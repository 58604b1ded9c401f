/* The arithmetic in which Java and C differ. */
#ifndef VM_INTERP_JAVA_MATH_H
#define VM_INTERP_JAVA_MATH_H

#include <math.h>
#include <stdint.h>

static inline int32_t real_to_int(double value)
{
    if (value > -0x1p31 && value < 0x1p31)
        return (int32_t)value;
    return isnan(value) ? 0 : value < 0 ? INT32_MIN : INT32_MAX;
}

static inline int64_t real_to_long(double value)
{
    if (value > -0x1p63 && value < 0x1p63)
        return (int64_t)value;
    return isnan(value) ? 0 : value < 0 ? INT64_MIN : INT64_MAX;
}

static inline int32_t compare_reals(double a, double b, int32_t unordered)
{
    return a < b ? -1 : a > b ? 1 : a == b ? 0 : unordered;
}

#endif
