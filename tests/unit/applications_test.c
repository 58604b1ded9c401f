/* takt.h: starting, watching and stopping further applications, and that their memory goes back. */
#include "tests/unit/support/guest.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define KB ((size_t)1024)
#define MILLISECOND UINT64_C(1000000)
#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

static void configure(struct guest *guest)
{
    const char *build = getenv("BUILD");
    guest_configure(guest);
    snprintf(guest->folder, sizeof guest->folder, "%s/tests/applications", build ? build : "build");
    guest->config.virtual_clock = true;
}

static takt_object *start(struct guest *guest, size_t count, const char *const *words)
{
    takt_object *application = NULL;
    if (takt_start_application(guest->thread, "tenant", count, words, &application) != TAKT_OK)
        ck_abort_msg("%s", guest_text(guest, takt_catch(guest->thread)));
    return application;
}

static takt_application_status await(struct guest *guest, takt_object *application, uint64_t time)
{
    takt_application_status status;
    ck_assert_int_eq(takt_await_application(guest->thread, application, time, &status), TAKT_OK);
    return status;
}

START_TEST(a_host_starts_watches_and_stops_an_application)
{
    static const char *const words[] = {"-Xmx512k",     "--rate=2m", "--gc=treadmill",
                                        "--priority=4", "Tenant",    "hoard"};
    struct guest guest;
    configure(&guest);
    guest.config.virtual_clock = _i;
    guest_open(&guest);
    takt_object *tenant = start(&guest, COUNT(words), words);
    takt_application_status status;
    do
        ck_assert_int_eq(await(&guest, tenant, MILLISECOND).state, TAKT_APPLICATION_RUNNING);
    while (!guest.output[0]);

    ck_assert_int_eq(takt_watch_application(guest.thread, tenant, &status), TAKT_OK);
    ck_assert_int_eq(status.state, TAKT_APPLICATION_RUNNING);
    ck_assert_uint_eq(status.budget_bytes, 512 * KB);
    ck_assert_uint_eq(status.budget_rate, 2 * KB * KB);
    ck_assert_uint_eq(status.heap_bytes, 512 * KB);
    ck_assert_uint_lt(status.free_bytes, 512 * KB - 20000);
    ck_assert_uint_gt(status.allocated_bytes, 20000);
    ck_assert_uint_gt(status.immortal_used_bytes, 0);
    ck_assert_uint_ge(status.threads, 1);

    ck_assert_int_eq(takt_stop_application(guest.thread, tenant), TAKT_OK);
    status = await(&guest, tenant, UINT64_MAX);
    ck_assert_int_eq(status.state, TAKT_APPLICATION_STOPPED);
    ck_assert_int_eq(status.exit_status, 137);
    ck_assert_uint_eq(status.threads, 0);
    guest_close(&guest);
}
END_TEST

START_TEST(a_host_learns_how_an_application_ended)
{
    static const char *const exiting[] = {"Tenant", "exit", "-7"};
    static const char *const echoing[] = {"Tenant", "echo", "a b", "", "\xe2\x82\xac"};
    static const char *const absent[] = {"Absent"};
    struct guest guest;
    configure(&guest);
    guest_open(&guest);
    takt_application_status status =
        await(&guest, start(&guest, COUNT(exiting), exiting), UINT64_MAX);
    ck_assert_int_eq(status.state, TAKT_APPLICATION_EXITED);
    ck_assert_int_eq(status.exit_status, -7);
    ck_assert_str_eq(status.failure.message, "");

    await(&guest, start(&guest, COUNT(echoing), echoing), UINT64_MAX);
    ck_assert_str_eq(guest.output, "tenant: echo|a b||\xe2\x82\xac\n");

    status = await(&guest, start(&guest, COUNT(absent), absent), UINT64_MAX);
    ck_assert_int_eq(status.state, TAKT_APPLICATION_FAILED);
    ck_assert_ptr_nonnull(strstr(status.failure.message, "could not find main class Absent"));
    guest_close(&guest);
}
END_TEST

static void expect_refusal(struct guest *guest, const char *option, const char *part)
{
    const char *const words[] = {option, "Tenant", "spin"};
    takt_object *application;
    guest_expect_exception(
        guest, takt_start_application(guest->thread, "x", COUNT(words), words, &application), part);
    ck_assert_ptr_null(application);
}

