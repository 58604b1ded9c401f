#include "tools/takt-plan/request.h"

#include "tools/takt-plan/costs.h"
#include "tools/takt-plan/quantity.h"
#include "vm/include/takt.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char USAGE[] = "usage: takt-plan [--heap=SIZE] [--live=SIZE] [options] TABLE\n"
                            "       takt-plan --stats=FILE [options] [TABLE]\n";

static const char HELP[] =
    "\n"
    "Works out how much heap and processor time periodic tasks need, and the takt options that\n"
    "give it to them. TABLE is a CSV file, or - for standard input. Its columns are name, period,\n"
    "wcet and alloc, and if need be deadline, consumer, non-critical, objects and priority. Times\n"
    "carry units, as in 2.5ms. Sizes count each object with its header and its 8-byte handle.\n"
    "\n"
    "Options:\n"
    "  --heap=SIZE            the heap; without it, the smallest that is safe\n"
    "  --live=SIZE            the most data that outlives the jobs\n"
    "  --stats=FILE           take missing figures from what takt --stats wrote\n"
    "  --json                 print the plan for scripts\n"
    "  --gc=NAME              mark-compact (default), treadmill or copying\n"
    "  --sched=NAME           fixed or edf; without it, whichever works\n"
    "  --gc-schedule=NAME     time-triggered (default) or server\n"
    "  --gc-server=KIND       deferrable (default) or sporadic; implies a server\n"
    "  --server-period=TIME   the server's period; by default the shortest task's\n"
    "  --gc-cycle=TIME        plan for this cycle time, not the longest\n"
    "  --gc-work=TIME         the collector's processor time in one cycle\n"
    "  --cpu-speed=RATE       bytecodes in a second, for the cost model (100m)\n"
    "  --largest-object=SIZE  the largest object that a job makes; small ones waste less\n"
    "  --roots=NAME           scan (default) or cache\n"
    "  --narrow=WHEN          period (default) or timer[:TIME]; implies a root cache\n"
    "  --narrow-time=TIME     how long one narrowing takes\n"
    "  --references=N         the most objects, for the copying collector's bound 4\n"
    "  --help, --version      print this text, or the version\n"
    "\n"
    "Exit status: 0 if the tasks are schedulable, 1 if they are not, 2 for a wrong call or "
    "input.\n";

const char *const SCHEDULER_NAMES[] = {"fixed", "edf"};
const char *const SERVER_NAMES[] = {"deferrable", "sporadic"};

static const struct notation DECIMAL_POINT = {.point_is_decimal = true};

PRINTF_LIKE(1, 2) static _Noreturn void wrong_call(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fputs("takt-plan: ", stderr);
    vfprintf(stderr, format, arguments);
    fprintf(stderr, "\n%s", USAGE);
    va_end(arguments);
    exit(EXIT_BAD_INPUT);
}

/* A word of the call, and the rest after it. */
struct words {
    char **at;
    const char *name, *value; /* Of the option that matched last. */
};

/* Takes both "--name=value" and "--name value". */
static bool is_option(struct words *words, const char *name)
{
    const char *word = *words->at;
    size_t length = strlen(name);
    if (strncmp(word, name, length) != 0 || (word[length] != '=' && word[length] != '\0'))
        return false;
    words->name = name;
    words->value = word[length] ? word + length + 1 : *++words->at;
    if (!words->value || !*words->value)
        wrong_call("%s needs a value", name);
    return true;
}

static double quantity(const struct words *words, enum dimension dimension, double least)
{
    double value = 0;
    const char *problem = read_quantity(words->value, dimension, 0, &DECIMAL_POINT, &value);
    if (problem || value < least)
        wrong_call("%s: '%s' %s", words->name, words->value, problem ? problem : "is too small");
    return value;
}

static bool is_second(const struct words *words, const char *const names[2])
{
    if (strcmp(words->value, names[0]) != 0 && strcmp(words->value, names[1]) != 0)
        wrong_call("%s must be %s or %s, not '%s'", words->name, names[0], names[1], words->value);
    return strcmp(words->value, names[1]) == 0;
}

/* As in takt, these suffixes are powers of 1000. */
static double speed(const struct words *words)
{
    static const char suffixes[] = "kKmMgG";
    char *end;
    double value = strtod(words->value, &end);
    const char *suffix = *end ? strchr(suffixes, *end) : NULL;
    for (ptrdiff_t i = 0; suffix && i <= suffix - suffixes; i += 2)
        value *= 1000;
    if (end[suffix != NULL] != '\0' || !(value >= 1e3 && value <= 1e11))
        wrong_call("--cpu-speed must be from 1k to 100g, not '%s'", words->value);
    return round(value);
}

static double narrowing_period(struct words *words)
{
    if (strncmp(words->value, "timer:", strlen("timer:")) != 0)
        return is_second(words, (const char *[]){"period", "timer"}) ? 1e6 : 0;
    words->value += strlen("timer:");
    return quantity(words, TIME, 1e4);
}

