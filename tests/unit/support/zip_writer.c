#include "tests/unit/support/zip_writer.h"

#include <check.h>
#include <stdlib.h>
#include <string.h>

#define ZLIB_CONST
#include <zlib.h>

enum { FLAG_DESCRIPTOR = 8, VERSION = 45, LONGEST_PACKED = 1024 };

struct entry {
    const char *name;
    uint64_t crc, packed_size, size, offset;
};

static void put_bytes(struct zip_bytes *out, const void *bytes, size_t count)
{
    if (count == 0)
        return;
    if (out->length + count > out->capacity) {
        out->capacity = 2 * (out->length + count);
        uint8_t *grown = realloc(out->bytes, out->capacity);
        if (!grown)
            abort();
        out->bytes = grown;
    }
    memcpy(out->bytes + out->length, bytes, count);
    out->length += count;
}

static void put_text(struct zip_bytes *out, const char *text)
{
    put_bytes(out, text, text ? strlen(text) : 0);
}

static void put(struct zip_bytes *out, size_t width, uint64_t number)
{
    uint8_t bytes[sizeof number];
    for (size_t i = 0; i < width; i++)
        bytes[i] = (uint8_t)(number >> 8 * i);
    put_bytes(out, bytes, width);
}

static uint64_t narrow(const struct zip_writer *writer, uint64_t number)
{
    return writer->zip64 ? UINT64_MAX : number;
}

/* The part that the local and the central header share, up to the length of the name. */
static void put_shared(const struct zip_writer *writer, struct zip_bytes *out, struct entry entry)
{
    put(out, 2, VERSION);
    put(out, 2, writer->descriptors ? FLAG_DESCRIPTOR : 0);
    put(out, 2, writer->stored ? 0 : Z_DEFLATED);
    put(out, 4, 0);
    put(out, 4, entry.crc);
    put(out, 4, narrow(writer, entry.packed_size));
    put(out, 4, narrow(writer, entry.size));
    put(out, 2, strlen(entry.name));
}

static void put_central_header(struct zip_writer *writer, struct entry entry)
{
    struct zip_bytes *out = &writer->directory;
    put_text(out, "PK\1\2");
    put(out, 2, VERSION);
    put_shared(writer, out, entry);
    put(out, 2, writer->zip64 ? 32 : 4);
    put(out, 2, 0);
    put(out, 8, 0);
    put(out, 4, narrow(writer, entry.offset));
    put_text(out, entry.name);
    put(out, 4, 0xCAFE); /* An empty extra field, as jar writes. */
    if (writer->zip64) {
        put(out, 2, 1);
        put(out, 2, 24);
        put(out, 8, entry.size);
        put(out, 8, entry.packed_size);
        put(out, 8, entry.offset);
    }
}

static size_t deflate_text(const char *text, uint8_t packed[LONGEST_PACKED])
{
    z_stream stream = {.next_in = (const uint8_t *)text, .avail_in = (uInt)strlen(text)};
    stream.next_out = packed;
    stream.avail_out = LONGEST_PACKED;
    ck_assert_int_eq(deflateInit2(&stream, 6, Z_DEFLATED, -MAX_WBITS, 8, Z_DEFAULT_STRATEGY), Z_OK);
    ck_assert_int_eq(deflate(&stream, Z_FINISH), Z_STREAM_END);
    deflateEnd(&stream);
    return stream.total_out;
}

void zip_writer_add(struct zip_writer *writer, const char *name, const char *text)
{
    uint8_t packed[LONGEST_PACKED];
    struct zip_bytes *out = &writer->file;
    struct entry entry = {.name = name, .size = strlen(text), .offset = out->length};
    entry.crc = crc32(0, (const uint8_t *)text, (uInt)entry.size);
    entry.packed_size = writer->stored ? entry.size : deflate_text(text, packed);

    put_text(out, "PK\3\4");
    put_shared(writer, out, writer->descriptors ? (struct entry){.name = name} : entry);
    put(out, 2, 0);
    put_text(out, name);
    put_bytes(out, writer->stored ? (const uint8_t *)text : packed, entry.packed_size);
    if (writer->descriptors) {
        put_text(out, "PK\7\10");
        put(out, 4, entry.crc);
        put(out, 4, entry.packed_size);
        put(out, 4, entry.size);
    }
    put_central_header(writer, entry);
    writer->count++;
}

static void put_zip64_end(struct zip_writer *writer, uint64_t directory_offset)
{
    struct zip_bytes *out = &writer->file;
    uint64_t offset = out->length;
    put_text(out, "PK\6\6");
    put(out, 8, 44);
    put(out, 4, VERSION << 16 | VERSION);
    put(out, 8, 0);
    put(out, 8, writer->count);
    put(out, 8, writer->count);
    put(out, 8, writer->directory.length);
    put(out, 8, directory_offset);
    put_text(out, "PK\6\7");
    put(out, 4, 0);
    put(out, 8, offset);
    put(out, 4, 1);
}

void zip_writer_finish(struct zip_writer *writer)
{
    struct zip_bytes *out = &writer->file;
    uint64_t directory_offset = out->length;
    put_bytes(out, writer->directory.bytes, writer->directory.length);
    if (writer->zip64)
        put_zip64_end(writer, directory_offset);
    put_text(out, "PK\5\6");
    put(out, 4, 0);
    put(out, 2, narrow(writer, writer->count));
    put(out, 2, narrow(writer, writer->count));
    put(out, 4, narrow(writer, writer->directory.length));
    put(out, 4, narrow(writer, directory_offset));
    put(out, 2, writer->comment ? strlen(writer->comment) : 0);
    put_text(out, writer->comment);

    struct zip_bytes whole = {0};
    put_text(&whole, writer->prefix);
    writer->directory_start = whole.length + directory_offset;
    put_bytes(&whole, out->bytes, out->length);
    free(out->bytes);
    free(writer->directory.bytes);
    writer->file = whole;
}
