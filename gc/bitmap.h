/* Sets of small numbers that several threads change at once. */
#ifndef GC_BITMAP_H
#define GC_BITMAP_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

typedef _Atomic uint64_t bitmap_word;

#define BITMAP_NONE UINT32_MAX

static inline uint32_t bitmap_words(uint32_t bits)
{
    return (bits + 63) / 64;
}

static inline uint64_t bitmap_bit(uint32_t index)
{
    return UINT64_C(1) << (index % 64);
}

static inline uint32_t lowest_bit(uint64_t word)
{
    return (uint32_t)__builtin_ctzll(word);
}

static inline void bitmap_add(bitmap_word *map, uint32_t index)
{
    if (!(map[index / 64] & bitmap_bit(index)))
        map[index / 64] |= bitmap_bit(index);
}

/* True if this call was the one that removed it. */
static inline bool bitmap_remove(bitmap_word *map, uint32_t index)
{
    return atomic_fetch_and(&map[index / 64], ~bitmap_bit(index)) & bitmap_bit(index);
}

static inline uint32_t bitmap_lowest(const bitmap_word *map, uint32_t bits)
{
    for (uint32_t i = 0; i < bitmap_words(bits); i++) {
        uint64_t word = map[i];
        if (word)
            return i * 64 + lowest_bit(word);
    }
    return BITMAP_NONE;
}

static inline uint32_t bitmap_take_lowest(bitmap_word *map, uint32_t bits)
{
    uint32_t index;
    do
        index = bitmap_lowest(map, bits);
    while (index != BITMAP_NONE && !bitmap_remove(map, index));
    return index;
}

#endif
