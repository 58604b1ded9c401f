/* How the launcher gives up. */
#ifndef TOOLS_TAKT_REPORT_H
#define TOOLS_TAKT_REPORT_H

#include <stddef.h>

/* Prints "takt: " and the message as one line on standard error. */
__attribute__((format(printf, 1, 2))) void complain(const char *format, ...);
/* The same, and exits with status 1. */
__attribute__((format(printf, 1, 2))) _Noreturn void quit(const char *format, ...);

/* realloc and asprintf that quit when there is no memory. What the launcher keeps, it keeps until
 * the process ends. */
void *resize(void *block, size_t bytes);
__attribute__((format(printf, 1, 2))) char *format_text(const char *format, ...);

#endif
