#include "tools/takt-plan/bounds.h"

#include "gc/formulas.h"
#include "tools/takt-plan/analysis.h"
#include "tools/takt-plan/costs.h"

/* The three sums of Puffitsch's bounds, in bytes or in objects. */
struct sums {
    double held, at_once, rate;
};

static struct sums add_up(const struct request *request, const struct task_set *set,
                          bool in_objects)
{
    double cached_for = request->narrowing_period > 0
                            ? request->narrowing_period + fmax(request->narrowing_time, 0)
                            : 0;
    struct sums sums = {0};
    for (const struct task *task = set->tasks; task < set->tasks + set->count; task++) {
        double amount = in_objects && task->alloc > 0 ? task->objects : task->alloc;
        double consumer_period = task->consumer ? task->consumer->period : 0;
        sums.held += amount * lifetime_factor(task->period, consumer_period, cached_for);
        sums.at_once += amount;
        sums.rate += amount / task->period;
    }
    return sums;
}

static void apply_bound_on_objects(const struct request *request, struct task_set *set,
                                   struct bounds *bounds)
{
    struct sums objects = add_up(request, set, true);
    if (!request->collector->has_two_spaces || !is_known(objects.rate)) {
        tasks_note(set, "--references is not used: it needs --gc=copying and each task's objects.");
        return;
    }
    double cycle =
        two_space_cycle_time(request->references, objects.held, objects.at_once, objects.rate);
    if (cycle < bounds->max_cycle) {
        bounds->max_cycle = cycle;
        bounds->source = "Puffitsch 4";
    }
}

static void bound_memory(const struct request *request, double heap, struct task_set *set,
                         struct bounds *bounds)
{
    struct sums bytes = add_up(request, set, false);
    bounds->rate = bytes.rate;
    bounds->at_once = bytes.at_once;
    double live = request->live, asked = fmax(request->cycle, 0);
    if (request->collector->has_two_spaces) {
        live += bytes.held;
        bounds->source = "Puffitsch 1";
        bounds->max_cycle = two_space_cycle_time(heap, live, bytes.at_once, bytes.rate);
        bounds->min_heap = safe_heap(asked, 2 * live, bytes.at_once, bytes.rate);
    } else {
        bounds->source = "Robertz 3.18";
        bounds->max_cycle = safe_cycle_time(heap, live, bytes.at_once, bytes.rate);
        bounds->min_heap = safe_heap(asked, live, bytes.at_once, bytes.rate);
    }
    if (is_known(request->references))
        apply_bound_on_objects(request, set, bounds);
    bounds->max_cycle = fmax(bounds->max_cycle, 0);
    double cycle = asked > 0 ? asked : bounds->max_cycle;
    bounds->reserve = bytes.rate > 0 ? bytes_in_time(cycle, bytes.at_once, bytes.rate) : 0;
}

void bounds_compute(const struct request *request, double heap, struct task_set *set,
                    struct bounds *bounds)
{
    bound_memory(request, heap, set, bounds);
    struct workload workload;
    workload_of_tasks(&workload, set);
    bounds->utilisation = utilisation(&workload);
    for (uint32_t i = 0; i < set->count; i++)
        bounds->responses[i] = response_time(&workload, i, INFINITY);
    for (enum server_kind kind = DEFERRABLE; kind <= SPORADIC; kind++)
        bounds->server_capacity[kind] =
            largest_server_capacity(&workload, kind, request->server_period);
}
