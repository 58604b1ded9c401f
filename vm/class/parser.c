#include "vm/class/parser.h"

#include <stdarg.h>
#include <stdio.h>

bool malformed(struct parser *parser, const char *format, ...)
{
    char cause[200];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);

    char place[160] = "";
    const struct symbol *member = parser->field    ? parser->field->name
                                  : parser->method ? parser->method->name
                                                   : NULL;
    if (member)
        snprintf(place, sizeof place, ", %s %.80s", parser->field ? "field" : "method",
                 member->text);
    if (parser->attribute)
        snprintf(place + strlen(place), sizeof place - strlen(place), ", attribute %s",
                 parser->attribute);

    const char *cut = parser->attribute ? "its contents run past its length" : "truncated";
    return fail(parser->fault, "java/lang/ClassFormatError", "class file %.150s%s: %s",
                parser->cls->name ? parser->cls->name->text : parser->origin, place,
                parser->in.cut ? cut : cause);
}

void *read_table(struct parser *parser, uint16_t *count, uint32_t least_bytes, size_t each)
{
    *count = reader_u16(&parser->in);
    if (*count * least_bytes > reader_left(&parser->in))
        parser->in.cut = true;
    if (parser->in.cut) {
        malformed(parser, "truncated");
        return NULL;
    }
    /* Most methods have no handlers, so an empty table takes no memory. Nothing reads it. */
    void *table = *count ? arena_take_array(&parser->cls->arena, *count, each) : parser->cls;
    if (!table)
        fail_no_memory(parser->fault);
    return table;
}

bool pair_set_open(struct parser *parser, struct pair_set *set, uint32_t capacity)
{
    uint32_t size = 2;
    while (size < 2 * capacity)
        size *= 2;
    set->mask = size - 1;
    set->pairs = arena_take_array(&parser->scratch, size, sizeof *set->pairs);
    return set->pairs || fail_no_memory(parser->fault);
}

bool pair_set_add(struct pair_set *set, uintptr_t first, uintptr_t second)
{
    const uint64_t odd = UINT64_C(0x9e3779b97f4a7c15);
    for (uint32_t i = (uint32_t)((first * odd + second) * odd >> 40);; i++) {
        uintptr_t *pair = set->pairs[i & set->mask];
        if (pair[0] == first && pair[1] == second)
            return false;
        if (pair[0] == 0) {
            pair[0] = first;
            pair[1] = second;
            return true;
        }
    }
}
