/* gc/ alone, against a mock host. Each test runs for every collector under every schedule. */
#include "gc/heap.h"
#include "tests/unit/support/gc_shadow.h"
#include "tests/unit/support/suite.h"

#include <check.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { KB = 1024, MB = 1024 * KB, MILLISECOND = 1000000 };

static int32_t collector_count(void)
{
    int32_t count = 1;
    while (gc_collector_at(count))
        count++;
    return count;
}

static int32_t schedule_count(void)
{
    int32_t count = 1;
    while (gc_schedule_at(count))
        count++;
    return count;
}

static int32_t combination_count(void)
{
    return schedule_count() * collector_count();
}

/* Each collector in turn takes its next schedule, and they start two schedules apart. A second
 * round of them all is under stress. */
static struct gc_config combination(int32_t index)
{
    int32_t collector = index % collector_count();
    return (struct gc_config){
        .collector = gc_collector_at(collector),
        .schedule = gc_schedule_at((index / collector_count() + 2 * collector) % schedule_count()),
        .stress = index >= combination_count(),
        .reserve = GC_RESERVE_AUTO,
    };
}

static struct mock_thread *open_thread(struct gc_config config, size_t heap_bytes)
{
    return mock_resume(&mock_open(config, heap_bytes)->threads[0]);
}

/* For tests that fill the heap: with two spaces, each is of this size. */
static struct mock_thread *open_with_room(struct gc_config config, size_t bytes)
{
    return open_thread(config, config.collector->has_two_spaces ? 2 * bytes : bytes);
}

/* Adds an array to the list in a root. Each array's first slot holds the one before. */
static bool push(struct mock_thread *thread, uint32_t root, uint32_t slots, uint32_t number)
{
    gc_ref ref = mock_new(thread, MOCK_REFS, slots, number);
    if (ref) {
        mock_set(thread, ref, 0, thread->roots[root]);
        thread->roots[root] = ref;
    }
    return ref;
}

/* Pushes arrays, numbered from 0, until that fails; returns how many. */
static uint32_t fill(struct mock_thread *thread, uint32_t root, uint32_t slots)
{
    uint32_t count = 0;
    while (push(thread, root, slots, count))
        count++;
    return count;
}

static void assert_list(struct mock_thread *thread, uint32_t root, uint32_t count)
{
    for (gc_ref ref = thread->roots[root]; ref; ref = mock_get(thread, ref, 0))
        if (mock_number(thread->mock, ref) != --count)
            ck_abort_msg("element %u of a list is lost", count);
    ck_assert_uint_eq(count, 0);
}

/* Overwrites whatever has been freed. */
static void churn(struct mock_thread *thread)
{
    uint64_t until = mock_stats(thread->mock).allocated_bytes + 2 * thread->mock->heap->bytes;
    for (uint32_t i = 0; thread->mock->heap->allocated < until; i++)
        if (!mock_new(thread, MOCK_BYTES, i % 9 * 8, UINT32_MAX))
            ck_abort_msg("no room for garbage");
}

static void step_until(struct mock_thread *thread, const char *phase)
{
    const struct gc_heap *heap = thread->mock->heap;
    do
        mock_step(thread);
    while (!heap->cycle.active || strcmp(heap->config.collector->phase(heap), phase) != 0);
}

static void finish_cycle(struct mock_thread *thread)
{
    while (thread->mock->heap->cycle.active)
        mock_step(thread);
}

