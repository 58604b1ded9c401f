/* Events as Chrome's trace-event JSON, one to a line so that a trace cut short can still be read.
 * Process 1 holds the threads, 2 their jobs, 3 the pauses, 4 the heap and 5 the waits; spans on
 * one track nest. */
#include "vm/dispatch/task.h"
#include "vm/runtime/text.h"
#include "vm/support/json.h"
#include "vm/trace/tracer.h"

#include <inttypes.h>

enum track { THREADS = 1, JOBS, COLLECTION, HEAP, WAITS };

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

static void append_in_one_line(void *context, const char *text, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (text[i] != '\n')
            append(context, text + i, 1);
}

static void name_track(const struct json *out, const char *what, enum track track, uint32_t thread,
                       const char *name, bool is_collector)
{
    json_print(
        out,
        "{\"ph\": \"M\", \"name\": \"%s_name\", \"pid\": %d, \"tid\": %u, \"args\": {\"name\": ",
        what, track, thread);
    json_string(out, name, strlen(name));
    json_print(out, "%s}},\n", is_collector ? ", \"collector\": true" : "");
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
    if (deadline != NO_DEADLINE)
        json_thousandths(out, "deadline_us", deadline - tracer->vm->start_time);
    json_count(out, "priority", event->values[1]);
}

static void write_overdue(const struct json *out, const struct trace_event *event)
{
    const struct tracer *tracer = out->context;
    open_event(out, event, 'i', JOBS, "overdue", "overdue");
    json_print(out, ", \"args\": {\"missed\": true");
    json_thousandths(out, "deadline_us", (int64_t)event->values[0] - tracer->vm->start_time);
}

/* The name is the user's text, so open_event will not do. */
static void write_capacity(const struct json *out, const struct trace_event *event)
{
    const struct tracer *tracer = out->context;
    json_print(out, "{\"ph\": \"C\", \"cat\": \"server\", \"name\": \"capacity of ");
    json_escape(out, event->text, strlen(event->text));
    json_print(out, "\", \"pid\": %d, \"tid\": 0", JOBS);
    json_thousandths(out, "ts", event->end - tracer->vm->start_time);
    json_print(out, ", \"args\": {\"left_us\": %" PRId64, (int64_t)event->values[0] / 1000);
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
    static const char *const names[] = {"exhaustion", "allocation", "grant", "denial"};
    const char *name = names[event->kind - TRACE_EXHAUSTION];
    const struct method *method = slot_pointer(event->values[1]);
    const struct symbol *file =
        method->owner->source_file ? method->owner->source_file : method->owner->name;
    open_event(out, event, 'i', THREADS, name, name);
    json_print(out, ", \"args\": {\"bytes\": %" PRIu64 ", \"site\": \"", event->values[0]);
    json_escape(out, file->text, file->length);
    json_print(out, ":%d\"", site_line(method, (uint32_t)event->values[2]));
    if (event->text)
        json_print(out, ", \"%s\": true", event->text);
}

static void write_event(const struct json *out, const struct trace_event *event)
{
    switch (event->kind) {
    case TRACE_THREAD_NAME:
        for (enum track track = THREADS; track <= WAITS; track++)
            if (track != HEAP)
                name_track(out, "thread", track, event->thread, event->text, event->values[0]);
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
    case TRACE_OVERDUE:
        write_overdue(out, event);
        break;
    case TRACE_WAIT:
        open_event(out, event, 'X', WAITS, "wait", event->text);
        json_print(out, ", \"args\": {\"owner\": %" PRIu64, event->values[0]);
        break;
    case TRACE_CAPACITY:
        write_capacity(out, event);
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

/* The options that advice on a run must know. */
static void write_options(const struct json *out, const takt_config *config)
{
    json_count(out, "heap_bytes", config->heap_bytes);
    json_count(out, "cpus", config->cpus);
    json_count(out, "gc_priority", (uint64_t)config->gc_priority);
    if (config->gc_cycle_ns == TAKT_CYCLE_DECLARED)
        json_print(out, ", \"declared_cycle\": true");
    else if (config->gc_cycle_ns)
        json_thousandths(out, "gc_cycle_us", (int64_t)config->gc_cycle_ns);
    if (config->reserve_bytes != TAKT_RESERVE_AUTO)
        json_count(out, "reserve_bytes", config->reserve_bytes);
    json_thousandths(out, "mmu", (int64_t)(config->mmu * 1000 + 0.5));
    json_thousandths(out, "mmu_window_us", (int64_t)config->mmu_window_ns);
    if (config->deny != TAKT_DENY_NONE)
        json_print(out, ", \"deny\": true");
}

void writer_begin(struct tracer *tracer)
{
    static const char *const tracks[] = {"threads", "jobs", "collection", "heap", "waits"};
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
    write_options(out, config);
    json_print(out, "},\n\"traceEvents\": [\n");
    for (enum track track = THREADS; track <= WAITS; track++)
        name_track(out, "process", track, 0, tracks[track - THREADS], false);
}

void writer_drain(struct tracer *tracer)
{
    const struct json *out = &(struct json){append, tracer};
    port_lock(&tracer->writing);
    for (uint64_t next = tracer->written;
         !tracer->finished && tracer->ring[next % RING_EVENTS].filled == next + 1;
         tracer->written = ++next)
        write_event(out, &tracer->ring[next % RING_EVENTS].event);
    if (!tracer->finished)
        flush(tracer);
    port_unlock(&tracer->writing);
}

/* The statistics take threads.lock, which comes before `writing`. Once the tracer is finished, no
 * other thread touches its text. */
void writer_end(struct tracer *tracer)
{
    const struct json *out = &(struct json){append, tracer};
    int64_t end = tracer->vm->threads.final_time;
    port_lock(&tracer->writing);
    tracer->finished = true;
    port_unlock(&tracer->writing);
    open_event(out, &(struct trace_event){.end = end}, 'i', HEAP, "end", "end");
    json_print(out,
               ", \"args\": {\"events_lost\": %" PRIu64 ", \"stats\": ", (uint64_t)tracer->lost);
    takt_write_stats(tracer->vm, append_in_one_line, tracer);
    json_print(out, "}}\n]}\n");
    flush(tracer);
}
