/* To add an option, write its setter and give it a row in the table; --help follows from that. */
#include "tools/takt/option_table.h"

#include "tools/takt/help.h"
#include "tools/takt/report.h"
#include "tools/takt/values.h"

#include <stdio.h>
#include <stdlib.h>

enum { HIGHEST_PRIORITY = 38, MOST_CPUS = 1024 };

/* The value is known to be one of the choices. */
static size_t index_of(const char *(*choice)(size_t at), const char *value)
{
    size_t index = 0;
    while (strcmp(choice(index), value) != 0)
        index++;
    return index;
}

static bool set_class_path(struct options *options, const char *value)
{
    options->class_path = value;
    return true;
}

static bool set_jar(struct options *options, const char *spelling)
{
    (void)spelling;
    options->is_jar = true;
    return true;
}

static bool add_property(struct options *options, const char *value)
{
    if (value[0] == '\0' || value[0] == '=')
        return false;
    word_list_add(&options->properties, strchr(value, '=') ? value : format_text("%s=", value));
    return true;
}

static bool set_heap(struct options *options, const char *value)
{
    options->heap_given = true;
    return parse_size(value, &options->config.heap_bytes);
}

static bool set_area_space(struct options *options, const char *value)
{
    return parse_size(value, &options->config.area_bytes);
}

static bool set_immortal(struct options *options, const char *value)
{
    return parse_size(value, &options->config.immortal_bytes);
}

static bool set_common_heap(struct options *options, const char *value)
{
    return parse_size(value, &options->config.common_heap_bytes);
}

static bool set_common_immortal(struct options *options, const char *value)
{
    return parse_size(value, &options->config.common_immortal_bytes);
}

static bool set_least_heap(struct options *options, const char *value)
{
    return parse_size(value, &options->least_heap_bytes);
}

static bool set_stack(struct options *options, const char *value)
{
    return parse_size(value, &options->config.stack_bytes);
}

static bool set_assertions(struct options *options, const char *spelling)
{
    options->config.assertions = spelling[1] == 'e';
    return true;
}

static bool set_collector(struct options *options, const char *value)
{
    options->config.collector = value;
    return true;
}

static bool set_schedule(struct options *options, const char *value)
{
    options->config.schedule = value;
    return true;
}

static bool set_gc_cycle(struct options *options, const char *value)
{
    bool declared = strcmp(value, "declared") == 0;
    options->config.gc_cycle_ns = declared ? TAKT_CYCLE_DECLARED : 0;
    return declared || strcmp(value, "auto") == 0 ||
           (parse_time(value, &options->config.gc_cycle_ns) && options->config.gc_cycle_ns > 0);
}

static bool set_gc_priority(struct options *options, const char *value)
{
    uint64_t priority = 0;
    if (!parse_count(value, &priority) || priority > HIGHEST_PRIORITY)
        return false;
    options->config.gc_priority = (int32_t)priority;
    return true;
}

static const char *server_name(size_t index)
{
    static const char *const names[] = {
        [TAKT_SERVER_DEFERRABLE] = "deferrable", [TAKT_SERVER_SPORADIC] = "sporadic", NULL};
    return names[index];
}

static bool set_gc_server(struct options *options, const char *value)
{
    options->config.gc_server = (takt_server)index_of(server_name, value);
    return true;
}

static bool set_gc_capacity(struct options *options, const char *value)
{
    char capacity[64];
    size_t length = strcspn(value, "/");
    if (value[length] != '/' || length >= sizeof capacity)
        return false;
    memcpy(capacity, value, length);
    capacity[length] = '\0';
    return parse_time(capacity, &options->config.gc_capacity_ns) &&
           parse_time(value + length + 1, &options->config.gc_period_ns);
}

/* "auto" leaves *bytes as it is. A share of the heap is settled later. */
static bool parse_amount(const char *value, uint64_t *bytes, double *percent)
{
    *percent = -1;
    if (parse_decimal(value, "%", percent))
        return *percent <= 100;
    return strcmp(value, "auto") == 0 || parse_size(value, bytes);
}

static bool set_gc_threshold(struct options *options, const char *value)
{
    options->config.gc_threshold_bytes = TAKT_THRESHOLD_AUTO;
    return parse_amount(value, &options->config.gc_threshold_bytes, &options->threshold_percent);
}

static bool set_eager(struct options *options, const char *spelling)
{
    (void)spelling;
    options->config.eager = true;
    return true;
}

static bool set_lock_memory(struct options *options, const char *spelling)
{
    (void)spelling;
    options->config.lock_memory = true;
    return true;
}

