#include "tools/takt-report/trace_file.h"

#include "vm/support/fault.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { NEWEST_FORMAT = 1 };

struct reading {
    struct trace_file *trace;
    event_visitor *visit;
    void *context;
    struct run_settings settings;
    double stats_cycles; /* Only a statistics file has this at its top. */

    char category[SCAN_TEXT_BYTES];
    struct event event;
    struct run_stats stats;
};

#define MEMBER(owner, name, kind, field)                                                           \
    {                                                                                              \
        .key = (name), .type = MEMBER_##kind, .offset = offsetof(struct owner, field)              \
    }
#define THREAD_NUMBER(field) MEMBER(thread_stats, #field, NUMBER, field)
#define EVENT_NUMBER(field) MEMBER(reading, #field, NUMBER, event.numbers.field)
#define SETTING(kind, field) MEMBER(reading, #field, kind, settings.field)

static const struct member thread_members[] = {
    THREAD_NUMBER(tid),
    THREAD_NUMBER(mmu),
    THREAD_NUMBER(mmu_window_us),
    THREAD_NUMBER(max_pause_us),
    THREAD_NUMBER(jobs),
    THREAD_NUMBER(deadline_misses),
    {0},
};

static void read_thread_stats(struct scanner *in, void *target)
{
    struct run_stats *stats = target;
    struct thread_stats thread = {0};
    scan_object(in, thread_members, &thread);
    if (stats->thread_count < MOST_THREADS)
        stats->threads[stats->thread_count++] = thread;
}

static const struct member gc_members[] = {
    MEMBER(run_stats, "cycles", NUMBER, cycles),
    MEMBER(run_stats, "panics", NUMBER, panics),
    MEMBER(run_stats, "deadline_misses", NUMBER, late_cycles),
    {0},
};

static const struct member noncritical_members[] = {
    MEMBER(run_stats, "granted", NUMBER, granted),
    MEMBER(run_stats, "denied", NUMBER, denied),
    {0},
};

static const struct member stats_members[] = {
    MEMBER(run_stats, "format", NUMBER, format),
    MEMBER(run_stats, "uncaught_exceptions", NUMBER, uncaught_exceptions),
    {.key = "gc", .type = MEMBER_OBJECT, .members = gc_members},
    {.key = "noncritical", .type = MEMBER_OBJECT, .members = noncritical_members},
    {.key = "threads", .type = MEMBER_ARRAY, .element = read_thread_stats},
    {0},
};

static const struct member argument_members[] = {
    EVENT_NUMBER(bytes),
    MEMBER(reading, "site", TEXT, event.text),
    MEMBER(reading, "name", TEXT, event.text),
    MEMBER(reading, "cause", TEXT, event.text),
    MEMBER(reading, "missed", FLAG, event.missed),
    MEMBER(reading, "other_heap", FLAG, event.other_heap),
    MEMBER(reading, "collector", FLAG, event.collector),
    MEMBER(reading, "noncritical_limit_bytes", NUMBER, event.numbers.limit_bytes),
    EVENT_NUMBER(deadline_us),
    EVENT_NUMBER(priority),
    EVENT_NUMBER(owner),
    EVENT_NUMBER(used_bytes),
    EVENT_NUMBER(free_bytes),
    EVENT_NUMBER(bytes_per_second),
    EVENT_NUMBER(cycle_us),
    EVENT_NUMBER(expected_work_us),
    EVENT_NUMBER(left_us),
    EVENT_NUMBER(events_lost),
    {.key = "stats",
     .type = MEMBER_OBJECT,
     .offset = offsetof(struct reading, stats),
     .members = stats_members},
    {0},
};

static const struct member event_members[] = {
    MEMBER(reading, "cat", TEXT, category),
    MEMBER(reading, "name", TEXT, event.name),
    EVENT_NUMBER(ts),
    EVENT_NUMBER(tid),
    EVENT_NUMBER(dur),
    {.key = "args", .type = MEMBER_OBJECT, .members = argument_members},
    {0},
};

