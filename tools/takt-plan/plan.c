#include "tools/takt-plan/plan.h"

#include "gc/gc.h"

#define KILOBYTE 1024.0
#define USUAL_HEAP (64 * KILOBYTE * KILOBYTE)
#define LARGEST_HEAP ((double)GC_LARGEST_HEAP)

enum { SHARE_STEPS = 20 };

static bool may_use(const struct request *request, enum scheduler scheduler)
{
    return request->scheduler == scheduler || request->scheduler == EITHER_SCHEDULER;
}

/* The outcome under the first scheduler that works, or the one that comes nearest. */
static enum outcome try_heap(const struct plan *plan, double heap, double share)
{
    struct system system = system_with_heap(plan->request, plan->set, heap);
    struct trial trial;
    enum outcome outcome = TASKS_DO_NOT_FIT;
    for (enum scheduler each = BY_PRIORITY; each <= BY_DEADLINE && outcome != SAFE; each++) {
        if (!may_use(plan->request, each))
            continue;
        trial_run(&trial, &system, each, share);
        outcome = trial.outcome == TASKS_DO_NOT_FIT ? outcome : trial.outcome;
    }
    return outcome;
}

/* A larger heap also takes longer to collect, so the search comes from below, in small steps. */
static double smallest_heap(const struct plan *plan, double share)
{
    double unsafe = (double)GC_SMALLEST_HEAP - KILOBYTE, safe = (double)GC_SMALLEST_HEAP;
    for (enum outcome outcome; (outcome = try_heap(plan, safe, share)) != SAFE;) {
        if (outcome == TASKS_DO_NOT_FIT || safe == LARGEST_HEAP)
            return UNKNOWN;
        unsafe = safe;
        safe = fmin(ceil(safe * 1.25 / KILOBYTE) * KILOBYTE, LARGEST_HEAP);
    }
    while (safe - unsafe > KILOBYTE) {
        double middle = floor((safe + unsafe) / 2 / KILOBYTE) * KILOBYTE;
        *(try_heap(plan, middle, share) == SAFE ? &safe : &unsafe) = middle;
    }
    return safe;
}

/* Leaves the trial with the most non-critical allocation that is safe. */
static void try_shares(struct trial *trial, const struct system *system, enum scheduler scheduler,
                       bool has_noncritical)
{
    trial_run(trial, system, scheduler, 0);
    if (trial->outcome != SAFE || !has_noncritical)
        return;
    for (uint32_t step = SHARE_STEPS + 1; step-- > 0;) {
        trial_run(trial, system, scheduler, (double)step / SHARE_STEPS);
        if (trial->outcome == SAFE)
            return;
    }
}

/* EDF comes first: its options suffice whatever priorities the program gives its threads. A table
 * that names priorities asks for them. */
static const struct trial *choose(const struct plan *plan)
{
    if (plan->request->scheduler != EITHER_SCHEDULER)
        return &plan->trials[plan->request->scheduler];
    const struct trial *edf = &plan->trials[BY_DEADLINE], *fixed = &plan->trials[BY_PRIORITY];
    return fixed->outcome == SAFE && (plan->set->has_priorities || edf->outcome != SAFE) ? fixed
                                                                                         : edf;
}

void plan_make(struct plan *plan, const struct request *request, struct task_set *set)
{
    *plan = (struct plan){.request = request, .set = set};
    bool has_noncritical = tasks_have_noncritical(set);
    plan->smallest_heap = smallest_heap(plan, 0);
    plan->noncritical_heap = has_noncritical ? smallest_heap(plan, 1) : UNKNOWN;
    plan->heap = is_known(request->heap)         ? request->heap
                 : is_known(plan->smallest_heap) ? plan->smallest_heap
                                                 : fmax(USUAL_HEAP, 8 * request->live);
    bounds_compute(request, plan->heap, set, &plan->bounds);

    struct system system = system_with_heap(request, set, fmin(plan->heap, LARGEST_HEAP));
    try_shares(&plan->trials[BY_PRIORITY], &system, BY_PRIORITY, has_noncritical);
    if (!request->use_server)
        try_shares(&plan->trials[BY_DEADLINE], &system, BY_DEADLINE, has_noncritical);
    plan->chosen = choose(plan);
    for (uint32_t i = 0; i < set->count; i++)
        plan->responses[i] = response_time(&plan->trials[BY_PRIORITY].workload, i, INFINITY);
    for (enum server_kind kind = DEFERRABLE; kind <= SPORADIC; kind++)
        plan->server_capacity[kind] = safe_server_capacity(&system, kind);
    /* The search takes steps, and can pass over a narrow range of heaps that work. */
    if (plan_is_schedulable(plan))
        plan->smallest_heap = fmin(plan->smallest_heap, system.heap);
}