START_TEST(a_wrong_call_is_an_exception_that_names_the_cause)
{
    static const char *const properties[] = {"takt.pool.memory=2m"};
    struct guest guest;
    configure(&guest);
    guest.config.properties = properties;
    guest.config.property_count = COUNT(properties);
    guest_open(&guest);
    expect_refusal(&guest, "--gc=none", "no collector is named 'none'");
    expect_refusal(&guest, "-Xmx1x", "'1x' is not a size");
    expect_refusal(&guest, "-Xmx3m", "AdmissionException: cannot admit x");
    takt_object *other;
    takt_application_status status;
    guest_expect_exception(&guest, takt_start_application(guest.thread, "x", 0, NULL, &other),
                           "no class to run");
    guest_expect_exception(&guest, takt_stop_application(guest.thread, NULL),
                           "not to an application");
    ck_assert_int_eq(takt_new_string(guest.thread, "text", TAKT_CRITICAL, &other), TAKT_OK);
    guest_expect_exception(&guest, takt_watch_application(guest.thread, other, &status),
                           "not to an application");
    guest_close(&guest);
}
END_TEST

START_TEST(a_block_needs_room_for_areas)
{
    static _Alignas(16) uint8_t block[4 * KB * KB];
    struct guest guest;
    configure(&guest);
    takt_config_use_block(&guest.config, block, sizeof block);
    guest_open(&guest);
    expect_refusal(&guest, "-Xmx64k", "area_bytes");
    guest_close(&guest);
}
END_TEST

static uint64_t block_use_after_restarts(struct guest *guest, uint32_t times)
{
    static const char *const collectors[] = {"--gc=mark-compact", "--gc=treadmill", "--gc=copying"};
    for (uint32_t i = 0; i < times; i++) {
        const char *const words[] = {collectors[i % COUNT(collectors)], "-Xmx256k",
                                     "--immortal=64k", "Tenant", "hoard"};
        guest->output[0] = '\0';
        takt_object *tenant = start(guest, COUNT(words), words);
        while (!guest->output[0])
            ck_assert_int_eq(await(guest, tenant, MILLISECOND / 10).state,
                             TAKT_APPLICATION_RUNNING);
        ck_assert_int_eq(takt_stop_application(guest->thread, tenant), TAKT_OK);
        ck_assert_int_eq(await(guest, tenant, UINT64_MAX).state, TAKT_APPLICATION_STOPPED);
        takt_release(guest->thread, tenant);
    }
    takt_stats stats;
    takt_read_stats(guest->vm, &stats);
    return stats.block_used_bytes;
}

/* The areas have room for only a few such applications, so none may keep its share of that. */
START_TEST(a_thousand_starts_and_stops_leave_the_block_as_it_was)
{
    static _Alignas(16) uint8_t block[12 * KB * KB];
    struct guest guest;
    configure(&guest);
    takt_config_use_block(&guest.config, block, sizeof block);
    guest.config.heap_bytes = 256 * KB;
    guest.config.area_bytes = 2 * KB * KB;
    guest_open(&guest);
    /* The statistics keep a record of each of the latest 64. */
    uint64_t before = block_use_after_restarts(&guest, 102);
    uint64_t after = block_use_after_restarts(&guest, 1002);
    ck_assert_uint_le(after, before);
    guest_close(&guest);
}
END_TEST

static void *take(void *live, size_t bytes)
{
    ++*(_Atomic int64_t *)live;
    return malloc(bytes);
}

static void give(void *live, void *block)
{
    --*(_Atomic int64_t *)live;
    free(block);
}

START_TEST(closing_the_vm_stops_its_applications_and_frees_them)
{
    static const char *const words[] = {"-Xmx256k", "--immortal=64k", "Tenant", "hoard"};
    _Atomic int64_t live = 0;
    struct guest guest;
    configure(&guest);
    guest.config.virtual_clock = _i;
    guest.config.allocator = (takt_allocator){take, give, &live};
    guest.config.area_bytes = 4 * KB * KB;
    guest_open(&guest);
    takt_object *tenant = start(&guest, COUNT(words), words);
    while (!guest.output[0])
        await(&guest, tenant, MILLISECOND);
    start(&guest, COUNT(words), words);
    guest_close(&guest);
    ck_assert_int_eq(live, 0);
}
END_TEST

int main(void)
{
    TCase *tests = tcase_create("applications");
    tcase_add_loop_test(tests, a_host_starts_watches_and_stops_an_application, 0, 2);
    tcase_add_test(tests, a_host_learns_how_an_application_ended);
    tcase_add_test(tests, a_wrong_call_is_an_exception_that_names_the_cause);
    tcase_add_test(tests, a_block_needs_room_for_areas);
    tcase_add_test(tests, a_thousand_starts_and_stops_leave_the_block_as_it_was);
    tcase_add_loop_test(tests, closing_the_vm_stops_its_applications_and_frees_them, 0, 2);
    return guest_run_suite("applications", tests);
}