START_TEST(random_mutation_loses_nothing)
{
    enum { CHANGES = 120000 };
    struct mock *mock = mock_open(combination(_i), MB);
    struct shadow *shadows[MOCK_THREADS];
    for (uint32_t i = 0; i < MOCK_THREADS; i++)
        shadows[i] = shadow_open(&mock->threads[i], _i * MOCK_THREADS + i, CHANGES);
    mock->threads[0].mutator.urgent = true;

    for (uint32_t change = 0; change < CHANGES; change++) {
        uint32_t i = shadow_random(shadows[0], MOCK_THREADS);
        struct mock_thread *thread = mock_resume(&mock->threads[i]);
        shadow_change(shadows[i]);
        uint32_t choice = shadow_random(shadows[0], 32);
        if (choice == 0)
            mock_block(thread);
        else if (choice < 4)
            gc_safepoint(&thread->mutator);
        else if (choice < 12)
            mock_collector_turn(mock);
        mock->clock += 1000;
    }
    uint32_t reachable = 0;
    for (uint32_t i = 0; i < MOCK_THREADS; i++) {
        mock_resume(&mock->threads[i]);
        reachable += shadow_compare(shadows[i]);
        shadow_close(shadows[i]);
    }
    ck_assert_uint_gt(reachable, 100);
    ck_assert_uint_gt(mock_stats(mock).cycles, 10);
    ck_assert_uint_gt(mock->cleared, 0);
    mock_close(mock);
}
END_TEST

struct worker {
    pthread_t id;
    struct mock_thread *thread;
    _Atomic uint32_t *unfinished;
    uint64_t seed;
};

static void *mutate(void *argument)
{
    enum { CHANGES = 30000 };
    struct worker *worker = argument;
    struct mock_thread *thread = worker->thread;
    struct shadow *shadow = shadow_open(thread, worker->seed, CHANGES);
    for (uint32_t change = 0; change < CHANGES; change++) {
        gc_safepoint(&mock_resume(thread)->mutator);
        shadow_change(shadow);
        if (shadow_random(shadow, 512) == 0) {
            mock_block(thread);
            usleep(20);
        }
    }
    mock_resume(thread);
    shadow_compare(shadow);
    shadow_close(shadow);
    mock_block(thread);
    gc_detach(&thread->mutator);
    --*worker->unfinished;
    return NULL;
}

START_TEST(parallel_threads_lose_nothing)
{
    struct mock *mock = mock_open(combination(_i), MB);
    struct worker workers[MOCK_THREADS];
    _Atomic uint32_t unfinished = MOCK_THREADS;
    mock->parallel = true;
    for (uint32_t i = 0; i < MOCK_THREADS; i++) {
        workers[i] = (struct worker){
            .thread = &mock->threads[i], .unfinished = &unfinished, .seed = _i * MOCK_THREADS + i};
        ck_assert_int_eq(pthread_create(&workers[i].id, NULL, mutate, &workers[i]), 0);
    }
    while (unfinished > 0) {
        if (!mock_collector_turn(mock)) {
            mock->clock += 20000;
            usleep(20);
        }
    }
    for (uint32_t i = 0; i < MOCK_THREADS; i++)
        pthread_join(workers[i].id, NULL);
    ck_assert_uint_gt(mock_stats(mock).cycles, 5);
    mock_close(mock);
}
END_TEST

/* Root 0 gets an array of references, each to bytes that nothing else holds. */
static void make_references(struct mock_thread *thread, enum mock_type type, uint32_t count,
                            uint32_t bytes)
{
    thread->roots[0] = mock_new(thread, MOCK_REFS, count, 0);
    thread->roots[1] = mock_new(thread, MOCK_REFS, count, 0);
    for (uint32_t i = 0; i < count; i++) {
        gc_ref referent = mock_new(thread, MOCK_BYTES, bytes, i);
        mock_set(thread, thread->roots[1], i, referent);
        gc_ref reference = mock_new(thread, type, 0, i);
        mock_set(thread, reference, 0, referent);
        mock_set(thread, thread->roots[0], i, reference);
    }
    finish_cycle(thread);
    thread->roots[1] = 0;
}

static gc_ref referent_at(struct mock_thread *thread, uint32_t index)
{
    return mock_get(thread, mock_get(thread, thread->roots[0], index), 0);
}

START_TEST(weak_references_are_cleared_once_and_only_when_dead)
{
    struct mock_thread *thread = open_thread(combination(_i), MB);
    make_references(thread, MOCK_WEAK, 1000, 24);
    thread->roots[2] = referent_at(thread, 7);
    gc_collect(&thread->mutator);
    ck_assert_uint_eq(thread->mock->cleared, 999);
    churn(thread);
    ck_assert_uint_eq(thread->mock->cleared, 999);
    for (uint32_t i = 0; i < 1000; i++)
        ck_assert_uint_eq(referent_at(thread, i), i == 7 ? thread->roots[2] : 0);
    ck_assert(mock_bytes_are_intact(thread->mock, thread->roots[2]));
    mock_close(thread->mock);
}
END_TEST

