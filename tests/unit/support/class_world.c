#include "tests/unit/support/class_world.h"

#include "vm/verify/verify.h"

#include <check.h>
#include <stdio.h>

struct known_class {
    struct known_class *next;
    const struct symbol *name;
    struct class *cls;
};

static void *counted_allocate(void *context, size_t bytes)
{
    struct class_world *world = context;
    if (world->allocations_until_failure > 0 && --world->allocations_until_failure == 0)
        return NULL;
    world->live_blocks++;
    world->bytes_taken += bytes;
    return memory_take(&world->plain, bytes);
}

static void counted_release(void *context, void *block)
{
    struct class_world *world = context;
    world->live_blocks--;
    memory_give(&world->plain, block);
}

void world_open(struct class_world *world, const char *class_path)
{
    *world = (struct class_world){.allocator = {counted_allocate, counted_release, world}};
    symbols_init(&world->symbols, &world->plain);
    world->path = class_path_open(&world->plain, class_path, &world->fault);
    ck_assert_msg(world->path && class_path_entry(world->path, 0), "cannot open %s", class_path);
}

void world_close(struct class_world *world)
{
    ck_assert_uint_eq(world->live_blocks, 0);
    while (world->known) {
        struct known_class *known = world->known;
        world->known = known->next;
        class_free(known->cls);
        memory_give(&world->plain, known);
    }
    class_path_close(world->path);
    symbols_destroy(&world->symbols);
}

struct class *world_find(struct class_world *world, const char *name)
{
    const struct symbol *symbol = symbol_intern(&world->symbols, name, strlen(name));
    for (const struct known_class *known = world->known; known; known = known->next) {
        if (known->name == symbol)
            return known->cls;
    }
    struct known_class *known = memory_take(&world->plain, sizeof *known);
    *known = (struct known_class){.next = world->known, .name = symbol};
    world->known = known;
    struct source_file file;
    struct fault fault;
    if (library_read(&world->plain, name, &file, &fault) != SOURCE_FOUND &&
        class_path_read(world->path, name, &file, &fault) != SOURCE_FOUND)
        return NULL;
    struct class *cls = class_parse(&world->plain, &world->symbols,
                                    (struct span){file.bytes, file.length}, name, false, &fault);
    memory_give(&world->plain, file.bytes);
    ck_assert_msg(cls, "%s", fault.message);
    if (cls->super_index != 0)
        cls->super = world_find(world, pool_text(cls, cls->super_index)->text);
    if (cls->super_index != 0 && !cls->super)
        class_free(cls);
    else
        known->cls = cls;
    return known->cls;
}

struct class *world_parse(struct class_world *world, struct span file)
{
    uint8_t *copy = memcpy(memory_take(&world->plain, file.length), file.bytes, file.length);
    struct class *cls = class_parse(&world->allocator, &world->symbols,
                                    (struct span){copy, file.length}, "Test", false, &world->fault);
    memory_give(&world->plain, copy);
    return cls;
}

static bool find_class(void *context, struct symbol *name, struct class **found)
{
    struct class_world *world = context;
    size_t used = strlen(world->requests);
    snprintf(world->requests + used, sizeof world->requests - used, "find %s; ", name->text);
    *found = world_find(world, name->text);
    return !world->refuses;
}

static bool assume(void *context, struct symbol *absent, struct symbol *from, struct symbol *to)
{
    struct class_world *world = context;
    size_t used = strlen(world->requests);
    snprintf(world->requests + used, sizeof world->requests - used, "without %s, %s is a %s; ",
             absent->text, from->text, to->text);
    return true;
}

bool world_verify(struct class_world *world, struct class *cls)
{
    const struct verify_host host = {world, &world->allocator, &world->symbols, find_class, assume};
    if (cls->super_index != 0)
        cls->super = world_find(world, pool_text(cls, cls->super_index)->text);
    world->requests[0] = '\0';
    return verify_class(&host, cls, &world->fault);
}

static uint32_t next_random(uint64_t *seed)
{
    *seed = *seed * UINT64_C(6364136223846793005) + 1;
    return (uint32_t)(*seed >> 33);
}

void mutate_bytes(uint8_t *bytes, uint32_t length, uint64_t *seed)
{
    for (uint32_t changes = 1 + next_random(seed) % 3; changes > 0; changes--) {
        uint8_t *byte = &bytes[next_random(seed) % length];
        const uint8_t values[] = {0, 0xff, *byte + 1, *byte - 1, (uint8_t)next_random(seed)};
        *byte = values[next_random(seed) % COUNT_OF(values)];
    }
}
