/* Cuts delimited text into rows of cells. */
#ifndef TOOLS_TAKT_PLAN_ROWS_H
#define TOOLS_TAKT_PLAN_ROWS_H

#include "vm/support/fault.h"

#include <stdint.h>

enum { MOST_CELLS = 256 };

struct row_reader {
    const char *at;
    uint32_t line;
    char separator; /* A space stands for any run of spaces and tabs. */
    char *buffer;   /* For the current row's cells: the text's length and MOST_CELLS + 1 more. */
};

struct cell {
    const char *text; /* Without its quotes and the spaces around it. */
    uint32_t line;
    bool quoted;
};

struct row {
    struct cell cells[MOST_CELLS];
    uint32_t count; /* Up to the last that is not empty. */
    uint32_t line;
};

/* Reads one row, which a quoted cell may spread over several lines. */
bool rows_next(struct row_reader *reader, struct row *row, struct fault *fault);
void rows_skip_line(struct row_reader *reader);

/* "" beyond the row's end. */
static inline const char *row_text(const struct row *row, uint32_t index)
{
    return index < row->count ? row->cells[index].text : "";
}

#endif
