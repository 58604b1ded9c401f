/* The class path: a list of folders and open jars that does not change once it is built. */
#include "vm/source/file.h"
#include "vm/source/jar.h"
#include "vm/source/names.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

struct element {
    struct element *next;
    struct jar jar; /* Zeroed for a folder. */
    char path[];    /* As it was given, until the element is opened; see open_element. */
};

struct class_path {
    const takt_allocator *allocator;
    struct element *first;
};

/* Links in an element whose path is `folder`, which may be empty, followed by `name`. */
static struct element *insert(struct class_path *path, struct element **link, const char *folder,
                              size_t folder_length, const char *name, size_t name_length)
{
    struct element *element =
        memory_take_zeroed(path->allocator, sizeof *element + folder_length + name_length + 1);
    if (!element)
        return NULL;
    memcpy(element->path, folder, folder_length);
    memcpy(element->path + folder_length, name, name_length);
    element->next = *link;
    *link = element;
    return element;
}

static void remove_element(struct class_path *path, struct element **link)
{
    struct element *element = *link;
    *link = element->next;
    jar_close(path->allocator, &element->jar);
    memory_give(path->allocator, element);
}

struct wildcard {
    struct class_path *path;
    struct element **start; /* The jars found so far run from here to the end of the list. */
    const char *folder;
    bool out_of_memory;
};

/* Jars go in order of name, so that a run does not depend on the file system. */
static bool add_if_jar(void *context, const char *name)
{
    struct wildcard *wildcard = context;
    const char *suffix = strrchr(name, '.');
    if (!suffix || (strcmp(suffix, ".jar") != 0 && strcmp(suffix, ".JAR") != 0))
        return true;
    size_t folder_length = strlen(wildcard->folder);
    struct element **link = wildcard->start;
    while (*link && strcmp((*link)->path + folder_length, name) < 0)
        link = &(*link)->next;
    wildcard->out_of_memory =
        !insert(wildcard->path, link, wildcard->folder, folder_length, name, strlen(name));
    return !wildcard->out_of_memory;
}

/* Appends what one entry of a class path stands for. False when out of memory. */
static bool add_entry(struct class_path *path, struct element **end, const char *entry,
                      size_t length)
{
    if (length == 0)
        return insert(path, end, "", 0, ".", 1) != NULL;
    bool is_wildcard = entry[length - 1] == '*' && (length == 1 || entry[length - 2] == '/');
    char folder[STORAGE_PATH_CAPACITY];
    if (!is_wildcard || length > sizeof folder)
        return insert(path, end, "", 0, entry, length) != NULL;
    memcpy(folder, entry, length - 1);
    folder[length - 1] = '\0';
    struct wildcard wildcard = {.path = path, .start = end, .folder = folder};
    storage_list(length == 1 ? "." : folder, add_if_jar, &wildcard);
    return !wildcard.out_of_memory;
}

static bool add_entries(struct class_path *path, const char *text, struct fault *fault)
{
    struct element **end = &path->first;
    for (;;) {
        size_t length = strcspn(text, ":");
        if (!add_entry(path, end, text, length))
            return fail_no_memory(fault);
        if (text[length] == '\0')
            return true;
        text += length + 1;
        while (*end)
            end = &(*end)->next;
    }
}

static void decode_percent_escapes(char *text)
{
    char *out = text;
    for (; *text; text++) {
        *out = *text;
        if (text[0] == '%' && isxdigit((uint8_t)text[1]) && isxdigit((uint8_t)text[2])) {
            const char digits[] = {text[1], text[2], '\0'};
            *out = (char)strtol(digits, NULL, 16);
            text += 2;
        }
        out++;
    }
    *out = '\0';
}

/* Class-Path holds URLs relative to the jar. What it names is searched right after the jar. */
static bool add_manifest_entries(struct class_path *path, struct element *jar, struct fault *fault)
{
    static const char scheme[] = "file:";
    const char *urls = manifest_value(&jar->jar.manifest, "Class-Path");
    size_t folder_length = (size_t)(strrchr(jar->path, '/') + 1 - jar->path);
    struct element *last = jar;
    while (urls && *urls) {
        if (strncasecmp(urls, scheme, sizeof scheme - 1) == 0)
            urls += sizeof scheme - 1;
        size_t length = strcspn(urls, " \t");
        size_t base_length = urls[0] == '/' ? 0 : folder_length;
        last = insert(path, &last->next, jar->path, base_length, urls, length);
        if (!last)
            return fail_no_memory(fault);
        decode_percent_escapes(last->path + base_length);
        urls += length + strspn(urls + length, " \t");
    }
    return true;
}

