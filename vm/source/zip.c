/* A zip is read from its end: the end record locates the central directory, whose headers hold
 * each entry's true sizes and CRC (so data descriptors need no reading) and locate its data. */
#include "vm/source/zip.h"

#include "vm/source/file.h"
#include "vm/source/packed.h"

#include <string.h>
#include <zlib.h>

/* Each record's signature and fixed size, then the offsets of its fields. */
enum { END_SIGNATURE = 0x06054b50, END_BYTES = 22 };
enum { END_SIZE = 12, END_OFFSET = 16, END_COMMENT_LENGTH = 20 };
enum { LOCATOR_SIGNATURE = 0x07064b50, LOCATOR_BYTES = 20, LOCATOR_OFFSET = 8 };
enum { END64_SIGNATURE = 0x06064b50, END64_BYTES = 56, END64_SIZE = 40, END64_OFFSET = 48 };
enum { LOCAL_SIGNATURE = 0x04034b50, LOCAL_BYTES = 30 };
enum { LOCAL_NAME_LENGTH = 26, LOCAL_EXTRA_LENGTH = 28 };
enum { HEADER_SIGNATURE = 0x02014b50, HEADER_BYTES = 46 };
enum {
    HEADER_FLAGS = 8,
    HEADER_METHOD = 10,
    HEADER_CRC = 16,
    HEADER_PACKED_SIZE = 20,
    HEADER_SIZE = 24,
    HEADER_NAME_LENGTH = 28,
    HEADER_EXTRA_LENGTH = 30,
    HEADER_COMMENT_LENGTH = 32,
    HEADER_OFFSET = 42,
};

enum { METHOD_STORED = 0, METHOD_DEFLATED = 8, FLAG_ENCRYPTED = 1, EXTRA_ZIP64 = 1 };

_Static_assert(LARGEST_SOURCE_FILE == 64 << 20, "the messages here name this limit");

struct zip {
    const takt_allocator *allocator;
    struct storage_file file;
    uint64_t prefix; /* The length of a launch script in front, which offsets do not count. */
    uint8_t *directory;
    uint32_t directory_size;
    uint32_t count;
    uint32_t *headers; /* Each entry's offset in the directory. */
    uint32_t *slots;   /* Open addressing by name: an entry's number plus one, or 0. */
    uint32_t slot_mask;
    char path[];
};

struct directory_place {
    uint64_t end; /* In the file: where the record that follows the directory starts. */
    uint64_t size;
    uint64_t offset; /* As the end record states it. */
};

struct extent {
    uint64_t size, packed_size, offset;
};

static bool fail_broken(const struct zip *zip, struct fault *fault, const char *reason)
{
    return fail(fault, UNREADABLE, "%s is not a valid jar: %s", zip->path, reason);
}

static bool within_file(const struct zip *zip, uint64_t offset, uint64_t count)
{
    return offset <= zip->file.size && count <= zip->file.size - offset;
}

static bool read_record(const struct zip *zip, uint64_t offset, uint32_t signature, uint8_t *record,
                        size_t size)
{
    return within_file(zip, offset, size) && storage_read(&zip->file, offset, record, size) &&
           little32(record) == signature;
}

/* Replaces `place` by the zip64 end record's, if there is one. An offset that has wrapped below
 * zero lies outside the file, and so finds no record. */
static void apply_zip64_end(const struct zip *zip, struct directory_place *place)
{
    uint8_t locator[LOCATOR_BYTES];
    uint8_t record[END64_BYTES];
    if (!read_record(zip, place->end - LOCATOR_BYTES, LOCATOR_SIGNATURE, locator, sizeof locator))
        return;
    /* The locator's offset is wrong after a prefix, so the usual place comes first. */
    const uint64_t starts[] = {place->end - LOCATOR_BYTES - END64_BYTES,
                               little64(locator + LOCATOR_OFFSET)};
    for (size_t i = 0; i < COUNT_OF(starts); i++) {
        if (read_record(zip, starts[i], END64_SIGNATURE, record, sizeof record)) {
            *place = (struct directory_place){starts[i], little64(record + END64_SIZE),
                                              little64(record + END64_OFFSET)};
            return;
        }
    }
}