START_TEST(a_weak_load_at_any_step_revives_or_gives_null)
{
    enum { COUNT = 2000 };
    struct mock_thread *thread = open_thread(combination(_i), MB);
    thread->roots[2] = mock_new(thread, MOCK_REFS, COUNT, 0);
    make_references(thread, MOCK_WEAK, COUNT, 24);
    uint32_t revived = 0, refused = 0;
    /* Marking cannot end while referents keep coming back, so the loads pause for a while. */
    for (uint32_t step = 0; step == 0 || thread->mock->heap->cycle.active; step++) {
        mock_step(thread);
        gc_ref referent = step % 32 < 16 ? referent_at(thread, step) : 0;
        mock_set(thread, thread->roots[2], step, referent);
        revived += referent != 0;
        refused += !referent && step % 32 < 16;
    }
    ck_assert_uint_gt(revived, 0);
    ck_assert_uint_gt(refused, 0);
    ck_assert_uint_eq(thread->mock->cleared, COUNT - revived);
    churn(thread);
    for (uint32_t i = 0; i < COUNT; i++) {
        gc_ref kept = mock_get(thread, thread->roots[2], i);
        ck_assert_uint_eq(referent_at(thread, i), kept);
        ck_assert(!kept || mock_number(thread->mock, kept) == i);
    }
    mock_close(thread->mock);
}
END_TEST

START_TEST(soft_references_last_until_memory_runs_out)
{
    struct mock_thread *thread = open_with_room(combination(_i), MB);
    make_references(thread, MOCK_SOFT, 300, 1000);
    gc_collect(&thread->mutator);
    churn(thread);
    for (uint32_t i = 0; i < 300; i++)
        ck_assert(mock_bytes_are_intact(thread->mock, referent_at(thread, i)));
    uint32_t count = fill(thread, 1, 120);
    ck_assert_int_eq(thread->failure, GC_OUT_OF_MEMORY);
    ck_assert_uint_eq(thread->mock->cleared, 300);
    ck_assert_uint_gt(count * 480, MB / 4 * 3);
    assert_list(thread, 1, count);
    mock_close(thread->mock);
}
END_TEST

/* Whichever end the marker starts from, each level leaves siblings waiting. */
START_TEST(no_shape_of_graph_overflows_the_work_list)
{
    enum { LEVELS = 3000, WIDTH = 21 };
    struct mock_thread *thread = open_thread(combination(_i), 8 * MB);
    for (uint32_t level = 0; level < LEVELS; level++) {
        thread->roots[1] = mock_new(thread, MOCK_REFS, WIDTH, level);
        for (uint32_t i = 0; i < WIDTH; i++) {
            gc_ref child = i == WIDTH / 2 ? thread->roots[0] : mock_new(thread, MOCK_PAIR, 0, i);
            mock_set(thread, thread->roots[1], i, child);
        }
        thread->roots[0] = thread->roots[1];
    }
    gc_collect(&thread->mutator);
    churn(thread);
    gc_ref ref = thread->roots[0];
    for (uint32_t level = LEVELS; level-- > 0; ref = mock_get(thread, ref, WIDTH / 2)) {
        ck_assert_uint_eq(mock_number(thread->mock, ref), level);
        for (uint32_t i = 0; i < WIDTH; i++)
            if (i != WIDTH / 2 && mock_number(thread->mock, mock_get(thread, ref, i)) != i)
                ck_abort_msg("a leaf of level %u is lost", level);
    }
    mock_close(thread->mock);
}
END_TEST

