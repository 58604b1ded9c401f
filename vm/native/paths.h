/* What the natives of takt.internal.FileCalls share. */
#ifndef VM_NATIVE_PATHS_H
#define VM_NATIVE_PATHS_H

#include "vm/native/transfer.h"
#include "vm/port/files.h"

#define FILE_CALLS "takt/internal/FileCalls"

struct path {
    char text[PORT_PATH_CAPACITY];
};

#define NAME_TOO_LONG (-PORT_ERROR_NAME_TOO_LONG)

/* The library has already refused null, and paths that hold U+0000. */
static inline bool path_from(struct thread *thread, slot string, struct path *path)
{
    size_t length = string_encode(thread, slot_ref(string), UTF8, path->text, sizeof path->text);
    return length < sizeof path->text;
}

#endif
