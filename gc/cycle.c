#include "gc/heap.h"
#include "gc/schedule.h"

#define STRESS_REST INT64_C(200000)

/* In cycle.workers, above the count of those in a shared phase. */
enum { WORK_SHARED = 1 << 29, WORK_LOCKED = 1 << 30 };

/* After this many pauses in a row, whoever is awaited is probably not getting a processor. */
enum { PATIENCE = 32 };

static bool change_workers(struct gc_heap *heap, uint32_t from, uint32_t to)
{
    return atomic_compare_exchange_strong(&heap->cycle.workers, &from, to);
}

static bool try_lock(struct gc_heap *heap)
{
    return change_workers(heap, 0, WORK_LOCKED);
}

void cycle_unlock(struct gc_heap *heap)
{
    const struct gc_collector *collector = heap->config.collector;
    bool shared = heap->cycle.active && collector->is_shared && collector->is_shared(heap);
    atomic_store_explicit(&heap->cycle.workers, shared ? WORK_SHARED : 0, memory_order_release);
}

void cycle_want_help(struct gc_heap *heap, bool wanted)
{
    if (heap->config.background_threads > 0 && heap->cycle.wants_help != wanted &&
        !atomic_exchange(&heap->cycle.wants_help, wanted) && wanted)
        heap->config.host->wake_helpers(heap->config.host_context);
}

uint64_t cycle_allocated(const struct gc_heap *heap)
{
    return gc_excess(heap->allocated, heap->cycle.allocated_at_start);
}

double cycle_progress(const struct gc_heap *heap)
{
    return heap->cycle.active ? (double)heap->cycle.work_done / (double)heap->cycle.work_estimate
                              : 1;
}

double cycle_consumption(const struct gc_heap *heap, uint64_t bytes)
{
    double allocated = (double)(cycle_allocated(heap) + bytes);
    double free = (double)gc_excess(gc_free_bytes(heap), bytes);
    return allocated > 0 ? 2 * allocated / (free + allocated) : 0;
}

static void begin(struct gc_heap *heap, const char *cause, enum gc_effort effort, bool forced)
{
    struct gc_cycle *cycle = &heap->cycle;
    int64_t now = heap_now(heap);
    cycle->previous_time = now - cycle->start_time;
    cycle->start_time = now;
    cycle->allocated_at_start = heap->allocated;
    cycle->urgent_allocated_at_start = heap->urgent_allocated;
    cycle->forced = forced || heap->config.stress;
    cycle->report = (struct gc_cycle_report){
        .number = cycle->finished_count + 1,
        .cause = cause,
        .used_before = heap_used(heap),
        .moved_bytes = heap->moved,
    };
    admission_begin_cycle(heap);
    /* Soft references go before the heap is so full that only panics could keep up. */
    if (heap->forecast.survivors > heap_capacity(heap) / 8 * 7)
        effort |= GC_CLEAR_SOFT;
    cycle->work_done = 0;
    cycle->work_time = 0;
    forecast_begin_cycle(heap, heap->config.collector->begin(heap, effort));
    cycle->active = true;
}

static void finish(struct gc_heap *heap, int64_t now)
{
    struct gc_cycle *cycle = &heap->cycle;
    struct gc_cycle_report *report = &cycle->report;
    report->work_time = cycle->work_time;
    report->used_after = heap_used(heap);
    report->moved_bytes = heap->moved - report->moved_bytes;
    report->elapsed = now - cycle->start_time;
    report->cycle_time = cycle->forced ? 0 : cycle->allowed_time;
    report->missed_deadline = report->cycle_time && report->elapsed > report->cycle_time;
    forecast_finish_cycle(heap);
    if (cycle->forced)
        admission_release(heap);
    cycle->previous_work_time = report->work_time;
    if (report->work_time > cycle->longest_work_time)
        cycle->longest_work_time = report->work_time;
    cycle->deadline_misses += report->missed_deadline;
    cycle->allocated_while_active = cycle_allocated(heap);
    cycle->wants_help = false;
    cycle->active = false;
    cycle->finished_count++;
    heap->config.host->cycle_finished(heap->config.host_context, report);
}

