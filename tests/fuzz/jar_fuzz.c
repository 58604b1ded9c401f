/* The class path's jar reader. Few changes to a manifest would get past its checksum, so an input
 * that is no jar is read as a manifest. */
#include "tests/fuzz/support/fuzz.h"
#include "vm/source/jar.h"
#include "vm/source/names.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_ENTRIES = 64, NAME_CAPACITY = 256 };

static const takt_allocator allocator = {0};

static void read_entry(const struct jar *jar, uint32_t entry)
{
    struct span name = zip_name(jar->zip, entry);
    char *text = strndup((const char *)name.bytes, name.length);
    uint32_t found = 0;
    FUZZ_REQUIRE(jar_find(jar, text, &found) ? found < zip_count(jar->zip)
                                             : strlen(text) < name.length);
    free(text);

    struct source_file file;
    struct fault fault = {0};
    if (zip_read(jar->zip, entry, &file, &fault))
        memory_give(&allocator, file.bytes);
    else
        FUZZ_REQUIRE(fault.error && fault.message[0] != '\0');
}

/* Without a slash, plain or escaped, Class-Path cannot lead out of the private folder. */
static bool stays_in_folder(const struct manifest *manifest)
{
    const char *urls = manifest_value(manifest, "Class-Path");
    return !urls || !(strchr(urls, '/') || strcasestr(urls, "%2f"));
}

static void read_as_class_path(const char *path)
{
    struct fault fault;
    struct source_file file;
    struct class_path *class_path = class_path_open(&allocator, path, &fault);
    FUZZ_REQUIRE(class_path);
    if (class_path_read(class_path, "com/example/Greeter", &file, &fault) == SOURCE_FOUND)
        memory_give(&allocator, file.bytes);
    class_path_close(class_path);
}

static void read_as_manifest(struct span text)
{
    struct manifest manifest;
    FUZZ_REQUIRE(manifest_parse(&allocator, text, &manifest));
    const char *main_class = manifest_value(&manifest, "Main-Class");
    char name[NAME_CAPACITY];
    if (main_class) {
        FUZZ_REQUIRE(!strpbrk(main_class, "\r\n"));
        if (class_name_to_source_name(main_class, name, sizeof name))
            FUZZ_REQUIRE(strlen(name) <= strlen(main_class));
        if (class_name_to_file_name(main_class, name, sizeof name))
            FUZZ_REQUIRE(name[0] != '/' && !strstr(name, "../"));
    }
    manifest_free(&allocator, &manifest);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count)
{
    const char *path = fuzz_file("input.jar", bytes, count);
    struct jar jar;
    struct fault fault = {0};
    if (!jar_open(&allocator, path, &jar, &fault)) {
        FUZZ_REQUIRE(fault.error && fault.message[0] != '\0');
        read_as_manifest((struct span){bytes, (uint32_t)count});
        return 0;
    }
    for (uint32_t entry = 0; entry < zip_count(jar.zip) && entry < MOST_ENTRIES; entry++)
        read_entry(&jar, entry);
    if (stays_in_folder(&jar.manifest))
        read_as_class_path(path);
    jar_close(&allocator, &jar);
    return 0;
}
