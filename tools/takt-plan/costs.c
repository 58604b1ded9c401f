#include "tools/takt-plan/costs.h"

#include "gc/collector.h"
#include "gc/formulas.h"
#include "gc/pages.h"
#include "gc/schedule.h"

#include <string.h>
#include <sys/mman.h>

enum {
    /* Bytes. */
    OWN_LIVE = 12 * 1024,
    OWN_LIVE_PER_THREAD = 512,
    FORGOTTEN_HEADER = 16, /* For a job with one small array, leaving it out halves the rate. */
    HANDLE_GROUP = 512,
    LARGEST_BUFFER = 32768,
    LARGEST_ROW = 4096,

    SIZE_CLASSES_PER_TASK = 4,

    /* Units of the collector's work. */
    ROOT_UNITS = 2000,
    UNITS_PER_THREAD = 100,
    UNITS_PER_PAGE = 8,

    /* Bytecodes. */
    JOB_OVERHEAD = 200,
    NARROWING = 1000,
};

#define MARGIN (1.0 / 16)
#define HANDLE_GROWTH (64.0 / 61)
#define UNITS_PER_BYTE_AND_PASS 0.03

/* A later cycle can take longer than any that was measured, and much longer than their mean. */
#define OVER_LONGEST_WORK 1.5
#define OVER_MEAN_WORK 2.0
#define MEASURED_LIVE_GROWTH 1.25

/* An object of 16 bytes takes 5 units to mark, 7 in the treadmill, and 12 to flag and move. Pages
 * that stay are 7/8 full, and the treadmill's cell for such an object has 24 bytes. */
static const struct collector_model MODELS[] = {
    {"mark-compact", .live_growth = 1.25, .units_per_byte = 17.0 / 16, .passes = 1},
    {"treadmill", .has_size_classes = true, .live_growth = 1.75, .units_per_byte = 8.0 / 16,
     .passes = 1},
    {"copying", .has_two_spaces = true, .live_growth = 1.25, .units_per_byte = 19.0 / 16,
     .passes = 3},
};

static const struct gc_collector *collector_named(const char *name)
{
    size_t i = 0;
    while (gc_collector_at(i) && strcmp(gc_collector_at(i)->name, name) != 0)
        i++;
    return gc_collector_at(i);
}

const struct collector_model *collector_model_named(const char *name)
{
    for (size_t i = 0; i < sizeof MODELS / sizeof MODELS[0]; i++)
        if (strcmp(MODELS[i].name, name) == 0 && collector_named(name))
            return &MODELS[i];
    return NULL;
}

static int64_t stopped_clock(void *host)
{
    (void)host;
    return 0;
}

