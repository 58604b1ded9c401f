/* Tax-and-spend (Auerbach et al., "Tax-and-Spend: Democratic Scheduling for Real-time Garbage
 * Collection").
 *
 * While a cycle runs, each thread owes the part of its time that its MMU leaves over. It pays in
 * quanta much shorter than its window, at the allocation slow path and at safepoints. Background
 * threads work whenever a processor is idle, and bank what they do; a thread first draws on the
 * bank, and works only for the rest. The collector's own thread starts cycles and reminds threads
 * that do not allocate. It works only if the tax is failing: the cycle is far behind, or no taxed
 * thread wants to run and it is behind or at a standstill. */
#include "gc/heap.h"
#include "gc/schedule.h"

/* Oversampling: how many quanta would fill a window. */
enum { QUANTA_PER_WINDOW = 80 };
/* Between cycles, slow paths are booked in lumps of this size, to save reading the clock. */
enum { SLOW_UNITS_AT_ONCE = 256 };

#define LONGEST_QUANTUM INT64_C(50000)
/* How long a thread may put off paying in order to leave a critical section. */
#define DEFERRAL_ALLOWANCE INT64_C(400000)
#define REMINDER_PERIOD INT64_C(125000)
#define SHORTEST_REMINDER_PERIOD INT64_C(25000)
#define LONGEST_REMINDER_PERIOD INT64_C(2000000)
/* A cycle starts in time to allocate this many times what the last one did while it ran. */
#define HEADROOM 2.5
/* See lag(). From these on, the collector's thread works, and then paying threads lose their MMU.
 */
#define LAG_FOR_COLLECTOR 0.6
#define LAG_FOR_MUTATORS 0.9
/* A cycle that has come no further for this long has no one to work for it. */
#define STANDSTILL INT64_C(20000000)

struct tax_and_spend {
    _Atomic int64_t bank;
    _Atomic uint64_t banked_for; /* The cycle that the credit belongs to. */
    atomic_bool asleep;
    _Atomic int64_t
        period_wanted; /* By a thread that the usual reminders leave in arrears; or 0. */

    /* The collector thread's. */
    uint64_t work_seen, cycle_adopted;
    int64_t work_seen_at;
};

static void create(struct gc_heap *heap)
{
    heap->schedule_state = heap_take_table(heap, sizeof(struct tax_and_spend));
}

