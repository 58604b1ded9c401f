/* The whole answer: the papers' figures, the best trial under each scheduler, and a verdict. */
#ifndef TOOLS_TAKT_PLAN_PLAN_H
#define TOOLS_TAKT_PLAN_PLAN_H

#include "tools/takt-plan/bounds.h"
#include "tools/takt-plan/trial.h"

#include <stdio.h>

struct plan {
    const struct request *request;
    const struct task_set *set;
    double heap; /* As it was given, or else the smallest; if none works, a roomy one. */
    struct bounds bounds;

    struct trial trials[2]; /* By enum scheduler. A server has only the one for BY_PRIORITY. */
    const struct trial *chosen;
    double responses[MOST_TASKS]; /* Under fixed priorities, with the collector. */
    double server_capacity[2];
    double smallest_heap;    /* UNKNOWN if none is safe. */
    double noncritical_heap; /* The smallest with room for all non-critical allocation, if any. */
};

void plan_make(struct plan *plan, const struct request *request, struct task_set *set);

static inline bool plan_is_schedulable(const struct plan *plan)
{
    return plan->chosen->outcome == SAFE;
}

/* Under fixed priorities. */
static inline bool plan_task_misses(const struct plan *plan, uint32_t index)
{
    return plan->responses[index] > plan->set->tasks[index].deadline;
}

/* verdict.c: whether the set fails on account of this task, and a sentence or two on why. */
bool verdict_blames(const struct plan *plan, uint32_t index);
void verdict_write(FILE *out, const struct plan *plan);

/* print_text.c and print_json.c */
void plan_print_text(FILE *out, const struct plan *plan);
bool plan_print_json(FILE *out, const struct plan *plan);

#endif
