#include "vm/source/jar.h"

#include "vm/port/storage.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { OLDEST_RELEASE = 9, OWN_RELEASE = 17 };

static const char MANIFEST_NAME[] = "META-INF/MANIFEST.MF";

/* Its name may be in any case. */
static bool find_manifest(const struct zip *zip, uint32_t *entry)
{
    if (zip_find(zip, MANIFEST_NAME, entry))
        return true;
    for (*entry = 0; *entry < zip_count(zip); ++*entry) {
        struct span name = zip_name(zip, *entry);
        if (name.length == sizeof MANIFEST_NAME - 1 &&
            strncasecmp((const char *)name.bytes, MANIFEST_NAME, name.length) == 0)
            return true;
    }
    return false;
}

static bool read_manifest(const takt_allocator *allocator, struct jar *jar, struct fault *fault)
{
    uint32_t entry = 0;
    struct source_file file;
    if (!find_manifest(jar->zip, &entry))
        return true;
    if (!zip_read(jar->zip, entry, &file, fault))
        return false;
    bool parsed = manifest_parse(allocator, (struct span){file.bytes, file.length}, &jar->manifest);
    memory_give(allocator, file.bytes);
    return parsed || fail_no_memory(fault);
}

bool jar_open(const takt_allocator *allocator, const char *path, struct jar *jar,
              struct fault *fault)
{
    *jar = (struct jar){.zip = zip_open(allocator, path, fault)};
    if (!jar->zip || !read_manifest(allocator, jar, fault)) {
        jar_close(allocator, jar);
        return false;
    }
    const char *multi_release = manifest_value(&jar->manifest, "Multi-Release");
    jar->multi_release = multi_release && strcasecmp(multi_release, "true") == 0;
    return true;
}

void jar_close(const takt_allocator *allocator, struct jar *jar)
{
    manifest_free(allocator, &jar->manifest);
    zip_close(jar->zip);
    jar->zip = NULL;
}

bool jar_find(const struct jar *jar, const char *name, uint32_t *entry)
{
    for (int32_t release = OWN_RELEASE; jar->multi_release && release >= OLDEST_RELEASE;
         release--) {
        char versioned[STORAGE_PATH_CAPACITY];
        size_t length =
            snprintf(versioned, sizeof versioned, "META-INF/versions/%d/%s", release, name);
        if (length < sizeof versioned && zip_find(jar->zip, versioned, entry))
            return true;
    }
    return zip_find(jar->zip, name, entry);
}
