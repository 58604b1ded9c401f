/* What the copying collector promises beyond gc_test.c: two spaces, cycles that end whatever is
 * written, the bound on a planned cycle, and the order of root scans. */
#include "gc/formulas.h"
#include "gc/pages.h"
#include "tests/unit/support/gc_mock.h"
#include "tests/unit/support/guest.h"

#include <check.h>
#include <stdlib.h>
#include <string.h>

enum { KB = 1024, MB = 1024 * KB, MILLISECOND = 1000000, MOST_STEPS = 10000 };

/* Urgent, so that cycles run only when a test asks or memory is gone. */
static struct mock_thread *open_planned(size_t heap_bytes, int64_t cycle_time)
{
    const struct gc_config config = {.collector = &gc_copying,
                                     .schedule = gc_schedule_at(0),
                                     .cycle_time = cycle_time,
                                     .reserve = GC_RESERVE_AUTO};
    struct mock_thread *thread = mock_resume(&mock_open(config, heap_bytes)->threads[0]);
    thread->mutator.urgent = true;
    return thread;
}

static struct mock_thread *open_thread(size_t heap_bytes)
{
    return open_planned(heap_bytes, 0);
}

static gc_ref element(struct mock_thread *thread, uint32_t index)
{
    return mock_get(thread, thread->roots[0], index);
}

/* Root 0 gets a table of `count` places, and as many of them as can be get an array of bytes, each
 * followed by `garbage` dead ones. Returns how many did. */
static uint32_t populate(struct mock_thread *thread, uint32_t count, uint32_t length,
                         uint32_t garbage)
{
    thread->roots[0] = mock_new(thread, MOCK_REFS, count, 0);
    for (uint32_t i = 0; i < count; i++) {
        gc_ref ref = mock_new(thread, MOCK_BYTES, length, i);
        if (!ref)
            return i;
        mock_set(thread, thread->roots[0], i, ref);
        for (uint32_t dead = 0; dead < garbage; dead++)
            mock_new(thread, MOCK_BYTES, length, 0);
    }
    return count;
}

static void assert_intact(struct mock_thread *thread, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        if (mock_number(thread->mock, element(thread, i)) != i ||
            !mock_bytes_are_intact(thread->mock, element(thread, i)))
            ck_abort_msg("array %u is damaged", i);
}

static uint32_t count_body_pages(const struct pages *pages)
{
    uint32_t count = 0;
    for (uint32_t page = 0; page < pages->count; page++)
        count += page_kind(pages, page) >= PAGE_OLD;
    return count;
}

static const uint32_t lengths[] = {8, 100, 1100, 5000, 20000};

START_TEST(every_survivor_of_a_full_heap_is_copied_and_all_of_from_space_is_freed)
{
    struct mock_thread *thread = open_thread(MB);
    const struct pages *pages = thread->mock->heap->pages;
    ck_assert_uint_le(mock_stats(thread->mock).free_bytes, MB / 2);
    uint32_t places = MB / 2 / lengths[_i];
    places = places < 30000 ? places : 30000;
    uint32_t count = populate(thread, places, lengths[_i], 0);
    uint64_t live = gc_array_bytes(places, 2) + count * gc_array_bytes(lengths[_i], 0);
    ck_assert_uint_lt(count, places);
    ck_assert_uint_le(live, MB / 2);
    ck_assert_uint_gt(live + count * sizeof(struct gc_handle) / 2, MB / 100 * 45);

    bool in_from_space[MB / 512] = {0};
    for (uint32_t page = 0; page < pages->count; page++)
        in_from_space[page] = page_kind(pages, page) >= PAGE_OLD;
    uint64_t moved = mock_stats(thread->mock).moved_bytes;
    gc_collect(&thread->mutator);
    ck_assert_uint_eq(mock_stats(thread->mock).moved_bytes - moved, live);
    for (uint32_t page = 0; page < pages->count; page++)
        if (in_from_space[page] && page_kind(pages, page) != PAGE_FREE)
            ck_abort_msg("page %u of from-space is still in use", page);
    assert_intact(thread, count);
    mock_close(thread->mock);
}
END_TEST

START_TEST(survivors_are_packed_and_free_memory_never_dips_for_the_copies)
{
    enum { COUNT = 1000, LENGTH = 88 };
    struct mock_thread *thread = open_thread(MB);
    populate(thread, COUNT, LENGTH, 3);
    uint64_t free = mock_stats(thread->mock).free_bytes;
    do {
        mock_step(thread);
        ck_assert_uint_ge(mock_stats(thread->mock).free_bytes, free);
    } while (thread->mock->heap->cycle.active);
    const struct pages *pages = thread->mock->heap->pages;
    uint64_t live = gc_array_bytes(COUNT, 2) + COUNT * gc_array_bytes(LENGTH, 0);
    ck_assert_uint_eq(count_body_pages(pages), pages_for(pages, live));
    assert_intact(thread, COUNT);
    mock_close(thread->mock);
}
END_TEST

