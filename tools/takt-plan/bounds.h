/* The papers' figures, for the input exactly as it was given and with no overheads. */
#ifndef TOOLS_TAKT_PLAN_BOUNDS_H
#define TOOLS_TAKT_PLAN_BOUNDS_H

#include "tools/takt-plan/request.h"

struct bounds {
    const char *source; /* Of max_cycle. */
    double rate, at_once;
    double max_cycle; /* 0 if no cycle is safe, INFINITY if any is. */
    double reserve;   /* For the cycle that was asked for, or else the longest. */
    double min_heap;  /* For the cycle that was asked for, or else the limit as it shrinks. */
    double utilisation;
    double responses[MOST_TASKS];
    double server_capacity[2]; /* By enum server_kind. */
};

void bounds_compute(const struct request *request, double heap, struct task_set *set,
                    struct bounds *bounds);

#endif