/* False for an event that the report has no use for. */
static bool classify(const char *category, struct event *event)
{
    static const struct {
        const char *category, *name; /* Any name will do if it is NULL. */
        enum event_kind kind;
    } kinds[] = {
        {"run", NULL, EVENT_RUN},
        {"gc", NULL, EVENT_WORK},
        {"grant", NULL, EVENT_GRANT},
        {"denial", NULL, EVENT_DENIAL},
        {"allocation", NULL, EVENT_ALLOCATION},
        {"heap", "memory", EVENT_MEMORY},
        {"heap", "allocation rate", EVENT_RATE},
        {"heap", "cycle time", EVENT_CYCLE_TIME},
        {"pause", NULL, EVENT_PAUSE},
        {"wait", NULL, EVENT_WAIT},
        {"job", NULL, EVENT_JOB},
        {"overdue", NULL, EVENT_OVERDUE},
        {"cycle", NULL, EVENT_CYCLE},
        {"server", NULL, EVENT_CAPACITY},
        {"exhaustion", NULL, EVENT_OUT_OF_MEMORY},
        {"", "thread_name", EVENT_THREAD_NAME},
        {"end", NULL, EVENT_END},
    };
    for (size_t i = 0; i < sizeof kinds / sizeof kinds[0]; i++) {
        if (kinds[i].category[0] == category[0] && strcmp(kinds[i].category, category) == 0 &&
            (!kinds[i].name || strcmp(kinds[i].name, event->name) == 0)) {
            event->kind = kinds[i].kind;
            return true;
        }
    }
    return false;
}

/* A first release may lie before the VM's start, so a time may be negative. */
static int64_t nanoseconds(double microseconds)
{
    return llround(fmin(fmax(microseconds * 1000, 0), (double)LATEST_TIME));
}

static bool is_plausible(const struct event_numbers *numbers)
{
    const double longest_us = (double)LATEST_TIME / 1000;
    const double amounts[] = {
        numbers->tid,         numbers->bytes,      numbers->priority,
        numbers->owner,       numbers->used_bytes, numbers->free_bytes,
        numbers->limit_bytes, numbers->cycle_us,   numbers->bytes_per_second,
        numbers->events_lost, numbers->dur,        numbers->expected_work_us,
    };
    for (size_t i = 0; i < sizeof amounts / sizeof amounts[0]; i++)
        if (amounts[i] < 0 || amounts[i] > (double)LATEST_TIME)
            return false;
    return fabs(numbers->ts) + numbers->dur <= longest_us;
}

static void read_event(struct scanner *in, void *target)
{
    struct reading *reading = target;
    struct trace_file *trace = reading->trace;
    struct event *event = &reading->event;
    reading->category[0] = event->name[0] = event->text[0] = '\0';
    event->missed = event->collector = event->other_heap = false;
    event->numbers = (struct event_numbers){0};
    scan_object(in, event_members, reading);
    if (in->state != SCAN_GOOD)
        return;
    trace->event_count++;
    if (!classify(reading->category, event))
        return;
    if (!is_plausible(&event->numbers)) {
        trace->unusable_count++;
        return;
    }
    event->start = nanoseconds(event->numbers.ts);
    event->end = nanoseconds(event->numbers.ts + event->numbers.dur);
    /* A server that has overrun is in debt, but has no less than nothing left. */
    event->numbers.left_us = (double)nanoseconds(event->numbers.left_us) / 1000;
    event->deadline = nanoseconds(event->numbers.deadline_us);
    trace->has_end |= event->kind == EVENT_END;
    reading->visit(reading->context, event);
}

static const struct member setting_members[] = {
    MEMBER(reading, "takt_trace_format", NUMBER, settings.format),
    SETTING(TEXT, clock),
    SETTING(TEXT, sched),
    SETTING(TEXT, collector),
    SETTING(TEXT, schedule),
    SETTING(NUMBER, heap_bytes),
    SETTING(NUMBER, cpus),
    SETTING(NUMBER, gc_priority),
    SETTING(NUMBER, gc_cycle_us),
    SETTING(NUMBER, reserve_bytes),
    SETTING(NUMBER, mmu),
    SETTING(NUMBER, mmu_window_us),
    SETTING(FLAG, deny),
    SETTING(FLAG, declared_cycle),
    {0},
};

static const struct member stats_file_members[] = {
    MEMBER(reading, "cycles", NUMBER, stats_cycles),
    {0},
};

static const struct member file_members[] = {
    {.key = "otherData", .type = MEMBER_OBJECT, .members = setting_members},
    {.key = "traceEvents", .type = MEMBER_ARRAY, .element = read_event},
    {.key = "gc", .type = MEMBER_OBJECT, .members = stats_file_members},
    {0},
};

PRINTF_LIKE(2, 3) static bool set_problem(struct trace_file *trace, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(trace->problem, sizeof trace->problem, format, arguments);
    va_end(arguments);
    return false;
}