/* A comment may hold an end signature too, so a record counts only if its directory is there. */
static bool leads_to_directory(const struct zip *zip, const uint8_t *record, uint64_t offset,
                               struct directory_place *place)
{
    uint64_t record_end = offset + END_BYTES + little16(record + END_COMMENT_LENGTH);
    if (little32(record) != END_SIGNATURE || record_end > zip->file.size)
        return false;
    *place = (struct directory_place){offset, little32(record + END_SIZE),
                                      little32(record + END_OFFSET)};
    apply_zip64_end(zip, place);
    if (place->size > place->end || place->offset > place->end - place->size)
        return false;
    if (place->size == 0)
        return record_end == zip->file.size;
    uint8_t header[HEADER_BYTES];
    return read_record(zip, place->end - place->size, HEADER_SIGNATURE, header, sizeof header);
}

static bool search_tail(const struct zip *zip, uint8_t *tail, size_t length,
                        struct directory_place *place)
{
    uint64_t start = zip->file.size - length;
    if (!storage_read(&zip->file, start, tail, length))
        return false;
    for (size_t end = length; end >= END_BYTES; end--) {
        size_t at = end - END_BYTES;
        if (leads_to_directory(zip, tail + at, start + at, place))
            return true;
    }
    return false;
}

static bool find_directory(const struct zip *zip, struct directory_place *place,
                           struct fault *fault)
{
    if (zip->file.size == 0)
        return fail_broken(zip, fault, "the file is empty");
    uint8_t bare_end[END_BYTES];
    if (zip->file.size >= END_BYTES && search_tail(zip, bare_end, END_BYTES, place))
        return true;

    size_t length = END_BYTES + UINT16_MAX;
    if (length > zip->file.size)
        length = (size_t)zip->file.size;
    uint8_t *tail = memory_take(zip->allocator, length);
    if (!tail)
        return fail_no_memory(fault);
    bool found = search_tail(zip, tail, length, place);
    memory_give(zip->allocator, tail);
    return found || fail_broken(zip, fault, "it has no zip directory (is it cut short?)");
}

static bool load_directory(struct zip *zip, struct fault *fault)
{
    struct directory_place place = {0};
    if (!find_directory(zip, &place, fault))
        return false;
    if (place.size > LARGEST_SOURCE_FILE)
        return fail_broken(zip, fault, "its directory is larger than 64 MB");
    uint64_t start = place.end - place.size;
    zip->prefix = start - place.offset;
    zip->directory_size = (uint32_t)place.size;
    zip->directory = memory_take(zip->allocator, zip->directory_size);
    if (!zip->directory)
        return fail_no_memory(fault);
    return storage_read(&zip->file, start, zip->directory, zip->directory_size) ||
           fail_storage(fault, zip->path, STORAGE_FAILED);
}

/* The whole length of the header at `offset`, or 0 if no whole header is there. */
static uint32_t header_length(const struct zip *zip, uint32_t offset)
{
    const uint8_t *header = zip->directory + offset;
    uint32_t left = zip->directory_size - offset;
    if (left < HEADER_BYTES || little32(header) != HEADER_SIGNATURE)
        return 0;
    uint32_t length = HEADER_BYTES + little16(header + HEADER_NAME_LENGTH) +
                      little16(header + HEADER_EXTRA_LENGTH) +
                      little16(header + HEADER_COMMENT_LENGTH);
    return length <= left ? length : 0;
}

