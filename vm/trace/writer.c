/* Events as Chrome's trace-event JSON, one to a line so that a trace cut short can still be read.
 * Process 1 holds the threads, 2 their jobs, 3 the pauses and 4 the heap; spans on one track nest.
 */
#include "vm/runtime/text.h"
#include "vm/support/json.h"
#include "vm/trace/tracer.h"

#include <inttypes.h>

enum track { THREADS = 1, JOBS, COLLECTION, HEAP };

static void flush(struct tracer *tracer)
{
    const takt_config *config = &tracer->vm->config;
    if (tracer->text_length > 0 && !tracer->failed)
        tracer->failed = !config->trace(config->context, tracer->text, tracer->text_length);
    tracer->text_length = 0;
}

static void append(void *context, const char *text, size_t count)
{
    struct tracer *tracer = context;
    if (tracer->text_length + count > TEXT_BYTES)
        flush(tracer);
    memcpy(tracer->text + tracer->text_length, text, count);
    tracer->text_length += count;
}

static void name_track(const struct json *out, const char *what, enum track track, uint32_t thread,
                       const char *name)
{
    json_print(
        out,
        "{\"ph\": \"M\", \"name\": \"%s_name\", \"pid\": %d, \"tid\": %u, \"args\": {\"name\": ",
        what, track, thread);
    json_string(out, name, strlen(name));
    json_print(out, "}},\n");
}

/* Leaves the event's object open. */
static void open_event(const struct json *out, const struct trace_event *event, char phase,
                       enum track track, const char *category, const char *name)
{
    const struct tracer *tracer = out->context;
    json_print(out, "{\"ph\": \"%c\", \"cat\": \"%s\", \"name\": \"%s\", \"pid\": %d, \"tid\": %u",
               phase, category, name, track, event->thread);
    json_thousandths(out, "ts",
                     (phase == 'X' ? event->start : event->end) - tracer->vm->start_time);
    if (phase == 'X')
        json_thousandths(out, "dur", event->end - event->start);
}

static void write_marker(const struct json *out, const struct trace_event *event, enum track track,
                         const char *name)
{
    open_event(out, event, 'i', track, name, name);
    json_print(out, "},\n");
}

static void write_job(const struct json *out, const struct trace_event *event)
{
    const struct tracer *tracer = out->context;
    int64_t deadline = (int64_t)event->values[0];
    if (event->end > deadline)
        write_marker(out, event, JOBS, "miss");
    open_event(out, event, 'X', JOBS, "job", "job");
    json_print(out, ", \"args\": {\"missed\": %s", event->end > deadline ? "true" : "false");
    json_thousandths(out, "deadline_us", deadline - tracer->vm->start_time);
}

static void write_cycle(const struct json *out, const struct trace_event *event)
{
    int64_t allowed = (int64_t)event->values[2];
    open_event(out, event, 'X', HEAP, "cycle", "cycle");
    json_print(out, ", \"args\": {\"cause\": \"%s\", \"missed\": %s", event->text,
               allowed && event->end - event->start > allowed ? "true" : "false");
    json_count(out, "used_bytes", event->values[0]);
    json_count(out, "moved_bytes", event->values[1]);
    json_thousandths(out, "cycle_time_us", allowed);
}

static void write_tuning(const struct json *out, const struct trace_event *event)
{
    open_event(out, event, 'C', HEAP, "heap", "allocation rate");
    json_print(out, ", \"args\": {\"bytes_per_second\": %" PRIu64 "}},\n", event->values[0]);
    open_event(out, event, 'C', HEAP, "heap", "cycle time");
    json_print(out, ", \"args\": {\"cycle_us\": %" PRIu64, event->values[1] / 1000);
    json_count(out, "expected_work_us", event->values[2] / 1000);
}

