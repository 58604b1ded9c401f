#include "vm/source/names.h"

#include <stdint.h>
#include <string.h>

static const char SUFFIX[] = ".class";

enum { PAIR_BYTES = 6, SUPPLEMENTARY_BYTES = 4 };

static bool is_surrogate_pair(const uint8_t *in)
{
    return in[0] == 0xED && (in[1] & 0xF0) == 0xA0 && in[2] != 0 && in[3] == 0xED &&
           (in[4] & 0xF0) == 0xB0 && in[5] != 0;
}

static void join_surrogate_pair(const uint8_t *in, uint8_t *out)
{
    uint32_t high = (in[1] & 0x0FU) << 6 | (in[2] & 0x3FU);
    uint32_t low = (in[4] & 0x0FU) << 6 | (in[5] & 0x3FU);
    uint32_t code_point = 0x10000 + (high << 10 | low);
    out[0] = (uint8_t)(0xF0 | code_point >> 18);
    out[1] = (uint8_t)(0x80 | (code_point >> 12 & 0x3F));
    out[2] = (uint8_t)(0x80 | (code_point >> 6 & 0x3F));
    out[3] = (uint8_t)(0x80 | (code_point & 0x3F));
}

/* Leaves room for `spare` more bytes. Real UTF-8 is never the longer of the two forms. */
static bool to_real_utf8(const char *name, char *text, size_t capacity, size_t spare)
{
    if (strlen(name) + spare >= capacity || strstr(name, "\xC0\x80"))
        return false;
    const uint8_t *in = (const uint8_t *)name;
    uint8_t *out = (uint8_t *)text;
    while (*in) {
        if (is_surrogate_pair(in)) {
            join_surrogate_pair(in, out);
            in += PAIR_BYTES;
            out += SUPPLEMENTARY_BYTES;
        } else {
            *out++ = *in++;
        }
    }
    *out = '\0';
    return true;
}

bool class_name_to_file_name(const char *name, char *file_name, size_t capacity)
{
    /* No class name holds a dot, which rules out "..". */
    if (name[0] == '\0' || name[0] == '/' || strchr(name, '.') || strstr(name, "//"))
        return false;
    if (!to_real_utf8(name, file_name, capacity, sizeof SUFFIX - 1))
        return false;
    memcpy(file_name + strlen(file_name), SUFFIX, sizeof SUFFIX);
    return true;
}

bool class_name_to_source_name(const char *name, char *source_name, size_t capacity)
{
    if (!to_real_utf8(name, source_name, capacity, 0))
        return false;
    for (char *slash = strchr(source_name, '/'); slash; slash = strchr(slash, '/'))
        *slash = '.';
    return true;
}
