/* Numbers texts in the order in which they first come. When it is full, all new ones share the
 * last number. */
#ifndef TOOLS_TAKT_REPORT_NAMES_H
#define TOOLS_TAKT_REPORT_NAMES_H

#include <stdint.h>

struct names {
    char **texts;
    uint32_t count, capacity;
    const char *overflow; /* The text of the last number. */
    uint32_t *slots;      /* A hash table of numbers plus one, at most half full. */
};

void names_create(struct names *names, uint32_t capacity, const char *overflow);
void names_destroy(struct names *names);
uint32_t names_number(struct names *names, const char *text);

#endif
