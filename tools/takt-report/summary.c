/* The first reading of a trace counts, and finds the misses. The second fills the timeline, which
 * by then knows where to keep detail, and explains the misses. */
#include "tools/takt-report/summary.h"

#include "tools/takt-report/allocate.h"

#include <inttypes.h>
#include <string.h>

/* A moment in focus takes this part of the run. */
enum { FOCUS_PARTS = 1024 };
/* The thread that opens the VM comes first, and has no name. */
enum { BOOT_TID = 1 };

struct summary *summary_create(const char *title)
{
    struct summary *summary = allocate(1, sizeof *summary);
    summary->title = title;
    summary->threads = allocate(MOST_THREADS, sizeof *summary->threads);
    summary->sites = allocate(MOST_SITES, sizeof *summary->sites);
    names_create(&summary->labels, MOST_LABELS, "other");
    names_number(&summary->labels, "");
    names_create(&summary->site_names, MOST_SITES, "(other sites)");
    misses_create(&summary->misses);
    timeline_create(&summary->timeline);
    return summary;
}

void summary_destroy(struct summary *summary)
{
    timeline_destroy(&summary->timeline);
    misses_destroy(&summary->misses);
    names_destroy(&summary->site_names);
    names_destroy(&summary->labels);
    free(summary->sites);
    free(summary->threads);
    free(summary);
}

static uint16_t thread_index(struct summary *summary, double number)
{
    uint64_t tid = (uint64_t)number;
    uint64_t slot = tid % THREAD_SLOTS;
    for (; summary->thread_slots[slot]; slot = (slot + 1) % THREAD_SLOTS)
        if (summary->threads[summary->thread_slots[slot] - 1].tid == tid)
            return summary->thread_slots[slot] - 1;
    if (summary->thread_count == MOST_THREADS)
        return MOST_THREADS - 1;
    struct thread_tally *thread = &summary->threads[summary->thread_count++];
    if (summary->thread_count < MOST_THREADS) {
        tally_create(thread, tid);
        if (tid == BOOT_TID)
            snprintf(thread->name, sizeof thread->name, "(start-up)");
        else
            snprintf(thread->name, sizeof thread->name, "thread %" PRIu64, tid);
        summary->thread_slots[slot] = (uint16_t)summary->thread_count;
    } else {
        tally_create(thread, 0);
        snprintf(thread->name, sizeof thread->name, "(other threads)");
    }
    return (uint16_t)(summary->thread_count - 1);
}

static void name_thread(struct summary *summary, struct thread_tally *thread,
                        const struct event *event)
{
    memcpy(thread->name, event->text, strlen(event->text) + 1);
    /* In a trace that does not mark them, the collector's threads are known by their names. */
    summary->marks_collectors |= event->collector;
    bool named_so = strcmp(thread->name, "GC") == 0 || strcmp(thread->name, "GC background") == 0;
    thread->is_collector = summary->marks_collectors ? event->collector : named_so;
}

/* The trace has no release for a job that never ended, so it is taken to be like the last. */
static int64_t release_of(const struct thread_tally *thread, const struct event *event)
{
    if (event->kind == EVENT_JOB)
        return event->start;
    return thread->responses.count ? later(event->deadline - thread->relative_deadline, 0)
                                   : earlier(thread->first_seen, event->deadline);
}

static int64_t missed_deadline(const struct event *event)
{
    return earlier(event->deadline, event->end);
}

static void note_miss(struct summary *summary, uint16_t index, const struct event *event)
{
    struct thread_tally *thread = &summary->threads[index];
    int64_t release = earlier(release_of(thread, event), missed_deadline(event));
    thread->misses++;
    misses_add(&summary->misses,
               &(struct miss){
                   .thread = index,
                   .unfinished = event->kind == EVENT_OVERDUE,
                   .release = release,
                   .deadline = missed_deadline(event),
                   .end = event->end,
                   .begin = earlier(later(release, thread->last_job_end), event->end),
               });
}

