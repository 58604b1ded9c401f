/* The statistics, as JSON. */
#include "vm/thread/lifecycle.h"
#include "vm/thread/wait.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

struct output {
    void (*write)(void *context, const char *text, size_t count);
    void *context;
};

PRINTF_LIKE(2, 3) static void print(const struct output *out, const char *format, ...)
{
    char text[256];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    out->write(out->context, text, strlen(text));
}

static void print_string(const struct output *out, const char *text)
{
    print(out, "\"");
    for (; *text; text++) {
        if (*text == '"' || *text == '\\')
            print(out, "\\%c", *text);
        else if ((uint8_t)*text < ' ')
            print(out, "\\u%04x", (uint32_t)*text);
        else
            out->write(out->context, text, 1);
    }
    print(out, "\"");
}

/* Three decimals, written by hand so that the host's locale cannot turn the point into a comma. */
static void print_thousandths(const struct output *out, const char *key, int64_t value)
{
    print(out, ", \"%s\": %" PRId64 ".%03" PRId64, key, value / 1000, value % 1000);
}

static void print_count(const struct output *out, const char *key, uint64_t value)
{
    print(out, ", \"%s\": %" PRIu64, key, value);
}

static void print_thread(const struct output *out, const struct thread_record *record, bool *first)
{
    int64_t lost = record->worst_window < GC_MMU_WINDOW ? record->worst_window : GC_MMU_WINDOW;
    print(out, "%s\n    {\"name\": ", *first ? "" : ",");
    *first = false;
    print_string(out, record->name);
    print_thousandths(out, "mmu", (GC_MMU_WINDOW - lost) * 1000 / GC_MMU_WINDOW);
    print_count(out, "mmu_window_us", GC_MMU_WINDOW / 1000);
    print_thousandths(out, "max_pause_us", record->longest_pause);
    print_thousandths(out, "total_pause_us", record->total_pause);
    print_count(out, "pauses", record->pause_count);
    print_count(out, "deadline_misses", record->deadline_misses);
    print(out, "}");
}

static void print_threads(const struct output *out, struct threads *threads)
{
    bool first = true;
    port_lock(&threads->lock);
    for (uint32_t id = 0; id < threads->capacity; id++) {
        const struct thread *thread = threads->table[id];
        if (!thread || !thread->name[0])
            continue;
        struct thread_record record = {0};
        memcpy(record.name, thread->name, sizeof record.name);
        thread_record_add(&record, thread);
        print_thread(out, &record, &first);
    }
    for (const struct thread_record *record = threads->records; record; record = record->next)
        print_thread(out, record, &first);
    port_unlock(&threads->lock);
}

void takt_write_stats(takt_vm *vm, void (*write)(void *context, const char *text, size_t count),
                      void *context)
{
    const struct output *out = &(struct output){write, context};
    struct gc_stats gc;
    gc_read_stats(vm->heap, &gc);
    print(out, "{\n  \"format\": 1");
    print_thousandths(out, "elapsed_us", clock_now(vm) - vm->start_time);
    print(out, ",\n  \"heap\": {\"size_bytes\": %" PRIu64, gc.heap_bytes);
    print_count(out, "free_bytes", gc.free_bytes);
    print_count(out, "allocated_bytes", gc.allocated_bytes);
    print(out, "},\n  \"gc\": {\"cycles\": %" PRIu64, gc.cycles);
    print_count(out, "panics", gc.panics);
    print_count(out, "deadline_misses", gc.deadline_misses);
    print_count(out, "moved_bytes", gc.moved_bytes);
    print_count(out, "cancelled_moves", gc.cancelled_moves);
    print_thousandths(out, "work_us", gc.work_time);
    print_thousandths(out, "cycle_time_us", gc.cycle_time);
    print(out, "},\n  \"noncritical\": {\"granted\": %" PRIu64, gc.granted);
    print_count(out, "denied", gc.denied);
    print_count(out, "reserve_bytes", gc.reserve_bytes);
    print(out, "},\n  \"threads\": [");
    print_threads(out, &vm->threads);
    print(out, "\n  ]\n}\n");
}