/* The slot that holds this name, or the empty one where it belongs. */
static uint32_t *slot_for(const struct zip *zip, struct span name)
{
    for (uint32_t hash = (uint32_t)crc32(0, name.bytes, name.length);; hash++) {
        uint32_t *slot = &zip->slots[hash & zip->slot_mask];
        if (*slot == 0)
            return slot;
        struct span other = zip_name(zip, *slot - 1);
        if (other.length == name.length && memcmp(other.bytes, name.bytes, name.length) == 0)
            return slot;
    }
}

/* The end record's count is not used: some writers let it wrap at 65536. */
static bool index_directory(struct zip *zip, struct fault *fault)
{
    for (uint32_t offset = 0; offset < zip->directory_size; zip->count++) {
        uint32_t length = header_length(zip, offset);
        if (length == 0)
            return fail_broken(zip, fault, "its directory is damaged");
        offset += length;
    }
    uint32_t slot_count = 1;
    while (slot_count <= zip->count + zip->count / 2)
        slot_count *= 2;
    zip->headers = memory_take_zeroed(zip->allocator, (zip->count + slot_count) * sizeof(uint32_t));
    if (!zip->headers)
        return fail_no_memory(fault);
    zip->slots = zip->headers + zip->count;
    zip->slot_mask = slot_count - 1;

    uint32_t offset = 0;
    for (uint32_t entry = 0; entry < zip->count; entry++) {
        zip->headers[entry] = offset;
        *slot_for(zip, zip_name(zip, entry)) = entry + 1;
        offset += header_length(zip, offset);
    }
    return true;
}

struct zip *zip_open(const takt_allocator *allocator, const char *path, struct fault *fault)
{
    size_t path_size = strlen(path) + 1;
    struct zip *zip = memory_take_zeroed(allocator, sizeof *zip + path_size);
    if (!zip) {
        fail_no_memory(fault);
        return NULL;
    }
    zip->allocator = allocator;
    memcpy(zip->path, path, path_size);
    enum storage_status status = storage_open(path, &zip->file);
    if (status != STORAGE_OK) {
        fail_storage(fault, path, status);
        memory_give(allocator, zip);
        return NULL;
    }
    if (!load_directory(zip, fault) || !index_directory(zip, fault)) {
        zip_close(zip);
        return NULL;
    }
    return zip;
}

void zip_close(struct zip *zip)
{
    if (!zip)
        return;
    storage_close(&zip->file);
    memory_give(zip->allocator, zip->headers);
    memory_give(zip->allocator, zip->directory);
    memory_give(zip->allocator, zip);
}

uint32_t zip_count(const struct zip *zip)
{
    return zip->count;
}

static const uint8_t *header_of(const struct zip *zip, uint32_t entry)
{
    return zip->directory + zip->headers[entry];
}

struct span zip_name(const struct zip *zip, uint32_t entry)
{
    const uint8_t *header = header_of(zip, entry);
    return (struct span){header + HEADER_BYTES, little16(header + HEADER_NAME_LENGTH)};
}

bool zip_find(const struct zip *zip, const char *name, uint32_t *entry)
{
    uint32_t slot = *slot_for(zip, (struct span){(const uint8_t *)name, (uint32_t)strlen(name)});
    if (slot != 0)
        *entry = slot - 1;
    return slot != 0;
}

static bool fail_entry(const struct zip *zip, uint32_t entry, struct fault *fault,
                       const char *reason)
{
    struct span name = zip_name(zip, entry);
    return fail(fault, UNREADABLE, "cannot read %.*s in %s: %s", (int)name.length, name.bytes,
                zip->path, reason);
}

/* The body of a header's zip64 extra field; empty if it has none. */
static struct span zip64_field(const uint8_t *header)
{
    const uint8_t *field = header + HEADER_BYTES + little16(header + HEADER_NAME_LENGTH);
    uint32_t left = little16(header + HEADER_EXTRA_LENGTH);
    while (left >= 4 && little16(field + 2) <= left - 4) {
        uint32_t length = little16(field + 2);
        if (little16(field) == EXTRA_ZIP64)
            return (struct span){field + 4, length};
        field += 4 + length;
        left -= 4 + length;
    }
    return (struct span){0};
}

