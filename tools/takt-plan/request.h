/* What the user asks for. A figure that was not given is UNKNOWN. */
#ifndef TOOLS_TAKT_PLAN_REQUEST_H
#define TOOLS_TAKT_PLAN_REQUEST_H

#include "tools/takt-plan/measured.h"

enum { EXIT_SCHEDULABLE = 0, EXIT_NOT_SCHEDULABLE = 1, EXIT_BAD_INPUT = 2 };

/* In the order of their names in request.c. */
enum scheduler { BY_PRIORITY, BY_DEADLINE, EITHER_SCHEDULER };
enum server_kind { DEFERRABLE, SPORADIC };

struct request {
    const char *table_path, *stats_path;
    bool json;

    const struct collector_model *collector;
    double heap, live, largest_object, references;
    double cycle, gc_work, cpu_speed;
    bool cpu_speed_given;
    enum scheduler scheduler;

    bool use_server;
    enum server_kind server;
    double server_period;

    bool cached_roots;
    double narrowing_period, narrowing_time; /* The period is 0 if each job narrows. */

    struct measured measured;
    bool live_is_measured;
};

extern const char *const SCHEDULER_NAMES[], *const SERVER_NAMES[];

/* Exits on a wrong call, and after --help. */
struct request request_read(int count, char **words);
/* Fills in what the call left open, from the statistics or with defaults. */
void request_complete(struct request *request, struct task_set *set);

#endif
