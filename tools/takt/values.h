/* Numbers as they are typed in options. Each function returns false unless all of the text is one
 * such number, and the number fits. */
#ifndef TOOLS_TAKT_VALUES_H
#define TOOLS_TAKT_VALUES_H

#include <stdbool.h>
#include <stdint.h>

/* "12" */
bool parse_count(const char *text, uint64_t *count);
/* "4096", "64k", "2M" or "1g" */
bool parse_size(const char *text, uint64_t *bytes);
/* "250us" or "1.5s"; also "ns" and "ms" */
bool parse_time(const char *text, uint64_t *nanos);
/* "0.25" followed by exactly `suffix`, such as "%" or "" */
bool parse_decimal(const char *text, const char *suffix, double *number);

#endif
