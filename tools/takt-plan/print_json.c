/* The plan, for scripts. Times are in seconds; a figure that has no value or no bound is null. */
#include "tools/takt-plan/plan.h"

#include "tools/takt-plan/encoding.h"
#include "tools/takt-plan/wording.h"
#include "vm/support/json.h"

#include <stdlib.h>
#include <string.h>

static void write_to_file(void *file, const char *text, size_t count)
{
    fwrite(text, 1, count, file);
}

/* A note may hold a name that was cut in the middle of a character, which is left out. */
static void put_text(FILE *out, const char *text)
{
    const struct json writer = {write_to_file, out};
    fputc('"', out);
    while (*text) {
        uint32_t code;
        size_t length = scan_utf8((const uint8_t *)text, strnlen(text, 4), &code);
        json_escape(&writer, text, length);
        text += length ? length : 1;
    }
    fputc('"', out);
}

/* These write a comma and a member. */

static void put_number(FILE *out, const char *key, double value)
{
    if (isfinite(value))
        fprintf(out, ", \"%s\": %.15g", key, value);
    else
        fprintf(out, ", \"%s\": null", key);
}

static void put_time(FILE *out, const char *key, double nanoseconds)
{
    put_number(out, key, nanoseconds / 1e9);
}

static void put_server(FILE *out, const double capacity[2])
{
    put_time(out, "deferrable_capacity_s", capacity[DEFERRABLE]);
    put_time(out, "sporadic_capacity_s", capacity[SPORADIC]);
}

static void put_options(FILE *out, const struct trial *trial)
{
    fputs(trial->outcome == SAFE ? "\"options\": \"" : "\"options\": null", out);
    if (trial->outcome == SAFE) {
        write_options(out, trial);
        fputc('"', out);
    }
}

static const char *truth(bool value)
{
    return value ? "true" : "false";
}

static void put_bounds(FILE *out, const struct plan *plan)
{
    const struct bounds *bounds = &plan->bounds;
    fprintf(out, ",\n  \"collector\": \"%s\"", plan->request->collector->name);
    put_number(out, "heap_bytes", plan->heap);
    put_number(out, "live_bytes", plan->request->live);
    put_time(out, "server_period_s", plan->request->server_period);
    put_time(out, "max_cycle_s", bounds->max_cycle);
    fprintf(out, ",\n  \"papers\": {\"bound\": \"%s\"", bounds->source);
    put_number(out, "bytes_per_s", bounds->rate * 1e9);
    put_number(out, "smallest_heap_bytes", round(bounds->min_heap));
    put_number(out, "reserve_bytes", round(bounds->reserve));
    put_number(out, "utilisation", bounds->utilisation);
    put_server(out, bounds->server_capacity);
    fputc('}', out);
}

static void put_trial(FILE *out, const struct trial *trial)
{
    fprintf(out, ",\n    \"%s\": {\"schedulable\": %s, ", SCHEDULER_NAMES[trial->scheduler],
            truth(trial->outcome == SAFE));
    put_options(out, trial);
    put_number(out, "utilisation", utilisation(&trial->workload));
    if (trial->has_cycle) {
        put_time(out, "cycle_s", trial->cycle);
        put_time(out, "gc_work_s", trial->work);
        put_number(out, "reserve_bytes", trial->reserve);
        put_number(out, "usable_bytes", trial->system.usable);
        put_number(out, "live_bytes", ceil(trial->footprint.live));
        put_number(out, "noncritical_share",
                   tasks_have_noncritical(trial->system.set) ? trial->share : UNKNOWN);
    }
    if (trial->has_cycle && trial->scheduler == BY_PRIORITY)
        put_time(out, "gc_response_s", trial->gc_response);
    fputc('}', out);
}

static void put_overheads(FILE *out, const struct plan *plan)
{
    fprintf(out, ",\n  \"takt\": {\"scheduler\": \"%s\", \"gc_work_source\": \"%s\"",
            SCHEDULER_NAMES[plan->chosen->scheduler], collector_work_source(plan->request));
    put_number(out, "smallest_heap_bytes", plan->smallest_heap);
    put_number(out, "noncritical_heap_bytes", plan->noncritical_heap);
    put_server(out, plan->server_capacity);
    put_trial(out, &plan->trials[BY_PRIORITY]);
    if (!plan->request->use_server)
        put_trial(out, &plan->trials[BY_DEADLINE]);
    fputc('}', out);
}

static void put_task(FILE *out, const struct plan *plan, uint32_t index)
{
    const struct task *task = &plan->set->tasks[index];
    fputs(index ? ",\n    {\"name\": " : "\n    {\"name\": ", out);
    put_text(out, task->name);
    put_time(out, "period_s", task->period);
    put_time(out, "wcet_s", task->wcet);
    put_time(out, "deadline_s", task->deadline);
    put_number(out, "alloc_bytes", task->alloc);
    put_number(out, "noncritical_bytes", task->noncritical);
    fputs(", \"consumer\": ", out);
    if (task->consumer)
        put_text(out, task->consumer->name);
    else
        fputs("null", out);
    put_number(out, "priority", task->priority);
    put_time(out, "response_alone_s", plan->bounds.responses[index]);
    put_time(out, "response_s", plan->responses[index]);
    fprintf(out, ", \"fails\": %s}", truth(verdict_blames(plan, index)));
}

bool plan_print_json(FILE *out, const struct plan *plan)
{
    char *verdict = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&verdict, &length);
    if (!stream)
        return false;
    verdict_write(stream, plan);
    if (fclose(stream) != 0)
        return false;
    fprintf(out, "{\n  \"format\": 1, \"schedulable\": %s,\n  \"verdict\": ",
            truth(plan_is_schedulable(plan)));
    put_text(out, verdict);
    free(verdict);
    fputs(",\n  ", out);
    put_options(out, plan->chosen);
    put_bounds(out, plan);
    put_overheads(out, plan);
    fputs(",\n  \"tasks\": [", out);
    for (uint32_t i = 0; i < plan->set->count; i++)
        put_task(out, plan, i);
    fputs("\n  ],\n  \"notes\": [", out);
    for (uint32_t i = 0; i < plan->set->note_count; i++) {
        fputs(i ? ", " : "", out);
        put_text(out, plan->set->notes[i]);
    }
    fputs("]\n}\n", out);
    return true;
}
