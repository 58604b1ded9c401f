/* Finds a table's header, and with it the separator. */
#ifndef TOOLS_TAKT_PLAN_HEADER_H
#define TOOLS_TAKT_PLAN_HEADER_H

#include "tools/takt-plan/columns.h"
#include "tools/takt-plan/rows.h"
#include "tools/takt-plan/tasks.h"

#define ABSENT UINT32_MAX

struct header {
    uint32_t places[NO_COLUMN]; /* Each column's index in a row, or ABSENT. */
    double units[NO_COLUMN];    /* For numbers that have none. */
    uint32_t width, line;
};

/* Sets the reader's separator, and leaves it at the first row after the header and its units. */
bool header_read(struct row_reader *reader, bool allow_gaps, struct header *header,
                 struct task_set *set, struct fault *fault);
/* Whether a row is the header again, as at the top of a new page. */
bool header_is_repeated(const struct header *header, const struct row *row);

#endif
