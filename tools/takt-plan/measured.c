#include "tools/takt-plan/measured.h"

#include "tools/takt-plan/encoding.h"
#include "tools/takt-plan/json_reader.h"

#include <string.h>

#define LARGEST_FIGURE 1e15
#define MICROSECONDS 1e3

struct statistics {
    struct task_set *set;
    const char *bad_key; /* One whose value is no figure. */
};

/* UNKNOWN if the key is absent, as some are in the files of earlier versions. */
static double figure(struct statistics *statistics, const char *object, const char *key,
                     double unit)
{
    const char *value = json_member(object, key);
    double number = round(json_number(value) * unit);
    if (number >= 0 && number <= LARGEST_FIGURE)
        return number;
    if (value)
        statistics->bad_key = key;
    return UNKNOWN;
}

static double if_positive(double figure)
{
    return figure > 0 ? figure : UNKNOWN;
}

/* Its name is NULL unless the thread has run jobs. */
static struct task read_thread(struct statistics *statistics, const char *thread)
{
    struct task task = {
        .period = if_positive(figure(statistics, thread, "period_us", MICROSECONDS)),
        .deadline = if_positive(figure(statistics, thread, "deadline_us", MICROSECONDS)),
        .wcet = figure(statistics, thread, "max_job_us", MICROSECONDS),
        .alloc = figure(statistics, thread, "max_job_bytes", 1),
        .noncritical = UNKNOWN,
        .objects = UNKNOWN,
        .priority = UNKNOWN,
    };
    if (is_known(task.wcet) && is_known(task.alloc))
        task.name = json_text(json_member(thread, "name"), statistics->set->arena);
    return task;
}

static bool add_threads(struct statistics *statistics, const char *threads, struct fault *fault)
{
    struct task_set *set = statistics->set;
    for (const char *thread = json_first(threads); thread; thread = json_next(thread)) {
        struct task task = read_thread(statistics, thread);
        if (!task.name)
            continue;
        if (!is_known(task.period))
            tasks_note(set, "Thread '%.60s' ran one job only, and is left out.", task.name);
        else if (set->count == MOST_TASKS)
            return fail(fault, NULL, "it has more than %d periodic threads", MOST_TASKS);
        else
            set->tasks[set->count++] = task;
    }
    return set->count > 0 || statistics->bad_key ||
           fail(fault, NULL, "it has no figures of periodic threads; name a task table too");
}

static void fill_gap(double *given, double measured)
{
    if (!is_known(*given))
        *given = measured;
}

static void fill_task(struct task_set *set, struct task *task, const struct task *worst)
{
    if (worst->wcet > task->wcet)
        tasks_note(set, "A job of '%.60s' took %.3f ms, more than its wcet in the table.",
                   task->name, worst->wcet / 1e6);
    /* The measured bytes include waste, which is never as much again and a row of cells. */
    if (worst->alloc > 2 * (task->alloc + fmax(task->noncritical, 0)) + 4096)
        tasks_note(set, "A job of '%.60s' took %.0f bytes, far more than its alloc in the table.",
                   task->name, worst->alloc);
    if (!is_known(task->period))
        fill_gap(&task->deadline, worst->deadline);
    fill_gap(&task->period, worst->period);
    fill_gap(&task->wcet, worst->wcet);
    fill_gap(&task->alloc, worst->alloc);
}

/* Threads that share a name count as one task, with the worst of their figures. */
static void fill_gaps(struct statistics *statistics, const char *threads)
{
    struct task_set *set = statistics->set;
    struct task worst[MOST_TASKS];
    for (uint32_t i = 0; i < MOST_TASKS; i++)
        worst[i] = read_thread(statistics, NULL);
    for (const char *thread = json_first(threads); thread; thread = json_next(thread)) {
        struct task seen = read_thread(statistics, thread);
        if (!seen.name)
            continue;
        uint32_t i = 0;
        while (i < set->count && strcmp(set->tasks[i].name, seen.name) != 0)
            i++;
        if (i == set->count) {
            tasks_note(set, "Thread '%.60s' ran jobs, but is not in the table.", seen.name);
            continue;
        }
        worst[i].period = fmin(worst[i].period, seen.period);
        worst[i].deadline = fmin(worst[i].deadline, seen.deadline);
        worst[i].wcet = fmax(worst[i].wcet, seen.wcet);
        worst[i].alloc = fmax(worst[i].alloc, seen.alloc);
    }
    for (uint32_t i = 0; i < set->count; i++)
        fill_task(set, &set->tasks[i], &worst[i]);
}

static bool read_memory(struct statistics *statistics, const char *root, struct measured *measured)
{
    const char *heap = json_member(root, "heap"), *gc = json_member(root, "gc");
    double cycles = figure(statistics, gc, "cycles", 1);
    double free = figure(statistics, heap, "free_bytes", 1);
    double total_work = figure(statistics, gc, "work_us", MICROSECONDS);
    *measured = (struct measured){
        .collector = json_text(json_member(gc, "collector"), statistics->set->arena),
        .heap = figure(statistics, heap, "size_bytes", 1),
        .in_use = if_positive(figure(statistics, heap, "max_live_bytes", 1)),
        .work = if_positive(figure(statistics, gc, "max_cycle_work_us", MICROSECONDS)),
    };
    /* Failing better figures: all that was allocated, and what the heap held at the end. */
    fill_gap(&measured->in_use,
             fmin(fmax(measured->heap - free, 0), figure(statistics, heap, "allocated_bytes", 1)));
    measured->work_is_mean = !is_known(measured->work);
    if (cycles > 0)
        fill_gap(&measured->work, if_positive(ceil(total_work / cycles)));
    return is_known(cycles) && is_known(free) && measured->heap > 0;
}

bool measured_read(const uint8_t *bytes, size_t count, struct measured *measured,
                   struct task_set *set, struct fault *fault)
{
    bool guessed;
    const char *text = decode_text(set->arena, bytes, count, &guessed, fault);
    const char *root = text ? json_root(text, fault) : NULL;
    if (!root)
        return false;
    struct statistics statistics = {.set = set};
    if (!read_memory(&statistics, root, measured) && !statistics.bad_key)
        return fail(fault, NULL, "it is not from takt --stats: it lacks the heap's size or cycles");
    if (set->count > 0)
        fill_gaps(&statistics, json_member(root, "threads"));
    else if (!add_threads(&statistics, json_member(root, "threads"), fault))
        return false;
    return !statistics.bad_key ||
           fail(fault, NULL, "\"%s\" is not a number from 0 to 1e15", statistics.bad_key);
}
