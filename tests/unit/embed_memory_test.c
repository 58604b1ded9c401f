/* takt.h: where memory comes from, that it all goes back, and what happens without it. */
#include "tests/unit/support/guest.h"
#include "vm/source/image.h"
#include "vm/support/block.h"

#include <dirent.h>
#include <malloc.h>
#include <stdlib.h>
#include <string.h>

#define KB ((size_t)1024)

struct ledger {
    _Atomic int64_t live, requests, refusals;
    int64_t refuse_at; /* Counted from 1; 0 for never. */
    bool persistent;
};

static void *take(void *context, size_t bytes)
{
    struct ledger *ledger = context;
    int64_t number = ++ledger->requests;
    if (number == ledger->refuse_at || (ledger->persistent && number > ledger->refuse_at)) {
        ledger->refusals++;
        return NULL;
    }
    ledger->live++;
    return malloc(bytes);
}

static void give(void *context, void *block)
{
    ((struct ledger *)context)->live--;
    free(block);
}

/* Returns the first failure. A run that succeeds must have printed its greeting. */
static takt_status run_greeter(struct guest *guest)
{
    takt_error error = {""};
    int32_t exit_status = 0;
    guest->output[0] = '\0';
    takt_status status = takt_open(&guest->config, &guest->vm, &error);
    if (status != TAKT_OK)
        ck_assert_ptr_null(guest->vm);
    else
        status = takt_run_main(guest->vm, "Greeter", 0, NULL, &exit_status, &error);
    guest_close(guest);
    ck_assert(status == TAKT_OK || error.message[0]);
    if (status == TAKT_OK && exit_status == 0)
        ck_assert_str_eq(guest->output, "hello 0\n");
    return status == TAKT_OK && exit_status != 0 ? TAKT_EXCEPTION : status;
}

static takt_status call_greeter(struct guest *guest)
{
    takt_method *method = NULL;
    takt_value result = {0};
    takt_status status = takt_open(&guest->config, &guest->vm, NULL);
    if (status == TAKT_OK)
        status = takt_attach(guest->vm, "host", &guest->thread, NULL);
    if (status == TAKT_OK)
        status = takt_find_method(guest->thread, "Greeter", "twice", "(I)I", &method);
    if (status == TAKT_OK)
        status = takt_call(guest->thread, method, 1, &TAKT_INT(4), &result);
    guest_close(guest);
    ck_assert(status != TAKT_OK || result.i == 8);
    return status;
}

static size_t count_entries(const char *path)
{
    size_t count = 0;
    DIR *folder = opendir(path);
    ck_assert_ptr_nonnull(folder);
    while (readdir(folder))
        count++;
    closedir(folder);
    return count;
}

START_TEST(a_thousand_vms_leak_nothing)
{
    struct guest guest;
    struct ledger ledger = {0};
    guest_configure(&guest);
    guest.config.allocator = (takt_allocator){take, give, &ledger};
    size_t files = count_entries("/proc/self/fd"), early_bytes = 0;
    for (int32_t i = 0; i < 1000; i++) {
        guest.config.host_driven = i % 8 == 0;
        ck_assert_int_eq(i % 3 ? call_greeter(&guest) : run_greeter(&guest), TAKT_OK);
        ck_assert_int_eq(ledger.live, 0);
        early_bytes = i == 100 ? mallinfo2().uordblks : early_bytes;
    }
    ck_assert_uint_eq(count_entries("/proc/self/fd"), files);
    /* The C library keeps a little for each thread, and a leak in each VM would be far more. */
    ck_assert_uint_le(mallinfo2().uordblks, early_bytes + 24 * KB);
}
END_TEST

START_TEST(opening_reports_each_failed_allocation)
{
    struct guest guest;
    guest_configure(&guest);
    guest.config.host_driven = true;
    guest.config.roots = TAKT_ROOTS_CACHE;
    for (int64_t nth = 1;; nth++) {
        struct ledger ledger = {.refuse_at = nth};
        guest.config.allocator = (takt_allocator){take, give, &ledger};
        takt_status status = takt_open(&guest.config, &guest.vm, NULL);
        guest_close(&guest);
        ck_assert_msg(status == (ledger.refusals ? TAKT_NO_MEMORY : TAKT_OK),
                      "status %d when allocation %d fails", status, (int32_t)nth);
        ck_assert_int_eq(ledger.live, 0);
        if (ledger.refusals == 0) {
            ck_assert_int_gt(nth, 50);
            break;
        }
    }
}
END_TEST

