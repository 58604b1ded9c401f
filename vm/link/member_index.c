/* Finding a class's own fields and methods in constant time, however many it has. */
#include "vm/link/internal.h"
#include "vm/runtime/exception.h"

enum { MOST_SEARCHED = 16 };

/* How both a field and a method begin. */
struct member {
    struct class *owner;
    struct symbol *name, *descriptor;
};

_Static_assert(offsetof(struct field, name) == offsetof(struct member, name) &&
                   offsetof(struct method, name) == offsetof(struct member, name) &&
                   offsetof(struct field, descriptor) == offsetof(struct member, descriptor) &&
                   offsetof(struct method, descriptor) == offsetof(struct member, descriptor),
               "fields and methods begin alike");

struct members {
    void *first;
    uint32_t count, each;
};

static struct members fields_of(const struct class *cls)
{
    return (struct members){cls->fields, cls->field_count, sizeof *cls->fields};
}

static struct members methods_of(const struct class *cls)
{
    return (struct members){cls->methods, cls->method_count, sizeof *cls->methods};
}

static struct member *member_at(struct members members, uint32_t position)
{
    return (void *)((uint8_t *)members.first + (size_t)position * members.each);
}

static uint32_t hash_of(const struct symbol *name, const struct symbol *descriptor)
{
    return name->hash * 31 + descriptor->hash;
}

static bool build(struct arena *arena, struct member_index *index, struct members members)
{
    if (members.count <= MOST_SEARCHED)
        return true;
    uint32_t capacity = 2 * MOST_SEARCHED;
    while (capacity < 2 * members.count)
        capacity *= 2;
    index->mask = capacity - 1;
    index->entries = arena_take_array(arena, capacity, sizeof *index->entries);
    for (uint32_t i = 0; index->entries && i < members.count; i++) {
        const struct member *member = member_at(members, i);
        uint32_t at = hash_of(member->name, member->descriptor);
        while (index->entries[at & index->mask])
            at++;
        index->entries[at & index->mask] = (uint16_t)(i + 1);
    }
    return index->entries;
}

bool class_index_members(struct thread *thread, struct class *cls)
{
    return (build(&cls->arena, &cls->field_index, fields_of(cls)) &&
            build(&cls->arena, &cls->method_index, methods_of(cls))) ||
           throw_no_memory(thread);
}

static void *find(const struct member_index *index, struct members members,
                  const struct symbol *name, const struct symbol *descriptor)
{
    uint32_t start = hash_of(name, descriptor);
    for (uint32_t i = 0; i < members.count; i++) {
        uint32_t entry = index->entries ? index->entries[(start + i) & index->mask] : i + 1;
        if (entry == 0)
            break;
        struct member *member = member_at(members, entry - 1);
        if (member->name == name && member->descriptor == descriptor)
            return member;
    }
    return NULL;
}

struct field *find_own_field(const struct class *cls, const struct symbol *name,
                             const struct symbol *descriptor)
{
    return find(&cls->field_index, fields_of(cls), name, descriptor);
}

struct method *find_own_method(const struct class *cls, const struct symbol *name,
                               const struct symbol *descriptor)
{
    return find(&cls->method_index, methods_of(cls), name, descriptor);
}