static bool set_gc_stress(struct options *options, const char *spelling)
{
    (void)spelling;
    options->config.gc_stress = true;
    return true;
}

static const char *sched_name(size_t index)
{
    static const char *const names[] = {
        [TAKT_SCHED_OS] = "os", [TAKT_SCHED_FIXED] = "fixed", [TAKT_SCHED_EDF] = "edf", NULL};
    return names[index];
}

static bool set_sched(struct options *options, const char *value)
{
    options->config.sched = (takt_sched)index_of(sched_name, value);
    return true;
}

static bool set_cpus(struct options *options, const char *value)
{
    uint64_t count = 0;
    bool valid = parse_count(value, &count) && count >= 1 && count <= MOST_CPUS;
    options->config.cpus = (uint32_t)count;
    return valid;
}

static const char *clock_name(size_t index)
{
    static const char *const names[] = {"real", "virtual", NULL};
    return names[index];
}

static bool set_clock(struct options *options, const char *value)
{
    options->config.virtual_clock = strcmp(value, "virtual") == 0;
    return true;
}

static bool set_cpu_speed(struct options *options, const char *value)
{
    static const struct {
        const char *suffix;
        double factor;
    } units[] = {{"", 1}, {"k", 1e3}, {"K", 1e3}, {"m", 1e6}, {"M", 1e6}, {"g", 1e9}, {"G", 1e9}};
    double speed = 0;
    for (size_t i = 0; i < sizeof units / sizeof units[0]; i++) {
        if (parse_decimal(value, units[i].suffix, &speed) && speed * units[i].factor >= 1e3 &&
            speed * units[i].factor <= 1e11) {
            options->config.cpu_speed = (uint64_t)(speed * units[i].factor);
            return true;
        }
    }
    return false;
}

static bool set_gc_threads(struct options *options, const char *value)
{
    uint64_t count = 0;
    bool valid = parse_count(value, &count) && count <= UINT16_MAX;
    options->config.gc_threads = (uint32_t)count;
    return valid;
}

static bool set_mmu(struct options *options, const char *value)
{
    takt_config *config = &options->config;
    const char *percent = strchr(value, '%');
    if (!percent || !parse_decimal(value, percent, &config->mmu))
        return false;
    config->mmu /= 100;
    return percent[1] == '\0' ||
           (percent[1] == '/' && parse_time(percent + 2, &config->mmu_window_ns));
}

static const char *tax_clock_name(size_t index)
{
    static const char *const names[] = {
        [TAKT_TAX_CPU] = "cpu", [TAKT_TAX_WALL] = "wall", [TAKT_TAX_BYTES] = "bytes", NULL};
    return names[index];
}

static bool set_tax_clock(struct options *options, const char *value)
{
    options->config.tax_clock = (takt_tax_clock)index_of(tax_clock_name, value);
    return true;
}

static const char *switch_name(size_t index)
{
    static const char *const names[] = {"on", "off", NULL};
    return names[index];
}

static bool set_lock_deferral(struct options *options, const char *value)
{
    options->config.lock_deferral = strcmp(value, "on") == 0;
    return true;
}

static const char *roots_name(size_t index)
{
    static const char *const names[] = {
        [TAKT_ROOTS_SCAN] = "scan", [TAKT_ROOTS_CACHE] = "cache", NULL};
    return names[index];
}

static bool set_roots(struct options *options, const char *value)
{
    options->config.roots = (takt_roots)index_of(roots_name, value);
    return true;
}

static bool set_narrowing(struct options *options, const char *value)
{
    takt_config *config = &options->config;
    config->narrowing = strcmp(value, "period") == 0   ? TAKT_NARROW_PERIOD
                        : strcmp(value, "switch") == 0 ? TAKT_NARROW_SWITCH
                                                       : TAKT_NARROW_TIMER;
    if (config->narrowing != TAKT_NARROW_TIMER || strcmp(value, "timer") == 0)
        return true;
    return after("timer:", value) &&
           parse_time(after("timer:", value), &config->narrowing_period_ns);
}

static bool set_trace(struct options *options, const char *value)
{
    options->trace_path = value;
    return value[0] != '\0';
}

static bool set_verbose_deny(struct options *options, const char *spelling)
{
    (void)spelling;
    options->config.verbose_deny = true;
    return true;
}

static bool set_reserve(struct options *options, const char *value)
{
    options->config.reserve_bytes = TAKT_RESERVE_AUTO;
    return parse_amount(value, &options->config.reserve_bytes, &options->reserve_percent);
}

static bool set_counted_denial(takt_config *config, takt_deny deny, const char *count)
{
    config->deny = deny;
    return count && parse_count(count, &config->deny_count) && config->deny_count > 0;
}

