/* A jar: a zip, and the manifest that says how to use it. */
#ifndef VM_SOURCE_JAR_H
#define VM_SOURCE_JAR_H

#include "vm/source/manifest.h"
#include "vm/source/zip.h"

struct jar {
    struct zip *zip;
    struct manifest manifest;
    bool multi_release;
};

/* On failure there is nothing to close. */
bool jar_open(const takt_allocator *allocator, const char *path, struct jar *jar,
              struct fault *fault);
/* Accepts a zeroed jar. */
void jar_close(const takt_allocator *allocator, struct jar *jar);

/* Like zip_find, but a multi-release jar gives the newest version that suits Java 17. */
bool jar_find(const struct jar *jar, const char *name, uint32_t *entry);

#endif