/* A byte-order mark, or a brace beside a zero. Reading ends there, so the buffer still has it. */
static bool looks_wide(const struct scanner *in, int32_t first_byte)
{
    bool has_start = in->bytes_read > 1 && in->bytes_read <= SCAN_BUFFER_BYTES;
    return first_byte == 0xff || first_byte == 0xfe ||
           (has_start && (memcmp(in->buffer, "{\0", 2) == 0 || memcmp(in->buffer, "\0{", 2) == 0));
}

static const char *why_no_trace(const struct reading *reading, int32_t first_byte)
{
    const struct scanner *in = &reading->trace->scanner;
    if (first_byte == SCAN_END)
        return in->state == SCAN_MALFORMED ? "its gzip data is damaged" : "it is empty";
    if (looks_wide(in, first_byte))
        return "it is not UTF-8, and may have been saved as UTF-16";
    if (!isnan(reading->stats_cycles))
        return "it holds the statistics of --stats";
    if (first_byte != '{')
        return "it is not a JSON object";
    if (in->state == SCAN_GOOD)
        return "it has no otherData.takt_trace_format";
    return in->state == SCAN_CUT_SHORT ? "it ends before any header" : "it is not valid JSON";
}

static void describe_ending(struct trace_file *trace)
{
    struct scanner *in = &trace->scanner;
    if (in->state == SCAN_MALFORMED)
        set_problem(trace, "the trace is damaged at line %" PRIu64 "; the report ends there",
                    in->line);
    else if (!trace->has_end)
        set_problem(trace, "the trace is cut short, as when the VM is killed; the report covers "
                           "what was written");
    else if (scan_peek(in) != SCAN_END)
        set_problem(trace, "more follows the trace, from line %" PRIu64 "; the report ignores it",
                    in->line);
}

bool trace_file_read(struct trace_file *trace, event_visitor *visit, void *context)
{
    struct reading reading = {
        .trace = trace,
        .visit = visit,
        .context = context,
        .settings = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN},
        .stats_cycles = NAN,
    };
    struct scanner *in = &trace->scanner;
    trace->event_count = trace->unusable_count = 0;
    scan_begin(in, trace->file, trace->byte_limit);
    int32_t first_byte = scan_peek(in);
    scan_object(in, file_members, &reading);
    if (in->read_error)
        return set_problem(trace, "%s", strerror(in->read_error));
    if (isnan(reading.settings.format))
        return set_problem(trace, "not a trace of takt: %s. Record one with takt --trace=FILE",
                           why_no_trace(&reading, first_byte));
    if (reading.settings.format > NEWEST_FORMAT)
        return set_problem(trace, "the trace has format %g, which needs a newer takt-report",
                           reading.settings.format);
    trace->settings = reading.settings;
    trace->stats = reading.stats;
    if (!trace->has_end)
        trace->stats.format = trace->stats.thread_count = 0;
    if (trace->byte_limit == UINT64_MAX)
        describe_ending(trace);
    trace->byte_limit = in->bytes_read;
    return true;
}

/* A pipe can be read only once. Returns a descriptor of the copy, or -1. */
static int copy_to_temporary(int source)
{
    FILE *copy = tmpfile();
    if (!copy)
        return -1;
    char block[SCAN_BUFFER_BYTES];
    ssize_t count;
    while ((count = read(source, block, sizeof block)) > 0)
        if (fwrite(block, 1, (size_t)count, copy) != (size_t)count)
            break;
    int descriptor = count == 0 && fseek(copy, 0, SEEK_SET) == 0 ? dup(fileno(copy)) : -1;
    int32_t cause = errno;
    fclose(copy);
    errno = cause;
    return descriptor;
}

bool trace_file_open(struct trace_file *trace, int descriptor)
{
    trace->byte_limit = UINT64_MAX;
    if (lseek(descriptor, 0, SEEK_CUR) < 0) {
        int stream = descriptor;
        descriptor = copy_to_temporary(stream);
        if (descriptor < 0)
            set_problem(trace, "cannot copy it to a temporary file: %s", strerror(errno));
        close(stream);
        if (descriptor < 0)
            return false;
    }
    trace->file = gzdopen(descriptor, "rb");
    if (trace->file)
        return true;
    close(descriptor);
    return set_problem(trace, "out of memory");
}

void trace_file_close(struct trace_file *trace)
{
    if (trace->file)
        gzclose(trace->file);
    trace->file = NULL;
}