/* A number that is all ones stands for the next one in the zip64 field. */
static uint64_t wide_number(const uint8_t *narrow, struct span *field)
{
    if (little32(narrow) != UINT32_MAX || field->length < sizeof(uint64_t))
        return little32(narrow);
    uint64_t number = little64(field->bytes);
    field->bytes += sizeof number;
    field->length -= sizeof number;
    return number;
}

/* Finds an entry's data; false unless all of it is inside the file. */
static bool locate(const struct zip *zip, const uint8_t *header, struct extent *extent)
{
    struct span field = zip64_field(header);
    extent->size = wide_number(header + HEADER_SIZE, &field);
    extent->packed_size = wide_number(header + HEADER_PACKED_SIZE, &field);
    uint64_t offset = wide_number(header + HEADER_OFFSET, &field);
    uint8_t local[LOCAL_BYTES];
    if (!within_file(zip, zip->prefix, offset) ||
        !read_record(zip, zip->prefix + offset, LOCAL_SIGNATURE, local, sizeof local))
        return false;
    extent->offset = zip->prefix + offset + LOCAL_BYTES + little16(local + LOCAL_NAME_LENGTH) +
                     little16(local + LOCAL_EXTRA_LENGTH);
    return within_file(zip, extent->offset, extent->packed_size);
}

static enum unpack_result extract(const struct zip *zip, uint16_t method,
                                  const struct extent *extent, uint8_t *bytes)
{
    uint32_t size = (uint32_t)extent->size;
    uint32_t packed_size = (uint32_t)extent->packed_size;
    if (method == METHOD_STORED) {
        bool whole = packed_size == size && storage_read(&zip->file, extent->offset, bytes, size);
        return whole ? UNPACKED : UNPACK_DAMAGED;
    }
    uint8_t *packed = memory_take(zip->allocator, packed_size);
    if (!packed)
        return UNPACK_NO_MEMORY;
    enum unpack_result result = UNPACK_DAMAGED;
    if (storage_read(&zip->file, extent->offset, packed, packed_size))
        result = unpack(zip->allocator, (struct span){packed, packed_size}, (struct span){0}, bytes,
                        size);
    memory_give(zip->allocator, packed);
    return result;
}

bool zip_read(const struct zip *zip, uint32_t entry, struct source_file *file, struct fault *fault)
{
    const uint8_t *header = header_of(zip, entry);
    uint16_t method = little16(header + HEADER_METHOD);
    struct extent extent;
    if (little16(header + HEADER_FLAGS) & FLAG_ENCRYPTED)
        return fail_entry(zip, entry, fault, "it is encrypted");
    if (method != METHOD_STORED && method != METHOD_DEFLATED)
        return fail_entry(zip, entry, fault, "it is neither stored nor deflated");
    if (!locate(zip, header, &extent))
        return fail_entry(zip, entry, fault, "its data is not where the directory says");
    if (extent.size > LARGEST_SOURCE_FILE || extent.packed_size > LARGEST_SOURCE_FILE)
        return fail_entry(zip, entry, fault, "it is larger than 64 MB");

    uint32_t size = (uint32_t)extent.size;
    uint8_t *bytes = memory_take(zip->allocator, size);
    enum unpack_result result = bytes ? extract(zip, method, &extent, bytes) : UNPACK_NO_MEMORY;
    if (result == UNPACKED && crc32(0, bytes, size) == little32(header + HEADER_CRC)) {
        *file = (struct source_file){bytes, size, zip->path, false};
        return true;
    }
    memory_give(zip->allocator, bytes);
    if (result == UNPACK_NO_MEMORY)
        return fail_no_memory(fault);
    return fail_entry(zip, entry, fault,
                      result == UNPACKED ? "its checksum is wrong" : "its data is damaged");
}
