/* takt, the launcher: runs one Java program in one VM. */
#include "tools/takt/output_file.h"
#include "tools/takt/program.h"
#include "tools/takt/report.h"
#include "tools/takt/signals.h"
#include "tools/takt/streams.h"

#include <stdlib.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

static void log_line(void *context, const char *line)
{
    (void)context;
    fprintf(stderr, "%s\n", line);
}

static void write_stats(void *file, const char *text, size_t count)
{
    output_file_write(file, text, count, false);
}

/* Unbuffered, so that a VM that is killed leaves what it had recorded. */
static bool write_trace(void *file, const char *text, size_t count)
{
    return output_file_write(file, text, count, true);
}

int main(int argc, char **argv)
{
    streams_protect();
#ifdef __GLIBC__
    /* Running code does not call malloc, so arenas for each thread would only slow the start. */
    mallopt(M_ARENA_MAX, 1);
#endif

    struct words words = {.command_line = argv + (argc > 0)};
    struct options options;
    char main_class[CLASS_NAME_CAPACITY];
    options_parse(&options, &words);
    program_locate(&options, main_class);
    options.config.log = log_line;
    struct output_file trace = {0};
    if (options.trace_path) {
        trace = output_file_claim(options.trace_path);
        output_file_begin(&trace);
        options.config.trace = write_trace;
        options.config.context = &trace;
    }

    signals_defer();
    takt_vm *vm = NULL;
    takt_error error;
    if (takt_open(&options.config, &vm, &error) != TAKT_OK)
        quit("%s", error.message);
    struct output_file stats = {0};
    if (options.stats_path)
        stats = output_file_claim(options.stats_path);

    int32_t status = 0;
    takt_status result =
        takt_start_main(vm, main_class, options.arguments.count, options.arguments.items, &error);
    if (result == TAKT_OK) {
        signals_watch(vm);
        result = takt_await_main(vm, &status, &error);
    }
    if (result != TAKT_OK) {
        if (stats.stream)
            output_file_abandon(&stats);
        quit("%s", error.message);
    }
    if (stats.stream) {
        output_file_begin(&stats);
        takt_write_stats(vm, write_stats, &stats);
        if (!output_file_end(&stats))
            status = EXIT_FAILURE;
    }
    if (trace.stream && !output_file_end(&trace))
        status = EXIT_FAILURE;
    /* There is no takt_close: the end of the process frees everything, and waits for no thread. */
    exit(status);
}
