/* Reads a task table as people and spreadsheets save it; docs/planning.md lists the forms. */
#ifndef TOOLS_TAKT_PLAN_TABLE_H
#define TOOLS_TAKT_PLAN_TABLE_H

#include "tools/takt-plan/tasks.h"

/* Fills an empty set. If `allow_gaps`, only the names are required, and missing figures are
 * UNKNOWN. A fault names its line and column. */
bool table_read(const uint8_t *bytes, size_t count, bool allow_gaps, struct task_set *set,
                struct fault *fault);

#endif
