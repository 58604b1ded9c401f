/* Figures, names and options as text. */
#ifndef TOOLS_TAKT_PLAN_WORDING_H
#define TOOLS_TAKT_PLAN_WORDING_H

#include "tools/takt-plan/trial.h"

#include <stdio.h>

/* Returned by value, so that one printf can take several. */
struct phrase {
    char text[40];
};

/* For people: "2.5 ms", "256 KB". */
struct phrase as_time(double nanoseconds);
struct phrase as_size(double bytes);

/* Writes users' text with control characters and bad bytes escaped, and returns its width. With
 * no stream, it only measures. */
uint32_t write_visibly(FILE *out, const char *text);

/* The takt options of a safe trial, with spaces between them and none within. */
void write_options(FILE *out, const struct trial *trial);

#endif
