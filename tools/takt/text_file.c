#include "tools/takt/text_file.h"

#include "tools/takt/report.h"
#include "vm/support/unicode.h"

#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { CHUNK_BYTES = 4096, LARGEST_FILE = 16 << 20 };

static const char UTF8_MARK[] = "\xEF\xBB\xBF";

/* Reads to the end, since the file may be a pipe. A NUL follows the bytes. */
static uint8_t *read_bytes(const char *path, size_t *length)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        quit("cannot read %s: %s", path, strerror(errno));
    uint8_t *bytes = NULL;
    *length = 0;
    do {
        if (*length > LARGEST_FILE)
            quit("cannot read %s: it is larger than %d MB", path, LARGEST_FILE >> 20);
        bytes = resize(bytes, *length + CHUNK_BYTES + 1);
        *length += fread(bytes + *length, 1, CHUNK_BYTES, file);
        if (ferror(file))
            quit("cannot read %s: %s", path, strerror(errno));
    } while (!feof(file));
    fclose(file);
    bytes[*length] = '\0';
    return bytes;
}

static uint32_t unit_at(const uint8_t *bytes, bool big_endian)
{
    return big_endian ? bytes[0] << 8 | bytes[1] : bytes[1] << 8 | bytes[0];
}

/* Frees `bytes`. A lone surrogate comes out as bytes that is_utf8 refuses. */
static uint8_t *from_utf16(uint8_t *bytes, size_t *length, bool big_endian)
{
    uint8_t *text = resize(NULL, *length / 2 * 3 + 1);
    uint8_t *out = text;
    for (size_t at = 0; at < *length; at += 2) {
        uint32_t unit = unit_at(bytes + at, big_endian);
        uint32_t next = at + 2 < *length ? unit_at(bytes + at + 2, big_endian) : 0;
        uint32_t joined = join_surrogates(unit, next);
        at += joined ? 2 : 0;
        out += put_utf8(out, joined ? joined : unit);
    }
    *out = '\0';
    *length = (size_t)(out - text);
    free(bytes);
    return text;
}

char *text_file_read(const char *path)
{
    size_t length = 0;
    uint8_t *bytes = read_bytes(path, &length);
    /* UTF-16 starts with its mark or, failing that, with an ASCII character. */
    if (length >= 2 && length % 2 == 0) {
        bool big_endian = unit_at(bytes, true) == 0xFEFF || bytes[0] == 0;
        if (big_endian || unit_at(bytes, false) == 0xFEFF || bytes[1] == 0)
            bytes = from_utf16(bytes, &length, big_endian);
    }
    char *text = (char *)bytes;
    if (strlen(text) != length)
        quit("cannot read %s: it is not a text file in UTF-8 or UTF-16", path);
    size_t mark = sizeof UTF8_MARK - 1;
    if (strncmp(text, UTF8_MARK, mark) == 0)
        memmove(text, text + mark, length - mark + 1);
    return text;
}

bool is_utf8(const char *text)
{
    for (const uint8_t *in = (const uint8_t *)text; *in;) {
        uint8_t lead = *in++;
        if (lead < 0x80)
            continue;
        bool surrogate = lead == 0xED && *in >= 0xA0;
        if (lead < 0xC2 || lead > 0xF4 || surrogate)
            return false;
        for (int32_t trailing = 1 + (lead >= 0xE0) + (lead >= 0xF0); trailing > 0; trailing--) {
            if ((*in++ & 0xC0) != 0x80)
                return false;
        }
    }
    return true;
}
