/* Reads JSON in place. A value is a pointer to its first character, in text that has passed
 * json_root. Every function takes NULL, and a value of the wrong kind, as one that is absent. */
#ifndef TOOLS_TAKT_PLAN_JSON_READER_H
#define TOOLS_TAKT_PLAN_JSON_READER_H

#include "vm/support/fault.h"
#include "vm/support/memory.h"

/* The one value that the text holds, or NULL and a fault with a line and a column. */
const char *json_root(const char *text, struct fault *fault);

const char *json_member(const char *object, const char *key);
const char *json_first(const char *array);
const char *json_next(const char *element);

/* NaN if it is absent. */
double json_number(const char *value);
/* NULL if it is absent or there is no memory. */
const char *json_text(const char *value, struct arena *arena);

#endif
