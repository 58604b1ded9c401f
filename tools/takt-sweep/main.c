/* The sweep itself: one run to count the requests, then one for each, several at a time. */
#include "tools/takt-sweep/sweep.h"

#include <inttypes.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

/* In seconds. A run with a denial may take SLOWDOWN times as long as the one without. */
enum { FIRST_TIMEOUT = 120, LEAST_TIMEOUT = 10, SLOWDOWN = 20, PROGRESS_INTERVAL = 2 };

/* Runs are reported in order, so those that end wait here behind a slow one. */
enum { SLOTS_PER_JOB = 4 };

struct sweep {
    const struct call *call;
    int32_t expected_status;
    double timeout;
    uint64_t total, started, reported, failed, undenied;

    double start_time, progress_time;
    bool progress_is_shown; /* On a terminal, where the next line replaces it. */
};

void give_up(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fputs("takt-sweep: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(EXIT_BAD_CALL);
}

void *needed(void *block)
{
    if (!block)
        give_up("out of memory");
    return block;
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static void clear_progress(struct sweep *sweep)
{
    if (sweep->progress_is_shown)
        fputs("\r\033[K", stderr);
    sweep->progress_is_shown = false;
}

static void show_progress(struct sweep *sweep)
{
    if (now() < sweep->progress_time + PROGRESS_INTERVAL)
        return;
    sweep->progress_time = now();
    clear_progress(sweep);
    fprintf(stderr, "takt-sweep: %" PRIu64 " of %" PRIu64 " runs, %" PRIu64 " failed",
            sweep->reported, sweep->total, sweep->failed);
    if (sweep->reported) {
        double each = (now() - sweep->start_time) / (double)sweep->reported;
        fprintf(stderr, ", about %.0f s left", each * (double)(sweep->total - sweep->reported));
    }
    sweep->progress_is_shown = isatty(STDERR_FILENO);
    if (!sweep->progress_is_shown)
        fputc('\n', stderr);
}

/* Runs the program with no denial added. Returns only if that run passes. */
static struct sweep prepare(const struct call *call)
{
    double start = now();
    double timeout = call->timeout > 0 ? call->timeout : FIRST_TIMEOUT;
    struct run run;
    run_start(&run, call, 0, timeout);
    while (run.process)
        run_wait(&run, 1);
    if (report_is_failure(&run, run.exit_status)) {
        report_failure(&run, call, run.exit_status, timeout);
        exit(EXIT_RUN_FAILED);
    }
    if (!run.has_statistics)
        give_up("%s", run.complaint[0] ? run.complaint
                                       : "takt ran no program, or sent its statistics elsewhere");
    if (call->timeout <= 0)
        timeout = LEAST_TIMEOUT + SLOWDOWN * (now() - start);
    return (struct sweep){.call = call,
                          .expected_status = run.exit_status,
                          .timeout = timeout,
                          .total = run.requests,
                          .start_time = now(),
                          .progress_time = now()};
}

static void judge(struct sweep *sweep, const struct run *run)
{
    sweep->reported++;
    if (report_is_failure(run, sweep->expected_status)) {
        sweep->failed++;
        clear_progress(sweep);
        report_failure(run, sweep->call, sweep->expected_status, sweep->timeout);
    } else if (!run->place[0]) {
        sweep->undenied++;
    }
}

static void run_all(struct sweep *sweep)
{
    uint32_t slots = sweep->call->jobs * SLOTS_PER_JOB;
    struct run *runs = needed(calloc(slots, sizeof *runs));
    uint32_t running = 0;
    while (sweep->reported < sweep->total) {
        if (running < sweep->call->jobs && sweep->started < sweep->total &&
            sweep->started - sweep->reported < slots) {
            struct run *run = &runs[sweep->started++ % slots];
            run_start(run, sweep->call, sweep->started, sweep->timeout);
            running++;
        } else if (!runs[sweep->reported % slots].process) {
            judge(sweep, &runs[sweep->reported % slots]);
        } else if (run_wait(runs, slots)) {
            running--;
        }
        show_progress(sweep);
    }
    clear_progress(sweep);
    free(runs);
}

int main(int argc, char **argv)
{
    (void)argc;
    signal(SIGCHLD, SIG_DFL); /* If it were ignored, no run would leave a status. */
    struct call call = call_read(argv);
    struct sweep sweep = prepare(&call);
    run_all(&sweep);
    printf("non-critical allocations: %" PRIu64 ", failing runs: %" PRIu64 "\n", sweep.total,
           sweep.failed);
    if (fflush(stdout) != 0)
        give_up("cannot write the report");
    if (sweep.undenied && !sweep.failed)
        give_up("%" PRIu64 " runs never reached their denial: the program does not repeat",
                sweep.undenied);
    return sweep.failed ? EXIT_RUN_FAILED : EXIT_ALL_PASSED;
}
