#include "tools/takt-plan/json_reader.h"

#include "tools/takt-plan/encoding.h"
#include "vm/support/unicode.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { DEEPEST = 64 };

static const char ESCAPES[] = "\"\\/bfnrt", ESCAPED[] = "\"\\/\b\f\n\r\t";

/* Each of the functions that take a cursor moves it past something, or to the first fault. */

static bool take(const char **at, const char *word)
{
    *at += strspn(*at, " \t\n");
    bool found = strncmp(*at, word, strlen(word)) == 0;
    *at += found ? strlen(word) : 0;
    return found;
}

static bool skip_digits(const char **at)
{
    size_t count = strspn(*at, "0123456789");
    *at += count;
    return count > 0;
}

static bool skip_one_of(const char **at, const char *characters)
{
    bool found = **at && strchr(characters, **at);
    *at += found;
    return found;
}

static bool skip_number(const char **at)
{
    skip_one_of(at, "-");
    if (!skip_digits(at) || (skip_one_of(at, ".") && !skip_digits(at)))
        return false;
    if (!skip_one_of(at, "eE"))
        return true;
    skip_one_of(at, "+-");
    return skip_digits(at);
}

static bool skip_escape(const char **at)
{
    if (!skip_one_of(at, "u"))
        return skip_one_of(at, ESCAPES);
    uint32_t digits = 0;
    while (digits < 4 && skip_one_of(at, "0123456789abcdefABCDEF"))
        digits++;
    return digits == 4;
}

static bool skip_string(const char **at)
{
    if (!take(at, "\""))
        return false;
    while (!skip_one_of(at, "\""))
        if ((uint8_t)(**at) < ' ' || (*(*at)++ == '\\' && !skip_escape(at)))
            return false;
    return true;
}

static bool skip_value(const char **at, uint32_t depth)
{
    bool is_object = take(at, "{");
    if (!is_object && !take(at, "["))
        return **at == '"'
                   ? skip_string(at)
                   : take(at, "true") || take(at, "false") || take(at, "null") || skip_number(at);
    const char *closing = is_object ? "}" : "]";
    if (take(at, closing))
        return true;
    do {
        if (depth == DEEPEST || (is_object && !(skip_string(at) && take(at, ":"))) ||
            !skip_value(at, depth + 1))
            return false;
    } while (take(at, ","));
    return take(at, closing);
}

static const char *after_space(const char *at)
{
    take(&at, "");
    return at;
}

const char *json_root(const char *text, struct fault *fault)
{
    const char *at = text;
    if (skip_value(&at, 0) && take(&at, "") && *at == '\0')
        return after_space(text);
    uint32_t line = 1, column = 1;
    for (; text < at; text++) {
        line += *text == '\n';
        column = *text == '\n' ? 1 : column + ((*text & 0xc0) != 0x80);
    }
    fail(fault, NULL, "line %u, column %u: %s", line, column,
         *at ? "this is not JSON" : "the JSON ends too early");
    return NULL;
}

const char *json_member(const char *object, const char *key)
{
    if (!object || !take(&object, "{") || take(&object, "}"))
        return NULL;
    do {
        const char *name = after_space(object) + 1;
        skip_string(&object);
        bool found = (size_t)(object - 1 - name) == strlen(key) && take(&name, key);
        take(&object, ":");
        if (found)
            return after_space(object);
        skip_value(&object, 0);
    } while (take(&object, ","));
    return NULL;
}

const char *json_first(const char *array)
{
    return array && take(&array, "[") && !take(&array, "]") ? array : NULL;
}

const char *json_next(const char *element)
{
    return element && skip_value(&element, 0) && take(&element, ",") ? after_space(element) : NULL;
}

double json_number(const char *value)
{
    const char *end = value;
    return value && skip_number(&end) ? strtod(value, NULL) : NAN;
}

/* The code unit of a "\u" escape, or 0 if there is none here. */
static uint32_t escaped_unit(const char *at)
{
    char digits[5] = "";
    if (strncmp(at, "\\u", 2) == 0)
        memcpy(digits, at + 2, 4);
    return (uint32_t)strtoul(digits, NULL, 16);
}

const char *json_text(const char *value, struct arena *arena)
{
    enum { ESCAPE_LENGTH = 6, SYMBOL_FOR_NUL = 0x2400 };
    const char *end = value;
    char *text = value && skip_string(&end) ? arena_take(arena, (size_t)(end - value)) : NULL;
    if (!text)
        return NULL;
    char *out = text;
    for (const char *at = value + 1; at < end - 1;) {
        if (*at != '\\') {
            *out++ = *at++;
        } else if (at[1] != 'u') {
            *out++ = ESCAPED[strchr(ESCAPES, at[1]) - ESCAPES];
            at += 2;
        } else {
            uint32_t unit = escaped_unit(at);
            uint32_t joined = join_surrogates(unit, escaped_unit(at + ESCAPE_LENGTH));
            out = append_utf8(out, joined ? joined : unit ? unit : SYMBOL_FOR_NUL);
            at += joined ? 2 * ESCAPE_LENGTH : ESCAPE_LENGTH;
        }
    }
    *out = '\0';
    return text;
}