static bool set_random_denial(takt_config *config, const char *probability)
{
    config->deny = TAKT_DENY_RANDOM;
    const char *colon = probability ? strchr(probability, ':') : NULL;
    return colon && parse_count(colon + 1, &config->deny_seed) &&
           parse_decimal(probability, colon, &config->deny_probability) &&
           config->deny_probability <= 1;
}

static bool set_deny(struct options *options, const char *value)
{
    takt_config *config = &options->config;
    config->deny = TAKT_DENY_ALL;
    return strcmp(value, "all") == 0 ||
           set_counted_denial(config, TAKT_DENY_NTH, after("nth:", value)) ||
           set_counted_denial(config, TAKT_DENY_EVERY, after("every:", value)) ||
           set_random_denial(config, after("random:", value));
}

static bool set_stats(struct options *options, const char *value)
{
    options->stats_path = value;
    return value[0] != '\0';
}

/* The commands are run by a program of the class library. */
static bool set_applications(struct options *options, const char *value)
{
    options->program = "takt.ApplicationScript";
    options->arguments.count = 0;
    word_list_add(&options->arguments, value);
    return value[0] != '\0';
}

static bool set_library_patch(struct options *options, const char *value)
{
    options->config.library_patch = value;
    return value[0] != '\0';
}

static bool set_verbose_gc(struct options *options, const char *spelling)
{
    (void)spelling;
    options->config.verbose_gc = true;
    return true;
}

static bool set_verbose_class(struct options *options, const char *spelling)
{
    (void)spelling;
    options->config.verbose_class = true;
    return true;
}

/* As in `java`, two dashes choose standard output and one chooses standard error. */
static FILE *stream_for(const char *spelling)
{
    return spelling[1] == '-' ? stdout : stderr;
}

static bool show_version(struct options *options, const char *spelling)
{
    (void)options;
    fprintf(stream_for(spelling), "takt %s (Java 17)\n", TAKT_VERSION);
    exit(EXIT_SUCCESS);
}

static bool show_help(struct options *options, const char *spelling)
{
    (void)options;
    print_help(stream_for(spelling));
    exit(EXIT_SUCCESS);
}

#define A_SIZE "a size such as 65536, 512k, 64m or 1g"
#define AN_AMOUNT "auto, a size such as 256k, or a share of the heap up to 100%"

