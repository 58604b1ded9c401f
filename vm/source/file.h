/* Whole files from storage, with failures put into words. */
#ifndef VM_SOURCE_FILE_H
#define VM_SOURCE_FILE_H

#include "vm/port/storage.h"
#include "vm/source/source.h"

/* The Java error for a class that exists but cannot be read. */
#define UNREADABLE "java/lang/NoClassDefFoundError"

/* The most that is read or inflated in one piece, so that a small jar cannot claim all memory. */
enum { LARGEST_SOURCE_FILE = 64 << 20 };

/* Sets file->origin to `path`. SOURCE_ABSENT, for no file or a folder, describes a fault too. */
enum source_result source_file_read(const takt_allocator *allocator, const char *path,
                                    struct source_file *file, struct fault *fault);

/* Returns false. */
bool fail_storage(struct fault *fault, const char *path, enum storage_status status);

#endif
