/* What keeps a cycle going under tax-and-spend: boosting laggards, and the bank. Each test runs for
 * every collector. */
#include "gc/heap.h"
#include "gc/schedule.h"
#include "tests/unit/support/gc_mock.h"
#include "tests/unit/support/suite.h"

#include <check.h>
#include <stdlib.h>

enum { HEAP_BYTES = 1024 * 1024, LIVE_OBJECTS = 10000, MOST_TURNS = 100000, MICROSECOND = 1000 };

/* The mock's host, except that it notes who is boosted. */
struct booster {
    struct gc_host host;
    uint32_t boosts[MOCK_THREADS];
};

static void note_boost(void *host, struct gc_mutator *mutator)
{
    struct mock *mock = host;
    ck_assert_ptr_ne(mutator, &mock->collector.mutator);
    ((struct booster *)mock->heap->config.host)
        ->boosts[(struct mock_thread *)mutator - mock->threads]++;
}

/* Thread 0 is running, and holds a long list. */
static struct mock *open_heap(int32_t collector, struct booster *booster)
{
    struct gc_config config = {.collector = gc_collector_at(collector),
                               .schedule = &gc_tax_and_spend,
                               .reserve = GC_RESERVE_AUTO};
    struct mock *mock = mock_open(config, HEAP_BYTES);
    *booster = (struct booster){.host = *mock->heap->config.host};
    booster->host.boost = note_boost;
    mock->heap->config.host = &booster->host;
    struct mock_thread *thread = mock_resume(&mock->threads[0]);
    for (uint32_t i = 0; i < LIVE_OBJECTS; i++) {
        gc_ref ref = mock_new(thread, MOCK_PAIR, 0, i);
        mock_set(thread, ref, 0, thread->roots[0]);
        thread->roots[0] = ref;
    }
    ck_assert(!mock->heap->cycle.active);
    return mock;
}

START_TEST(only_the_thread_that_holds_up_an_epoch_is_boosted)
{
    struct booster booster;
    struct mock *mock = open_heap(_i, &booster);
    struct gc_mutator *starved = &mock->threads[0].mutator;
    struct gc_mutator *prompt = &mock_resume(&mock->threads[1])->mutator;
    uint32_t answered = 0;
    for (uint32_t turn = 0; turn < MOST_TURNS && mock_stats(mock).cycles == 0; turn++) {
        cycle_work(&mock->collector.mutator, "test");
        gc_safepoint(prompt);
        if (booster.boosts[0] > answered) /* It gets a processor in no other way. */
            gc_safepoint(starved);
        answered = booster.boosts[0];
    }
    ck_assert_uint_eq(mock_stats(mock).cycles, 1);
    ck_assert_uint_eq(answered, mock->heap->epochs.current);
    ck_assert_uint_eq(mock_stats(mock).boosts, answered);
    ck_assert_uint_eq(booster.boosts[1] + booster.boosts[2] + booster.boosts[3], 0);
    mock_close(mock);
}
END_TEST

START_TEST(a_worker_that_is_preempted_in_a_step_is_boosted)
{
    struct booster booster;
    struct mock *mock = open_heap(_i, &booster);
    struct gc_mutator *worker = &mock->threads[2].mutator;
    ck_assert(cycle_lock_idle(worker));
    worker->working = true;
    uint32_t turns = 0;
    for (; turns < MOST_TURNS && booster.boosts[2] == 0; turns++)
        cycle_work(&mock->collector.mutator, "test");
    ck_assert_uint_gt(turns, 10); /* A short wait is no reason. */
    ck_assert_uint_eq(booster.boosts[2], 1);
    ck_assert_uint_eq(mock_stats(mock).boosts, 1);
    mock_close(mock);
}
END_TEST

/* How long a thread that owes one quantum works, with this much in the bank. */
static int64_t time_paid(int32_t collector, int64_t credit)
{
    struct booster booster;
    struct mock *mock = open_heap(collector, &booster);
    struct mock_thread *thread = &mock->threads[0];
    while (mock->heap->cycle.work_done < 2 * (uint64_t)GC_STEP_UNITS)
        mock_step(thread);
    thread->mutator.slow_units = 0;
    gc_tax_and_spend.at_safepoint(&thread->mutator);
    gc_tax_and_spend.background_worked(mock->heap, credit);
    mock->clock += INT64_C(170) * MICROSECOND; /* 30% of it is 51 us. */
    int64_t start = mock->clock;
    gc_tax_and_spend.at_safepoint(&thread->mutator);
    int64_t time = mock->clock - start;
    mock_close(mock);
    return time;
}

START_TEST(a_partial_withdrawal_leaves_a_shorter_quantum)
{
    int64_t whole = time_paid(_i, 0);
    int64_t part = time_paid(_i, INT64_C(25) * MICROSECOND);
    ck_assert_int_gt(part, 0);
    ck_assert_int_lt(part, whole);
    ck_assert_int_le(whole, INT64_C(65) * MICROSECOND);
    ck_assert_int_eq(time_paid(_i, INT64_C(51) * MICROSECOND), 0);
}
END_TEST

int main(void)
{
    int32_t collectors = 1;
    while (gc_collector_at(collectors))
        collectors++;
    TCase *tests = tcase_create("progress");
    tcase_set_timeout(tests, 60);
    tcase_add_loop_test(tests, only_the_thread_that_holds_up_an_epoch_is_boosted, 0, collectors);
    tcase_add_loop_test(tests, a_worker_that_is_preempted_in_a_step_is_boosted, 0, collectors);
    tcase_add_loop_test(tests, a_partial_withdrawal_leaves_a_shorter_quantum, 0, collectors);

    return run_suite("progress", tests);
}
