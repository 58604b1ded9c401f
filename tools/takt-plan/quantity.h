/* Times, sizes and counts as people write them. */
#ifndef TOOLS_TAKT_PLAN_QUANTITY_H
#define TOOLS_TAKT_PLAN_QUANTITY_H

#include <stdbool.h>

enum dimension { TEXT, TIME, SIZE, COUNT };

/* What is known of how numbers are written. Only a number such as 1,500 or 1.500 depends on it. */
struct notation {
    bool point_is_decimal, comma_is_decimal;
    bool is_certain; /* Other numbers have shown it, so the other mark groups thousands. */
};

/* Nanoseconds or bytes for each unit of this name, in any letter case; 0 if there is none. */
double unit_named(enum dimension dimension, const char *name);

/* Adds what a number shows beyond doubt. */
void notation_learn(struct notation *notation, const char *text);

/* Reads a whole number of nanoseconds, bytes or things. `unit` is for a number that has none; if it
 * is 0, a time needs its own. Returns NULL, or what is wrong, to follow the quoted text. */
const char *read_quantity(const char *text, enum dimension dimension, double unit,
                          const struct notation *notation, double *value);

#endif
