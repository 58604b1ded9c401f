/* Writing JSON through a callback. */
#ifndef VM_SUPPORT_JSON_H
#define VM_SUPPORT_JSON_H

#include "vm/support/fault.h"

#include <stddef.h>
#include <stdint.h>

struct json {
    void (*write)(void *context, const char *text, size_t count);
    void *context;
};

/* For punctuation and numbers: nothing is escaped, and the result must be short. */
PRINTF_LIKE(2, 3) void json_print(const struct json *out, const char *format, ...);
/* UTF-8 or modified UTF-8, in quotes; json_escape leaves those out. */
void json_string(const struct json *out, const char *text, size_t length);
void json_escape(const struct json *out, const char *text, size_t length);

/* These write a comma and a member. */
void json_count(const struct json *out, const char *key, uint64_t value);
/* value / 1000, such as nanoseconds as microseconds. */
void json_thousandths(const struct json *out, const char *key, int64_t value);

#endif