static int64_t lesser(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

static bool cycle_is_due(const struct gc_heap *heap, uint64_t bytes)
{
    uint64_t needed = (uint64_t)(HEADROOM * (double)heap->cycle.allocated_while_active) + bytes;
    bool has_room = admission_is_in_use(heap) && !heap->admission.refused_bytes;
    uint64_t left = has_room ? admission_room(heap) : gc_free_bytes(heap);
    return cycle_consumption(heap, bytes) >= 1 ||
           (left < needed + heap_capacity(heap) / 32 &&
            cycle_allocated(heap) > heap_capacity(heap) / 64);
}

/* At 1, the rest of the cycle would have to go twice as fast as memory does. */
static double lag(const struct gc_heap *heap, uint64_t bytes)
{
    return cycle_consumption(heap, bytes) - cycle_progress(heap);
}

static bool is_far_behind(const struct gc_heap *heap, uint64_t bytes)
{
    return lag(heap, bytes) > LAG_FOR_MUTATORS;
}

static bool must_work_itself(struct gc_heap *heap, int64_t now)
{
    struct tax_and_spend *state = heap->schedule_state;
    if (heap->cycle.total_work != state->work_seen ||
        heap->cycle.start_time > state->work_seen_at) {
        state->work_seen = heap->cycle.total_work;
        state->work_seen_at = now;
    }
    if (now - state->work_seen_at > STANDSTILL)
        state->cycle_adopted = heap->cycle.finished_count + 1;
    return heap->cycle.finished_count < state->cycle_adopted || lag(heap, 0) > LAG_FOR_COLLECTOR;
}

static struct gc_turn run(struct gc_mutator *self)
{
    struct gc_heap *heap = self->heap;
    struct tax_and_spend *state = heap->schedule_state;
    int64_t now = heap_now(heap);
    state->asleep = true; /* Before looking, so that no new need goes unseen. */
    if (!heap->cycle.active) {
        int64_t due = admission_refusals_due(heap);
        if (now < due && !cycle_is_due(heap, 0))
            return (struct gc_turn){due, due};
        cycle_work(self, "allocation");
    }
    state->asleep = false;
    cycle_want_help(heap, true);
    bool taxing = epoch_remind(heap);
    if (taxing)
        state->cycle_adopted = 0;
    /* Threads that do not allocate never pay more than their tax, whatever urgent ones use up. */
    if ((must_work_itself(heap, now) && !taxing) || is_far_behind(heap, 0)) {
        cycle_work(self, NULL);
        return (struct gc_turn){0, now + LONGEST_REMINDER_PERIOD};
    }
    /* Credit makes reminders less pressing: they would only draw on it. */
    int64_t bank = state->bank;
    int64_t wanted = atomic_exchange(&state->period_wanted, 0);
    int64_t period = wanted ? wanted : REMINDER_PERIOD;
    int64_t next = now + period + lesser(bank / 2, LONGEST_REMINDER_PERIOD);
    return (struct gc_turn){next, next};
}

/* What is carried over from the last cycle covers the time that background threads take to wake. */
static _Atomic int64_t *open_bank(struct gc_heap *heap)
{
    struct tax_and_spend *state = heap->schedule_state;
    uint64_t cycle = heap->cycle.finished_count;
    if (state->banked_for != cycle && atomic_exchange(&state->banked_for, cycle) != cycle)
        state->bank = lesser(state->bank, GC_USUAL_WINDOW);
    return &state->bank;
}

static void deposit(struct gc_heap *heap, int64_t time)
{
    *open_bank(heap) += time;
}

/* Returns what the bank could give. */
static int64_t withdraw(struct gc_heap *heap, int64_t wanted)
{
    _Atomic int64_t *bank = open_bank(heap);
    int64_t balance = *bank;
    while (balance > 0 &&
           !atomic_compare_exchange_weak(bank, &balance, balance - lesser(balance, wanted)))
        continue;
    return lesser(balance, wanted);
}

static int64_t read_tax_clock(struct gc_mutator *mutator, int64_t now)
{
    switch (mutator->heap->config.tax_clock) {
    case GC_TAX_BY_CPU_TIME:
        return heap_cpu_time(mutator);
    case GC_TAX_BY_WALL_TIME:
        return now;
    default:
        return (int64_t)mutator->allocated;
    }
}

/* By bytes, the rate is whatever ends the cycle when half of the free memory is gone. */
static double tax_rate(const struct gc_mutator *mutator)
{
    const struct gc_heap *heap = mutator->heap;
    if (heap->config.tax_clock != GC_TAX_BY_BYTES)
        return 1 - mutator->tax.utilisation;
    double work = (double)heap->cycle.work_estimate * heap->forecast.time_per_unit;
    return 2 * work / (double)(gc_free_bytes(heap) + cycle_allocated(heap) + 1);
}

/* The slow paths are memory management too, and count as tax already paid. */
static int64_t account_for_slow_paths(struct gc_mutator *mutator, int64_t now)
{
    struct gc_heap *heap = mutator->heap;
    uint64_t units = mutator->slow_units;
    mutator->slow_units = 0;
    if (units == 0)
        return 0;
    int64_t time = (int64_t)((double)units * heap->forecast.time_per_unit);
    pauses_add_lost(&mutator->pauses, now - time, now);
    return time;
}

/* Returns whether a quantum has come due. */
static bool accrue(struct gc_mutator *mutator, int64_t now, int64_t quantum)
{
    struct gc_tax *tax = &mutator->tax;
    uint64_t cycle = mutator->heap->cycle.finished_count + 1;
    int64_t reading = read_tax_clock(mutator, now);
    if (tax->cycle == cycle)
        tax->owed += (int64_t)((double)(reading - tax->reading) * tax_rate(mutator));
    tax->cycle = cycle;
    tax->reading = reading;
    tax->owed -= account_for_slow_paths(mutator, now);
    bool due = tax->owed >= quantum;
    if (due)
        tax->owed -= withdraw(mutator->heap, tax->owed);
    /* Arrears beyond a window's worth could not be collected without breaking the MMU. */
    int64_t most = gc_window_length(&mutator->pauses.own);
    tax->owed = tax->owed < -quantum ? -quantum : lesser(tax->owed, most);
    return due;
}

/* Section 4. The allowance is spent by putting tax off, and restored by paying outside a lock. */
static bool defer(struct gc_mutator *mutator, int64_t now)
{
    const struct gc_config *config = &mutator->heap->config;
    struct gc_tax *tax = &mutator->tax;
    if (!config->lock_deferral || !config->host->defer_past_locks(config->host_context, mutator)) {
        tax->deferred_since = 0;
        return false;
    }
    if (!tax->deferred_since)
        tax->deferred_since = now;
    return now - tax->deferred_since < DEFERRAL_ALLOWANCE;
}

static void work_for(struct gc_mutator *mutator, int64_t time)
{
    struct gc_heap *heap = mutator->heap;
    pause_begin(mutator);
    gc_block(mutator);
    int64_t start = mutator->pauses.start, now = start, step = 0;
    /* Another step is taken only if one like the last would end about in time. */
    while (now + step / 2 < start + time && cycle_try_step(mutator, NULL)) {
        step = heap_now(heap) - now;
        now += step;
    }
    gc_resume(mutator);
    pause_end(mutator, "tax");
    mutator->tax.owed -= now - start;
}

/* A thread pays one quantum at a time, so a high rate or a short window needs more reminders. */
static void ask_for_reminders(const struct gc_mutator *mutator, int64_t quantum)
{
    struct tax_and_spend *state = mutator->heap->schedule_state;
    int64_t period = (int64_t)((double)quantum / (1 - mutator->tax.utilisation));
    if (period < REMINDER_PERIOD)
        state->period_wanted = (int64_t)gc_max((uint64_t)period, SHORTEST_REMINDER_PERIOD);
}

static void assess(struct gc_mutator *mutator)
{
    struct gc_heap *heap = mutator->heap;
    struct gc_tax *tax = &mutator->tax;
    if (!gc_is_taxed(mutator))
        return;
    if (!heap->cycle.active) {
        if (mutator->slow_units >= SLOW_UNITS_AT_ONCE)
            account_for_slow_paths(mutator, heap_now(heap));
        return;
    }
    struct gc_window *window = &mutator->pauses.own;
    int64_t length = gc_window_length(window);
    int64_t quantum = lesser(length / QUANTA_PER_WINDOW, LONGEST_QUANTUM);
    int64_t now = heap_now(heap);
    if (!accrue(mutator, now, quantum))
        return;
    /* A partial withdrawal leaves a shorter quantum. */
    int64_t allowed = (int64_t)((1 - tax->utilisation) * (double)length) - window_lost(window, now);
    int64_t time = lesser(lesser(tax->owed, quantum), allowed);
    if (time < quantum / 4 || defer(mutator, now))
        return;
    work_for(mutator, time);
    if (tax->owed > 0)
        ask_for_reminders(mutator, quantum);
}

static void before_refill(struct gc_mutator *mutator, uint64_t bytes, bool may_pay)
{
    struct gc_heap *heap = mutator->heap;
    struct tax_and_spend *state = heap->schedule_state;
    if (gc_is_taxed(mutator))
        mutator->slow_units +=
            16 + gc_max(bytes, mutator->free_handles ? mutator->buffer_hint : 0) / 64;
    if (!gc_is_noncritical(mutator))
        assess(mutator);
    if (may_pay)
        cycle_pay(mutator, is_far_behind, bytes);
    bool needed = heap->cycle.active || cycle_is_due(heap, bytes) ||
                  (admission_is_short(heap) && heap_now(heap) >= admission_refusals_due(heap));
    if (needed && atomic_exchange(&state->asleep, false))
        heap_wake_collector(heap);
}

const struct gc_schedule gc_tax_and_spend = {
    .name = "tax-and-spend",
    .create = create,
    .run = run,
    .before_refill = before_refill,
    .at_safepoint = assess,
    .background_worked = deposit,
};
