/* The page is a fixed template with the summaries in it as JSON; page/run.js has their types.
 * Times are in nanoseconds. */
#include "tools/takt-report/page.h"

#include "vm/support/json.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LISTED_SITES = 50 };

extern const char page_template[];

/* Without a '<', no text can end the script element that holds it, or open a comment. */
static void write_without_markup(void *stream, const char *text, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (text[i] == '<')
            fputs("\\u003c", stream);
        else
            fputc(text[i], stream);
    }
}

static void write_string(FILE *out, const char *text)
{
    json_string(&(struct json){write_without_markup, out}, text, strlen(text));
}

/* These three write a comma and a member. */

static void write_text(FILE *out, const char *key, const char *text)
{
    fprintf(out, ",\"%s\":", key);
    write_string(out, text);
}

static void write_number(FILE *out, const char *key, double value)
{
    if (value >= 0 && value < 1e30)
        fprintf(out, ",\"%s\":%.16g", key, value);
    else
        fprintf(out, ",\"%s\":null", key);
}

static void write_flag(FILE *out, const char *key, bool value)
{
    fprintf(out, ",\"%s\":%s", key, value ? "true" : "false");
}

static const char *comma_unless_first(size_t index)
{
    return index > 0 ? "," : "";
}

static double nanoseconds(double microseconds)
{
    return round(microseconds * 1000);
}

static void write_settings(FILE *out, const struct run_settings *settings)
{
    fputs(",\n\"settings\":{\"clock\":", out);
    write_string(out, settings->clock);
    write_text(out, "sched", settings->sched);
    write_text(out, "collector", settings->collector);
    write_text(out, "schedule", settings->schedule);
    write_number(out, "heap", settings->heap_bytes);
    write_number(out, "cpus", settings->cpus);
    write_number(out, "gcPriority", settings->gc_priority);
    write_number(out, "cycle", nanoseconds(settings->gc_cycle_us));
    write_number(out, "reserve", settings->reserve_bytes);
    write_number(out, "mmu", settings->mmu);
    write_number(out, "mmuWindow", nanoseconds(settings->mmu_window_us));
    write_flag(out, "deny", settings->deny);
    write_flag(out, "declaredCycle", settings->declared_cycle);
    fputs("}", out);
}

struct totals {
    double cycles, late_cycles, panics, granted, denied, jobs, misses, worst_pause;
};

static struct totals totals_of_stats(const struct run_stats *stats)
{
    struct totals totals = {stats->cycles,  stats->late_cycles, stats->panics,
                            stats->granted, stats->denied,      .jobs = 0};
    for (uint32_t i = 0; i < stats->thread_count; i++) {
        totals.jobs += stats->threads[i].jobs;
        totals.misses += stats->threads[i].deadline_misses;
        totals.worst_pause = fmax(totals.worst_pause, nanoseconds(stats->threads[i].max_pause_us));
    }
    return totals;
}

static struct totals totals_of_events(const struct summary *summary)
{
    struct totals totals = {(double)summary->cycles,  (double)summary->late_cycles,
                            (double)summary->panics,  (double)summary->grants,
                            (double)summary->denials, .jobs = 0};
    for (uint32_t i = 0; i < summary->thread_count; i++) {
        const struct thread_tally *thread = &summary->threads[i];
        if (thread->is_collector)
            continue;
        totals.jobs += (double)thread->responses.count;
        totals.misses += (double)thread->misses;
        totals.worst_pause = fmax(totals.worst_pause, (double)thread->pauses.longest);
    }
    return totals;
}

/* A figure that is always a number. */
static void write_amount(FILE *out, const char *key, double value)
{
    write_number(out, key, fmin(fmax(value, 0), (double)LATEST_TIME));
}

static void write_totals(FILE *out, const struct summary *summary)
{
    const struct run_stats *stats = &summary->trace.stats;
    bool has_stats = stats->format > 0;
    struct totals totals = has_stats ? totals_of_stats(stats) : totals_of_events(summary);
    fprintf(out, ",\n\"totals\":{\"failures\":%" PRIu64, summary->failures);
    write_amount(out, "cycles", totals.cycles);
    write_amount(out, "lateCycles", totals.late_cycles);
    write_amount(out, "panics", totals.panics);
    write_amount(out, "granted", totals.granted);
    write_amount(out, "denied", totals.denied);
    write_amount(out, "jobs", totals.jobs);
    write_amount(out, "misses", totals.misses);
    write_amount(out, "worstPause", totals.worst_pause);
    write_amount(out, "uncaught", has_stats ? stats->uncaught_exceptions : 0);
    write_flag(out, "fromStats", has_stats);
    fputs("}", out);
}

