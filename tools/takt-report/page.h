#ifndef TOOLS_TAKT_REPORT_PAGE_H
#define TOOLS_TAKT_REPORT_PAGE_H

#include "tools/takt-report/summary.h"

#include <stdio.h>

/* The caller checks the stream for errors. This reorders each summary's sites. */
void page_write(FILE *stream, struct summary *const *summaries, size_t count);

#endif