static void write_allocation(const struct json *out, const struct trace_event *event)
{
    static const char *const names[] = {"allocation", "grant", "denial"};
    const char *name = names[event->kind - TRACE_ALLOCATION];
    const struct method *method = slot_pointer(event->values[1]);
    const struct symbol *file =
        method->owner->source_file ? method->owner->source_file : method->owner->name;
    open_event(out, event, 'i', THREADS, name, name);
    json_print(out, ", \"args\": {\"bytes\": %" PRIu64 ", \"site\": \"", event->values[0]);
    json_escape(out, file->text, file->length);
    json_print(out, ":%d\"", site_line(method, (uint32_t)event->values[2]));
}

static void write_event(const struct json *out, const struct trace_event *event)
{
    switch (event->kind) {
    case TRACE_THREAD_NAME:
        for (enum track track = THREADS; track <= COLLECTION; track++)
            name_track(out, "thread", track, event->thread, event->text);
        return;
    case TRACE_RUNNING:
        open_event(out, event, 'X', THREADS, "run", "running");
        break;
    case TRACE_WORK:
        open_event(out, event, 'X', COLLECTION, "gc", event->text);
        break;
    case TRACE_PAUSE:
        open_event(out, event, 'X', COLLECTION, "pause", event->text);
        break;
    case TRACE_JOB:
        write_job(out, event);
        break;
    case TRACE_CYCLE:
        write_cycle(out, event);
        break;
    case TRACE_MEMORY:
        open_event(out, event, 'C', HEAP, "heap", "memory");
        json_print(out, ", \"args\": {\"free_bytes\": %" PRIu64, event->values[0]);
        json_count(out, "noncritical_limit_bytes", event->values[1]);
        break;
    case TRACE_TUNING:
        write_tuning(out, event);
        break;
    default:
        write_allocation(out, event);
    }
    json_print(out, "%s},\n", event->kind >= TRACE_JOB ? "}" : "");
}

void writer_begin(struct tracer *tracer)
{
    static const char *const tracks[] = {"threads", "jobs", "collection", "heap"};
    static const char *const scheds[] = {"os", "fixed", "edf"};
    const struct json *out = &(struct json){append, tracer};
    const takt_config *config = &tracer->vm->config;
    bool implied = config->virtual_clock && config->sched == TAKT_SCHED_OS;
    json_print(out,
               "{\"otherData\": {\"takt_trace_format\": 1, \"clock\": \"%s\", \"sched\": \"%s\"",
               config->virtual_clock ? "virtual" : "real",
               scheds[implied ? TAKT_SCHED_FIXED : config->sched]);
    json_print(out, ", \"collector\": \"%s\", \"schedule\": \"%s\"",
               config->collector ? config->collector : takt_collector_name(0),
               config->schedule ? config->schedule : takt_schedule_name(0));
    json_count(out, "heap_bytes", config->heap_bytes);
    json_print(out, "},\n\"traceEvents\": [\n");
    for (enum track track = THREADS; track <= HEAP; track++)
        name_track(out, "process", track, 0, tracks[track - THREADS]);
}

void writer_drain(struct tracer *tracer)
{
    const struct json *out = &(struct json){append, tracer};
    port_lock(&tracer->writing);
    for (uint64_t next = tracer->written;
         !tracer->finished && tracer->ring[next % RING_EVENTS].filled == next + 1;
         tracer->written = ++next)
        write_event(out, &tracer->ring[next % RING_EVENTS].event);
    flush(tracer);
    port_unlock(&tracer->writing);
}

void writer_end(struct tracer *tracer)
{
    const struct json *out = &(struct json){append, tracer};
    int64_t end = tracer->vm->threads.final_time;
    port_lock(&tracer->writing);
    open_event(out, &(struct trace_event){.end = end}, 'i', HEAP, "end", "end");
    json_print(out, ", \"args\": {\"events_lost\": %" PRIu64 "}}\n]}\n", (uint64_t)tracer->lost);
    flush(tracer);
    tracer->finished = true;
    port_unlock(&tracer->writing);
}
