/* Memory outside the Java heap. All of it comes from the host's allocator. */
#ifndef VM_SUPPORT_MEMORY_H
#define VM_SUPPORT_MEMORY_H

#include "vm/include/takt.h"

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* NULL when the host has none. A zeroed allocator stands for the port's default. */
void *memory_take(const takt_allocator *allocator, size_t bytes);
void *memory_take_zeroed(const takt_allocator *allocator, size_t bytes);
/* Accepts NULL. */
void memory_give(const takt_allocator *allocator, void *block);

/* Many small blocks that are freed together. Not thread-safe. Start one as {.allocator = ...}. */
struct arena {
    const takt_allocator *allocator;
    struct arena_chunk *chunks;
    uint8_t *next;
    size_t left;
    size_t taken;
};

/* Zeroed and aligned to 8 bytes; NULL when the host has none. */
void *arena_take(struct arena *arena, size_t bytes);
void *arena_take_array(struct arena *arena, size_t count, size_t each);
/* Frees every block. The arena can be used again. */
void arena_free(struct arena *arena);

/* Bytes that someone else owns. */
struct span {
    const uint8_t *bytes;
    uint32_t length;
};

#endif