static int64_t account(struct gc_mutator *self, const char *phase, int64_t start, uint64_t units)
{
    struct gc_heap *heap = self->heap;
    struct gc_cycle *cycle = &heap->cycle;
    int64_t end = heap->config.host->worked(heap->config.host_context, self, phase, start, units);
    cycle->work_done += units;
    cycle->total_work += units;
    cycle->work_time += end - start;
    cycle->total_work_time += end - start;
    if (!self->background)
        cycle->mutator_work_time += end - start;
    forecast_after_step(heap);
    return end;
}

/* The caller holds the lock, and this gives it up. False if the step could only wait. */
static bool step_alone(struct gc_mutator *self)
{
    struct gc_heap *heap = self->heap;
    enum gc_progress progress = GC_WAITING;
    if (heap->cycle.active) {
        const char *phase = heap->config.collector->phase(heap);
        uint64_t units = 0;
        int64_t start = heap_now(heap);
        progress = heap->config.collector->step(heap, &units);
        int64_t end = progress == GC_WAITING ? start : account(self, phase, start, units);
        if (progress == GC_FINISHED)
            finish(heap, end);
    }
    cycle_unlock(heap);
    return progress != GC_WAITING;
}

/* The caller is counted among the workers, and this counts it out. */
static bool step_with_others(struct gc_mutator *self)
{
    struct gc_heap *heap = self->heap;
    uint64_t units = 0;
    int64_t start = heap_now(heap);
    bool more = heap->config.collector->shared_step(heap, &units);
    if (units > 0)
        account(self, heap->config.collector->phase(heap), start, units);
    for (;;) {
        uint32_t workers = heap->cycle.workers;
        bool last = !more && workers == WORK_SHARED + 1;
        if (change_workers(heap, workers, last ? WORK_LOCKED : workers - 1))
            return (last && step_alone(self)) || units > 0;
    }
}

static bool join_workers(struct gc_heap *heap)
{
    uint32_t workers;
    do
        workers = heap->cycle.workers;
    while ((workers & WORK_SHARED) && !change_workers(heap, workers, workers + 1));
    return workers & WORK_SHARED;
}

bool cycle_try_step(struct gc_mutator *self, const char *cause)
{
    struct gc_heap *heap = self->heap;
    bool worked = false;
    atomic_store_explicit(&self->working, true, memory_order_relaxed);
    if (join_workers(heap)) {
        worked = step_with_others(self);
    } else if (try_lock(heap)) {
        if (!heap->cycle.active && cause && !heap->cycle.forcing && !heap->cycle.panicking)
            begin(heap, cause, GC_ROUTINE, false);
        worked = step_alone(self);
    }
    atomic_store_explicit(&self->working, false, memory_order_relaxed);
    return worked;
}

static void rest(struct gc_mutator *self, bool worked)
{
    if (worked) {
        self->waits = 0;
        self->heap->config.host->checkpoint(self->heap->config.host_context, self);
        return;
    }
    if (self->waits % PATIENCE == PATIENCE - 1)
        epoch_boost_laggards(self->heap);
    heap_pause(self, self->waits++);
}

void cycle_work(struct gc_mutator *self, const char *cause)
{
    rest(self, cycle_try_step(self, cause));
}

bool gc_help(struct gc_mutator *self)
{
    struct gc_heap *heap = self->heap;
    if (!heap->cycle.active)
        heap->cycle.wants_help = false;
    if (!heap->cycle.wants_help)
        return false;
    int64_t start = heap_now(heap);
    bool worked = cycle_try_step(self, NULL);
    if (worked && heap->config.schedule->background_worked)
        heap->config.schedule->background_worked(heap, heap_now(heap) - start);
    rest(self, worked);
    return true;
}

