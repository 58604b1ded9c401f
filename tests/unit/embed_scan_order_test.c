/* In a whole VM, the copying collector scans stacks aperiodic first, then longest period first. */
#include "gc/heap.h"
#include "tests/unit/support/guest.h"
#include "vm/thread/thread.h"

#include <string.h>

enum { MOST_CYCLES = 1024, THREADS = 7, COLLECTIONS = 5 };

enum setting { BY_THE_SYSTEM, BY_PRIORITY, ON_THE_VIRTUAL_CLOCK, SETTINGS };

/* The VM's host, except that it notes the threads that each cycle scans. The tester's is '0', and
 * the others count on in the order of their starts. */
struct watcher {
    struct gc_host host;
    const struct gc_host *plain;
    uint32_t first_serial;
    char orders[MOST_CYCLES][2 * THREADS];
    _Atomic uint32_t counts[MOST_CYCLES];
};

static void note_scan(void *host, struct gc_mutator *mutator)
{
    struct watcher *watcher = (struct watcher *)mutator->heap->config.host;
    uint32_t cycle = epoch_cycle(&mutator->heap->epochs) % MOST_CYCLES;
    uint32_t number = ((struct thread *)mutator)->serial - watcher->first_serial;
    if (!mutator->background && number < THREADS)
        watcher->orders[cycle][watcher->counts[cycle]++ % THREADS] = (char)('0' + number);
    watcher->plain->scan_mutator(host, mutator);
}

static void call(struct guest *guest, const char *name)
{
    takt_method *method = NULL;
    ck_assert_int_eq(takt_find_method(guest->thread, "Stacks", name, NULL, &method), TAKT_OK);
    ck_assert_int_eq(takt_call(guest->thread, method, 0, NULL, NULL), TAKT_OK);
}

START_TEST(stacks_are_scanned_in_the_order_of_their_periods)
{
    static struct watcher watcher;
    struct guest guest;
    guest_configure(&guest);
    guest.config.collector = "copying";
    guest.config.heap_bytes = UINT64_C(16) * 1024 * 1024;
    guest.config.virtual_clock = _i == ON_THE_VIRTUAL_CLOCK;
    if (_i == BY_PRIORITY)
        guest.config.sched = TAKT_SCHED_FIXED;
    guest_open(&guest);
    const struct thread *tester = (const struct thread *)guest.thread;
    struct gc_heap *heap = tester->mutator.heap;
    watcher = (struct watcher){
        .host = *heap->config.host, .plain = heap->config.host, .first_serial = tester->serial};
    watcher.host.scan_mutator = note_scan;
    heap->config.host = &watcher.host;

    call(&guest, "start");
    for (uint32_t i = 0; i < COLLECTIONS; i++) {
        call(&guest, "collect");
        /* Threads 2 and 5 are aperiodic; 3, 6, 1 and 4 have periods of 50, 10, 3 and 1 ms. */
        ck_assert_str_eq(watcher.orders[heap->cycle.finished_count % MOST_CYCLES], "0253614");
    }
    guest_close(&guest);
}
END_TEST

int main(void)
{
    TCase *tests = tcase_create("scan order");
    tcase_add_loop_test(tests, stacks_are_scanned_in_the_order_of_their_periods, 0, SETTINGS);
    return guest_run_suite("embedding: scan order", tests);
}
