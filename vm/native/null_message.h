/* Saying what was null, as OpenJDK's NullPointerException does. */
#ifndef VM_NATIVE_NULL_MESSAGE_H
#define VM_NATIVE_NULL_MESSAGE_H

#include "vm/class/class.h"

/* For the instruction at `offset` of a verified method. False if it cannot fail on null. */
bool null_message(const takt_allocator *allocator, const struct method *method, uint32_t offset,
                  char *text, size_t capacity);

#endif
