/* The built-in class library. It is searched where the linker put it, and each class is deflated
 * on its own, so a class that is not used costs no time and no RAM.
 *
 * Numbers take 32 bits, little-endian, and offsets count from the start of the blob:
 *     header      class count, dictionary offset, dictionary length
 *     index       for each class, in order of name: name offset, data offset, deflated length
 *                 (0 if it is stored as it is), size
 *     names       each ended by a NUL
 *     start-up    the classes that every program needs, stored as they are
 *     dictionary  the text that classes share, preset before each is inflated
 *     data        a raw deflate stream for each other class */
#include "vm/port/port.h"
#include "vm/source/packed.h"
#include "vm/source/source.h"

#include <stdlib.h>
#include <string.h>

extern const uint8_t library_blob[], library_blob_end[];

enum { HEADER_COUNT = 0, HEADER_DICTIONARY = 4, HEADER_BYTES = 12 };
enum { ENTRY_NAME = 0, ENTRY_DATA = 4, ENTRY_SIZE = 12, ENTRY_BYTES = 16 };

static struct span span_at(const uint8_t *offset_and_length)
{
    return (struct span){library_blob + little32(offset_and_length),
                         little32(offset_and_length + 4)};
}

void library_prepare(void)
{
    const uint8_t *deflated = span_at(library_blob + HEADER_DICTIONARY).bytes;
    port_expect_scattered_reads(deflated, (uintptr_t)library_blob_end - (uintptr_t)deflated);
}

static int compare_with_entry(const void *name, const void *entry)
{
    return strcmp(name, (const char *)library_blob + little32((const uint8_t *)entry + ENTRY_NAME));
}

enum source_result library_read(const takt_allocator *allocator, const char *name,
                                struct source_file *file, struct fault *fault)
{
    const uint8_t *entry =
        bsearch(name, library_blob + HEADER_BYTES, little32(library_blob + HEADER_COUNT),
                ENTRY_BYTES, compare_with_entry);
    if (!entry)
        return SOURCE_ABSENT;
    uint32_t size = little32(entry + ENTRY_SIZE);
    uint8_t *bytes = memory_take(allocator, size);
    enum unpack_result result = UNPACK_NO_MEMORY;
    struct span data = span_at(entry + ENTRY_DATA);
    if (bytes && data.length == 0) {
        memcpy(bytes, data.bytes, size);
        result = UNPACKED;
    } else if (bytes) {
        result = unpack(allocator, data, span_at(library_blob + HEADER_DICTIONARY), bytes, size);
    }
    if (result == UNPACKED) {
        *file = (struct source_file){bytes, size, "the built-in library", false};
        return SOURCE_FOUND;
    }
    memory_give(allocator, bytes);
    if (result == UNPACK_NO_MEMORY)
        fail_no_memory(fault);
    else
        fail(fault, "java/lang/InternalError", "%s is damaged in the built-in library", name);
    return SOURCE_FAULT;
}
