#include "vm/support/memory.h"

#include "vm/port/port.h"

#include <string.h>

enum { SMALLEST_CHUNK = 512, LARGEST_CHUNK = 16384 };

/* A host that brings an allocator has less memory to spare. */
enum { SMALLEST_HOST_CHUNK = 128 };

struct arena_chunk {
    struct arena_chunk *next;
    uint64_t blocks[];
};

void *memory_take(const takt_allocator *allocator, size_t bytes)
{
    if (bytes == 0)
        bytes = 1;
    return allocator->allocate ? allocator->allocate(allocator->context, bytes)
                               : port_allocate(bytes);
}

void *memory_take_zeroed(const takt_allocator *allocator, size_t bytes)
{
    if (!allocator->allocate)
        return port_allocate_zeroed(bytes ? bytes : 1);
    void *block = memory_take(allocator, bytes);
    return block ? memset(block, 0, bytes) : NULL;
}

void memory_give(const takt_allocator *allocator, void *block)
{
    if (!block)
        return;
    if (allocator->allocate)
        allocator->release(allocator->context, block);
    else
        port_release(block);
}

static uint8_t *add_chunk(struct arena *arena, size_t bytes)
{
    struct arena_chunk *chunk = memory_take(arena->allocator, sizeof *chunk + bytes);
    if (!chunk)
        return NULL;
    chunk->next = arena->chunks;
    arena->chunks = chunk;
    arena->taken += bytes;
    return (uint8_t *)chunk->blocks;
}

void *arena_take(struct arena *arena, size_t bytes)
{
    if (bytes > SIZE_MAX / 2)
        return NULL;
#ifdef TAKT_SEPARATE_BLOCKS /* So that AddressSanitizer sees where each block ends. */
    uint8_t *separate = add_chunk(arena, bytes);
    return separate ? memset(separate, 0, bytes) : NULL;
#endif
    bytes = bytes ? (bytes + 7) & ~(size_t)7 : 8;
    if (bytes > arena->left) {
        /* Chunks grow with the arena, so the unused tail stays a small part of it. */
        size_t size = arena->taken / 8;
        size_t least = arena->allocator->allocate ? SMALLEST_HOST_CHUNK : SMALLEST_CHUNK;
        size = size < least ? least : size > LARGEST_CHUNK ? LARGEST_CHUNK : size;
        bool alone = bytes > size / 2;
        uint8_t *chunk = add_chunk(arena, alone ? bytes : size);
        if (!chunk)
            return NULL;
        if (alone)
            return memset(chunk, 0, bytes);
        arena->next = chunk;
        arena->left = size;
    }
    uint8_t *block = arena->next;
    arena->next += bytes;
    arena->left -= bytes;
    return memset(block, 0, bytes);
}

void *arena_take_array(struct arena *arena, size_t count, size_t each)
{
    return each && count > SIZE_MAX / each ? NULL : arena_take(arena, count * each);
}

void arena_free(struct arena *arena)
{
    /* The arena may itself live in one of its chunks. */
    const takt_allocator *allocator = arena->allocator;
    struct arena_chunk *chunk = arena->chunks;
    *arena = (struct arena){.allocator = allocator};
    while (chunk) {
        struct arena_chunk *next = chunk->next;
        memory_give(allocator, chunk);
        chunk = next;
    }
}