static bool read_figure(struct words *words, struct request *request)
{
    const struct {
        const char *name;
        enum dimension dimension;
        double least, *figure;
    } options[] = {
        {"--heap", SIZE, 1, &request->heap},
        {"--live", SIZE, 0, &request->live},
        {"--largest-object", SIZE, 1, &request->largest_object},
        {"--references", COUNT, 1, &request->references},
        {"--gc-cycle", TIME, 1e3, &request->cycle},
        {"--gc-work", TIME, 0, &request->gc_work},
        {"--server-period", TIME, 1e3, &request->server_period},
        {"--narrow-time", TIME, 0, &request->narrowing_time},
    };
    for (size_t i = 0; i < sizeof options / sizeof options[0]; i++) {
        if (is_option(words, options[i].name)) {
            *options[i].figure = quantity(words, options[i].dimension, options[i].least);
            return true;
        }
    }
    return false;
}

static bool read_choice(struct words *words, struct request *request)
{
    if (is_option(words, "--gc")) {
        request->collector = collector_model_named(words->value);
        if (!request->collector)
            wrong_call("--gc must be mark-compact, treadmill or copying, not '%s'", words->value);
    } else if (is_option(words, "--sched")) {
        request->scheduler = is_second(words, SCHEDULER_NAMES) ? BY_DEADLINE : BY_PRIORITY;
    } else if (is_option(words, "--gc-schedule")) {
        request->use_server = is_second(words, (const char *[]){"time-triggered", "server"});
    } else if (is_option(words, "--gc-server")) {
        request->server = is_second(words, SERVER_NAMES) ? SPORADIC : DEFERRABLE;
        request->use_server = true;
    } else if (is_option(words, "--roots")) {
        request->cached_roots = is_second(words, (const char *[]){"scan", "cache"});
    } else if (is_option(words, "--narrow")) {
        request->narrowing_period = narrowing_period(words);
        request->cached_roots = true;
    } else if (is_option(words, "--cpu-speed")) {
        request->cpu_speed = speed(words);
        request->cpu_speed_given = true;
    } else if (is_option(words, "--stats")) {
        request->stats_path = words->value;
    } else {
        return false;
    }
    return true;
}

static void read_word(struct words *words, struct request *request)
{
    const char *word = *words->at;
    if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0) {
        printf("%s%s", USAGE, HELP);
        exit(EXIT_SUCCESS);
    }
    if (strcmp(word, "--version") == 0) {
        puts("takt-plan " TAKT_VERSION);
        exit(EXIT_SUCCESS);
    }
    if (strcmp(word, "--json") == 0)
        request->json = true;
    else if (word[0] != '-' || word[1] == '\0')
        request->table_path = word;
    else if (!read_figure(words, request) && !read_choice(words, request))
        wrong_call("unknown option %s", word);
}

struct request request_read(int count, char **words)
{
    takt_config defaults;
    takt_config_init(&defaults);
    struct request request = {
        .heap = UNKNOWN,
        .live = UNKNOWN,
        .largest_object = UNKNOWN,
        .references = UNKNOWN,
        .cycle = UNKNOWN,
        .gc_work = UNKNOWN,
        .cpu_speed = (double)defaults.cpu_speed,
        .scheduler = EITHER_SCHEDULER,
        .server_period = UNKNOWN,
        .narrowing_time = UNKNOWN,
        .measured = {.heap = UNKNOWN, .in_use = UNKNOWN, .work = UNKNOWN},
    };
    for (struct words rest = {.at = words + 1}; rest.at < words + count; rest.at++) {
        const char *table = request.table_path;
        read_word(&rest, &request);
        if (table && table != request.table_path)
            wrong_call("name one table, not both %s and %s", table, request.table_path);
    }
    if (!request.table_path && !request.stats_path)
        wrong_call("name a task table");
    if (!request.stats_path && !is_known(request.heap) && !is_known(request.live))
        wrong_call("give --heap and --live, or --live alone to find the smallest heap");
    if (request.use_server && request.scheduler == BY_DEADLINE)
        wrong_call("a server is planned under --sched=fixed only");
    if (request.use_server && is_known(request.cycle))
        wrong_call("a server has no --gc-cycle to choose: its capacity decides");
    return request;
}

static void take_measured(struct request *request, struct task_set *set)
{
    struct measured *measured = &request->measured;
    const struct collector_model *used =
        measured->collector ? collector_model_named(measured->collector) : NULL;
    if (!request->collector)
        request->collector = used;
    if (measured->collector && request->collector != used) {
        tasks_note(set, "The statistics are of another collector, so their work is not used.");
        measured->work = UNKNOWN;
    } else if (!is_known(measured->work) && !is_known(request->gc_work)) {
        tasks_note(set, "No cycle ran in the measured program, so the cost model gives the work.");
    }
    if (!is_known(request->heap))
        request->heap = measured->heap;
    if (!is_known(request->live)) {
        request->live = measured->in_use;
        request->live_is_measured = true;
        if (measured->work_is_mean)
            tasks_note(set, "The statistics have no live size, so what was in use at the end "
                            "stands for it. Give --live if you know better.");
    }
}

void request_complete(struct request *request, struct task_set *set)
{
    if (request->stats_path)
        take_measured(request, set);
    if (!request->collector)
        request->collector = collector_model_named(takt_collector_name(0));
    if (!is_known(request->live)) {
        request->live = 0;
        tasks_note(set, "No --live was given, so nothing is taken to outlive the jobs.");
    }
    if (request->use_server)
        request->scheduler = BY_PRIORITY;
    if (!request->cached_roots)
        request->narrowing_period = 0;
    if (!is_known(request->server_period)) {
        request->server_period = 1e12; /* The longest that takt allows. */
        for (uint32_t i = 0; i < set->count; i++)
            request->server_period = fmin(request->server_period, set->tasks[i].period);
    }
}
