/* Tries one heap under one scheduler, with takt's overheads and the collector as one more task. */
#ifndef TOOLS_TAKT_PLAN_TRIAL_H
#define TOOLS_TAKT_PLAN_TRIAL_H

#include "tools/takt-plan/costs.h"

enum outcome { SAFE, TASKS_DO_NOT_FIT, HEAP_TOO_SMALL, COLLECTOR_DOES_NOT_FIT };

struct trial {
    enum outcome outcome;
    enum scheduler scheduler;
    struct system system;
    double share; /* Of the non-critical allocation that there is room for. */
    struct workload workload;

    /* The rest is set only if the heap is large enough for some cycle. */
    bool has_cycle;
    struct footprint footprint;
    double cycle; /* Under a server, the longest that a collection takes. */
    double work, reserve, gc_priority;
    double gc_response, gc_deadline; /* Under fixed priorities. */
    double capacity, threshold;      /* Of a server. */
};

void trial_run(struct trial *trial, const struct system *system, enum scheduler scheduler,
               double share);

/* With takt's overheads, for the request's server period. */
double safe_server_capacity(const struct system *system, enum server_kind kind);

#endif
