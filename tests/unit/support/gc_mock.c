#include "tests/unit/support/gc_mock.h"

#include "gc/heap.h"

#include <check.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { FIRST_SLOT = 8, GLOBALS_PER_PIECE = 8 };
/* In nanoseconds. */
enum { STEP_TIME = 200, UNIT_TIME = 20, PAUSE_TIME = 1000 };

static const uint32_t offsets[] = {8, 12, 16, 20, 24};
static const struct gc_layout layouts[] = {
    [MOCK_PAIR] = {.shape = GC_PLAIN, .bytes = 16, .ref_count = 2, .ref_offsets = offsets},
    [MOCK_WIDE] = {.shape = GC_PLAIN, .bytes = 72, .ref_count = 5, .ref_offsets = offsets},
    [MOCK_WEAK] = {.shape = GC_WEAK, .bytes = 16, .referent_offset = 8, .link_offset = 12},
    [MOCK_SOFT] = {.shape = GC_SOFT, .bytes = 16, .referent_offset = 8, .link_offset = 12},
    [MOCK_REFS] = {.shape = GC_REF_ARRAY, .element_shift = 2},
    [MOCK_BYTES] = {.shape = GC_DATA_ARRAY},
};

static const struct gc_layout *layout(void *host, uint32_t type)
{
    struct mock *mock = host;
    if (type < MOCK_PAIR || type > MOCK_BYTES)
        ck_abort_msg("the collector asked for the layout of type %u", type);
    atomic_fetch_add_explicit(&mock->objects_visited, 1, memory_order_relaxed);
    return &layouts[type];
}

static void scan_mutator(void *host, struct gc_mutator *mutator)
{
    const struct mock *mock = host;
    for (uint32_t i = 0; i < MOCK_ROOTS; i++)
        gc_shade(mock->heap, ((struct mock_thread *)mutator)->roots[i]);
}

static bool scan_globals(void *host, uintptr_t cursor[2])
{
    const struct mock *mock = host;
    for (uint32_t i = 0; i < GLOBALS_PER_PIECE; i++)
        gc_shade(mock->heap, gc_load(&mock->globals[cursor[0]++]));
    return cursor[0] < MOCK_GLOBALS;
}

static void reference_cleared(void *host, gc_ref reference)
{
    struct mock *mock = host;
    if (gc_load(mock_slot(mock, reference, 0)))
        ck_abort_msg("a reference was reported as cleared, and is not");
    mock->cleared++;
}

/* Mock threads reach safepoints unasked, and have no priorities to boost. */
static void leave_alone(void *host, struct gc_mutator *mutator)
{
    (void)host, (void)mutator;
}

static bool wants_to_run(void *host, struct gc_mutator *mutator)
{
    (void)host;
    return ((struct mock_thread *)mutator)->running;
}

static bool defer_past_locks(void *host, struct gc_mutator *self)
{
    (void)host, (void)self;
    return false;
}

static int64_t now(void *host)
{
    return atomic_load(&((struct mock *)host)->clock);
}

static int64_t cpu_time(void *host, struct gc_mutator *self)
{
    (void)self;
    return now(host);
}

static int64_t worked(void *host, struct gc_mutator *self, const char *phase, int64_t start,
                      uint64_t units)
{
    (void)self, (void)phase, (void)start;
    struct mock *mock = host;
    uint64_t visited = atomic_exchange(&mock->objects_visited, 0);
    mock->steps++;
    mock->most_units = gc_max(mock->most_units, units);
    mock->most_objects_visited = gc_max(mock->most_objects_visited, visited);
    mock->clock += STEP_TIME + (int64_t)units * UNIT_TIME;
    return now(host);
}

static void checkpoint(void *host, struct gc_mutator *self)
{
    (void)host, (void)self;
}

/* Threads that take turns cannot answer a waiting one, so they are blocked in its place. They may
 * keep the collector's thread waiting, which is what makes epochs ragged. */