static void count_allocation(struct summary *summary, struct thread_tally *thread,
                             const struct event *event)
{
    if (event->other_heap)
        return;
    uint32_t number = names_number(&summary->site_names, event->text);
    struct site *site = &summary->sites[number];
    site->name = summary->site_names.texts[number];
    double bytes = event->numbers.bytes;
    if (event->kind == EVENT_ALLOCATION) {
        site->critical_bytes += bytes;
        thread->bytes_in_job += bytes;
    } else if (event->kind == EVENT_GRANT) {
        site->granted_bytes += bytes;
        site->grants++;
        summary->grants++;
    } else if (event->kind == EVENT_DENIAL) {
        site->denied_bytes += bytes;
        site->denials++;
        summary->denials++;
    } else {
        site->failures++;
        summary->failures++;
    }
}

static void count_thread_event(struct summary *summary, const struct event *event)
{
    uint16_t index = thread_index(summary, event->numbers.tid);
    struct thread_tally *thread = &summary->threads[index];
    if (event->kind != EVENT_THREAD_NAME)
        thread->first_seen = earlier(thread->first_seen, event->start);
    switch (event->kind) {
    case EVENT_THREAD_NAME:
        if (index < MOST_THREADS - 1)
            name_thread(summary, thread, event);
        break;
    case EVENT_RUN:
        thread->run_time += (double)(event->end - event->start);
        break;
    case EVENT_WORK:
        thread->work_time += (double)(event->end - event->start);
        break;
    case EVENT_PAUSE:
        tally_pause(thread, event->start, event->end);
        summary->panics += strcmp(event->name, "panic") == 0;
        break;
    case EVENT_JOB:
        if (event->missed && !thread->is_collector) /* Its misses count as late cycles. */
            note_miss(summary, index, event);
        tally_job(thread, event);
        break;
    case EVENT_OVERDUE:
        note_miss(summary, index, event);
        break;
    case EVENT_WAIT:
        break;
    default:
        count_allocation(summary, thread, event);
    }
}

static void count_event(void *context, const struct event *event)
{
    struct summary *summary = context;
    summary->duration = later(summary->duration, event->end);
    switch (event->kind) {
    case EVENT_CYCLE:
        summary->cycles++;
        summary->late_cycles += event->missed;
        break;
    case EVENT_END:
        summary->events_lost = (uint64_t)event->numbers.events_lost;
        break;
    case EVENT_MEMORY:
    case EVENT_RATE:
    case EVENT_CYCLE_TIME:
    case EVENT_CAPACITY:
        break;
    default:
        count_thread_event(summary, event);
    }
}

static void place_span(struct summary *summary, struct series series, int64_t start, int64_t end)
{
    timeline_add(&summary->timeline, series, start, end, (double)(end - start));
}

static void place_value(struct summary *summary, enum series_kind kind, const struct event *event,
                        double value)
{
    timeline_add(&summary->timeline, (struct series){NO_THREAD, (uint8_t)kind, 0}, event->end,
                 event->end, value);
}

static struct series thread_series(struct summary *summary, enum series_kind kind,
                                   const struct event *event, const char *label)
{
    return (struct series){thread_index(summary, event->numbers.tid), (uint8_t)kind,
                           (uint8_t)names_number(&summary->labels, label)};
}

static void place_activity(struct summary *summary, enum series_kind kind,
                           const struct event *event)
{
    struct series series =
        thread_series(summary, kind, event, kind == SERIES_RUN ? "" : event->name);
    place_span(summary, series, event->start, event->end);
    if (kind == SERIES_WORK)
        return;
    double owner = event->numbers.owner;
    misses_overlay(&summary->misses, series, owner > 0 ? thread_index(summary, owner) : NO_THREAD,
                   event->start, event->end);
}

static void place_job(struct summary *summary, const struct event *event)
{
    if (event->kind == EVENT_JOB)
        place_span(summary, thread_series(summary, SERIES_JOB, event, ""), event->start,
                   event->end);
    if (event->missed || event->kind == EVENT_OVERDUE)
        place_span(summary, thread_series(summary, SERIES_LATE, event, ""), missed_deadline(event),
                   event->end);
}

static void place_cycle(struct summary *summary, const struct event *event)
{
    struct series series = {NO_THREAD, event->missed ? SERIES_LATE_CYCLE : SERIES_CYCLE,
                            (uint8_t)names_number(&summary->labels, event->text)};
    place_span(summary, series, event->start, event->end);
    place_value(summary, SERIES_USED, event, event->numbers.used_bytes);
}

