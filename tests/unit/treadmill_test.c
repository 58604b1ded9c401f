/* What the treadmill promises beyond gc_test.c: no moves, no sweep, and bounded waste. */
#include "gc/heap.h"
#include "tests/unit/support/gc_mock.h"
#include "tests/unit/support/suite.h"

#include <check.h>
#include <stdlib.h>
#include <string.h>

enum { KB = 1024, MB = 1024 * KB };

/* Urgent, so that cycles run only when a test asks or memory is gone. */
static struct mock_thread *open_thread(size_t heap_bytes)
{
    const struct gc_config config = {
        .collector = &gc_treadmill, .schedule = gc_schedule_at(0), .reserve = GC_RESERVE_AUTO};
    struct mock_thread *thread = mock_resume(&mock_open(config, heap_bytes)->threads[0]);
    thread->mutator.urgent = true;
    return thread;
}

/* Makes up to `count` arrays, and keeps one in `spacing` in a list in a root. Returns how many. */
static uint32_t scatter(struct mock_thread *thread, uint32_t root, uint32_t slots, uint32_t count,
                        uint32_t spacing)
{
    for (uint32_t i = 0; i < count; i++) {
        gc_ref ref = mock_new(thread, MOCK_REFS, slots, i);
        if (!ref)
            return i;
        if (i % spacing == 0) {
            mock_set(thread, ref, 0, thread->roots[root]);
            thread->roots[root] = ref;
        }
    }
    return count;
}

START_TEST(nothing_moves_even_in_a_panic)
{
    struct mock_thread *thread = open_thread(MB);
    scatter(thread, 0, 2, 10000, 100);
    const uint8_t *body = gc_body(thread->mock->base, thread->roots[0]);
    scatter(thread, 1, 100, UINT32_MAX, 1);
    ck_assert_uint_gt(mock_stats(thread->mock).panics, 0);
    ck_assert_ptr_eq(gc_body(thread->mock->base, thread->roots[0]), body);
    ck_assert_uint_eq(mock_number(thread->mock, thread->roots[0]), 9900);
    mock_close(thread->mock);
}
END_TEST

/* Returns the work of the one step that frees this many cells, which lie between live ones. */
static uint64_t work_of_flip(uint32_t count)
{
    struct mock_thread *thread = open_thread(8 * MB);
    struct gc_heap *heap = thread->mock->heap;
    scatter(thread, 0, 2, count, 4);
    do
        mock_step(thread);
    while (strcmp(gc_treadmill.phase(heap), "flip") != 0);
    uint64_t free = gc_free_bytes(heap), work = heap->cycle.total_work;
    mock_step(thread);
    work = heap->cycle.total_work - work;
    ck_assert_uint_gt(gc_free_bytes(heap) - free,
                      count / 10 * 7 * gc_treadmill.cell_bytes(heap, 16));

    /* The gaps are still as the dead objects left them, and are what is handed out next. */
    gc_ref last = thread->roots[0];
    uint32_t gap = (uint32_t)gc_treadmill.cell_bytes(heap, 16);
    gc_ref dead = mock_get(thread, last, 0) + gap;
    ck_assert_uint_eq(mock_number(thread->mock, dead), count - 7);
    scatter(thread, 1, 2, count, 1);
    gc_ref ref = thread->roots[1];
    while (ref && ref != dead)
        ref = mock_get(thread, ref, 0);
    ck_assert_uint_eq(ref, dead);
    ck_assert_uint_eq(mock_stats(thread->mock).cycles, 0);
    mock_close(thread->mock);
    return work;
}

START_TEST(one_step_frees_any_number_of_cells)
{
    ck_assert_uint_eq(work_of_flip(1000), work_of_flip(100000));
}
END_TEST

START_TEST(rounding_wastes_less_than_a_quarter_or_a_page)
{
    struct mock_thread *thread = open_thread(MB);
    for (uint32_t bytes = 8; bytes < 64 * KB; bytes += 8) {
        uint64_t cell = gc_treadmill.cell_bytes(thread->mock->heap, bytes);
        uint64_t most = bytes <= 64       ? bytes + 16
                        : bytes <= 2 * KB ? bytes + bytes / 4 + 16
                                          : bytes + 40 + 511;
        if (cell < bytes + 16 || cell > most)
            ck_abort_msg("a body of %u bytes takes %u", bytes, (uint32_t)cell);
    }
    mock_close(thread->mock);
}
END_TEST

START_TEST(cells_fill_seven_eighths_of_their_slabs)
{
    uint32_t bytes = 16 + (uint32_t)_i * 168;
    struct mock_thread *thread = open_thread(MB);
    uint64_t free = gc_free_bytes(thread->mock->heap);
    uint32_t count = scatter(thread, 0, bytes / 4 - 2, UINT32_MAX, 1);
    ck_assert_uint_ge(count * gc_treadmill.cell_bytes(thread->mock->heap, bytes), free / 8 * 7);
    mock_close(thread->mock);
}
END_TEST

/* Leaves a live cell in every slab of the whole heap. */
static struct mock_thread *open_fragmented(uint32_t slots)
{
    struct mock_thread *thread = open_thread(MB);
    scatter(thread, 0, slots, UINT32_MAX, 1);
    for (gc_ref ref = thread->roots[0]; ref; ref = mock_get(thread, ref, 0)) {
        gc_ref next = mock_get(thread, ref, 0);
        mock_set(thread, ref, 0, next ? mock_get(thread, next, 0) : 0);
    }
    gc_collect(&thread->mutator);
    return thread;
}

START_TEST(smaller_objects_borrow_cells_when_no_page_is_left)
{
    struct mock_thread *thread = open_fragmented(30);
    ck_assert_uint_gt(scatter(thread, 1, 2, UINT32_MAX, 1), MB / 144 / 3);
    mock_close(thread->mock);
}
END_TEST

START_TEST(gaps_that_the_program_cannot_use_stop_counting_as_free)
{
    struct mock_thread *thread = open_fragmented(2);
    ck_assert_uint_gt(gc_free_bytes(thread->mock->heap), MB / 3);
    for (uint32_t round = 0; round < 24; round++) {
        mock_new(thread, MOCK_BYTES, 300, 0);
        gc_collect(&thread->mutator);
    }
    ck_assert_uint_lt(gc_free_bytes(thread->mock->heap), MB / 16);
    mock_close(thread->mock);
}
END_TEST

START_TEST(no_slab_settles_behind_a_large_object)
{
    struct mock_thread *thread = open_thread(MB);
    for (uint32_t round = 0; round < 8; round++) {
        ck_assert_uint_ne(mock_new(thread, MOCK_BYTES, 600 * KB, 0), 0);
        scatter(thread, 0, 2 + 2 * round, 1, 1);
    }
    mock_close(thread->mock);
}
END_TEST

int main(void)
{
    TCase *tests = tcase_create("treadmill");
    tcase_set_timeout(tests, 60);
    tcase_add_test(tests, nothing_moves_even_in_a_panic);
    tcase_add_test(tests, one_step_frees_any_number_of_cells);
    tcase_add_test(tests, rounding_wastes_less_than_a_quarter_or_a_page);
    tcase_add_loop_test(tests, cells_fill_seven_eighths_of_their_slabs, 0, 13);
    tcase_add_test(tests, smaller_objects_borrow_cells_when_no_page_is_left);
    tcase_add_test(tests, gaps_that_the_program_cannot_use_stop_counting_as_free);
    tcase_add_test(tests, no_slab_settles_behind_a_large_object);

    return run_suite("treadmill", tests);
}
