/* Reading the attributes of a class that has been parsed. */
#include "vm/class/bytecode.h"
#include "vm/class/parse.h"

enum { HEADER_BYTES = 6 };

/* Searches from *position, which starts as 0, and leaves it after the attribute that was found. */
static struct span attribute_next(const struct class *cls, struct span table, const char *name,
                                  uint32_t *position)
{
    while (2 + *position < table.length) {
        const uint8_t *header = table.bytes + 2 + *position;
        struct span body = {header + HEADER_BYTES, (uint32_t)read_s32(header + 2)};
        *position += HEADER_BYTES + body.length;
        uint16_t index = read_u16(header);
        if (index != 0 && symbol_is(pool_utf8(cls, index), name))
            return body;
    }
    return (struct span){0};
}

struct span attribute_find(const struct class *cls, struct span table, const char *name)
{
    uint32_t position = 0;
    return attribute_next(cls, table, name, &position);
}

int32_t method_line(const struct method *method, uint32_t offset)
{
    int32_t line = -1;
    uint32_t nearest = 0;
    uint32_t position = 0;
    for (;;) {
        struct span lines =
            attribute_next(method->owner, method->code_attributes, "LineNumberTable", &position);
        if (!lines.bytes)
            return line;
        for (uint32_t at = 2; at < lines.length; at += 4) {
            uint32_t start = read_u16(lines.bytes + at);
            if (start > offset || start < nearest)
                continue;
            nearest = start;
            line = read_u16(lines.bytes + at + 2);
            if (start == offset)
                return line;
        }
    }
}
