#include "tools/takt-plan/trial.h"

#include "gc/formulas.h"

#define MICROSECOND 1e3
#define KILOBYTE 1024.0
#define USUAL_LONGEST_CYCLE 1e10
#define USUAL_GC_PRIORITY 5

/* The collector's thread sleeps no less than this, so it can wake that late. */
#define LATE_WAKING 5e4

/* Under fixed priorities the collector sleeps while it seems ahead, and it seems at most 7/8 done.
 * If its estimate was too low, nearly all its work must fit in what is then left of the cycle. */
#define LAST_PART (1 - GC_WORKING_PART * 7 / 8)

static double in_kilobytes(double bytes)
{
    return ceil(bytes / KILOBYTE) * KILOBYTE;
}

static double allocated_in(const struct footprint *footprint, double time)
{
    return bytes_in_time(time, footprint->at_once, footprint->rate);
}

/* Garbage lasts from one cycle's start to the end of the next. That is two cycle times, and the
 * delay of the second one's start; this is half of it. */
static double effective_cycle(enum scheduler scheduler, double cycle)
{
    return cycle + (scheduler == BY_PRIORITY ? cycle * LAST_PART / 2 : 0) + LATE_WAKING;
}

static bool heap_lasts(const struct trial *trial, double cycle)
{
    double effective = effective_cycle(trial->scheduler, cycle);
    struct footprint bytes = footprint_in_cycle(&trial->system, effective, trial->share);
    /* Admission grants nothing unless the next cycle's reserve is free as well. */
    struct footprint critical = footprint_in_cycle(&trial->system, effective, 0);
    double kept = bytes.margin + (trial->share > 0 ? allocated_in(&critical, effective) : 0);
    return effective <=
           safe_cycle_time(trial->system.usable - kept, bytes.live, bytes.at_once, bytes.rate);
}

/* Beyond this, the collector takes so little of the idle time that nothing is gained. */
static double longest_useful_cycle(const struct trial *trial)
{
    double idle = fmax(1 - utilisation(&trial->workload), 1e-4);
    double cycle = fmax(USUAL_LONGEST_CYCLE, 10 * collector_work(&trial->system, 0) / idle);
    for (uint32_t i = 0; i < trial->workload.count; i++)
        cycle = fmax(cycle, 10 * trial->workload.loads[i].period);
    return fmin(cycle, 1e16);
}

/* The longest cycle costs the least processor time. It has three digits, and is 0 if none lasts. */
static double choose_cycle(const struct trial *trial)
{
    double asked = trial->system.request->cycle;
    if (is_known(asked))
        return heap_lasts(trial, asked) ? asked : 0;
    double safe = 0, unsafe = longest_useful_cycle(trial);
    if (heap_lasts(trial, unsafe))
        safe = unsafe;
    while (unsafe - safe > fmax(MICROSECOND, safe / 1e4)) {
        double middle = (safe + unsafe) / 2;
        *(heap_lasts(trial, middle) ? &safe : &unsafe) = middle;
    }
    double digit = MICROSECOND;
    while (safe >= 1000 * digit)
        digit *= 10;
    return floor(safe / digit) * digit;
}

/* Allocation wakes the collector for one step, ahead of every deadline, whenever a 16th of the free
 * memory has gone. So does the start of a cycle. */
static bool fits_under_edf(const struct trial *trial, double in_use)
{
    double step = longest_step(&trial->system);
    double between_wakes = fmax(trial->system.usable - in_use, trial->footprint.margin) / 16;
    struct intrusion intrusion = {
        .at_once = step * (1 + trial->footprint.at_once / between_wakes),
        .rate = step * trial->footprint.rate / between_wakes,
        .most = trial->work,
    };
    return is_feasible_under_edf(&trial->workload, intrusion);
}

static bool fits_at_priority(struct trial *trial, double gc_priority)
{
    uint32_t collector = trial->system.set->count;
    trial->gc_priority = gc_priority;
    trial->workload.loads[collector].priority = gc_priority + 0.5;
    trial->gc_response = response_time(&trial->workload, collector, trial->cycle) + LATE_WAKING;
    return trial->gc_response <= trial->gc_deadline && meet_deadlines(&trial->workload, collector);
}

/* The collector goes as low as it can. Beside non-critical code it stays below all tasks, since
 * takt shortens the cycle by what lower ones allocate (5.4). */
static bool fits_under_fixed(struct trial *trial)
{
    const struct task_set *set = trial->system.set;
    double lowest = USUAL_GC_PRIORITY;
    uint64_t levels = 0;
    for (uint32_t i = 0; i < set->count; i++) {
        lowest = fmin(lowest, set->tasks[i].priority - 1);
        levels |= UINT64_C(1) << (uint32_t)set->tasks[i].priority;
    }
    trial->gc_deadline = floor(trial->cycle * LAST_PART);
    trial->workload.loads[set->count].jitter = fmax(trial->cycle - trial->work, 0);
    if (fits_at_priority(trial, lowest))
        return true;
    for (uint32_t level = 1; level <= HIGHEST_PRIORITY && !tasks_have_noncritical(set); level++)
        if ((levels >> level & 1) && fits_at_priority(trial, level))
            return true;
    return fits_at_priority(trial, lowest);
}

