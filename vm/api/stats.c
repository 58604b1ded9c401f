/* The statistics, as a structure and as JSON. */
#include "vm/api/config.h"
#include "vm/dispatch/dispatch.h"
#include "vm/support/block.h"
#include "vm/support/json.h"
#include "vm/thread/records.h"
#include "vm/trace/trace.h"

#include <inttypes.h>

static void print_mmu(const struct json *out, int64_t window, int64_t lost)
{
    json_thousandths(out, "mmu", (window - lost) * 1000 / window);
}

static void print_distributions(const struct json *out, const struct thread_figures *figures)
{
    json_print(out, ",\n     \"mmu_curve\": [");
    for (uint32_t point = 0; point < GC_CURVE_POINTS; point++) {
        json_print(out, "%s{\"window_us\": %" PRId64, point ? ", " : "",
                   gc_curve_window(point) / 1000);
        print_mmu(out, gc_curve_window(point), figures->worst_on_curve[point]);
        json_print(out, "}");
    }
    json_print(out, "],\n     \"pause_histogram\": [");
    const char *separator = "";
    for (uint32_t bin = 0; bin < GC_HISTOGRAM_BINS; bin++) {
        if (!figures->histogram[bin])
            continue;
        json_print(out, "%s{\"count\": %" PRIu64, separator, figures->histogram[bin]);
        json_count(out, "above_us", bin ? (uint64_t)gc_bin_bound(bin - 1) / 1000 : 0);
        if (bin + 1 < GC_HISTOGRAM_BINS)
            json_count(out, "up_to_us", (uint64_t)gc_bin_bound(bin) / 1000);
        json_print(out, "}");
        separator = ", ";
    }
    json_print(out, "]");
}

static void print_thread(const struct json *out, const struct thread_record *record, bool *first)
{
    const struct thread_figures *figures = &record->figures;
    json_print(out, "%s\n    {\"name\": ", *first ? "" : ",");
    *first = false;
    json_string(out, record->name, record->name_length);
    if (record->application) {
        json_print(out, ", \"application\": ");
        json_string(out, record->application->name, strlen(record->application->name));
    }
    json_count(out, "tid", record->serial);
    print_mmu(out, figures->window, figures->worst_window);
    json_count(out, "mmu_window_us", (uint64_t)figures->window / 1000);
    json_thousandths(out, "max_pause_us", figures->longest_pause);
    json_thousandths(out, "max_pause_cpu_us", figures->longest_cpu_pause);
    json_thousandths(out, "total_pause_us", figures->total_pause);
    json_count(out, "pauses", figures->pause_count);
    json_count(out, "jobs", figures->jobs);
    json_count(out, "deadline_misses", figures->deadline_misses);
    if (figures->deadline) {
        json_thousandths(out, "period_us", figures->period);
        json_thousandths(out, "deadline_us", figures->deadline);
        json_thousandths(out, "max_job_us", figures->longest_job);
        json_count(out, "max_job_bytes", (uint64_t)figures->largest_job);
    }
    print_distributions(out, figures);
    json_print(out, "}");
}

static void print_applications(const struct json *out, const struct application_record *first)
{
    for (const struct application_record *each = first; each; each = each->next) {
        json_print(out, "%s\n    {\"name\": ", each == first ? ",\n  \"applications\": [" : ",");
        json_string(out, each->name, strlen(each->name));
        json_print(out, ", \"collector\": \"%s\", \"schedule\": \"%s\"", each->collector,
                   each->schedule);
        if (each->ended)
            json_print(out, ", \"exit_status\": %" PRId32, each->exit_status);
        json_count(out, "heap_bytes", each->gc.heap_bytes);
        json_count(out, "free_bytes", each->gc.free_bytes);
        json_count(out, "allocated_bytes", each->gc.allocated_bytes);
        json_count(out, "cycles", each->gc.cycles);
        json_count(out, "panics", each->gc.panics);
        json_count(out, "denied", each->gc.denied);
        json_print(out, each->next ? "}" : "}\n  ]");
    }
}

