/* Takes the place of the zip reader in a build with WITH_JARS=no. No zip ever opens, so nothing is
 * ever found in one. */
#include "vm/source/file.h"
#include "vm/source/zip.h"

static bool refuse(const char *path, struct fault *fault)
{
    return fail(fault, UNREADABLE,
                "cannot read %s: this takt was built without jars (WITH_JARS=no)", path);
}

struct zip *zip_open(const takt_allocator *allocator, const char *path, struct fault *fault)
{
    (void)allocator;
    refuse(path, fault);
    return NULL;
}

void zip_close(struct zip *zip)
{
    (void)zip;
}

uint32_t zip_count(const struct zip *zip)
{
    (void)zip;
    return 0;
}

struct span zip_name(const struct zip *zip, uint32_t entry)
{
    (void)zip;
    (void)entry;
    return (struct span){0};
}

bool zip_find(const struct zip *zip, const char *name, uint32_t *entry)
{
    (void)zip;
    (void)name;
    *entry = 0;
    return false;
}

bool zip_read(const struct zip *zip, uint32_t entry, struct source_file *file, struct fault *fault)
{
    (void)zip;
    (void)entry;
    (void)file;
    return refuse("a jar", fault);
}
