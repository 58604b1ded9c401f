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

void json_escape(const struct json *out, const char *text, size_t length)
{
    const uint8_t *bytes = (const uint8_t *)text;
    for (size_t i = 0; i < length; i++) {
        if (bytes[i] == '"' || bytes[i] == '\\') {
            json_print(out, "\\%c", bytes[i]);
        } else if (bytes[i] < ' ') {
            json_print(out, "\\u%04x", bytes[i]);
        } else if (bytes[i] == 0xc0 && i + 1 < length) { /* Modified UTF-8's NUL... */
            json_print(out, "\\u%04x", bytes[++i] & 0x3fU);
        } else if (bytes[i] == 0xed && i + 2 < length) { /* ...and its surrogates. */
            json_print(out, "\\u%04x",
                       0xd000U | (bytes[i + 1] & 0x3fU) << 6 | (bytes[i + 2] & 0x3fU));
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
