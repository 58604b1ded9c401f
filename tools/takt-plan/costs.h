/* What takt adds to the papers' figures, in memory and in time. docs/planning.md states this
 * model, and tests/plan holds it against the running VM. */
#ifndef TOOLS_TAKT_PLAN_COSTS_H
#define TOOLS_TAKT_PLAN_COSTS_H

#include "tools/takt-plan/analysis.h"

struct collector_model {
    const char *name;
    bool has_two_spaces, has_size_classes;
    double live_growth;    /* Bytes of heap for a byte that stays live. */
    double units_per_byte; /* Of work, for a live byte in the smallest objects. */
    double passes;         /* Over the handles in use, at most, besides the sweep. */
};

/* NULL if the planner or the VM lacks it. */
const struct collector_model *collector_model_named(const char *name);

/* One program in one heap. */
struct system {
    const struct request *request;
    const struct task_set *set;
    double heap, page;
    double usable; /* What is free in the empty heap; 0 if takt cannot have such a heap. */
};

struct system system_with_heap(const struct request *request, const struct task_set *set,
                               double heap);

/* The terms of bound 3.18, as the heap sees them. */
struct footprint {
    double live;    /* The program's, takt's own, and what jobs and consumers hold. */
    double margin;  /* Never planned for. */
    double at_once; /* One job of each task, and the buffers that a cycle throws away. */
    double rate;
};

/* With this share of the non-critical allocation, from 0 to 1. */
struct footprint footprint_in_cycle(const struct system *system, double cycle, double share);

/* The collector's time for one cycle, if this much of the heap is in use. */
double collector_work(const struct system *system, double in_use);
const char *collector_work_source(const struct request *request);
double longest_step(const struct system *system);

/* The tasks, with what takt adds to each job. */
void workload_with_overheads(struct workload *workload, const struct system *system);

#endif