void cycle_pay(struct gc_mutator *mutator,
               bool (*owes)(const struct gc_heap *heap, uint64_t amount), uint64_t amount)
{
    struct gc_heap *heap = mutator->heap;
    if (!owes(heap, amount))
        return;
    pause_begin(mutator);
    /* After the running cycle and a whole new one, more work would find nothing more. */
    uint64_t last = heap->cycle.finished_count + heap->cycle.active + 1;
    gc_block(mutator);
    mutator->waits = 0;
    do
        cycle_work(mutator, "allocation");
    while (owes(heap, amount) && heap->cycle.finished_count < last && !mutator->urgent &&
           !heap->shut_down);
    gc_resume(mutator);
    pause_end(mutator, "payment");
}

static bool work_until_finished(struct gc_mutator *self, uint64_t number)
{
    struct gc_heap *heap = self->heap;
    while (heap->cycle.finished_count < number && heap->cycle.active && !heap->shut_down)
        cycle_work(self, NULL);
    return !heap->shut_down;
}

bool cycle_finish(struct gc_mutator *self)
{
    return work_until_finished(self, self->heap->cycle.finished_count + 1);
}

bool cycle_lock_idle(struct gc_mutator *self)
{
    struct gc_heap *heap = self->heap;
    bool locked = false;
    heap->cycle.forcing++;
    while (!locked && cycle_finish(self)) {
        locked = try_lock(heap);
        if (locked && heap->cycle.active) {
            cycle_unlock(heap);
            locked = false;
        }
        if (!locked)
            rest(self, false);
    }
    heap->cycle.forcing--;
    return locked;
}

bool cycle_force(struct gc_mutator *self, const char *cause, enum gc_effort effort)
{
    struct gc_heap *heap = self->heap;
    if (!cycle_lock_idle(self))
        return false;
    begin(heap, cause, effort, true);
    uint64_t number = heap->cycle.report.number;
    cycle_unlock(heap);
    return work_until_finished(self, number);
}

static void collect_on_request(struct gc_mutator *mutator, enum gc_effort effort)
{
    pause_begin(mutator);
    gc_block(mutator);
    cycle_force(mutator, "requested", effort);
    gc_resume(mutator);
    pause_end(mutator, "System.gc");
}

void gc_collect(struct gc_mutator *mutator)
{
    collect_on_request(mutator, GC_ROUTINE);
}

void gc_squeeze(struct gc_mutator *mutator)
{
    collect_on_request(mutator, GC_SQUEEZE | GC_CLEAR_SOFT);
}

void gc_prepare_for_lasting(struct gc_mutator *mutator)
{
    if (mutator->heap->exhausted && !mutator->urgent && !mutator->diverted)
        gc_collect(mutator);
}

uint64_t gc_next_whole_cycle(const struct gc_heap *heap)
{
    return heap->cycle.finished_count + 2;
}

bool gc_has_finished(struct gc_heap *heap, uint64_t cycles, bool hurry)
{
    if (heap->cycle.finished_count >= cycles)
        return true;
    if (hurry && atomic_exchange(&heap->cycle.wanted, cycles) != cycles)
        heap_wake_collector(heap);
    return false;
}

/* Stress ignores the schedule: cycles follow one another, with a rest at least as long as their
 * work between them, so that the program still gets a processor. */
static struct gc_turn run_under_stress(struct gc_mutator *self)
{
    struct gc_heap *heap = self->heap;
    cycle_work(self, "stress");
    int64_t next = heap_now(heap);
    if (heap->cycle.active)
        return (struct gc_turn){0, next};
    next += STRESS_REST + heap->cycle.previous_work_time;
    return (struct gc_turn){next, next};
}

struct gc_turn gc_run(struct gc_mutator *self)
{
    struct gc_heap *heap = self->heap;
    int64_t now = heap_now(heap);
    forecast_sample(heap, now);
    admission_measure(heap, now);
    if (heap->cycle.finished_count < heap->cycle.wanted) {
        cycle_work(self, "requested");
        return (struct gc_turn){0, GC_NEVER};
    }
    const struct gc_schedule *schedule = heap->config.schedule;
    struct gc_turn turn = heap->config.stress ? run_under_stress(self) : schedule->run(self);
    if (heap->config.stress || !gc_schedule_uses_slack(schedule))
        cycle_want_help(heap, turn.start == 0);
    return turn;
}