static void write_durations(FILE *out, const char *key, const struct durations *durations)
{
    fprintf(out, ",\"%s\":{\"count\":%" PRIu64, key, durations->count);
    write_amount(out, "longest", (double)durations->longest);
    fputs(",\"bins\":[", out);
    for (uint32_t bin = 0, written = 0; bin < DURATION_BINS; bin++)
        if (durations->bins[bin])
            fprintf(out, "%s[%.6g,%.6g,%" PRIu64 "]", comma_unless_first(written++),
                    pow(10, (double)bin / BINS_PER_DECADE),
                    pow(10, (double)(bin + 1) / BINS_PER_DECADE), durations->bins[bin]);
    fputs("]}", out);
}

/* The statistics' figures if there are any for this thread, or else the same from its events. */
static struct thread_stats figures_of(const struct run_stats *stats,
                                      const struct thread_tally *thread)
{
    for (uint32_t i = 0; i < stats->thread_count; i++)
        if (thread->tid && stats->threads[i].tid == (double)thread->tid)
            return stats->threads[i];
    uint32_t usual = 0;
    while (mmu_window(usual) < GC_USUAL_WINDOW)
        usual++;
    return (struct thread_stats){
        .mmu = floor(tally_mmu(thread, usual) * 1000) / 1000,
        .mmu_window_us = (double)mmu_window(usual) / 1000,
        .max_pause_us = (double)thread->pauses.longest / 1000,
        .jobs = (double)thread->responses.count,
        .deadline_misses = (double)thread->misses,
    };
}

static void write_thread(FILE *out, const struct run_stats *stats,
                         const struct thread_tally *thread)
{
    struct thread_stats figures = figures_of(stats, thread);
    fprintf(out, "\n{\"tid\":%" PRIu64, thread->tid);
    write_text(out, "name", thread->name);
    write_flag(out, "collector", thread->is_collector);
    write_amount(out, "priority", thread->priority);
    write_amount(out, "runTime", thread->run_time);
    write_amount(out, "workTime", thread->work_time);
    write_amount(out, "deadline", (double)thread->relative_deadline);
    write_amount(out, "mostBytesInJob", thread->most_bytes_in_job);
    write_amount(out, "jobs", figures.jobs);
    write_amount(out, "misses", figures.deadline_misses);
    write_amount(out, "worstPause", nanoseconds(figures.max_pause_us));
    write_amount(out, "mmu", figures.mmu);
    write_amount(out, "mmuWindow", nanoseconds(figures.mmu_window_us));
    write_durations(out, "pauses", &thread->pauses);
    write_durations(out, "responses", &thread->responses);
    fputs(",\"curve\":[", out);
    for (uint32_t point = 0; point < MMU_POINTS && thread->pauses.count; point++)
        fprintf(out, "%s[%" PRId64 ",%.6f]", comma_unless_first(point), mmu_window(point),
                tally_mmu(thread, point));
    fputs("]}", out);
}

static int most_bytes_first(const void *first, const void *second)
{
    const struct site *a = first, *b = second;
    double more = b->critical_bytes + b->granted_bytes - (a->critical_bytes + a->granted_bytes);
    return more != 0 ? (more > 0) - (more < 0) : strcmp(a->name, b->name);
}

static int most_refusals_first(const void *first, const void *second)
{
    const struct site *a = first, *b = second;
    int order = compare_times((int64_t)b->failures, (int64_t)a->failures);
    order = order ? order : compare_times((int64_t)b->denials, (int64_t)a->denials);
    return order ? order : most_bytes_first(a, b);
}

/* Those with the most bytes, and then those of the rest that were refused most often. */
static void write_sites(FILE *out, struct site *sites, size_t count)
{
    qsort(sites, count, sizeof *sites, most_bytes_first);
    if (count > LISTED_SITES)
        qsort(sites + LISTED_SITES, count - LISTED_SITES, sizeof *sites, most_refusals_first);
    fputs(",\n\"sites\":[", out);
    for (size_t i = 0; i < count && i < (size_t)2 * LISTED_SITES; i++) {
        fprintf(out, "%s\n{\"grants\":%" PRIu64, comma_unless_first(i), sites[i].grants);
        write_text(out, "name", sites[i].name);
        write_amount(out, "criticalBytes", sites[i].critical_bytes);
        write_amount(out, "grantedBytes", sites[i].granted_bytes);
        write_amount(out, "deniedBytes", sites[i].denied_bytes);
        write_amount(out, "denials", (double)sites[i].denials);
        write_amount(out, "failures", (double)sites[i].failures);
        fputs("}", out);
    }
    fputs("]", out);
}

