/* A collector: how to allocate and collect, in bounded steps. It never decides when. */
#ifndef GC_COLLECTOR_H
#define GC_COLLECTOR_H

#include "gc/gc.h"

/* How hard a cycle tries: any of these together. */
enum gc_effort {
    GC_ROUTINE = 0,
    GC_SQUEEZE = 1,    /* Compact all that can be compacted. */
    GC_CLEAR_SOFT = 2, /* Give up what only soft references hold. */
    GC_MAKE_WAY = 4, /* Empty the longest stretch that holds nothing immovable, as far as may be. */
};

enum gc_progress {
    GC_WORKING,
    GC_WAITING, /* For some mutator to reach a safepoint. */
    GC_FINISHED,
};

/* A unit of work is about what it costs to look at one reference. */
enum { GC_STEP_UNITS = 1024 };

/* Under stress, freed memory is filled with this byte. */
enum { GC_POISON = 0xdb };

struct gc_collector {
    const char *name;
    bool has_two_spaces; /* Objects can use only half of the heap. */
    bool scans_in_order; /* Of the mutators' periods; see epoch_queue_scans. */
    /* Takes its tables, last of all, and sets collector_state. */
    void (*create)(struct gc_heap *heap);

    /* Mutators call these, in parallel with everything else. */

    /* Like gc_allocate, but never collects and never waits: 0 when there is no room. */
    gc_ref (*allocate)(struct gc_mutator *mutator, uint32_t type, uint32_t bytes, uint32_t length);
    /* What can be allocated now. */
    uint64_t (*free_bytes)(const struct gc_heap *heap);
    /* Keeps an object alive. False if this cycle has already found it dead. */
    bool (*shade)(struct gc_heap *heap, gc_ref ref);

    /* A collector that hands out cells, and not buffers for gc_cut, has these three; else NULL. */

    /* Whether the mutator can allocate a body of this size from the cells that it holds. */
    bool (*holds_cell)(const struct gc_mutator *mutator, uint32_t bytes);
    /* Takes them all back, from a mutator that is the caller or cannot run. */
    void (*drop_cells)(struct gc_mutator *mutator);
    /* How much of the heap an object with a body of this size takes. */
    uint64_t (*cell_bytes)(const struct gc_heap *heap, uint32_t bytes);

    /* These run under the work lock. */

    /* Starts a cycle, and returns an upper estimate of its work. */
    uint64_t (*begin)(struct gc_heap *heap, enum gc_effort effort);
    /* Does about GC_STEP_UNITS of work at most, and adds what it did to *units. */
    enum gc_progress (*step)(struct gc_heap *heap, uint64_t *units);
    /* Whether several threads can now take steps at once. NULL if they never can. */
    bool (*is_shared)(const struct gc_heap *heap);
    /* One of those steps, which changes no phase and leaves its unfinished work for others to find.
     * False if there seems to be none left; the last thread to leave then calls `step`. */
    bool (*shared_step)(struct gc_heap *heap, uint64_t *units);
    /* What the next step will do, for the trace. */
    const char *(*phase)(const struct gc_heap *heap);
    /* Between cycles, with every mutator held and without a buffer: joins free space in ways that
     * are impossible beside running threads. May be NULL. */
    void (*defragment)(struct gc_heap *heap);
};

extern const struct gc_collector gc_mark_compact, gc_treadmill, gc_copying;

#endif
