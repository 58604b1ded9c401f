/* A mutator's account of the time that it has lost to the collector. Only its own thread writes. */
#ifndef GC_PAUSES_H
#define GC_PAUSES_H

#include <stdatomic.h>
#include <stdint.h>

enum {
    GC_WINDOW_PARTS = 32,
    GC_CURVE_POINTS = 6,
    GC_HISTOGRAM_BINS = 20,
};

#define GC_USUAL_WINDOW INT64_C(4000000)

/* Lost time in a window that slides in steps of one part. It spans one part more than its length,
 * so it never shows less than was lost in any window of exactly that length. */
struct gc_window {
    _Atomic int64_t part_length;
    int64_t newest; /* The number of the part that holds the latest time. */
    int64_t lost;
    _Atomic int64_t worst;
    uint32_t parts[GC_WINDOW_PARTS + 1];
};

struct gc_pauses {
    _Atomic int64_t longest, longest_cpu, total;
    _Atomic uint64_t count;
    _Atomic uint64_t histogram[GC_HISTOGRAM_BINS]; /* By the thread's own processor time. */
    struct gc_window own;                          /* The window of its MMU. */
    struct gc_window curve[GC_CURVE_POINTS];

    uint32_t depth; /* A pause inside another is part of it. */
    int64_t start, start_cpu;
};

/* 100 us to 1 s. */
int64_t gc_curve_window(uint32_t point);
/* The longest pause that a bin counts: 1, 2, 5, 10... us. The last has no bound. */
int64_t gc_bin_bound(uint32_t bin);

static inline int64_t gc_window_length(const struct gc_window *window)
{
    return window->part_length * GC_WINDOW_PARTS;
}

#endif
