#include "vm/source/image.h"

#include "vm/source/packed.h"

#include <string.h>
#include <zlib.h>

#define BAD_IMAGE "java/lang/InternalError"

uint32_t image_checksum(const uint8_t *bytes, uint32_t size)
{
    return (uint32_t)crc32(0, bytes + IMAGE_AT_COUNT, size - IMAGE_AT_COUNT);
}

bool image_check(takt_image image, struct fault *fault)
{
    const uint8_t *bytes = image.bytes;
    if (!bytes || image.size < IMAGE_HEADER_BYTES || memcmp(bytes, IMAGE_MAGIC, 4) != 0)
        return fail(fault, BAD_IMAGE, "the image is not one that takt-pack wrote");
    if (little32(bytes + IMAGE_AT_FORMAT) != IMAGE_FORMAT)
        return fail(fault, BAD_IMAGE, "the image has format %u, and takt reads %d: pack it again",
                    little32(bytes + IMAGE_AT_FORMAT), IMAGE_FORMAT);
    uint32_t size = little32(bytes + IMAGE_AT_SIZE);
    if (size < IMAGE_HEADER_BYTES || size > image.size)
        return fail(fault, BAD_IMAGE, "the image has %zu of its %u bytes", image.size, size);
    if (image_checksum(bytes, size) != little32(bytes + IMAGE_AT_CHECKSUM))
        return fail(fault, BAD_IMAGE, "the image is damaged: its checksum is wrong");
    if (memcmp(bytes + IMAGE_AT_VERSION, TAKT_VERSION, sizeof TAKT_VERSION) != 0)
        return fail(fault, BAD_IMAGE, "the image is for takt %.16s, not %s: pack it again",
                    (const char *)bytes + IMAGE_AT_VERSION, TAKT_VERSION);
    return true;
}

enum source_result image_read(takt_image image, const char *name, bool in_library,
                              struct source_file *file)
{
    const uint8_t *bytes = image.bytes;
    for (uint32_t low = 0, high = little32(bytes + IMAGE_AT_COUNT); low < high;) {
        uint32_t middle = low + (high - low) / 2;
        const uint8_t *entry = bytes + IMAGE_HEADER_BYTES + (size_t)middle * IMAGE_ENTRY;
        int32_t order = strcmp(name, (const char *)bytes + little32(entry + IMAGE_NAME));
        if (order < 0) {
            high = middle;
        } else if (order > 0) {
            low = middle + 1;
        } else if (little32(entry + IMAGE_IN_LIBRARY) == in_library) {
            *file = (struct source_file){(uint8_t *)bytes + little32(entry + IMAGE_FILE),
                                         little32(entry + IMAGE_LENGTH), "the image", true};
            return SOURCE_FOUND;
        } else {
            break;
        }
    }
    return SOURCE_ABSENT;
}
