/* Read-only files and folders: what loading classes needs from an operating system. */
#ifndef VM_PORT_STORAGE_H
#define VM_PORT_STORAGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { STORAGE_PATH_CAPACITY = 4096 };

enum storage_status {
    STORAGE_OK,
    STORAGE_ABSENT,
    STORAGE_FOLDER,
    STORAGE_SPECIAL, /* A pipe, socket or device. */
    STORAGE_FORBIDDEN,
    STORAGE_TOO_MANY,
    STORAGE_FAILED,
};

struct storage_file {
    intptr_t handle;
    uint64_t size;
};

/* Opens a regular file. Never blocks on a pipe. */
enum storage_status storage_open(const char *path, struct storage_file *file);
void storage_close(const struct storage_file *file);
/* Reads exactly `count` bytes. Several threads may read one file at once. */
bool storage_read(const struct storage_file *file, uint64_t offset, void *bytes, size_t count);

bool storage_is_folder(const char *path);
/* The absolute path without links, "." or "..". */
enum storage_status storage_resolve(const char *path, char resolved[STORAGE_PATH_CAPACITY]);
/* Calls `visit` with each name in a folder until it returns false; an absent folder has none. */
void storage_list(const char *folder, bool (*visit)(void *context, const char *name),
                  void *context);

#endif
