/* Says why a set is not schedulable, which task fails, and what would help. */
#include "tools/takt-plan/plan.h"

#include "gc/gc.h"
#include "tools/takt-plan/wording.h"

static uint32_t fastest_allocator(const struct task_set *set)
{
    const struct task *best = set->tasks;
    for (const struct task *task = set->tasks; task < set->tasks + set->count; task++)
        if (task->alloc / task->period > best->alloc / best->period)
            best = task;
    return (uint32_t)(best - set->tasks);
}

static uint32_t least_slack(const struct plan *plan)
{
    const struct task *tasks = plan->set->tasks;
    uint32_t best = 0;
    for (uint32_t i = 1; i < plan->set->count; i++)
        if (tasks[i].deadline - plan->responses[i] < tasks[best].deadline - plan->responses[best])
            best = i;
    return best;
}

/* Whether the collector fails for want of room among the deadlines, whatever is allocated. */
static bool collector_has_no_place(const struct plan *plan)
{
    return plan->chosen->outcome == COLLECTOR_DOES_NOT_FIT && !is_known(plan->smallest_heap);
}

bool verdict_blames(const struct plan *plan, uint32_t index)
{
    const struct task_set *set = plan->set;
    if (plan_is_schedulable(plan))
        return false;
    if (plan->chosen->outcome == TASKS_DO_NOT_FIT)
        return plan_task_misses(plan, index) || index == least_slack(plan);
    if (collector_has_no_place(plan))
        return index == least_slack(plan);
    return index == fastest_allocator(set) && set->tasks[index].alloc > 0;
}

static void write_task(FILE *out, const struct plan *plan, uint32_t index)
{
    fputs("task '", out);
    write_visibly(out, plan->set->tasks[index].name);
    fputc('\'', out);
}

static void write_misses(FILE *out, const struct plan *plan)
{
    const char *separator = "";
    for (uint32_t i = 0; i < plan->set->count; i++) {
        if (!verdict_blames(plan, i))
            continue;
        double deadline = plan->set->tasks[i].deadline;
        fputs(separator, out);
        write_task(out, plan, i);
        fprintf(out, " misses its deadline of %s", as_time(deadline).text);
        if (isfinite(plan->responses[i]))
            fprintf(out, " (it can take %s)", as_time(plan->responses[i]).text);
        separator = "; ";
    }
    fputc('.', out);
    struct workload bare;
    workload_of_tasks(&bare, plan->set);
    bool fits_bare = plan->chosen->scheduler == BY_DEADLINE
                         ? is_feasible_under_edf(&bare, (struct intrusion){0})
                         : meet_deadlines(&bare, bare.count);
    if (plan->bounds.utilisation > 1 + 1e-9)
        fprintf(out, " The tasks alone need %.1f%% of the processor.",
                100 * plan->bounds.utilisation);
    else if (fits_bare)
        fputs(" The tasks fit only without takt's overheads.", out);
    if (plan->chosen->scheduler == BY_DEADLINE)
        fputs(" That is under fixed priorities, and EDF cannot meet all deadlines either.", out);
}

static void write_shortage(FILE *out, const struct plan *plan)
{
    const struct trial *trial = plan->chosen;
    if (plan->heap < (double)GC_SMALLEST_HEAP)
        fprintf(out, "takt needs a heap of at least %s.", as_size((double)GC_SMALLEST_HEAP).text);
    else if (trial->outcome == HEAP_TOO_SMALL)
        fprintf(out, "a heap of %s runs out before a collection can end%s.",
                as_size(trial->system.heap).text,
                plan->bounds.max_cycle > fmax(plan->request->cycle, 0)
                    ? ", once takt's overheads are counted"
                    : "");
    else if (!trial->has_cycle)
        fprintf(out, "the tasks leave no capacity for a server with a period of %s.",
                as_time(plan->request->server_period).text);
    else
        fprintf(out, "the collector needs %s in every %s, and the tasks do not leave it that.",
                as_time(trial->work).text, as_time(trial->cycle).text);
    for (uint32_t i = 0; i < plan->set->count; i++) {
        const struct task *task = &plan->set->tasks[i];
        if (!verdict_blames(plan, i))
            continue;
        fputs(" The first to fail is likely ", out);
        write_task(out, plan, i);
        if (collector_has_no_place(plan))
            fputs(", which has the least time to spare.", out);
        else
            fprintf(out, ", which allocates fastest (%s/s).",
                    as_size(task->alloc / task->period * 1e9).text);
    }
    if (is_known(plan->smallest_heap))
        fprintf(out, " It works with --heap=%.0fk.", plan->smallest_heap / 1024);
    else
        fputs(" No heap is enough.", out);
}

static void write_success(FILE *out, const struct plan *plan)
{
    if (plan->chosen->scheduler == BY_PRIORITY) {
        fputs("Schedulable under fixed priorities.", out);
        return;
    }
    fputs("Schedulable under EDF", out);
    if (plan->trials[BY_PRIORITY].outcome != SAFE)
        fputs(", but not under fixed priorities", out);
    if (plan_task_misses(plan, least_slack(plan))) {
        fputs(", where ", out);
        write_task(out, plan, least_slack(plan));
        fputs(" misses its deadline", out);
    }
    fputc('.', out);
}

void verdict_write(FILE *out, const struct plan *plan)
{
    if (plan_is_schedulable(plan)) {
        write_success(out, plan);
        return;
    }
    fputs("Not schedulable: ", out);
    if (plan->chosen->outcome == TASKS_DO_NOT_FIT)
        write_misses(out, plan);
    else
        write_shortage(out, plan);
    if (plan->trials[BY_DEADLINE].outcome == SAFE && !plan->request->use_server)
        fputs(" It works with --sched=edf.", out);
}
