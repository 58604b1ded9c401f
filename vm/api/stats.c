/* The statistics, as JSON. */
#include "vm/dispatch/dispatch.h"
#include "vm/support/json.h"
#include "vm/thread/records.h"
#include "vm/trace/trace.h"

#include <inttypes.h>

static void print_thread(const struct json *out, const struct thread_record *record, bool *first)
{
    int64_t lost = record->worst_window < GC_MMU_WINDOW ? record->worst_window : GC_MMU_WINDOW;
    json_print(out, "%s\n    {\"name\": ", *first ? "" : ",");
    *first = false;
    json_string(out, record->name, record->name_length);
    json_thousandths(out, "mmu", (GC_MMU_WINDOW - lost) * 1000 / GC_MMU_WINDOW);
    json_count(out, "mmu_window_us", GC_MMU_WINDOW / 1000);
    json_thousandths(out, "max_pause_us", record->longest_pause);
    json_thousandths(out, "total_pause_us", record->total_pause);
    json_count(out, "pauses", record->pause_count);
    json_count(out, "jobs", record->jobs);
    json_count(out, "deadline_misses", record->deadline_misses);
    json_print(out, "}");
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
    json_print(out, "},\n  \"gc\": {\"cycles\": %" PRIu64, gc.cycles);
    json_count(out, "panics", gc.panics);
    json_count(out, "deadline_misses", gc.deadline_misses);
    json_count(out, "moved_bytes", gc.moved_bytes);
    json_count(out, "cancelled_moves", gc.cancelled_moves);
    json_thousandths(out, "work_us", gc.work_time);
    json_thousandths(out, "cycle_time_us", gc.cycle_time);
    json_print(out, "},\n  \"noncritical\": {\"granted\": %" PRIu64, gc.granted);
    json_count(out, "denied", gc.denied);
    json_count(out, "reserve_bytes", gc.reserve_bytes);
    json_print(out, "},\n  \"threads\": [");
    bool first = true;
    for (const struct thread_record *record = threads->first_record; record; record = record->next)
        print_thread(out, record, &first);
    port_unlock(&threads->lock);
    json_print(out, "\n  ]\n}\n");
}
