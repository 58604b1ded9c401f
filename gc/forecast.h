/* What to expect of the program and of the collector: the allocation rate, from declarations and
 * from measurement (Robertz, section 4.3), and the work of a cycle (4.4). Both estimates rise
 * quickly and fall slowly, since only too low a one can cause a panic. Rates are in bytes a
 * nanosecond. */
#ifndef GC_FORECAST_H
#define GC_FORECAST_H

#include "gc/gc.h"

struct gc_forecast {
    _Atomic double declared_rate;
    _Atomic uint64_t declared_at_once, declared_live;

    _Atomic double rate;
    int64_t sampled_at; /* These two are the collector thread's. */
    uint64_t sampled_total;

    /* Written under the work lock. */
    _Atomic uint64_t survivors, most_survivors; /* Bytes in use that a cycle could not free. */
    _Atomic double work_share;                  /* Of the collector's own upper estimate. */
    _Atomic double time_per_unit;
    uint64_t work_bound;
};

void forecast_create(struct gc_heap *heap);
/* From the collector's thread. */
void forecast_sample(struct gc_heap *heap, int64_t now);

/* These need the work lock, and keep cycle.work_estimate up to date. */
void forecast_begin_cycle(struct gc_heap *heap, uint64_t work_bound);
void forecast_after_step(struct gc_heap *heap);
void forecast_finish_cycle(struct gc_heap *heap);

double forecast_rate(const struct gc_heap *heap);
int64_t forecast_work_time(const struct gc_heap *heap);
/* The most that the declarations allow in this time. */
uint64_t forecast_declared_bytes(const struct gc_heap *heap, int64_t time);
/* The fixed cycle time, or the one from declarations if the host asked for that; else 0. */
int64_t forecast_planned_cycle(const struct gc_heap *heap);

#endif
