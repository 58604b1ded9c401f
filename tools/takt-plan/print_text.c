/* The plan, for people. */
#include "tools/takt-plan/plan.h"

#include "tools/takt-plan/wording.h"

#include <string.h>

#define ITEM "  %-26s"

enum { WIDEST_NAME = 32 };

static void print_server(FILE *out, const struct plan *plan, const double capacity[2])
{
    fprintf(out, ITEM "%s deferrable, %s sporadic, in every %s\n", "Largest server capacity",
            as_time(capacity[DEFERRABLE]).text, as_time(capacity[SPORADIC]).text,
            as_time(plan->request->server_period).text);
}

static void print_bounds(FILE *out, const struct plan *plan)
{
    const struct bounds *bounds = &plan->bounds;
    const struct request *request = plan->request;
    fputs("By the papers, for your figures alone:\n", out);
    fprintf(out, ITEM "%s%s, %s live%s, %s\n", "Heap", as_size(plan->heap).text,
            is_known(request->heap)         ? ""
            : is_known(plan->smallest_heap) ? " (the smallest)"
                                            : " (for example)",
            as_size(request->live).text, request->live_is_measured ? " (measured)" : "",
            request->collector->name);
    fprintf(out, ITEM "%s/s, and %s at once\n", "Allocation", as_size(bounds->rate * 1e9).text,
            as_size(bounds->at_once).text);
    fprintf(out, ITEM "%s (%s)\n", "Longest safe GC cycle",
            bounds->max_cycle > 0 ? as_time(bounds->max_cycle).text : "none", bounds->source);
    fprintf(out, ITEM "%s, %s\n", "Smallest heap", as_size(bounds->min_heap).text,
            is_known(request->cycle) ? "for your cycle" : "if collection took no time");
    fprintf(out, ITEM "%s\n", "Reserve", as_size(bounds->reserve).text);
    fprintf(out, ITEM "%.1f%%, without the collector\n", "Utilisation", 100 * bounds->utilisation);
    print_server(out, plan, bounds->server_capacity);
}

static void print_cycle(FILE *out, const struct plan *plan)
{
    const struct trial *trial = plan->chosen;
    const struct footprint *bytes = &trial->footprint;
    fprintf(out, ITEM "%s usable, %s live, %s kept free\n", "Heap",
            as_size(trial->system.usable).text, as_size(bytes->live).text,
            as_size(bytes->margin).text);
    fprintf(out, ITEM "%s/s, and %s at once\n", "Allocation", as_size(bytes->rate * 1e9).text,
            as_size(bytes->at_once).text);
    fprintf(out, ITEM "%s, with %s of work (%s)\n", "GC cycle", as_time(trial->cycle).text,
            as_time(trial->work).text, collector_work_source(plan->request));
    fprintf(out, ITEM "%s\n", "Reserve", as_size(trial->reserve).text);
}

static void print_overheads(FILE *out, const struct plan *plan)
{
    fputs("\nWith takt's overheads, which the options allow for:\n", out);
    if (plan->chosen->has_cycle)
        print_cycle(out, plan);
    fprintf(out, ITEM "%s\n", "Smallest heap",
            is_known(plan->smallest_heap) ? as_size(plan->smallest_heap).text : "none");
    if (tasks_have_noncritical(plan->set) && plan_is_schedulable(plan)) {
        fprintf(out, ITEM "room for %.0f%%", "Non-critical allocation", 100 * plan->chosen->share);
        if (is_known(plan->noncritical_heap))
            fprintf(out, "; all of it needs a heap of %s", as_size(plan->noncritical_heap).text);
        fputc('\n', out);
    }
    const struct trial *edf = &plan->trials[plan->request->use_server ? BY_PRIORITY : BY_DEADLINE];
    fprintf(out, ITEM "%.1f%%, %s the collector\n",
            plan->request->use_server ? "Utilisation" : "EDF utilisation",
            100 * utilisation(&edf->workload),
            edf->workload.count > plan->set->count ? "with" : "without");
    print_server(out, plan, plan->server_capacity);
}

static void print_name(FILE *out, const char *name, uint32_t width)
{
    fputs("  ", out);
    for (uint32_t column = write_visibly(out, name); column < width; column++)
        fputc(' ', out);
}

static void print_responses(FILE *out, const struct plan *plan)
{
#define CELLS " %8s %10s %10s %10s %10s %10s%s\n"
    static const char collector[] = "(collector)";
    const struct task_set *set = plan->set;
    const struct trial *fixed = &plan->trials[BY_PRIORITY];
    uint32_t width = strlen(collector);
    for (uint32_t i = 0; i < set->count; i++)
        width = (uint32_t)fmin(WIDEST_NAME, fmax(width, write_visibly(NULL, set->tasks[i].name)));
    fputs("\nResponse times under fixed priorities, alone and with overheads and collector:\n",
          out);
    print_name(out, "task", width);
    fprintf(out, CELLS, "priority", "period", "wcet", "deadline", "alone", "response", "");
    struct phrase priority;
    for (uint32_t i = 0; i < set->count; i++) {
        const struct task *task = &set->tasks[i];
        print_name(out, task->name, width);
        snprintf(priority.text, sizeof priority.text, "%.0f", task->priority);
        fprintf(out, CELLS, priority.text, as_time(task->period).text, as_time(task->wcet).text,
                as_time(task->deadline).text, as_time(plan->bounds.responses[i]).text,
                as_time(plan->responses[i]).text, plan_task_misses(plan, i) ? "  misses" : "");
    }
    if (!fixed->has_cycle)
        return;
    print_name(out, collector, width);
    snprintf(priority.text, sizeof priority.text, "above %.0f", fixed->gc_priority);
    fprintf(out, CELLS, priority.text, as_time(fixed->cycle).text, as_time(fixed->work).text,
            as_time(fixed->gc_deadline).text, "", as_time(fixed->gc_response).text,
            fixed->gc_response > fixed->gc_deadline ? "  misses" : "");
}

void plan_print_text(FILE *out, const struct plan *plan)
{
    print_bounds(out, plan);
    print_overheads(out, plan);
    print_responses(out, plan);
    for (uint32_t i = 0; i < plan->set->note_count; i++) {
        fputs(i == 0 ? "\nNote: " : "Note: ", out);
        write_visibly(out, plan->set->notes[i]);
        fputc('\n', out);
    }
    fputc('\n', out);
    verdict_write(out, plan);
    if (plan_is_schedulable(plan)) {
        fputs(plan->chosen->scheduler == BY_PRIORITY
                  ? " Give the threads the priorities above, and run:\n  takt "
                  : " Run:\n  takt ",
              out);
        write_options(out, plan->chosen);
    }
    fputc('\n', out);
}
