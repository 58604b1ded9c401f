/* What the planner is told about a program. Throughout the planner, times are in nanoseconds and
 * sizes in bytes. */
#ifndef TOOLS_TAKT_PLAN_TASKS_H
#define TOOLS_TAKT_PLAN_TASKS_H

#include "vm/support/fault.h"
#include "vm/support/memory.h"

#include <math.h>
#include <stdint.h>

#define UNKNOWN NAN

enum { MOST_TASKS = 500, MOST_NOTES = 20, HIGHEST_PRIORITY = 38 };

struct task {
    const char *name;
    uint32_t line; /* In the table; 0 if it comes from the statistics. */
    double period, wcet, deadline;
    double alloc, noncritical, objects; /* In one job. */
    double priority;
    const struct task *consumer; /* Holds what this task allocates; may be NULL. */
};

/* Starts out zeroed but for the arena, which holds all its text. */
struct task_set {
    struct arena *arena;
    struct task tasks[MOST_TASKS];
    uint32_t count;
    bool has_priorities;
    const char *notes[MOST_NOTES]; /* What was assumed or passed over. */
    uint32_t note_count;
};

static inline bool is_known(double figure)
{
    return !isnan(figure);
}

PRINTF_LIKE(2, 3) void tasks_note(struct task_set *set, const char *format, ...);
/* NULL if there is no memory. */
const char *tasks_keep_text(struct task_set *set, const char *text);
/* Fills in the defaults, priorities too. False if a figure that has no default is unknown. */
bool tasks_complete(struct task_set *set, struct fault *fault);
bool tasks_have_noncritical(const struct task_set *set);

#endif
