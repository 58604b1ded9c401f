/* The collector's 32-bit counters wrap without harm. Each test starts them near their limits, and
 * runs for every collector. */
#include "gc/heap.h"
#include "gc/schedule.h"
#include "tests/unit/support/gc_mock.h"
#include "tests/unit/support/suite.h"

#include <check.h>
#include <stdlib.h>

enum { HEAP_BYTES = 256 * 1024, LIST_LENGTH = 200, CYCLES = 8, CYCLE_LIMIT = 1 << 30 };

/* The cycle's number wraps in the fourth cycle; collectors take colours from its low two bits. */
static struct mock *open_old_heap(int32_t collector, uint32_t epochs_left)
{
    struct gc_config config = {.collector = gc_collector_at(collector),
                               .schedule = &gc_tax_and_spend,
                               .reserve = GC_RESERVE_AUTO,
                               .stress = true};
    struct mock *mock = mock_open(config, HEAP_BYTES);
    mock->heap->epochs.current = UINT32_MAX - epochs_left;
    mock->heap->epochs.stage = (uint32_t)(CYCLE_LIMIT - 4) << 2;
    return mock;
}

static void build_list(struct mock_thread *thread)
{
    thread->mutator.urgent = true; /* So that it does not collect meanwhile. */
    for (uint32_t i = 0; i < LIST_LENGTH; i++) {
        gc_ref ref = mock_new(thread, MOCK_PAIR, 0, i);
        mock_set(thread, ref, 0, thread->roots[0]);
        thread->roots[0] = ref;
    }
    thread->mutator.urgent = false;
}

static void check_list(struct mock_thread *thread)
{
    gc_ref ref = thread->roots[0];
    for (uint32_t i = LIST_LENGTH; i-- > 0; ref = mock_get(thread, ref, 0)) {
        ck_assert_uint_ne(gc_handle_of(thread->mock->base, ref)->body, 0);
        ck_assert_uint_eq(mock_number(thread->mock, ref), i);
    }
}

static void run_cycle(struct mock_thread *thread)
{
    for (uint64_t before = mock_stats(thread->mock).cycles;
         mock_stats(thread->mock).cycles == before;)
        mock_step(thread);
}

static void check_wrapped_and_close(struct mock *mock)
{
    ck_assert_uint_lt(mock->heap->epochs.current, 1000);
    ck_assert_uint_lt(epoch_cycle(&mock->heap->epochs), 1000);
    mock_close(mock);
}

START_TEST(lists_survive_wherever_in_a_cycle_the_epoch_wraps)
{
    for (uint32_t epochs_left = 0; epochs_left < 16; epochs_left++) {
        struct mock *mock = open_old_heap(_i, epochs_left);
        struct mock_thread *sleeper = mock_resume(&mock->threads[1]);
        build_list(sleeper);
        mock_block(sleeper);
        struct mock_thread *thread = mock_resume(&mock->threads[0]);
        for (uint32_t cycle = 0; cycle < CYCLES; cycle++) {
            build_list(thread);
            run_cycle(thread);
            check_list(thread);
            thread->roots[0] = 0;
        }
        check_list(mock_resume(sleeper));
        check_wrapped_and_close(mock);
    }
}
END_TEST

START_TEST(a_thread_that_starts_before_cycle_0_is_scanned_in_it)
{
    struct mock *mock = open_old_heap(_i, 0);
    struct mock_thread *thread = mock_resume(&mock->threads[0]);
    while (epoch_cycle(&mock->heap->epochs) != CYCLE_LIMIT - 1)
        run_cycle(thread);

    struct mock_thread *newcomer = &mock->threads[1];
    gc_detach(&newcomer->mutator);
    *newcomer = (struct mock_thread){.mock = mock};
    gc_attach(mock->heap, &newcomer->mutator);
    build_list(mock_resume(newcomer));
    mock_block(newcomer);
    run_cycle(thread);
    check_list(mock_resume(newcomer));
    check_wrapped_and_close(mock);
}
END_TEST

int main(void)
{
    int32_t collectors = 0;
    while (gc_collector_at(collectors))
        collectors++;
    TCase *tests = tcase_create("wrap");
    tcase_set_timeout(tests, 60);
    tcase_add_loop_test(tests, lists_survive_wherever_in_a_cycle_the_epoch_wraps, 0, collectors);
    tcase_add_loop_test(tests, a_thread_that_starts_before_cycle_0_is_scanned_in_it, 0, collectors);
    return run_suite("wrap", tests);
}
