#include "tools/takt-plan/analysis.h"

/* Each analysis gives up, on the safe side, after this many rounds. That takes a load within a
 * hair of the whole processor. */
enum { MOST_ROUNDS = 20000 };

#define ROUNDING 1e-12
#define MICROSECOND 1e3

void workload_of_tasks(struct workload *workload, const struct task_set *set)
{
    workload->count = set->count;
    workload->blocking = 0;
    for (uint32_t i = 0; i < set->count; i++) {
        const struct task *task = &set->tasks[i];
        workload->loads[i] =
            (struct load){task->wcet, task->period, task->deadline, 0, task->priority};
    }
}

double utilisation(const struct workload *workload)
{
    double sum = 0;
    for (uint32_t i = 0; i < workload->count; i++)
        sum += workload->loads[i].cost / workload->loads[i].period;
    return sum;
}

static bool delays(const struct load *other, const struct load *own)
{
    return other != own && other->priority >= own->priority;
}

static double interference(const struct workload *workload, const struct load *own, double time)
{
    double sum = 0;
    for (const struct load *each = workload->loads; each < workload->loads + workload->count;
         each++)
        if (delays(each, own))
            sum += ceil((time + each->jitter) / each->period) * each->cost;
    return sum;
}

/* The usual recurrence, for each job of the busy period, since a job may outlast its period. */
double response_time(const struct workload *workload, uint32_t index, double limit)
{
    const struct load *own = &workload->loads[index];
    double share = own->cost / own->period;
    for (const struct load *each = workload->loads; each < workload->loads + workload->count;
         each++)
        share += delays(each, own) ? each->cost / each->period : 0;
    if (share > 1 + ROUNDING)
        return INFINITY;

    double worst = 0, end = 0, jobs = 1;
    for (uint32_t round = 0; round < MOST_ROUNDS; round++) {
        double needed = workload->blocking + jobs * own->cost + interference(workload, own, end);
        worst = fmax(worst, needed - (jobs - 1) * own->period);
        if (worst > limit)
            break;
        if (needed > end)
            end = needed;
        else if (end <= jobs++ * own->period)
            return worst;
    }
    return INFINITY;
}

bool meet_deadlines(const struct workload *workload, uint32_t count)
{
    for (uint32_t i = count; i-- > 0;)
        if (isinf(response_time(workload, i, workload->loads[i].deadline)))
            return false;
    return true;
}

static double demand(const struct workload *workload, struct intrusion intrusion, double time)
{
    double sum =
        workload->blocking + fmin(intrusion.most, intrusion.at_once + intrusion.rate * time);
    for (const struct load *each = workload->loads; each < workload->loads + workload->count;
         each++)
        if (time >= each->deadline)
            sum += (floor((time - each->deadline) / each->period) + 1) * each->cost;
    return sum;
}

/* The last deadline before this time, or 0. */
static double deadline_before(const struct workload *workload, double time)
{
    double last = 0;
    for (const struct load *each = workload->loads; each < workload->loads + workload->count;
         each++)
        if (time > each->deadline)
            last = fmax(last, each->deadline + (ceil((time - each->deadline) / each->period) - 1) *
                                                   each->period);
    return last;
}

/* The processor-demand test, walked backwards from where demand can no longer catch up with time.
 * Demand only grows, so no time between demand(t) and t can fail. */
bool is_feasible_under_edf(const struct workload *workload, struct intrusion intrusion)
{
    double share = utilisation(workload), lead = workload->blocking + intrusion.most;
    for (const struct load *each = workload->loads; each < workload->loads + workload->count;
         each++)
        lead += fmax(each->period - each->deadline, 0) * each->cost / each->period;
    if (share >= 1)
        return share <= 1 + ROUNDING && lead == 0;
    double time = lead / (1 - share) + 1;
    for (uint32_t round = 0; round < MOST_ROUNDS; round++) {
        double deadline = deadline_before(workload, time);
        if (deadline == 0)
            return true;
        time = demand(workload, intrusion, deadline);
        if (time > deadline)
            break;
    }
    return false;
}

/* A deferrable server can spend one capacity at the end of a period and the next right after. */
struct load server_load(enum server_kind kind, double capacity, double period)
{
    return (struct load){capacity, period, period, kind == DEFERRABLE ? period - capacity : 0,
                         INFINITY};
}

double largest_server_capacity(const struct workload *tasks, enum server_kind kind, double period)
{
    struct workload all = *tasks;
    all.count++;
    double safe = 0, unsafe = floor(period / MICROSECOND) + 1;
    while (unsafe - safe > 1) {
        double middle = floor((safe + unsafe) / 2);
        all.loads[tasks->count] = server_load(kind, middle * MICROSECOND, period);
        *(meet_deadlines(&all, tasks->count) ? &safe : &unsafe) = middle;
    }
    return safe * MICROSECOND;
}