/* Runs a cycle, and writes to an object between its steps until that has cancelled `most` moves. */
static uint32_t disturb(struct mock_thread *thread, gc_ref hot, uint32_t most)
{
    uint32_t cancelled = 0, steps = 0;
    do {
        mock_step(thread);
        if (cancelled < most && (gc_body_word(thread->mock->base, hot) & GC_MOVING)) {
            gc_writable_body(thread->mock->base, hot);
            cancelled++;
        }
        ck_assert_uint_lt(++steps, MOST_STEPS);
    } while (thread->mock->heap->cycle.active);
    return cancelled;
}

START_TEST(a_cancelled_move_is_tried_three_times_and_then_its_pages_join_to_space)
{
    enum { COUNT = 20 };
    struct mock_thread *thread = open_thread(2 * MB);
    const struct pages *pages = thread->mock->heap->pages;
    populate(thread, COUNT, lengths[_i], 1);
    gc_ref hot = element(thread, COUNT / 2);
    uint64_t bytes = gc_array_bytes(lengths[_i], 0);
    gc_collect(&thread->mutator);
    uint32_t packed = count_body_pages(pages);

    const uint8_t *body = gc_body(thread->mock->base, hot);
    ck_assert_uint_eq(disturb(thread, hot, 2), 2);
    ck_assert_ptr_ne(gc_body(thread->mock->base, hot), body);

    body = gc_body(thread->mock->base, hot);
    uint64_t moved = mock_stats(thread->mock).moved_bytes;
    ck_assert_uint_eq(disturb(thread, hot, UINT32_MAX), 3);
    ck_assert_ptr_eq(gc_body(thread->mock->base, hot), body);
    ck_assert_uint_eq(mock_stats(thread->mock).moved_bytes - moved,
                      gc_array_bytes(COUNT, 2) + (COUNT - 1) * bytes);
    ck_assert_uint_le(count_body_pages(pages), packed + 2);
    assert_intact(thread, COUNT);

    gc_collect(&thread->mutator);
    ck_assert_ptr_ne(gc_body(thread->mock->base, hot), body);
    ck_assert_uint_le(count_body_pages(pages), packed + 1);
    mock_close(thread->mock);
}
END_TEST

START_TEST(a_write_in_the_middle_of_a_copy_is_kept_and_wastes_no_room)
{
    enum { SLOTS = 50000 };
    struct mock_thread *thread = open_thread(MB);
    struct mock *mock = thread->mock;
    gc_ref array = thread->roots[0] = mock_new(thread, MOCK_REFS, SLOTS, 0);
    uint32_t used = count_body_pages(mock->heap->pages);
    for (uint32_t steps = 0; count_body_pages(mock->heap->pages) == used; steps++) {
        ck_assert_uint_lt(steps, MOST_STEPS);
        mock_step(thread);
    }
    mock_set(thread, array, 0, array); /* The first piece has been copied. */
    disturb(thread, array, 0);
    ck_assert_uint_eq(mock_stats(mock).cancelled_moves, 1);
    ck_assert_uint_eq(mock_stats(mock).moved_bytes, gc_array_bytes(SLOTS, 2));
    ck_assert_uint_eq(mock_get(thread, array, 0), array);
    ck_assert_uint_eq(count_body_pages(mock->heap->pages), used);
    mock_close(mock);
}
END_TEST

static void poison(void *start, size_t bytes)
{
    memset(start, GC_POISON, bytes);
}

START_TEST(a_heap_that_has_shrunk_keeps_its_reserve)
{
    enum { PLACES = 5000, LENGTH = 120 };
    struct mock_thread *thread = open_thread(2 * MB);
    ck_assert_uint_eq(gc_resize(thread->mock->heap, MB, poison), MB);
    ck_assert_uint_le(mock_stats(thread->mock).free_bytes, MB / 2);
    uint32_t count = populate(thread, PLACES, LENGTH, 0);
    ck_assert_uint_gt(count * LENGTH, MB / 100 * 40);
    uint64_t moved = mock_stats(thread->mock).moved_bytes;
    gc_collect(&thread->mutator);
    ck_assert_uint_eq(mock_stats(thread->mock).moved_bytes - moved,
                      gc_array_bytes(PLACES, 2) + count * gc_array_bytes(LENGTH, 0));
    mock_close(thread->mock);
}
END_TEST

