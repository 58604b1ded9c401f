/* The arithmetic of UTF-8 and UTF-16. What becomes of ill-formed text is up to the caller. */
#ifndef VM_SUPPORT_UNICODE_H
#define VM_SUPPORT_UNICODE_H

#include <stdbool.h>
#include <stdint.h>

enum { LONGEST_UTF8 = 4 };

static inline bool is_surrogate(uint32_t code)
{
    return code >> 11 == 0xd800 >> 11;
}

/* The character that two UTF-16 units make together, or 0. */
static inline uint32_t join_surrogates(uint32_t high, uint32_t low)
{
    bool paired = high >> 10 == 0xd800 >> 10 && low >> 10 == 0xdc00 >> 10;
    return paired ? 0x10000 + ((high & 0x3ff) << 10 | (low & 0x3ff)) : 0;
}

/* The character at *index, which moves past it. A lone surrogate is returned as it is. */
static inline uint32_t next_utf16(const uint16_t *units, uint32_t count, uint32_t *index)
{
    uint32_t unit = units[(*index)++];
    uint32_t joined =
        is_surrogate(unit) && *index < count ? join_surrogates(unit, units[*index]) : 0;
    *index += joined != 0;
    return joined ? joined : unit;
}

/* Returns the number of bytes written. */
static inline uint32_t put_utf8(uint8_t *out, uint32_t code)
{
    if (code < 0x80) {
        out[0] = (uint8_t)code;
        return 1;
    }
    uint32_t count = 2U + (code >= 0x800) + (code >= 0x10000);
    for (uint32_t i = count - 1; i > 0; i--, code >>= 6)
        out[i] = (uint8_t)(0x80 | (code & 0x3f));
    out[0] = (uint8_t)(0xff00U >> count | code);
    return count;
}

#endif
