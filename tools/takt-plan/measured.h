/* Figures from the file that `takt --stats` writes. */
#ifndef TOOLS_TAKT_PLAN_MEASURED_H
#define TOOLS_TAKT_PLAN_MEASURED_H

#include "tools/takt-plan/tasks.h"

struct measured {
    const char *collector; /* NULL if the file does not say. */
    double heap;
    double in_use; /* Live data as the collector lays it out, takt's own included. */
    double work;   /* Of one cycle, or UNKNOWN if none ran. */
    bool work_is_mean;
};

/* Fills the gaps in the set's tasks from the threads of the same names, and never changes what the
 * table says. An empty set gets a task for each periodic thread. */
bool measured_read(const uint8_t *bytes, size_t count, struct measured *measured,
                   struct task_set *set, struct fault *fault);

#endif