/* Once Java runs, a failure is an OutOfMemoryError, and a single one may be overcome. */
START_TEST(starting_survives_each_failed_allocation)
{
    struct guest guest;
    struct ledger opening = {0};
    guest_configure_packed(&guest);
    guest.config.heap_bytes = 64 * KB;
    guest.config.allocator = (takt_allocator){take, give, &opening};
    ck_assert_int_eq(takt_open(&guest.config, &guest.vm, NULL), TAKT_OK);
    guest_close(&guest);
    for (int64_t nth = opening.requests + 1;; nth++) {
        struct ledger ledger = {.refuse_at = nth, .persistent = _i % 2};
        guest.config.allocator.context = &ledger;
        takt_status status = _i / 2 ? run_greeter(&guest) : call_greeter(&guest);
        ck_assert_msg(ledger.live == 0, "a leak when allocation %d fails", (int32_t)nth);
        ck_assert(status == TAKT_OK || status == TAKT_NO_MEMORY || status == TAKT_EXCEPTION);
        if (ledger.refusals == 0) {
            ck_assert_int_eq(status, TAKT_OK);
            ck_assert_int_gt(nth, opening.requests + 20);
            break;
        }
    }
    free((void *)guest.config.image.bytes);
}
END_TEST

START_TEST(a_program_runs_in_256k_and_less_gives_a_status)
{
    struct guest guest;
    guest_configure_packed(&guest);
    for (size_t size = 1; size <= 256 * KB; size += size < 8 * KB ? size : 8 * KB) {
        uint8_t *block = malloc(size + 3);
        memset(block, 0xff, size + 3);
        takt_config_use_block(&guest.config, block + 3, size);
        takt_status status = run_greeter(&guest);
        ck_assert(status == TAKT_OK || status == TAKT_NO_MEMORY || status == TAKT_EXCEPTION);
        ck_assert(size > 64 * KB || status == TAKT_NO_MEMORY);
        ck_assert(size < 256 * KB || status == TAKT_OK);
        free(block);
    }
    free((void *)guest.config.image.bytes);
}
END_TEST

START_TEST(the_least_stacks_overflow_safely)
{
    static uint8_t block[1024 * KB];
    struct guest guest;
    guest_configure(&guest);
    takt_config_use_block(&guest.config, block, sizeof block);
    guest.config.stack_bytes = 1;
    if (_i == 1) { /* The same sizes from the system, whose guard pages show any overrun. */
        guest.config.block = NULL;
        guest.config.block_bytes = 0;
#ifdef __SANITIZE_ADDRESS__
        guest.config.native_stack_bytes *= 4; /* Its frames are several times as large. */
#endif
    }
    guest_open(&guest);
    guest_expect_exception(&guest, guest_try(guest.thread, "recurse", 1, &TAKT_INT(0), NULL),
                           "StackOverflowError");
    ck_assert_int_gt(guest_call(guest.thread, "nestOnOwnThread", 0, NULL).i, 2);
    takt_stats stats;
    takt_read_stats(guest.vm, &stats);
    ck_assert_int_eq(stats.block_used_bytes > stats.heap_bytes, _i == 0);
    ck_assert_uint_ge(stats.block_peak_bytes, stats.block_used_bytes);
    ck_assert_uint_le(stats.block_peak_bytes, sizeof block);
    guest_close(&guest);
}
END_TEST

START_TEST(pieces_of_a_block_never_overlap_and_join_again)
{
    enum { PIECES = 200 };
    static uint8_t memory[300 * KB];
    uint8_t *pieces[PIECES] = {0};
    size_t sizes[PIECES] = {0};
    uint64_t empty = 0, used = 0, peak = 0, random = 1;
    takt_allocator block;
    ck_assert(block_open(memory + _i, sizeof memory - (size_t)_i, &block));
    block_measure(&block, &empty, &peak);
    bool sound = true;
    for (uint32_t step = 0; step < 50000; step++) {
        random = random * UINT64_C(6364136223846793005) + 1;
        size_t i = (size_t)(random >> 33) % PIECES;
        for (size_t at = 0; pieces[i] && at < sizes[i]; at++)
            sound &= pieces[i][at] == i;
        memory_give(&block, pieces[i]);
        sizes[i] = 1 + ((size_t)(random >> 50) >> (random >> 20) % 10);
        pieces[i] = memory_take(&block, sizes[i]);
        sound &= (uintptr_t)pieces[i] % 16 == 0;
        if (pieces[i])
            memset(pieces[i], (uint8_t)i, sizes[i]);
    }
    ck_assert(sound);
    for (size_t i = 0; i < PIECES; i++)
        memory_give(&block, pieces[i]);
    block_measure(&block, &used, &peak);
    ck_assert_uint_eq(used, empty);
    ck_assert_uint_gt(peak, 250 * KB);
    ck_assert_ptr_null(memory_take(&block, SIZE_MAX));
    ck_assert_ptr_null(memory_take(&block, sizeof memory));
    ck_assert_ptr_nonnull(memory_take(&block, sizeof memory - 2 * KB));
    block_close(&block);
}
END_TEST