START_TEST(a_barrier_can_shade_the_whole_heap_between_two_steps)
{
    enum { COUNT = 20000 };
    struct mock_thread *thread = open_thread(combination(_i), 4 * MB);
    thread->roots[0] = mock_new(thread, MOCK_REFS, COUNT, 0);
    for (uint32_t i = 0; i < COUNT; i++) {
        thread->roots[2] = 0;
        push(thread, 2, 1, 0);
        push(thread, 2, 1, 1);
        mock_set(thread, thread->roots[0], i, thread->roots[2]);
    }
    finish_cycle(thread);
    step_until(thread, "mark");
    thread->mutator.urgent = true;
    thread->roots[1] = mock_new(thread, MOCK_REFS, COUNT, 0); /* Black, so never scanned. */
    for (uint32_t i = 0; i < COUNT; i++) {
        mock_set(thread, thread->roots[1], i, mock_get(thread, thread->roots[0], i));
        mock_set(thread, thread->roots[0], i, 0);
    }
    thread->mutator.urgent = false;
    churn(thread);
    for (uint32_t i = 0; i < COUNT; i++) {
        thread->roots[2] = mock_get(thread, thread->roots[1], i);
        assert_list(thread, 2, 2);
    }
    mock_close(thread->mock);
}
END_TEST

/* Collects huge arrays, a long list and many weak references, first live and then dead. */
static void assert_steps_are_bounded(struct gc_config config, uint32_t heap_bytes)
{
    struct mock_thread *thread = open_thread(config, heap_bytes);
    struct mock *mock = thread->mock;
    uint32_t slots = heap_bytes / 32, count = heap_bytes / 512;
    thread->roots[2] = mock_new(thread, MOCK_BYTES, heap_bytes / 8, 1);
    thread->roots[3] = mock_new(thread, MOCK_REFS, slots, 0);
    for (uint32_t i = 0; i < count; i++) {
        push(thread, 4, 1, i);
        mock_set(thread, thread->roots[3], i * (slots / count), mock_new(thread, MOCK_PAIR, 0, i));
    }
    make_references(thread, MOCK_WEAK, count, 8);
    uint64_t steps = mock->steps;
    gc_collect(&thread->mutator);
    ck_assert_uint_gt(mock->steps - steps, slots / (2 * GC_STEP_UNITS));
    ck_assert_uint_eq(mock->cleared, count);
    ck_assert(mock_bytes_are_intact(mock, thread->roots[2]));
    assert_list(thread, 4, count);
    memset(thread->roots, 0, sizeof thread->roots);
    gc_collect(&thread->mutator);

    ck_assert_uint_le(mock->most_units, 3 * GC_STEP_UNITS);
    ck_assert_uint_le(mock->most_objects_visited, 2 * GC_STEP_UNITS);
    ck_assert_uint_gt(mock->most_zeroed, 0);
    ck_assert_uint_le(mock->most_zeroed, 16 * KB);
    mock_close(mock);
}

START_TEST(steps_have_one_bound_for_any_heap_and_array)
{
    assert_steps_are_bounded(combination(_i), 4 * MB);
    assert_steps_are_bounded(combination(_i), 40 * MB);
}
END_TEST

START_TEST(freed_space_serves_other_sizes_and_large_requests)
{
    static const uint32_t sizes[] = {14, 1000, 30, 9000, 250, 14};
    struct mock_thread *thread = open_with_room(combination(_i), MB / 2);
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        uint32_t count = fill(thread, 0, sizes[i]);
        ck_assert_int_eq(thread->failure, GC_OUT_OF_MEMORY);
        ck_assert_uint_gt(count * gc_array_bytes(sizes[i], 2), MB / 2 / 3 * 2);
        assert_list(thread, 0, count);
        thread->roots[0] = 0;
        ck_assert_uint_ne(mock_new(thread, MOCK_BYTES, MB / 2 / 8 * 7, 0), 0);
    }
    mock_close(thread->mock);
}
END_TEST