/* Panics of a periodic task whose cycle is this part of what Puffitsch's first bound allows. */
static uint64_t panics_at(double part)
{
    enum { HEAP = 2 * MB, LIVE_COUNT = 600, LENGTH = 504, PER_JOB = 8, JOBS = 1500 };
    double body = (double)gc_array_bytes(LENGTH, 0), job = PER_JOB * body;
    double bound = two_space_cycle_time(HEAP, LIVE_COUNT * body, job, job / MILLISECOND);
    struct mock_thread *thread = open_planned(HEAP, (int64_t)(bound * part));
    populate(thread, LIVE_COUNT, LENGTH, 0);
    gc_collect(&thread->mutator);
    for (uint32_t period = 0; period < JOBS; period++) {
        for (uint32_t i = 0; i < PER_JOB; i++)
            if (!mock_new(thread, MOCK_BYTES, LENGTH, 0))
                ck_abort_msg("no room in period %u", period);
        mock_sleep(thread, MILLISECOND);
    }
    struct gc_stats stats = mock_stats(thread->mock);
    ck_assert_uint_gt(stats.cycles, 5);
    assert_intact(thread, LIVE_COUNT);
    mock_close(thread->mock);
    return stats.panics;
}

/* The margin is for tables, handles and buffers, which the bound leaves out. */
START_TEST(a_planned_cycle_is_safe_up_to_the_bound_and_no_further)
{
    ck_assert_uint_eq(panics_at(0.9), 0);
    ck_assert_uint_gt(panics_at(1.1), 0);
}
END_TEST

/* The mock's host, except that it notes whose roots are scanned. */
struct watcher {
    struct gc_host host;
    const struct gc_host *plain;
    char order[2 * MOCK_THREADS];
};

static void note_scan(void *host, struct gc_mutator *mutator)
{
    struct mock *mock = host;
    struct watcher *watcher = (struct watcher *)mock->heap->config.host;
    if (!mutator->background)
        watcher->order[strlen(watcher->order)] =
            (char)('0' + ((struct mock_thread *)mutator - mock->threads));
    watcher->plain->scan_mutator(host, mutator);
}

/* The bits of _i say which threads run, and reach a safepoint after every step. */
START_TEST(roots_are_scanned_aperiodic_first_and_then_longest_period_first)
{
    static const int64_t periods[MOCK_THREADS] = {5, 0, 9, 0};
    struct mock *mock = open_thread(MB)->mock;
    struct watcher watcher = {.host = *mock->heap->config.host, .plain = mock->heap->config.host};
    watcher.host.scan_mutator = note_scan;
    mock->heap->config.host = &watcher.host;
    for (uint32_t i = 0; i < MOCK_THREADS; i++) {
        struct mock_thread *thread = mock_resume(&mock->threads[i]);
        thread->mutator.period = periods[i];
        thread->roots[0] = mock_new(thread, MOCK_BYTES, 50, i);
        if (!(_i >> i & 1))
            mock_block(thread);
    }
    for (uint32_t steps = 0; mock_stats(mock).cycles == 0; steps++) {
        ck_assert_uint_lt(steps, MOST_STEPS);
        cycle_work(&mock->collector.mutator, "test");
        for (uint32_t i = 0; i < MOCK_THREADS; i++)
            if (mock->threads[i].running)
                gc_safepoint(&mock->threads[i].mutator);
    }
    ck_assert_str_eq(watcher.order, "1320");
    for (uint32_t i = 0; i < MOCK_THREADS; i++)
        ck_assert(mock_bytes_are_intact(mock, mock->threads[i].roots[0]));
    mock_close(mock);
}
END_TEST

int main(void)
{
    int32_t length_count = sizeof lengths / sizeof *lengths;
    TCase *tests = tcase_create("copying");
    tcase_set_timeout(tests, 120);
    tcase_add_loop_test(tests,
                        every_survivor_of_a_full_heap_is_copied_and_all_of_from_space_is_freed, 0,
                        length_count);
    tcase_add_test(tests, survivors_are_packed_and_free_memory_never_dips_for_the_copies);
    tcase_add_loop_test(tests,
                        a_cancelled_move_is_tried_three_times_and_then_its_pages_join_to_space, 0,
                        length_count);
    tcase_add_test(tests, a_write_in_the_middle_of_a_copy_is_kept_and_wastes_no_room);
    tcase_add_test(tests, a_heap_that_has_shrunk_keeps_its_reserve);
    tcase_add_test(tests, a_planned_cycle_is_safe_up_to_the_bound_and_no_further);
    tcase_add_loop_test(tests, roots_are_scanned_aperiodic_first_and_then_longest_period_first, 0,
                        1 << MOCK_THREADS);
    return guest_run_suite("copying", tests);
}
