/* Zeroed memory, or the end of the program. Every table has a limit, so no trace can ask for much.
 */
#ifndef TOOLS_TAKT_REPORT_ALLOCATE_H
#define TOOLS_TAKT_REPORT_ALLOCATE_H

#include <stdio.h>
#include <stdlib.h>

enum { EXIT_BAD_INPUT = 2 };

static inline void *allocate(size_t count, size_t size)
{
    void *block = calloc(count ? count : 1, size);
    if (!block) {
        fputs("takt-report: out of memory\n", stderr);
        exit(EXIT_BAD_INPUT);
    }
    return block;
}

#endif