static bool comes_earlier(const struct class_path *path, const struct element *element,
                          const char *resolved)
{
    for (const struct element *other = path->first; other != element; other = other->next) {
        if (strcmp(other->path, resolved) == 0)
            return true;
    }
    return false;
}

/* Replaces the element at `link` by an open one with an absolute path. It is dropped, with
 * SOURCE_ABSENT, if it does not exist or is a repeat; that also ends cycles among manifests. */
static enum source_result open_element(struct class_path *path, struct element **link,
                                       struct fault *fault)
{
    char resolved[STORAGE_PATH_CAPACITY];
    bool wanted = storage_resolve((*link)->path, resolved) == STORAGE_OK &&
                  !comes_earlier(path, *link, resolved);
    remove_element(path, link);
    if (!wanted)
        return SOURCE_ABSENT;
    struct element *element = insert(path, link, "", 0, resolved, strlen(resolved));
    if (!element) {
        fail_no_memory(fault);
        return SOURCE_FAULT;
    }
    if (storage_is_folder(resolved))
        return SOURCE_FOUND;
    bool opened = jar_open(path->allocator, resolved, &element->jar, fault) &&
                  add_manifest_entries(path, element, fault);
    manifest_free(path->allocator, &element->jar.manifest);
    return opened ? SOURCE_FOUND : SOURCE_FAULT;
}

static bool open_elements(struct class_path *path, void (*warn)(void *context, const char *reason),
                          void *context, struct fault *fault)
{
    struct element **link = &path->first;
    while (*link) {
        enum source_result result = open_element(path, link, fault);
        if (result == SOURCE_FAULT) {
            if (!warn || strcmp(fault->error, UNREADABLE) != 0)
                return false;
            warn(context, fault->message);
            remove_element(path, link);
        }
        if (result == SOURCE_FOUND)
            link = &(*link)->next;
    }
    return true;
}

struct class_path *class_path_open(const takt_allocator *allocator, const char *path,
                                   struct fault *fault)
{
    return class_path_open_readable(allocator, path, NULL, NULL, fault);
}

struct class_path *class_path_open_readable(const takt_allocator *allocator, const char *path,
                                            void (*warn)(void *context, const char *reason),
                                            void *context, struct fault *fault)
{
    struct class_path *opened = memory_take(allocator, sizeof *opened);
    if (!opened) {
        fail_no_memory(fault);
        return NULL;
    }
    *opened = (struct class_path){.allocator = allocator};
    if (!add_entries(opened, path, fault) || !open_elements(opened, warn, context, fault)) {
        class_path_close(opened);
        return NULL;
    }
    return opened;
}

void class_path_close(struct class_path *path)
{
    if (!path)
        return;
    while (path->first)
        remove_element(path, &path->first);
    memory_give(path->allocator, path);
}

const char *class_path_entry(const struct class_path *path, size_t index)
{
    const struct element *element = path->first;
    for (; element && index > 0; index--)
        element = element->next;
    return element ? element->path : NULL;
}

static enum source_result read_from_jar(const struct jar *jar, const char *file_name,
                                        struct source_file *file, struct fault *fault)
{
    uint32_t entry = 0;
    if (!jar_find(jar, file_name, &entry))
        return SOURCE_ABSENT;
    return zip_read(jar->zip, entry, file, fault) ? SOURCE_FOUND : SOURCE_FAULT;
}

static enum source_result read_from_folder(const takt_allocator *allocator, const char *folder,
                                           const char *file_name, struct source_file *file,
                                           struct fault *fault)
{
    char whole[STORAGE_PATH_CAPACITY];
    if ((size_t)snprintf(whole, sizeof whole, "%s/%s", folder, file_name) >= sizeof whole)
        return SOURCE_ABSENT;
    enum source_result result = source_file_read(allocator, whole, file, fault);
    file->origin = folder;
    return result;
}

enum source_result class_path_read(struct class_path *path, const char *name,
                                   struct source_file *file, struct fault *fault)
{
    char file_name[STORAGE_PATH_CAPACITY];
    if (!class_name_to_file_name(name, file_name, sizeof file_name))
        return SOURCE_ABSENT;
    for (const struct element *element = path->first; element; element = element->next) {
        enum source_result result =
            element->jar.zip
                ? read_from_jar(&element->jar, file_name, file, fault)
                : read_from_folder(path->allocator, element->path, file_name, file, fault);
        if (result != SOURCE_ABSENT)
            return result;
    }
    return SOURCE_ABSENT;
}
