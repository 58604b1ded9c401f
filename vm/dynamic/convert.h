/* The conversions that may stand between a functional interface and the method behind it. */
#ifndef VM_DYNAMIC_CONVERT_H
#define VM_DYNAMIC_CONVERT_H

#include "vm/dynamic/site.h"

/* The name of the class that boxes a primitive type. */
const char *box_class_name(char primitive);

bool same_type(const char *first, const char *second);

/* Emits the cast, boxing, unboxing or widening of the value on top of the stack. Rejects the site
 * if there is none. */
bool emit_conversion(struct site *site, const char *from, const char *to);
/* The same for a receiver, whose class is known by its constant in the caller. */
bool emit_receiver_conversion(struct site *site, const char *from, uint32_t class_constant);

#endif
