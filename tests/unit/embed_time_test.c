/* takt.h: threads, time, events, and ending a program. */
#include "tests/unit/support/guest.h"

#include <pthread.h>
#include <string.h>
#include <unistd.h>

#define MILLISECOND INT64_C(1000000)

static int64_t spins(takt_thread *thread)
{
    return guest_call(thread, "spins", 0, NULL).j;
}

static takt_stats stats_of(const struct guest *guest)
{
    takt_stats stats;
    takt_read_stats(guest->vm, &stats);
    return stats;
}

static void open_host_driven(struct guest *guest, bool virtual_clock, takt_sched sched)
{
    guest_configure(guest);
    guest->config.host_driven = true;
    guest->config.virtual_clock = virtual_clock;
    guest->config.sched = sched;
    guest_open(guest);
}

START_TEST(nothing_runs_between_the_hosts_calls)
{
    struct guest guest;
    open_host_driven(&guest, false, (takt_sched)_i);
    ck_assert_int_eq(takt_start_main(guest.vm, "Guest", 0, NULL, NULL), TAKT_OK);
    while (stats_of(&guest).gc_cycles < 10) {
        ck_assert_int_eq(takt_run_for(guest.thread, MILLISECOND), TAKT_OK);
        takt_stats before = stats_of(&guest);
        usleep(2000);
        takt_stats after = stats_of(&guest);
        ck_assert_uint_eq(after.allocated_bytes, before.allocated_bytes);
        ck_assert_uint_eq(after.gc_work_ns, before.gc_work_ns);
    }
    guest_close(&guest);
}
END_TEST

START_TEST(a_budget_is_kept)
{
    enum { LONGEST_STEP = 200000 };
    struct guest guest;
    open_host_driven(&guest, true, (takt_sched)_i);
    ck_assert_int_eq(takt_start_main(guest.vm, "Guest", 0, NULL, NULL), TAKT_OK);
    for (uint64_t budget = 0; budget < 5 * MILLISECOND; budget += 99999) {
        uint64_t start = stats_of(&guest).elapsed_ns;
        ck_assert_int_eq(takt_run_for(guest.thread, budget), TAKT_OK);
        uint64_t taken = stats_of(&guest).elapsed_ns - start;
        ck_assert_uint_ge(taken, budget);
        ck_assert_uint_le(taken, budget + LONGEST_STEP);
    }
    ck_assert_int_gt(spins(guest.thread), 10000);
    ck_assert_uint_gt(stats_of(&guest).gc_cycles, 3);
    guest_close(&guest);
}
END_TEST

START_TEST(a_driven_program_ends)
{
    static const char *const arguments[] = {"25"};
    struct guest guest;
    int32_t status = -1, turns = 1;
    open_host_driven(&guest, true, TAKT_SCHED_FIXED);
    ck_assert_int_eq(takt_await_main(guest.vm, &status, NULL), TAKT_BAD_CONFIG);
    ck_assert_int_eq(takt_start_main(guest.vm, "Guest", 1, arguments, NULL), TAKT_OK);
    ck_assert_int_eq(takt_start_main(guest.vm, "Guest", 1, arguments, NULL), TAKT_BAD_CONFIG);
    while (takt_run_for(guest.thread, 10 * MILLISECOND) == TAKT_OK)
        turns++;
    ck_assert_int_eq(turns, 3);
    ck_assert_int_eq(takt_await_main(guest.vm, &status, NULL), TAKT_OK);
    ck_assert_int_eq(status, 0);
    ck_assert_str_eq(guest.output, "hook");
    guest_close(&guest);
}
END_TEST

START_TEST(exit_runs_the_hooks_and_stop_does_not)
{
    struct guest guest;
    int32_t status = 0;
    guest_configure(&guest);
    guest_open(&guest);
    ck_assert_int_eq(takt_run_for(guest.thread, 1), TAKT_BAD_CONFIG);
    ck_assert_int_eq(takt_start_main(guest.vm, "Guest", 0, NULL, NULL), TAKT_OK);
    while (spins(guest.thread) == 0)
        usleep(100);
    (_i ? takt_exit : takt_stop)(guest.vm, 7);
    ck_assert_int_eq(takt_await_main(guest.vm, &status, NULL), TAKT_OK);
    ck_assert_int_eq(status, 7);
    ck_assert_str_eq(guest.output, _i ? "hook" : "");
    ck_assert_int_eq(guest_try(guest.thread, "spins", 0, NULL, NULL), TAKT_ENDED);
    takt_detach(guest.thread);
    ck_assert_int_eq(takt_attach(guest.vm, "late", &guest.thread, NULL), TAKT_ENDED);
    guest_close(&guest);
}
END_TEST

static void *watch_and_stop(void *context)
{
    struct guest *guest = context;
    takt_thread *thread = NULL;
    ck_assert_int_eq(takt_attach(guest->vm, "watchdog", &thread, NULL), TAKT_OK);
    while (spins(thread) == 0)
        usleep(100);
    takt_detach(thread);
    takt_stop(guest->vm, 1);
    return NULL;
}

