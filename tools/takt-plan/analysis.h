/* Schedulability on one processor, for loads that share no locks. */
#ifndef TOOLS_TAKT_PLAN_ANALYSIS_H
#define TOOLS_TAKT_PLAN_ANALYSIS_H

#include "tools/takt-plan/request.h"

struct load {
    double cost, period, deadline;
    double jitter;   /* How late in its period it may still do all its work. */
    double priority; /* Equals delay each other. */
};

struct workload {
    struct load loads[MOST_TASKS + 1]; /* The tasks, and perhaps the collector after them. */
    uint32_t count;
    double blocking; /* The longest that anything runs before it can be preempted. */
};

/* Work that runs ahead of its deadline under EDF: in any time t, at most at_once + rate * t, and
 * never more than `most`. */
struct intrusion {
    double at_once, rate, most;
};

/* The tasks exactly as the table gives them. */
void workload_of_tasks(struct workload *workload, const struct task_set *set);
double utilisation(const struct workload *workload);

/* Under fixed priorities. INFINITY if it has no bound, or lies beyond `limit`. */
double response_time(const struct workload *workload, uint32_t index, double limit);
/* Whether the first `count` loads meet their deadlines under fixed priorities. */
bool meet_deadlines(const struct workload *workload, uint32_t count);
bool is_feasible_under_edf(const struct workload *workload, struct intrusion intrusion);

/* The load of a server that lies above all tasks. */
struct load server_load(enum server_kind kind, double capacity, double period);
/* The most, in whole microseconds, that leaves every deadline met; 0 if there is none. */
double largest_server_capacity(const struct workload *tasks, enum server_kind kind, double period);

#endif
