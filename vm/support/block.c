/* The block holds this allocator's state, then chunks, then a last chunk of size 0 that is never
 * free. Chunks are named by their offsets from the state.
 *
 * Invariant: no two free chunks are neighbours, and each is on the list for its size. A list covers
 * one eighth of a power of two, and two levels of bitmaps say which lists have a chunk. */
#include "vm/support/block.h"

#include "vm/port/port.h"

#include <string.h>

enum {
    GRAIN = 16,
    HEADER_BYTES = 8,
    FREE = 1,
    LIST_BITS = 3,
    LISTS_PER_LEVEL = 1 << LIST_BITS,
    LEVELS = 26,
};

struct chunk {
    uint32_t size_before;
    uint32_t size;           /* With the header, and with FREE. */
    uint32_t next, previous; /* Only while it is free; otherwise the contents start here. */
};

struct block {
    struct port_mutex lock;
    uint32_t used, peak;
    uint32_t level_map;
    uint8_t list_maps[LEVELS];
    uint32_t lists[LEVELS * LISTS_PER_LEVEL];
};

#define FIRST_CHUNK ((uint32_t)((sizeof(struct block) + GRAIN - 1) / GRAIN * GRAIN) + HEADER_BYTES)

static struct chunk *chunk_at(struct block *block, uint32_t offset)
{
    return (struct chunk *)((uint8_t *)block + offset);
}

/* The sizes on one list, counted in grains, differ only in this many low bits. */
static uint32_t list_shift(uint32_t grains)
{
    return grains < LISTS_PER_LEVEL ? 0 : 31 - (uint32_t)__builtin_clz(grains) - LIST_BITS;
}

static uint32_t list_for(uint32_t size)
{
    uint32_t shift = list_shift(size / GRAIN);
    return shift * LISTS_PER_LEVEL + (size / GRAIN >> shift);
}

static void set_size(struct block *block, uint32_t offset, uint32_t size)
{
    chunk_at(block, offset)->size = size;
    chunk_at(block, offset + size)->size_before = size;
}

static void add_free(struct block *block, uint32_t offset, uint32_t size)
{
    struct chunk *chunk = chunk_at(block, offset);
    uint32_t list = list_for(size);
    set_size(block, offset, size);
    chunk->size |= FREE;
    chunk->previous = 0;
    chunk->next = block->lists[list];
    if (chunk->next)
        chunk_at(block, chunk->next)->previous = offset;
    block->lists[list] = offset;
    block->list_maps[list / LISTS_PER_LEVEL] |= 1U << list % LISTS_PER_LEVEL;
    block->level_map |= 1U << list / LISTS_PER_LEVEL;
}

/* Returns its size. */
static uint32_t remove_free(struct block *block, uint32_t offset)
{
    struct chunk *chunk = chunk_at(block, offset);
    chunk->size -= FREE;
    uint32_t list = list_for(chunk->size), level = list / LISTS_PER_LEVEL;
    if (chunk->next)
        chunk_at(block, chunk->next)->previous = chunk->previous;
    *(chunk->previous ? &chunk_at(block, chunk->previous)->next : &block->lists[list]) =
        chunk->next;
    if (!block->lists[list])
        block->list_maps[level] &= ~(1U << list % LISTS_PER_LEVEL);
    if (!block->list_maps[level])
        block->level_map &= ~(1U << level);
    return chunk->size;
}

/* The first chunk of the size's own list if it is large enough, or else of a later list; or 0. */
static uint32_t find_free(struct block *block, uint32_t size)
{
    uint32_t list = list_for(size), level = list / LISTS_PER_LEVEL;
    if (block->lists[list] && chunk_at(block, block->lists[list])->size > size)
        return block->lists[list];
    uint32_t later_lists = block->list_maps[level] & ~1U << list % LISTS_PER_LEVEL;
    if (!later_lists) {
        uint32_t later_levels = block->level_map & ~1U << level;
        if (!later_levels)
            return 0;
        level = (uint32_t)__builtin_ctz(later_levels);
        later_lists = block->list_maps[level];
    }
    return block->lists[level * LISTS_PER_LEVEL + (uint32_t)__builtin_ctz(later_lists)];
}

static void *take(void *context, size_t bytes)
{
    struct block *block = context;
    if (bytes > UINT32_MAX - 2 * GRAIN)
        return NULL;
    uint32_t size = ((uint32_t)bytes + HEADER_BYTES + GRAIN - 1) / GRAIN * GRAIN;
    port_lock(&block->lock);
    uint32_t offset = find_free(block, size);
    if (offset) {
        uint32_t spare = remove_free(block, offset) - size;
        set_size(block, offset, size);
        if (spare > 0)
            add_free(block, offset + size, spare);
        block->used += size;
        block->peak = block->used > block->peak ? block->used : block->peak;
    }
    port_unlock(&block->lock);
    return offset ? (uint8_t *)block + offset + HEADER_BYTES : NULL;
}

static void give(void *context, void *memory)
{
    struct block *block = context;
    uint32_t offset = (uint32_t)((uint8_t *)memory - (uint8_t *)block) - HEADER_BYTES;
    port_lock(&block->lock);
    uint32_t size = chunk_at(block, offset)->size;
    uint32_t before = offset - chunk_at(block, offset)->size_before;
    block->used -= size;
    if (chunk_at(block, offset + size)->size & FREE)
        size += remove_free(block, offset + size);
    if (chunk_at(block, before)->size & FREE) { /* The first chunk counts as its own neighbour. */
        size += remove_free(block, before);
        offset = before;
    }
    add_free(block, offset, size);
    port_unlock(&block->lock);
}

bool block_open(void *memory, size_t bytes, takt_allocator *allocator)
{
    size_t skipped = -(uintptr_t)memory % GRAIN;
    if (bytes < skipped + FIRST_CHUNK + GRAIN + sizeof(struct chunk))
        return false;
    struct block *block = memset((uint8_t *)memory + skipped, 0, FIRST_CHUNK + HEADER_BYTES);
    uint32_t size = (uint32_t)(bytes - skipped - FIRST_CHUNK - HEADER_BYTES) / GRAIN * GRAIN;
    port_mutex_init(&block->lock);
    block->used = block->peak = (uint32_t)bytes - size;
    chunk_at(block, FIRST_CHUNK + size)->size = 0;
    add_free(block, FIRST_CHUNK, size);
    *allocator = (takt_allocator){take, give, block};
    return true;
}

void block_close(const takt_allocator *allocator)
{
    port_mutex_destroy(&((struct block *)allocator->context)->lock);
}

void block_touch(const takt_allocator *allocator)
{
    struct chunk *chunk = chunk_at(allocator->context, FIRST_CHUNK);
    memset(chunk + 1, 0, chunk->size - FREE - sizeof *chunk);
}

void block_measure(const takt_allocator *allocator, uint64_t *used, uint64_t *peak)
{
    struct block *block = allocator->context;
    port_lock(&block->lock);
    *used = block->used;
    *peak = block->peak;
    port_unlock(&block->lock);
}
