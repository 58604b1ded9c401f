#include "vm/support/json.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void json_print(const struct json *out, const char *format, ...)
{
    char text[256];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    out->write(out->context, text, strlen(text));
}

/* In modified UTF-8. `half` is 0xa0 for a high surrogate and 0xb0 for a low one. */
static bool is_surrogate(const uint8_t *bytes, size_t length, uint8_t half)
{
    return length >= 3 && bytes[0] == 0xed && (bytes[1] & 0xf0) == half;
}

static uint32_t surrogate(const uint8_t *bytes)
{
    return 0xd000U | (bytes[1] & 0x3fU) << 6 | (bytes[2] & 0x3fU);
}

void json_escape(const struct json *out, const char *text, size_t length)
{
    const uint8_t *bytes = (const uint8_t *)text;
    for (size_t i = 0; i < length; i++) {
        if (bytes[i] == '"' || bytes[i] == '\\') {
            json_print(out, "\\%c", bytes[i]);
        } else if (bytes[i] < ' ') {
            json_print(out, "\\u%04x", bytes[i]);
        } else if (bytes[i] == 0xc0 && i + 1 < length) { /* Modified UTF-8's NUL. */
            json_print(out, "\\u%04x", bytes[++i] & 0x3fU);
        } else if (is_surrogate(bytes + i, length - i, 0xa0) &&
                   is_surrogate(bytes + i + 3, length - i - 3, 0xb0)) {
            json_print(out, "\\u%04x\\u%04x", surrogate(bytes + i), surrogate(bytes + i + 3));
            i += 5;
        } else if (is_surrogate(bytes + i, length - i, 0xa0) ||
                   is_surrogate(bytes + i, length - i, 0xb0)) {
            json_print(out,
                       "\\ufffd"); /* Half a pair is no character, and many readers refuse it. */
            i += 2;
        } else {
            out->write(out->context, text + i, 1);
        }
    }
}

void json_string(const struct json *out, const char *text, size_t length)
{
    out->write(out->context, "\"", 1);
    json_escape(out, text, length);
    out->write(out->context, "\"", 1);
}

void json_count(const struct json *out, const char *key, uint64_t value)
{
    json_print(out, ", \"%s\": %" PRIu64, key, value);
}

/* Not with %f, whose point the host's locale could turn into a comma. */
void json_thousandths(const struct json *out, const char *key, int64_t value)
{
    uint64_t size = value < 0 ? -(uint64_t)value : (uint64_t)value;
    json_print(out, ", \"%s\": %s%" PRIu64 ".%03" PRIu64, key, value < 0 ? "-" : "", size / 1000,
               size % 1000);
}
