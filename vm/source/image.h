/* An image: the classes of one application, and what it needs of the library, as takt-pack writes
 * them. They are not compressed, so that they can be used where they lie.
 *
 * Numbers take 32 bits, little-endian, and offsets count from the start:
 *     header  "TAKT", format, size, CRC-32 of all that follows it, class count,
 *             and TAKT_VERSION in 16 bytes, since the library must be that of the VM
 *     index   for each class, in order of name: name offset, file offset, file length, and
 *             1 if it is the library's
 *     names, each ended by a NUL, and class files */
#ifndef VM_SOURCE_IMAGE_H
#define VM_SOURCE_IMAGE_H

#include "vm/source/source.h"

#define IMAGE_MAGIC "TAKT"

enum { IMAGE_FORMAT = 1 };
enum {
    IMAGE_AT_FORMAT = 4,
    IMAGE_AT_SIZE = 8,
    IMAGE_AT_CHECKSUM = 12,
    IMAGE_AT_COUNT = 16,
    IMAGE_AT_VERSION = 20,
    IMAGE_HEADER_BYTES = 36,
};
enum { IMAGE_NAME = 0, IMAGE_FILE = 4, IMAGE_LENGTH = 8, IMAGE_IN_LIBRARY = 12, IMAGE_ENTRY = 16 };

uint32_t image_checksum(const uint8_t *bytes, uint32_t size);

/* Finds damage, but no malice: like the executable that holds it, an image is trusted. */
bool image_check(takt_image image, struct fault *fault);
enum source_result image_read(takt_image image, const char *name, bool in_library,
                              struct source_file *file);

#endif