/* The collector itself lays out an empty heap, of which only the tables are ever touched. */
struct system system_with_heap(const struct request *request, const struct task_set *set,
                               double heap)
{
    static const struct gc_host host = {.now = stopped_clock};
    struct system system = {request, set, heap, .page = HANDLE_GROUP};
    if (heap < (double)GC_SMALLEST_HEAP || heap > (double)GC_LARGEST_HEAP)
        return system;
    size_t bytes = (size_t)heap;
    void *block = mmap(NULL, bytes, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (block == MAP_FAILED)
        return system;
    struct gc_config config = {.host = &host,
                               .collector = collector_named(request->collector->name),
                               .schedule = &gc_time_triggered,
                               .block_is_zeroed = true};
    struct gc_heap *empty = gc_create(&config, block, bytes);
    system.usable = (double)gc_free_bytes(empty);
    struct pages pages;
    pages_create(&pages, empty);
    system.page = page_bytes(&pages);
    munmap(block, bytes);
    return system;
}

static double time_of(const struct system *system, double bytecodes)
{
    return ceil(bytecodes * 1e9 / system->request->cpu_speed);
}

static double own_live(const struct system *system)
{
    return OWN_LIVE + OWN_LIVE_PER_THREAD * system->set->count;
}

static double narrowing_time(const struct system *system)
{
    double given = system->request->narrowing_time;
    return is_known(given) ? given : time_of(system, NARROWING);
}

/* How many of a task's jobs can have live objects at once. */
static double jobs_held(const struct system *system, const struct task *task)
{
    double tick = system->request->narrowing_period;
    const struct task *consumer = task->consumer;
    double consumer_period = consumer ? fmax(consumer->period, consumer->deadline) : 0;
    double overlapping = ceil(task->deadline / task->period) - !consumer;
    return overlapping + lifetime_factor(task->period, consumer_period,
                                         tick > 0 ? tick + narrowing_time(system) : 0);
}

/* A buffer's end is lost when the next object does not fit, which for large ones can be half. */
static double growth(const struct system *system, double largest_object)
{
    if (system->request->collector->has_size_classes)
        return system->request->collector->live_growth;
    return fmin(2, HANDLE_GROWTH * system->page / fmax(system->page - largest_object, 1));
}

/* What a thread holds unused as a cycle begins. Its buffers double as it allocates. */
static double unused_buffers(const struct system *system, double room, double in_cycle,
                             double largest_object)
{
    if (!system->request->collector->has_size_classes)
        return fmin(in_cycle, fmin(LARGEST_BUFFER, room / 64)) + system->page + HANDLE_GROUP;
    double row = fmin(in_cycle, fmin(LARGEST_ROW, room / 128)) + system->page;
    return SIZE_CLASSES_PER_TASK * row + 2 * fmin(largest_object, 4 * system->page);
}

struct footprint footprint_in_cycle(const struct system *system, double cycle, double share)
{
    const struct request *request = system->request;
    const struct task_set *set = system->set;
    double live_growth = request->collector->live_growth;
    struct footprint footprint = {
        .live = request->live_is_measured ? request->live * MEASURED_LIVE_GROWTH
                                          : (request->live + own_live(system)) * live_growth,
    };
    double room = fmax(system->usable - request->live, 0), largest_of_all = 0;
    for (const struct task *task = set->tasks; task < set->tasks + set->count; task++) {
        double bytes = task->alloc + share * task->noncritical;
        if (bytes == 0)
            continue;
        double largest =
            fmin(request->largest_object, fmax(task->alloc, share * task->noncritical));
        double job = (bytes + FORGOTTEN_HEADER) * growth(system, largest),
               rate = job / task->period;
        footprint.live += job * jobs_held(system, task);
        footprint.at_once +=
            job + unused_buffers(system, room, bytes_in_time(cycle, job, rate), largest);
        footprint.rate += rate;
        largest_of_all = fmax(largest_of_all, largest);
    }
    /* An array needs adjacent pages, and what is free lies in pieces. */
    footprint.margin = system->usable * MARGIN + 2 * largest_of_all;
    return footprint;
}

static double modelled_work(const struct system *system, double live, double in_use, double heap)
{
    const struct collector_model *collector = system->request->collector;
    double units = ROOT_UNITS + UNITS_PER_THREAD * system->set->count +
                   collector->units_per_byte * live +
                   UNITS_PER_BYTE_AND_PASS * (1 + collector->passes) * in_use +
                   UNITS_PER_PAGE * heap / system->page;
    /* Besides full steps there are short ones, for each phase and each thread. */
    double steps = units / GC_STEP_UNITS + 32 + system->set->count;
    return time_of(system, (double)work_bytecodes((uint64_t)steps, (uint64_t)fmin(units, 1e18)));
}

double collector_work(const struct system *system, double in_use)
{
    const struct request *request = system->request;
    const struct measured *measured = &request->measured;
    if (is_known(request->gc_work))
        return request->gc_work;
    if (is_known(measured->work)) {
        /* The model covers only what the measured run did not have. */
        double more_heap = fmax(system->heap - measured->heap, 0);
        double more = modelled_work(system, fmax(request->live - measured->in_use, 0),
                                    fmin(in_use, more_heap), more_heap);
        return ceil(measured->work *
                    (measured->work_is_mean ? OVER_MEAN_WORK : OVER_LONGEST_WORK)) +
               more - modelled_work(system, 0, 0, 0);
    }
    double live = request->live + own_live(system);
    const struct task_set *set = system->set;
    for (const struct task *task = set->tasks; task < set->tasks + set->count; task++)
        live += (task->alloc + task->noncritical) * jobs_held(system, task);
    return modelled_work(system, fmin(live, system->usable), in_use, system->heap);
}

const char *collector_work_source(const struct request *request)
{
    return is_known(request->gc_work)         ? "given"
           : is_known(request->measured.work) ? "measured"
                                              : "cost model";
}

/* A step runs over by its last piece: 16 KB to copy, or a few pages full of handles. */
double longest_step(const struct system *system)
{
    double handles = (system->page <= 4096 ? 4 : 1) * system->page / sizeof(struct gc_handle);
    double units = GC_STEP_UNITS + fmax(GC_STEP_UNITS, 3 * handles);
    return time_of(system, (double)work_bytecodes(1, (uint64_t)units));
}

void workload_with_overheads(struct workload *workload, const struct system *system)
{
    const struct request *request = system->request;
    workload_of_tasks(workload, system->set);
    workload->blocking = longest_step(system);
    for (struct load *load = workload->loads; load < workload->loads + workload->count; load++) {
        double tick = request->narrowing_period;
        double narrowings = request->cached_roots ? 2 : 0;
        narrowings += tick > 0 ? ceil(load->deadline / tick) : 0;
        load->cost += time_of(system, JOB_OVERHEAD) + narrowings * narrowing_time(system);
    }
}