/* Non-critical code that there is no room for takes all that it is given. */
static double most_in_use(const struct trial *trial, double allocated_in_cycle)
{
    bool fills_heap = trial->share < 1 && tasks_have_noncritical(trial->system.set);
    return fills_heap ? trial->system.usable : trial->footprint.live + 2 * allocated_in_cycle;
}

static enum outcome try_time_triggered(struct trial *trial)
{
    trial->cycle = choose_cycle(trial);
    if (trial->cycle == 0)
        return HEAP_TOO_SMALL;
    double effective = effective_cycle(trial->scheduler, trial->cycle);
    struct footprint critical = footprint_in_cycle(&trial->system, effective, 0);
    trial->has_cycle = true;
    trial->footprint = footprint_in_cycle(&trial->system, effective, trial->share);
    trial->reserve = in_kilobytes(fmax(allocated_in(&critical, effective), critical.margin / 2));
    double in_use = most_in_use(trial, allocated_in(&trial->footprint, effective));
    trial->work = collector_work(&trial->system, in_use);
    trial->workload.loads[trial->workload.count++] =
        (struct load){.cost = trial->work, .period = trial->cycle, .deadline = trial->cycle};
    bool fits =
        trial->scheduler == BY_DEADLINE ? fits_under_edf(trial, in_use) : fits_under_fixed(trial);
    return fits ? SAFE : COLLECTOR_DOES_NOT_FIT;
}

/* A server can run over its capacity by one step, which it repays later. */
static void workload_under_server(struct workload *workload, const struct system *system)
{
    workload_with_overheads(workload, system);
    workload->blocking += longest_step(system);
}

double safe_server_capacity(const struct system *system, enum server_kind kind)
{
    struct workload workload;
    workload_under_server(&workload, system);
    return largest_server_capacity(&workload, kind, system->request->server_period);
}

/* A collection starts when less than the threshold is free, and frees nothing before its end. Tasks
 * below the server would have to help once only a quarter of the threshold is left. */
static enum outcome try_server(struct trial *trial)
{
    const struct system *system = &trial->system;
    const struct request *request = system->request;
    trial->capacity = safe_server_capacity(system, request->server);
    if (trial->capacity == 0)
        return COLLECTOR_DOES_NOT_FIT;
    workload_under_server(&trial->workload, system);
    for (uint32_t i = 0; i < trial->workload.count; i++)
        trial->gc_priority = fmax(trial->gc_priority, trial->workload.loads[i].priority);
    trial->workload.loads[trial->workload.count++] =
        server_load(request->server, trial->capacity, request->server_period);

    trial->work = collector_work(system, system->usable);
    trial->cycle = (ceil(trial->work / trial->capacity) + 1) * request->server_period +
                   trial->workload.blocking;
    trial->cycle = ceil(trial->cycle / MICROSECOND) * MICROSECOND;
    trial->gc_response = trial->gc_deadline = trial->cycle;
    trial->footprint = footprint_in_cycle(system, trial->cycle, trial->share);
    double allocated = allocated_in(&trial->footprint, trial->cycle);
    trial->footprint.margin = fmax(fmax(trial->footprint.margin, system->heap / 32), allocated / 3);
    trial->threshold = in_kilobytes(allocated + trial->footprint.margin);
    struct footprint critical = footprint_in_cycle(system, trial->cycle, 0);
    trial->reserve = in_kilobytes(allocated_in(&critical, trial->cycle) + trial->footprint.margin);
    /* Non-critical code is denied unless two reserves are free, so the collector starts by then. */
    trial->threshold += trial->share > 0 ? 2 * trial->reserve : 0;
    double spare = system->usable - trial->footprint.live - allocated - trial->threshold;
    trial->has_cycle = spare >= 0;
    /* The last free bytes are the gaps between survivors, which an array may not fit. The server's
     * time is paid for anyway, so it starts early. */
    trial->threshold += floor(spare * 3 / 4 / KILOBYTE) * KILOBYTE;
    return trial->has_cycle ? SAFE : HEAP_TOO_SMALL;
}

void trial_run(struct trial *trial, const struct system *system, enum scheduler scheduler,
               double share)
{
    *trial = (struct trial){.scheduler = scheduler, .system = *system, .share = share};
    struct workload *workload = &trial->workload;
    workload_with_overheads(workload, system);
    bool tasks_fit = scheduler == BY_DEADLINE
                         ? is_feasible_under_edf(workload, (struct intrusion){0})
                         : meet_deadlines(workload, workload->count);
    trial->outcome = system->request->use_server ? try_server(trial) : try_time_triggered(trial);
    if (!tasks_fit)
        trial->outcome = TASKS_DO_NOT_FIT;
}
