#include "tools/takt-plan/tasks.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { HIGHEST_JAVA_PRIORITY = 10 };

const char *tasks_keep_text(struct task_set *set, const char *text)
{
    size_t bytes = strlen(text) + 1;
    char *copy = arena_take(set->arena, bytes);
    return copy ? memcpy(copy, text, bytes) : NULL;
}

void tasks_note(struct task_set *set, const char *format, ...)
{
    if (set->note_count == MOST_NOTES)
        return;
    char text[400];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    const char *note =
        set->note_count < MOST_NOTES - 1 ? tasks_keep_text(set, text) : "More notes are left out.";
    if (note)
        set->notes[set->note_count++] = note;
}

/* How many different deadlines are shorter than this one. */
static uint32_t deadlines_before(const struct task_set *set, double limit)
{
    for (uint32_t count = 0;; count++) {
        double next = 0;
        for (const struct task *task = set->tasks; task < set->tasks + set->count; task++)
            if (task->deadline < limit)
                next = fmax(next, task->deadline);
        if (next == 0)
            return count;
        limit = next;
    }
}

/* Deadline monotonic. With more deadlines than Java has priorities, neighbours share one. */
static void assign_priorities(struct task_set *set)
{
    double levels = fmax(deadlines_before(set, INFINITY), HIGHEST_JAVA_PRIORITY);
    for (struct task *task = set->tasks; task < set->tasks + set->count; task++) {
        uint32_t steps = deadlines_before(set, task->deadline) * HIGHEST_JAVA_PRIORITY;
        task->priority = HIGHEST_JAVA_PRIORITY - floor(steps / levels);
    }
}

bool tasks_complete(struct task_set *set, struct fault *fault)
{
    for (struct task *task = set->tasks; task < set->tasks + set->count; task++) {
        const char *missing = !is_known(task->period)  ? "period"
                              : !is_known(task->wcet)  ? "wcet"
                              : !is_known(task->alloc) ? "alloc"
                                                       : NULL;
        if (missing)
            return fail(fault, NULL,
                        "line %u: task '%.60s' has no %s, and the statistics have none for a "
                        "thread of that name",
                        task->line, task->name, missing);
        if (!is_known(task->deadline))
            task->deadline = task->period;
        if (!is_known(task->noncritical))
            task->noncritical = 0;
    }
    if (!set->has_priorities)
        assign_priorities(set);
    return true;
}

bool tasks_have_noncritical(const struct task_set *set)
{
    for (uint32_t i = 0; i < set->count; i++)
        if (set->tasks[i].noncritical > 0)
            return true;
    return false;
}
