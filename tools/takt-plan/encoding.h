/* Text in whatever encoding it was saved. */
#ifndef TOOLS_TAKT_PLAN_ENCODING_H
#define TOOLS_TAKT_PLAN_ENCODING_H

#include "vm/support/fault.h"
#include "vm/support/memory.h"

#include <stdint.h>

/* Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252, which
 * sets *guessed. The result is valid UTF-8 with no marks, and its lines end in "\n". NULL if the
 * bytes are no text. */
char *decode_text(struct arena *arena, const uint8_t *bytes, size_t count, bool *guessed,
                  struct fault *fault);

/* Writes at most four bytes, and returns their end. A surrogate becomes U+FFFD. */
char *append_utf8(char *out, uint32_t character);
/* The length of the well-formed character at the start of `count` bytes, or 0. */
size_t scan_utf8(const uint8_t *bytes, size_t count, uint32_t *character);

/* The length of the space that the text starts with, or 0. No-break and thin spaces count. */
size_t space_length(const char *text);

#endif