static void place_capacity(struct summary *summary, const struct event *event)
{
    struct series series = {NO_THREAD, SERIES_CAPACITY,
                            (uint8_t)names_number(&summary->labels, event->name)};
    timeline_add(&summary->timeline, series, event->end, event->end, event->numbers.left_us * 1000);
}

static void place_event(void *context, const struct event *event)
{
    static const enum series_kind series_of[] = {
        [EVENT_RUN] = SERIES_RUN,
        [EVENT_WORK] = SERIES_WORK,
        [EVENT_PAUSE] = SERIES_PAUSE,
        [EVENT_WAIT] = SERIES_WAIT,
        [EVENT_ALLOCATION] = SERIES_ALLOCATION,
        [EVENT_GRANT] = SERIES_GRANT,
        [EVENT_DENIAL] = SERIES_DENIAL,
        [EVENT_OUT_OF_MEMORY] = SERIES_OUT_OF_MEMORY,
    };
    struct summary *summary = context;
    const struct event_numbers *numbers = &event->numbers;
    switch (event->kind) {
    case EVENT_RUN:
    case EVENT_WORK:
    case EVENT_PAUSE:
    case EVENT_WAIT:
        place_activity(summary, series_of[event->kind], event);
        break;
    case EVENT_JOB:
    case EVENT_OVERDUE:
        place_job(summary, event);
        break;
    case EVENT_CYCLE:
        place_cycle(summary, event);
        break;
    case EVENT_MEMORY:
        place_value(summary, SERIES_FREE, event, numbers->free_bytes);
        place_value(summary, SERIES_LIMIT, event, numbers->limit_bytes);
        break;
    case EVENT_RATE:
        place_value(summary, SERIES_RATE, event, numbers->bytes_per_second);
        break;
    case EVENT_CYCLE_TIME:
        place_value(summary, SERIES_CYCLE_TIME, event, numbers->cycle_us * 1000);
        place_value(summary, SERIES_EXPECTED_WORK, event, numbers->expected_work_us * 1000);
        break;
    case EVENT_CAPACITY:
        place_capacity(summary, event);
        break;
    case EVENT_ALLOCATION:
    case EVENT_GRANT:
    case EVENT_DENIAL:
    case EVENT_OUT_OF_MEMORY:
        if (!event->other_heap)
            place_value(summary, series_of[event->kind], event, numbers->bytes);
        break;
    case EVENT_THREAD_NAME:
    case EVENT_END:
        break;
    }
}

static void choose_focus(struct summary *summary)
{
    int64_t reach = summary->duration / FOCUS_PARTS;
    const struct durations *worst = &summary->threads[0].pauses;
    for (uint32_t i = 0; i < summary->thread_count; i++)
        if (summary->threads[i].pauses.longest > worst->longest)
            worst = &summary->threads[i].pauses;
    timeline_focus(&summary->timeline, worst->longest_at - reach / 4, worst->longest_at + reach);
    misses_index(&summary->misses, &summary->timeline, reach);
}

static void gather_warnings(struct summary *summary)
{
    const struct trace_file *trace = &summary->trace;
    if (trace->problem[0])
        memcpy(summary->warnings[summary->warning_count++], trace->problem, PROBLEM_BYTES);
    if (summary->events_lost)
        snprintf(summary->warnings[summary->warning_count++], PROBLEM_BYTES,
                 "events that came too fast to be recorded: %" PRIu64 "; the plots and lists %s",
                 summary->events_lost,
                 trace->stats.format > 0 ? "lack them, but the verdict's counts are whole"
                                         : "lack them, and so do the verdict's counts");
    if (trace->unusable_count)
        snprintf(summary->warnings[summary->warning_count++], PROBLEM_BYTES,
                 "events left out because their numbers are impossible: %" PRIu64,
                 trace->unusable_count);
}

bool summary_read(struct summary *summary, int descriptor)
{
    struct trace_file *trace = &summary->trace;
    bool good = trace_file_open(trace, descriptor) && trace_file_read(trace, count_event, summary);
    if (good) {
        choose_focus(summary);
        good = trace_file_read(trace, place_event, summary);
        timeline_settle(&summary->timeline);
        gather_warnings(summary);
    }
    trace_file_close(trace);
    return good;
}
