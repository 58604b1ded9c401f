/* Text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
#ifndef TOOLS_TAKT_TEXT_FILE_H
#define TOOLS_TAKT_TEXT_FILE_H

#include <stdbool.h>

/* The file's text without its mark, and in UTF-8 if it was in UTF-16. The caller frees it. Quits
 * if the file cannot be read or is not text. */
char *text_file_read(const char *path);

bool is_utf8(const char *text);

#endif