START_TEST(gaps_between_survivors_are_used_again)
{
    struct mock_thread *thread = open_thread(combination(_i), MB / 2);
    uint32_t count = fill(thread, 0, 6);
    for (gc_ref ref = thread->roots[0]; ref; ref = mock_get(thread, ref, 0)) {
        gc_ref next = ref;
        for (uint32_t i = 0; next && i < 4; i++)
            next = mock_get(thread, next, 0);
        mock_set(thread, ref, 0, next);
    }
    gc_collect(&thread->mutator);
    struct gc_stats before = mock_stats(thread->mock);
    for (uint32_t i = 0; i < 4 * count; i++)
        if (!mock_new(thread, MOCK_REFS, 6, 0))
            ck_abort_msg("no room for garbage");
    /* The schedule must know of the gaps too, or it collects all the time. */
    ck_assert_uint_eq(mock_stats(thread->mock).panics, before.panics);
    ck_assert_uint_lt(mock_stats(thread->mock).cycles - before.cycles, 40);
    ck_assert_uint_gt(fill(thread, 1, 6), count / 3 * 2);
    mock_close(thread->mock);
}
END_TEST

START_TEST(the_smallest_heap_works_and_refuses_what_cannot_fit)
{
    struct mock_thread *thread = open_thread(combination(_i), GC_SMALLEST_HEAP);
    for (uint32_t i = 0; i < 100; i++)
        ck_assert(push(thread, 0, 1 + i % 10, i));
    churn(thread);
    ck_assert_uint_eq(mock_new(thread, MOCK_BYTES, GC_SMALLEST_HEAP - 4 * KB, 0), 0);
    ck_assert_uint_eq(mock_new(thread, MOCK_REFS, UINT32_MAX, 0), 0);
    ck_assert_int_eq(thread->failure, GC_OUT_OF_MEMORY);
    churn(thread);
    assert_list(thread, 0, 100);
    mock_close(thread->mock);
}
END_TEST

static void assert_damage_is_found(struct gc_config config, bool misaligned, const char *words)
{
    config.stress = true;
    struct mock_thread *thread = open_thread(config, MB);
    struct mock *mock = thread->mock;
    thread->roots[0] = mock_new(thread, MOCK_PAIR, 0, 1);
    thread->roots[1] = mock_new(thread, MOCK_PAIR, 0, 2);
    finish_cycle(thread);
    gc_ref hidden = thread->roots[1];
    thread->roots[1] = 0;
    step_until(thread, "check");
    ck_assert_ptr_null(mock->damage);
    *mock_slot(mock, thread->roots[0], 1) = misaligned ? thread->roots[0] + 4 : hidden;
    finish_cycle(thread);
    ck_assert_ptr_nonnull(mock->damage);
    ck_assert_ptr_nonnull(strstr(mock->damage, words));
    mock->damage = NULL;
    mock_close(mock);
}

START_TEST(the_checker_finds_planted_damage)
{
    assert_damage_is_found(combination(_i), false, "unmarked");
    assert_damage_is_found(combination(_i), true, "no reference");
}
END_TEST

START_TEST(stress_poisons_what_is_freed)
{
    struct mock_thread *thread = open_thread(combination(_i + combination_count()), MB);
    thread->roots[0] = mock_new(thread, MOCK_PAIR, 0, 1);
    thread->roots[1] = mock_new(thread, MOCK_PAIR, 0, 2);
    finish_cycle(thread);
    const uint32_t *stale = (const uint32_t *)gc_body(thread->mock->base, thread->roots[1]);
    thread->roots[1] = 0;
    gc_collect(&thread->mutator);
    ck_assert_uint_eq(*stale, 0xdbdbdbdb);
    ck_assert_uint_eq(mock_number(thread->mock, thread->roots[0]), 1);
    mock_close(thread->mock);
}
END_TEST

