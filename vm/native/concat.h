/* takt.internal.Concat joins strings, integers and chars with one call and no spare allocation.
 *
 * Its methods take a shape, then a fixed number of strings, then a fixed number of longs. The shape
 * lists the parts, the first in its lowest bits; each takes the next unused argument of its type.
 */
#ifndef VM_NATIVE_CONCAT_H
#define VM_NATIVE_CONCAT_H

#include "vm/native/native.h"

#define CONCAT_CLASS "takt/internal/Concat"

enum concat_part { CONCAT_END, CONCAT_STRING, CONCAT_DECIMAL, CONCAT_CHAR };

enum {
    CONCAT_PART_BITS = 2,
    CONCAT_FEW_STRINGS = 3,
    CONCAT_FEW_NUMBERS = 2,
    CONCAT_MANY_STRINGS = 10,
    CONCAT_MANY_NUMBERS = 5,
};

native_function concat_join_few, concat_join_many;

#endif
