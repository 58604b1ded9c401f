#include "vm/thread/records.h"

#include "vm/dispatch/dispatch.h"
#include "vm/runtime/text.h"
#include "vm/trace/trace.h"

#include <stdio.h>

/* Later threads share one record, which they join as they end, so records cannot fill memory. */
enum { MOST_RECORDS = 1000, MOST_APPLICATION_RECORDS = 2 * MOST_APPLICATIONS };

static struct thread_record *add_record(struct takt_vm *vm)
{
    struct threads *threads = &vm->threads;
    struct thread_record *record = threads->spare_records;
    if (record)
        threads->spare_records = record->next;
    else
        record = vm_permanent(vm, sizeof *record);
    if (!record)
        return NULL;
    *record = (struct thread_record){0};
    *(threads->last_record ? &threads->last_record->next : &threads->first_record) = record;
    threads->last_record = record;
    threads->record_count++;
    return record;
}

void record_name(struct thread *self, struct thread *thread, gc_ref name)
{
    char *text = thread->name;
    string_encode(self, name, MODIFIED_UTF8, text, sizeof thread->name);
    if (!thread->record && thread->vm->threads.record_count < MOST_RECORDS)
        thread->record = add_record(thread->vm);
    trace_thread_name(thread, text);
    if (thread->record && !thread->vm->threads.halted) {
        thread->record->application = thread->application->record;
        thread->record->serial = thread->serial;
        thread->record->name_length = strlen(text);
        memcpy(thread->record->name, text, thread->record->name_length);
    }
}

static void raise_to(int64_t *most, int64_t value)
{
    *most = value > *most ? value : *most;
}

static struct thread_figures figures_of(const struct thread *thread, int64_t now)
{
    const struct gc_pauses *pauses = &thread->mutator.pauses;
    struct thread_figures figures = {
        .longest_pause = pauses->longest,
        .longest_cpu_pause = pauses->longest_cpu,
        .total_pause = pauses->total,
        .window = gc_window_length(&pauses->own),
        .worst_window = pauses->own.worst,
        .pause_count = pauses->count,
        .jobs = thread->jobs,
        /* A job that is overdue has missed its deadline, even if it never ends. */
        .deadline_misses = thread->deadline_misses + (now > thread->job_deadline),
        .period = thread->job_meter.period,
        .deadline = thread->job_meter.deadline,
        .longest_job = thread->job_meter.longest,
        .largest_job = thread->job_meter.largest,
    };
    for (uint32_t point = 0; point < GC_CURVE_POINTS; point++)
        figures.worst_on_curve[point] = pauses->curve[point].worst;
    for (uint32_t bin = 0; bin < GC_HISTOGRAM_BINS; bin++)
        figures.histogram[bin] = pauses->histogram[bin];
    return figures;
}

/* NULL if there is no memory. */
static struct thread_record *others(struct takt_vm *vm)
{
    static const char name[] = "(other threads)";
    struct threads *threads = &vm->threads;
    if (!threads->others && (threads->others = add_record(vm))) {
        threads->others->figures.window = GC_USUAL_WINDOW;
        threads->others->name_length = strlen(name);
        memcpy(threads->others->name, name, sizeof name);
    }
    return threads->others;
}

static void merge(struct thread_figures *sum, const struct thread_figures *figures)
{
    raise_to(&sum->longest_pause, figures->longest_pause);
    raise_to(&sum->longest_cpu_pause, figures->longest_cpu_pause);
    raise_to(&sum->window, figures->window);
    raise_to(&sum->worst_window, figures->worst_window);
    for (uint32_t point = 0; point < GC_CURVE_POINTS; point++)
        raise_to(&sum->worst_on_curve[point], figures->worst_on_curve[point]);
    for (uint32_t bin = 0; bin < GC_HISTOGRAM_BINS; bin++)
        sum->histogram[bin] += figures->histogram[bin];
    sum->total_pause += figures->total_pause;
    sum->pause_count += figures->pause_count;
    sum->jobs += figures->jobs;
    sum->deadline_misses += figures->deadline_misses;
}

void record_close(struct thread *thread)
{
    struct takt_vm *vm = thread->vm;
    if (vm->threads.halted)
        return;
    const struct thread_figures figures = figures_of(thread, clock_now(vm));
    if (thread->record)
        thread->record->figures = figures;
    else if (thread->object && others(vm))
        merge(&others(vm)->figures, &figures);
}

static void retire_threads(struct takt_vm *vm, const struct application_record *application)
{
    struct threads *threads = &vm->threads;
    for (struct thread_record **link = &threads->first_record, *record; (record = *link);) {
        if (record->application != application) {
            threads->last_record = record;
            link = &record->next;
            continue;
        }
        merge(&threads->others->figures, &record->figures);
        *link = record->next;
        record->next = threads->spare_records;
        threads->spare_records = record;
        threads->record_count--;
    }
}

struct application_record *record_application(struct application *application, const char *name)
{
    struct takt_vm *vm = application->vm;
    struct application_record **link = &vm->threads.application_records, **oldest = NULL;
    uint32_t count = 0;
    for (; *link; link = &(*link)->next, count++)
        oldest = oldest || (*link)->running ? oldest : link;
    struct application_record *record;
    if (count >= MOST_APPLICATION_RECORDS && oldest && others(vm)) {
        record = *oldest;
        *oldest = record->next;
        link = link == &record->next ? oldest : link;
        retire_threads(vm, record);
    } else if (!(record = vm_permanent(vm, sizeof *record))) {
        return NULL;
    }
    *record = (struct application_record){.running = application,
                                          .collector = application->config->collector,
                                          .schedule = application->config->schedule};
    snprintf(record->name, sizeof record->name, "%s", name);
    return *link = record;
}

static void refresh_application(struct application_record *record)
{
    record->ended = record->running->halted;
    record->exit_status = record->running->exit_status;
    gc_read_stats(record->running->heap, &record->gc);
}

void record_application_end(struct application *application)
{
    refresh_application(application->record);
    application->record->ended = true;
    application->record->running = NULL;
}

uint64_t application_deadline_misses(const struct application *application)
{
    const struct threads *threads = &application->vm->threads;
    if (!threads->halted)
        records_freeze(application->vm);
    uint64_t misses = 0;
    for (const struct thread_record *each = threads->first_record; each; each = each->next)
        misses += each->application == application->record ? each->figures.deadline_misses : 0;
    return misses;
}

void records_freeze(struct takt_vm *vm)
{
    struct threads *threads = &vm->threads;
    threads->final_time = clock_now(vm);
    if (vm->application.heap)
        gc_read_stats(vm->application.heap, &threads->final_gc);
    for (struct application_record *each = threads->application_records; each; each = each->next)
        if (each->running)
            refresh_application(each);
    for (uint32_t id = 0; id < threads->capacity; id++)
        if (threads->table[id] && threads->table[id]->record)
            threads->table[id]->record->figures =
                figures_of(threads->table[id], threads->final_time);
}
