/* Finding the class files in the jars and folders that are to be checked. */
#include "tools/takt-check/check.h"
#include "vm/source/file.h"
#include "vm/source/jar.h"

#include <stdio.h>

#define VERSIONS "META-INF/versions/"

static bool ends_with(const char *text, const char *suffix)
{
    size_t length = strlen(text);
    return length >= strlen(suffix) && strcmp(text + length - strlen(suffix), suffix) == 0;
}

static bool is_class_file(const char *name)
{
    return ends_with(name, ".class") && !ends_with(name, "module-info.class");
}

static void scan_file(struct check *check, struct source_file file, const char *name)
{
    struct fault fault;
    struct class *cls = class_parse(&check->allocator, &check->symbols,
                                    (struct span){file.bytes, file.length}, name, false, &fault);
    memory_give(&check->allocator, file.bytes);
    check->scanned_count++;
    if (cls)
        scan_class(check, cls);
    else
        complain(check, &fault);
    class_free(cls);
}

/* Of the versions of a class in a multi-release jar, only the one that takt would load counts. */
static bool is_loadable(const struct jar *jar, const char *name, uint32_t entry)
{
    if (strncmp(name, VERSIONS, strlen(VERSIONS)) == 0 && strchr(name + strlen(VERSIONS), '/'))
        name = strchr(name + strlen(VERSIONS), '/') + 1;
    uint32_t chosen;
    return jar_find(jar, name, &chosen) && chosen == entry;
}

static void scan_jar(struct check *check, const char *path)
{
    struct jar jar;
    struct fault fault;
    if (!jar_open(&check->allocator, path, &jar, &fault)) {
        complain(check, &fault);
        return;
    }
    for (uint32_t entry = 0; entry < zip_count(jar.zip); entry++) {
        char name[STORAGE_PATH_CAPACITY];
        struct span stored = zip_name(jar.zip, entry);
        snprintf(name, sizeof name, "%.*s", (int)stored.length, (const char *)stored.bytes);
        if (!is_class_file(name) || !is_loadable(&jar, name, entry))
            continue;
        struct source_file file;
        if (zip_read(jar.zip, entry, &file, &fault))
            scan_file(check, file, name);
        else
            complain(check, &fault);
    }
    jar_close(&check->allocator, &jar);
}

struct folder {
    struct check *check;
    const struct folder *parent;
    char path[STORAGE_PATH_CAPACITY]; /* Without links, so that a link to a parent is noticed. */
};

static void scan_folder(struct check *check, const struct folder *parent, const char *path);

static bool scan_folder_entry(void *context, const char *name)
{
    const struct folder *folder = context;
    char path[2 * STORAGE_PATH_CAPACITY];
    snprintf(path, sizeof path, "%s/%s", folder->path, name);
    struct source_file file;
    struct fault fault;
    if (storage_is_folder(path)) {
        if (!strchr(name, '.')) /* No package has a dot in the name of its folder. */
            scan_folder(folder->check, folder, path);
    } else if (is_class_file(name)) {
        if (source_file_read(&folder->check->allocator, path, &file, &fault) == SOURCE_FOUND)
            scan_file(folder->check, file, path);
        else
            complain(folder->check, &fault);
    }
    return true;
}

static void scan_folder(struct check *check, const struct folder *parent, const char *path)
{
    struct folder folder = {.check = check, .parent = parent};
    enum storage_status status = storage_resolve(path, folder.path);
    /* Listing a folder that may not be read gives no names, and no error. */
    struct storage_file opened;
    if (status == STORAGE_OK)
        status = storage_open(folder.path, &opened);
    if (status != STORAGE_FOLDER) {
        struct fault fault;
        fail_storage(&fault, path, status);
        complain(check, &fault);
        return;
    }
    while (parent && strcmp(parent->path, folder.path) != 0)
        parent = parent->parent;
    if (!parent)
        storage_list(folder.path, scan_folder_entry, &folder);
}

void scan_subject(struct check *check, const char *path)
{
    uint32_t scanned_before = check->scanned_count;
    if (storage_is_folder(path))
        scan_folder(check, NULL, path);
    else
        scan_jar(check, path);
    if (check->scanned_count == scanned_before && !check->input_is_bad) {
        struct fault fault;
        fail(&fault, NULL, "%s holds no class files", path);
        complain(check, &fault);
    }
}
