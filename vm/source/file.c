#include "vm/source/file.h"

bool fail_storage(struct fault *fault, const char *path, enum storage_status status)
{
    static const char *const reasons[] = {
        [STORAGE_ABSENT] = "no such file",
        [STORAGE_FOLDER] = "it is a folder",
        [STORAGE_SPECIAL] = "it is not a regular file",
        [STORAGE_FORBIDDEN] = "permission denied",
        [STORAGE_TOO_MANY] = "too many open files",
        [STORAGE_FAILED] = "input/output error",
    };
    return fail(fault, UNREADABLE, "cannot read %s: %s", path, reasons[status]);
}

static bool read_all(const takt_allocator *allocator, const struct storage_file *stored,
                     const char *path, struct source_file *file, struct fault *fault)
{
    if (stored->size > LARGEST_SOURCE_FILE)
        return fail(fault, UNREADABLE, "cannot read %s: it is larger than %d MB", path,
                    LARGEST_SOURCE_FILE >> 20);
    uint32_t length = (uint32_t)stored->size;
    uint8_t *bytes = memory_take(allocator, length);
    if (!bytes)
        return fail_no_memory(fault);
    if (!storage_read(stored, 0, bytes, length)) {
        memory_give(allocator, bytes);
        return fail_storage(fault, path, STORAGE_FAILED);
    }
    *file = (struct source_file){bytes, length, path, false};
    return true;
}

enum source_result source_file_read(const takt_allocator *allocator, const char *path,
                                    struct source_file *file, struct fault *fault)
{
    struct storage_file stored;
    enum storage_status status = storage_open(path, &stored);
    if (status != STORAGE_OK) {
        fail_storage(fault, path, status);
        return status == STORAGE_ABSENT || status == STORAGE_FOLDER ? SOURCE_ABSENT : SOURCE_FAULT;
    }
    bool found = read_all(allocator, &stored, path, file, fault);
    storage_close(&stored);
    return found ? SOURCE_FOUND : SOURCE_FAULT;
}
