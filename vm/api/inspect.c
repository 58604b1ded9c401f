/* The part of takt.h that looks into a jar or class file without a VM. */
#include "vm/class/parse.h"
#include "vm/source/file.h"
#include "vm/source/jar.h"
#include "vm/source/names.h"

#include <stdio.h>

static const takt_allocator default_allocator = {0};

static takt_status report(const struct fault *fault, takt_status status, takt_error *error)
{
    if (error)
        snprintf(error->message, sizeof error->message, "%s", fault->message);
    return strcmp(fault->error, "java/lang/OutOfMemoryError") == 0 ? TAKT_NO_MEMORY : status;
}

static bool copy_name(const char *class_name, const char *path, char *name, size_t capacity,
                      struct fault *fault)
{
    return class_name_to_source_name(class_name, name, capacity) ||
           fail(fault, UNREADABLE, "the name of the class in %s is too long or holds a NUL", path);
}

static const char *what_is_missing(const struct manifest *manifest)
{
    if (!manifest->lines)
        return "manifest, and so no Main-Class";
    bool is_utf16 = manifest->length > 0 && (uint8_t)manifest->lines[0] >= 0xFE;
    return is_utf16 ? "Main-Class: its manifest is in UTF-16, and must be saved as UTF-8"
                    : "Main-Class in its manifest";
}

takt_status takt_jar_main_class(const char *path, char *name, size_t capacity, takt_error *error)
{
    struct fault fault;
    struct jar jar;
    if (!jar_open(&default_allocator, path, &jar, &fault))
        return report(&fault, TAKT_BAD_INPUT, error);
    const char *main_class = manifest_value(&jar.manifest, "Main-Class");
    takt_status status = TAKT_OK;
    if (!main_class || main_class[0] == '\0') {
        fail(&fault, UNREADABLE, "%s has no %s", path, what_is_missing(&jar.manifest));
        status = report(&fault, TAKT_NOT_FOUND, error);
    } else if (!copy_name(main_class, path, name, capacity, &fault)) {
        status = report(&fault, TAKT_BAD_INPUT, error);
    }
    jar_close(&default_allocator, &jar);
    return status;
}

takt_status takt_class_file_name(const char *path, char *name, size_t capacity, takt_error *error)
{
    struct fault fault;
    struct source_file file;
    enum source_result result = source_file_read(&default_allocator, path, &file, &fault);
    if (result != SOURCE_FOUND)
        return report(&fault, result == SOURCE_ABSENT ? TAKT_NOT_FOUND : TAKT_BAD_INPUT, error);

    struct symbols symbols;
    symbols_init(&symbols, &default_allocator);
    struct class *cls = class_parse(&default_allocator, &symbols,
                                    (struct span){file.bytes, file.length}, path, false, &fault);
    bool named = cls && copy_name(cls->name->text, path, name, capacity, &fault);
    if (cls)
        class_free(cls);
    symbols_destroy(&symbols);
    memory_give(&default_allocator, file.bytes);
    return named ? TAKT_OK : report(&fault, TAKT_BAD_INPUT, error);
}