/* Leaves the object open. */
static void open_series(FILE *out, const struct summary *summary, struct series series)
{
    static const char *const kinds[SERIES_KINDS] = {
        "run",       "work",       "pause",     "wait",         "job",         "late", "cycle",
        "lateCycle", "allocation", "grant",     "denial",       "outOfMemory", "free", "limit",
        "used",      "rate",       "cycleTime", "expectedWork", "capacity",
    };
    fprintf(out, "{\"kind\":\"%s\",\"thread\":%d", kinds[series.kind],
            series.thread == NO_THREAD ? -1 : series.thread);
    write_text(out, "label", summary->labels.texts[series.label]);
}

static void write_miss(FILE *out, const struct summary *summary, const struct miss *miss)
{
    fprintf(out, "\n{\"thread\":%d", miss->thread);
    write_flag(out, "unfinished", miss->unfinished);
    write_amount(out, "release", (double)miss->release);
    write_amount(out, "begin", (double)miss->begin);
    write_amount(out, "deadline", (double)miss->deadline);
    write_amount(out, "end", (double)miss->end);
    write_amount(out, "execution", miss->execution);
    write_amount(out, "otherTime", miss->other_time);
    fputs(",\"shares\":[", out);
    for (uint32_t i = 0; i < miss->share_count; i++) {
        fputs(comma_unless_first(i), out);
        open_series(out, summary, miss->shares[i].series);
        fprintf(out, ",\"time\":%" PRId64 "}", miss->shares[i].time);
    }
    fputs("]}", out);
}

/* A mark starts with the time since the one before, and leaves out what follows from the rest. */
static void write_mark(FILE *out, const struct mark *mark, int64_t previous_start)
{
    fprintf(out, "[%" PRId64 ",%" PRId64, mark->start - previous_start, mark->end - mark->start);
    if (mark->count > 1)
        fprintf(out, ",%.0f,%" PRIu32 ",%.0f,%.0f,%.0f", mark->last, mark->count, mark->sum,
                mark->low, mark->high);
    else if (mark->series.kind >= SERIES_ALLOCATION)
        fprintf(out, ",%.0f", mark->last);
    fputs("]", out);
}

static void write_timeline(FILE *out, const struct summary *summary)
{
    const struct timeline *timeline = &summary->timeline;
    const struct mark *mark = timeline->marks, *past = mark + timeline->count;
    write_amount(out, "grain", timeline->grain_bits ? ldexp(1, (int)timeline->grain_bits) : 0);
    fputs(",\n\"series\":[", out);
    while (mark < past) {
        const struct mark *first = mark;
        fprintf(out, "%s\n", comma_unless_first((size_t)(first - timeline->marks)));
        open_series(out, summary, first->series);
        fputs(",\"marks\":[", out);
        for (; mark < past && series_key(mark->series) == series_key(first->series); mark++) {
            fputs(comma_unless_first((size_t)(mark - first)), out);
            write_mark(out, mark, mark > first ? mark[-1].start : 0);
        }
        fputs("]}", out);
    }
    fputs("]", out);
}

static void write_summary(FILE *out, struct summary *summary)
{
    fprintf(out, "{\"events\":%" PRIu64, summary->trace.event_count);
    write_text(out, "title", summary->title);
    write_amount(out, "duration", (double)summary->duration);
    fputs(",\"warnings\":[", out);
    for (uint32_t i = 0; i < summary->warning_count; i++) {
        fputs(comma_unless_first(i), out);
        write_string(out, summary->warnings[i]);
    }
    fputs("]", out);
    write_settings(out, &summary->trace.settings);
    write_totals(out, summary);
    fputs(",\n\"threads\":[", out);
    for (uint32_t i = 0; i < summary->thread_count; i++) {
        fputs(comma_unless_first(i), out);
        write_thread(out, &summary->trace.stats, &summary->threads[i]);
    }
    fputs("],\n\"misses\":[", out);
    for (size_t i = 0; i < summary->misses.count; i++) {
        fputs(comma_unless_first(i), out);
        write_miss(out, summary, &summary->misses.items[i]);
    }
    fputs("]", out);
    write_sites(out, summary->sites, summary->site_names.count);
    write_timeline(out, summary);
    fputs("}", out);
}

void page_write(FILE *stream, struct summary *const *summaries, size_t count)
{
    static const char opening[] = "<script id=\"runs\" type=\"application/json\">\n";
    const char *rest = strstr(page_template, opening) + strlen(opening);
    fwrite(page_template, 1, (size_t)(rest - page_template), stream);
    fputs("[", stream);
    for (size_t i = 0; i < count; i++) {
        fputs(comma_unless_first(i), stream);
        write_summary(stream, summaries[i]);
    }
    fprintf(stream, "]\n%s", rest);
}
