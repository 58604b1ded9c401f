/* What jars and the built-in library share: little-endian numbers and raw deflate streams. */
#ifndef VM_SOURCE_PACKED_H
#define VM_SOURCE_PACKED_H

#include "vm/support/memory.h"

static inline uint16_t little16(const uint8_t *bytes)
{
    return (uint16_t)(bytes[0] | bytes[1] << 8);
}

static inline uint32_t little32(const uint8_t *bytes)
{
    return little16(bytes) | (uint32_t)little16(bytes + 2) << 16;
}

static inline uint64_t little64(const uint8_t *bytes)
{
    return little32(bytes) | (uint64_t)little32(bytes + 4) << 32;
}

enum unpack_result { UNPACKED, UNPACK_DAMAGED, UNPACK_NO_MEMORY };

/* Inflates a stream that must hold exactly `length` bytes. `dictionary` may be empty. */
enum unpack_result unpack(const takt_allocator *allocator, struct span deflated,
                          struct span dictionary, uint8_t *bytes, uint32_t length);

#endif
