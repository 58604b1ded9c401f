#include "vm/source/packed.h"

#define ZLIB_CONST
#include <zlib.h>

static void *take_for_zlib(void *allocator, uInt count, uInt each)
{
    return memory_take(allocator, (size_t)count * each);
}

static void give_for_zlib(void *allocator, void *block)
{
    memory_give(allocator, block);
}

enum unpack_result unpack(const takt_allocator *allocator, struct span deflated,
                          struct span dictionary, uint8_t *bytes, uint32_t length)
{
    z_stream stream = {
        .next_in = deflated.bytes,
        .avail_in = deflated.length,
        .avail_out = length,
        .zalloc = take_for_zlib,
        .zfree = give_for_zlib,
        .opaque = (void *)allocator,
    };
    stream.next_out = bytes;
    if (inflateInit2(&stream, -MAX_WBITS) != Z_OK)
        return UNPACK_NO_MEMORY;
    int32_t status = Z_OK;
    if (dictionary.length > 0)
        status = inflateSetDictionary(&stream, dictionary.bytes, dictionary.length);
    if (status == Z_OK)
        status = inflate(&stream, Z_FINISH);
    inflateEnd(&stream);
    if (status == Z_MEM_ERROR)
        return UNPACK_NO_MEMORY;
    return status == Z_STREAM_END && stream.avail_out == 0 ? UNPACKED : UNPACK_DAMAGED;
}
