/* A slot holds one Java value of any type: a register, an argument or a result. Slots are always
 * written whole, so they can be copied without knowing the type. Narrower values are in the low
 * bits; boolean, byte, char and short are held as int. */
#ifndef VM_RUNTIME_SLOT_H
#define VM_RUNTIME_SLOT_H

#include "gc/object.h"

#include <string.h>

typedef uint64_t slot;

static inline int32_t slot_int(slot value)
{
    return (int32_t)(uint32_t)value;
}

static inline int64_t slot_long(slot value)
{
    return (int64_t)value;
}

static inline gc_ref slot_ref(slot value)
{
    return (gc_ref)value;
}

static inline float slot_float(slot value)
{
    uint32_t bits = (uint32_t)value;
    float result;
    memcpy(&result, &bits, sizeof result);
    return result;
}

static inline double slot_double(slot value)
{
    double result;
    memcpy(&result, &value, sizeof result);
    return result;
}

static inline slot int_slot(int32_t value)
{
    return (uint32_t)value;
}

static inline slot long_slot(int64_t value)
{
    return (slot)value;
}

static inline slot ref_slot(gc_ref value)
{
    return value;
}

static inline slot float_slot(float value)
{
    uint32_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

static inline slot double_slot(double value)
{
    slot bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

#endif