/* clang-format off */
const struct option option_table[] = {
    {{"-cp", "-classpath", "--class-path"}, SEPARATE, set_class_path, "PATH",
     .help = "folders, jars and folder/*, separated by ':'", .valid = "a class path"},
    {{"-jar"}, FLAG, set_jar,
     .help = "run the Main-Class of the jar that follows"},
    {{"-D"}, JOINED, add_property, "NAME=VALUE",
     .help = "set a system property", .valid = "a property, as in -Dname=value"},
    {{"-Xmx"}, JOINED, set_heap, "SIZE",
     .help = "size of the heap", .valid = A_SIZE},
    {{"-Xms"}, JOINED, set_least_heap, "SIZE",
     .help = "least size of the heap", .valid = A_SIZE},
    {{"-Xss"}, JOINED, set_stack, "SIZE",
     .help = "size of each thread's stack", .valid = A_SIZE},
    {{"-ea", "-enableassertions"}, FLAG, set_assertions,
     .help = "enable assertions"},
    {{"-da", "-disableassertions"}, FLAG, set_assertions,
     .help = "disable assertions"},
    {{"--gc"}, ASSIGNED, set_collector, "NAME",
     .help = "the collector", .choice = takt_collector_name},
    {{"--gc-schedule"}, ASSIGNED, set_schedule, "NAME",
     .help = "when to collect", .choice = takt_schedule_name},
    {{"--gc-cycle"}, ASSIGNED, set_gc_cycle, "TIME",
     .help = "deadline of each collection cycle, auto or declared",
     .valid = "auto, declared, or a time above zero such as 500us, 20ms or 1.5s"},
    {{"--gc-priority"}, ASSIGNED, set_gc_priority, "N",
     .help = "threads above this priority never work or wait for the GC",
     .valid = "a Java priority from 0 to 38"},
    {{"--gc-server"}, ASSIGNED, set_gc_server, "KIND",
     .help = "the server of --gc-schedule=server", .choice = server_name},
    {{"--gc-capacity"}, ASSIGNED, set_gc_capacity, "TIME/TIME",
     .help = "that server's capacity and its period",
     .valid = "a capacity and a period, such as 1ms/4ms"},
    {{"--gc-threshold"}, ASSIGNED, set_gc_threshold, "AMOUNT",
     .help = "free memory below which it collects: auto, SIZE or N%", .valid = AN_AMOUNT},
    {{"--gc-stress"}, FLAG, set_gc_stress,
     .help = "collect and move as often as possible; check the heap"},
    {{"--gc-threads"}, ASSIGNED, set_gc_threads, "N",
     .help = "background collector threads", .valid = "a number of threads"},
    {{"--mmu"}, ASSIGNED, set_mmu, "N%/TIME",
     .help = "under tax-and-spend, what a thread keeps of any window",
     .valid = "a share and a window, such as 70%/4ms"},
    {{"--tax-clock"}, ASSIGNED, set_tax_clock, "NAME",
     .help = "what tax is in proportion to", .choice = tax_clock_name},
    {{"--lock-deferral"}, ASSIGNED, set_lock_deferral, "STATE",
     .help = "put tax off until a thread leaves its monitors", .choice = switch_name},
    {{"--roots"}, ASSIGNED, set_roots, "NAME",
     .help = "how threads' references are found", .choice = roots_name},
    {{"--narrow"}, ASSIGNED, set_narrowing, "WHEN",
     .help = "when root caches are narrowed: period, switch or timer[:TIME]",
     .valid = "period, switch, timer, or timer with a time, as in timer:10ms"},
    {{"--sched"}, ASSIGNED, set_sched, "NAME",
     .help = "who decides which thread runs", .choice = sched_name},
    {{"--cpus"}, ASSIGNED, set_cpus, "N",
     .help = "how many threads run at once under fixed or edf", .valid = "a number from 1 to 1024"},
    {{"--clock"}, ASSIGNED, set_clock, "NAME",
     .help = "the clock", .choice = clock_name},
    {{"--cpu-speed"}, ASSIGNED, set_cpu_speed, "RATE",
     .help = "bytecodes in one second of the virtual clock",
     .valid = "bytecodes a second, from 1k to 100g, such as 2.5m"},
    {{"--reserve"}, ASSIGNED, set_reserve, "AMOUNT",
     .help = "memory kept for critical allocation: auto, SIZE or N%", .valid = AN_AMOUNT},
    {{"--deny"}, ASSIGNED, set_deny, "RULE",
     .help = "for tests, deny all, nth:N, every:N or random:P:SEED",
     .valid = "all, nth:N, every:N or random:P:SEED, with N from 1 and P from 0 to 1"},
    {{"--applications"}, ASSIGNED, set_applications, "FILE",
     .help = "start, watch and stop applications by commands", .valid = "a file name, or -"},
    {{"--area-space"}, ASSIGNED, set_area_space, "SIZE",
     .help = "room for all memory areas and further applications", .valid = A_SIZE},
    {{"--immortal"}, ASSIGNED, set_immortal, "SIZE",
     .help = "size of immortal memory", .valid = A_SIZE},
    {{"--common-heap"}, ASSIGNED, set_common_heap, "SIZE",
     .help = "size of the heap that applications share", .valid = A_SIZE},
    {{"--common-immortal"}, ASSIGNED, set_common_immortal, "SIZE",
     .help = "size of the immortal memory that they share", .valid = A_SIZE},
    {{"--eager"}, FLAG, set_eager,
     .help = "load and translate all that main can reach before it runs"},
    {{"--lock-memory"}, FLAG, set_lock_memory,
     .help = "pre-fault the heap, and lock the process in RAM"},
    {{"--stats"}, ASSIGNED, set_stats, "FILE",
     .help = "write a JSON summary at exit", .valid = "a file name"},
    {{"--trace"}, ASSIGNED, set_trace, "FILE",
     .help = "write a trace that Perfetto opens", .valid = "a file name"},
    {{"--patch-library"}, ASSIGNED, set_library_patch, "PATH",
     .help = "classes that replace those of the built-in library", .valid = "a class path"},
    {{"-verbose:gc"}, FLAG, set_verbose_gc,
     .help = "log each collection cycle"},
    {{"-verbose:deny"}, FLAG, set_verbose_deny,
     .help = "log each denied allocation and its place"},
    {{"-verbose:class", "-verbose"}, FLAG, set_verbose_class,
     .help = "log each class loaded"},
    {{"--version", "-version"}, FLAG, show_version,
     .help = "print the version"},
    {{"--help", "-help", "-h", "-?"}, FLAG, show_help,
     .help = "print this text"},
};
/* clang-format on */

const struct option *const option_table_end =
    option_table + sizeof option_table / sizeof option_table[0];
