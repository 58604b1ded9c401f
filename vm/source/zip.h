/* A zip reader that trusts nothing in the file. Only the central directory is held in memory.
 * Once a zip is open, every function but zip_close is thread-safe. */
#ifndef VM_SOURCE_ZIP_H
#define VM_SOURCE_ZIP_H

#include "vm/source/source.h"

/* NULL after a fault. */
struct zip *zip_open(const takt_allocator *allocator, const char *path, struct fault *fault);
/* Accepts NULL. */
void zip_close(struct zip *zip);

/* Entries are numbered from 0, in the directory's order. A name is not ended by a NUL. */
uint32_t zip_count(const struct zip *zip);
struct span zip_name(const struct zip *zip, uint32_t entry);
/* Of several entries with one name, finds the last. */
bool zip_find(const struct zip *zip, const char *name, uint32_t *entry);

/* Inflates an entry and checks its CRC. The file's origin is the zip's path. */
bool zip_read(const struct zip *zip, uint32_t entry, struct source_file *file, struct fault *fault);

#endif
