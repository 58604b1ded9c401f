/* The equations that the collector runs by and that takt-plan plans by. Plain numbers are those of
 * Robertz, "Flexible automatic memory management for real-time and embedded systems". Any units
 * serve, if a rate is in bytes for one unit of time. */
#ifndef GC_FORMULAS_H
#define GC_FORMULAS_H

#include <math.h>
#include <stdint.h>

/* Under fixed priorities a cycle's work is spread over this part of it (3.19); the rest absorbs
 * late wake-ups. */
#define GC_WORKING_PART 0.75

/* What the virtual clock charges for the collector's work, in bytecodes. */
static inline uint64_t work_bytecodes(uint64_t steps, uint64_t units)
{
    return 20 * steps + 2 * units;
}

/* Lemma 1: the most that periodic threads allocate in this time. For a whole cycle, it is the
 * reserve of section 5.4. */
static inline double bytes_in_time(double time, double bytes_at_once, double rate)
{
    return rate * time + bytes_at_once;
}

/* 3.18: the longest cycle that never runs out of memory. Negative if there is none. */
static inline double safe_cycle_time(double heap, double most_live, double bytes_at_once,
                                     double rate)
{
    return ((heap - most_live) / 2 - bytes_at_once) / rate;
}

/* 3.18, solved for the heap. */
static inline double safe_heap(double cycle_time, double most_live, double bytes_at_once,
                               double rate)
{
    return most_live + 2 * bytes_in_time(cycle_time, bytes_at_once, rate);
}

/* Bound 1 of Puffitsch, "Decoupled root scanning in multi-processor systems", for a heap of two
 * spaces that each hold what is live. Counted in objects, it is bound 4. */
static inline double two_space_cycle_time(double heap, double most_live, double bytes_at_once,
                                          double rate)
{
    return safe_cycle_time(heap, 2 * most_live, bytes_at_once, rate);
}

/* Puffitsch's 2 and 3: for how many of its periods a thread's objects live. `consumer_period` is 0
 * if no other thread takes them. `cached_for` is the time between narrowings of a root cache plus
 * that of one narrowing, or 0 if each job ends with one. */
static inline double lifetime_factor(double period, double consumer_period, double cached_for)
{
    return consumer_period > 0 ? ceil((2 * consumer_period + cached_for) / period)
                               : 1 + ceil(cached_for / period);
}

/* 4.5: the cycle time that leaves as much free as the cycle allocates, so that the next one
 * succeeds even if this one reclaims nothing. */
static inline double tuned_cycle_time(double free, double rate, double elapsed)
{
    return (free / rate + elapsed) / 2;
}

/* 4.18 to 4.20: an estimate that follows a rise and a fall at different speeds. */
static inline double follow(double estimate, double seen, double gain_up, double gain_down)
{
    return estimate + (seen > estimate ? gain_up : gain_down) * (seen - estimate);
}

#endif