START_TEST(another_thread_stops_an_endless_call)
{
    struct guest guest;
    pthread_t watchdog;
    guest_configure(&guest);
    guest.config.virtual_clock = _i == 1;
    guest.config.host_driven = _i == 2;
    guest_open(&guest);
    pthread_create(&watchdog, NULL, watch_and_stop, &guest);
    ck_assert_int_eq(guest_try(guest.thread, "spin", 0, NULL, NULL), TAKT_ENDED);
    pthread_join(watchdog, NULL);
    guest_close(&guest);
}
END_TEST

static void *visit_often(void *context)
{
    struct guest *guest = context;
    for (int32_t i = 0; i < 20; i++) {
        char name[16];
        takt_thread *thread = NULL, *again = NULL;
        ck_assert_int_eq(takt_attach(guest->vm, "visitor", &thread, NULL), TAKT_OK);
        ck_assert_int_eq(takt_attach(guest->vm, "twice", &again, NULL), TAKT_BAD_CONFIG);
        takt_object *text = guest_call(thread, "threadName", 0, NULL).object;
        guest_call(thread, "churn", 1, &TAKT_INT(50));
        takt_describe(thread, text, name, sizeof name);
        ck_assert_str_eq(name, "visitor");
        takt_release(thread, text);
        takt_detach(thread);
    }
    return NULL;
}

START_TEST(threads_come_and_go_in_two_vms_that_share_nothing)
{
    struct guest guests[2];
    pthread_t visitors[4];
    for (size_t i = 0; i < 2; i++) {
        guest_configure(&guests[i]);
        guests[i].config.sched = (takt_sched)i;
        guest_open(&guests[i]);
    }
    for (size_t i = 0; i < 4; i++)
        pthread_create(&visitors[i], NULL, visit_often, &guests[i % 2]);
    for (size_t i = 0; i < 4; i++)
        pthread_join(visitors[i], NULL);
    ck_assert_int_eq(takt_start_main(guests[0].vm, "Guest", 0, NULL, NULL), TAKT_OK);
    while (spins(guests[0].thread) == 0)
        usleep(100);
    guest_close(&guests[0]);
    ck_assert_int_eq(spins(guests[1].thread), 0);
    guest_close(&guests[1]);
}
END_TEST

/* Each reading is a minute later than the last. */
static int64_t racing_clock(void *context)
{
    return atomic_fetch_add(&((struct guest *)context)->now, 60000 * MILLISECOND);
}

START_TEST(sleep_follows_the_hosts_clock)
{
    struct guest guest;
    guest_configure(&guest);
    guest.config.clock = racing_clock;
    guest.config.sched = (takt_sched)_i;
    guest_open(&guest);
    int64_t slept = guest_call(guest.thread, "sleep", 1, &TAKT_LONG(3600000)).j;
    ck_assert_int_ge(slept, 3600000 * MILLISECOND);
    ck_assert_int_eq(slept % (60000 * MILLISECOND), 0);
    guest_close(&guest);
}
END_TEST

START_TEST(the_host_hears_of_every_miss_and_panic)
{
    struct guest guest;
    takt_object *array = NULL;
    guest_configure(&guest);
    guest.config.virtual_clock = true;
    guest.config.gc_cycle_ns = 1000;
    guest.config.gc_priority = 1; /* Or a collector that is always late would starve the test. */
    guest_open(&guest);
    guest_call(guest.thread, "missDeadline", 0, NULL);
    guest_call(guest.thread, "sleep", 1, &TAKT_LONG(1));
    while (takt_new_array(guest.thread, 'B', 5000, TAKT_CRITICAL, &array) == TAKT_OK)
        continue;
    takt_stats stats = stats_of(&guest);
    ck_assert_uint_eq(stats.jobs, 1);
    ck_assert_uint_eq(stats.deadline_misses, 1);
    ck_assert_uint_eq(guest.events[TAKT_JOB_MISSED], 1);
    ck_assert_uint_gt(stats.gc_deadline_misses, 0);
    ck_assert_uint_eq(guest.events[TAKT_CYCLE_MISSED], stats.gc_deadline_misses);
    ck_assert_uint_gt(stats.gc_panics, 0);
    ck_assert_uint_eq(guest.events[TAKT_PANIC], stats.gc_panics);
    ck_assert_uint_gt(stats.max_pause_ns, 0);
    guest_close(&guest);
}
END_TEST

int main(void)
{
    TCase *tests = tcase_create("time");
    tcase_add_loop_test(tests, nothing_runs_between_the_hosts_calls, 0, TAKT_SCHED_EDF + 1);
    tcase_add_loop_test(tests, a_budget_is_kept, TAKT_SCHED_FIXED, TAKT_SCHED_EDF + 1);
    tcase_add_test(tests, a_driven_program_ends);
    tcase_add_loop_test(tests, exit_runs_the_hooks_and_stop_does_not, 0, 2);
    tcase_add_loop_test(tests, another_thread_stops_an_endless_call, 0, 3);
    tcase_add_test(tests, threads_come_and_go_in_two_vms_that_share_nothing);
    tcase_add_loop_test(tests, sleep_follows_the_hosts_clock, 0, TAKT_SCHED_FIXED + 1);
    tcase_add_test(tests, the_host_hears_of_every_miss_and_panic);
    return guest_run_suite("embedding: time", tests);
}