void takt_read_stats(takt_vm *vm, takt_stats *stats)
{
    struct threads *threads = &vm->threads;
    port_lock(&threads->lock);
    if (!threads->halted)
        records_freeze(vm);
    const struct gc_stats *gc = &threads->final_gc;
    *stats = (takt_stats){
        .elapsed_ns = (uint64_t)(threads->final_time - vm->start_time),
        .heap_bytes = gc->heap_bytes,
        .free_bytes = gc->free_bytes,
        .allocated_bytes = gc->allocated_bytes,
        .gc_cycles = gc->cycles,
        .gc_panics = gc->panics,
        .gc_deadline_misses = gc->deadline_misses,
        .gc_work_ns = (uint64_t)gc->work_time,
        .granted = gc->granted,
        .denied = gc->denied,
        .uncaught_exceptions = threads->uncaught_count,
    };
    for (const struct thread_record *each = threads->first_record; each; each = each->next) {
        stats->jobs += each->figures.jobs;
        stats->deadline_misses += each->figures.deadline_misses;
        if ((uint64_t)each->figures.longest_pause > stats->max_pause_ns)
            stats->max_pause_ns = (uint64_t)each->figures.longest_pause;
    }
    port_unlock(&threads->lock);
    if (vm->config.block)
        block_measure(&vm->config.allocator, &stats->block_used_bytes, &stats->block_peak_bytes);
}

void takt_write_stats(takt_vm *vm, void (*write)(void *context, const char *text, size_t count),
                      void *context)
{
    const struct json *out = &(struct json){write, context};
    struct threads *threads = &vm->threads;
    port_lock(&threads->lock);
    if (!threads->halted)
        records_freeze(vm);
    const struct gc_stats gc = threads->final_gc;
    json_print(out, "{\n  \"format\": 1");
    json_thousandths(out, "elapsed_us", threads->final_time - vm->start_time);
    json_count(out, "uncaught_exceptions", threads->uncaught_count);
    if (vm->tracer)
        json_count(out, "trace_events_lost", trace_lost(vm));
    json_print(out, ",\n  \"heap\": {\"size_bytes\": %" PRIu64, gc.heap_bytes);
    json_count(out, "free_bytes", gc.free_bytes);
    json_count(out, "allocated_bytes", gc.allocated_bytes);
    json_count(out, "max_live_bytes", gc.most_survivors);
    json_print(out, "},\n  \"gc\": {\"cycles\": %" PRIu64, gc.cycles);
    json_count(out, "panics", gc.panics);
    json_count(out, "deadline_misses", gc.deadline_misses);
    json_count(out, "moved_bytes", gc.moved_bytes);
    json_count(out, "cancelled_moves", gc.cancelled_moves);
    json_thousandths(out, "work_us", gc.work_time);
    json_thousandths(out, "mutator_work_us", gc.mutator_work_time);
    json_count(out, "boosts", gc.boosts);
    json_thousandths(out, "cycle_time_us", gc.cycle_time);
    json_thousandths(out, "max_cycle_work_us", gc.longest_work_time);
    json_print(out, ", \"collector\": \"%s\"", gc_collector_name(chosen_collector(&vm->config)));
    json_print(out, "},\n  \"noncritical\": {\"granted\": %" PRIu64, gc.granted);
    json_count(out, "denied", gc.denied);
    json_count(out, "reserve_bytes", gc.reserve_bytes);
    json_print(out, "},\n  \"code\": {\"bytecode_bytes\": %" PRIu64,
               (uint64_t)vm->code_sizes.bytecode);
    json_count(out, "translated_bytes", vm->code_sizes.translated);
    json_count(out, "table_bytes", vm->code_sizes.tables);
    json_print(out, "}");
    print_applications(out, threads->application_records);
    json_print(out, ",\n  \"threads\": [");
    bool first = true;
    for (const struct thread_record *record = threads->first_record; record; record = record->next)
        print_thread(out, record, &first);
    port_unlock(&threads->lock);
    json_print(out, "\n  ]\n}\n");
}
