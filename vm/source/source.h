/* Where class files come from: the class path, and the library that is linked into takt. */
#ifndef VM_SOURCE_SOURCE_H
#define VM_SOURCE_SOURCE_H

#include "vm/support/fault.h"
#include "vm/support/memory.h"

enum source_result { SOURCE_FOUND, SOURCE_ABSENT, SOURCE_FAULT };

/* A file that was found. The caller frees `bytes` with memory_give, unless they are `lasting`. */
struct source_file {
    uint8_t *bytes;
    uint32_t length;
    const char *origin; /* The folder or jar that held it; lives as long as the class path. */
    bool lasting;       /* It lies in an image, read-only, for as long as the VM. */
};

/* Expands wildcards and each jar's Class-Path. As in `java`, an entry that does not exist is
 * skipped; one that exists and is no readable jar is a fault. NULL after a fault. */
struct class_path *class_path_open(const takt_allocator *allocator, const char *path,
                                   struct fault *fault);
/* The same, but as in `java` an unreadable jar is skipped too, after `warn` has heard why. */
struct class_path *class_path_open_readable(const takt_allocator *allocator, const char *path,
                                            void (*warn)(void *context, const char *reason),
                                            void *context, struct fault *fault);
/* Accepts NULL. */
void class_path_close(struct class_path *path);

/* The folders and jars in search order; NULL past the last. */
const char *class_path_entry(const struct class_path *path, size_t index);

/* Keeps the classes that a program does not use out of its resident memory. */
void library_prepare(void);

/* These take a class name in modified UTF-8, such as "java/lang/String", and are thread-safe. */
enum source_result class_path_read(struct class_path *path, const char *name,
                                   struct source_file *file, struct fault *fault);
enum source_result library_read(const takt_allocator *allocator, const char *name,
                                struct source_file *file, struct fault *fault);

/* How a VM reaches the built-in library, so that a packed executable need not link it. */
struct takt_library {
    void (*prepare)(void);
    enum source_result (*read)(const takt_allocator *allocator, const char *name,
                               struct source_file *file, struct fault *fault);
};

#endif
