#include "tools/takt-report/tallies.h"

#include "gc/heap.h"
#include "tools/takt-report/intervals.h"

#include <math.h>

int64_t mmu_window(uint32_t point)
{
    static const int32_t micros[MMU_POINTS] = {
        20,    40,    100,    200,    400,    1000,    2000,    4000,    10000,
        20000, 40000, 100000, 200000, 400000, 1000000, 2000000, 4000000, 10000000,
    };
    return micros[point] * INT64_C(1000);
}

void tally_create(struct thread_tally *tally, uint64_t tid)
{
    tally->tid = tid;
    tally->first_seen = LATEST_TIME;
    for (uint32_t meter = 0; meter < METERS; meter++) {
        pauses_create(&tally->meters[meter], mmu_window(MMU_POINTS - 1));
        for (uint32_t point = 0; point < GC_CURVE_POINTS; point++)
            window_reset(&tally->meters[meter].curve[point],
                         mmu_window(meter * GC_CURVE_POINTS + point));
    }
}

double tally_mmu(const struct thread_tally *tally, uint32_t point)
{
    const struct gc_window *window =
        &tally->meters[point / GC_CURVE_POINTS].curve[point % GC_CURVE_POINTS];
    return (double)(mmu_window(point) - window->worst) / (double)mmu_window(point);
}

static void count_duration(struct durations *durations, int64_t start, int64_t end)
{
    int64_t length = end - start;
    double bin = floor(log10((double)later(length, 1)) * BINS_PER_DECADE);
    durations->bins[(uint32_t)fmin(bin, DURATION_BINS - 1)]++;
    durations->count++;
    if (length > durations->longest) {
        durations->longest = length;
        durations->longest_at = start;
    }
}

void tally_pause(struct thread_tally *tally, int64_t start, int64_t end)
{
    count_duration(&tally->pauses, start, end);
    /* A meter's time must not go back, as it would for threads that share a tally. */
    start = later(start, tally->last_pause_end);
    if (end <= start)
        return;
    tally->last_pause_end = end;
    for (uint32_t meter = 0; meter < METERS; meter++)
        pauses_add_lost(&tally->meters[meter], start, end);
}

void tally_job(struct thread_tally *tally, const struct event *job)
{
    count_duration(&tally->responses, job->start, job->end);
    tally->priority = job->numbers.priority;
    tally->last_job_end = job->end;
    tally->relative_deadline = later(job->deadline - job->start, 0);
    tally->most_bytes_in_job = fmax(tally->most_bytes_in_job, tally->bytes_in_job);
    tally->bytes_in_job = 0;
}
