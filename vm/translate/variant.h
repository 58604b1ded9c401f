/* Features that translated code pays for only in a VM that uses them.
 *
 * When one is first needed, all translations are dropped. Frames that are running go on in the old
 * code, and so do the calls that it has linked; that is right for the threads that exist. A thread
 * that starts later meets only new code. */
#ifndef VM_TRANSLATE_VARIANT_H
#define VM_TRANSLATE_VARIANT_H

#include "vm/interp/frames.h"
#include "vm/runtime/vm.h"

enum variant {
    VARIANT_CHECKS_LOADS = 1, /* A no-heap thread may run it. */
    VARIANT_SHARED = 2,       /* Any application may, so it holds no reference. */
};

/* False if there is no memory. */
bool variant_require(struct takt_vm *vm, enum variant variant);
/* The method's code from now on; NULL if this one is out of date. */
struct code *variant_install(struct takt_vm *vm, struct code *code);

enum { PLACE_OFFSET_BITS = 22, PLACE_OFFSET_MASK = (1 << PLACE_OFFSET_BITS) - 1 };

/* Names an instruction of a method in 24 bits, whichever translation it is in. */
static inline uint32_t frame_place(struct frame frame)
{
    return (uint32_t)frame_code(frame.fp)->variant << PLACE_OFFSET_BITS |
           (frame_offset(frame) & PLACE_OFFSET_MASK);
}

/* The bytecode offset that such an instruction was translated from. */
uint32_t place_origin(const struct method *method, uint32_t place);

#endif
