#include "tools/takt-plan/encoding.h"

#include "vm/support/unicode.h"

#include <string.h>

enum { BYTE_ORDER_MARK = 0xfeff, REPLACEMENT = 0xfffd, LAST_CHARACTER = 0x10ffff, DOS_END = 0x1a };

struct source {
    const uint8_t *at, *end;
    uint32_t width; /* Of a code unit. */
    bool big_endian, utf8;
    bool guessed; /* Some byte was taken to be in Windows-1252. */
};

static bool is_character(uint32_t code)
{
    return code <= LAST_CHARACTER && !is_surrogate(code);
}

char *append_utf8(char *out, uint32_t character)
{
    return out + put_utf8((uint8_t *)out, is_character(character) ? character : REPLACEMENT);
}

size_t scan_utf8(const uint8_t *bytes, size_t count, uint32_t *character)
{
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    *character = bytes[0];
    if (bytes[0] < 0x80)
        return 1;
    size_t length = bytes[0] >= 0xf0 ? 4 : bytes[0] >= 0xe0 ? 3 : 2;
    if (bytes[0] < 0xc0 || bytes[0] > 0xf4 || length > count)
        return 0;
    *character &= 0x7fU >> length;
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return 0;
        *character = *character << 6 | (bytes[i] & 0x3f);
    }
    return *character >= smallest[length] && is_character(*character) ? length : 0;
}

size_t space_length(const char *text)
{
    uint32_t code;
    size_t length = scan_utf8((const uint8_t *)text, strnlen(text, 4), &code);
    bool is_space = code == ' ' || code == '\t' || code == 0xa0 || code == 0x202f ||
                    code == 0x2060 || code == 0x3000 || (code >= 0x2000 && code <= 0x200b);
    return is_space ? length : 0;
}

static bool starts_with(const struct source *source, const char *mark, size_t length)
{
    return (size_t)(source->end - source->at) >= length && memcmp(source->at, mark, length) == 0;
}

/* Whether it is UTF-8, but perhaps for a few stray bytes. */
static bool is_mostly_utf8(const struct source *source)
{
    ptrdiff_t balance = 0;
    for (const uint8_t *at = source->at; at < source->end;) {
        uint32_t character;
        size_t length = scan_utf8(at, (size_t)(source->end - at), &character);
        balance += (length > 1) - (length == 0);
        at += length ? length : 1;
    }
    return balance >= 0;
}

/* A table is mostly ASCII, so without a mark the places of its zero bytes tell the encoding. */
static void detect(struct source *source)
{
    size_t count = (size_t)(source->end - source->at), zeros[4] = {0};
    for (size_t i = 0; i < count; i++)
        zeros[i % 4] += source->at[i] == 0;
    size_t even = zeros[0] + zeros[2], odd = zeros[1] + zeros[3];
    size_t lopsided = even > odd ? even - odd : odd - even;
    if (count >= 4 && zeros[1] + zeros[2] > count / 8 * 3 && zeros[0] != zeros[3]) {
        source->width = 4;
        source->big_endian = zeros[0] > zeros[3];
    } else if (starts_with(source, "\xff\xfe", 2) || starts_with(source, "\xfe\xff", 2)) {
        source->width = 2;
        source->big_endian = source->at[0] == 0xfe;
    } else if (lopsided > count / 8 + 1) {
        source->width = 2;
        source->big_endian = even > odd;
    } else {
        source->at += starts_with(source, "\xef\xbb\xbf", 3) ? 3 : 0;
        source->utf8 = is_mostly_utf8(source);
    }
}

static uint32_t peek_unit(const struct source *source)
{
    uint32_t unit = 0;
    if ((size_t)(source->end - source->at) >= source->width)
        for (uint32_t i = 0; i < source->width; i++)
            unit = unit << 8 | source->at[source->big_endian ? i : source->width - 1 - i];
    return unit;
}

static uint32_t next_character(struct source *source)
{
    /* Where Windows-1252 differs from Latin-1: the bytes from 0x80 to 0x9f. */
    static const uint16_t windows[] = {
        0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd, 0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
        0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178};
    uint32_t unit;
    size_t length =
        source->utf8 ? scan_utf8(source->at, (size_t)(source->end - source->at), &unit) : 0;
    source->at += length;
    if (length > 0)
        return unit;
    unit = peek_unit(source);
    source->at += source->width;
    source->guessed |= source->width == 1 && unit >= 0x80;
    if (source->width == 1 && unit >= 0x80 && unit < 0xa0)
        return windows[unit - 0x80];
    uint32_t joined = source->width == 2 ? join_surrogates(unit, peek_unit(source)) : 0;
    source->at += joined ? source->width : 0;
    return joined ? joined : unit;
}

static bool copy_as_utf8(struct source *source, char *out, struct fault *fault)
{
    bool ended = false;
    for (uint32_t previous = 0; (size_t)(source->end - source->at) >= source->width;) {
        uint32_t character = next_character(source);
        if (character == 0 || character == DOS_END)
            ended = true;
        else if (ended)
            return fail(fault, NULL, "it is not a text file");
        else if (character != BYTE_ORDER_MARK && (character != '\n' || previous != '\r'))
            out = append_utf8(out, character == '\r' ? '\n' : character);
        previous = character;
    }
    *out = '\0';
    /* A Unix tool may have added its own line end. */
    return source->at == source->end || *source->at == '\n' ||
           fail(fault, NULL, "it ends in the middle of a character");
}

char *decode_text(struct arena *arena, const uint8_t *bytes, size_t count, bool *guessed,
                  struct fault *fault)
{
    struct source source = {bytes, bytes + count, .width = 1};
    if (starts_with(&source, "PK\3\4", 4) || starts_with(&source, "\xd0\xcf\x11\xe0", 4)) {
        fail(fault, NULL, "it is a workbook or an archive, not text; save the sheet as CSV");
        return NULL;
    }
    detect(&source);
    char *text = arena_take(arena, count * 3 + 1);
    if (!text)
        fail_no_memory(fault);
    bool copied = text && copy_as_utf8(&source, text, fault);
    *guessed = source.guessed;
    return copied ? text : NULL;
}