static void expect_refusal(const takt_config *config, takt_status status, const char *part)
{
    takt_vm *vm = NULL;
    takt_error error;
    ck_assert_int_eq(takt_open(config, &vm, &error), status);
    ck_assert_msg(strstr(error.message, part), "'%s' is not in: %s", part, error.message);
}

START_TEST(a_bad_image_is_refused)
{
    struct guest guest;
    guest_configure_packed(&guest);
    takt_image *image = &guest.config.image;
    uint8_t *bytes = (uint8_t *)image->bytes;
    bytes[IMAGE_AT_FORMAT]++;
    expect_refusal(&guest.config, TAKT_BAD_INPUT, "has format 2");
    bytes[IMAGE_AT_FORMAT]--;
    bytes[image->size - 1]++;
    expect_refusal(&guest.config, TAKT_BAD_INPUT, "damaged");
    image->size--;
    expect_refusal(&guest.config, TAKT_BAD_INPUT, " of its ");
    *image = (takt_image){0};
    expect_refusal(&guest.config, TAKT_BAD_INPUT, "not one that takt-pack wrote");
    free(bytes);
}
END_TEST

START_TEST(settings_that_cannot_be_met_are_refused)
{
    static uint8_t block[KB];
    takt_config config;
    takt_config_init(&config);
    config.native_count = 1;
    expect_refusal(&config, TAKT_BAD_CONFIG, "native 0");
    config.host_driven = true;
    config.cpus = 2;
    expect_refusal(&config, TAKT_BAD_CONFIG, "one processor");
    config.native_stack_bytes = 4096;
    expect_refusal(&config, TAKT_BAD_CONFIG, "native stack");
    takt_config_use_block(&config, NULL, sizeof block);
    expect_refusal(&config, TAKT_BAD_CONFIG, "must exist");
    config.block = block;
    config.allocator = (takt_allocator){take, give, NULL};
    expect_refusal(&config, TAKT_BAD_CONFIG, "not both");
}
END_TEST

/* A host that was built against version 0.1 has a shorter structure, and calls the function. */
START_TEST(a_host_with_the_first_header_still_runs)
{
    const size_t first_size = sizeof(void *) == 8 ? 368 : offsetof(takt_config, gc_server);
    struct guest guest;
    guest_configure(&guest);
    const takt_config usual = guest.config;
    memset(&guest.config, 0xab, sizeof guest.config);
    (takt_config_init)(&guest.config);
    for (size_t at = first_size; at < sizeof guest.config; at++)
        ck_assert_uint_eq(((const uint8_t *)&guest.config)[at], 0xab);
    if (sizeof(void *) == 8)
        ck_assert_uint_eq(offsetof(takt_config, image) + sizeof(takt_image), first_size);

    guest.config.class_path = usual.class_path;
    guest.config.output = usual.output;
    guest.config.context = usual.context;
    ck_assert_int_eq(run_greeter(&guest), TAKT_OK);
}
END_TEST

int main(void)
{
    TCase *tests = tcase_create("memory");
    tcase_add_test(tests, a_thousand_vms_leak_nothing);
    tcase_add_test(tests, opening_reports_each_failed_allocation);
    tcase_add_loop_test(tests, starting_survives_each_failed_allocation, 0, 4);
    tcase_add_test(tests, a_program_runs_in_256k_and_less_gives_a_status);
    tcase_add_loop_test(tests, the_least_stacks_overflow_safely, 0, 2);
    tcase_add_loop_test(tests, pieces_of_a_block_never_overlap_and_join_again, 0, 2);
    tcase_add_test(tests, a_host_with_the_first_header_still_runs);
    tcase_add_test(tests, a_bad_image_is_refused);
    tcase_add_test(tests, settings_that_cannot_be_met_are_refused);
    return guest_run_suite("embedding: memory", tests);
}
