/* The class-file parser. It trusts nothing: every length, index, name and flag is checked. */
#ifndef VM_CLASS_PARSE_H
#define VM_CLASS_PARSE_H

#include "vm/class/class.h"
#include "vm/support/fault.h"

enum { OLDEST_CLASS_VERSION = 45, NEWEST_CLASS_VERSION = 65, LARGEST_CLASS_FILE = 64 << 20 };

/* Builds a class in an arena of its own, with a copy of what it needs from `file`. `origin` names
 * the file in messages. A `trusted` file is takt's own, and its names and flags go unchecked.
 * NULL after a fault. */
struct class *class_parse(const takt_allocator *allocator, struct symbols *symbols,
                          struct span file, const char *origin, bool trusted, struct fault *fault);
/* The same without the copy, for a file that outlives the class. */
struct class *class_parse_in_place(const takt_allocator *allocator, struct symbols *symbols,
                                   struct span file, const char *origin, bool trusted,
                                   struct fault *fault);
void class_free(struct class *cls);

/* The body of the first attribute with this name in a table of `cls`; .bytes is NULL if none. The
 * parser has checked the layout and indexes of every attribute that JVMS 4.7 tells it to. */
struct span attribute_find(const struct class *cls, struct span table, const char *name);

/* The source line of a bytecode offset, or -1. */
int32_t method_line(const struct method *method, uint32_t offset);

#endif
