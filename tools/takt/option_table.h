/* The launcher's options: how each is spelt, what it sets, and its line of help. */
#ifndef TOOLS_TAKT_OPTION_TABLE_H
#define TOOLS_TAKT_OPTION_TABLE_H

#include "tools/takt/options.h"

#include <string.h>

enum { MOST_SPELLINGS = 4 };

enum form {
    FLAG,     /* -ea */
    JOINED,   /* -Xmx2m */
    ASSIGNED, /* --gc=NAME */
    SEPARATE, /* -cp PATH, or with "=" */
};

struct option {
    const char *spellings[MOST_SPELLINGS];
    enum form form;
    /* Returns false if the value is not valid. A flag's value is its spelling. */
    bool (*set)(struct options *options, const char *value);
    const char *placeholder;
    const char *help;
    const char *valid;                /* Completes "expected ...". */
    const char *(*choice)(size_t at); /* In place of `valid`, when the values can be listed. */
};

extern const struct option option_table[];
extern const struct option *const option_table_end;

/* What follows `prefix` in `text`, or NULL if it does not start with it. */
static inline const char *after(const char *prefix, const char *text)
{
    size_t length = strlen(prefix);
    return strncmp(text, prefix, length) == 0 ? text + length : NULL;
}

#endif