static void pause_briefly(void *host, struct gc_mutator *self, uint32_t attempt)
{
    (void)attempt;
    struct mock *mock = host;
    mock->clock += PAUSE_TIME;
    if (mock->parallel) {
        usleep(20);
    } else if (self != &mock->collector.mutator) {
        for (uint32_t i = 0; i < MOCK_THREADS; i++)
            if (&mock->threads[i].mutator != self)
                mock_block(&mock->threads[i]);
    }
}

static void zeroed(void *host, struct gc_mutator *self, uint32_t bytes)
{
    struct mock *mock = host;
    mock->most_zeroed = (uint32_t)gc_max(mock->most_zeroed, bytes);
    gc_safepoint(self);
}

static void wake_collector(void *host)
{
    ((struct mock *)host)->woken = true;
}

static void paused(void *host, struct gc_mutator *self, const char *reason, int64_t start,
                   int64_t end)
{
    (void)host, (void)self;
    if (end < start)
        ck_abort_msg("a pause for %s ends before it starts", reason);
}

static void cycle_finished(void *host, const struct gc_cycle_report *report)
{
    (void)host, (void)report;
}

static void heap_damaged(void *host, const char *problem)
{
    struct mock *mock = host;
    if (!mock->damage)
        mock->damage = problem;
}

static const struct gc_host mock_host = {
    .layout = layout,
    .scan_mutator = scan_mutator,
    .scan_globals = scan_globals,
    .reference_cleared = reference_cleared,
    .request_safepoint = leave_alone,
    .wants_to_run = wants_to_run,
    .boost = leave_alone,
    .defer_past_locks = defer_past_locks,
    .now = now,
    .cpu_time = cpu_time,
    .worked = worked,
    .checkpoint = checkpoint,
    .pause = pause_briefly,
    .zeroed = zeroed,
    .wake_collector = wake_collector,
    .wake_helpers = wake_collector,
    .paused = paused,
    .cycle_finished = cycle_finished,
    .heap_damaged = heap_damaged,
};

static void attach(struct mock *mock, struct mock_thread *thread)
{
    thread->mock = mock;
    gc_attach(mock->heap, &thread->mutator);
}

struct mock *mock_open(struct gc_config config, size_t heap_bytes)
{
    struct mock *mock = calloc(1, sizeof *mock);
    /* The heap does not start at its base, as in a VM that has several. */
    size_t origin = 33 * GC_ORIGIN_ALIGNMENT;
    config.base = calloc(1, origin + heap_bytes);
    if (!mock || !config.base)
        abort();
    void *block = config.base + origin;
    memset(block, 0x5a, heap_bytes); /* Nothing may count on a clean block. */
    config.host = &mock_host;
    config.host_context = mock;
    config.utilisation = 0.7;
    config.background_threads = 1;
    mock->heap = gc_create(&config, block, heap_bytes);
    ck_assert_ptr_nonnull(mock->heap);
    mock->base = gc_base(mock->heap);
    mock->collector.mutator.background = true;
    attach(mock, &mock->collector);
    for (uint32_t i = 0; i < MOCK_THREADS; i++)
        attach(mock, &mock->threads[i]);
    return mock;
}

void mock_close(struct mock *mock)
{
    ck_assert_msg(!mock->damage, "the heap check failed: %s", mock->damage);
    free(mock->base);
    free(mock);
}

struct gc_stats mock_stats(const struct mock *mock)
{
    struct gc_stats stats;
    gc_read_stats(mock->heap, &stats);
    return stats;
}

struct mock_thread *mock_resume(struct mock_thread *thread)
{
    if (!thread->running)
        gc_resume(&thread->mutator);
    thread->running = true;
    return thread;
}

void mock_block(struct mock_thread *thread)
{
    if (thread->running)
        gc_block(&thread->mutator);
    thread->running = false;
}

bool mock_collector_turn(struct mock *mock)
{
    if (!atomic_exchange(&mock->woken, false) && mock->clock < mock->next_turn)
        return gc_help(&mock->collector.mutator);
    mock->next_turn = gc_run(&mock->collector.mutator).start;
    return true;
}

