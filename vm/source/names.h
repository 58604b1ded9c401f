/* Class names outside the VM, where text is real UTF-8 rather than the class file's modified form.
 * Both functions return false if the result does not fit or cannot be written. */
#ifndef VM_SOURCE_NAMES_H
#define VM_SOURCE_NAMES_H

#include <stdbool.h>
#include <stddef.h>

/* "a/B" gives "a/B.class". Refuses every name that could lead out of a folder. */
bool class_name_to_file_name(const char *name, char *file_name, size_t capacity);

/* "a/B" gives "a.B". */
bool class_name_to_source_name(const char *name, char *source_name, size_t capacity);

#endif
