/* takt-pack writes the classes that an application can reach as one image; see vm/source/image.h.
 */
#ifndef TOOLS_TAKT_PACK_PACK_H
#define TOOLS_TAKT_PACK_PACK_H

#include "vm/class/parse.h"
#include "vm/reach/reach.h"

#include <stdio.h>

/* Bytes that grow. Start it zeroed, and free `bytes`. */
struct buffer {
    uint8_t *bytes;
    size_t size, capacity;
};

struct packed_class {
    const char *name;
    bool in_library;
    struct buffer file;
};

/* main.c: both end the program, with status 2, the second only if `block` is NULL. */

PRINTF_LIKE(1, 2) _Noreturn void give_up(const char *format, ...);
void *needed(void *block);

/* trim.c */

/* Writes a class file that has only what was reached of a class of the library. */
void write_trimmed(const struct reach *reach, const struct reached_class *reached,
                   struct buffer *out);

/* output.c */

void add_bytes(struct buffer *out, const void *bytes, size_t count);
/* Sorts the classes. */
struct buffer build_image(struct packed_class *classes, size_t count);
/* Defines `name` and `name`_size, and a main function unless `main_class` is NULL. */
void write_c(FILE *out, const struct buffer *image, const char *name, const char *main_class);

#endif
