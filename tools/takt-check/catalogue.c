/* Looking classes and members up in takt's library and on the class path. */
#include "tools/takt-check/check.h"

#define INTERNAL "takt/internal/"

struct catalogue_entry {
    struct catalogue_entry *next_in_bucket, *next_to_search;
    const struct symbol *name;
    struct class *cls; /* NULL if it is absent or cannot be read. */
    bool absent;
    uint32_t last_search;
};

static void read_entry(struct check *check, struct catalogue_entry *entry)
{
    const char *name = entry->name->text;
    struct source_file file;
    struct fault fault;
    enum source_result result = SOURCE_ABSENT;
    if (strncmp(name, INTERNAL, strlen(INTERNAL)) != 0)
        result = library_read(&check->allocator, name, &file, &fault);
    if (result == SOURCE_ABSENT)
        result = class_path_read(check->path, name, &file, &fault);
    entry->absent = result == SOURCE_ABSENT;
    if (result == SOURCE_FOUND) {
        entry->cls = class_parse(&check->allocator, &check->symbols,
                                 (struct span){file.bytes, file.length}, name, false, &fault);
        memory_give(&check->allocator, file.bytes);
    }
    if (!entry->cls && !entry->absent)
        complain(check, &fault);
}

static struct catalogue_entry *look_up(struct check *check, const char *text, size_t length)
{
    const struct symbol *name = needed(symbol_intern(&check->symbols, text, length));
    struct catalogue_entry **bucket = &check->catalogue[name->hash % COUNT_OF(check->catalogue)];
    struct catalogue_entry *entry = *bucket;
    while (entry && entry->name != name)
        entry = entry->next_in_bucket;
    if (!entry) {
        entry = needed(arena_take(&check->arena, sizeof *entry));
        *entry = (struct catalogue_entry){.next_in_bucket = *bucket, .name = name};
        *bucket = entry;
        read_entry(check, entry);
    }
    return entry;
}

static void report_if_absent(struct check *check, const struct catalogue_entry *entry)
{
    if (entry->absent)
        add_finding(check, (struct reference){.kind = LACK_CLASS, .owner = entry->name->text});
}

void require_class(struct check *check, const char *name)
{
    const char *element = name + strspn(name, "[");
    if (element == name)
        report_if_absent(check, look_up(check, name, strlen(name)));
    else if (element[0] == 'L')
        report_if_absent(check, look_up(check, element + 1, strlen(element) - 2));
}

static bool declares(const struct class *cls, struct reference member)
{
    /* The texts are those of symbols, so equal ones have one address. */
    for (uint32_t i = 0; member.kind == LACK_FIELD && i < cls->field_count; i++) {
        if (cls->fields[i].name->text == member.name &&
            cls->fields[i].descriptor->text == member.descriptor)
            return true;
    }
    for (uint32_t i = 0; member.kind == LACK_METHOD && i < cls->method_count; i++) {
        if (cls->methods[i].name->text == member.name &&
            cls->methods[i].descriptor->text == member.descriptor)
            return true;
    }
    return false;
}

/* Queues a supertype right after `entry`, unless this search has met it already. */
static void search_later(struct check *check, struct catalogue_entry *entry, uint32_t class_index)
{
    const struct symbol *name = pool_text(entry->cls, class_index);
    struct catalogue_entry *super = look_up(check, name->text, name->length);
    if (super->last_search == check->search_count)
        return;
    super->last_search = check->search_count;
    super->next_to_search = entry->next_to_search;
    entry->next_to_search = super;
}

static void search(struct check *check, struct catalogue_entry *first, struct reference member)
{
    const struct catalogue_entry *unknown = NULL;
    first->last_search = ++check->search_count;
    first->next_to_search = NULL;
    for (struct catalogue_entry *entry = first; entry; entry = entry->next_to_search) {
        const struct class *cls = entry->cls;
        if (!cls) {
            unknown = entry;
            continue;
        }
        if (declares(cls, member))
            return;
        if (member.name[0] == '<') /* Constructors are not inherited. */
            break;
        if (cls->super_index != 0)
            search_later(check, entry, cls->super_index);
        for (uint32_t i = 0; i < cls->interface_count; i++)
            search_later(check, entry, cls->interface_indexes[i]);
    }
    /* The member may well be in a class that is missing, so only that class is reported. */
    if (unknown)
        report_if_absent(check, unknown);
    else
        add_finding(check, member);
}

void require_member(struct check *check, uint32_t index)
{
    const struct class *cls = check->user;
    struct reference member = {
        .kind = cls->pool[index].tag == CONSTANT_FIELD ? LACK_FIELD : LACK_METHOD,
        .owner = pool_text(cls, cls->pool[index].first)->text,
        .name = pool_member_name(cls, index)->text,
        .descriptor = pool_member_descriptor(cls, index)->text,
    };
    if (member.owner[0] == '[') {
        require_class(check, member.owner);
        member.owner = "java/lang/Object";
    }
    search(check, look_up(check, member.owner, strlen(member.owner)), member);
}

void catalogue_close(struct check *check)
{
    for (size_t i = 0; i < COUNT_OF(check->catalogue); i++) {
        for (const struct catalogue_entry *entry = check->catalogue[i]; entry;
             entry = entry->next_in_bucket)
            class_free(entry->cls);
    }
}
