/* Builds small zip files in memory, in forms that a test can then damage. */
#ifndef TESTS_UNIT_SUPPORT_ZIP_WRITER_H
#define TESTS_UNIT_SUPPORT_ZIP_WRITER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct zip_bytes {
    uint8_t *bytes;
    size_t length, capacity;
};

/* Set the form, add entries, then finish. */
struct zip_writer {
    bool stored;
    bool descriptors; /* Sizes and CRCs follow the data, and are zero in front of it. */
    bool zip64;
    const char *prefix;
    const char *comment;

    struct zip_bytes file;
    size_t directory_start; /* In `file`, once it is finished. */

    struct zip_bytes directory;
    uint32_t count;
};

void zip_writer_add(struct zip_writer *writer, const char *name, const char *text);
/* The caller frees writer->file.bytes. */
void zip_writer_finish(struct zip_writer *writer);

#endif