START_TEST(admission_stops_at_its_limit_without_working)
{
    struct gc_config config = combination(_i);
    config.reserve = MB / 4;
    struct mock_thread *thread = open_thread(config, MB);
    gc_set_priority(&thread->mutator, 2);
    uint32_t second_level = fill(thread, 0, 6);
    gc_set_priority(&thread->mutator, 1);
    uint32_t first_level = fill(thread, 1, 6);
    struct gc_stats stats = mock_stats(thread->mock);
    ck_assert_int_eq(thread->failure, GC_DENIED);
    ck_assert_uint_gt(second_level, first_level);
    ck_assert_uint_gt(first_level, 0);
    ck_assert_uint_eq(stats.granted, first_level + second_level);
    ck_assert_uint_eq(stats.denied, 2);
    ck_assert_uint_eq(thread->mock->steps, 0);
    ck_assert_uint_ge(stats.free_bytes, MB / 4 - 32 * KB);
    ck_assert_uint_le(stats.free_bytes, MB / 4 + 32 * KB);

    gc_set_priority(&thread->mutator, GC_CRITICAL);
    thread->mutator.urgent = true;
    for (uint32_t i = 0; i < 150; i++)
        ck_assert(push(thread, 2, 250, i));
    ck_assert_uint_eq(thread->mock->steps, 0);
    mock_close(thread->mock);
}
END_TEST

START_TEST(a_noncritical_leak_cannot_starve_critical_work)
{
    static const uint32_t lengths[] = {40, 100, 200, 660, 1000}; /* 2 MB a second. */
    struct mock_thread *thread = open_with_room(combination(_i), 2 * MB);
    uint32_t leaked = 0;
    thread->mutator.urgent = true;
    for (uint32_t period = 0; period < 5000; period++) {
        gc_set_priority(&thread->mutator, GC_CRITICAL);
        for (size_t i = 0; i < sizeof lengths / sizeof *lengths; i++)
            if (!mock_new(thread, MOCK_BYTES, lengths[i], 0))
                ck_abort_msg("critical work found no memory in period %u", period);
        gc_set_priority(&thread->mutator, 1);
        for (uint32_t i = 0; i < 40; i++)
            leaked += push(thread, 0, 4, leaked);
        mock_sleep(thread, MILLISECOND);
    }
    struct gc_stats stats = mock_stats(thread->mock);
    ck_assert_uint_eq(stats.panics, 0);
    ck_assert_uint_gt(stats.denied, 0);
    ck_assert_uint_gt(leaked * gc_array_bytes(4, 2), MB / 2);
    assert_list(thread, 0, leaked);
    mock_close(thread->mock);
}
END_TEST

/* Stress takes most of the time, and overrides most of a schedule. So without --full, each
 * collector meets only two schedules under stress. */
int main(int argc, char **argv)
{
    bool full = argc > 1 && strcmp(argv[1], "--full") == 0;
    int32_t plain = combination_count();
    int32_t stressed_too = plain + (full ? plain : 2 * collector_count());
    TCase *tests = tcase_create("gc");
    tcase_set_timeout(tests, 120);
    tcase_add_loop_test(tests, random_mutation_loses_nothing, 0, stressed_too);
    tcase_add_loop_test(tests, parallel_threads_lose_nothing, 0, stressed_too);
    tcase_add_loop_test(tests, weak_references_are_cleared_once_and_only_when_dead, 0, plain);
    tcase_add_loop_test(tests, a_weak_load_at_any_step_revives_or_gives_null, 0, stressed_too);
    tcase_add_loop_test(tests, soft_references_last_until_memory_runs_out, 0, plain);
    tcase_add_loop_test(tests, no_shape_of_graph_overflows_the_work_list, 0, plain);
    tcase_add_loop_test(tests, a_barrier_can_shade_the_whole_heap_between_two_steps, 0, plain);
    tcase_add_loop_test(tests, steps_have_one_bound_for_any_heap_and_array, 0, plain);
    tcase_add_loop_test(tests, freed_space_serves_other_sizes_and_large_requests, 0, stressed_too);
    tcase_add_loop_test(tests, gaps_between_survivors_are_used_again, 0, plain);
    tcase_add_loop_test(tests, the_smallest_heap_works_and_refuses_what_cannot_fit, 0,
                        stressed_too);
    tcase_add_loop_test(tests, the_checker_finds_planted_damage, 0, plain);
    tcase_add_loop_test(tests, stress_poisons_what_is_freed, 0, plain);
    tcase_add_loop_test(tests, admission_stops_at_its_limit_without_working, 0, plain);
    tcase_add_loop_test(tests, a_noncritical_leak_cannot_starve_critical_work, 0, plain);

    return run_suite("gc", tests);
}
