/* The main section of a jar's manifest. */
#ifndef VM_SOURCE_MANIFEST_H
#define VM_SOURCE_MANIFEST_H

#include "vm/support/memory.h"

/* A zeroed manifest has no attributes. */
struct manifest {
    char *lines; /* Unfolded, each ended by a NUL. */
    size_t length;
};

/* Keeps a copy of what it needs. False when out of memory. */
bool manifest_parse(const takt_allocator *allocator, struct span text, struct manifest *manifest);
void manifest_free(const takt_allocator *allocator, struct manifest *manifest);

/* An attribute's value without the blanks around it, or NULL. The name's case does not matter. */
const char *manifest_value(const struct manifest *manifest, const char *name);

#endif
