/* A host for gc/ alone: a few types, roots in plain arrays, and a clock that only work moves.
 *
 * Mock threads either take turns on the caller's thread, so that a run repeats exactly, or each get
 * a real one. Every object carries a number in the word where the VM keeps its lock. */
#ifndef TESTS_UNIT_SUPPORT_GC_MOCK_H
#define TESTS_UNIT_SUPPORT_GC_MOCK_H

#include "gc/gc.h"

enum mock_type { MOCK_PAIR = 1, MOCK_WIDE, MOCK_WEAK, MOCK_SOFT, MOCK_REFS, MOCK_BYTES };

enum { MOCK_THREADS = 4, MOCK_ROOTS = 8, MOCK_GLOBALS = 64 };

struct mock_thread {
    struct gc_mutator mutator;
    struct mock *mock;
    gc_ref roots[MOCK_ROOTS];
    atomic_bool running;
    enum gc_failure failure; /* Of its last allocation, if that failed. */
};

struct mock {
    struct gc_heap *heap;
    uint8_t *base;
    struct mock_thread threads[MOCK_THREADS];
    struct mock_thread collector;
    gc_slot globals[MOCK_GLOBALS];
    bool parallel; /* Threads are real ones. */

    _Atomic int64_t clock;
    int64_t next_turn;
    atomic_bool woken;

    /* What the collector was seen to do. */
    _Atomic uint32_t cleared, most_zeroed;
    _Atomic uint64_t objects_visited;
    _Atomic uint64_t steps, most_units, most_objects_visited;
    const char *damage;
};

/* Fills in the configuration's host. Every thread starts blocked. */
struct mock *mock_open(struct gc_config config, size_t heap_bytes);
void mock_close(struct mock *mock);
struct gc_stats mock_stats(const struct mock *mock);

struct mock_thread *mock_resume(struct mock_thread *thread);
void mock_block(struct mock_thread *thread);

/* One turn of the collector's thread, or else of a background thread. False if neither wants one.
 */
bool mock_collector_turn(struct mock *mock);
/* Blocks the thread, and gives the time to the collector. */
void mock_sleep(struct mock_thread *thread, int64_t time);
/* One step of a cycle, which it starts if need be, whatever the schedule wants. */
void mock_step(struct mock_thread *thread);

/* 0 on failure. Bytes are filled with a pattern that the number decides. */
gc_ref mock_new(struct mock_thread *thread, enum mock_type type, uint32_t length, uint32_t number);
uint32_t mock_number(const struct mock *mock, gc_ref ref);
bool mock_bytes_are_intact(const struct mock *mock, gc_ref ref);

/* The only slot of a weak or soft object is its referent. */
uint32_t mock_slot_count(const struct mock *mock, gc_ref ref);
/* For reading, without a barrier. */
gc_slot *mock_slot(const struct mock *mock, gc_ref ref, uint32_t index);
gc_ref mock_get(struct mock_thread *thread, gc_ref ref, uint32_t index);
void mock_set(struct mock_thread *thread, gc_ref ref, uint32_t index, gc_ref value);

#endif
