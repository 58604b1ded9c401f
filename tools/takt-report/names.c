#include "tools/takt-report/names.h"

#include "tools/takt-report/allocate.h"

#include <string.h>

void names_create(struct names *names, uint32_t capacity, const char *overflow)
{
    *names = (struct names){
        .texts = allocate(capacity, sizeof(char *)),
        .capacity = capacity,
        .overflow = overflow,
        .slots = allocate((size_t)capacity * 2, sizeof(uint32_t)),
    };
}

void names_destroy(struct names *names)
{
    for (uint32_t i = 0; i < names->count; i++)
        free(names->texts[i]);
    free(names->texts);
    free(names->slots);
}

/* FNV-1a. */
static uint32_t hash_of(const char *text)
{
    uint32_t hash = 2166136261U;
    for (; *text; text++)
        hash = (hash ^ (uint8_t)*text) * 16777619U;
    return hash;
}

static void append(struct names *names, const char *text)
{
    size_t size = strlen(text) + 1;
    names->texts[names->count++] = memcpy(allocate(size, 1), text, size);
}

uint32_t names_number(struct names *names, const char *text)
{
    uint32_t slot_count = names->capacity * 2;
    uint32_t slot = hash_of(text) % slot_count;
    for (; names->slots[slot]; slot = (slot + 1) % slot_count)
        if (strcmp(names->texts[names->slots[slot] - 1], text) == 0)
            return names->slots[slot] - 1;
    if (names->count + 1 < names->capacity) {
        append(names, text);
        names->slots[slot] = names->count;
    } else if (names->count < names->capacity) {
        append(names, names->overflow);
    }
    return names->count - 1;
}
