/* The columns of a task table, and what their headings may say. */
#ifndef TOOLS_TAKT_PLAN_COLUMNS_H
#define TOOLS_TAKT_PLAN_COLUMNS_H

#include "tools/takt-plan/quantity.h"

/* The required ones come first. */
enum column {
    COLUMN_NAME,
    COLUMN_PERIOD,
    COLUMN_WCET,
    COLUMN_ALLOC,
    COLUMN_DEADLINE,
    COLUMN_CONSUMER,
    COLUMN_NONCRITICAL,
    COLUMN_OBJECTS,
    COLUMN_PRIORITY,
    NO_COLUMN,
};

struct heading {
    enum column column;
    double unit; /* 0 if it names none. */
    bool has_unknown_unit;
};

const char *column_name(enum column column);
enum dimension column_dimension(enum column column);

/* Reads "Period", "period (ms)", "period_ms", "Period in ms" and the like. */
struct heading read_heading(const char *text);
/* The unit in a cell such as "ms" or "[KB]", or 0. */
double read_unit_cell(const char *text, enum dimension dimension);

#endif