void mock_sleep(struct mock_thread *thread, int64_t time)
{
    struct mock *mock = thread->mock;
    int64_t end = mock->clock + time;
    mock_block(thread);
    while (mock->clock < end)
        if (!mock_collector_turn(mock))
            mock->clock = mock->next_turn < end ? mock->next_turn : end;
    mock_resume(thread);
}

void mock_step(struct mock_thread *thread)
{
    mock_block(thread);
    cycle_work(&thread->mutator, "test");
    mock_resume(thread);
}

static uint8_t pattern(uint32_t number, uint32_t index)
{
    return (uint8_t)(number * 31 + index * 7 + 1);
}

gc_ref mock_new(struct mock_thread *thread, enum mock_type type, uint32_t length, uint32_t number)
{
    struct gc_mutator *mutator = &thread->mutator;
    uint8_t *base = thread->mock->base;
    uint64_t bytes = type < MOCK_REFS ? layouts[type].bytes
                                      : gc_array_bytes(length, layouts[type].element_shift);
    gc_ref ref = gc_can_cut(mutator, bytes)
                     ? gc_cut(mutator, base, type, (uint32_t)bytes, length)
                     : gc_allocate(mutator, type, bytes, length, &thread->failure);
    if (!ref)
        return 0;
    uint8_t *body = gc_writable_body(base, ref);
    uint32_t dirt = *(uint32_t *)body | (gc_array_length(body) ^ length);
    for (uint64_t i = FIRST_SLOT; i < bytes; i++)
        dirt |= body[i];
    if (dirt || gc_handle_of(base, ref)->type != type)
        ck_abort_msg("a new object of %u bytes is not clean", (uint32_t)bytes);
    *(uint32_t *)body = number;
    for (uint32_t i = 0; type == MOCK_BYTES && i < length; i++)
        body[GC_ELEMENTS_OFFSET + i] = pattern(number, i);
    return ref;
}

uint32_t mock_number(const struct mock *mock, gc_ref ref)
{
    return *(const uint32_t *)gc_body(mock->base, ref);
}

bool mock_bytes_are_intact(const struct mock *mock, gc_ref ref)
{
    const uint8_t *body = gc_body(mock->base, ref);
    uint32_t number = mock_number(mock, ref);
    bool intact = gc_handle_of(mock->base, ref)->type == MOCK_BYTES;
    for (uint32_t i = 0; intact && i < gc_array_length(body); i++)
        intact = body[GC_ELEMENTS_OFFSET + i] == pattern(number, i);
    return intact;
}

static bool is_reference(const struct mock *mock, gc_ref ref)
{
    uint32_t type = gc_handle_of(mock->base, ref)->type;
    return type == MOCK_WEAK || type == MOCK_SOFT;
}

uint32_t mock_slot_count(const struct mock *mock, gc_ref ref)
{
    uint32_t type = gc_handle_of(mock->base, ref)->type;
    if (type == MOCK_REFS)
        return gc_array_length(gc_body(mock->base, ref));
    return is_reference(mock, ref) ? 1 : layouts[type].ref_count;
}

gc_slot *mock_slot(const struct mock *mock, gc_ref ref, uint32_t index)
{
    return (gc_slot *)(gc_body(mock->base, ref) + FIRST_SLOT) + index;
}

gc_ref mock_get(struct mock_thread *thread, gc_ref ref, uint32_t index)
{
    const gc_slot *slot = mock_slot(thread->mock, ref, index);
    return is_reference(thread->mock, ref) ? gc_load_weak(&thread->mutator, slot) : gc_load(slot);
}

void mock_set(struct mock_thread *thread, gc_ref ref, uint32_t index, gc_ref value)
{
    uint8_t *body = gc_writable_body(thread->mock->base, ref);
    gc_store(&thread->mutator, (gc_slot *)(body + FIRST_SLOT) + index, value);
}
