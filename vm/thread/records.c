#include "vm/thread/records.h"

#include "vm/dispatch/dispatch.h"
#include "vm/runtime/text.h"
#include "vm/trace/trace.h"

/* Later threads share one record, which they join as they end, so records cannot fill memory. */
enum { MOST_RECORDS = 1000 };

static struct thread_record *add_record(struct takt_vm *vm)
{
    struct threads *threads = &vm->threads;
    struct thread_record *record = vm_permanent(vm, sizeof *record);
    if (!record)
        return NULL;
    *(threads->last_record ? &threads->last_record->next : &threads->first_record) = record;
    threads->last_record = record;
    threads->record_count++;
    return record;
}

void record_name(struct thread *self, struct thread *thread, gc_ref name)
{
    char text[THREAD_NAME_CAPACITY];
    string_encode(self, name, MODIFIED_UTF8, text, sizeof text);
    if (!thread->record && thread->vm->threads.record_count < MOST_RECORDS)
        thread->record = add_record(thread->vm);
    trace_thread_name(thread, text);
    if (thread->record && !thread->vm->threads.halted) {
        thread->record->name_length = strlen(text);
        memcpy(thread->record->name, text, thread->record->name_length);
    }
}

static void raise_to(int64_t *most, int64_t value)
{
    *most = value > *most ? value : *most;
}

static void add_figures(struct thread_record *record, const struct thread *thread, int64_t now)
{
    const struct gc_pauses *pauses = &thread->mutator.pauses;
    struct thread_figures *figures = &record->figures;
    raise_to(&figures->longest_pause, pauses->longest);
    raise_to(&figures->longest_cpu_pause, pauses->longest_cpu);
    raise_to(&figures->window, gc_window_length(&pauses->own));
    raise_to(&figures->worst_window, pauses->own.worst);
    for (uint32_t point = 0; point < GC_CURVE_POINTS; point++)
        raise_to(&figures->worst_on_curve[point], pauses->curve[point].worst);
    for (uint32_t bin = 0; bin < GC_HISTOGRAM_BINS; bin++)
        figures->histogram[bin] += pauses->histogram[bin];
    figures->total_pause += pauses->total;
    figures->pause_count += pauses->count;
    figures->jobs += thread->jobs;
    figures->period = thread->job_meter.period;
    figures->deadline = thread->job_meter.deadline;
    raise_to(&figures->longest_job, thread->job_meter.longest);
    raise_to(&figures->largest_job, thread->job_meter.largest);
    /* A job that is overdue has missed its deadline, even if it never ends. */
    figures->deadline_misses += thread->deadline_misses + (now > thread->job_deadline);
}

static void refresh(const struct thread *thread, int64_t now)
{
    thread->record->figures = (struct thread_figures){0};
    add_figures(thread->record, thread, now);
}

void record_close(struct thread *thread)
{
    static const char others[] = "(other threads)";
    struct takt_vm *vm = thread->vm;
    struct threads *threads = &vm->threads;
    if (threads->halted || !thread->object)
        return;
    if (thread->record) {
        refresh(thread, clock_now(vm));
        return;
    }
    if (threads->record_count == MOST_RECORDS && add_record(vm)) {
        threads->last_record->name_length = strlen(others);
        memcpy(threads->last_record->name, others, sizeof others);
    }
    if (threads->record_count > MOST_RECORDS)
        add_figures(threads->last_record, thread, clock_now(vm));
}

void records_freeze(struct takt_vm *vm)
{
    struct threads *threads = &vm->threads;
    threads->final_time = clock_now(vm);
    if (vm->heap)
        gc_read_stats(vm->heap, &threads->final_gc);
    for (uint32_t id = 0; id < threads->capacity; id++)
        if (threads->table[id] && threads->table[id]->record)
            refresh(threads->table[id], threads->final_time);
}
